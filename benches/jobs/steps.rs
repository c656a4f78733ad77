//! `next`, and `for` loops.

use std::hint::black_box;

use combinate::*;

use super::{Job, add_up, below, by_hand, folds};

macro_rules! by_next {
    ($generator:expr) => {
        match $generator {
            mut generator => add_up!(|visit| while let Some(item) = generator.next() {
                visit(item);
            }),
        }
    };
}

macro_rules! by_for {
    ($generator:expr) => {
        add_up!(|visit| for item in $generator {
            visit(&item);
        })
    };
}

pub const JOBS: &[Job] = &[
    ("next, a literal k", || by_next!(combinations(&below(100), 3)), || by_hand::triples(100)),
    (
        "next, a run-time k",
        || by_next!(combinations(&below(24), black_box(6))),
        || by_hand::choices(24, 6),
    ),
    (
        "next, orderings",
        || by_next!(permutations(&below(8), black_box(8))),
        || by_hand::orderings(8, 8),
    ),
    (
        "next, partial orderings",
        || by_next!(permutations(&below(12), black_box(5))),
        || by_hand::orderings(12, 5),
    ),
    (
        "for, orderings",
        || by_for!(permutations(&below(8), black_box(8))),
        || by_hand::orderings(8, 8),
    ),
    ("for, a literal k", || by_for!(combinations(&below(100), 3)), || by_hand::triples(100)),
    (
        "for, a run-time k",
        || by_for!(combinations(&below(24), black_box(6))),
        || by_hand::choices(24, 6),
    ),
    ("for, arrays", || by_for!(array_combinations::<3, _>(&below(100))), || by_hand::triples(100)),
    ("for, many tiny pools", tiny_pools, folds::tiny_pools_by_hand),
];

fn tiny_pools() -> u64 {
    let pool = below(6);
    add_up!(|visit| for turn in 0..10_000 {
        for pair in combinations(&pool[turn % 4..], 2) {
            visit(&pair);
        }
    })
}
