//! The items that are left when each prefix is cut for an earlier one that is as good.

use core::hash::Hash;

use super::listing::laid_over_below;
use super::prune::Underlay;
use super::{Event, Nature, Prunable, SealedListing, Stateful, TakesRules, Unranked};
use crate::search::{Branches, Dominance, Layered};

/// The [`Unranked`] generator that [`Unranked::skip_dominated`] makes of a generator `G`, and a closure `X` that gives
/// keys `K` and costs `C`.
pub type Undominated<G, K, C, X> = Unranked<SkipDominated<G, K, C, X>>;

/// The listing of [`Undominated`].
#[derive(Clone)]
pub struct SkipDominated<G: Underlay, K, C, X> {
    below: G::Whole,
    table: Dominance<K, C, X>,
}

/// # Prefixes that are dominated
impl<L: Prunable> Unranked<L> {
    /// Cuts a prefix if an earlier one, of any length, had the same key at no greater cost. `label` gives both.
    ///
    /// ```
    /// use combinate::{Branch, permutations};
    ///
    /// // The order of some jobs with the least sum of finishing times. The state is the set, the time and that sum.
    /// let orders = permutations(1..=14, 14).prune((0u32, 0, 0), |&(set, time, sum), order| {
    ///     let job = order[order.len() - 1];
    ///     Branch::Enter((set | 1 << job, time + job, sum + time + job))
    /// });
    /// let search = orders.skip_dominated(1 << 14, |&(set, _, sum), _| (set, sum));
    /// assert_eq!(search.minimize(|state, _| state.2, |state, _| state.2).best().unwrap().0, 560);
    /// ```
    ///
    /// The key must hold all that the rest of the search depends on. Then the best item is kept, but its ties and the
    /// next best may be cut. With the cost `()` this is a visited set, which does not keep the best item. The state
    /// stays that of the rule or the board below. `label` is asked about the empty prefix only on a board.
    ///
    /// The table grows as a `Vec` does, up to `most` keys. When it is full, or the allocator refuses, it takes no new
    /// keys, and cuts less. It starts empty after `reset`, a seek or a checkpoint, so an item may then come that one
    /// walk would have cut. The result keeps to one thread, so `par_best` gives what `best` gives.
    #[doc(alias = "visited", alias = "memo", alias = "transposition_table")]
    #[inline]
    pub fn skip_dominated<K, C, X>(self, most: usize, label: X) -> Undominated<Self, K, C, X>
    where
        K: Hash + Eq,
        C: PartialOrd,
        X: FnMut(&L::State, &[L::Element]) -> (K, C),
    {
        let table = Dominance { least: Default::default(), most, is_on: true, label };
        self.lay(|below| SkipDominated { below, table })
    }
}

impl<L: Prunable + Stateful, K, C, X> Stateful for SkipDominated<Unranked<L>, K, C, X> {
    type Held = L::Held;

    fn state(&self, depth: usize) -> &L::Held {
        self.below.state(depth)
    }
}

impl<L: Prunable, K: Hash + Eq, C: PartialOrd, X> SealedListing
    for SkipDominated<Unranked<L>, K, C, X>
where
    X: FnMut(&L::State, &[L::Element]) -> (K, C),
{
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = TakesRules;

    laid_over_below!(L, Nature { is_serial: true, ..Nature::CLOSURES });

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        Layered(self.below.branches(), &mut self.table)
    }

    fn react(&mut self, event: Event) {
        self.table.is_on = event != Event::Left;
        if event == Event::Moved {
            self.table.least.clear();
        }
    }
}
