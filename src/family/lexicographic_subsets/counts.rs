//! The counts of subsets in dictionary order.

use super::LexicographicSubsetOrder;
use super::sums::Sum;
use crate::count::Count;
use crate::order::{Node, State, StateMut, pick_by_bisection};
use crate::pool::View;

/// A prefix. Its first branch is the prefix itself, if that is an item, and each other is a next index.
pub(crate) struct SubsetPrefix<C> {
    order: LexicographicSubsetOrder,
    pub(super) depth: usize,
    /// The least next index.
    floor: usize,
    has_ended: bool,
    /// The ways to complete the prefix.
    rests: Sum<C>,
}

impl<C: Count> SubsetPrefix<C> {
    pub(super) fn new(order: LexicographicSubsetOrder, state: State<'_, impl View>) -> Self {
        let rests = Sum::new(state.n(), order.least, state.width());
        Self { order, depth: 0, floor: 0, has_ended: false, rests }
    }
}

impl<C: Count> Node<C> for SubsetPrefix<C> {
    fn last_branch(&self, state: State<'_, impl View>) -> Option<usize> {
        let is_open = !self.has_ended && self.depth < state.width() && self.floor < state.n();
        is_open.then(|| self.order.ceiling(state, self.depth) - self.floor + 1)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        if self.depth == self.order.len { 0 } else { state.get(self.depth) - self.floor + 1 }
    }

    fn under(&mut self, state: State<'_, impl View>, branch: usize) -> C {
        self.between(state, branch, branch)
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        if branch > 0 {
            state.indices[self.depth] = self.floor + branch - 1;
        }
    }

    fn descend(&mut self, _: State<'_, impl View>, branch: usize) {
        self.has_ended = branch == 0;
        self.depth += usize::from(branch > 0);
        self.floor += branch;
        if branch > 0 {
            self.rests = self.rests.without(branch - 1).with_first();
        }
    }

    fn between(&mut self, _: State<'_, impl View>, first: usize, last: usize) -> C {
        let itself = C::of(usize::from(first == 0 && self.depth >= self.order.least));
        let passed = first.saturating_sub(1);
        if last == 0 {
            itself
        } else {
            itself.plus(&self.rests.without(passed).with_some(last - passed))
        }
    }

    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        // Near branches are the likeliest and the cheapest to count, so they are passed in runs that double.
        let last = self.last_branch(state).unwrap_or(from);
        let mut run = from..=from;
        while *run.end() < last && rank.take(&self.between(state, *run.start(), *run.end())) {
            let start = run.end() + 1;
            run = start..=last.min(run.end().saturating_mul(2).max(start));
        }
        pick_by_bisection(self, state, run, rank)
    }
}
