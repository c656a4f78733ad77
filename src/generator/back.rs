//! The far end of an iterator that is walked from both ends.
//!
//! The ends meet when they stand on the same item, so a short move from either needs no count.

use super::{Buffers, Family, Generator, Phase};
use crate::count::size_hint;
use crate::error::or_panic;
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// A second cursor over the items of a generator, which is its `front`.
#[derive(Clone)]
pub(super) struct Back<F: Family, T: Copy, S: Storage> {
    /// They stand on the last item that is still to come, unless the ends `have_met`.
    buffers: Buffers<F, T, S>,
    have_met: bool,
    /// How many items this end has passed.
    taken: u128,
    /// How many it may pass. This stops it at the start of a range whose front has not moved.
    most: u128,
}

impl<F: Family, T: Copy, S: Storage> Back<F, T, S> {
    pub(super) fn new(front: &Generator<F, impl Source<Element = T>, S>) -> Self {
        let mut last = or_panic(front.fork());
        last.seek_end();
        last.prev();
        let most = front.window.as_ref().and_then(|_| front.total()).unwrap_or(u128::MAX);
        Self { buffers: last.buffers, have_met: !front.has_next(), taken: 0, most }
    }

    /// How many items lie between the ends, or `None` beyond `u128`.
    pub(super) fn left(&self, front: &Generator<F, impl Source<Element = T>, S>) -> Option<u128> {
        if self.have_met { Some(0) } else { Some(front.remaining()? - self.taken) }
    }

    pub(super) fn size_hint(
        &self,
        front: &Generator<F, impl Source<Element = T>, S>,
    ) -> (usize, Option<usize>) {
        if self.have_met || front.counts_quickly() {
            size_hint(self.left(front))
        } else {
            (1, None)
        }
    }

    /// Whether both ends stand on the same item.
    fn touches(&self, front: &Generator<F, impl Source<Element = T>, S>) -> bool {
        let all = self.buffers.state(front.width(), front.pool.view()).indices;
        let indices = all.get(self.buffers.order.span(all.len())).unwrap_or_default();
        front.phase.is_on_item() && front.indices() == indices
    }

    /// Ends the iterator, unless more than `n` items are left.
    fn require(&mut self, front: &Generator<F, impl Source<Element = T>, S>, n: usize) {
        self.have_met = self.left(front).is_some_and(|left| left <= n as u128);
    }

    /// Moves the front over `n` items, and returns whether it then stands on another.
    #[inline(never)]
    pub(super) fn move_front(
        &mut self,
        front: &mut Generator<F, impl Source<Element = T>, S>,
        mut n: usize,
    ) -> bool {
        if !front.is_hop(n) {
            self.require(front, n);
            if !self.have_met {
                front.nth(core::mem::take(&mut n) - 1);
            }
        }
        (0..=n).all(|_| self.step_front(front))
    }

    /// Moves the front onto the next item, if there is one. It links no code for counts or jumps.
    #[inline(never)]
    pub(super) fn step_front(
        &mut self,
        front: &mut Generator<F, impl Source<Element = T>, S>,
    ) -> bool {
        let moved = !self.have_met && front.advance(Dir::Forward);
        self.have_met = !moved || self.touches(front);
        moved
    }

    /// Passes over `n` items from the back, and gives what `copy` makes of the next.
    pub(super) fn take<R>(
        &mut self,
        front: &Generator<F, impl Source<Element = T>, S>,
        n: usize,
        copy: impl FnOnce(&[T]) -> R,
    ) -> Option<R> {
        if front.is_hop(n) {
            (0..n).all(|_| self.step(front));
        } else {
            self.require(front, n);
            self.jump(front, n);
        }
        let item = self.buffers.item(front.width()).unwrap_or_default();
        let item = (!self.have_met).then(|| copy(item));
        self.step(front);
        item
    }

    /// Passes over one item, and returns whether another is left.
    fn step(&mut self, front: &Generator<F, impl Source<Element = T>, S>) -> bool {
        if !self.have_met {
            let (order, state) = self.buffers.walking(front.width(), front.pool.view());
            let moved = state.is_some_and(|mut state| order.step(&mut state, Dir::Backward));
            self.taken += 1;
            self.have_met = !moved || self.taken == self.most || self.touches(front);
        }
        !self.have_met
    }

    /// Passes over `n` items, of which there are more unless the ends have met.
    fn jump(&mut self, front: &Generator<F, impl Source<Element = T>, S>, n: usize) {
        if !self.have_met {
            let buffers = or_panic(self.buffers.try_clone());
            let width = front.width();
            let pool = &front.pool;
            let mut cursor = Generator {
                window: None,
                is_whole: true,
                width,
                pool,
                phase: Phase::Landed,
                buffers,
            };
            cursor.go_back(n);
            self.buffers = cursor.buffers;
            self.taken += n as u128;
        }
    }
}
