//! The part of its order that a range or shard keeps to.

use crate::count::Rank;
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

    pub(crate) fn contains(&self, rank: &Rank) -> bool {
        self.first <= *rank && *rank <= self.last
    }
}

/// The bounds of a generator `G`, and how far its item is from them.
pub(crate) struct Window<G> {
    pub(crate) bounds: Bounds,
    /// How many items of the window come before and after the present one, so that a step needs no
    /// rank. They saturate, since no walk lives to take 2^64 steps.
    before: u64,
    after: u64,
    /// Jumps to the item that a walk in a direction begins with. Behind a pointer, the code for
    /// jumping is linked only into a program that makes a window.
    pub(crate) jump_in: fn(&mut G, Dir),
}

impl<F: Family, P: Source, S: Storage> Window<Generator<F, P, S>> {
    pub(crate) fn new(bounds: Bounds) -> Self {
        Self { bounds, before: 0, after: 0, jump_in: Generator::jump_into_window }
    }
}

impl<G> Window<G> {
    /// The same window, for another generator.
    pub(crate) fn copy_for<H>(&self, jump_in: fn(&mut H, Dir)) -> Window<H> {
        Window { bounds: self.bounds.clone(), before: self.before, after: self.after, jump_in }
    }

    /// Records that the present item has `rank`, which lies within the bounds.
    pub(crate) fn place(&mut self, rank: &Rank) {
        self.before = rank.steps_from(&self.bounds.first);
        self.after = self.bounds.last.steps_from(rank);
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
