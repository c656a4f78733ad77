//! A branch and bound that cuts each prefix for an earlier one that is as good.

use core::hash::Hash;

use super::Unranked;
use super::optimize::{Optimizing, ScoreTable};
use super::prune::Underlay;
use crate::search::memo::{Dominance, Dominating};
use crate::search::{Bar, Bounded, Branches, Cut, Layered, Meter};

/// The [`Unranked`] generator that [`Unranked::skip_dominated`] makes of a generator `G`, and a closure `X` that gives
/// keys `K` and scores `C`.
pub type Undominated<G, K, C, X> =
    Unranked<<<G as Underlay>::Whole as Optimizing>::With<Dominance<K, C, X>>>;

/// # Prefixes that are dominated
impl<L: super::Listing> Unranked<L> {
    /// After `minimize` or its kin, cuts a prefix if an earlier one had the same key and a score that is as good.
    ///
    /// ```
    /// use combinate::{Branch, permutations};
    ///
    /// // The order of some jobs with the least sum of finishing times. The state is the time and that sum.
    /// let orders = permutations(1..=14, 14).prune((0, 0), |&(time, sum), order| {
    ///     let time = time + order[order.len() - 1];
    ///     Branch::Enter((time, sum + time))
    /// });
    /// let search = orders.minimize(|state, _| state.1, |state, _| state.1);
    /// assert_eq!(search.skip_dominated(1 << 14, |&(time, sum), _| (time, sum)).best().unwrap().0, 560);
    /// ```
    ///
    /// `label` gives the key, as for [`merged`](Self::merged), and the score so far. That has the optimiser's type and direction,
    /// and promises that with the same ending, a better score so far makes an item that is no worse.
    ///
    /// The answers of `best` and `all_best` are those with no table. There is no `top`, since the next best items are cut.
    /// The table grows as a `Vec` does, up to `most` keys. When it is full, or the allocator refuses, it takes no new
    /// keys, and cuts less. The result is an [`Undominated`], and keeps to one thread.
    ///
    /// # Panics
    ///
    /// A walk compares the best items under some prefixes with one key. If they show that the label has broken its
    /// promise, the message names both prefixes.
    #[doc(alias = "dominance", alias = "memo")]
    #[inline]
    pub fn skip_dominated<K, C, X, M>(self, most: usize, label: X) -> Unranked<M>
    where
        L: Optimizing<Score = C, With<Dominance<K, C, X>> = M>,
        K: Hash + Eq,
        X: Fn(&L::State, &[L::Element]) -> (K, C),
    {
        const { L::NATURE.check_table() };
        let Self { listing, phase, position } = self;
        Unranked { listing: listing.with(Dominance::new(most, label)), phase, position }
    }
}

impl<T, E, K: Hash + Eq, C: PartialOrd + Copy, X: Fn(&T, &[E]) -> (K, C)> ScoreTable<T, E, C>
    for Dominance<K, C, X>
{
    const IS_KEPT: bool = true;

    #[inline(always)]
    fn over<B, F, D, P, M: Meter, const MAXIMIZE: bool, const TIES: bool>(
        &mut self,
        tree: Layered<B, Bounded<'_, C, F, D, P, M, MAXIMIZE>>,
    ) -> impl Branches<Element = E, State = T>
    where
        B: Branches<Element = E, State = T>,
        F: FnMut(&T, &[E]) -> C,
        D: Cut<T, E, C>,
        P: FnMut(C, &[E]) -> Bar<C, MAXIMIZE>,
    {
        Layered(tree, Dominating::<_, _, _, TIES>(self))
    }

    fn clear(&mut self) {
        self.clear();
    }
}
