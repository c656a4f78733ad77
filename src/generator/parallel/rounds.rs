//! Cutting the remaining items into pieces for threads.

use core::ops::RangeInclusive;
use core::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use crate::count::Rank;
use crate::error::or_panic;
use crate::generator::{Family, Generator};
use crate::kernel::{Budget, Visit};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;
use crate::threads::{Results, share_out};

/// The remaining items, cut into rounds of equal pieces. No count beyond `u128` is needed.
pub(crate) struct Rounds {
    first: Rank,
    left: Option<u128>,
    /// How many pieces a round has.
    pieces: u64,
    /// The most items in a piece of the next round, and of any.
    limit: u64,
    longest: u64,
}

/// `items` items from the rank `first`, in pieces of `piece`.
pub(crate) struct Round {
    first: Rank,
    items: u64,
    piece: u64,
}

impl Iterator for Rounds {
    type Item = Round;

    fn next(&mut self) -> Option<Round> {
        let pieces = self.pieces;
        let items = self.left.unwrap_or(u128::MAX).min((pieces * self.limit).into());
        let after = self.first.plus(&Rank::Small(items)).filter(|_| items > 0)?;
        self.left = self.left.map(|left| left - items);
        self.limit = self.longest.min(self.limit * 4);
        let first = core::mem::replace(&mut self.first, after);
        let items = items as u64;
        Some(Round { first, items, piece: items.div_ceil(pieces) })
    }
}

/// `len` items from the rank `first`. The pieces of a round are numbered in order.
pub(crate) struct Piece {
    pub(crate) number: u64,
    pub(crate) first: Rank,
    pub(crate) len: u64,
}

impl Round {
    pub(crate) fn pieces(&self) -> u64 {
        self.items.div_ceil(self.piece)
    }

    /// Reduces the results of `work` on all the pieces, in order.
    pub(crate) fn map_reduce<A: Send>(
        &self,
        work: impl Fn(Piece, &AtomicBool) -> A + Sync,
        reduce: impl Fn(A, A) -> A + Sync,
    ) -> Option<A> {
        let results = Results::new();
        self.run(|piece, panicked| {
            results.add(piece.number..piece.number + 1, work(piece, panicked), &reduce);
            true
        });
        results.into_values().next()
    }

    /// Calls `work` with each piece, on every core, and begins them in order. Once a call returns
    /// false no more are begun. The flag that it gets is raised by a panic.
    pub(crate) fn run(&self, work: impl Fn(Piece, &AtomicBool) -> bool + Sync) {
        let begun = AtomicU64::new(0);
        let ended = AtomicBool::new(false);
        let panicked = AtomicBool::new(false);
        let take = || {
            let number = begun.fetch_add(1, Relaxed);
            let skipped = number * self.piece;
            let left =
                self.items.checked_sub(skipped).filter(|&left| left > 0 && !ended.load(Relaxed))?;
            let first = self.first.plus(&Rank::Small(skipped.into()))?;
            Some(Piece { number, first, len: self.piece.min(left) })
        };
        share_out(&panicked, &take, &|pieces| {
            for piece in pieces {
                if !work(piece, &panicked) {
                    ended.store(true, Relaxed);
                }
            }
        });
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The remaining items, in rounds of so many `pieces` for each thread, which grow through `lengths`.
    pub(crate) fn rounds(&mut self, pieces: u64, lengths: RangeInclusive<u64>) -> Rounds {
        let (limit, longest) = lengths.into_inner();
        let pieces = pieces * rayon::current_num_threads() as u64;
        let left = self.remaining();
        let first = self.advance(Dir::Forward).then(|| or_panic(self.locate())).flatten();
        Rounds { first: first.unwrap_or(Rank::ZERO), left, pieces, limit, longest }
    }

    pub(crate) fn fork_at(&self, rank: &Rank) -> Generator<F, &P, S> {
        let mut piece = or_panic(self.fork());
        or_panic(piece.jump(rank));
        piece
    }

    /// Lends `len` items from the present one, or fewer if `stop` is raised.
    #[inline]
    pub(crate) fn lend_piece<A, E>(
        &mut self,
        len: u64,
        stop: &AtomicBool,
        acc: A,
        visit: &mut impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        self.walk(self.width(), Budget::until(len, &|| stop.load(Relaxed)), acc, visit)
    }
}
