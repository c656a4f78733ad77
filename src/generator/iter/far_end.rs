//! The far end of an iterator that is walked from both ends.
//!
//! The ends meet when they stand on the same item, so a short move from either needs no count.

mod buffers;

pub(crate) use buffers::Bare;
use buffers::Cursor;

use crate::count::size_hint;
use crate::error::or_panic;
use crate::generator::{Buffers, Family, Generator};
use crate::order::{Dir, Scratch, StateMut};
use crate::owned_item::OwnedItem;
use crate::pool::{Elements, Source, View};
use crate::storage::{Buffer, ItemBuffer, Storage};

/// A second cursor over the items of a generator, which is its `front`.
#[derive(Clone)]
pub(crate) struct Back<C> {
    /// It stands on the last item that is still to come, unless the ends `have_met`.
    cursor: C,
    have_met: bool,
    /// How many items this end has passed.
    taken: u128,
    /// How many it may pass. This stops it at the start of a range whose front has not moved.
    most: u128,
}

impl<C> Back<C> {
    /// Puts `cursor`, which is a copy of the front, on the last item.
    pub(crate) fn new<F: Family, S: Storage>(
        front: &Generator<F, impl Source, S>,
        cursor: C,
    ) -> Self
    where
        C: Cursor<F, S>,
    {
        let mut last = or_panic(front.fork());
        last.seek_end();
        last.prev();
        let most = front.window.as_ref().and_then(|_| front.total()).unwrap_or(u128::MAX);
        let mut back = Self { cursor, have_met: !front.has_next(), taken: 0, most };
        back.swap(&mut last.buffers);
        back
    }

    /// Makes the front a generator of just the items between the ends.
    #[cfg(feature = "rayon")]
    pub(crate) fn confine<F: Family, S: Storage>(self, front: &mut Generator<F, impl Source, S>)
    where
        C: Cursor<F, S>,
    {
        let has_items = !self.have_met && front.advance(Dir::Forward);
        let bounds = || {
            let last =
                or_panic(front.ends())?.last.minus(&crate::count::Rank::Small(self.taken))?;
            Some(crate::generator::Bounds { first: or_panic(front.locate())?, last })
        };
        front.confine(has_items.then(bounds).flatten());
    }

    /// How many items lie between the ends, or `None` beyond `u128`.
    pub(crate) fn left<F: Family, S: Storage>(
        &self,
        front: &Generator<F, impl Source, S>,
    ) -> Option<u128>
    where
        C: Cursor<F, S>,
    {
        if self.have_met { Some(0) } else { Some(front.remaining()? - self.taken) }
    }

    pub(crate) fn size_hint<F: Family, S: Storage>(
        &self,
        front: &Generator<F, impl Source, S>,
    ) -> (usize, Option<usize>)
    where
        C: Cursor<F, S>,
    {
        if self.have_met || front.counts_quickly() {
            size_hint(self.left(front))
        } else {
            (1, None)
        }
    }

    /// Whether both ends stand on the same item.
    fn touches<F: Family, S: Storage>(&self, front: &Generator<F, impl Source, S>) -> bool
    where
        C: Cursor<F, S>,
    {
        front.phase.is_on_item() && front.indices() == self.cursor.indices(front.width())
    }

    /// Ends the iterator, unless more than `n` items are left.
    fn require<F: Family, S: Storage>(&mut self, front: &Generator<F, impl Source, S>, n: usize)
    where
        C: Cursor<F, S>,
    {
        self.have_met = self.left(front).is_some_and(|left| left <= n as u128);
    }

    /// Moves the front over `n` items, and returns whether it then stands on another.
    #[inline(never)]
    pub(crate) fn move_front<F: Family, S: Storage>(
        &mut self,
        front: &mut Generator<F, impl Source, S>,
        mut n: usize,
    ) -> bool
    where
        C: Cursor<F, S>,
    {
        if !front.prefers_steps(n) {
            self.require(front, n);
            if !self.have_met {
                front.nth(core::mem::take(&mut n) - 1);
            }
        }
        (0..=n).all(|_| self.step_front(front))
    }

    /// Moves the front onto the next item, if there is one. It links no code for counts or jumps.
    #[inline(never)]
    pub(crate) fn step_front<F: Family, S: Storage>(
        &mut self,
        front: &mut Generator<F, impl Source, S>,
    ) -> bool
    where
        C: Cursor<F, S>,
    {
        let moved = !self.have_met && front.advance(Dir::Forward);
        self.have_met = !moved || self.touches(front);
        moved
    }

    /// Passes over `n` items from the back, and gives a copy of the next.
    pub(crate) fn take<F: Family, P: Source, S: Storage>(
        &mut self,
        front: &Generator<F, P, S>,
        n: usize,
    ) -> Option<OwnedItem<P::Element, S>>
    where
        C: Cursor<F, S>,
    {
        if front.prefers_steps(n) {
            (0..n).all(|_| self.step(front));
        } else {
            self.require(front, n);
            self.jump(front, n);
        }
        let element = |(place, &index)| front.pool.view().elements(place).element(index);
        let elements = self.cursor.indices(front.width()).iter().enumerate().map_while(element);
        let item =
            if self.have_met { None } else { ItemBuffer::collect(elements).map(OwnedItem::new) };
        self.step(front);
        item
    }

    /// Passes over one item, and returns whether another is left.
    fn step<F: Family, S: Storage>(&mut self, front: &Generator<F, impl Source, S>) -> bool
    where
        C: Cursor<F, S>,
    {
        if !self.have_met {
            let (order, indices, scratch) = self.cursor.words();
            let indices = indices.values_mut(front.width()).unwrap_or_default();
            let scratch = Scratch::flat_mut(scratch.values_mut(front.width()).unwrap_or_default());
            let mut state = StateMut { indices, scratch, items: &mut [], pool: front.pool.view() };
            let moved = order.step(&mut state, Dir::Backward);
            self.taken += 1;
            self.have_met = !moved || self.taken == self.most || self.touches(front);
        }
        !self.have_met
    }

    fn swap<F: Family, S: Storage>(&mut self, buffers: &mut Buffers<F, impl Copy, S>)
    where
        C: Cursor<F, S>,
    {
        let (order, indices, scratch) = self.cursor.words();
        core::mem::swap(order, &mut buffers.order);
        core::mem::swap(indices, &mut buffers.indices);
        core::mem::swap(scratch, &mut buffers.scratch);
    }

    /// Passes over `n` items, of which there are more unless the ends have met.
    fn jump<F: Family, S: Storage>(&mut self, front: &Generator<F, impl Source, S>, n: usize)
    where
        C: Cursor<F, S>,
    {
        if !self.have_met {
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
