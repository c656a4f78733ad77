//! What a caller's board provides, and the list that it writes its moves to.

use core::ops::{Deref, DerefMut};

use crate::sealed::Sealed;
use crate::storage::{List, Storage};

/// A position that a search changes by a move, and changes back. `backtrack` has an example.
pub trait Board {
    /// One move. The items are sequences of these.
    type Move: Copy + PartialEq;

    /// What it takes to undo a move, beside the move itself. Often that is `()`.
    type Undo;

    /// Lists the moves from this position, in the order in which to try them. `moves` is empty at the call.
    ///
    /// The moves must depend on the position alone, and not on the best so far or on a table. The board may use its own
    /// fields as working space. If `undo` leaves the moves in another order, every item still comes once, but a checkpoint
    /// or a seek gives [`Error::MovesReordered`](crate::Error::MovesReordered). To notice that, a walk lists some positions twice.
    fn moves(&mut self, moves: &mut impl Moves<Self::Move>);

    /// Makes one of the moves that were listed.
    fn make(&mut self, chosen: Self::Move) -> Self::Undo;

    /// Takes back the last move that was made and still stands. `undo` is what `make` returned for it.
    fn undo(&mut self, chosen: Self::Move, undo: Self::Undo);

    /// Whether the moves that led here are an item.
    fn is_goal(&self) -> bool;
}

/// The moves of one position, as [`Board::moves`] lists them. It derefs to a slice, so they can be sorted.
///
/// The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait")]
pub trait Moves<M>: Sealed + Extend<M> + DerefMut<Target = [M]> {
    /// Adds a move at the end.
    ///
    /// # Panics
    ///
    /// In `Fixed::<N>`, if this position and those on the way to it have listed `N` moves already.
    fn push(&mut self, listed: M);
}

/// The moves of every position on the way, of which those from `start` on are the present one's.
///
/// A check that lists them `AGAIN` gets its own copy of `Board::moves`. The walk's copy then has one caller, and is inlined.
pub(super) struct Waiting<'a, M: Copy, S: Storage, const AGAIN: bool = false> {
    pub(super) all: &'a mut S::List<M>,
    pub(super) start: usize,
}

#[cold]
fn too_many(limit: usize) -> ! {
    panic!(
        "the positions on the way list {} or more moves, but the storage's limit is {limit}; \
         the `N` of `Fixed::<N>` must hold the moves of a position and of all those before it, added up",
        limit + 1
    )
}

impl<M: Copy, S: Storage, const AGAIN: bool> Sealed for Waiting<'_, M, S, AGAIN> {}

impl<M: Copy, S: Storage, const AGAIN: bool> Moves<M> for Waiting<'_, M, S, AGAIN> {
    #[inline(always)]
    fn push(&mut self, listed: M) {
        if !self.all.push(listed) {
            too_many(S::MAX_LEN);
        }
    }
}

impl<M: Copy, S: Storage, const AGAIN: bool> Extend<M> for Waiting<'_, M, S, AGAIN> {
    #[inline(always)]
    fn extend<I: IntoIterator<Item = M>>(&mut self, moves: I) {
        for listed in moves {
            self.push(listed);
        }
    }
}

impl<M: Copy, S: Storage, const AGAIN: bool> Deref for Waiting<'_, M, S, AGAIN> {
    type Target = [M];

    #[inline(always)]
    fn deref(&self) -> &[M] {
        self.all.as_slice().get(self.start..).unwrap_or_default()
    }
}

impl<M: Copy, S: Storage, const AGAIN: bool> DerefMut for Waiting<'_, M, S, AGAIN> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [M] {
        self.all.as_mut_slice().get_mut(self.start..).unwrap_or_default()
    }
}
