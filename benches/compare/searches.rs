//! Real searches and sums, against the recursions in `benches/solvers` and against other crates.

use std::hint::black_box;
use std::rc::Rc;

use combinate::{Board, Moves, backtrack};

use crate::common::race::Race;
#[cfg(feature = "memo")]
use crate::solvers::memos::{loads, pegs, seatings, tardiness};
use crate::solvers::sums::{Invoices, Ledger, change, formulas};
use crate::solvers::{clique, colouring, flow_shop, golomb, langford, tightest};
use crate::solvers::{grid, knapsack, line_ups, pairings, queens, sudoku, tour, valves};

const RECURSION: &str = "a recursion";
#[cfg(feature = "memo")]
const WITH_A_MAP: &str = "a recursion with the same map";
const HEAVIEST_FIRST: &str = "a recursion, heaviest first";

fn race(
    name: &str,
    size: usize,
    ours: fn(usize) -> u64,
    peer: (&'static str, fn(usize) -> u64),
) -> Race {
    Race::new(name, 1)
        .with("ours", move || ours(black_box(size)))
        .with(peer.0, move || peer.1(black_box(size)))
}

fn ledger(name: &str, ledger: Ledger) -> Race {
    let ours = Rc::new(ledger);
    let theirs = ours.clone();
    Race::new(name, 1)
        .with("ours", move || ours.ours())
        .with(HEAVIEST_FIRST, move || theirs.by_hand())
}

fn invoices(name: &str, invoices: Invoices, form: fn(&Invoices) -> u64) -> Race {
    let ours = Rc::new(invoices);
    let theirs = ours.clone();
    Race::new(name, 1)
        .with("ours", move || form(&ours))
        .with("a bit set, for yes or no", move || theirs.by_hand())
}

pub fn races() -> Vec<Race> {
    vec![
        race("12 queens by `paths`", 12, queens::ours, (RECURSION, queens::by_hand)),
        race(
            "11 queens by `paths`",
            11,
            queens::ours,
            ("the crate `backtracking`", by_backtracking),
        ),
        race("a longest path in a grid of 6 by 6", 6, grid::ours, (RECURSION, grid::by_hand)),
        race("opening 15 valves against a clock", 40, valves::ours, (RECURSION, valves::by_hand)),
        race("Sudoku in a fixed order", 58, sudoku::ours, (RECURSION, sudoku::by_hand)),
        race(
            "the cheapest pairings of 20 players",
            20,
            pairings::ours,
            (RECURSION, pairings::by_hand),
        ),
        race("the shortest tour of 16 towns", 16, tour::ours, (RECURSION, tour::by_hand)),
        race("the best knapsack of 56 things", 56, knapsack::ours, (RECURSION, knapsack::by_hand)),
        race(
            "the 150 best line-ups under a cap",
            14,
            line_ups::ours,
            (RECURSION, line_ups::by_hand),
        ),
        race(
            "three hard Sudokus by `backtrack`",
            3,
            tightest::ours,
            (RECURSION, tightest::by_hand),
        ),
        race(
            "11 Langford pairs by dancing links",
            11,
            langford::ours,
            (RECURSION, langford::by_hand),
        ),
        race(
            "11 queens by `backtrack`",
            11,
            by_backtrack,
            ("the crate `backtracking`", by_backtracking),
        ),
        race(
            "colouring 64 vertices by DSATUR",
            64,
            colouring::ours,
            (RECURSION, colouring::by_hand),
        ),
        race("a flow shop of 15 jobs", 15, flow_shop::ours, (RECURSION, flow_shop::by_hand)),
        race("a largest clique among 190", 190, clique::ours, (RECURSION, clique::by_hand)),
        race("a Golomb ruler of 11 marks", 11, golomb::ours, (RECURSION, golomb::by_hand)),
        #[cfg(feature = "memo")]
        race(
            "counting 18 seatings by `merged`",
            18,
            seatings::ours,
            (WITH_A_MAP, seatings::by_hand),
        ),
        #[cfg(feature = "memo")]
        race(
            "16 tardy jobs by `skip_dominated`",
            16,
            tardiness::ours,
            (WITH_A_MAP, tardiness::by_hand),
        ),
        #[cfg(feature = "memo")]
        race("a knapsack of 50 by `skip_dominated`", 50, loads::ours, (WITH_A_MAP, loads::by_hand)),
        #[cfg(feature = "memo")]
        race("peg solitaire by `skip_dead_ends`", 27, pegs::ours, (WITH_A_MAP, pegs::by_hand)),
        #[cfg(feature = "rayon")]
        race(
            "12 queens by `paths` on two cores",
            12,
            threads::queens,
            ("rayon's `walk_tree_postfix`", threads::walk_tree),
        ),
        #[cfg(feature = "rayon")]
        race("that tour by `par_best` on two cores", 16, threads::tour, ("`best`", tour::ours)),
        ledger("the subsets of 28 even amounts with a sum", Ledger::even(28)),
        ledger("the same of 30 amounts over three decades", Ledger::spread(30)),
        ledger("any of 60 amounts with the exact sum of three", Ledger::of_three(60)),
        ledger("8 of 60 amounts with an exact sum", Ledger::of_eight(60)),
        invoices("the first match among 200 invoices", Invoices::matching(), Invoices::ours),
        invoices(
            "no match for 270,707.37 in `f64`",
            Invoices::missing(27_070_737),
            Invoices::in_floats,
        ),
        invoices("no match for 470,707.37 in cents", Invoices::missing(47_070_737), Invoices::ours),
        race("change for 300, coin by coin", 300, change::ours, (HEAVIEST_FIRST, change::by_hand)),
        race(
            "the formulas of mass 500.2031",
            5_002_031,
            formulas::ours,
            ("nested loops", formulas::by_hand),
        ),
        race(
            "the formulas of mass 1370",
            13_700_000,
            formulas::ours,
            ("nested loops", formulas::by_hand),
        ),
    ]
}

/// The boards from the empty one to the present one, and the mask of a whole row.
struct Queens(Vec<queens::Board>, u32);

impl backtracking::Problem for Queens {
    type Posibility = queens::Board;
    type Solution = ();

    fn extend_possibilities(&self, moves: &mut Vec<queens::Board>, _: &[queens::Board]) {
        moves.extend(queens::moves(self.0[self.0.len() - 1], self.1));
    }

    fn undo(&mut self, _: &queens::Board, _: &[queens::Board]) {
        self.0.pop();
    }

    fn what_if(&mut self, board: queens::Board) {
        self.0.push(board);
    }

    fn is_solution(&self, boards: &[queens::Board]) -> Option<()> {
        (boards.last()?.0 == self.1).then_some(())
    }
}

/// The present board, and the mask of a whole row.
struct OneBoard(queens::Board, u32);

impl Board for OneBoard {
    type Move = queens::Board;
    type Undo = queens::Board;

    fn moves(&mut self, moves: &mut impl Moves<queens::Board>) {
        moves.extend(queens::moves(self.0, self.1));
    }

    fn make(&mut self, board: queens::Board) -> queens::Board {
        std::mem::replace(&mut self.0, board)
    }

    fn undo(&mut self, _: queens::Board, before: queens::Board) {
        self.0 = before;
    }

    fn is_goal(&self) -> bool {
        self.0.0 == self.1
    }
}

fn by_backtrack(n: usize) -> u64 {
    backtrack(OneBoard((0, 0, 0), !(!0 << n)), n).fold(0, |count, _| count + 1)
}

fn by_backtracking(n: usize) -> u64 {
    backtracking::Solutions::new(Queens(vec![(0, 0, 0)], !(!0 << n))).count() as u64
}

#[cfg(feature = "rayon")]
mod threads {
    use std::sync::LazyLock;

    use rayon::prelude::*;
    use rayon::{ThreadPool, ThreadPoolBuilder};

    use super::{queens, tour};

    static TWO: LazyLock<ThreadPool> = LazyLock::new(|| {
        ThreadPoolBuilder::new().num_threads(2).build().expect("the threads can be started")
    });

    pub fn queens(n: usize) -> u64 {
        TWO.install(|| queens::solutions(n).into_par_iter().count() as u64)
    }

    pub fn walk_tree(n: usize) -> u64 {
        let all = !(!0 << n);
        let boards = rayon::iter::walk_tree_postfix((0, 0, 0), |&board| queens::moves(board, all));
        TWO.install(|| boards.filter(|board| board.0 == all).count() as u64)
    }

    pub fn tour(n: usize) -> u64 {
        let map = tour::Map::new(n);
        TWO.install(|| tour::search(&map).par_best()).map_or(0, |(length, _)| length.into())
    }
}
