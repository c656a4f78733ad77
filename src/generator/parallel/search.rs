//! The pruned search on every core.
//!
//! Pruning makes the work under a range unknown beforehand, so ranges are cut as the search goes.
//! A thread takes the earliest range that waits, searches it for one turn, and puts back the rest.

use alloc::collections::BTreeMap;
use core::ops::ControlFlow;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Mutex;

use crate::count::Rank;
use crate::error::or_panic;
use crate::generator::search::Halt;
use crate::generator::{Bounds, Family, Generator, Lexicographic};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;
use crate::threads::{lock, share_out};

/// How many prefixes a turn keeps between looks at the other threads.
const LOOK_EVERY: u32 = 32;

/// How many turns a round has for each thread.
const TURNS: usize = 32;

/// The most prefixes in a turn. Turns start short, so that an early break costs little.
const LONGEST_TURN: u32 = 1 << 22;

/// The work that the threads share.
struct Agenda<B> {
    /// The ranges that wait, by their first and last ranks.
    waiting: BTreeMap<Rank, Rank>,
    turns_left: usize,
    /// The earliest break, under the first rank of its turn.
    earliest: Option<(Rank, B)>,
}

impl<B> Agenda<B> {
    fn add(&mut self, ranks: Bounds) {
        if self.matters(&ranks.first) {
            self.waiting.insert(ranks.first, ranks.last);
        }
    }

    fn matters(&self, rank: &Rank) -> bool {
        self.earliest.as_ref().is_none_or(|(first, _)| rank < first)
    }

    /// Takes the earliest range, or half of it if no other waits.
    fn take(&mut self) -> Option<Bounds> {
        let (first, last) = self.waiting.pop_first()?;
        let ranks = Bounds { first, last };
        let Some((early, late)) = self.waiting.is_empty().then(|| halve(&ranks)).flatten() else {
            return Some(ranks);
        };
        self.add(late);
        Some(early)
    }

    /// Keeps the earlier of two breaks, and returns the other.
    fn report(&mut self, first: Rank, value: B) -> Option<(Rank, B)> {
        if !self.matters(&first) {
            return Some((first, value));
        }
        self.waiting.split_off(&first);
        self.earliest.replace((first, value))
    }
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
        let mut agenda = Agenda { waiting: BTreeMap::new(), turns_left: 0, earliest: None };
        if let Some(rest) = self.advance(Dir::Forward).then(|| self.rest()).flatten() {
            agenda.add(rest);
        }
        let agenda = Mutex::new(agenda);
        // `wanted` ends the turns early: a thread has no work, or there is a new break.
        let panicked = AtomicBool::new(false);
        let wanted = AtomicBool::new(false);
        let take = || {
            let mut agenda = lock(&agenda);
            agenda.turns_left = agenda.turns_left.checked_sub(1)?;
            let ranks = agenda.take();
            wanted.store(ranks.is_none(), Relaxed);
            ranks
        };
        let mut turn = LOOK_EVERY;
        while !lock(&agenda).waiting.is_empty() {
            lock(&agenda).turns_left = TURNS * rayon::current_num_threads();
            share_out(&panicked, &take, &|ranks: Bounds| {
                let mut piece = or_panic(self.fork());
                piece.confine(Some(ranks.clone()));
                let mut tried = 0;
                let pause = || {
                    tried += 1;
                    tried % LOOK_EVERY == 0
                        && (tried >= turn || wanted.load(Relaxed) || panicked.load(Relaxed))
                };

                match or_panic(piece.search_rest(init.clone(), &extend, &leaf, pause)) {
                    None => {}
                    Some(Halt::Paused) => {
                        piece.rest().into_iter().for_each(|rest| lock(&agenda).add(rest))
                    }
                    Some(Halt::Broke(value)) => {
                        // The later break is dropped outside the lock.
                        let _later = lock(&agenda).report(ranks.first, value);
                        wanted.store(true, Relaxed);
                    }
                }
            });
            turn = LONGEST_TURN.min(turn * 4);
        }
        let earliest = lock(&agenda).earliest.take();
        earliest.map_or(ControlFlow::Continue(()), |(_, value)| ControlFlow::Break(value))
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The ranks from the present item on.
    fn rest(&self) -> Option<Bounds> {
        Some(Bounds { first: or_panic(self.locate())?, last: or_panic(self.ends())?.last })
    }
}

/// The two halves of more than one rank.
fn halve(ranks: &Bounds) -> Option<(Bounds, Bounds)> {
    let middle =
        ranks.first.plus(&ranks.len()?.cut(1, 2)).filter(|middle| *middle <= ranks.last)?;
    let early = Bounds { first: ranks.first.clone(), last: middle.minus(&Rank::ONE)? };
    Some((early, Bounds { first: middle, last: ranks.last.clone() }))
}
