//! The walk that makes and undoes moves on one board.

use core::ops::Range;

use super::board::{Board, Waiting};
use super::drift::{self, Watch};
use crate::listing::buffers::forget_longest;
use crate::search::{Branch, Branches, Guard, Test, no_guard};
use crate::storage::{List, Storage, shorten};

/// The buffers of a [`BoardListing`](super::BoardListing).
pub(super) struct BoardTree<'a, B: Board, S: Storage> {
    pub(super) board: &'a mut B,
    /// The moves that each filled place has listed, one place after another.
    pub(super) waiting: &'a mut S::List<B::Move>,
    /// The move at each place. It is as long as the longest prefix so far.
    pub(super) path: &'a mut S::List<B::Move>,
    pub(super) indices: &'a mut [usize],
    /// Where the moves of each place start among the waiting ones, and what undoes its move while that stands.
    pub(super) starts: &'a mut [usize],
    pub(super) made: &'a mut [Option<B::Undo>],
    pub(super) watch: &'a mut Watch,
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
        let undo = self.made.get_mut(place)?.take()?;
        self.board.undo(*self.path.as_slice().get(place)?, undo);
        self.starts.get(place).copied()
    }

    /// The same, for the last place that has listed its moves. Now and then it checks that they come as before.
    #[inline(always)]
    fn take_back_last(&mut self, place: usize) -> Option<usize> {
        let start = self.take_back(place)?;
        if self.watch.is_due() {
            self.watch.look::<B, S>(self.board, self.waiting, start..self.waiting.len(), place);
        }
        Some(start)
    }

    /// Undoes the moves at `places`, which are the last that stand, and makes them again. It calls `undone` after each
    /// `undo`, with the place and where its moves are listed.
    #[inline(always)]
    fn replay(
        &mut self,
        places: Range<usize>,
        mut undone: impl FnMut(&mut Self, usize, Range<usize>),
    ) {
        let mut end = self.waiting.len();
        for place in places.clone().rev() {
            let Some(start) = self.take_back(place) else { return };
            undone(self, place, start..core::mem::replace(&mut end, start));
        }
        let undone =
            self.made.iter_mut().zip(self.path.as_slice()).take(places.end).skip(places.start);
        undone.for_each(|(made, &chosen)| *made = Some(self.board.make(chosen)));
    }

    /// Checks that the moves at `places`, which are the last that stand, are listed as before once they are undone.
    fn check(&mut self, places: Range<usize>) {
        if drift::IS_ON {
            self.replay(places, |tree, place, listed| {
                tree.watch.look::<B, S>(tree.board, tree.waiting, listed, place)
            });
        }
    }

    /// The same, for every move that stands.
    pub(super) fn check_way(&mut self) {
        self.check(0..self.made.iter().take_while(|made| made.is_some()).count());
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
        // The first walk marks the indices. Until then they are zeros, of which a small chip keeps no copies on its stack.
        if self.path.len() == 0 {
            forget_longest(self.indices);
        }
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
        if place >= self.indices.len() || place >= self.made.len() || place >= self.starts.len() {
            return false;
        }
        let (start, mut index) = if is_filled {
            let Some(start) = self.take_back_last(place) else { return false };
            (start, self.indices[place] + 1)
        } else {
            self.starts[place] = self.list();
            (self.starts[place], 0)
        };
        while let Some(&chosen) = self.waiting.as_slice().get(start + index) {
            self.set(place, chosen);
            let mut answer = guard(self.board, self.prefix(place + 1).1);
            if answer == Branch::Enter(()) {
                // It is noted before the test, so that a `reset` undoes it if that panics.
                self.made[place] = Some(self.board.make(chosen));
                answer = test(self.board, self.prefix(place + 1).1, index);
                if answer == Branch::Enter(()) {
                    self.indices[place] = index;
                    return true;
                }
                self.take_back_last(place);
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
    fn retrace(&mut self, depth: usize, mut f: impl FnMut(&B, &[B::Move])) {
        let mut show = |tree: &mut Self, len| f(tree.board, tree.prefix(len).1);
        if depth > 0 {
            show(self, depth);
        }
        self.replay(1..depth, |tree, place, _| show(tree, place));
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn siblings(&self, _: usize, _: bool) -> Option<crate::order::part::Siblings> {
        crate::order::part::Siblings::NONE
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.indices.get(place).copied().unwrap_or(0)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let mut earlier = 0..indices[place];
        let guard =
            |_: &B, _: &[B::Move]| earlier.next().map_or(Branch::Enter(()), |_| Branch::Skip);
        let is_found = self.scan_guarded(place, false, guard, crate::search::any_prefix);
        self.check(place..place + usize::from(is_found));
        is_found
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = places.min(self.indices.len()).min(self.made.len());
        shorten(&mut self.indices, places);
        let places = places.min(self.starts.len());
        shorten(&mut self.starts, places);
        shorten(&mut self.made, places);
        places
    }
}
