//! The choices whose weights add up to a value in a range.

pub(crate) mod operations;

mod nearest;

pub(crate) mod choices;
pub(crate) mod counts;
#[cfg_attr(any(not(feature = "alloc"), bare_metal), path = "sums/no_reach.rs")]
mod reach;
mod rounding;
mod scale;
mod tally;
mod target;

use core::ops::RangeBounds;

use super::pattern::pool_size;
use super::weight::Weight;
use crate::error::Error;
use crate::pool::Pool;
use crate::storage::{Growable, Storage};
use crate::unranked::Unranked;
use choices::Choices;

/// The size of a pool that is to be sorted, which the storage must hold.
#[inline(always)]
fn sorted_len<S: Storage>(pool: &impl Pool) -> Result<usize, Error> {
    let len = pool_size(pool)?;
    if len > S::MAX_LEN {
        return Err(Error::PoolTooLong { len, capacity: S::MAX_LEN });
    }
    Ok(len)
}

/// Every subset whose size is in `sizes`, and whose weights add up to a value in `sums`.
///
/// ```
/// let pairs = combinate::subsets_with_sum([5, 4, -3, -2, 1], 2..=2, 2..=2, |&n| n);
/// assert!(pairs.into_iter().eq([[-3, 5], [-2, 4]]));
/// ```
///
/// Take the pool by rising weight, with ties by position: the items are among its `lexicographic_subsets`,
/// in that order. Their `indices` are positions in the pool as given. `weight` is called once for each
/// element, and may be negative; [`Weight`] says how sums are added.
///
/// It never visits a prefix from which the sizes and the remaining weights cannot reach the range. As it walks, it
/// also fills a table of the sums that the heavier elements can make, which cuts the prefixes that end in a gap.
///
/// The result is a [`SubsetsWithSum`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`SubsetsWithSum::new_in`](SubsetsWithSum#method.new_in) returns an error, with its message.
#[doc(alias = "subset_sum", alias = "knapsack")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn subsets_with_sum<P: Pool, W: Weight>(
    pool: P,
    sizes: impl RangeBounds<usize>,
    sums: impl RangeBounds<W>,
    weight: impl FnMut(&P::Element) -> W,
) -> SubsetsWithSum<P, W> {
    crate::error::or_panic(SubsetsWithSum::new_in(pool, sizes, sums, weight, Growable))
}

/// The [`Unranked`] generator of `subsets_with_sum`, for a pool `P` and weights `W`.
pub type SubsetsWithSum<P, W, S = Growable> = Unranked<Choices<P, W, S, false>>;

/// As [`subsets_with_sum`], where an element may repeat.
///
/// ```
/// let change = combinate::multisets_with_sum([1, 2, 5], .., 5..=5, |&coin| coin);
/// assert!(change.into_iter().eq([&[1, 1, 1, 1, 1][..], &[1, 1, 1, 2], &[1, 2, 2], &[5]]));
/// ```
///
/// The sums or the sizes must bound the length of an item. With a weight of zero, or weights of both signs,
/// only the sizes can.
///
/// The result is a [`MultisetsWithSum`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`MultisetsWithSum::new_in`](MultisetsWithSum#method.new_in) returns an error, with its message.
#[doc(alias = "coin_change", alias = "combination_sum")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn multisets_with_sum<P: Pool, W: Weight>(
    pool: P,
    sizes: impl RangeBounds<usize>,
    sums: impl RangeBounds<W>,
    weight: impl FnMut(&P::Element) -> W,
) -> MultisetsWithSum<P, W> {
    crate::error::or_panic(MultisetsWithSum::new_in(pool, sizes, sums, weight, Growable))
}

/// The [`Unranked`] generator of `multisets_with_sum`, for a pool `P` and weights `W`.
pub type MultisetsWithSum<P, W, S = Growable> = Unranked<Choices<P, W, S, true>>;

/// # Building [`SubsetsWithSum`] and [`MultisetsWithSum`]
impl<const REPEATS: bool, P: Pool, W: Weight, S: Storage> Unranked<Choices<P, W, S, REPEATS>> {
    /// Builds the generator in the given storage, which must hold both the pool and the longest item.
    ///
    /// # Errors
    ///
    /// If a weight or an end of `sums` is NaN; if an element could repeat without end; if the pool or the
    /// longest item does not fit the storage; or if the allocator refuses.
    #[inline(always)]
    pub fn new_in(
        pool: P,
        sizes: impl RangeBounds<usize>,
        sums: impl RangeBounds<W>,
        weight: impl FnMut(&P::Element) -> W,
        storage: S,
    ) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        Choices::generator(pool, sizes, sums, weight)
    }
}
