//! The traits that say what an unranked generator lists, and what it can do.

use crate::search::{Branches, Meter};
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

/// What the operations must allow for in a listing. A layer starts from that of the listing below it.
#[derive(Clone, Copy)]
pub struct Nature {
    /// A rule cuts the tree, so [`Branches::seek`] alone does not say if a prefix is kept.
    pub(crate) has_rules: bool,
    /// What it lends or knows depends on the items before, so it keeps to one thread.
    #[cfg_attr(not(feature = "rayon"), expect(dead_code, reason = "only threads ask"))]
    pub(crate) is_serial: bool,
    /// Its state is a board.
    pub(crate) is_board: bool,
    /// The caller chose the length of its longest prefix.
    pub(crate) has_limit: bool,
    /// A rule lies over a board or over another rule's state, which no key can see.
    pub(crate) hides_state: bool,
}

impl Nature {
    pub(crate) const PLAIN: Self = Self {
        has_rules: false,
        is_serial: false,
        is_board: false,
        has_limit: false,
        hides_state: false,
    };

    /// Fails the build unless a table may lie over the listing.
    #[cfg(feature = "memo")]
    pub(super) const fn check_table(self) {
        assert!(
            !self.hides_state,
            "a table's key sees only the state of the last rule, but here an earlier rule or a board has a state too; join the rules into one"
        );
    }
}

/// What happens to a generator between its walks.
#[derive(Clone, Copy, PartialEq)]
pub enum Event {
    /// It goes back to before its first item.
    Reset,
    /// It is about to find its present prefix again by the branch numbers.
    Replaying,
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

    /// The same tree, whose layers tell `meter` of each value that they refuse.
    #[inline(always)]
    fn metered(
        &mut self,
        _meter: impl Meter,
    ) -> impl Branches<Element = Self::Of, State = Self::Kept> {
        self.branches()
    }

    /// The same, with no best score to cut by. This is what a seek follows.
    #[inline]
    fn unbounded(
        &mut self,
        meter: impl Meter,
    ) -> impl Branches<Element = Self::Of, State = Self::Kept> {
        self.metered(meter)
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

    /// Whether a prefix of the [`longest`](Self::longest) length has been entered since a reset, if it `has_limit`.
    fn reached_longest(&self) -> bool {
        true
    }

    /// Whether a layer's table knows of such a prefix, which a walk then need not enter.
    fn has_seen_longest(&self) -> bool {
        false
    }

    /// Whether a board has been seen to list its moves in another order.
    #[inline(always)]
    fn drift(&self) -> Option<&super::Drift> {
        None
    }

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

/// Writes all that a layer leaves to the listing in its field `below`, given its nature. The layer writes `metered`.
macro_rules! laid_over_below {
    ($nature:expr) => {
        const NATURE: super::Nature = $nature;

        #[inline(always)]
        fn branches(&mut self) -> impl Branches<Element = Self::Of, State = Self::Kept> {
            self.metered(())
        }

        #[inline(always)]
        fn drift(&self) -> Option<&super::Drift> {
            self.below.drift()
        }

        fn reached_longest(&self) -> bool {
            self.has_seen_longest() || self.below.reached_longest()
        }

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
