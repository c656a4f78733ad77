//! A generator's buffers, as the slices that orders work on.

use super::{Family, Generator, Phase};
use crate::order::{Scratch, State, StateMut};
use crate::pool::{Elements, Source, View};
use crate::storage::{Buffer, Storage};

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    #[inline(always)]
    pub(crate) fn pool(&self) -> &P {
        &self.pool
    }

    /// The elements of the order's item.
    #[inline(always)]
    pub(super) fn item(&self) -> &[P::Element] {
        let items = self.items.as_ref().map_or(&[][..], |items| items.head(self.width));
        items.get(self.order.span(self.width)).unwrap_or_default()
    }

    #[inline(always)]
    pub(super) fn state(&self) -> State<'_, P::View<'_>> {
        let scratch = Scratch::flat(self.scratch.head(self.width));
        State { indices: self.indices.head(self.width), scratch, pool: self.pool.view() }
    }

    #[inline(always)]
    pub(crate) fn parts(&mut self) -> (&mut F, StateMut<'_, P::View<'_>>) {
        let state = StateMut {
            indices: self.indices.head_mut(self.width),
            scratch: Scratch::flat_mut(self.scratch.head_mut(self.width)),
            items: match &mut self.items {
                Some(items) => items.head_mut(self.width),
                None => &mut [],
            },
            pool: self.pool.view(),
        };
        (&mut self.order, state)
    }

    /// The same, for loops: the compiler sees that the buffers have one length, and checks a place
    /// against it once. It is never `None` in a generator that has items.
    #[inline(always)]
    pub(super) fn hot_parts(&mut self) -> Option<(&mut F, StateMut<'_, P::View<'_>>, &mut Phase)> {
        let items = match &mut self.items {
            Some(items) => items.exact_mut(self.width),
            None => [].get_mut(..self.width.max(S::MIN_LEN)),
        };
        let (Some(at), Some(items)) = (self.indices.exact_mut(self.width), items) else {
            return None;
        };
        let pool = self.pool.view();
        let scratch = if F::needs_scratch(pool.elements(0).size()) {
            Scratch::flat_mut(self.scratch.head_mut(self.width))
        } else {
            &mut []
        };
        let state = StateMut { indices: at, scratch, items, pool };
        Some((&mut self.order, state, &mut self.phase))
    }
}
