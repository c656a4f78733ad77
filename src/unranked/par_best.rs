//! Branch and bound on every core. The threads share one podium, and each keeps a copy of its bar.

use alloc::vec::Vec;
use core::convert::identity;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use crate::owned_item::OwnedItem;
use crate::search::{Bounded, Branches, Cut, Layered};
use crate::threads::{Spares, Stand, Stint, lock, share_tree};
use crate::unranked::listing::renew;
use crate::unranked::optimize::{Optimize, Optimized, Scored};
use crate::unranked::{Phase, Prunable, Unranked};

/// How many prefixes a thread visits between two calls of `stop`.
const ASK_EVERY: usize = 1024;

/// What [`par_best_until`](Unranked::par_best_until) found: a cost or value `C`, and an item `I`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome<C, I> {
    /// The best item that it saw, as `best` gives it.
    pub best: Option<(C, I)>,
    /// Whether it walked to the end, so that no item is better.
    pub is_complete: bool,
}

/// # The best items, on every core
///
/// Each thread works on a clone of the generator and its closures. The answers are those of one thread, ties included.
/// The manual says [what a closure may remember](crate::manual::searching#what-may-a-closure-remember).
impl<L, C, F, B, const MAXIMIZE: bool> Optimized<Unranked<L>, C, F, B, MAXIMIZE>
where
    L: Prunable<Element: Send> + Clone + Send,
    C: PartialOrd + Copy + Send,
    F: FnMut(&L::State, &[L::Element]) -> C + Clone + Send,
    B: Cut<L::State, L::Element, C> + Clone + Send,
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
    pub fn par_top(self, k: usize) -> Vec<Scored<L, C>> {
        if L::NATURE.is_serial { self.top(k) } else { self.par_top_until(k, &|| false) }
    }

    /// As [`par_best`](Self::par_best), until `stop` returns true. Each thread asks it every thousand prefixes or so.
    ///
    /// ```
    /// use std::time::{Duration, Instant};
    ///
    /// let rings = combinate::necklaces(1..=4, 40).maximize(|(), ring| ring[1] * ring[39], |(), _| 16);
    /// let deadline = Instant::now() + Duration::from_millis(20);
    /// let outcome = rings.par_best_until(|| Instant::now() > deadline);
    /// assert!(!outcome.is_complete);
    /// ```
    #[doc(alias = "deadline", alias = "timeout")]
    #[must_use]
    pub fn par_best_until(
        mut self,
        stop: impl Fn() -> bool + Sync,
    ) -> Outcome<C, OwnedItem<L::Element, L::Storage>> {
        if L::NATURE.is_serial {
            while self.phase != Phase::After && !stop() {
                let _ = self.next_within(ASK_EVERY);
            }
            let is_complete = core::mem::replace(&mut self.phase, Phase::After) == Phase::After;
            return Outcome { best: self.best(), is_complete };
        }
        let stopped = AtomicBool::new(false);
        let is_over = || {
            if !stopped.load(Relaxed) && stop() {
                stopped.store(true, Relaxed);
            }
            stopped.load(Relaxed)
        };
        let best = self.par_top_until(1, &is_over).pop();
        Outcome { best, is_complete: !stopped.into_inner() }
    }

    /// Once `is_over` has returned true, it must go on doing so.
    fn par_top_until(mut self, k: usize, is_over: &(dyn Fn() -> bool + Sync)) -> Vec<Scored<L, C>> {
        let Some(podium) = self.podium(k) else { return Vec::new() };
        let is_begun = self.phase != Phase::Before;
        let Some(start) = self.rest_address() else { return Self::copy_out(podium) };
        let first_stand = if is_begun {
            Stand::on(start[..self.position.depth].into())
        } else {
            Stand::default()
        };
        let podium = Mutex::new(podium);
        let offers = AtomicUsize::new(0);
        let Optimize { below: mut listing, cost, bound, .. } = self.listing;
        listing.share(0);
        let spares =
            Spares::of((listing.clone(), cost.clone(), bound.clone()), first_stand.clone());
        let first = Mutex::new((listing, cost, bound));
        // A closure may remember the prefixes that it was asked about, so a thread that goes back needs new ones.
        // Those of a walk that has begun know its prefix already, and go with the tree that stands there.
        let go_back = |copy: &mut (L, F, B), stand: &mut Stand| {
            let (listing, cost, bound) = &*lock(&first);
            if is_begun {
                copy.0 = listing.clone()
            } else {
                renew(&mut copy.0, listing)
            }
            (copy.1, copy.2, *stand) = (cost.clone(), bound.clone(), first_stand.clone());
        };
        let work = |stints: &mut dyn Iterator<Item = Stint<'_, (), ()>>| {
            spares.lend(|copy, stand| {
                for mut stint in stints {
                    if is_over() {
                        stint.finish((), true);
                        continue;
                    }
                    let address = &stint.address().to_vec();
                    if !stand.leads_to(address) {
                        go_back(copy, stand);
                    }
                    let (listing, cost, bound) = &mut *copy;
                    let offer = &|score, item: &[L::Element]| {
                        let mut podium = lock(&podium);
                        podium.offer(address, score, item);
                        offers.fetch_add(1, Relaxed);
                        podium.bar(address)
                    };
                    let keep = identity(
                        #[inline(always)]
                        move |score, item: &[L::Element]| (*offer)(score, item),
                    );
                    let seen = offers.load(Relaxed);
                    let bar = lock(&podium).bar(address);
                    let tree = Layered(listing.branches(), Bounded { bar, cost, bound, keep });
                    stint.walk(tree, stand, (seen, 0), |(seen, visited), tree, depth| {
                        let now = offers.load(Relaxed);
                        if now != seen {
                            tree.1.bar = lock(&podium).bar(address);
                        }
                        tree.visit(depth);
                        let counts = (now, visited + 1);
                        if counts.1 % ASK_EVERY == 0 && is_over() {
                            Err(counts)
                        } else {
                            Ok(counts)
                        }
                    });
                    stint.finish((), false);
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
