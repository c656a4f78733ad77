//! Branch and bound on every core. The threads share one podium, and each keeps a copy of its bar.

use alloc::vec::Vec;
use core::convert::identity;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use crate::search::{Bounded, Branches};
use crate::threads::{Spares, Turn, lock, share_tree};
use crate::unranked::optimize::{Optimize, Scored};
use crate::unranked::{Prunable, Unranked};

/// # The best items, on every core
///
/// Each thread works on a clone of the generator and its closures. The answers are those of one thread, ties included.
impl<L, C, F, B, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE>>
where
    L: Prunable<Element: Send> + Clone + Send,
    C: PartialOrd + Copy + Send,
    F: FnMut(&L::State, &[L::Element]) -> C + Clone + Send,
    B: FnMut(&L::State, &[L::Element]) -> C + Clone + Send,
{
    /// As [`best`](Self::best), on every core.
    ///
    /// ```
    /// let rings = combinate::necklaces(1..=3, 9).maximize(|(), ring| ring[8] - ring[1], |(), _| 2);
    /// assert_eq!(rings.clone().par_best(), rings.best());
    /// ```
    #[must_use]
    pub fn par_best(self) -> Option<Scored<L, C>> {
        self.par_top(1).pop()
    }

    /// As [`top`](Self::top), on every core.
    #[must_use]
    pub fn par_top(mut self, k: usize) -> Vec<Scored<L, C>> {
        let Some(podium) = self.podium(k) else { return Vec::new() };
        let Some(start) = self.rest_key() else { return Self::copy_out(podium) };
        let podium = Mutex::new(podium);
        let offers = AtomicUsize::new(0);
        let Optimize { listing, cost, bound, .. } = self.listing;
        let spares = Spares::of((listing, cost, bound));
        let work = |turns: &mut dyn Iterator<Item = Turn<'_, (), ()>>| {
            spares.lend(|(listing, cost, bound), stand| {
                for mut turn in turns {
                    let key = &turn.key().to_vec();
                    let offer = &|score, item: &[L::Element]| {
                        let mut podium = lock(&podium);
                        podium.offer(key, score, item);
                        offers.fetch_add(1, Relaxed);
                        podium.bar(key)
                    };
                    let keep = identity(
                        #[inline(always)]
                        move |score, item: &[L::Element]| (*offer)(score, item),
                    );
                    let seen = offers.load(Relaxed);
                    let bar = lock(&podium).bar(key);
                    let tree = Bounded { tree: listing.branches(), bar, cost, bound, keep };
                    turn.walk(tree, stand, seen, |seen, tree, depth| {
                        let now = offers.load(Relaxed);
                        if now != seen {
                            tree.bar = lock(&podium).bar(key);
                        }
                        tree.item(depth);
                        Ok(now)
                    });
                    turn.finish((), false);
                }
            });
        };
        share_tree(
            start,
            ((), |()| ()),
            |steps| spares.with_any(|(listing, ..)| listing.share(steps)),
            work,
            |(), ()| (),
        );
        Self::copy_out(podium.into_inner().unwrap_or_else(PoisonError::into_inner))
    }
}
