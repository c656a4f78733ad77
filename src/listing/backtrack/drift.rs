//! Noticing that a board lists the moves of a position differently after an `undo`.
//!
//! A walk does not mind, since it keeps each list. But a checkpoint or a seek finds a move by its number in a new list.

use core::ops::Range;

use super::board::{Board, Waiting};
use crate::storage::{List, Storage};
use crate::unranked::Drift;

/// The check costs flash, so a release build for bare metal has none.
pub(super) const IS_ON: bool = !cfg!(bare_metal) || cfg!(debug_assertions);

/// It looks after each of the first so many `undo`s, and then the gaps grow by one for each so many that have passed.
const FIRST_LOOKS: u32 = 64;

/// When to list a position's moves again, and what that has shown.
#[derive(Clone, Default)]
pub(super) struct Watch([Looks; IS_ON as usize]);

#[derive(Clone, Default)]
struct Looks {
    passed: u32,
    until_next: u32,
    drift: Option<Drift>,
}

impl Watch {
    #[inline(always)]
    pub(super) fn drift(&self) -> Option<&Drift> {
        self.0.first()?.drift.as_ref()
    }

    /// Counts an `undo`, and returns whether to look after it.
    #[inline(always)]
    pub(super) fn is_due(&mut self) -> bool {
        let Some(looks) = self.0.first_mut() else { return false };
        let is_due;
        (looks.until_next, is_due) = looks.until_next.overflowing_sub(1);
        is_due
    }

    /// Lists the moves of a position at `depth` again, and compares them with those that are `listed` among the waiting ones.
    #[cold]
    #[inline(never)]
    pub(super) fn look<B: Board, S: Storage>(
        &mut self,
        board: &mut B,
        all: &mut S::List<B::Move>,
        listed: Range<usize>,
        depth: usize,
    ) {
        let Some(looks) = self.0.first_mut() else { return };
        looks.until_next = looks.passed / FIRST_LOOKS;
        looks.passed = looks.passed.saturating_add(looks.until_next + 1);
        let start = all.len();
        if looks.drift.is_none() && listed.len() <= S::MAX_LEN - start.min(S::MAX_LEN) {
            board.moves(&mut Waiting::<_, S, true> { all, start });
            if all.as_slice().get(listed) != all.as_slice().get(start..) {
                looks.drift = Some(Drift::at(depth));
            }
            all.truncate(start);
        }
    }
}
