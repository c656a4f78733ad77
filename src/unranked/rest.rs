//! The items that a family or an unranked generator has left, as a tree that a new rule can walk from its root.

use super::listing::laid_over_below;
use super::{Drift, Event, Listing, Phase, SealedListing, TakesRules, Unranked};
use crate::error::Error;
use crate::generator::{Lexicographic, Remaining};
use crate::pool::Source;
use crate::search::{After, Branches, Layered, Meter};
use crate::storage::{Buffer, SealedStorage, Storage};

impl<F: Lexicographic, P: Source, S: Storage> SealedListing for Remaining<F, P, S> {
    type Of = P::Element;
    type In = S;
    type Kept = ();
    type Grade = TakesRules;

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        self.tree()
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        Self::prefix(self, depth)
    }

    fn longest(&self) -> usize {
        self.generator.longest()
    }

    fn progress(&self, depth: usize) -> f64 {
        Self::progress(self, depth)
    }
}

/// What an unranked generator has left.
pub struct Rest<L: Listing> {
    below: L,
    phase: Phase,
    /// The branch numbers of the prefix that the generator stood on.
    address: <L::Storage as SealedStorage>::WordBuffer<usize>,
    depth: usize,
    is_past: bool,
}

impl<L: Listing + Clone> Clone for Rest<L> {
    fn clone(&self) -> Self {
        Self { below: self.below.clone(), address: self.address.clone(), ..*self }
    }
}

impl<L: Listing> Rest<L> {
    #[inline]
    pub(super) fn of(
        Unranked { mut listing, phase, position }: Unranked<L>,
    ) -> Result<Self, Error> {
        let depth = if matches!(phase, Phase::On | Phase::Paused) { position.depth } else { 0 };
        if depth > 0 {
            listing.notify(Event::Replaying);
            Drift::check(listing.drift())?;
        }
        let mut address: <L::Storage as SealedStorage>::WordBuffer<usize> =
            Buffer::filled(depth, Some(0))?;
        listing.branches().write_address(address.values_mut(depth).unwrap_or_default());
        Ok(Self { below: listing, phase, address, depth, is_past: false })
    }
}

impl<L: Listing> SealedListing for Rest<L> {
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = TakesRules;

    laid_over_below!(L::NATURE);

    #[inline(always)]
    fn metered(
        &mut self,
        meter: impl Meter,
    ) -> impl Branches<Element = L::Element, State = L::State> {
        let address =
            (self.phase != Phase::Before).then(|| self.address.head(self.depth, self.depth));
        let has_items = self.phase != Phase::After;
        Layered(
            self.below.metered(meter),
            After { address, has_items, is_past: &mut self.is_past, meter },
        )
    }
}
