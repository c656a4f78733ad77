//! `combinate()` against the methods of itertools that it replaces, with both traits in scope.

use combinate::Combinate;
use itertools::Itertools;

use crate::common::{check_double_ended, check_iterator};

/// Compares the items from every position, and their count.
#[track_caller]
fn agree<T: PartialEq + std::fmt::Debug>(
    mut ours: impl Iterator<Item = T> + Clone,
    theirs: impl Iterator<Item = T>,
) {
    let expected = theirs.collect_vec();
    check_iterator(ours.clone(), &expected);
    for left in (0..=expected.len()).rev() {
        assert_eq!(ours.clone().count(), left);
        ours.next();
    }
}

#[test]
#[expect(deprecated, reason = "it is the form that existing code uses")]
fn tuples_and_grids_agree_from_every_position() {
    for n in 0..7 {
        agree((0..n).combinate().tuple_combinations::<(_,)>(), (0..n).tuple_combinations());
        agree((0..n).combinate().tuple_combinations::<(_, _)>(), (0..n).tuple_combinations());
        agree((0..n).combinate().tuple_combinations::<(_, _, _)>(), (0..n).tuple_combinations());
        agree(
            (0..n).combinate().tuple_combinations::<(_, _, _, _, _)>(),
            (0..n).tuple_combinations(),
        );
        agree((0..n).combinate().array_combinations::<3>(), (0..n).array_combinations());
        for word in ["", "a", "xyz"] {
            agree(
                (0..n).combinate().cartesian_product(word.bytes()),
                (0..n).cartesian_product(word.bytes()),
            );
        }
    }
    let twelves =
        || (0..14).combinate().tuple_combinations::<(_, _, _, _, _, _, _, _, _, _, _, _)>();
    let expected = (0..14).combinations(12).collect_vec();
    for stepped in [0, 1, 50, 91] {
        let (mut ours, mut seen) = (twelves(), Vec::new());
        let mut note = |tuple| seen.push(<[i32; 12]>::from(tuple).to_vec());
        (0..stepped).for_each(|_| note(ours.next().unwrap()));
        ours.for_each(note);
        assert_eq!(seen, expected);
    }
}

#[test]
fn lists_agree_from_every_position() {
    fn lists<T: Copy + PartialEq + std::fmt::Debug>(
        ours: impl DoubleEndedIterator<Item = combinate::OwnedItem<T>> + Clone,
        theirs: impl Iterator<Item = Vec<T>>,
    ) {
        check_double_ended(ours, &theirs.map(|item| item[..].into()).collect_vec());
    }
    for (n, k) in itertools::iproduct!(0..5, 0..4) {
        lists((0..n).combinate().combinations(k), (0..n).combinations(k));
        lists(
            (0..n).combinate().combinations_with_replacement(k),
            (0..n).combinations_with_replacement(k),
        );
        lists((0..n).combinate().permutations(k), (0..n).permutations(k));
        lists((0..n).combinate().powerset(), (0..n).powerset());
        let pools = || (0..k).map(|place| place..n);
        lists(pools().combinate().multi_cartesian_product(), pools().multi_cartesian_product());
    }
}

#[test]
fn pairs_and_grids_are_lazy_and_their_hints_are_true() {
    assert_eq!((0..).combinate().tuple_combinations().nth(4), Some((0, 5)));
    assert_eq!((0..).combinate().cartesian_product(['a', 'b']).nth(5), Some((2, 'b')));
    assert_eq!((0..).combinate().cartesian_product(0..0).next(), None);
    let mut odd = (0..9).filter(|n| n % 2 == 1).combinate().tuple_combinations::<(_, _)>();
    for left in (0..=6).rev() {
        assert!(odd.size_hint().0 <= left && odd.size_hint().1 >= Some(left));
        odd.next();
    }
    assert_eq!(
        (0..u64::MAX).combinate().tuple_combinations::<(_, _, _)>().size_hint(),
        (usize::MAX, None)
    );
}

#[test]
#[expect(deprecated, reason = "it is the form that existing code uses")]
fn elements_need_only_be_clone() {
    fn arrays<const K: usize>(lists: impl Iterator<Item = Vec<String>>) -> Vec<[String; K]> {
        lists.map(|list| list.try_into().unwrap()).collect()
    }
    for n in [0, 1, 4, 32, 33] {
        let words = || (0..n).map(|number: u8| number.to_string());
        let ours = || words().combinate();
        assert!(ours().tuple_combinations::<(_, _, _)>().eq(words().tuple_combinations()));
        assert!(ours().array_combinations::<2>().eq(arrays(words().combinations(2))));
        assert_eq!(
            ours().array_combinations::<3>().collect::<Vec<_>>(),
            arrays(words().combinations(3))
        );
        if n < 9 {
            let repeating = arrays(words().combinations_with_replacement(2));
            check_double_ended(ours().array_combinations_with_replacement::<2>(), &repeating);
            check_double_ended(ours().array_permutations::<3>(), &arrays(words().permutations(3)));
            let all = arrays([words(), words(), words()].into_iter().multi_cartesian_product());
            check_double_ended(ours().array_permutations_with_replacement::<3>(), &all);
            let grid = words().cartesian_product(words().take(3)).collect_vec();
            check_double_ended(ours().cartesian_product(words().take(3)), &grid);
        }
    }
}

#[cfg(feature = "rayon")]
#[test]
fn what_is_left_of_an_iterator_runs_on_every_core() {
    use rayon::prelude::*;

    fn agree<I, T>(mut items: I)
    where
        I: DoubleEndedIterator<Item = T> + IntoParallelIterator<Item = T> + Clone,
        T: PartialEq + Send + std::fmt::Debug,
    {
        for _ in 0..2 {
            let all: Vec<_> = items.clone().into_par_iter().collect();
            assert_eq!(all, items.clone().collect_vec());
            let _ = (items.next(), items.next_back());
        }
    }
    agree((0..7).combinate().combinations(3));
    agree((0..7).combinate().combinations_with_replacement(3));
    agree((0..7).combinate().permutations(3));
    agree((0..7).combinate().powerset());
    agree([0..3, 1..5].combinate().multi_cartesian_product());
    agree(["a", "b", "c", "d"].map(String::from).combinate().array_permutations::<2>());
}
