//! The items of a generator that a rule of the caller's own keeps.

use core::convert::Infallible;

use super::rest::Rest;
use super::{Listing, Phase, Prunable, Resumable, SealedListing, SealedResumable, Unranked};
use crate::error::{Error, or_panic};
use crate::generator::{Family, Generator, Lexicographic, Remaining};
use crate::pool::Source;
use crate::search::{Branch, Branches, Ruled, state_at};
use crate::storage::{SealedStorage, Storage};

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
/// assert_eq!(no_leading_zero(&[0, 1, 2]).into_iter().count(), 4);
/// ```
pub type Pruned<G, T, X> = Unranked<Prune<G, T, X>>;

/// A generator that a rule can be laid over, by which its tree and its storage can be named.
pub trait Underlay {
    type Tree;
    type In: Storage;
}

impl<F: Family, P: Source, S: Storage> Underlay for Generator<F, P, S> {
    type Tree = Remaining<F, P, S>;
    type In = S;
}

impl<L: Listing> Underlay for Unranked<L> {
    type Tree = Rest<L>;
    type In = L::Storage;
}

/// The [`Listing`] of [`Pruned`].
pub struct Prune<G: Underlay, T, X> {
    tree: G::Tree,
    root: T,
    states: <G::In as SealedStorage>::Stack<T>,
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
    /// parallel walk ask again, so the answer should depend on the arguments alone.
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
        X: FnMut(&T, &[P::Element]) -> Branch<T>,
    {
        or_panic(self.try_prune(init, extend))
    }

    /// As [`prune`](Self::prune), with an error where that would panic.
    ///
    /// # Errors
    ///
    /// If the allocator refuses the states, or if the ends of a range need a table that cannot be had.
    #[inline]
    pub fn try_prune<T, X>(self, init: T, extend: X) -> Result<Pruned<Self, T, X>, Error>
    where
        F: Lexicographic,
        X: FnMut(&T, &[P::Element]) -> Branch<T>,
    {
        let states = S::stack(self.longest(), |_| None)?;
        Ok(Unranked::of(Prune { tree: Remaining::of(self)?, root: init, states, extend }))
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
        X: FnMut(&T, &[L::Element]) -> Branch<T>,
    {
        or_panic(self.try_prune(init, extend))
    }

    /// As [`prune`](Self::prune), with an error where that would panic.
    ///
    /// # Errors
    ///
    /// If the allocator refuses the states.
    #[inline]
    pub fn try_prune<T, X>(self, init: T, extend: X) -> Result<Pruned<Self, T, X>, Error>
    where
        X: FnMut(&T, &[L::Element]) -> Branch<T>,
    {
        let states = L::Storage::stack(self.listing.longest(), |_| None)?;
        Ok(Unranked::of(Prune { tree: Rest::of(self)?, root: init, states, extend }))
    }
}

/// # The state of a [`Pruned`] item
impl<G: Underlay, T, X> Pruned<G, T, X> {
    /// The state that the rule gave for the present item, if the generator stands on one.
    #[must_use]
    #[inline]
    pub fn state(&self) -> Option<&T> {
        let Prune { root, states, .. } = &self.listing;
        (self.phase == Phase::On).then(|| state_at(root, states.as_ref(), self.position.depth))
    }

    /// As [`fold`](Self::fold), with the state of each item.
    ///
    /// ```
    /// use combinate::{Branch, combinations};
    ///
    /// let pairs = combinations(1..=4, 2).prune(0, |sum, pair| Branch::Enter(sum + pair[pair.len() - 1]));
    /// assert_eq!(pairs.fold_with_state(0, |most, _, &sum| most.max(sum)), 7);
    /// ```
    #[inline]
    pub fn fold_with_state<A, E>(mut self, init: A, mut f: impl FnMut(A, &[E], &T) -> A) -> A
    where
        Prune<G, T, X>: Listing<Element = E, State = T>,
    {
        let Ok(acc) = self.walk::<A, Infallible>(
            init,
            #[inline(always)]
            move |acc, found| match found {
                Some((state, item)) => Ok(f(acc, item, state)),
                None => Ok(acc),
            },
        );
        acc
    }

    /// As [`for_each`](Self::for_each), with the state of each item.
    #[inline]
    pub fn for_each_with_state<E>(self, mut f: impl FnMut(&[E], &T))
    where
        Prune<G, T, X>: Listing<Element = E, State = T>,
    {
        self.fold_with_state((), move |(), item, state| f(item, state));
    }
}

impl<G: Underlay<Tree: Clone>, T: Clone, X: Clone> Clone for Prune<G, T, X> {
    fn clone(&self) -> Self {
        let states = self.states.as_ref();
        Self {
            tree: self.tree.clone(),
            root: self.root.clone(),
            states: or_panic(G::In::stack(states.len(), |place| states[place].clone())),
            extend: self.extend.clone(),
        }
    }
}

impl<G, T, X, E: Copy> Listing for Prune<G, T, X>
where
    G: Underlay<Tree: Listing<Element = E>>,
    X: FnMut(&T, &[E]) -> Branch<T>,
{
    type Element = E;
    type Storage = G::In;
    type State = T;
}

impl<G: Underlay<Tree: Resumable>, T, X> Resumable for Prune<G, T, X> where Self: Listing {}

impl<G: Underlay, T, X> Prunable for Prune<G, T, X> where Self: Resumable {}

impl<G: Underlay<Tree: Resumable>, T, X> SealedResumable for Prune<G, T, X> {
    const HAS_RULES: bool = true;

    fn longest(&self) -> usize {
        self.tree.longest()
    }

    #[cfg(feature = "rayon")]
    fn share(&mut self, steps: usize) {
        self.tree.share(steps);
    }

    fn progress(&self, depth: usize) -> f64 {
        self.tree.progress(depth)
    }
}

impl<G, T, X, E: Copy> SealedListing<E, T> for Prune<G, T, X>
where
    G: Underlay<Tree: Listing<Element = E>>,
    X: FnMut(&T, &[E]) -> Branch<T>,
{
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = E, State = T> {
        let Self { tree, root, states, extend } = self;
        Ruled { tree: tree.branches(), root, states: states.as_mut(), extend }
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[E], &[usize]) {
        self.tree.prefix(depth)
    }
}
