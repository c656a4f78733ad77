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
pub trait Listing:
    SealedListing<
        Of = <Self as Listing>::Element,
        In = <Self as Listing>::Storage,
        Kept = <Self as Listing>::State,
    >
{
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
pub trait Resumable: Listing {}

/// A [`Listing`] that takes rules and bounds: all but `cheapest_*`, `multiset_partitions`, and the results of
/// `minimize` and `maximize`.
#[diagnostic::on_unimplemented(
    message = "this generator takes no rule or bound",
    note = "call `prune` before `minimize` or `maximize`; `cheapest_*` and `multiset_partitions` do not grow their items from the first place, so filter those"
)]
pub trait Prunable: Resumable {}

impl<L: SealedListing> Listing for L {
    type Element = L::Of;
    type Storage = L::In;
    type State = L::Kept;
}

#[diagnostic::do_not_recommend]
impl<L: SealedListing<Grade: Into<Resumes>>> Resumable for L {}

#[diagnostic::do_not_recommend]
impl<L: SealedListing<Grade: Into<Resumes> + Into<TakesRules>>> Prunable for L {}

/// The grade of a listing that is [`Resumable`] and no more.
#[derive(Clone)]
pub struct Resumes;

/// The grade of a [`Prunable`] listing.
#[derive(Clone)]
pub struct TakesRules;

impl From<TakesRules> for Resumes {
    fn from(_: TakesRules) -> Self {
        Self
    }
}

/// What the operations must allow for in a listing. A layer has whatever the listing below it has.
#[derive(Clone, Copy)]
pub struct Nature {
    /// A rule cuts the tree, so [`Branches::seek`] alone does not say if a prefix is kept.
    pub(crate) has_rules: bool,
    /// It holds closures of the caller's.
    pub(crate) has_closures: bool,
    /// What is an item depends on the items before it, so they must be listed on one thread.
    pub(crate) is_serial: bool,
}

impl Nature {
    pub(crate) const PLAIN: Self = Self { has_rules: false, has_closures: false, is_serial: false };
    pub(crate) const CLOSURES: Self = Self { has_closures: true, ..Self::PLAIN };

    pub(super) const fn over(self, below: Self) -> Self {
        Self {
            has_rules: self.has_rules || below.has_rules,
            has_closures: self.has_closures || below.has_closures,
            is_serial: self.is_serial || below.is_serial,
        }
    }
}

/// What happens to a generator between its walks.
#[derive(Clone, Copy, PartialEq)]
pub enum Event {
    /// It goes back to before its first item.
    Reset,
    /// It leaves its prefix for a seek or an estimate, which asks about prefixes out of order.
    Left,
    /// After that, it stands where it stood, or somewhere else.
    Returned,
    Moved,
}

/// The workings of a [`Listing`]: a tree of prefixes, some of which are items. The public traits follow from it.
///
/// It is `pub` only so that `Listing` can take its types. Users cannot name it.
pub trait SealedListing {
    /// The element, the storage and the state of [`Listing`].
    type Of: Copy;
    type In: Storage;
    type Kept;

    /// [`TakesRules`], [`Resumes`], or `()` if it can only be walked from the start.
    type Grade;

    const NATURE: Nature = Nature::PLAIN;

    /// The tree, in a form that a walk can keep in registers.
    fn branches(&mut self) -> impl Branches<Element = Self::Of, State = Self::Kept>;

    /// The same tree with no bound, which is what a seek follows.
    #[inline]
    fn unbounded(&mut self) -> impl Branches<Element = Self::Of, State = Self::Kept> {
        self.branches()
    }

    /// The elements and the indices of the first `depth` places.
    fn prefix(&self, depth: usize) -> (&[Self::Of], &[usize]);

    /// The most places that a prefix has.
    fn longest(&self) -> usize;

    /// The portion of the tree that comes before the prefix of `depth` places.
    fn progress(&self, depth: usize) -> f64;

    /// Brings [`prefix`](Self::prefix) up to date, if a walk does so only on items.
    #[inline]
    fn write_prefix(&mut self, _depth: usize) {}

    /// Whether a longer walk would make a table of sums larger.
    #[cfg(feature = "rayon")]
    fn has_growing_table(&self) -> bool {
        false
    }

    /// Before each round of a parallel walk: lets every clone read one table of sums, if there is one, and grows
    /// it for the `steps` that the last round took.
    #[cfg(feature = "rayon")]
    fn share(&mut self, _steps: usize) {}

    /// Tells this listing, and any below it, of a change that the tree does not show.
    #[inline]
    fn notify(&mut self, event: Event) {
        self.react(event);
    }

    /// This listing's own answer to [`notify`](Self::notify).
    #[inline]
    fn react(&mut self, _event: Event) {}

    /// Counts the items by a table, if that takes no longer than a walk over `most_steps` prefixes.
    #[inline]
    fn count_by_table(&self, _most_steps: u64) -> super::Tally {
        super::Tally::NoTable
    }
}

/// Writes all that a layer leaves to the listing in its field `below`, given the type of that and its own nature.
macro_rules! laid_over_below {
    ($below:ty, $nature:expr) => {
        const NATURE: super::Nature = $nature.over(<$below>::NATURE);

        #[inline]
        fn notify(&mut self, event: super::Event) {
            self.react(event);
            self.below.notify(event);
        }

        #[inline]
        fn prefix(&self, depth: usize) -> (&[Self::Of], &[usize]) {
            self.below.prefix(depth)
        }

        fn longest(&self) -> usize {
            self.below.longest()
        }

        fn progress(&self, depth: usize) -> f64 {
            self.below.progress(depth)
        }

        #[inline]
        fn write_prefix(&mut self, depth: usize) {
            self.below.write_prefix(depth);
        }

        #[cfg(feature = "rayon")]
        fn has_growing_table(&self) -> bool {
            self.below.has_growing_table()
        }

        #[cfg(feature = "rayon")]
        fn share(&mut self, steps: usize) {
            self.below.share(steps);
        }
    };
}
pub(super) use laid_over_below;

/// Gives `copy` new clones of the closures of `first`, which lists the same items. A restart must follow.
///
/// A listing that holds closures overrides `clone_from` to take only those. No other method could ask that they be
/// `Clone`, and users cannot call this one.
pub(super) fn renew<L: Listing + Clone>(copy: &mut L, first: &L) {
    if L::NATURE.has_closures {
        copy.clone_from(first);
    }
}
