//! Counting the remaining items.

use super::{Listing, Phase, Unranked};
use crate::error::Error;

/// How many prefixes a count visits before it asks what a table would cost.
const FIRST_STEPS: u64 = 256;

/// How many prefixes `try_total` visits at most, which takes about a second.
const MOST_STEPS: u64 = 1 << 25;

/// The most prefixes between two looks at the limit, and about how many values are tried in the time of one.
const LONGEST_SLICE: u64 = 1 << 14;
const TRIES_PER_STEP: u64 = 2;

/// What a table says of the number of items.
pub enum Tally {
    /// Their number, or `None` beyond `u128`.
    Counted(Option<u128>),
    /// The table would take as long as a walk over so many prefixes, which is more than was allowed.
    Takes(u64),
    NoTable,
}

/// A [`Listing`] that has a [`total`](Unranked::total): that of a sum, or of `merged`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "this generator has no `total`: walk its items by `count()`",
    note = "the sums count by a table, and so does `merged`, with the feature `memo`"
)]
pub trait Countable: Listing {
    #[doc(hidden)]
    fn count_all(&self, most_steps: u64) -> Result<Option<u128>, Error>;
}

/// # Counting
impl<L: Listing> Unranked<L> {
    /// The number of items, wherever the generator stands, or `None` beyond `u128`.
    ///
    /// ```
    /// let tickets = combinate::subsets_with_sum(1..=49, 6..=6, 152..=152, |&ball| ball);
    /// assert_eq!(tickets.total(), Some(165_490));
    /// ```
    ///
    /// A sum walks a copy for a part of the time that a table of the ways to make each sum would take, and then makes
    /// that table. That needs weights that are integers or decimals, or a range that holds every sum. Otherwise it walks
    /// to the end, however long that takes. `count` on a new generator does the same.
    #[must_use]
    pub fn total(&self) -> Option<u128>
    where
        L: Countable,
    {
        self.listing.count_all(u64::MAX).ok().flatten()
    }

    /// As [`total`](Self::total), but it gives up where that would take too long.
    ///
    /// ```
    /// let few = combinate::subsets_with_sum([0.1, 0.2, 0.3], .., 0.25..0.35, |&part| part);
    /// assert_eq!(few.try_total(), Ok(Some(2)));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooHardToCount`] once it has walked for about a second's steps, unless it has made its table by then.
    pub fn try_total(&self) -> Result<Option<u128>, Error>
    where
        L: Countable,
    {
        self.listing.count_all(MOST_STEPS)
    }

    /// The number of remaining items, or `None` beyond `u128`. It walks until a table would have been nearly as quick, and
    /// gives up after `most_steps` prefixes. `tried` tells how many values the walk has tried, which take time too.
    #[inline]
    pub(crate) fn count_rest(
        &mut self,
        most_steps: u64,
        tried: fn(&L) -> u64,
    ) -> Result<Option<u128>, Error> {
        let mut needed = if self.phase == Phase::Before { FIRST_STEPS } else { u64::MAX };
        let (mut count, mut prefixes) = (0u64, 0u64);
        loop {
            let slice = needed.min(LONGEST_SLICE);
            let walked = self.walk(slice, |left, found| {
                count += u64::from(found.is_some());
                left.checked_sub(1).ok_or(())
            });
            if walked.is_ok() {
                return Ok(Some(count.into()));
            }
            prefixes += slice;
            let steps = prefixes.max(tried(&self.listing) / TRIES_PER_STEP);
            if steps >= needed {
                needed = match self.listing.count_by_table(steps) {
                    Tally::Counted(total) => return Ok(total),
                    Tally::Takes(needed) => needed,
                    Tally::NoTable => u64::MAX,
                };
            }
            if steps > most_steps {
                return Err(Error::TooHardToCount {
                    needed: steps.into(),
                    limit: most_steps.into(),
                });
            }
        }
    }
}
