//! The generators whose items have no cheap count, and so no ranks. Each operation is written once, here.

// The reference lists the operations in the order of these groups.
mod step;

mod count;
mod iter;
mod listing;
pub(crate) mod prune;
mod rest;
mod state;

pub(crate) mod optimize;
mod outcome;
mod record;
#[cfg(feature = "alloc")]
mod top;

#[cfg(feature = "memo")]
pub(crate) mod dead_ends;
#[cfg(feature = "memo")]
pub(crate) mod dominated;
#[cfg(feature = "rand")]
mod estimate;
#[cfg(feature = "memo")]
pub(crate) mod merged;

#[cfg(feature = "rayon")]
mod par_best;
#[cfg(feature = "rayon")]
mod par_iter;
mod pause;
mod resume;

use core::fmt;

use crate::search::{Branches, Position, explore};
pub use count::Countable;
pub(crate) use count::Tally;
#[cfg(feature = "rand")]
pub use estimate::Estimate;
pub use iter::UnrankedIntoIter;
pub(crate) use listing::{Event, Nature};
pub use listing::{Listing, Prunable, Resumable};
pub use listing::{Resumes, SealedListing, TakesRules};
pub use outcome::Outcome;
pub use resume::Drift;
pub use state::Stateful;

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
/// assert_eq!(rings.count(), 1);
/// ```
///
/// | To | Call |
/// |---|---|
/// | step | `for`, [`next`](Self::next), [`current`](Self::current), [`indices`](Self::indices), [`reset`](Self::reset) |
/// | run at full speed, or stop early | [`for_each`](Self::for_each), [`fold`](Self::fold), [`any`](Self::any), [`find`](Self::find) |
/// | chain | [`filter`](Self::filter), [`map`](Self::map) and the rest of [`Chain`](crate::Chain) |
/// | make a std iterator | [`into_iter`](Self::into_iter), and with `rayon`, `into_par_iter` |
/// | cut | [`prune`](Self::prune), [`skip_dead_ends`](#method.skip_dead_ends) |
/// | find the best | [`minimize`](Self::minimize), [`maximize`](Self::maximize), then [`skip_dominated`](#method.skip_dominated), [`best`](#method.best), [`best_until`](#method.best_until) or [`top`](#method.top) |
/// | count, or draw at random | [`merged`](#method.merged), [`total`](Self::total), [`estimate`](#method.estimate) |
/// | pause and resume | [`next_within`](Self::next_within), [`progress`](Self::progress), [`checkpoint`](Self::checkpoint), [`resume_after`](Self::resume_after) |
///
/// If a closure panics, it lends nothing more until [`reset`](Self::reset) or a seek.
#[derive(Clone)]
#[must_use = "a generator does nothing until it is walked"]
#[rustfmt::skip]
pub struct Unranked<L> { // For std's other adaptors, call `.into_iter()` first.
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

    /// Lays a listing over this one, which goes on from the present prefix.
    #[inline(always)]
    fn lay<M>(self, layer: impl FnOnce(L) -> M) -> Unranked<M> {
        let Self { listing, phase, position } = self;
        Unranked {
            listing: layer(listing),
            phase: if phase == Phase::On { Phase::Paused } else { phase },
            position,
        }
    }

    #[inline]
    pub(crate) fn listing(&self) -> &L {
        &self.listing
    }

    #[inline]
    pub(crate) fn listing_mut(&mut self) -> &mut L {
        &mut self.listing
    }

    /// The listing, if the generator stands on an item.
    #[inline]
    pub(crate) fn on_item(&self) -> Option<&L> {
        (self.phase == Phase::On).then_some(&self.listing)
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
            move |acc, tree, depth| visit(acc, tree.visit_item(depth)),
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
