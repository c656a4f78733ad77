//! A generator's buffers, as the slices that orders work on.

use super::{Family, Generator, Phase};
use crate::order::{Desk, Notes, Spot};
use crate::pool::{Lane, Source, View};
use crate::storage::{Buffer, Storage};

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    #[inline(always)]
    pub(crate) fn pool(&self) -> &P {
        &self.pool
    }

    /// The elements of the order's item.
    #[inline(always)]
    pub(super) fn item(&self) -> &[P::Element] {
        let items = self.items.as_ref().map_or(&[][..], |items| items.head(self.room));
        items.get(self.order.span(self.room)).unwrap_or_default()
    }

    #[inline(always)]
    pub(super) fn spot(&self) -> Spot<'_, P::View<'_>> {
        let notes = Notes::flat(self.notes.head(self.room));
        Spot { at: self.at.head(self.room), notes, pool: self.pool.view() }
    }

    #[inline(always)]
    pub(crate) fn parts(&mut self) -> (&mut F, Desk<'_, P::View<'_>>) {
        let desk = Desk {
            at: self.at.head_mut(self.room),
            notes: Notes::flat_mut(self.notes.head_mut(self.room)),
            items: match &mut self.items {
                Some(items) => items.head_mut(self.room),
                None => &mut [],
            },
            pool: self.pool.view(),
        };
        (&mut self.order, desk)
    }

    /// The same, for loops: the compiler sees that the buffers have one length, and checks a place
    /// against it once. It is never `None` in a generator that has items.
    #[inline(always)]
    pub(super) fn hot_parts(&mut self) -> Option<(&mut F, Desk<'_, P::View<'_>>, &mut Phase)> {
        let items = match &mut self.items {
            Some(items) => items.exact_mut(self.room),
            None => [].get_mut(..self.room.max(S::MIN_LEN)),
        };
        let (Some(at), Some(items)) = (self.at.exact_mut(self.room), items) else {
            return None;
        };
        let pool = self.pool.view();
        let notes = if F::walks_by_notes(pool.lane(0).size()) {
            Notes::flat_mut(self.notes.head_mut(self.room))
        } else {
            &mut []
        };
        let desk = Desk { at, notes, items, pool };
        Some((&mut self.order, desk, &mut self.phase))
    }
}
