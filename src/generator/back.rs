//! The far end of an iterator that is walked from both ends.
//!
//! The ends meet when they stand on the same item, so a short move from either needs no count.

use super::{Buffers, Family, Generator};
use crate::count::size_hint;
use crate::error::or_panic;
use crate::order::{Dir, Scratch, StateMut};
use crate::owned_item::OwnedItem;
use crate::pool::{Elements, Source, View};
use crate::storage::{Buffer, ItemBuffer, Storage};

/// A second cursor over the items of a generator, which is its `front`. It keeps no elements, since every
/// iterator has space for it on the stack.
#[derive(Clone)]
pub(super) struct Back<F: Family, S: Storage> {
    /// It stands on the last item that is still to come, unless the ends `have_met`.
    order: F,
    indices: S::WordBuffer<usize>,
    scratch: S::WordBuffer<F::ScratchWords>,
    have_met: bool,
    /// How many items this end has passed.
    taken: u128,
    /// How many it may pass. This stops it at the start of a range whose front has not moved.
    most: u128,
}

impl<F: Family, S: Storage> Back<F, S> {
    pub(super) fn new(front: &Generator<F, impl Source, S>) -> Self {
        let mut last = or_panic(front.fork());
        last.seek_end();
        last.prev();
        let most = front.window.as_ref().and_then(|_| front.total()).unwrap_or(u128::MAX);
        let Buffers { order, indices, scratch, .. } = last.buffers;
        Self { order, indices, scratch, have_met: !front.has_next(), taken: 0, most }
    }

    /// How many items lie between the ends, or `None` beyond `u128`.
    pub(super) fn left(&self, front: &Generator<F, impl Source, S>) -> Option<u128> {
        if self.have_met { Some(0) } else { Some(front.remaining()? - self.taken) }
    }

    pub(super) fn size_hint(&self, front: &Generator<F, impl Source, S>) -> (usize, Option<usize>) {
        if self.have_met || front.counts_quickly() {
            size_hint(self.left(front))
        } else {
            (1, None)
        }
    }

    /// Whether both ends stand on the same item.
    fn touches(&self, front: &Generator<F, impl Source, S>) -> bool {
        front.phase.is_on_item() && front.indices() == self.indices(front.width())
    }

    fn indices(&self, width: usize) -> &[usize] {
        self.indices
            .values(width)
            .and_then(|all| all.get(self.order.span(width)))
            .unwrap_or_default()
    }

    /// Ends the iterator, unless more than `n` items are left.
    fn require(&mut self, front: &Generator<F, impl Source, S>, n: usize) {
        self.have_met = self.left(front).is_some_and(|left| left <= n as u128);
    }

    /// Moves the front over `n` items, and returns whether it then stands on another.
    #[inline(never)]
    pub(super) fn move_front(
        &mut self,
        front: &mut Generator<F, impl Source, S>,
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
    pub(super) fn step_front(&mut self, front: &mut Generator<F, impl Source, S>) -> bool {
        let moved = !self.have_met && front.advance(Dir::Forward);
        self.have_met = !moved || self.touches(front);
        moved
    }

    /// Passes over `n` items from the back, and gives a copy of the next.
    pub(super) fn take<P: Source>(
        &mut self,
        front: &Generator<F, P, S>,
        n: usize,
    ) -> Option<OwnedItem<P::Element, S>> {
        if front.is_hop(n) {
            (0..n).all(|_| self.step(front));
        } else {
            self.require(front, n);
            self.jump(front, n);
        }
        let element = |(place, &index)| front.pool.view().elements(place).element(index);
        let elements = self.indices(front.width()).iter().enumerate().map_while(element);
        let item =
            if self.have_met { None } else { ItemBuffer::collect(elements).map(OwnedItem::new) };
        self.step(front);
        item
    }

    /// Passes over one item, and returns whether another is left.
    fn step(&mut self, front: &Generator<F, impl Source, S>) -> bool {
        if !self.have_met {
            let indices = self.indices.values_mut(front.width()).unwrap_or_default();
            let scratch =
                Scratch::flat_mut(self.scratch.values_mut(front.width()).unwrap_or_default());
            let mut state = StateMut { indices, scratch, items: &mut [], pool: front.pool.view() };
            let moved = self.order.step(&mut state, Dir::Backward);
            self.taken += 1;
            self.have_met = !moved || self.taken == self.most || self.touches(front);
        }
        !self.have_met
    }

    fn swap(&mut self, buffers: &mut Buffers<F, impl Copy, S>) {
        core::mem::swap(&mut self.order, &mut buffers.order);
        core::mem::swap(&mut self.indices, &mut buffers.indices);
        core::mem::swap(&mut self.scratch, &mut buffers.scratch);
    }

    /// Passes over `n` items, of which there are more unless the ends have met.
    fn jump(&mut self, front: &Generator<F, impl Source, S>, n: usize) {
        if !self.have_met {
            let mut cursor = or_panic(front.fork());
            cursor.window = None;
            cursor.is_whole = true;
            self.swap(&mut cursor.buffers);
            cursor.finish_jump();
            cursor.go_back(n);
            self.swap(&mut cursor.buffers);
            self.taken += n as u128;
        }
    }
}
