//! A generator's pool and buffers, and the slices of them that orders work on.

use crate::error::Error;
use crate::order::{Desk, Notes, Order, Spot};
use crate::pool::Source;
use crate::storage::{Buffer, Storage};

pub(super) struct Buffers<O: Order, P: Source, S: Storage> {
    pub(super) pool: P,
    /// How many places are in use.
    pub(super) room: usize,
    pub(super) at: S::Buffer<usize>,
    notes: S::Buffer<O::Notes>,
    /// `None` until a pool has had an element to initialise it with.
    items: Option<S::Buffer<P::Element>>,
}

impl<O: Order, P: Source, S: Storage> Buffers<O, P, S> {
    #[inline(always)]
    pub(super) fn new(pool: P) -> Self {
        Self {
            pool,
            room: 0,
            at: Buffer::inline(|| 0),
            notes: Buffer::inline(|| Notes::BLANK),
            items: None,
        }
    }

    /// Makes room for `len` places, and leaves those in use as they are.
    #[inline(always)]
    pub(super) fn reserve(&mut self, len: usize, filler: P::Element) -> Result<(), Error> {
        self.at.grow(len, || 0)?;
        self.notes.grow(len, || Notes::BLANK)?;
        self.items.get_or_insert_with(|| Buffer::inline(|| filler)).grow(len, || filler)
    }

    #[inline(always)]
    pub(super) fn items(&self) -> &[P::Element] {
        self.items.as_ref().map_or(&[], |items| items.head(self.room))
    }

    #[inline(always)]
    pub(super) fn spot(&self) -> Spot<'_, P::View<'_>> {
        let notes = Notes::flat(self.notes.head(self.room));
        Spot { at: self.at.head(self.room), notes, pool: self.pool.view() }
    }

    #[inline(always)]
    pub(super) fn desk(&mut self) -> Desk<'_, P::View<'_>> {
        Desk {
            at: self.at.head_mut(self.room),
            notes: Notes::flat_mut(self.notes.head_mut(self.room)),
            items: match &mut self.items {
                Some(items) => items.head_mut(self.room),
                None => &mut [],
            },
            pool: self.pool.view(),
        }
    }

    /// The same, for loops: the compiler sees that the buffers have one length, and checks a place
    /// against it once. It is never `None` in a generator that has items.
    #[inline(always)]
    pub(super) fn hot_desk(&mut self) -> Option<Desk<'_, P::View<'_>>> {
        let items = match &mut self.items {
            Some(items) => items.exact_mut(self.room)?,
            None => [].get_mut(..self.room.max(S::MIN_LEN))?,
        };
        let notes = Notes::flat_mut(self.notes.head_mut(self.room));
        Some(Desk { at: self.at.exact_mut(self.room)?, notes, items, pool: self.pool.view() })
    }

    /// A copy that draws from `pool`, which holds the same elements.
    pub(super) fn with_pool<Q: Source<Element = P::Element>>(&self, pool: Q) -> Buffers<O, Q, S> {
        let items = self.items.as_ref().map(Buffer::duplicate);
        Buffers {
            pool,
            room: self.room,
            at: self.at.duplicate(),
            notes: self.notes.duplicate(),
            items,
        }
    }
}
