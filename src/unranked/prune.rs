//! The items of a generator that a rule of the caller's own keeps.

use super::listing::laid_over_below;
use super::rest::Rest;
use super::{Listing, Nature, Prunable, SealedListing, Stateful, TakesRules, Unranked};
use crate::error::{Error, or_panic};
use crate::generator::{Family, Generator, Lexicographic, Remaining};
use crate::pool::Source;
use crate::search::{Branch, Branches, Layered, Meter, Ruled, state_at};
use crate::storage::{Stack, Storage};

/// The [`Unranked`] generator that [`Generator::prune`] or [`Unranked::prune`] makes of a generator `G`,
/// states `T` and a rule `X`.
///
/// ```
/// use combinate::{Branch, Permutations, Pruned, permutations};
///
/// type Rule = fn(&(), &[u8]) -> Branch<()>;
///
/// fn no_leading_zero(digits: &[u8]) -> Pruned<Permutations<&[u8]>, (), Rule> {
///     permutations(digits, 2).prune((), |(), prefix| if prefix[0] == 0 { Branch::Skip } else { Branch::Enter(()) })
/// }
/// assert_eq!(no_leading_zero(&[0, 1, 2]).count(), 4);
/// ```
pub type Pruned<G, T, X> = Unranked<Prune<G, T, X>>;

/// A generator that a layer can be laid over, by which its parts can be named.
pub trait Underlay {
    /// Its own listing.
    type Whole;
    /// The listing of the items that it has left.
    type Rest;
    /// Its element.
    type Of: Copy;
    /// Its storage.
    type In: Storage;
}

#[doc(hidden)]
impl<F: Family, P: Source, S: Storage> Underlay for Generator<F, P, S> {
    type Whole = Remaining<F, P, S>;
    type Rest = Remaining<F, P, S>;
    type Of = P::Element;
    type In = S;
}

#[doc(hidden)]
impl<L: Listing> Underlay for Unranked<L> {
    type Whole = L;
    type Rest = Rest<L>;
    type Of = L::Element;
    type In = L::Storage;
}

/// The [`Listing`] of [`Pruned`].
pub struct Prune<G: Underlay, T, X> {
    below: G::Rest,
    root: T,
    states: Stack<T, G::In>,
    extend: X,
}

/// # Pruning by a rule
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Lends the remaining items, less those that `extend` cuts off, and never visits those.
    ///
    /// ```
    /// use combinate::{Branch, lexicographic_subsets};
    ///
    /// let within = |cost: &u32, prefix: &[u32]| match cost + prefix[prefix.len() - 1] {
    ///     cost if cost <= 7 => Branch::Enter(cost),
    ///     _ => Branch::SkipRest, // The prices are sorted, so the later ones are no cheaper.
    /// };
    /// let mut baskets = lexicographic_subsets(&[2, 3, 5, 8], 2..).prune(0, within);
    /// assert_eq!(baskets.next(), Some(&[2, 3][..]));
    /// assert_eq!(baskets.state(), Some(&5));
    /// assert!(baskets.into_iter().eq([[2, 5]]));
    /// ```
    ///
    /// `extend` gets each prefix of a remaining item, whole items included, with the state of the prefix one
    /// shorter. `init` is the state of the empty prefix. A walk asks about each prefix once. A seek and a
    /// parallel walk ask again, so the rule is `Fn`, and its answer must depend on its arguments alone.
    ///
    /// The result keeps a state for each place, in the storage `S`. `Growable` has space for 16 inline.
    /// Its [`reset`](Unranked::reset) goes back to where the generator stood at this call.
    ///
    /// # Panics
    ///
    /// Where [`try_prune`](Self::try_prune) returns an error, with its message.
    #[doc(alias = "backtrack", alias = "filter_prefix")]
    #[track_caller]
    #[inline]
    pub fn prune<T, X>(self, init: T, extend: X) -> Pruned<Self, T, X>
    where
        F: Lexicographic,
        X: Fn(&T, &[P::Element]) -> Branch<T>,
    {
        or_panic(self.try_prune(init, extend))
    }

    /// As [`prune`](Self::prune), with an error where that would panic.
    ///
    /// # Errors
    ///
    /// If the allocator refuses the states, or if the ends of a range need a table that cannot be had.
    #[cfg_attr(bare_metal, inline(always))]
    #[cfg_attr(not(bare_metal), inline)]
    pub fn try_prune<T, X>(self, init: T, extend: X) -> Result<Pruned<Self, T, X>, Error>
    where
        F: Lexicographic,
        X: Fn(&T, &[P::Element]) -> Branch<T>,
    {
        let states = Stack::allocate(self.longest())?;
        Ok(Unranked::of(Prune {
            below: Remaining::of(self)?,
            root: init,
            states: states(),
            extend,
        }))
    }
}

