//! The items that a family or an unranked generator has left, as a tree that a new rule can walk from its root.

use super::{Listing, Phase, Resumable, SealedListing, SealedResumable, Unranked};
use crate::error::Error;
use crate::generator::{Lexicographic, Remaining};
use crate::pool::Source;
use crate::search::{After, Branches};
use crate::storage::{Buffer, SealedStorage, Storage};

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
    fn longest(&self) -> usize {
        self.generator.longest()
    }

    fn progress(&self, depth: usize) -> f64 {
        Self::progress(self, depth)
    }
}

/// What an unranked generator has left.
#[derive(Clone)]
pub struct Rest<L: Listing> {
    listing: L,
    phase: Phase,
    /// The branch numbers of the prefix that the generator stood on.
    key: <L::Storage as SealedStorage>::WordBuffer<usize>,
    depth: usize,
    is_past: bool,
}

impl<L: Resumable> Rest<L> {
    #[inline]
    pub(super) fn of(
        Unranked { mut listing, phase, position }: Unranked<L>,
    ) -> Result<Self, Error> {
        let depth = if matches!(phase, Phase::On | Phase::Paused) { position.depth } else { 0 };
        let mut key: <L::Storage as SealedStorage>::WordBuffer<usize> =
            Buffer::filled(depth, Some(0))?;
        listing.branches().write_key(key.values_mut(depth).unwrap_or_default());
        Ok(Self { listing, phase, key, depth, is_past: false })
    }
}

impl<L: Listing> Listing for Rest<L> {
    type Element = L::Element;
    type Storage = L::Storage;
    type State = L::State;
}

impl<L: Listing> SealedListing<L::Element, L::State> for Rest<L> {
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        After {
            tree: self.listing.branches(),
            key: (self.phase != Phase::Before).then(|| self.key.head(self.depth, self.depth)),
            has_items: self.phase != Phase::After,
            is_past: &mut self.is_past,
        }
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[L::Element], &[usize]) {
        self.listing.prefix(depth)
    }
}

impl<L: Resumable> Resumable for Rest<L> {}

impl<L: Resumable> SealedResumable for Rest<L> {
    fn longest(&self) -> usize {
        self.listing.longest()
    }

    #[cfg(feature = "rayon")]
    fn share(&mut self, steps: usize) {
        self.listing.share(steps);
    }

    fn progress(&self, depth: usize) -> f64 {
        self.listing.progress(depth)
    }
}
