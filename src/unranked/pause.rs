//! Walks that pause between items.

use core::task::Poll;

use super::{Phase, Resumable, Unranked};
#[cfg(feature = "rayon")]
use crate::search::Branches;

impl<L: Resumable> Unranked<L> {
    #[cfg(feature = "rayon")]
    #[inline]
    pub(super) fn next_within(&mut self, steps: usize) -> Poll<Option<&[L::Element]>> {
        if steps == 0 && self.phase != Phase::After {
            return Poll::Pending;
        }
        let result = self.walk(steps, |left, found| match found {
            None if left > 1 => Ok(left - 1),
            found => Err(found.is_some()),
        });
        if result == Err(false) {
            self.phase = Phase::Paused;
            self.listing.write_prefix(self.position.depth);
            return Poll::Pending;
        }
        Poll::Ready(self.current())
    }

    /// Ends the walk here, and gives the key from which threads take over, if any items may be left.
    #[cfg(feature = "rayon")]
    pub(super) fn rest_key(&mut self) -> Option<alloc::vec::Vec<usize>> {
        self.begin_walk().then_some(())?;
        let tree = self.listing.branches();
        let mut key: alloc::vec::Vec<_> =
            (0..self.position.depth).map(|place| tree.branch(place)).collect();
        key.extend((!self.position.is_new).then_some(0));
        Some(key)
    }
}
