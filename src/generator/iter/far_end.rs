//! The far end of an iterator that is walked from both ends.
//!
//! The ends meet when they stand on the same item, so a short move from either needs no count.

use crate::count::size_hint;
use crate::error::or_panic;
use crate::generator::buffers::IndexBuffers;
use crate::generator::{Buffers, Family, Generator};
use crate::order::{Dir, Scratch, StateMut};
use crate::owned_item::OwnedItem;
use crate::pool::{Elements, Source, View};
use crate::storage::{Buffer, ItemBuffer, Storage};

/// The far end of the items of a generator. The methods take that generator as `front`.
#[derive(Clone)]
pub(crate) struct FarEnd<F: Family, S: Storage> {
    /// They hold the last item that is still to come, unless the ends `have_met`. Every iterator has
    /// space for a far end on the stack, so this keeps no elements.
    buffers: IndexBuffers<F, S>,
    /// How many items this end has passed.
    taken: u128,
    /// How many it may pass, or 0 once the ends have met. This stops it at the start of a range whose front has not moved.
    most: u128,
}

impl<F: Family, S: Storage> FarEnd<F, S> {
    /// Stands on the last item.
    pub(crate) fn new(front: &Generator<F, impl Source, S>) -> Self {
        let buffers = or_panic(front.buffers.copy_indices());
        let mut last = or_panic(front.fork());
        last.seek_end();
        last.prev();
        let most = front.window.as_ref().and_then(|_| front.total()).unwrap_or(u128::MAX);
        let mut back = Self { buffers, taken: 0, most };
        back.meet_if(!front.has_next());
        back.swap(&mut last.buffers);
        back
    }

    fn have_met(&self) -> bool {
        self.taken >= self.most
    }

    fn meet_if(&mut self, is_end: bool) {
        if is_end {
            self.most = 0;
        }
    }

    /// Makes the front a generator of just the items between the ends.
    #[cfg(feature = "rayon")]
    pub(crate) fn confine(self, front: &mut Generator<F, impl Source, S>) {
        let has_items = !self.have_met() && front.advance(Dir::Forward);
        let bounds = || {
            let last =
                or_panic(front.ends())?.last.minus(&crate::count::Rank::Small(self.taken))?;
            Some(crate::generator::Bounds { first: or_panic(front.locate())?, last })
        };
        front.confine(has_items.then(bounds).flatten());
    }

    /// How many items lie between the ends, or `None` beyond `u128`.
    pub(crate) fn left(&self, front: &Generator<F, impl Source, S>) -> Option<u128> {
        if self.have_met() { Some(0) } else { Some(front.remaining()? - self.taken) }
    }

    pub(crate) fn size_hint(&self, front: &Generator<F, impl Source, S>) -> (usize, Option<usize>) {
        if self.have_met() || front.counts_quickly() {
            size_hint(self.left(front))
        } else {
            (1, None)
        }
    }

    fn indices(&self, width: usize) -> &[usize] {
        let all = self.buffers.indices.values(width);
        all.and_then(|all| all.get(self.buffers.order.span(width))).unwrap_or_default()
    }

    /// Whether both ends stand on the same item.
    fn touches(&self, front: &Generator<F, impl Source, S>) -> bool {
        front.phase.is_on_item() && front.indices() == self.indices(front.width())
    }

    /// Ends the iterator, unless more than `n` items are left.
    fn require(&mut self, front: &Generator<F, impl Source, S>, n: usize) {
        self.meet_if(self.left(front).is_some_and(|left| left <= n as u128));
    }

    /// Moves the front over `n` items, and returns whether it then stands on another.
    #[inline(never)]
    pub(crate) fn move_front(
        &mut self,
        front: &mut Generator<F, impl Source, S>,
        mut n: usize,
    ) -> bool {
        if !front.prefers_steps(n) {
            self.require(front, n);
            if !self.have_met() {
                front.nth(core::mem::take(&mut n) - 1);
            }
        }
        (0..=n).all(|_| self.step_front(front))
    }

    /// Moves the front onto the next item, if there is one. It links no code for counts or jumps.
    #[inline(never)]
    pub(crate) fn step_front(&mut self, front: &mut Generator<F, impl Source, S>) -> bool {
        let moved = !self.have_met() && front.advance(Dir::Forward);
        self.meet_if(!moved || self.touches(front));
        moved
    }

    /// Passes over `n` items from the back, and gives a copy of the next.
    pub(crate) fn take<P: Source>(
        &mut self,
        front: &Generator<F, P, S>,
        n: usize,
    ) -> Option<OwnedItem<P::Element, S>> {
        if front.prefers_steps(n) {
            (0..n).all(|_| self.step(front));
        } else {
            self.require(front, n);
            self.jump(front, n);
        }
        let element = |(place, &index)| front.pool.view().elements(place).element(index);
        let elements = self.indices(front.width()).iter().enumerate().map_while(element);
        let item =
            if self.have_met() { None } else { ItemBuffer::collect(elements).map(OwnedItem::new) };
        self.step(front);
        item
    }

    /// Passes over one item, and returns whether another is left.
    fn step(&mut self, front: &Generator<F, impl Source, S>) -> bool {
        if !self.have_met() {
            let IndexBuffers { order, indices, scratch } = &mut self.buffers;
            let indices = indices.values_mut(front.width()).unwrap_or_default();
            let scratch = Scratch::flat_mut(scratch.values_mut(front.width()).unwrap_or_default());
            let mut state = StateMut { indices, scratch, items: &mut [], pool: front.pool.view() };
            let moved = order.step(&mut state, Dir::Backward);
            self.taken += 1;
            self.meet_if(!moved || self.touches(front));
        }
        !self.have_met()
    }

    fn swap(&mut self, buffers: &mut Buffers<F, impl Copy, S>) {
        let IndexBuffers { order, indices, scratch } = &mut self.buffers;
        core::mem::swap(order, &mut buffers.order);
        core::mem::swap(indices, &mut buffers.indices);
        core::mem::swap(scratch, &mut buffers.scratch);
    }

    /// Passes over `n` items, of which there are more unless the ends have met.
    fn jump(&mut self, front: &Generator<F, impl Source, S>, n: usize) {
        if !self.have_met() {
            let mut cursor = or_panic(front.fork());
            cursor.window = None;
            cursor.is_unconfined = true;
            self.swap(&mut cursor.buffers);
            cursor.finish_jump();
            cursor.go_back(n);
            self.swap(&mut cursor.buffers);
            self.taken += n as u128;
        }
    }
}
