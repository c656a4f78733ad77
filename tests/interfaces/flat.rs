//! Items in one buffer, against vectors of them.

use allocation_counter::measure;
use combinate::*;
use itertools::Itertools;

use crate::common::check_double_ended;

fn check(flat: Flat<i32>, expected: impl Iterator<Item = Vec<i32>>) {
    let expected = expected.collect_vec();
    check_double_ended(flat.iter(), &expected.iter().map(Vec::as_slice).collect_vec());
    assert_eq!(
        (flat.len(), flat.is_empty(), flat.get(flat.len())),
        (expected.len(), expected.is_empty(), None)
    );
    assert!((0..flat.len()).all(|index| flat[index] == expected[index]));
    assert_eq!(format!("{flat:?}"), format!("{expected:?}"));
    assert_eq!(flat, expected.iter().collect());
}

#[test]
fn the_remaining_items_are_kept_and_the_generator_stays() {
    for (n, k, passed) in itertools::iproduct!(0..5, 0..4, [0, 1, 4]) {
        let (mut even, mut uneven) = (combinations(0..n, k), powerset(0..n));
        let mut unranked = subsets_with_sum(0..n, .., 0..=k as i32, |&n| n);
        (0..passed).for_each(|_| _ = (even.next(), uneven.next(), unranked.next()));
        check(even.to_flat().unwrap(), (0..n).combinations(k).skip(passed));
        check(uneven.to_flat().unwrap(), (0..n).powerset().skip(passed));
        check(unranked.to_flat().unwrap(), unranked.into_iter().map(Vec::from));
        assert!(even.into_iter().eq((0..n).combinations(k).skip(passed)));
    }
    let rows = [vec![1, 2], vec![3, 4], vec![], vec![5, 6]];
    check(rows.iter().collect(), rows.into_iter());
}

#[test]
fn items_of_one_length_take_one_allocation_of_their_size() {
    let used = measure(|| assert_eq!(combinations(0..20u16, 5).to_flat().unwrap().len(), 15_504));
    assert_eq!((used.count_total, used.bytes_total), (1, 15_504 * 5 * 2));
}

#[test]
fn a_list_beyond_four_gibibytes_is_refused() {
    let error = permutations(0..13u8, 13).to_flat().unwrap_err();
    assert!(matches!(
        error,
        Error::TooLargeToCollect { items: Some(6_227_020_800), item_bytes: 13, .. }
    ));
    assert!(powerset(0..200).to_flat().is_err() && permutations(&[(); 20], 20).to_flat().is_err());
}
