//! The walk that makes and undoes moves on one board.

use super::board::{Board, Waiting};
use crate::search::{Branch, Branches, Guard, Test, no_guard};
use crate::storage::{List, Storage, shorten};

/// A move that stands on the board.
#[derive(Clone)]
pub(super) struct Made<U> {
    /// Where the moves of its place start among the waiting ones.
    pub(super) start: usize,
    undo: U,
}

/// The buffers of a [`BoardListing`](super::BoardListing).
pub(super) struct BoardTree<'a, B: Board, S: Storage> {
    pub(super) board: &'a mut B,
    /// The moves that each filled place has listed, one place after another.
    pub(super) waiting: &'a mut S::List<B::Move>,
    /// The move at each place. It is as long as the longest prefix so far.
    pub(super) path: &'a mut S::List<B::Move>,
    pub(super) indices: &'a mut [usize],
    pub(super) made: &'a mut [Option<Made<B::Undo>>],
}

impl<B: Board, S: Storage> BoardTree<'_, B, S> {
    /// Lists the moves of the present position, and gives where they start.
    #[inline(always)]
    fn list(&mut self) -> usize {
        let start = self.waiting.len();
        self.board.moves(&mut Waiting::<_, S> { all: self.waiting, start });
        start
    }

    /// Puts a move at the end of the prefix.
    #[inline(always)]
    fn set(&mut self, place: usize, chosen: B::Move) {
        match self.path.as_mut_slice().get_mut(place) {
            Some(last) => *last = chosen,
            None => lengthen(self.path, chosen),
        }
    }

    /// Undoes the move at `place`, if one stands, and gives where the moves of that place start.
    #[inline(always)]
    fn take_back(&mut self, place: usize) -> Option<usize> {
        let Made { start, undo } = self.made.get_mut(place)?.take()?;
        self.board.undo(*self.path.as_slice().get(place)?, undo);
        Some(start)
    }
}

#[cold]
fn lengthen<M: Copy>(path: &mut impl List<M>, chosen: M) {
    path.push(chosen);
}

impl<B: Board, S: Storage> Branches for BoardTree<'_, B, S> {
    type Element = B::Move;
    type State = B;

    const IS_BOARD: bool = true;

    #[inline]
    fn restart(&mut self) -> bool {
        (0..self.path.len()).rev().for_each(|place| _ = self.take_back(place));
        self.waiting.truncate(0);
        true
    }

    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, test: impl Test<B, B::Move>) -> bool {
        self.scan_guarded(place, is_filled, no_guard, test)
    }

    #[inline(always)]
    fn scan_guarded(
        &mut self,
        place: usize,
        is_filled: bool,
        mut guard: impl Guard<B, B::Move>,
        mut test: impl Test<B, B::Move>,
    ) -> bool {
        if place >= self.indices.len() || place >= self.made.len() {
            return false;
        }
        let (start, mut index) = if is_filled {
            let Some(start) = self.take_back(place) else { return false };
            (start, self.indices[place] + 1)
        } else {
            (self.list(), 0)
        };
        while let Some(&chosen) = self.waiting.as_slice().get(start + index) {
            self.set(place, chosen);
            let mut answer = guard(self.board, self.prefix(place + 1).1);
            if answer == Branch::Enter(()) {
                // It is noted before the test, so that a `reset` undoes it if that panics.
                self.made[place] = Some(Made { start, undo: self.board.make(chosen) });
                answer = test(self.board, self.prefix(place + 1).1, index);
                if answer == Branch::Enter(()) {
                    self.indices[place] = index;
                    return true;
                }
                self.take_back(place);
            }
            if answer == Branch::SkipRest {
                break;
            }
            index += 1;
        }
        self.waiting.truncate(start);
        false
    }

    #[inline]
    fn vacate(&mut self, place: usize) {
        if let Some(start) = self.take_back(place) {
            self.waiting.truncate(start);
        }
    }

    #[inline(always)]
    fn visit(&mut self, _: usize) -> bool {
        self.board.is_goal()
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&B, &[B::Move]) {
        (self.board, self.path.as_slice().get(..depth).unwrap_or_default())
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.indices.get(place).copied().unwrap_or(0)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let mut earlier = 0..indices[place];
        let guard =
            |_: &B, _: &[B::Move]| earlier.next().map_or(Branch::Enter(()), |_| Branch::Skip);
        self.scan_guarded(place, false, guard, crate::search::any_prefix)
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = places.min(self.indices.len()).min(self.made.len());
        shorten(&mut self.indices, places);
        shorten(&mut self.made, places);
        places
    }
}
