//! The [`Node`] of the orders that choose how many to take of each class of equal elements.

use core::ops::RangeInclusive;

use super::classes::{self, class, put, slot};
use super::{Node, State, StateMut};
use crate::count::{Count, Symmetric};
use crate::pool::View;

/// How many counts a [`Selection`] of up to `k` from `n` keeps.
pub(crate) fn table_len(n: usize, k: usize) -> usize {
    k.min(n / 2) + 1
}

/// The first choice is the item's length, the shorter first. Then each class has a choice, of which the
/// first branch takes the most.
pub(crate) struct Selection<'t, C> {
    /// The lengths to choose from, until one is chosen.
    lengths: Option<RangeInclusive<usize>>,
    /// Which of them the present item has.
    present: usize,
    /// How many elements are still to take, and how many have been.
    wanted: usize,
    pub(crate) taken: usize,
    /// The first slot of the next class.
    start: usize,
    /// The ways to take each number from the slots from `counted_from` on.
    ways: Symmetric<'t, C>,
    counted_from: Option<usize>,
}

impl<'t, C: Count> Selection<'t, C> {
    pub(crate) fn new(lengths: RangeInclusive<usize>, len: usize, table: &'t mut [C]) -> Self {
        let wanted = *lengths.end();
        let present = len.saturating_sub(*lengths.start());
        Self {
            lengths: Some(lengths),
            present,
            wanted,
            taken: 0,
            start: 0,
            ways: Symmetric::one(table),
            counted_from: None,
        }
    }

    /// The ways to take `len` from the slots from `from` on, which never go back.
    fn ways(&mut self, state: State<'_, impl View>, from: usize, len: usize) -> C {
        let slots = state.width() - from;
        let Some(left_out) = slots.checked_sub(len) else { return C::of(0) };
        let power = len.min(left_out);
        if let Some(counted) = self.counted_from.filter(|_| self.ways.keeps(power)) {
            let passed = classes::from_slot(state, counted).take_while(|class| class.start < from);
            passed.for_each(|class| self.ways.divide(class.len()));
            self.counted_from = Some(from);
        } else {
            self.ways.reset(self.wanted.min(slots / 2));
            let is_complete = classes::from_slot(state, from).all(|class| {
                self.ways.multiply(class.len() as u128 + 1, 1);
                self.ways.keeps(power)
            });
            self.counted_from = is_complete.then_some(from);
        }
        self.counted_from
            .and_then(|_| self.ways.get(power as u128))
            .or(C::OVERFLOW)
            .unwrap_or_default()
    }

    /// The most that can be taken of the next class.
    fn most(&self, state: State<'_, impl View>) -> usize {
        class(state, self.start).len().min(self.wanted)
    }
}

impl<C: Count> Node<C> for Selection<'_, C> {
    fn last_branch(&self, state: State<'_, impl View>) -> Option<usize> {
        match &self.lengths {
            Some(lengths) => Some(lengths.end() - lengths.start()),
            None => (self.wanted > 0).then(|| self.most(state)),
        }
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        if self.lengths.is_some() {
            return self.present;
        }
        let most = self.most(state);
        most - (0..most)
            .take_while(|copy| slot(state, self.taken + copy) == self.start + copy)
            .count()
    }

    fn under(&mut self, state: State<'_, impl View>, branch: usize) -> C {
        match &self.lengths {
            Some(lengths) => self.ways(state, 0, lengths.start() + branch),
            None => self.ways(
                state,
                class(state, self.start).end,
                self.wanted - (self.most(state) - branch),
            ),
        }
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        if self.lengths.is_none() {
            (0..self.most(state.as_ref()) - branch)
                .for_each(|copy| put(state, self.taken + copy, self.start + copy));
        }
    }

    fn descend(&mut self, state: State<'_, impl View>, branch: usize) {
        if let Some(lengths) = self.lengths.take() {
            self.wanted = lengths.start() + branch;
            return;
        }
        let count = self.most(state) - branch;
        self.wanted -= count;
        self.taken += count;
        self.start = class(state, self.start).end;
    }
}
