//! Jumping to an item by its values.

use crate::error::Error;
use crate::generator::{Family, Generator, Phase};
use crate::order::check;
use crate::pool::Source;
use crate::storage::{HeapTable, Storage};

/// # Jumping by value
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Stands on the item with these values, and lends it. It looks them up in the pool, and does not walk.
    ///
    /// ```
    /// let mut words = combinate::distinct_permutations(b"abba", 4);
    /// words.seek_item(b"abba")?;
    /// assert_eq!(words.rank(), Some(2));
    /// assert!(words.seek_item(b"abbb").is_err());
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Equal elements take the earliest positions that can serve, in the whole order.
    ///
    /// # Errors
    ///
    /// If the values are not those of an item, or of one in the range or shard. Nothing moves.
    #[doc(alias = "combination_index", alias = "permutation_index")]
    pub fn seek_item(&mut self, values: &[P::Element]) -> Result<&[P::Element], Error>
    where
        P::Element: PartialEq,
    {
        if self.phase == Phase::EMPTY {
            return Err(Error::NoItems);
        }
        check::length(values, self.buffers.order.lengths(self.width()))?;
        let words = values.len() + F::MATCHING.extra_words(self.width());
        S::with_table::<2, _, _>(words, &mut HeapTable::default(), &mut |table| {
            let (indices, extra) = table.split_at_mut(values.len());
            F::MATCHING.find(self.state(), values, indices, extra)?;
            self.seek_indices(indices).map(|_| ())
        })??;
        Ok(self.item())
    }
}
