//! The counts of subsets in dictionary order.

use core::ops::RangeInclusive;

use super::LexicographicSubsetOrder;
use crate::count::{Count, binomial};
use crate::order::{Node, State, StateMut, pick_by_bisection};
use crate::pool::View;

/// How many subsets of `n` elements have one of `sizes`.
fn subsets<C: Count>(n: usize, sizes: RangeInclusive<usize>) -> C {
    let (least, greatest) = sizes.into_inner();
    if least <= 1 && greatest >= n {
        let all = C::product_of(core::iter::repeat_n(2, n));
        // Just below an overflow, the sum of the terms is still exact.
        if !all.overflowed() {
            return all.minus(&C::of(least));
        }
    }
    let mut previous: Option<C> = None;
    C::sum_of((least..=greatest.min(n)).map(|size| {
        let count = match previous.take() {
            Some(count) => count.scaled((n - size + 1) as u128, size as u128),
            None => binomial(n, size),
        };
        previous.insert(count).clone()
    }))
}

/// A prefix. Its first branch is the prefix itself, if that is an item, and each other is a next index.
pub(crate) struct SubsetPrefix {
    order: LexicographicSubsetOrder,
    pub(super) depth: usize,
    /// The least next index.
    floor: usize,
    has_ended: bool,
}

impl SubsetPrefix {
    pub(super) fn new(order: LexicographicSubsetOrder) -> Self {
        Self { order, depth: 0, floor: 0, has_ended: false }
    }

    /// The items whose next index is one of the first `values` of the last `n`.
    fn starting<C: Count>(&self, state: State<'_, impl View>, n: usize, values: usize) -> C {
        let least = self.order.least.saturating_sub(self.depth).max(1);
        let greatest = state.width() - self.depth;
        if values == 1 {
            return subsets(n - 1, least - 1..=greatest - 1);
        }
        let all: C = subsets(n, least..=greatest);
        if !all.overflowed() {
            return all.minus(&subsets(n - values, least..=greatest));
        }
        // The same as a sum of positive terms, by how many of those values an item takes.
        let fewest = least.saturating_sub(n - values).max(1);
        C::sum_of((fewest..=values.min(greatest)).map(|taken| {
            binomial::<C>(values, taken)
                .times(&subsets(n - values, least.saturating_sub(taken)..=greatest - taken))
        }))
    }
}

impl<C: Count> Node<C> for SubsetPrefix {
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
    }

    fn between(&mut self, state: State<'_, impl View>, first: usize, last: usize) -> C {
        let itself = C::of(usize::from(first == 0 && self.depth >= self.order.least));
        let passed = first.saturating_sub(1);
        if last == 0 {
            itself
        } else {
            itself.plus(&self.starting(state, state.n() - self.floor - passed, last - passed))
        }
    }

    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        // The next index is the least by far the most often, so the prefix itself is dealt with first.
        if from == 0 && !rank.take(&self.under(state, 0)) {
            return 0;
        }
        pick_by_bisection(self, state, from.max(1), rank)
    }
}
