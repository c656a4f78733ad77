//! The folds on every core.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::convert::Infallible;

use std::sync::Mutex;

use super::rounds::{Piece, Round};
use crate::generator::{Family, Generator};
use crate::pool::Source;
use crate::storage::Storage;
use crate::threads::lock;

/// How many pieces a round has for each thread, so that uneven work balances.
const PIECES: u64 = 128;
/// The most items in a piece, so that every round ends.
const LONGEST: u64 = 1 << 22;

/// # Using every core
///
/// These run in the current rayon pool, and their closures may use rayon too. A panic in a closure
/// reaches the caller. Once it unwinds, each other thread stops within a few thousand items.
impl<F: Family, P: Source, S: Storage> Generator<F, P, S>
where
    Self: Sync,
{
    /// Calls `f` with each remaining item, on every core and in no set order.
    ///
    /// ```
    /// use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
    ///
    /// let hits = AtomicU32::new(0);
    /// combinate::combinations(0..20, 3).par_for_each(|triple| {
    ///     if triple[0] + triple[1] == triple[2] {
    ///         hits.fetch_add(1, Relaxed);
    ///     }
    /// });
    /// assert_eq!(hits.into_inner(), 81);
    /// ```
    pub fn par_for_each(self, f: impl Fn(&[P::Element]) + Sync + Send) {
        self.par_fold(|| (), move |(), item| f(item), |(), ()| ());
    }

    /// Folds pieces of the remaining items on every core, and reduces the results in order.
    ///
    /// ```
    /// let sum = combinate::combinations(0..20u64, 3).par_fold(|| 0, |sum, triple| sum + triple[0], |a, b| a + b);
    /// assert_eq!(sum, 4845);
    /// ```
    ///
    /// `reduce` must be associative, and `identity` neutral for it. It need not be commutative.
    pub fn par_fold<A: Send>(
        mut self,
        identity: impl Fn() -> A + Sync + Send,
        fold: impl Fn(A, &[P::Element]) -> A + Sync + Send,
        reduce: impl Fn(A, A) -> A + Sync + Send,
    ) -> A {
        let rounds = self.rounds(PIECES, LONGEST..=LONGEST);
        let fold_round = |round: Round| {
            let fold_piece = |piece: Piece, panicked: &_| {
                let mut visit = |acc, item: &[P::Element], _| Ok::<A, Infallible>(fold(acc, item));
                let Ok(acc) = self.fork_at(&piece.first).lend_piece(
                    piece.len,
                    panicked,
                    identity(),
                    &mut visit,
                );
                acc
            };
            round.map_reduce(fold_piece, &reduce)
        };
        rounds.filter_map(fold_round).reduce(&reduce).unwrap_or_else(&identity)
    }

    /// The earliest remaining item that satisfies `predicate`, sought on every core.
    ///
    /// ```
    /// let found = combinate::permutations(0..52, 52).par_find_first(|deck| deck[45] == 46);
    /// assert_eq!(found.unwrap()[44..], [44, 46, 45, 47, 48, 49, 50, 51]);
    /// ```
    ///
    /// The pieces start short and grow, so an early match costs little in a space of any size.
    pub fn par_find_first(
        mut self,
        predicate: impl Fn(&[P::Element]) -> bool + Sync + Send,
    ) -> Option<Vec<P::Element>>
    where
        P::Element: Send,
    {
        self.rounds(PIECES, 16..=LONGEST).find_map(|round| {
            let matches = Mutex::new(BTreeMap::new());
            round.run(|piece, panicked| {
                let mut visit =
                    |(), item: &[P::Element], _| if predicate(item) { Err(()) } else { Ok(()) };
                let mut items = self.fork_at(&piece.first);
                let missed = items.lend_piece(piece.len, panicked, (), &mut visit).is_ok();
                if !missed {
                    lock(&matches).insert(piece.number, items.item().to_vec());
                }
                missed
            });
            lock(&matches).pop_first().map(|(_, item)| item)
        })
    }
}
