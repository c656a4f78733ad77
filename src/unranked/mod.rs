//! The generators whose items have no cheap count, and so no ranks. Each operation is written once, here.

mod count;
mod find;
mod iter;
mod listing;
pub(crate) mod optimize;
#[cfg(feature = "rayon")]
mod par_iter;
mod pause;
pub(crate) mod prune;
mod rest;
mod resume;
#[cfg(feature = "alloc")]
mod top;

use core::convert::Infallible;
use core::fmt;

use crate::search::{Branches, Position, explore};
pub use iter::UnrankedIntoIter;
pub use listing::{Listing, Prunable, Resumable};
pub(crate) use listing::{SealedListing, SealedResumable};

/// A walk over the items of a [`Listing`], which have no cheap count and so no ranks.
///
/// [`Pruned`](crate::Pruned), [`SubsetsWithSum`](crate::SubsetsWithSum), [`Necklaces`](crate::Necklaces) and
/// the other aliases name it for one kind of item. Like a [`Generator`](crate::Generator), it stands before
/// its first item, on an item, or past its last, and its methods mean the same.
///
/// ```
/// let mut rings = combinate::necklaces(b"ab", 3);
/// assert_eq!(rings.next(), Some(&b"aaa"[..]));
/// assert_eq!(rings.find(|ring| ring[1] == b'b'), Some(&b"abb"[..]));
/// assert_eq!(rings.into_iter().count(), 1);
/// ```
///
/// If a closure panics, it lends nothing more until [`reset`](Self::reset) or a seek.
#[derive(Clone)]
#[must_use = "a generator does nothing until it is walked"]
#[rustfmt::skip]
pub struct Unranked<L> { // For std's adaptors, call `.into_iter()` first.
    listing: L,
    phase: Phase,
    position: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Before,
    /// On an item.
    On,
    /// On a prefix that it does not lend.
    Paused,
    /// Past the last item, or in a walk, where a panic would leave it.
    After,
}

impl<L: Listing> Unranked<L> {
    #[inline(always)]
    pub(crate) fn of(listing: L) -> Self {
        Self { listing, phase: Phase::Before, position: Position::ROOT }
    }

    #[inline]
    pub(crate) fn listing(&self) -> &L {
        &self.listing
    }

    #[inline]
    pub(crate) fn listing_mut(&mut self) -> &mut L {
        &mut self.listing
    }

    /// Goes past the last item.
    pub(crate) fn finish(&mut self) {
        self.phase = Phase::After;
    }

    /// The listing, if the generator stands on an item.
    #[inline]
    pub(crate) fn on_item(&self) -> Option<&L> {
        (self.phase == Phase::On).then_some(&self.listing)
    }

    /// Moves to the next item and lends it. Past the last item it returns `None` again and again.
    ///
    /// ```
    /// let mut moved = combinate::distinct_derangements(b"aabb");
    /// assert_eq!(moved.next(), Some(&b"bbaa"[..]));
    /// assert_eq!(moved.next(), None);
    /// ```
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline]
    pub fn next(&mut self) -> Option<&[L::Element]> {
        self.find(|_| true)
    }

    /// Lends the present item again, if the generator stands on one.
    #[must_use]
    #[inline]
    pub fn current(&self) -> Option<&[L::Element]> {
        (self.phase == Phase::On).then(|| self.listing.prefix(self.position.depth).0)
    }

    /// The pool positions of the present item's elements, or the item itself if it is block numbers.
    /// Off an item they are empty.
    #[must_use]
    #[inline]
    pub fn indices(&self) -> &[usize] {
        if self.phase == Phase::On { self.listing.prefix(self.position.depth).1 } else { &[] }
    }

    /// Goes back to before the first item.
    #[inline]
    pub fn reset(&mut self) {
        self.phase = Phase::Before;
        self.listing.forget();
    }

    /// Calls `f` with each remaining item.
    #[inline]
    pub fn for_each(self, mut f: impl FnMut(&[L::Element])) {
        self.fold((), move |(), item| f(item));
    }

    /// Folds the remaining items into one value.
    #[inline]
    pub fn fold<A>(mut self, init: A, mut f: impl FnMut(A, &[L::Element]) -> A) -> A {
        let Ok(acc) = self.try_fold::<A, Infallible>(init, move |acc, item| Ok(f(acc, item)));
        acc
    }

    /// Calls `f` with each remaining item until it fails.
    ///
    /// # Errors
    ///
    /// The first that `f` returns. The generator then stands on that item.
    #[inline]
    pub fn try_for_each<E>(
        &mut self,
        mut f: impl FnMut(&[L::Element]) -> Result<(), E>,
    ) -> Result<(), E> {
        self.try_fold((), move |(), item| f(item))
    }

    /// Folds the remaining items until `f` fails.
    ///
    /// # Errors
    ///
    /// The first that `f` returns. The generator then stands on that item.
    #[inline]
    pub fn try_fold<A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[L::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        self.walk(
            init,
            #[inline(always)]
            move |acc, found| match found {
                Some((_, item)) => f(acc, item),
                None => Ok(acc),
            },
        )
    }

    /// Calls `visit` at each remaining prefix, with the state and the item if it is one, until that fails.
    #[inline(always)]
    fn walk<A, E>(
        &mut self,
        init: A,
        mut visit: impl FnMut(A, Option<(&L::State, &[L::Element])>) -> Result<A, E>,
    ) -> Result<A, E> {
        if !self.begin_walk() {
            return Ok(init);
        }
        let result = explore(
            self.listing.branches(),
            &mut self.position,
            init,
            #[inline(always)]
            move |acc, tree, depth| visit(acc, tree.item(depth)),
        );
        self.phase = if result.is_err() { Phase::On } else { Phase::After };
        result
    }

    /// Readies the tree for a walk, and returns whether any items may be left.
    #[inline]
    fn begin_walk(&mut self) -> bool {
        match core::mem::replace(&mut self.phase, Phase::After) {
            Phase::On | Phase::Paused => true,
            Phase::After => false,
            Phase::Before => self.restart(),
        }
    }

    /// A desktop keeps this out of the caller's loop. On a small chip, the call would take more flash than the body.
    #[cfg_attr(not(bare_metal), inline(never))]
    #[cfg_attr(bare_metal, inline(always))]
    fn restart(&mut self) -> bool {
        self.position = Position::ROOT;
        self.listing.branches().restart()
    }
}

impl<L: Listing> fmt::Debug for Unranked<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unranked")
            .field("phase", &self.phase)
            .field("indices", &self.indices())
            .finish_non_exhaustive()
    }
}
