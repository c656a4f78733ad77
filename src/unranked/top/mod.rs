//! The few best items of a branch and bound.

pub(super) mod podium;

use alloc::vec::Vec;
use core::convert::Infallible;

use super::optimize::{Optimize, Optimizing, ScoreTable, Scored};
use super::{Prunable, Unranked};
use crate::owned_item::{OwnedItem, copy};
use crate::search::{Bar, Bounded, Branches, Cut, Layered, explore};
use podium::Podium;

/// # The few best items
impl<L, C, F, B, T, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: Cut<L::State, L::Element, C>,
    T: ScoreTable<L::State, L::Element, C>,
{
    /// Walks to the end, and gives the `k` best items in order, each with its cost or value.
    ///
    /// ```
    /// let rings = combinate::necklaces(1..=3, 2).maximize(|(), ring| ring[0] + ring[1], |(), ring| ring[0] + 3);
    /// let top = rings.top(3);
    /// assert!(top.iter().map(|(sum, ring)| (*sum, &ring[..])).eq([(6, &[3, 3][..]), (5, &[2, 3]), (4, &[1, 3])]));
    /// ```
    ///
    /// It cuts by the `k`th best so far. Equal items keep the order of the walk. Only those that beat
    /// [`better_than`](Self::better_than) count, and of the items that it has passed already, only the best.
    #[doc(alias = "k_best", alias = "k_smallest")]
    #[must_use]
    #[inline]
    pub fn top(self, k: usize) -> Vec<Scored<L, C>>
    where
        Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>: Optimizing,
    {
        self.walk_top(k)
    }

    #[inline]
    pub(super) fn walk_top(mut self, k: usize) -> Vec<Scored<L, C>> {
        let Some(mut podium) = self.podium(k) else { return Vec::new() };
        let bar = Bar::at(podium.bar(&[]).score);
        let kept = &mut podium;
        self.walk_to_end::<false>(
            bar,
            #[inline(always)]
            move |score, item| {
                kept.offer(&[], score, item);
                Bar::at(kept.bar(&[]).score)
            },
        );
        Self::copy_out(podium)
    }

    /// Walks to the end, and gives the best cost or value with every item that has it, in order.
    ///
    /// ```
    /// let rings = combinate::necklaces(1..=3, 2).minimize(|(), ring| ring[1] - ring[0], |(), _| 0);
    /// let (least, all) = rings.all_best().unwrap();
    /// assert!(least == 0 && all == [[1, 1], [2, 2], [3, 3]]);
    /// ```
    ///
    /// It cuts a prefix only if its bound is worse than the best so far. Only the items that beat
    /// [`better_than`](Self::better_than) count, and of those that it has passed already, only the best.
    #[doc(alias = "min_set", alias = "all_optima")]
    #[expect(clippy::type_complexity, reason = "an alias would hide it")]
    #[must_use]
    #[inline]
    pub fn all_best(mut self) -> Option<(C, Vec<OwnedItem<L::Element, L::Storage>>)> {
        let record = &self.listing.record;
        let mut found = record.best().map(|(score, item)| (score, alloc::vec![copy(item)]));
        let bar = Bar { score: record.score(), admits_ties: found.is_some() };
        // The table does not know which of the passed prefixes led to the best score.
        self.listing.table.clear();
        self.walk_to_end::<true>(bar, |score, item| {
            match &mut found {
                Some((best, all)) if *best == score => all.push(copy(item)),
                found => *found = Some((score, alloc::vec![copy(item)])),
            }
            Bar { score: Some(score), admits_ties: true }
        });
        found
    }

    /// Gives `keep` each remaining item that beats the bar, and takes its answer as the new bar.
    #[inline(always)]
    fn walk_to_end<const TIES: bool>(
        &mut self,
        bar: Bar<C, MAXIMIZE>,
        keep: impl FnMut(C, &[L::Element]) -> Bar<C, MAXIMIZE>,
    ) {
        if self.begin_walk() {
            let Optimize { below, cost, bound, table, .. } = &mut self.listing;
            let tree = table.over::<_, _, _, _, _, MAXIMIZE, TIES>(Layered(
                below.branches(),
                Bounded { bar, cost, bound, keep, meter: () },
            ));
            let Ok(()) = explore(tree, &mut self.position, (), |(), tree, depth| {
                tree.visit(depth);
                Ok::<(), Infallible>(())
            });
        }
    }

    /// A podium of `k` places that holds the best item so far, unless `k` is 0.
    pub(super) fn podium(&self, k: usize) -> Option<Podium<C, L::Element, MAXIMIZE>> {
        let record = &self.listing.record;
        let mut podium = (k > 0).then(|| Podium::new(k, record.known))?;
        record.best().into_iter().for_each(|(score, item)| podium.offer(&[], score, item));
        Some(podium)
    }

    pub(super) fn copy_out(podium: Podium<C, L::Element, MAXIMIZE>) -> Vec<Scored<L, C>> {
        podium.into_sorted().map(|(score, item)| (score, copy(&item))).collect()
    }
}