/// # Pruning by a rule
impl<L: Prunable> Unranked<L> {
    /// As [`Generator::prune`]. The rule cuts on top of the generator's own cuts, so rules stack.
    ///
    /// ```
    /// use combinate::{Branch, subsets_with_sum};
    ///
    /// let no_neighbours = |(): &(), prefix: &[u8]| match prefix {
    ///     [.., a, b] if a + 1 == *b => Branch::Skip,
    ///     _ => Branch::Enter(()),
    /// };
    /// let cages = subsets_with_sum(1..=9, 3..=3, 10..=10, |&digit| digit).prune((), no_neighbours);
    /// assert!(cages.into_iter().eq([[1, 3, 6]]));
    /// ```
    ///
    /// The rule may be asked about prefixes that lead to no item, but never about one that an earlier rule cuts.
    ///
    /// # Panics
    ///
    /// Where [`try_prune`](Self::try_prune) returns an error, with its message.
    #[track_caller]
    #[inline]
    pub fn prune<T, X>(self, init: T, extend: X) -> Pruned<Self, T, X>
    where
        X: Fn(&T, &[L::Element]) -> Branch<T>,
    {
        or_panic(self.try_prune(init, extend))
    }

    /// As [`prune`](Self::prune), with an error where that would panic.
    ///
    /// # Errors
    ///
    /// If the allocator refuses the states. Also if the walk has begun on a board whose moves change their order.
    #[inline]
    pub fn try_prune<T, X>(self, init: T, extend: X) -> Result<Pruned<Self, T, X>, Error>
    where
        X: Fn(&T, &[L::Element]) -> Branch<T>,
    {
        let states = Stack::allocate(self.listing.longest())?;
        Ok(Unranked::of(Prune { below: Rest::of(self)?, root: init, states: states(), extend }))
    }
}

impl<G: Underlay, T, X> Stateful for Prune<G, T, X> {
    type Held = T;

    #[inline]
    fn state(&self, depth: usize) -> &T {
        state_at(&self.root, self.states.as_ref(), depth)
    }
}

impl<G: Underlay<Rest: Listing + Clone>, T: Clone, X: Clone> Clone for Prune<G, T, X> {
    fn clone(&self) -> Self {
        let (root, extend) = (self.root.clone(), self.extend.clone());
        Self { below: self.below.clone(), root, states: self.states.clone(), extend }
    }
}

impl<G, T, X> SealedListing for Prune<G, T, X>
where
    G: Underlay<Rest: SealedListing<Of = G::Of>>,
    X: Fn(&T, &[G::Of]) -> Branch<T>,
{
    type Of = G::Of;
    type In = G::In;
    type Kept = T;
    type Grade = TakesRules;

    laid_over_below!(Nature {
        has_rules: true,
        is_board: false,
        hides_state: G::Rest::NATURE.hides_state
            || size_of::<<G::Rest as SealedListing>::Kept>() > 0,
        ..G::Rest::NATURE
    });

    #[inline(always)]
    fn metered(&mut self, meter: impl Meter) -> impl Branches<Element = G::Of, State = T> {
        let Self { below, root, states, extend } = self;
        Layered(below.metered(meter), Ruled { root, states: states.as_mut(), extend, meter })
    }
}
