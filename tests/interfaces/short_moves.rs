//! A short move, a count or the last item never waits for a count that it does not need.

use allocation_counter::measure;
use combinate::*;

use crate::common::each_family;

/// Hops from both ends agree with steps, and allocate no more than they do.
fn hops_like_steps<F: Family, P: Source<Element: PartialEq> + Clone, S: Storage>(
    build: impl Fn() -> Result<Generator<F, P, S>, Error>,
) {
    let mut hopping = build().unwrap();
    let mut stepping = build().unwrap();
    assert_eq!(measure(|| assert!(hopping.nth(33).is_some())).count_total, 0);
    (0..34).for_each(|_| assert!(stepping.next().is_some()));
    assert_eq!(hopping.indices(), stepping.indices());

    let mut both = build().unwrap().into_iter();
    stepping.seek_end();
    assert!(both.clone().last().as_deref() == stepping.prev());
    (0..33).for_each(|_| assert!(stepping.prev().is_some()));
    assert!(both.nth_back(33).as_deref() == stepping.current());
    assert!(both.nth(33).as_deref() == hopping.current());

    assert_eq!(stepping.clone().into_iter().count(), 33);
    assert_eq!(stepping.count(), 33);
}

#[test]
fn every_family_hops_like_it_steps() {
    each_family!(hops_like_steps, 12, Growable);
    each_family!(hops_like_steps, 60, Growable);
}

#[test]
fn a_hop_needs_no_count_where_counts_are_slow_or_out_of_reach() {
    hops_like_steps(|| BoundedCompositions::new_in(10_000, &vec![0..=5_000; 20], Growable));
    hops_like_steps(|| BoundedCompositions::new_in(100_000, &vec![0..=20_000; 10], Growable));
    hops_like_steps(|| BoundedPartitions::new_in(100_000, .., 1..=5, Growable));
    hops_like_steps(|| BoundedPartitions::new_in(100_000, ..=40, .., Fixed::<40>));
    hops_like_steps(|| SetPartitions::new_in(5000, Growable));
    hops_like_steps(|| IntegerPartitions::new_in(1000, Growable));
}

#[test]
fn vast_iterators_count_and_end_at_once() {
    assert_eq!(combinations(0..60, 30).into_iter().count(), 118264581564861424);
    assert_eq!(combinations(0..60, 30).count(), 118264581564861424);
    assert_eq!(array_combinations::<30, _>(0..60).count(), 118264581564861424);
    assert_eq!(masks::combinations::<u64>(60, 30).unwrap().count(), 118264581564861424);
    assert_eq!(subsequence_iters(&[0; 60]).count(), 1 << 60);
    assert_eq!(array_permutations(0..u64::MAX).last(), Some([u64::MAX - 1, u64::MAX - 2]));
    let grid = || tuple_product((0..1u64 << 40, 0..1 << 20));
    assert_eq!((grid().count(), grid().last()), (1 << 60, Some(((1 << 40) - 1, (1 << 20) - 1))));
}

#[test]
#[should_panic(expected = "but there are 1180591620717411303424 items")]
fn a_count_beyond_usize_gives_the_number() {
    powerset(0..70).into_iter().count();
}
