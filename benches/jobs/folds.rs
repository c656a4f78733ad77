//! The folds: plain loops, each kernel, and `fill`.

use std::hint::black_box;

use combinate::*;

use super::{Job, add_up, below, by_hand, mix};

pub const JOBS: &[Job] = &[
    (
        "fold, plain loops",
        || add_up!(|visit| combinations(&below(100), 3).for_each(visit)),
        || by_hand::triples(100),
    ),
    (
        "fold, plain loops of a run-time k",
        || add_up!(|visit| combinations(&below(100), black_box(3)).for_each(visit)),
        || by_hand::triples(100),
    ),
    ("fold, many tiny pools", tiny_pools, tiny_pools_by_hand),
    (
        "fold, nest over the pool",
        || {
            add_up!(|visit| combinations(&below(100), black_box(3))
                .range(..1 << 20)
                .for_each(visit))
        },
        || by_hand::triples(100),
    ),
    (
        "fold, nest over a table",
        || add_up!(|visit| combinations(&below(20), black_box(10)).for_each(visit)),
        || by_hand::choices(20, 10),
    ),
    ("fold, a wide accumulator", wide_accumulator, || by_hand::choices(20, 10)),
    (
        "fold, arrange",
        || add_up!(|visit| permutations(&below(8), black_box(8)).for_each(visit)),
        || by_hand::orderings(8, 8),
    ),
    (
        "fold, triples",
        || add_up!(|visit| permutations(&below(12), black_box(5)).for_each(visit)),
        || by_hand::orderings(12, 5),
    ),
    (
        "fold, sweeps",
        || add_up!(|visit| plain_changes(&below(8)).for_each(visit)),
        || by_hand::orderings(8, 8),
    ),
    (
        "fold, low subsets",
        || add_up!(|visit| subsequences(&below(16)).for_each(visit)),
        || by_hand::subsets(16),
    ),
    (
        "fold, low pairs",
        || add_up!(|visit| colex_combinations(&below(24), black_box(6)).for_each(visit)),
        || by_hand::choices(24, 6),
    ),
    (
        "fold, tails",
        || add_up!(|visit| weak_compositions(black_box(15), black_box(8)).for_each(visit)),
        || by_hand::weak_compositions(15, 8),
    ),
    (
        "fold, strict partitions",
        || add_up!(|visit| strict_partitions(black_box(85), .., ..).for_each(visit)),
        || by_hand::strict_partitions(85),
    ),
    ("fill", fill, || by_hand::choices(30, 5)),
];

fn tiny_pools() -> u64 {
    let pool = below(6);
    add_up!(|visit| for turn in 0..10_000 {
        combinations(&pool[turn % 4..], 2).for_each(&mut visit);
    })
}

pub fn tiny_pools_by_hand() -> u64 {
    let pool = below(6);
    add_up!(|visit| for turn in 0..10_000 {
        let pool = &pool[turn % 4..];
        for a in 0..pool.len() {
            for b in a + 1..pool.len() {
                visit(&[pool[a], pool[b]]);
            }
        }
    })
}

/// An accumulator of more than two words, which is passed by pointer.
fn wide_accumulator() -> u64 {
    let start = (0u64, 0u64, 0u64, 0u64);
    let all = combinations(&below(20), black_box(10)).fold(start, |(sum, count, or, xor), item| {
        let hash = mix(item);
        (sum.wrapping_add(hash), count + 1, or | hash, xor ^ hash)
    });
    black_box(all).0
}

fn fill() -> u64 {
    let pool = below(30);
    let mut hands = combinations(&pool, black_box(5));
    let mut rows = vec![0; 5 << 14];
    add_up!(|visit| while let written @ 1.. = hands.fill(&mut rows) {
        rows.as_chunks::<5>().0[..written].iter().for_each(|row| visit(row));
    })
}
