//! `prune` and the unranked generators.

use std::hint::black_box;

use combinate::{lexicographic_subsets, necklaces};

use super::sums::{Invoices, Ledger, change, formulas};
use super::*;

/// A search at a size, which takes the place of `{}` in the title. The first size is counted, and the second is timed.
pub struct Search {
    pub title: &'static str,
    pub rival: &'static str,
    pub sizes: [usize; 2],
    pub ours: fn(usize) -> u64,
    pub theirs: fn(usize) -> u64,
}

const fn search(
    title: &'static str,
    rival: &'static str,
    sizes: [usize; 2],
    ours: fn(usize) -> u64,
    theirs: fn(usize) -> u64,
) -> Search {
    Search { title, rival, sizes, ours, theirs }
}

const RECURSION: &str = "a recursion";
#[cfg(feature = "memo")]
const WITH_A_MAP: &str = "a recursion with the same map";
const HEAVIEST_FIRST: &str = "a recursion, heaviest first";
const BIT_SET: &str = "a bit set, for yes or no";

#[rustfmt::skip]
pub const SEARCHES: &[Search] = &[
    search("{} queens by `paths`", RECURSION, [10, 12], queens::ours, queens::by_hand),
    search("a longest path in a grid of side {}", RECURSION, [5, 6], grid::ours, grid::by_hand),
    search("opening 15 valves in {} minutes", RECURSION, [30, 40], valves::ours, valves::by_hand),
    search("a Sudoku of {} blanks, in a fixed order", RECURSION, [54, 58], sudoku::ours, sudoku::by_hand),
    search("the cheapest pairings of {} players", RECURSION, [16, 20], pairings::ours, pairings::by_hand),
    search("the shortest tour of {} towns", RECURSION, [12, 16], tour::ours, tour::by_hand),
    search("the best knapsack of {} things", RECURSION, [36, 56], knapsack::ours, knapsack::by_hand),
    search("the 150 best line-ups, of {} players a place", RECURSION, [8, 14], line_ups::ours, line_ups::by_hand),
    search("{} hard Sudokus by `backtrack`", RECURSION, [2, 3], tightest::ours, tightest::by_hand),
    search("{} Langford pairs by dancing links", RECURSION, [9, 11], langford::ours, langford::by_hand),
    search("colouring {} vertices by DSATUR", RECURSION, [48, 64], colouring::ours, colouring::by_hand),
    search("a flow shop of {} jobs", RECURSION, [10, 15], flow_shop::ours, flow_shop::by_hand),
    search("a largest clique among {}", RECURSION, [120, 190], clique::ours, clique::by_hand),
    search("a Golomb ruler of {} marks", RECURSION, [9, 11], golomb::ours, golomb::by_hand),
    #[cfg(feature = "memo")]
    search("counting {} seatings by `merged`", WITH_A_MAP, [14, 18], memos::seatings::ours, memos::seatings::by_hand),
    #[cfg(feature = "memo")]
    search("{} tardy jobs by `skip_dominated`", WITH_A_MAP, [13, 16], memos::tardiness::ours, memos::tardiness::by_hand),
    #[cfg(feature = "memo")]
    search("a knapsack of {} by `skip_dominated`", WITH_A_MAP, [30, 50], memos::loads::ours, memos::loads::by_hand),
    #[cfg(feature = "memo")]
    search("peg solitaire from hole {} by `skip_dead_ends`", WITH_A_MAP, [27, 27], memos::pegs::ours, memos::pegs::by_hand),
    search("the subsets of {} even amounts with a sum", HEAVIEST_FIRST, [24, 28], |n| Ledger::even(n).ours(), |n| Ledger::even(n).by_hand()),
    search("the same of {} amounts over three decades", HEAVIEST_FIRST, [24, 30], |n| Ledger::spread(n).ours(), |n| Ledger::spread(n).by_hand()),
    search("any of {} amounts with the exact sum of three", HEAVIEST_FIRST, [60, 60], |n| Ledger::of_three(n).ours(), |n| Ledger::of_three(n).by_hand()),
    search("8 of {} amounts with an exact sum", HEAVIEST_FIRST, [40, 60], |n| Ledger::of_eight(n).ours(), |n| Ledger::of_eight(n).by_hand()),
    search("the first match among {} invoices", BIT_SET, [200, 200], |n| Invoices::matching(n).ours(), |n| Invoices::matching(n).by_hand()),
    search("no match for {} cents, in `f64`", BIT_SET, [4_070_737, 27_070_737], |n| Invoices::missing(n).in_floats(), |n| Invoices::missing(n).by_hand()),
    search("no match for {} cents", BIT_SET, [7_070_737, 47_070_737], |n| Invoices::missing(n).ours(), |n| Invoices::missing(n).by_hand()),
    search("change for {}, coin by coin", HEAVIEST_FIRST, [150, 300], change::ours, change::by_hand),
    search("the formulas of mass {} in ten-thousandths", "nested loops", [5_002_031, 5_002_031], formulas::ours, formulas::by_hand),
    search("the same of mass {}", "nested loops", [7_000_000, 13_700_000], formulas::ours, formulas::by_hand),
];

pub const WALKS: &[Job] = &[
    ("prune, queens", || columns::by_prune(black_box(9)), || columns::by_hand(black_box(9))),
    (
        "prune, baskets",
        || {
            add_up!(|visit| lexicographic_subsets(&below(99)[1..], ..)
                .prune(0, baskets::within(black_box(60)))
                .for_each(visit))
        },
        || {
            add_up!(|visit| baskets::baskets(
                &below(99)[1..],
                black_box(60),
                &mut [0; 99],
                0,
                &mut visit
            ))
        },
    ),
    ("prune, a large rule", || sudoku::by_prune(black_box(54)), || sudoku::by_hand(black_box(54))),
    (
        "necklaces",
        || add_up!(|visit| necklaces(0..black_box(3usize), black_box(12)).for_each(visit)),
        || {
            add_up!(|visit| rings::rings(
                black_box(3),
                &mut vec![0; black_box(13)],
                1,
                1,
                &mut visit
            ))
        },
    ),
];
