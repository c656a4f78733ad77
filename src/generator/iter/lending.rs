//! A generator as a `LendingIterator`.

use lending_iterator::prelude::*;

use crate::adaptors::filter_map_methods;
use crate::generator::{Family, Generator};
use crate::pool::Source;
use crate::storage::Storage;

/// # Filtering and mapping
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    filter_map_methods!(P::Element);
}

/// The adaptors of `lending_iterator` work on any generator, and its folds are the generator's own.
///
/// Version 0.1.7 of that crate has faults in `nth`, `skip` and `filter_map` on an *adaptor*, a `Box` or
/// a `&mut`. The manual's page on families lists them, each with the form that works.
///
/// ```
/// use combinate::lending_iterator::prelude::*;
///
/// let sevens = combinate::combinations(1..=6, 2).skip(1).filter(|pair| pair[0] + pair[1] == 7);
/// assert_eq!(sevens.count(), 3);
/// ```
#[gat]
impl<F: Family, P: Source, S: Storage> LendingIterator for Generator<F, P, S> {
    type Item<'next> = &'next [P::Element];

    #[inline]
    fn next(&mut self) -> Option<&[P::Element]> {
        Self::next(self)
    }

    fn nth(&mut self, n: usize) -> Option<Item<'_, Self>> {
        Self::nth(self, n)
    }

    fn count(mut self) -> usize {
        crate::count::iterator_count(self.count_rest())
    }

    #[inline]
    fn try_fold<A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, Item<'_, Self>) -> Result<A, E>,
    ) -> Result<A, E> {
        Self::try_fold(self, init, move |acc, item| f(acc, item))
    }
}
