//! The core families against the peers.

use std::hint::black_box;

use combinate::{gray_subsets, powerset, product, subsequences, subsets};
use itertools::Itertools;

use crate::common::consumers::Mix;
use crate::common::race::Race;
use crate::common::walks::{Shape, by_vecs, everyone, ours};
use crate::{add_up, foreign, pool};

/// A space with fewer items than this is built and walked again and again.
const LEAST: u128 = 2_000_000;

fn against_all(name: &str, shape: Shape, n: usize, k: usize) -> Race {
    let elements = pool(n);
    everyone::<Mix, _, _>(name, LEAST, shape, (elements, k), move || elements)
}

pub fn races() -> Vec<Race> {
    let pools: &[&[u32]] = vec![pool(8); 8].leak();
    let all_subsets = |(race, _): (Race, _)| {
        race.with("itertools", || by_vecs::<Mix, _>(pool(22).iter().copied().powerset()))
    };
    vec![
        foreign::enter(against_all("5 of 52", Shape::Combinations, 52, 5), &["libgsl"], 52, 5),
        foreign::enter(against_all("13 of 26", Shape::Combinations, 26, 13), &["libgsl"], 26, 13),
        foreign::enter(
            against_all("orderings of 10", Shape::Permutations, 10, 10),
            &["libgsl", "C++"],
            10,
            10,
        ),
        against_all("ordered 6 of 16", Shape::Permutations, 16, 6),
        ours::<Mix, _, _, _>("product of 8 pools of 8", 0, move || product(black_box(pools)))
            .0
            .with("itertools", move || {
                by_vecs::<Mix, _>(
                    black_box(pools)
                        .iter()
                        .map(|pool| pool.iter().copied())
                        .multi_cartesian_product(),
                )
            })
            .with("permutator", move || {
                add_up!(Mix, |visit| permutator::copy::cartesian_product(black_box(pools), visit))
            }),
        against_all("8 of 20 with replacement", Shape::Multisets, 20, 8),
        all_subsets(ours::<Mix, _, _, _>("powerset of 22", 0, || powerset(pool(22)))),
        all_subsets(ours::<Mix, _, _, _>("subsets of 22", 0, || subsets(pool(22), ..))),
        all_subsets(ours::<Mix, _, _, _>("subsequences of 22", 0, || subsequences(pool(22)))),
        all_subsets(ours::<Mix, _, _, _>("gray_subsets of 22", 0, || gray_subsets(pool(22)))),
    ]
}

/// Millions of tiny enumerations, each built afresh.
pub fn short_runs() -> Vec<Race> {
    vec![
        against_all("2 of 5, built each time", Shape::Combinations, 5, 2),
        against_all("orderings of 4, built each time", Shape::Permutations, 4, 4),
    ]
}
