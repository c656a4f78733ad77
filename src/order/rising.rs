//! The [`Node`] of the orders that are weakly rising sequences in disguise.

use super::multiset::Multisets;
use super::{Dir, Node, State, StateMut};
use crate::count::Count;
use crate::pool::View;

/// How a sequence stands for an item.
#[derive(Clone, Copy)]
pub(crate) enum Layout {
    /// Its values are the indices, spread out by `gap` for each place.
    Spread { gap: usize },
    /// Its values are the running sums of the parts, each taken above `least`.
    Sums { least: usize },
    /// Its values say how far each index lies below its greatest, from the last place down. The indices
    /// rise as the order goes on or, if it `alternates`, every other one falls.
    Downward { alternates: bool },
}

/// A prefix of such a sequence.
pub(crate) struct Rising<C> {
    rest: Multisets<C>,
    layout: Layout,
    /// How many values have been chosen, and the last of them.
    depth: usize,
    floor: usize,
}

impl<C: Count> Rising<C> {
    #[inline]
    pub(crate) fn new(top: usize, len: usize, layout: Layout) -> Self {
        Self { rest: Multisets::new(top, len), layout, depth: 0, floor: 0 }
    }

    pub(crate) fn depth(&self) -> usize {
        self.depth
    }

    /// The way that the next value runs.
    #[inline]
    fn dir(&self) -> Dir {
        match self.layout {
            Layout::Downward { alternates } if !alternates || self.depth % 2 == 0 => Dir::Backward,
            _ => Dir::Forward,
        }
    }

    /// How far above the floor the value of a branch lies, or the other way round.
    #[inline]
    fn rise(&self, branch: usize) -> usize {
        self.dir().pick(branch, self.rest.top - branch)
    }
}

impl<C: Count> Node<C> for Rising<C> {
    #[inline]
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        (self.rest.len > 0).then_some(self.rest.top)
    }

    #[inline]
    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        let Multisets { top, len, .. } = self.rest;
        self.rise(match self.layout {
            Layout::Spread { gap } => state.get(self.depth) - self.depth * gap - self.floor,
            Layout::Sums { least } => state.get(self.depth) - least,
            Layout::Downward { .. } => top + (len - 1) - state.get(len - 1),
        })
    }

    #[inline]
    fn under(&mut self, _: State<'_, impl View>, branch: usize) -> C {
        self.rest.under(self.rise(branch)).clone()
    }

    #[inline]
    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        let Multisets { top, len, .. } = &self.rest;
        let rise = self.rise(branch);
        match self.layout {
            Layout::Spread { gap } => {
                state.indices[self.depth] = self.floor + rise + self.depth * gap
            }
            Layout::Sums { least } => state.indices[self.depth] = least + rise,
            Layout::Downward { .. } => state.indices[len - 1] = top - rise + (len - 1),
        }
    }

    #[inline]
    fn descend(&mut self, _: State<'_, impl View>, branch: usize) {
        let rise = self.rise(branch);
        self.rest.descend(rise);
        self.depth += 1;
        self.floor += rise;
    }

    #[inline]
    fn between(&mut self, _: State<'_, impl View>, first: usize, last: usize) -> C {
        let a = self.rise(first);
        let b = self.rise(last);
        self.rest.between(a.min(b), a.max(b))
    }

    #[inline]
    fn pick(&mut self, _: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        let rise = match self.dir() {
            Dir::Forward => self.rest.pick_rising(from, rank),
            Dir::Backward => self.rest.pick_falling(self.rise(from), rank),
        };
        self.rise(rise)
    }

    #[inline]
    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.rest.tail(0).clone()
    }
}
