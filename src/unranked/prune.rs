//! The items of a family that a rule of the caller's own keeps.

use super::{Listing, Phase, Resumable, SealedListing, Unranked};
use crate::error::{Error, or_panic};
use crate::generator::detached::SavedIndices;
use crate::generator::{Family, Generator, Lexicographic};
use crate::pool::Source;
use crate::search::Branches;
use crate::search::pruning::{Branch, Edges, Pruning, state_at};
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

/// A generator, by which its storage can be named.
pub(crate) trait Stored {
    type In: Storage;
}

impl<F: Family, P: Source, S: Storage> Stored for Generator<F, P, S> {
    type In = S;
}

/// The [`Listing`] of [`Pruned`].
#[expect(private_bounds, reason = "any generator meets it")]
pub struct Prune<G: Stored, T, X> {
    generator: G,
    /// The first item that was left, if any was, and the last of a range.
    first: Option<SavedIndices<G::In>>,
    last: Option<SavedIndices<G::In>>,
    edges: Edges,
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
    pub fn try_prune<T, X>(mut self, init: T, extend: X) -> Result<Pruned<Self, T, X>, Error>
    where
        F: Lexicographic,
        X: FnMut(&T, &[P::Element]) -> Branch<T>,
    {
        Ok(Unranked::of(Prune {
            first: self.next_indices()?,
            last: self.last_indices()?,
            edges: Edges::default(),
            root: init,
            states: S::stack(self.longest(), |_| None)?,
            extend,
            generator: self,
        }))
    }
}

/// # The state of a [`Pruned`] item
impl<F: Family, P: Source, S: Storage, T, X> Pruned<Generator<F, P, S>, T, X> {
    /// The state that the rule gave for the present item, if the generator stands on one.
    #[must_use]
    #[inline]
    pub fn state(&self) -> Option<&T> {
        let Prune { root, states, .. } = &self.listing;
        (self.phase == Phase::On).then(|| state_at(root, states.as_ref(), self.position.depth))
    }
}

impl<F: Family, P: Source + Clone, S: Storage, T: Clone, X: Clone> Clone
    for Prune<Generator<F, P, S>, T, X>
{
    fn clone(&self) -> Self {
        let states = self.states.as_ref();
        Self {
            generator: self.generator.clone(),
            first: self.first.clone(),
            last: self.last.clone(),
            edges: self.edges,
            root: self.root.clone(),
            states: or_panic(S::stack(states.len(), |place| states[place].clone())),
            extend: self.extend.clone(),
        }
    }
}

impl<F: Lexicographic, P: Source, S: Storage, T, X> Listing for Prune<Generator<F, P, S>, T, X>
where
    X: FnMut(&T, &[P::Element]) -> Branch<T>,
{
    type Element = P::Element;
    type Storage = S;
}

impl<F: Lexicographic, P: Source, S: Storage, T, X> Resumable for Prune<Generator<F, P, S>, T, X> where
    X: FnMut(&T, &[P::Element]) -> Branch<T>
{
}

impl<F: Lexicographic, P: Source, S: Storage, T, X> SealedListing<P::Element>
    for Prune<Generator<F, P, S>, T, X>
where
    X: FnMut(&T, &[P::Element]) -> Branch<T>,
{
    fn restart(&mut self) -> bool {
        let Some(first) = self.first.as_ref().map(SavedIndices::as_slice) else { return false };
        let (order, mut state) = self.generator.detach();
        let is_item = order.set_indices(&mut state, first).is_ok();
        state.reload();
        self.edges = Edges { filled: first.len(), agreed: 0 };
        is_item
    }

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element> {
        let last = self.last.as_ref().map(SavedIndices::as_slice);
        Pruning::new(
            self.generator.detach(),
            &mut self.edges,
            last,
            (&self.root, self.states.as_mut()),
            &mut self.extend,
        )
    }

    #[inline]
    fn item(&self, depth: usize) -> &[P::Element] {
        self.generator.prefix(depth).0
    }

    #[inline]
    fn indices(&self, depth: usize) -> &[usize] {
        self.generator.prefix(depth).1
    }
}
