//! An unranked generator as the start of a chain, and as a std iterator.

use super::{Listing, Unranked};
use crate::chain::{AsOwned, Map, SealedLend, chain_methods, iterator_traits};
#[cfg(feature = "alloc")]
use {
    crate::chain::{AsVec, to_flat, to_vecs},
    crate::error::Error,
    crate::flat::Flat,
    alloc::vec::Vec,
};

/// The iterator that [`Unranked::into_iter`] makes.
pub type UnrankedIntoIter<L> = Map<Unranked<L>, AsOwned>;

/// # Chains
///
/// These mean what the methods of [`Iterator`] mean. See [`Chain`](crate::Chain).
impl<L: Listing> Unranked<L> {
    chain_methods!(L::Element, L::Storage);

    /// Makes a std [`Iterator`] of copies of the remaining items. A `for` loop calls it.
    #[expect(
        clippy::should_implement_trait,
        reason = "it does, but `LendingIterator` has the name too"
    )]
    #[inline]
    pub fn into_iter(self) -> UnrankedIntoIter<L> {
        Map { items: self, f: AsOwned }
    }

    /// Makes a std [`Iterator`] that allocates a `Vec` for each remaining item.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn into_vecs(self) -> Map<Self, AsVec> {
        Map { items: self, f: AsVec }
    }

    /// Copies the remaining items into one buffer. It walks a clone, so the generator does not move.
    ///
    /// ```
    /// let rings = combinate::necklaces(b"ab", 3).to_flat()?;
    /// assert!(rings.iter().eq([b"aaa", b"aab", b"abb", b"bbb"]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// If the generator is not `Clone`, call `by_ref().to_flat()`.
    ///
    /// # Errors
    ///
    /// Once the items take more than 4 GiB, or if the allocator refuses.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn to_flat(&self) -> Result<Flat<L::Element>, Error>
    where
        L: Clone,
    {
        to_flat(self.clone())
    }

    /// As [`to_flat`](Self::to_flat), with a `Vec` for each item.
    ///
    /// ```
    /// assert_eq!(combinate::necklaces(0..2, 2).to_vecs()?, [[0, 0], [0, 1], [1, 1]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of `to_flat`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn to_vecs(&self) -> Result<Vec<Vec<L::Element>>, Error>
    where
        L: Clone,
    {
        to_vecs(self.clone())
    }
}

iterator_traits!([L: Listing] Unranked<L>, L::Element, L::Storage, UnrankedIntoIter<L>);

impl<L: Listing> SealedLend for Unranked<L> {
    type Of = L::Element;
    type In = L::Storage;

    #[inline(always)]
    fn lent(&self) -> Option<&[L::Element]> {
        self.current()
    }

    #[inline(always)]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        init: A,
        f: impl FnMut(A, &[L::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        self.try_fold(init, f)
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[L::Element]> {
        self.next()
    }

    #[inline]
    fn pass_all(&mut self) -> Option<u128> {
        let count = self.count_rest(u64::MAX, |_| 0).ok().flatten();
        self.phase = super::Phase::After;
        count
    }
}
