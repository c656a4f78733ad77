//! The adaptors of `lending_iterator`: those mended here, and the faults that the manual lists.

use combinate::lending_iterator::prelude::*;
use combinate::*;

fn pairs() -> Combinations<std::ops::RangeInclusive<i32>> {
    combinations(1..=4, 2)
}

fn even(pair: &[i32]) -> Option<Vec<i32>> {
    ((pair[0] + pair[1]) % 2 == 0).then(|| pair.to_vec())
}

#[test]
fn filter_map_passes_over_rejections() {
    assert!(pairs().filter_map_into_iter(even).eq([[1, 3], [2, 4]]));
    assert_eq!(pairs().filter_map_into_iter(even).count(), 2);
    let seconds = pairs().filter_map_to_ref::<i32, _>(|[], pair| even(pair).map(|_| &pair[1]));
    for shown in
        [format!("{:?}", seconds.clone()), format!("{:?}", pairs().filter_map_into_iter(even))]
    {
        assert!(shown.contains("1..=4"), "{shown}");
    }
    assert!(seconds.map_into_iter(|second| *second).eq([3, 4]));
    let empties = pairs().filter_map_to_mut::<[u8], _>(|[], pair| even(pair).map(|_| &mut [][..]));
    assert_eq!(empties.count(), 2);
}

#[cfg(feature = "rand")]
#[test]
fn a_shuffle_passes_over_rejections() {
    let rng = &mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1);
    assert_eq!(pairs().shuffled(rng).unwrap().filter_map_into_iter(even).count(), 2);
}

#[test]
fn upstream_nth_ignores_its_count() {
    let first = Some(&[1, 2][..]);
    let fourth = Some(&[2, 3][..]);
    assert_eq!(pairs().filter(|_| true).nth(3), first);
    assert_eq!(pairs().filter(|_| true).map_into_iter(<[_]>::to_vec).nth(3).as_deref(), fourth);

    assert_ne!(pairs().by_ref().skip(3).next(), fourth);
    let mut skipped = pairs();
    skipped.nth(2);
    assert_eq!(skipped.next(), fourth);

    assert_eq!(Box::new(pairs()).nth(3), first);
    assert_eq!((*Box::new(pairs())).nth(3), fourth);
}

#[test]
fn upstream_filter_map_ends_at_the_first_rejection() {
    assert_eq!(pairs().filter_map::<HKT!(Vec<i32>), _>(|[], pair| even(pair)).count(), 0);
    assert_eq!(pairs().skip(0).filter_map_into_iter(even).count(), 0);
    assert_eq!(pairs().by_ref().filter_map_into_iter(even).count(), 0);
    assert_eq!(Box::new(pairs()).filter_map_into_iter(even).count(), 0);
    assert_eq!(pairs().skip(0).map_into_iter(even).flatten().count(), 2);
}
