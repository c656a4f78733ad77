//! The items of a search that does not enter the same dead end twice.

use core::hash::Hash;

use super::listing::laid_over_below;
use super::prune::Underlay;
use super::{Event, Nature, Prunable, SealedListing, Stateful, TakesRules, Unranked};
use crate::search::memo::DeadEnds;
use crate::search::{Branches, Layered, Meter};

/// The [`Unranked`] generator that [`Unranked::skip_dead_ends`] makes of a generator `G`, and a closure `X` that gives keys `K`.
pub type WithoutDeadEnds<G, K, X> = Unranked<SkipDeadEnds<G, K, X>>;

/// The listing of [`WithoutDeadEnds`].
#[derive(Clone)]
pub struct SkipDeadEnds<G: Underlay, K, X> {
    below: G::Whole,
    table: DeadEnds<K, X>,
}

/// # Dead ends
impl<L: Prunable> Unranked<L> {
    /// Lists the same items, and cuts a prefix if an earlier one with its `key` was walked whole and had none.
    ///
    /// ```
    /// // Forty steps of 2 or 4 never make an odd sum, and a walk with no table would try 2^40 ways.
    /// let steps = |path: &[u32]| [2, 4].map(|step| path[path.len() - 1] + step);
    /// let walks = combinate::paths(0, 41, steps, |path| path.ends_with(&[99]));
    /// assert_eq!(walks.skip_dead_ends(1 << 12, |(), path| path[path.len() - 1]).next(), None);
    /// ```
    ///
    /// `key` is that of [`merged`](Self::merged). The table grows as a `Vec` does, up to `most` keys. When it is full, or
    /// the allocator refuses, it takes no new keys, and cuts less. It learns nothing from a prefix under which a later rule
    /// or bound cut anything, so put the rules first. The result keeps to one thread.
    ///
    /// # Panics
    ///
    /// A walk looks under some of the prefixes that it cuts. If it finds an item there, the key has broken its
    /// promise, and the message names both prefixes.
    #[doc(alias = "visited", alias = "nogood", alias = "transposition_table")]
    #[inline]
    pub fn skip_dead_ends<K, X>(self, most: usize, key: X) -> WithoutDeadEnds<Self, K, X>
    where
        K: Hash + Eq,
        X: Fn(&L::State, &[L::Element]) -> K,
    {
        const { L::NATURE.check_table() };
        let table = DeadEnds::new(most, self.listing.longest(), key);
        self.lay(|below| SkipDeadEnds { below, table })
    }
}

impl<L: Prunable + Stateful, K, X> Stateful for SkipDeadEnds<Unranked<L>, K, X> {
    type Held = L::Held;

    fn state(&self, depth: usize) -> &L::Held {
        self.below.state(depth)
    }
}

impl<L: Prunable, K: Hash + Eq, X: Fn(&L::State, &[L::Element]) -> K> SealedListing
    for SkipDeadEnds<Unranked<L>, K, X>
{
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = TakesRules;

    // A table for each thread would be slower than one thread.
    laid_over_below!(Nature { is_serial: true, ..L::NATURE });

    #[inline(always)]
    fn metered(
        &mut self,
        meter: impl Meter,
    ) -> impl Branches<Element = L::Element, State = L::State> {
        Layered(self.below.metered(meter), (&mut self.table, meter))
    }

    fn react(&mut self, event: Event) {
        self.table.is_on = event != Event::Left;
        // What it knows stays true, but a new walk must meet the longest prefixes again for `reached_longest`.
        if event == Event::Reset {
            self.table.clear();
        }
    }
}
