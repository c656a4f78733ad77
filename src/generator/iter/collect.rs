//! Collecting the remaining items.

use alloc::vec::Vec;

use super::IntoIter;
use crate::chain::{AsVec, Map};
use crate::error::Error;
use crate::flat::{Flat, MOST_BYTES};
use crate::generator::{Family, Generator};
use crate::pool::Source;
use crate::storage::{Storage, try_filled, try_with_capacity};

/// # Collecting the items
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Copies the remaining items into one buffer. The generator does not move.
    ///
    /// ```
    /// let hands = combinate::combinations(0..9, 5).to_flat()?;
    /// assert_eq!((hands.len(), &hands[125]), (126, &[4, 5, 6, 7, 8][..]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Items of one length take one allocation.
    ///
    /// # Errors
    ///
    /// Before it allocates, if that many items of the longest length would take more than 4 GiB.
    /// Also if the allocator refuses.
    #[inline]
    pub fn to_flat(&self) -> Result<Flat<P::Element>, Error> {
        let width = self.longest();
        let is_even = *self.buffers.order.lengths(self.width()).start() >= width;
        let len = self.count_to_collect(if is_even { 0 } else { size_of::<usize>() })?;
        let mut rest = self.fork()?;
        if is_even {
            return Flat::of_rows(len, width, |elements| {
                rest.for_each(|item| elements.extend_from_slice(item))
            });
        }
        let mut flat = Flat::default();
        rest.try_for_each(|item| flat.try_push(item))?;
        Ok(flat)
    }

    /// Copies the remaining items into vectors. The generator does not move.
    ///
    /// ```
    /// assert_eq!(combinate::combinations(1..=3, 2).to_vecs()?, [[1, 2], [1, 3], [2, 3]]);
    /// assert!(combinate::permutations(0..20, 20).to_vecs().is_err());
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// [`to_flat`](Self::to_flat) is several times as fast, and takes less space.
    ///
    /// # Errors
    ///
    /// Before it allocates, if that many items of the longest length would take more than 4 GiB.
    /// Also if the allocator refuses.
    pub fn to_vecs(&self) -> Result<Vec<Vec<P::Element>>, Error> {
        let mut all = try_with_capacity(self.count_to_collect(size_of::<Vec<P::Element>>())?)?;
        let mut generator = self.fork()?;
        let mut on_item = generator.try_advance()?;
        while on_item {
            all.push(try_filled(generator.item().iter().copied())?);
            on_item = generator.next().is_some();
        }
        Ok(all)
    }

    /// Makes a std [`Iterator`] that allocates a `Vec` for each remaining item. It runs from both ends, and its `nth` jumps.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(1..=3, 2).into_vecs();
    /// assert_eq!(pairs.nth(2), Some(vec![2, 3]));
    /// ```
    #[inline]
    pub fn into_vecs(self) -> IntoVecs<Self> {
        Map { items: self.into_iter(), f: AsVec }
    }

    /// The number of remaining items, unless they are too large where each takes `extra` bytes beside its elements.
    #[inline]
    fn count_to_collect(&self, extra: usize) -> Result<usize, Error> {
        // Elements of no size must not make an endless list free.
        let item_bytes = extra as u128
            + self.longest() as u128 * size_of::<P::Element>().max(usize::from(extra == 0)) as u128;
        let items = self.try_remaining()?;
        let count = items.filter(|&count| {
            count.saturating_mul(item_bytes) <= MOST_BYTES.min(usize::MAX as u128)
        });
        count.map(|count| count as usize).ok_or(Error::TooLargeToCollect { items, item_bytes })
    }
}

/// The iterator that [`Generator::into_vecs`] makes of a generator `G`.
pub type IntoVecs<G> = Map<<G as IntoIterator>::IntoIter, AsVec>;

impl<F: Family, P: Source, S: Storage> DoubleEndedIterator for Map<IntoIter<F, P, S>, AsVec> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.items.nth_back(n).map(Vec::from)
    }
}
