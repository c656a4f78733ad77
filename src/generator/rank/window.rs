//! The part of its order that a range or shard keeps to.

use crate::count::Rank;
use crate::error::Error;
use crate::generator::{Family, Generator};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// The first and last of some consecutive ranks.
#[derive(Clone)]
pub(crate) struct Bounds {
    pub(crate) first: Rank,
    pub(crate) last: Rank,
}

impl Bounds {
    /// How many ranks there are, if a [`Rank`] can say.
    pub(crate) fn len(&self) -> Option<Rank> {
        self.last.minus(&self.first)?.plus(&Rank::ONE)
    }
}

/// The bounds of a generator `G`, and how far its item is from them.
pub(crate) struct Window<G> {
    pub(crate) bounds: Bounds,
    /// Whether it runs on to the end of an order that has ranks beyond `u128`. Its bounds then end at `u128::MAX`,
    /// as the [`small_ends`](Generator::small_ends) of the whole order do.
    pub(crate) is_open: bool,
    /// How many items of the window come before and after the present one, so that a step needs no
    /// rank. They saturate, since no walk lives to take 2^64 steps.
    before: u64,
    after: u64,
    /// Jumps to the item that a walk in a direction begins with. Behind a pointer, the code for
    /// jumping is linked only into a program that makes a window.
    pub(crate) jump_in: fn(&mut G, Dir),
    /// The same, with an error where that would panic.
    pub(crate) try_jump_in: fn(&mut G, Dir) -> Result<(), Error>,
    /// Counts the items of an open window.
    pub(crate) count_open: fn(&G) -> Result<Option<u128>, Error>,
}

impl<F: Family, P: Source, S: Storage> Window<Generator<F, P, S>> {
    pub(crate) fn new(bounds: Bounds) -> Self {
        Self {
            bounds,
            is_open: false,
            before: 0,
            after: 0,
            jump_in: Generator::jump_into_window,
            try_jump_in: Generator::try_jump_into_window,
            count_open: Generator::count_open,
        }
    }

    /// A copy of the window of a generator with another type of pool.
    pub(crate) fn like<G>(window: &Window<G>) -> Self {
        let Window { is_open, before, after, .. } = *window;
        Self { is_open, before, after, ..Self::new(window.bounds.clone()) }
    }
}

impl<G> Clone for Window<G> {
    fn clone(&self) -> Self {
        Self { bounds: self.bounds.clone(), ..*self }
    }
}

impl<G> Window<G> {
    pub(crate) fn contains(&self, rank: &Rank) -> bool {
        self.bounds.first <= *rank && (self.is_open || *rank <= self.bounds.last)
    }

    /// Records that the present item has `rank`, which lies within the bounds.
    pub(crate) fn place(&mut self, rank: &Rank) {
        self.before = rank.steps_from(&self.bounds.first);
        self.after = if self.is_open { u64::MAX } else { self.bounds.last.steps_from(rank) };
    }

    /// Records that so many items of an open window come before the present one, or `None` beyond `u128`.
    pub(crate) fn place_after(&mut self, before: Option<u128>) {
        self.before = before.and_then(|before| before.try_into().ok()).unwrap_or(u64::MAX);
        self.after = u64::MAX;
    }

    /// How many steps in `dir` stay within the window.
    #[inline(always)]
    pub(crate) fn steps_left(&self, dir: Dir) -> u64 {
        dir.pick(self.after, self.before)
    }

    /// Records so many steps in `dir`, which stay within the window.
    #[inline(always)]
    pub(crate) fn count_steps(&mut self, steps: u64, dir: Dir) {
        let (ahead, behind) = match dir {
            Dir::Forward => (&mut self.after, &mut self.before),
            Dir::Backward => (&mut self.before, &mut self.after),
        };
        *ahead -= steps;
        *behind = behind.saturating_add(steps);
    }
}
