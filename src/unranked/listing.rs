//! The traits that say what an unranked generator lists, and what it can do.

use crate::search::Branches;
use crate::storage::Storage;

/// The parameter of an [`Unranked`](crate::Unranked) generator: which items it lends. Name it to write code for any of them.
///
/// ```
/// use combinate::{Listing, Unranked};
///
/// fn longest(items: Unranked<impl Listing>) -> usize {
///     items.fold(0, |longest, item| longest.max(item.len()))
/// }
/// assert_eq!(longest(combinate::subsets_with_sum(1..9, .., ..=6, |&n| n)), 3);
/// ```
///
/// The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Listing: SealedListing<<Self as Listing>::Element, <Self as Listing>::State> {
    /// The type of an item's elements.
    type Element: Copy;

    /// Where the buffers and the owned items live.
    type Storage: Storage;

    /// The state that the last rule of `prune` keeps for each prefix, or `()` if there is no rule.
    type State;
}

/// A [`Listing`] that can go on from any prefix, and so can pause, resume and run on every core: all but `cheapest_*`.
#[diagnostic::on_unimplemented(
    message = "the cheapest items can only be listed from the start, on one thread",
    note = "each depends on a heap of candidates that all earlier items have filled"
)]
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Resumable: Listing + SealedResumable {}

/// A [`Listing`] that takes rules and bounds: all but `cheapest_*`, `multiset_partitions`, and the results of
/// `minimize` and `maximize`.
#[diagnostic::on_unimplemented(
    message = "this generator takes no rule or bound",
    note = "call `prune` before `minimize` or `maximize`; `cheapest_*` and `multiset_partitions` do not grow their items from the first place, so filter those"
)]
pub trait Prunable: Resumable {}

/// The workings of a [`Listing`] of elements `E` and states `T`: a tree of prefixes, some of which are items.
pub(crate) trait SealedListing<E, T> {
    /// The tree, in a form that a walk can keep in registers.
    fn branches(&mut self) -> impl Branches<Element = E, State = T>;

    /// The same tree with no bound, which is what a seek follows.
    #[inline]
    fn unbounded(&mut self) -> impl Branches<Element = E, State = T> {
        self.branches()
    }

    /// Forgets the best item so far, if it keeps one.
    #[inline]
    fn forget(&mut self) {}

    /// The number of items, or `None` beyond `u128`, if a table gives that in the time of a walk over `most_steps`
    /// prefixes. Otherwise the error is how many it would take, which is `u64::MAX` if there can be no table.
    #[inline]
    fn count_by_table(&self, _most_steps: u64) -> Result<Option<u128>, u64> {
        Err(u64::MAX)
    }

    /// The elements and the indices of the first `depth` places.
    fn prefix(&self, depth: usize) -> (&[E], &[usize]);
}

/// The workings of a [`Resumable`] listing.
pub(crate) trait SealedResumable {
    /// Whether a rule cuts the tree, so that [`Branches::seek`] alone does not say if a prefix is kept.
    const HAS_RULES: bool = false;

    /// Whether what is an item depends on the items before it, so that they must be listed on one thread.
    #[cfg(feature = "rayon")]
    const IS_SERIAL: bool = false;

    /// The most places that a prefix has.
    fn longest(&self) -> usize;

    /// The share of the tree that comes before the prefix of `depth` places.
    fn progress(&self, depth: usize) -> f64;

    /// Before each round of a parallel walk: lets every clone use any table, which so many more `steps` have paid for.
    #[cfg(feature = "rayon")]
    fn share(&mut self, _steps: usize) {}

    /// Brings [`SealedListing::prefix`] up to date, if a walk does so only on items.
    #[inline]
    fn write_prefix(&mut self, _depth: usize) {}
}
