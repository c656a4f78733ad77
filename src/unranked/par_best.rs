//! Branch and bound on every core. The threads share one podium, and each keeps a copy of its bar.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::convert::identity;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use super::optimize::{Optimize, Optimizing, ScoreTable, Scored};
use super::outcome::ASK_EVERY;
use super::top::podium::Podium;
use super::{Outcome, Phase, Prunable, Unranked};
use crate::owned_item::OwnedItem;
use crate::search::{Allowance, Bounded, Branches, Cut, Layered, Meter};
use crate::threads::{Stint, lock, share_tree};

/// A thread's steps between two calls of `stop`. It asks at a prefix once it has taken [`ASK_EVERY`] of them. Only a run
/// of refusals uses up the rest, and that ends the stint.
const STEPS: usize = 4 * ASK_EVERY;

/// The podium that the threads share, and how many items they have offered it.
struct Shared<C, E, const MAXIMIZE: bool> {
    podium: Mutex<Podium<C, E, MAXIMIZE>>,
    offers: AtomicUsize,
}

/// # The best items, on every core
///
/// Each thread works on clones of the generator and its closures. The answers are those of one thread, ties included.
impl<L, C, F, B, T, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>>
where
    L: Prunable<Element: Send> + Clone + Send,
    C: PartialOrd + Copy + Send,
    F: FnMut(&L::State, &[L::Element]) -> C + Clone + Send,
    B: Cut<L::State, L::Element, C> + Clone + Send,
    T: ScoreTable<L::State, L::Element, C> + Clone + Send,
{
    /// As [`best`](Self::best), on every core.
    ///
    /// ```
    /// let rings = combinate::necklaces(1..=3, 9).maximize(|(), ring| ring[8] - ring[1], |(), _| 2);
    /// assert_eq!(rings.clone().par_best(), rings.best());
    /// ```
    #[must_use]
    pub fn par_best(self) -> Option<Scored<L, C>> {
        self.par_top_until::<false>(1, &|| false).0.pop()
    }

    /// As [`top`](Self::top), on every core.
    #[must_use]
    pub fn par_top(self, k: usize) -> Vec<Scored<L, C>>
    where
        Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>: Optimizing,
    {
        self.par_top_until::<false>(k, &|| false).0
    }

    /// As [`best_until`](Self::best_until), on every core. Each thread asks `stop`.
    ///
    /// ```
    /// use std::time::{Duration, Instant};
    ///
    /// let rings = combinate::necklaces(1..=4, 40).maximize(|(), ring| ring[1] * ring[39], |(), _| 17);
    /// let deadline = Instant::now() + Duration::from_millis(20);
    /// let outcome = rings.par_best_until(|| Instant::now() > deadline);
    /// assert!(!outcome.is_complete);
    /// ```
    #[doc(alias = "deadline", alias = "timeout")]
    #[must_use]
    pub fn par_best_until(
        self,
        stop: impl Fn() -> bool + Sync,
    ) -> Outcome<C, OwnedItem<L::Element, L::Storage>> {
        if Self::IS_SERIAL || stop() {
            let mut is_stopped = !Self::IS_SERIAL;
            return self.best_until(|| core::mem::take(&mut is_stopped) || stop());
        }
        let stopped = AtomicBool::new(false);
        let is_over = || {
            if !stopped.load(Relaxed) && stop() {
                stopped.store(true, Relaxed);
            }
            stopped.load(Relaxed)
        };
        let (mut top, left) = self.par_top_until::<true>(1, &is_over);
        Outcome { best: top.pop(), is_complete: left.is_none(), checkpoint: left.flatten() }
    }

    const IS_SERIAL: bool = L::NATURE.is_serial || T::IS_KEPT;

    /// Gives the best items, and if it `MAY_STOP` and `is_over` with work left, any checkpoint. Once `is_over` has
    /// returned true, it must go on doing so.
    #[expect(clippy::type_complexity, reason = "an alias would hide it")]
    fn par_top_until<const MAY_STOP: bool>(
        mut self,
        k: usize,
        is_over: &(dyn Fn() -> bool + Sync),
    ) -> (Vec<Scored<L, C>>, Option<Option<Vec<usize>>>) {
        if Self::IS_SERIAL {
            return (self.walk_top(k), None);
        }
        let Some(mut podium) = self.podium(k) else { return (Vec::new(), None) };
        if self.phase == Phase::Before && self.begin_walk() {
            let Optimize { below, cost, .. } = &mut self.listing;
            if let Some((state, item)) = below.branches().visit_item(0) {
                podium.offer(&[], cost(state, item), item);
            }
            (self.phase, self.position.is_new) = (Phase::Paused, false);
        }
        let Some(start) = self.rest_start() else { return (Self::copy_out(podium), None) };
        let shared = Shared { podium: Mutex::new(podium), offers: AtomicUsize::new(0) };
        let work = |stints: &mut dyn Iterator<Item = Stint<'_, _, ()>>| {
            for mut stint in stints {
                if MAY_STOP {
                    let steps = &Allowance::new(STEPS);
                    let is_due = || !steps.take() || steps.left.get() < STEPS - ASK_EVERY;
                    Self::search(&mut stint, &shared, steps, || {
                        is_due() && (steps.left.set(STEPS), is_over()).1
                    });
                } else {
                    Self::search(&mut stint, &shared, (), || false);
                }
                stint.finish((), false);
            }
        };
        let Optimize { below, cost, bound, .. } = self.listing;
        let (_, left) = share_tree(
            start,
            (Box::new((below, cost, bound)), Box::clone),
            |part, steps| part.0.share(steps),
            is_over,
            work,
            |(), ()| (),
        );
        // The earliest stretch that is left has a generator that stands on a prefix before it.
        let checkpoint = left.map(|(start, part)| {
            part.0.drift().is_none().then(|| part.0.prefix(start.filled).1.to_vec())
        });
        (
            Self::copy_out(shared.podium.into_inner().unwrap_or_else(PoisonError::into_inner)),
            checkpoint,
        )
    }

    /// Walks one stint, or until `stop` returns true after some prefix.
    #[inline(always)]
    fn search(
        Stint { course, part }: &mut Stint<'_, Box<(L, F, B)>, ()>,
        Shared { podium, offers }: &Shared<C, L::Element, MAXIMIZE>,
        meter: impl Meter,
        stop: impl Fn() -> bool,
    ) {
        let address = &course.address().to_vec();
        let (listing, cost, bound) = &mut **part;
        let offer = &|score, item: &[L::Element]| {
            let mut podium = lock(podium);
            podium.offer(address, score, item);
            offers.fetch_add(1, Relaxed);
            podium.bar(address)
        };
        let keep = identity(
            #[inline(always)]
            move |score, item: &[L::Element]| (*offer)(score, item),
        );
        let seen = offers.load(Relaxed);
        let bar = lock(podium).bar(address);
        let tree = Layered(listing.metered(meter), Bounded { bar, cost, bound, keep, meter });
        course.walk((tree, meter), seen, |seen, tree, depth| {
            let now = offers.load(Relaxed);
            if now != seen {
                tree.1.bar = lock(podium).bar(address);
            }
            tree.visit(depth);
            if stop() { Err(now) } else { Ok(now) }
        });
    }
}
