//! The cheapest subsets.
//!
//! Each size starts from its lightest elements. They move up through the sorted pool, the last one first:
//! a successor moves the latest mover by one more slot, or leaves it and moves the element before it.

use alloc::vec::Vec;
use core::ops::RangeBounds;

use super::frontier::{Candidate, Choice};
use super::{Cheapest, weigh};
use crate::bounds::inclusive;
use crate::error::{Error, or_panic};
use crate::listing::weight::{Total, Weight};
use crate::pool::{Pool, View};
use crate::unranked::Unranked;

/// Every subset whose size is in `sizes`, by rising total weight.
///
/// ```
/// let mut teams = combinate::cheapest_subsets(1..=100, 3..=5, |&wage| wage);
/// assert_eq!(teams.next(), Some(&[1, 2, 3][..]));
/// assert_eq!(teams.find(|team| team[0] > 1), Some(&[2, 3, 4][..]));
/// assert_eq!(teams.weight(), Some(9));
/// ```
///
/// An item's elements come by rising weight, and its `indices` are positions in the pool as given. The order
/// of items that weigh the same is not specified. `weight` is called once for each element, and may be negative.
///
/// It is lazy: an item takes time in its length and in the logarithm of the number lent so far, and memory
/// grows in step with that number. The result is a [`CheapestSubsets`], which is an [`Unranked`] generator.
///
/// # Panics
///
/// Where [`CheapestSubsets::new`](CheapestSubsets#method.new) returns an error, with its message. A step
/// panics if the allocator refuses, with the message of [`Error::OutOfMemory`].
#[doc(alias = "k_smallest_sums", alias = "best_first")]
#[track_caller]
pub fn cheapest_subsets<P: Pool, W: Weight>(
    pool: P,
    sizes: impl RangeBounds<usize>,
    weight: impl FnMut(&P::Element) -> W,
) -> CheapestSubsets<P::Element, W> {
    or_panic(CheapestSubsets::new(pool, sizes, weight))
}

/// The [`Unranked`] generator of [`cheapest_subsets`], for elements `T` and weights `W`. It copies its pool.
pub type CheapestSubsets<T, W> = Unranked<Cheapest<T, W, false>>;

/// # Building [`CheapestSubsets`]
impl<T: Copy, W: Weight> CheapestSubsets<T, W> {
    /// Builds the generator.
    ///
    /// # Errors
    ///
    /// If a weight is NaN, or two are opposite infinities; if the pool has more than 2^24 elements; or if the
    /// allocator refuses.
    pub fn new(
        pool: impl Pool<Element = T>,
        sizes: impl RangeBounds<usize>,
        mut weight: impl FnMut(&T) -> W,
    ) -> Result<Self, Error> {
        pool.check_len()?;
        let mut entries = Vec::new();
        weigh(pool.view().elements(0), &mut weight, &mut entries)?;
        let (fewest, most) = inclusive(sizes).into_inner();
        let sizes = fewest..most.min(entries.len()) + 1;
        Cheapest::build(entries, sizes, Vec::new())
    }
}

impl<T: Copy, W: Weight, const PRODUCT: bool> Cheapest<T, W, PRODUCT> {
    /// A choice's `place` is one more than that of its mover, so that the empty subset has one too.
    pub(super) fn seed_subsets(&mut self) {
        let mut total = W::Sum::default();
        for len in 0..self.sizes.end {
            if len >= self.sizes.start {
                self.frontier.add(
                    total,
                    Choice {
                        place: len as u32,
                        slot: len.saturating_sub(1) as u32,
                        link: Choice::NO_LINK,
                    },
                );
            }
            total =
                total.plus(self.entries.get(len).map_or(W::Sum::default(), |entry| entry.weight));
        }
    }

    #[inline(always)]
    pub(super) fn take_subset(&mut self, Candidate { total, choice }: Candidate<W::Sum>) {
        let Some(mover) = (choice.place as usize).checked_sub(1) else {
            self.len = 0;
            return;
        };
        (0..mover).for_each(|place| self.set(place, place));
        self.len = mover;
        let mut next = Some(choice);
        while let Some(later) = next {
            self.set(self.len, later.slot as usize);
            self.len += 1;
            next = self.frontier.before(later);
        }
        let slot = choice.slot as usize;
        if slot + 1
            < self.frontier.before(choice).map_or(self.entries.len(), |later| later.slot as usize)
        {
            self.add_subset(total, Choice { slot: choice.slot + 1, ..choice });
        }
        if 0 < mover && mover < slot {
            let link = self.frontier.keep(choice);
            self.add_subset(
                total,
                Choice { place: choice.place - 1, slot: choice.place - 1, link },
            );
        }
    }

    /// Adds the subset in which one element has moved up by a slot from that of `total`.
    #[inline(always)]
    fn add_subset(&mut self, total: W::Sum, choice: Choice) {
        let weight = |slot: usize| self.entries[slot].weight;
        let total = if W::Sum::IS_EXACT {
            total + weight(choice.slot as usize) - weight(choice.slot as usize - 1)
        } else {
            // Added afresh, a float total has no error from earlier items, and is still no less.
            let moved = core::iter::successors(Some(choice), |&later| self.frontier.before(later));
            let slots =
                (0..choice.place as usize - 1).chain(moved.map(|later| later.slot as usize));
            slots.fold(W::Sum::default(), |sum, slot| sum.plus(weight(slot)))
        };
        self.frontier.add(total, choice);
    }
}
