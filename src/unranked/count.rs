//! Counting the remaining items.

use super::{Listing, Phase, Unranked};

/// How many prefixes a count visits before it asks what a table would cost.
const FIRST_STEPS: u64 = 256;

impl<L: Listing> Unranked<L> {
    /// The number of remaining items, or `None` beyond `u128`. It walks until a table would have been as quick.
    #[inline]
    pub(crate) fn count_rest(mut self) -> Option<u128> {
        let mut steps = if self.phase == Phase::Before { FIRST_STEPS } else { u64::MAX };
        let mut count = 0u64;
        loop {
            let walked = self.walk(steps, |left, found| {
                count += u64::from(found.is_some());
                left.checked_sub(1).ok_or(())
            });
            if walked.is_ok() {
                return Some(count.into());
            }
            match self.listing.count_by_table(steps) {
                Ok(total) => return total,
                Err(needed) => steps = needed,
            }
        }
    }
}
