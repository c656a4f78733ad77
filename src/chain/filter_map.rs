//! The std iterator of the values that some items give.

use core::iter::FusedIterator;

use super::{Lend, debug_items};
use crate::overrides::{collect_by_fold, finding_overrides};

/// The std iterator that [`filter_map`](crate::Chain::filter_map) makes of the items `L` and a closure `F`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FilterMap<L, F> {
    pub(crate) items: L,
    pub(crate) f: F,
}

debug_items!(FilterMap);

impl<L: Lend, T, F: FnMut(&[L::Element]) -> Option<T>> FilterMap<L, F> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, mut then: impl FnMut(T) -> Option<R>) -> Option<R> {
        let f = &mut self.f;
        self.items.lend_first_mapped(
            #[inline(always)]
            move |item| then(f(item)?),
        )
    }
}

impl<L: Lend, T, F: FnMut(&[L::Element]) -> Option<T>> Iterator for FilterMap<L, F> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.first_mapped(Some)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<A, G: FnMut(A, T) -> A>(self, init: A, mut combine: G) -> A {
        let Self { items, mut f } = self;
        items.lend_all(
            init,
            #[inline(always)]
            move |acc, item| match f(item) {
                Some(value) => combine(acc, value),
                None => acc,
            },
        )
    }

    finding_overrides!();
    collect_by_fold!();
}

impl<L: Lend, T, F: FnMut(&[L::Element]) -> Option<T>> FusedIterator for FilterMap<L, F> {}
