//! The operations that the three generators of sums have.

use super::target::Target;
use crate::listing::weight::{Total, Weight};
use crate::unranked::{Listing, Prunable, Unranked};

/// The [`Listing`] of `subsets_with_sum`, `multisets_with_sum` or `counts_with_sum`. The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Summed: Prunable + SealedSummed<<Self as Summed>::Weight> {
    /// The type of the weights.
    type Weight: Weight;
}

/// The workings of a [`Summed`] listing of weights `W`.
pub(crate) trait SealedSummed<W> {
    type Sum: Total;

    fn widen(weight: W) -> Self::Sum;

    fn narrow(sum: Self::Sum) -> Option<W>;

    /// The true sum of the first `depth` places.
    fn sum(&self, depth: usize) -> Self::Sum;

    fn target(&mut self) -> &mut Target<Self::Sum>;

    /// Starts the table and any other cuts afresh, for the target's range, or if that `may_narrow`, for any part of it.
    fn aim_table(&mut self, may_narrow: bool);

    /// A copy that borrows any pool.
    fn fork(&self) -> impl Listing;
}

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
        L::narrow(self.on_item()?.sum(self.indices().len()))
    }

    /// The number of items, wherever the generator stands, or `None` beyond `u128`.
    ///
    /// ```
    /// let tickets = combinate::subsets_with_sum(1..=49, 6..=6, 152..=152, |&ball| ball);
    /// assert_eq!(tickets.total(), Some(165_490));
    /// ```
    ///
    /// It walks a copy for about as long as a table of the ways to make each sum would take, and then makes that
    /// table. That needs weights that add up exactly, or a range that holds every sum. `count` on a new iterator does the same.
    #[doc(alias = "count")]
    #[must_use]
    pub fn total(&self) -> Option<u128> {
        Unranked::of(self.listing().fork()).count_rest()
    }

    /// Stands on the item whose sum is nearest `target`, and lends it. Of equals, that is the earliest.
    ///
    /// ```
    /// let mut discs = combinate::subsets_with_sum([15, 79, 99, 6, 69, 82, 32], .., ..=150, |&size| size);
    /// assert_eq!(discs.nearest(150), Some(&[69, 79][..]));
    /// ```
    ///
    /// It looks among all the items, wherever the generator stood, and narrows the range at each better one.
    /// With no items, or a `target` that is NaN, it stands past the last.
    #[doc(alias = "closest", alias = "fullest")]
    pub fn nearest(&mut self, target: L::Weight) -> Option<&[L::Element]> {
        let target = L::widen(target);
        let sums = self.listing_mut().target().sums;
        self.listing_mut().aim_table(true);
        self.reset();
        let mut best = None;
        let mut nearer = Some(sums).filter(|_| !target.is_nan());
        while let Some(sum) = self.next_sum_within(nearer) {
            best = Some(sum);
            let [low, high] = nearer_than(sum, target);
            let range = [
                if low > sums[0] { low } else { sums[0] },
                if high < sums[1] { high } else { sums[1] },
            ];
            if sum == target {
                break;
            }
            nearer = Some(range).filter(|[low, high]| low <= high);
        }
        if best.is_some_and(|best| best != target) {
            self.reset();
            self.next_sum_within(best.map(|best| [best; 2]));
        }
        self.set_sums(sums);
        self.listing_mut().aim_table(false);
        self.current()
    }

    /// Moves to the next item whose sum is within `sums`, or if there is no range, past the last.
    fn next_sum_within(&mut self, sums: Option<[L::Sum; 2]>) -> Option<L::Sum> {
        let Some(sums) = sums else {
            self.finish();
            return None;
        };
        self.set_sums(sums);
        let len = self.next()?.len();
        Some(self.listing().sum(len))
    }

    fn set_sums(&mut self, sums: [L::Sum; 2]) {
        let target = self.listing_mut().target();
        target.sums = sums;
        target.window = target.scale.window(sums);
    }
}

/// The least and the greatest value that is nearer `target` than `sum` is.
fn nearer_than<U: Total>(sum: U, target: U) -> [U; 2] {
    let is_below = sum < target;
    let near = sum.neighbour(is_below);
    let distance = (target - sum).magnitude();
    let mut far = if is_below { target + distance } else { target - distance };
    // A float's rounding may have brought the mirror image of `sum` nearer.
    if (target - far).magnitude() >= distance {
        far = far.neighbour(!is_below);
    }
    if is_below { [near, far] } else { [far, near] }
}
