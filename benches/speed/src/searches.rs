//! `prune`, `search` and the unranked generators.

use std::hint::black_box;
use std::ops::ControlFlow;

use combinate::*;

use crate::solvers::baskets::baskets;
use crate::solvers::sums::{Ledger, change, formulas};
use crate::solvers::{grid, knapsack, line_ups, pairings, queens, sudoku, tour, valves};
use crate::{Job, add_up, numbers};

/// A job of the module `solvers`, at a size.
macro_rules! solver {
    ($name:literal, $ours:path, $by_hand:path, $size:literal) => {
        ($name, || $ours(black_box($size)), || $by_hand(black_box($size)))
    };
}

pub const JOBS: &[Job] = &[
    ("prune, queens", queens_by_prune, || queens(!(!0 << black_box(9)), (0, 0))),
    ("search, queens", queens_by_search, || queens(!(!0 << black_box(9)), (0, 0))),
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
    ("sums, even amounts", || Ledger::even(24).ours(), || Ledger::even(24).by_hand()),
    ("sums, three decades", || Ledger::spread(24).ours(), || Ledger::spread(24).by_hand()),
    ("sums, exact", || Ledger::of_three(60).ours(), || Ledger::of_three(60).by_hand()),
    ("sums, of eight", || Ledger::of_eight(40).ours(), || Ledger::of_eight(40).by_hand()),
    solver!("sums, change", change::ours, change::by_hand, 150),
    solver!("sums, formulas", formulas::ours, formulas::by_hand, 5_002_031),
    (
        "necklaces",
        || add_up!(|visit| necklaces(0..black_box(3u32), black_box(12)).for_each(visit)),
        || add_up!(|visit| rings(black_box(3), &mut vec![0; black_box(13)], 1, 1, &mut visit)),
    ),
];

/// The diagonals that attack the next row, unless the queen stands on one.
#[inline(always)]
fn place((left, right): (u64, u64), column: u32) -> Option<(u64, u64)> {
    let queen = 1 << column;
    ((left | right) & queen == 0).then_some(((left | queen) << 1, (right | queen) >> 1))
}

fn queens_by_prune() -> u64 {
    let rule = |&attacks: &(u64, u64), columns: &[u32]| {
        place(attacks, columns[columns.len() - 1]).map_or(Branch::Skip, Branch::Enter)
    };
    permutations(0..black_box(9), black_box(9)).prune((0, 0), rule).fold(0, |count, _| count + 1)
}

fn queens_by_search() -> u64 {
    let mut count = 0;
    let _ = permutations(0..black_box(9), black_box(9)).search(
        (0, 0),
        |&attacks, columns| place(attacks, columns[columns.len() - 1]),
        |_, _| {
            count += 1;
            ControlFlow::<()>::Continue(())
        },
    );
    count
}

fn queens(free: u64, attacks: (u64, u64)) -> u64 {
    let mut count = u64::from(free == 0);
    let mut untried = free;
    while untried != 0 {
        let column = untried.trailing_zeros();
        untried &= untried - 1;
        if let Some(attacks) = place(attacks, column) {
            count += queens(free ^ 1 << column, attacks);
        }
    }
    count
}

fn baskets_by_prune() -> u64 {
    let budget = black_box(60);
    let within = |cost: &u32, basket: &[u32]| match cost + basket[basket.len() - 1] {
        cost if cost <= budget => Branch::Enter(cost),
        _ => Branch::SkipRest,
    };
    add_up!(|visit| lexicographic_subsets(&numbers(99)[1..], ..).prune(0, within).for_each(visit))
}

/// The algorithm of Fredricksen, Kessler and Maiorana. The word begins at place 1.
fn rings(
    colours: u32,
    word: &mut [u32],
    place: usize,
    period: usize,
    visit: &mut impl FnMut(&[u32]),
) {
    if place == word.len() {
        if (place - 1).is_multiple_of(period) {
            visit(&word[1..]);
        }
        return;
    }
    word[place] = word[place - period];
    rings(colours, word, place + 1, period, visit);
    for colour in word[place - period] + 1..colours {
        word[place] = colour;
        rings(colours, word, place + 1, place, visit);
    }
}
