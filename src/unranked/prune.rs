//! The items of a family that a rule of the caller's own keeps.

use super::{Listing, Phase, Resumable, SealedListing, SealedResumable, Unranked};
use crate::error::{Error, or_panic};
use crate::generator::{Family, Generator, Lexicographic, Remaining};
use crate::pool::Source;
use crate::search::{Branch, Branches, Ruled, state_at};
use crate::storage::{SealedStorage, Storage};

/// The [`Unranked`] generator that [`Generator::prune`] makes of a generator `G`, states `T` and a rule `X`.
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

/// # The state of a [`Pruned`] item
impl<G: Underlay, T, X> Pruned<G, T, X> {
    /// The state that the rule gave for the present item, if the generator stands on one.
    #[must_use]
    #[inline]
    pub fn state(&self) -> Option<&T> {
        let Prune { root, states, .. } = &self.listing;
        (self.phase == Phase::On).then(|| state_at(root, states.as_ref(), self.position.depth))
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

impl<G: Underlay<Tree: Resumable>, T, X> SealedResumable for Prune<G, T, X> {
    const HAS_RULES: bool = true;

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

impl<F: Lexicographic, P: Source, S: Storage> Listing for Remaining<F, P, S> {
    type Element = P::Element;
    type Storage = S;
    type State = ();
}

impl<F: Lexicographic, P: Source, S: Storage> SealedListing<P::Element, ()> for Remaining<F, P, S> {
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        self.tree()
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        Self::prefix(self, depth)
    }
}

impl<F: Lexicographic, P: Source, S: Storage> Resumable for Remaining<F, P, S> {}

impl<F: Lexicographic, P: Source, S: Storage> SealedResumable for Remaining<F, P, S> {
    fn progress(&self, depth: usize) -> f64 {
        Self::progress(self, depth)
    }
}
