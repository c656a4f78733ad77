//! Rearranging in place, against itertools.

use std::panic::{AssertUnwindSafe, catch_unwind};

use combinate::in_place::*;
use itertools::Itertools;

fn names(n: usize) -> Vec<String> {
    (0..n).map(|i| i.to_string()).collect()
}

#[test]
fn steps_visit_each_distinct_ordering_in_sorted_order() {
    for word in ["", "a", "ab", "aa", "baba", "abcde", "aabbbcd"] {
        let mut letters = word.chars().map(String::from).sorted().collect_vec();
        let all =
            letters.iter().cloned().permutations(letters.len()).sorted().dedup().collect_vec();
        for (earlier, later) in all.iter().tuple_windows() {
            assert!(next_permutation(&mut letters) && letters == *later);
            assert!(next_permutation_by(&mut letters, |a, b| b.cmp(a)) && letters == *earlier);
            assert!(prev_permutation_by(&mut letters, |a, b| b.cmp(a)) && letters == *later);
        }
        assert!(!next_permutation(&mut letters) && Some(&letters) == all.last());
        for earlier in all.iter().rev().skip(1) {
            assert!(prev_permutation(&mut letters) && letters == *earlier);
        }
        assert!(!prev_permutation(&mut letters) && letters == all[0]);
    }
}

#[test]
fn every_ordering_comes_once_and_one_swap_apart() {
    for n in 0..=8 {
        let mut slice = (0..n).collect_vec();
        let mut seen = Vec::new();
        for_each_permutation(&mut slice, |all| seen.push(all.to_vec()));
        assert!(slice.is_sorted() && seen[0].is_sorted());
        assert!(
            seen.iter().tuple_windows().all(|(a, b)| a
                .iter()
                .zip(b)
                .filter(|(a, b)| a != b)
                .count()
                == 2)
        );
        assert!(seen.into_iter().sorted().eq((0..n).permutations(n)));
    }
}

#[test]
fn splits_and_pairs_come_as_combinations_do() {
    for (n, k) in (0..8).cartesian_product(0..9) {
        let mut slice = names(n);
        let mut expected = names(n).into_iter().combinations(k);
        for_each_split(&mut slice, k, |chosen, rest| {
            assert_eq!(Some(chosen), expected.next().as_deref());
            assert!(names(n).iter().filter(|name| !chosen.contains(name)).eq(rest));
        });
        assert_eq!((expected.next(), &slice), (None, &names(n)));
        let mut pairs = Vec::new();
        for_each_pair(&mut slice, |a, b| pairs.push(vec![a.clone(), b.clone()]));
        assert!(slice.into_iter().combinations(2).eq(pairs));
    }
}

#[test]
fn an_early_stop_leaves_what_the_closure_saw() {
    for (n, stop) in (0..20).map(|stop| (6, stop)).chain([(100_000, 5000)]) {
        let mut slice = (0..n).collect_vec();
        let mut calls = 0..stop;
        let saw = try_for_each_permutation(&mut slice, |all| {
            calls.next().map(drop).ok_or_else(|| all.to_vec())
        });
        assert_eq!(saw, Err(slice.clone()));
        let mut calls = 0..stop;
        let saw = try_for_each_split(&mut slice, n / 2, |a, b| {
            calls.next().map(drop).ok_or_else(|| [a, b].concat())
        });
        assert_eq!(saw, Err(slice));
    }
    assert_eq!(
        try_for_each_pair(&mut [1, 2, 4], |a, b| if *a + *b > 4 { Err(*b) } else { Ok(()) }),
        Err(4)
    );
}

#[test]
fn a_panic_loses_no_element() {
    type Walk = fn(&mut [String], &mut dyn FnMut());
    let walks: [Walk; 3] = [
        |slice, see| for_each_permutation(slice, |_| see()),
        |slice, see| for_each_split(slice, 3, |_, _| see()),
        |slice, see| {
            let mut compare = |a: &String, b: &String| {
                see();
                a.cmp(b)
            };
            while next_permutation_by(slice, &mut compare) {}
        },
    ];
    for (walk, stop) in walks.into_iter().cartesian_product(0..20) {
        let mut slice = names(6);
        let mut calls = 0..stop;
        let mut see = || calls.next().map_or_else(|| crate::common::unwind(), drop);
        assert!(catch_unwind(AssertUnwindSafe(|| walk(&mut slice, &mut see))).is_err());
        assert!(slice.into_iter().sorted().eq(names(6)));
    }
}
