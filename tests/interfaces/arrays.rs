//! The std iterators: arrays, vectors and subsequences.

use combinate::*;
use itertools::Itertools;

use crate::common::{check_double_ended, check_iterator};

fn arrays<const K: usize>(items: impl Iterator<Item = Vec<i32>>) -> Vec<[i32; K]> {
    items.map(|item| item.try_into().unwrap()).collect()
}

fn check_arrays<const K: usize>(n: i32) {
    let (pool, pools) = (
        || 10..10 + n,
        std::array::from_fn::<_, K, _>(|place| 5..5 + (n + place as i32) % 3 + n.min(1)),
    );
    check_double_ended(
        array_combinations::<K, _>(pool().collect_vec()),
        &arrays(pool().combinations(K)),
    );
    if K < 5 {
        check_double_ended(
            array_combinations_with_replacement::<K, _>(pool()),
            &arrays(pool().combinations_with_replacement(K)),
        );
        check_double_ended(array_permutations::<K, _>(pool()), &arrays(pool().permutations(K)));
        check_double_ended(
            array_product(pools.clone()),
            &arrays(pools.into_iter().multi_cartesian_product()),
        );
    }
}

#[test]
fn arrays_match_itertools() {
    for n in 0..6 {
        [check_arrays::<0>, check_arrays::<1>, check_arrays::<2>, check_arrays::<4>]
            .iter()
            .for_each(|check| check(n));
    }
    check_arrays::<8>(10);
    check_arrays::<9>(11);
    check_arrays::<17>(19);
}

#[test]
fn arrays_jump() {
    assert_eq!(
        array_product([0..1000u32, 0..1000, 0..1000]).nth(123_456_789),
        Some([123, 456, 789])
    );
    assert_eq!(array_combinations::<3, _>(0..u64::MAX).size_hint(), (usize::MAX, None));
}

#[test]
fn vectors_and_mapped_items_match_itertools() {
    check_double_ended(combinations(0..9, 3).into_vecs(), &(0..9).combinations(3).collect_vec());
    check_iterator(
        powerset(0..6).map(<[_]>::len),
        &(0..6).powerset().map(|set| set.len()).collect_vec(),
    );
    check_double_ended(
        powerset(0..5).range(3..20).into_vecs(),
        &(0..5).powerset().collect_vec()[3..20],
    );
    assert_eq!(permutations(0..40, 40).into_vecs().nth_back(1).unwrap()[37..], [2, 0, 1]);
    assert_eq!(permutations(0..40, 40).into_vecs().size_hint(), (usize::MAX, None));
}

#[test]
fn subsequence_iters_match_subsequences() {
    for n in [0, 1, 5, 127, 128, 129, 300] {
        let pool = (0..n).collect_vec();
        let mut ours = subsequence_iters(&pool);
        let mut expected = subsequences(&pool).into_vecs();
        for skip in [0, 0, 0, 1, 7, 1 << 20, usize::MAX, usize::MAX] {
            assert_eq!(ours.size_hint(), expected.size_hint());
            let inner = ours.nth(skip);
            let item = expected.nth(skip);
            assert_eq!(inner.is_some(), item.is_some());
            inner.into_iter().zip(item).for_each(|(inner, item)| check_iterator(inner, &item));
        }
    }
    assert!(subsequence_iters(&[1, 2]).map(Vec::from_iter).eq(subsequences(1..=2).into_vecs()));
}

#[test]
fn the_hint_of_a_new_iterator_is_its_total() {
    fn check<F: Family, P: Source>(generator: Generator<F, P, Growable>) {
        let total = generator.total().and_then(|total| usize::try_from(total).ok());
        assert_eq!(generator.into_iter().size_hint(), (total.unwrap_or(usize::MAX), total));
    }
    let sizes = (0..9).chain((4..usize::BITS).map(|bits| 1 << bits)).chain([usize::MAX]);
    for (n, k) in sizes.cartesian_product(0..10) {
        check(combinations(0..n, k));
        check(combinations_with_replacement(0..n, k));
        check(permutations(0..n, k));
        check(permutations_with_replacement(0..n, k));
    }
}

#[test]
fn pairs_jump_from_both_ends() {
    check_arrays::<2>(12);
    let pair = |item: OwnedItem<usize>| [item[0], item[1]];
    for n in [1 << 21, usize::MAX] {
        let mut model = combinations(0..n, 2).into_iter();
        let mut ours = array_combinations(0..n);
        for n in [0, 17, 1 << 40, 3, usize::MAX, 1 << 33] {
            assert_eq!(
                [ours.nth(n), ours.nth_back(n)],
                [model.nth(n), model.nth_back(n)].map(|item| item.map(pair))
            );
            assert_eq!(ours.size_hint(), model.size_hint());
        }
    }
    assert_eq!(array_product([0..usize::MAX, 0..usize::MAX]).nth(usize::MAX), Some([1, 0]));
}

#[test]
fn a_jump_from_the_back_leaves_the_front_alone() {
    let mut pairs = array_combinations::<2, _>(0..4);
    assert_eq!([pairs.nth(2), pairs.nth_back(1), pairs.next()], [[0, 3], [1, 3], [1, 2]].map(Some));
}
