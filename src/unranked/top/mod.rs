//! The few best items of a branch and bound.

#[cfg(feature = "rayon")]
mod parallel;
mod podium;

use alloc::vec::Vec;
use core::convert::{Infallible, identity};

use super::optimize::{Optimize, Scored};
use super::{Prunable, Unranked};
use crate::owned_item::copy;
use crate::search::{Bar, Bounded, Branches, explore};
use podium::Podium;

/// # The few best items
impl<L, C, F, B, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE>>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: FnMut(&L::State, &[L::Element]) -> C,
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
    pub fn top(mut self, k: usize) -> Vec<Scored<L, C>> {
        let Some(mut podium) = self.podium(k) else { return Vec::new() };
        if self.begin_walk() {
            let Optimize { listing, cost, bound, .. } = &mut self.listing;
            let bar = Bar::<C, MAXIMIZE>::at(podium.bar(&[]).score);
            let podium = &mut podium;
            let keep = identity(
                #[inline(always)]
                move |score, item: &[L::Element]| {
                    podium.offer(&[], score, item);
                    Bar::at(podium.bar(&[]).score)
                },
            );
            let tree = Bounded { tree: listing.branches(), bar, cost, bound, keep };
            let Ok(()) = explore(tree, &mut self.position, (), |(), tree, depth| {
                tree.item(depth);
                Ok::<(), Infallible>(())
            });
        }
        Self::copy_out(podium)
    }

    /// A podium of `k` places that holds the best item so far, unless `k` is 0.
    fn podium(&self, k: usize) -> Option<Podium<C, L::Element, MAXIMIZE>> {
        let record = &self.listing.record;
        let mut podium = (k > 0).then(|| Podium::new(k, record.known))?;
        record.best().into_iter().for_each(|(score, item)| podium.offer(&[], score, item));
        Some(podium)
    }

    fn copy_out(podium: Podium<C, L::Element, MAXIMIZE>) -> Vec<Scored<L, C>> {
        podium.into_sorted().map(|(score, item)| (score, copy(&item))).collect()
    }
}
