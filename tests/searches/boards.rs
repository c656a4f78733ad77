//! A caller's own board.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::task::Poll;

use allocation_counter::measure;
use combinate::*;

use crate::common::unwind;
use crate::solvers::count;

/// Langford's pairs, each placed at the first free place. A move is the pair and its two places.
#[derive(Clone)]
struct Langford {
    pairs: u32,
    places: u32,
}

impl Board for Langford {
    type Move = (u32, u32);
    type Undo = ();

    fn moves(&mut self, moves: &mut impl Moves<(u32, u32)>) {
        let first = self.places & self.places.wrapping_neg();
        let mut pairs = self.pairs;
        while pairs != 0 {
            let pair = pairs & pairs.wrapping_neg();
            pairs ^= pair;
            let second = first.wrapping_mul(4 * pair);
            if self.places & second != 0 {
                moves.push((pair, first | second));
            }
        }
    }

    fn make(&mut self, (pair, places): (u32, u32)) {
        (self.pairs, self.places) = (self.pairs ^ pair, self.places ^ places);
    }

    fn undo(&mut self, chosen: (u32, u32), (): ()) {
        self.make(chosen);
    }

    fn is_goal(&self) -> bool {
        self.pairs == 0
    }
}

fn langford<S: Storage>(n: usize, storage: S) -> Backtrack<Langford, S> {
    Backtrack::new_in(Langford { pairs: (1 << n) - 1, places: (1 << (2 * n)) - 1 }, n, storage)
        .unwrap()
}

#[test]
fn langford_sequences_are_counted_across_checkpoints() {
    let (mut saved, mut solutions) = (Some(Vec::new()), 0);
    while let Some(checkpoint) = saved {
        let mut search = langford(11, Growable);
        search.resume_after(&checkpoint).unwrap();
        for _ in 0..100 {
            solutions += u32::from(matches!(search.next_within(500), Poll::Ready(Some(_))));
        }
        saved = search.checkpoint().map(Vec::from);
    }
    assert_eq!(solutions, 35_584);
}

#[cfg(feature = "rayon")]
#[test]
fn langford_sequences_are_counted_on_threads() {
    use rayon::prelude::*;

    assert_eq!(
        crate::common::on_threads(16, || langford(11, Growable).into_par_iter().count()),
        35_584
    );
}

#[test]
fn only_the_waiting_moves_allocate() {
    assert_eq!(measure(|| assert_eq!(count(langford(8, Fixed::<36>)), 300)).count_total, 0);
    let search = langford(8, Growable);
    assert!(measure(|| assert_eq!(count(search), 300)).count_total <= 3);
}

#[test]
fn too_many_moves_for_fixed_storage_give_the_numbers() {
    assert!(Backtrack::new_in(Langford { pairs: 0, places: 0 }, 9, Fixed::<8>).is_err());
    let message = catch_unwind(|| count(langford(8, Fixed::<8>))).unwrap_err();
    assert!(
        message
            .downcast_ref::<String>()
            .unwrap()
            .contains("9 or more moves, but the storage's limit is 8")
    );
}

/// A binary tree that counts its standing moves, and whose methods panic at a given call.
struct Fragile<'a> {
    depth: &'a Cell<usize>,
    tick: &'a dyn Fn(),
    token: Rc<()>,
}

impl Board for Fragile<'_> {
    type Move = u8;
    type Undo = Rc<()>;

    fn moves(&mut self, moves: &mut impl Moves<u8>) {
        moves.extend((0..2).inspect(|_| (self.tick)()));
    }

    fn make(&mut self, _: u8) -> Rc<()> {
        (self.tick)();
        self.depth.set(self.depth.get() + 1);
        self.token.clone()
    }

    fn undo(&mut self, _: u8, _: Rc<()>) {
        self.depth.set(self.depth.get() - 1);
        (self.tick)();
    }

    fn is_goal(&self) -> bool {
        (self.tick)();
        true
    }
}

#[test]
fn after_a_panic_nothing_leaks_and_reset_restores_the_board() {
    for fatal in 1..60 {
        let (token, calls, depth) = (Rc::new(()), Cell::new(0), Cell::new(0));
        let tick = || {
            if calls.replace(calls.get() + 1) + 1 == fatal {
                unwind();
            }
        };
        let board = Fragile { depth: &depth, tick: &tick, token: token.clone() };
        let mut walk = backtrack(board, 4).prune((), |(), _| (tick(), Branch::Enter(())).1);
        assert!(catch_unwind(AssertUnwindSafe(|| walk.all(|_| true))).is_err());
        assert!(walk.next().is_none());
        walk.reset();
        assert_eq!((depth.get(), Rc::strong_count(&token)), (0, 2));
        assert_eq!((count(walk), Rc::strong_count(&token)), (31, 1));
    }
}

#[test]
fn a_rule_sees_the_board_before_the_move_and_a_bound_after() {
    let made = |board: &Langford| 7 - board.pairs.count_ones() as usize;
    let cost = |_: &Langford, moves: &[(u32, u32)]| moves[1].0;
    let (early, mut late) = (Cell::new(0), 0);
    let by_rule = langford(7, Growable).minimize_by_move(cost, |board, moves, (pair, _), _| {
        assert!(made(board) == moves.len() && board.pairs & pair != 0);
        early.set(early.get() + 1);
        Branch::Enter(())
    });
    let by_bound = langford(7, Growable).minimize(cost, |board, moves| {
        assert_eq!(made(board), moves.len());
        late += 1;
        0
    });
    assert_eq!(by_rule.best(), by_bound.best());
    assert!(early.get() > 100 && late > 100);
}
