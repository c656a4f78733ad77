//! The operations that the three generators of sums have.

use super::reach::Reach;
use super::target::{Mass, Target, Term};
use crate::listing::weight::{Total, Weight};
use crate::unranked::{Countable, Prunable, Unranked};

/// The [`Listing`](crate::Listing) of `subsets_with_sum`, `multisets_with_sum` or `counts_with_sum`. The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Summed: Prunable + Countable + SealedSummed<<Self as Summed>::Weight> {
    /// The type of the weights.
    type Weight: Weight;
}

/// The workings of a [`Summed`] listing of weights `W`.
pub(crate) trait SealedSummed<W> {
    type Sum: Total;

    /// Whether every weight of the type is its own mass, so that no code for others need be linked.
    const IS_NARROW: bool = false;
    const TO_SUM: fn(W) -> Self::Sum;
    const FROM_SUM: fn(Self::Sum) -> Option<W>;

    /// The true sum of the first `depth` places.
    fn sum(&self, depth: usize) -> Self::Sum;

    fn goal(&mut self) -> (&mut Target<Self::Sum>, &mut Reach);

    /// What each element may add, in the order of the tree.
    fn terms(&self) -> impl ExactSizeIterator<Item = Term> + Clone;

    /// The sum of the masses of the first `depth` places.
    fn masses(&self, depth: usize) -> Mass;
}

/// Writes the methods of a listing that follow from its fields `target` and `reach`, and from its `terms`.
macro_rules! aimed_at_a_sum {
    () => {
        fn count_by_table(&self, most_steps: u64) -> crate::unranked::Tally {
            super::tally::count::<Self::In, _>(&self.target, self.terms(), most_steps)
        }

        #[cfg(feature = "rayon")]
        fn has_growing_table(&self) -> bool {
            self.reach.is_growing()
        }

        #[cfg(feature = "rayon")]
        fn share(&mut self, steps: usize) {
            self.reach.share(steps);
        }
    };
}
pub(super) use aimed_at_a_sum;

/// # Sums
impl<L: Summed> Unranked<L> {
    /// The sum of the present item. It is `None` off an item, and where it does not fit the type of the weights.
    ///
    /// ```
    /// let mut loads = combinate::subsets_with_sum([4, 9, 2], 2..=2, 10.., |&weight| weight);
    /// assert_eq!(loads.next(), Some(&[2, 9][..]));
    /// assert_eq!(loads.weight(), Some(11));
    /// ```
    #[must_use]
    #[inline]
    pub fn weight(&self) -> Option<L::Weight> {
        L::FROM_SUM(self.on_item()?.sum(self.indices().len()))
    }
}
