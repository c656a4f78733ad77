//! Real searches and sums, against the recursions in `benches/jobs` and against other crates.

use std::hint::black_box;

use combinate::{Board, Moves, backtrack};

use crate::common::race::Race;
use crate::jobs::searches::{SEARCHES, Search, WALKS};
use crate::jobs::{folds, queens, steps};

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

/// The small walks, which have one size.
pub fn walks() -> Vec<Race> {
    let race =
        |(name, ours, by_hand)| Race::new(name, 1).with("ours", ours).with("by hand", by_hand);
    [folds::JOBS, steps::JOBS, WALKS].concat().into_iter().map(race).collect()
}

pub fn races() -> Vec<Race> {
    let by_hand =
        SEARCHES.iter().map(|&Search { title, rival, sizes: [_, size], ours, theirs }| {
            race(&title.replace("{}", &size.to_string()), size, ours, (rival, theirs))
        });
    let backtracking = ("the crate `backtracking`", by_backtracking as fn(_) -> _);
    let others = [
        race("11 queens by `paths`", 11, queens::ours, backtracking),
        race("11 queens by `backtrack`", 11, by_backtrack, backtracking),
        #[cfg(feature = "rayon")]
        race(
            "12 queens by `paths` on two cores",
            12,
            threads::queens,
            ("rayon's `walk_tree_postfix`", threads::walk_tree),
        ),
        #[cfg(feature = "rayon")]
        race(
            "16 towns by `par_best` on two cores",
            16,
            threads::tour,
            ("`best`", crate::jobs::tour::ours),
        ),
    ];
    by_hand.chain(others).collect()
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

    use crate::jobs::{queens, tour};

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
