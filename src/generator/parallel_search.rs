//! The pruned search on every core.
//!
//! Pruning makes the work under a range unknown beforehand, so ranges are cut as the search goes:
//! whenever no piece is waiting for a thread, a running one gives away the later half of its rest.

use core::ops::ControlFlow;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use super::{Bounds, Family, Generator, Lexicographic};
use crate::count::Rank;
use crate::kernel::search::{Halt, Hooks};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// How many prefixes a piece tries between looks at the others.
const LOOK_EVERY: u32 = 32;

/// What the pieces of a search share.
struct Shared<G, T, X, L, B> {
    generator: G,
    init: T,
    extend: X,
    leaf: L,
    waiting: AtomicBool,
    /// Set once a piece has broken or panicked.
    alarm: AtomicBool,
    /// The earliest break, under the first rank of its piece. After a panic it may be none.
    earliest: Mutex<Option<(Rank, B)>>,
    panicked: AtomicBool,
}

/// # Pruning on every core
impl<F: Family, P: Source, S: Storage> Generator<F, P, S>
where
    Self: Sync,
{
    /// As [`search`](Self::search), on every core. It returns the `Break` of the earliest item.
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// let found = combinate::combinations(1..=40, 6).par_search(
    ///     0,
    ///     |sum, prefix| Some(sum + prefix[prefix.len() - 1]).filter(|sum| *sum <= 200),
    ///     |sum, pick| if *sum == 200 { Break(pick.to_vec()) } else { Continue(()) },
    /// );
    /// assert_eq!(found, Break(vec![10, 36, 37, 38, 39, 40]));
    /// ```
    ///
    /// Uneven subtrees balance. `leaf` gets no item twice, but may get items after the one that
    /// breaks. `extend` is called again for the prefixes at which the work is split.
    pub fn par_search<T: Clone + Sync, B: Send>(
        mut self,
        init: T,
        extend: impl Fn(&T, &[P::Element]) -> Option<T> + Sync + Send,
        leaf: impl Fn(&T, &[P::Element]) -> ControlFlow<B> + Sync + Send,
    ) -> ControlFlow<B>
    where
        F: Lexicographic,
    {
        let Some(rest) = self.advance(Dir::Forward).then(|| self.rest()).flatten() else {
            return ControlFlow::Continue(());
        };
        let [waiting, alarm, panicked] = Default::default();
        let shared = Shared {
            generator: self,
            init,
            extend,
            leaf,
            waiting,
            alarm,
            earliest: Mutex::new(None),
            panicked,
        };
        rayon::scope(|scope| shared.search(rest, scope));
        let earliest = shared.earliest.into_inner().unwrap_or_else(PoisonError::into_inner);
        earliest.map_or(ControlFlow::Continue(()), |(_, value)| ControlFlow::Break(value))
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The ranks from the present item on.
    fn rest(&self) -> Option<Bounds> {
        Some(Bounds { first: self.locate()?, last: self.ends()?.last })
    }
}

/// The two halves of more than one rank.
fn halve(ranks: &Bounds) -> Option<(Bounds, Bounds)> {
    let middle =
        ranks.first.plus(&ranks.len()?.cut(1, 2)).filter(|middle| *middle <= ranks.last)?;
    let early = Bounds { first: ranks.first.clone(), last: middle.minus(&Rank::ONE)? };
    Some((early, Bounds { first: middle, last: ranks.last.clone() }))
}

impl<F: Lexicographic, P: Source, S: Storage, T: Clone + Sync, B: Send, X, L>
    Shared<Generator<F, P, S>, T, X, L, B>
where
    Generator<F, P, S>: Sync,
    X: Fn(&T, &[P::Element]) -> Option<T> + Sync,
    L: Fn(&T, &[P::Element]) -> ControlFlow<B> + Sync,
{
    fn search<'s>(&'s self, mut ranks: Bounds, scope: &rayon::Scope<'s>) {
        let guard = OnUnwind([&self.panicked, &self.alarm]);
        let mut piece = self.generator.fork();
        while !self.is_overtaken(&ranks.first) {
            if let Some((early, late)) = halve(&ranks)
                && !self.waiting.swap(true, Relaxed)
            {
                ranks = early;
                scope.spawn(move |scope| {
                    self.waiting.store(false, Relaxed);
                    self.search(late, scope);
                });
            }
            piece.confine(Some(ranks.clone()));
            piece.step_on(Dir::Forward);
            let mut tried = 0u32;
            let pause = || {
                tried = tried.wrapping_add(1);
                tried.is_multiple_of(LOOK_EVERY)
                    && (!self.waiting.load(Relaxed) || self.is_overtaken(&ranks.first))
            };
            match piece.search_here(
                self.init.clone(),
                Hooks { extend: &self.extend, leaf: &self.leaf, pause },
            ) {
                Halt::Done => break,
                Halt::Broke(value) => {
                    self.report(ranks.first, value);
                    break;
                }
                Halt::Paused => ranks = piece.rest().expect("`rayon` implies `bigint`"),
            }
        }
        core::mem::forget(guard);
    }

    /// Whether nothing from `rank` on can matter any more.
    fn is_overtaken(&self, rank: &Rank) -> bool {
        let broke_before =
            |earliest: &Option<(Rank, B)>| earliest.as_ref().is_some_and(|(first, _)| first < rank);
        self.alarm.load(Relaxed)
            && (self.panicked.load(Relaxed)
                || self.earliest.lock().is_ok_and(|earliest| broke_before(&earliest)))
    }

    fn report(&self, first: Rank, value: B) {
        let mut earliest = self.earliest.lock().unwrap_or_else(PoisonError::into_inner);
        if earliest.as_ref().is_none_or(|(other, _)| first < *other) {
            *earliest = Some((first, value));
        }
        self.alarm.store(true, Relaxed);
    }
}

/// Raises its flags if it is dropped, which only a panic does.
struct OnUnwind<'a>([&'a AtomicBool; 2]);

impl Drop for OnUnwind<'_> {
    fn drop(&mut self) {
        self.0.iter().for_each(|flag| flag.store(true, Relaxed));
    }
}
