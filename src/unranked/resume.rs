//! Going on from stored indices.

use super::{Phase, Position, Resumable, Unranked};
use crate::error::Error;
use crate::search::Branches;
use crate::storage::{HeapTable, SealedStorage};

/// # Resuming
impl<L: Resumable> Unranked<L> {
    /// Stands on the item with these [`indices`](Self::indices), and lends it.
    ///
    /// ```
    /// let mut rings = combinate::necklaces(b"ab", 4);
    /// assert_eq!(rings.seek_indices(&[0, 1, 0, 1])?, b"abab");
    /// assert!(rings.seek_indices(&[1, 0, 1, 0]).is_err());
    /// assert_eq!(rings.next(), Some(&b"abbb"[..]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// It follows the item's own prefixes, and tries at most the earlier values of each place on the way.
    ///
    /// # Errors
    ///
    /// If they are not those of an item, or if the allocator refuses a copy of the present ones. Nothing moves.
    #[doc(alias = "resume")]
    pub fn seek_indices(&mut self, indices: &[usize]) -> Result<&[L::Element], Error> {
        let len = self.indices().len();
        L::Storage::with_table::<1, _, _>(len, &mut HeapTable::default(), &mut |present| {
            present.copy_from_slice(self.indices());
            let phase = self.phase;
            self.descend(indices).or_else(|error| {
                if phase == Phase::On {
                    self.descend(present)?;
                }
                self.phase = phase;
                Err(error)
            })
        })??;
        Ok(self.listing.item(self.position.depth))
    }

    /// Goes from the root to the item with these indices.
    fn descend(&mut self, indices: &[usize]) -> Result<(), Error> {
        let len = indices.len();
        self.reset();
        if !self.begin_walk() {
            return Err(Error::NoItems);
        }
        let mut tree = self.listing.branches();
        let matched =
            (0..len).take_while(|&place| tree.enter(place) && tree.seek(place, indices)).count();
        let is_item = matched == len && tree.item(len).is_some();
        drop(tree);
        if !is_item || self.listing.indices(len) != indices {
            return Err(Error::NoSuchItem { len, matched });
        }
        self.position = Position { depth: len, is_new: false };
        self.phase = Phase::On;
        Ok(())
    }
}
