//! The folds on every core.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{Family, Generator, Phase};
use crate::count::Rank;
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// How many pieces a round has for each thread, so that uneven work balances.
const PIECES: usize = 128;

/// The most items in a piece, so that a stop or a panic is noticed soon.
const LONGEST: u64 = 1 << 22;

/// The remaining items, cut into rounds of equal pieces. No count beyond `u128` is needed.
struct Rounds {
    first: Rank,
    left: Option<u128>,
    /// The most items in a piece of the next round.
    limit: u64,
}

/// `items` items from the rank `first`, in pieces of `piece`.
struct Round {
    first: Rank,
    items: u64,
    piece: u64,
}

impl Iterator for Rounds {
    type Item = Round;

    fn next(&mut self) -> Option<Round> {
        let pieces = (PIECES * rayon::current_num_threads()) as u64;
        let items = self.left.unwrap_or(u128::MAX).min((pieces * self.limit).into());
        let after = self.first.plus(&Rank::Small(items)).filter(|_| items > 0)?;
        self.left = self.left.map(|left| left - items);
        self.limit = LONGEST.min(self.limit * 4);
        let (first, items) = (core::mem::replace(&mut self.first, after), items as u64);
        Some(Round { first, items, piece: items.div_ceil(pieces) })
    }
}

impl Round {
    /// The number of each piece, its first rank and its length. A panic stops the pieces not begun.
    fn pieces(&self) -> impl IndexedParallelIterator<Item = (usize, Rank, u64)> {
        let numbers = (0..self.items.div_ceil(self.piece) as usize).into_par_iter().with_max_len(1);
        numbers.panic_fuse().map(|number| {
            let skipped = number as u64 * self.piece;
            let first =
                self.first.plus(&Rank::Small(skipped.into())).expect("`rayon` implies `bigint`");
            (number, first, self.piece.min(self.items - skipped))
        })
    }
}

/// # Using every core
///
/// These run in the current rayon pool. A panic in a closure stops the other threads soon, and
/// reaches the caller.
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
        let rounds = self.rounds(LONGEST);
        let fold_piece = |(_, first, len)| {
            let visit = |acc, item: &[P::Element], _| Ok(fold(acc, item));
            let Ok(acc) = self.fork_at(&first).run::<S, A, Infallible>(len, identity(), visit);
            acc
        };
        rounds
            .filter_map(|round| round.pieces().map(&fold_piece).reduce_with(&reduce))
            .reduce(&reduce)
            .unwrap_or_else(&identity)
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
        self.rounds(16).find_map(|round| {
            let earliest = AtomicUsize::new(usize::MAX);
            round.pieces().find_map_first(|(number, first, len)| {
                let visit = |(), item: &[P::Element], _| match predicate(item) {
                    false if number < earliest.load(Ordering::Relaxed) => Ok(()),
                    matched => Err(matched),
                };
                let mut piece = self.fork_at(&first);
                (piece.run::<S, (), bool>(len, (), visit) == Err(true)).then(|| {
                    earliest.fetch_min(number, Ordering::Relaxed);
                    piece.item().to_vec()
                })
            })
        })
    }

    fn rounds(&mut self, limit: u64) -> Rounds {
        let left = self.remaining();
        self.advance(Dir::Forward);
        let first = (self.phase == Phase::On).then(|| self.locate()).flatten();
        Rounds { first: first.unwrap_or(Rank::ZERO), left, limit }
    }

    fn fork_at(&self, rank: &Rank) -> Generator<F, &P, S> {
        let mut piece = self.fork();
        piece.jump(rank);
        piece
    }
}
