//! `prune` and the unranked generators.

use std::hint::black_box;

use combinate::*;

use crate::solvers::baskets::baskets;
use crate::solvers::memos::{loads, pegs, seatings, tardiness};
use crate::solvers::rings::rings;
use crate::solvers::sums::{Invoices, Ledger, change, formulas};
use crate::solvers::{clique, colouring, flow_shop, golomb, langford, tightest};
use crate::solvers::{columns, grid, knapsack, line_ups, pairings, queens, sudoku, tour, valves};
use crate::{Job, add_up, numbers};

/// A job of the module `solvers`, at a size.
macro_rules! solver {
    ($name:literal, $ours:path, $by_hand:path, $size:literal) => {
        ($name, || $ours(black_box($size)), || $by_hand(black_box($size)))
    };
}

pub const JOBS: &[Job] = &[
    solver!("prune, queens", columns::by_prune, columns::by_hand, 9),
    ("prune, baskets", baskets_by_prune, || {
        add_up!(|visit| baskets(&numbers(99)[1..], black_box(60), &mut [0; 99], 0, &mut visit))
    }),
    solver!("prune, a large rule", sudoku::by_prune, sudoku::by_hand, 54),
    solver!("paths, queens", queens::ours, queens::by_hand, 10),
    solver!("paths, grid", grid::ours, grid::by_hand, 5),
    solver!("paths, valves", valves::ours, valves::by_hand, 30),
    solver!("paths, Sudoku", sudoku::ours, sudoku::by_hand, 54),
    solver!("minimize, pairings", pairings::ours, pairings::by_hand, 16),
    solver!("minimize, tour", tour::ours, tour::by_hand, 12),
    solver!("maximize, knapsack", knapsack::ours, knapsack::by_hand, 36),
    solver!("top, line-ups", line_ups::ours, line_ups::by_hand, 8),
    solver!("backtrack, Sudoku", tightest::ours, tightest::by_hand, 2),
    solver!("backtrack, Langford", langford::ours, langford::by_hand, 9),
    solver!("minimize_by_move, colouring", colouring::ours, colouring::by_hand, 48),
    solver!("minimize_by_move, flow shop", flow_shop::ours, flow_shop::by_hand, 10),
    solver!("maximize_by_move, clique", clique::ours, clique::by_hand, 120),
    solver!("minimize_with, Golomb", golomb::ours, golomb::by_hand, 9),
    solver!("merged, seatings", seatings::ours, seatings::by_hand, 14),
    solver!("skip_dominated, tardiness", tardiness::ours, tardiness::by_hand, 13),
    solver!("skip_dominated, knapsack", loads::ours, loads::by_hand, 30),
    solver!("skip_dead_ends, pegs", pegs::ours, pegs::by_hand, 27),
    ("sums, even amounts", || Ledger::even(24).ours(), || Ledger::even(24).by_hand()),
    ("sums, three decades", || Ledger::spread(24).ours(), || Ledger::spread(24).by_hand()),
    ("sums, exact", || Ledger::of_three(60).ours(), || Ledger::of_three(60).by_hand()),
    ("sums, of eight", || Ledger::of_eight(40).ours(), || Ledger::of_eight(40).by_hand()),
    ("sums, invoices", || Invoices::matching().ours(), || Invoices::matching().by_hand()),
    ("sums, floats", || Invoices::matching().in_floats(), || Invoices::matching().by_hand()),
    solver!("sums, change", change::ours, change::by_hand, 150),
    solver!("sums, formulas", formulas::ours, formulas::by_hand, 5_002_031),
    (
        "necklaces",
        || add_up!(|visit| necklaces(0..black_box(3usize), black_box(12)).for_each(visit)),
        || add_up!(|visit| rings(black_box(3), &mut vec![0; black_box(13)], 1, 1, &mut visit)),
    ),
];

fn baskets_by_prune() -> u64 {
    let budget = black_box(60);
    let within = |cost: &u32, basket: &[u32]| match cost + basket[basket.len() - 1] {
        cost if cost <= budget => Branch::Enter(cost),
        _ => Branch::SkipRest,
    };
    add_up!(|visit| lexicographic_subsets(&numbers(99)[1..], ..).prune(0, within).for_each(visit))
}
