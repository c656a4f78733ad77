//! The traits through which other code walks an unranked generator.

use core::fmt;
use core::iter::FusedIterator;

use lending_iterator::prelude::*;

use super::{Listing, Unranked};
use crate::adaptors::{best_methods, filter_map_methods, finding_methods, iterator_traits};
use crate::count::iterator_count;
use crate::owned_item::{OwnedItem, copy};
#[cfg(feature = "alloc")]
use crate::{
    error::Error,
    flat::{Flat, MOST_BYTES},
};

/// # As a std iterator
impl<L: Listing> Unranked<L> {
    /// Makes a std [`Iterator`] of copies of the remaining items. A `for` loop calls it.
    #[expect(
        clippy::should_implement_trait,
        reason = "it does, but `LendingIterator` has the name too"
    )]
    #[inline]
    pub fn into_iter(self) -> UnrankedIntoIter<L> {
        UnrankedIntoIter(self)
    }

    /// Copies the remaining items into one buffer. It walks a clone, so the generator does not move.
    ///
    /// ```
    /// let rings = combinate::necklaces(b"ab", 3).to_flat()?;
    /// assert!(rings.iter().eq([b"aaa", b"aab", b"abb", b"bbb"]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// If the generator is not `Clone`, collect its `into_iter()` into a [`Flat`].
    ///
    /// # Errors
    ///
    /// Once the items take more than 4 GiB, or if the allocator refuses.
    #[cfg(feature = "alloc")]
    #[doc(alias = "collect")]
    #[inline]
    pub fn to_flat(&self) -> Result<Flat<L::Element>, Error>
    where
        L: Clone,
    {
        let mut flat = Flat::default();
        self.clone().try_for_each(|item| {
            let item_bytes = size_of_val(item) as u128;
            if flat.bytes() + item_bytes.max(1) > MOST_BYTES {
                return Err(Error::TooLargeToCollect {
                    items: Some(flat.len() as u128 + 1),
                    item_bytes,
                });
            }
            flat.try_push(item)
        })?;
        Ok(flat)
    }

    filter_map_methods!(L::Element);
}

iterator_traits! {
    [L: Listing] Unranked<L>, L::Element, OwnedItem<L::Element, L::Storage>, UnrankedIntoIter<L>;
    lending {}
    borrowed {}
}

/// The iterator that [`Unranked::into_iter`] makes.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct UnrankedIntoIter<L>(Unranked<L>);

impl<L: Listing> UnrankedIntoIter<L> {
    #[inline]
    fn first_mapped<R>(
        &mut self,
        mut f: impl FnMut(OwnedItem<L::Element, L::Storage>) -> Option<R>,
    ) -> Option<R> {
        self.0.find_map(move |item| f(copy(item)))
    }
}

impl<L: Listing> Iterator for UnrankedIntoIter<L> {
    type Item = OwnedItem<L::Element, L::Storage>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some(copy(self.0.next()?))
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.0.nth(n).map(copy)
    }

    fn count(mut self) -> usize {
        iterator_count(self.0.count_rest(u64::MAX, |_| 0).ok().flatten())
    }

    #[inline]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(self, init: A, mut f: G) -> A {
        self.0.fold(init, move |acc, item| f(acc, copy(item)))
    }

    finding_methods!();
    best_methods!();
}

impl<L: Listing> FusedIterator for UnrankedIntoIter<L> {}

impl<L: Listing> fmt::Debug for UnrankedIntoIter<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("UnrankedIntoIter").field(&self.0).finish()
    }
}
