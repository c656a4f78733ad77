//! The rayon iterator of owned items.

use alloc::vec::Vec;
use core::convert::identity;
use core::sync::atomic::AtomicBool;
use std::sync::{Mutex, PoisonError};

use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::rounds::Piece;
use crate::generator::{Family, Generator, IntoIter};
use crate::owned_item::{OwnedItem, copy};
use crate::pool::Source;
use crate::storage::Storage;
use crate::threads::{ParIter, lock};

/// How many pieces a round has for each thread. Each may build and merge a large accumulator.
const PIECES: u64 = 16;
/// The most items in a piece of the first round, and of any.
const FIRST_PIECE: u64 = 1 << 13;
const LONGEST_PIECE: u64 = 1 << 40;

impl<F: Family, P: Source, S: Storage> IntoParallelIterator for Generator<F, P, S>
where
    Self: Send + Sync,
    OwnedItem<P::Element, S>: Send,
{
    type Item = OwnedItem<P::Element, S>;
    type Iter = ParIter<Self, Self::Item>;

    fn into_par_iter(self) -> Self::Iter {
        ParIter::new(self)
    }
}

impl<F: Family, P: Source, S: Storage> IntoParallelIterator for IntoIter<F, P, S>
where
    Generator<F, P, S>: IntoParallelIterator,
{
    type Item = <Generator<F, P, S> as IntoParallelIterator>::Item;
    type Iter = <Generator<F, P, S> as IntoParallelIterator>::Iter;

    fn into_par_iter(self) -> Self::Iter {
        self.into_generator().into_par_iter()
    }
}

impl<F: Family, P: Source, S: Storage, T: TryFrom<OwnedItem<P::Element, S>> + Send> ParallelIterator
    for ParIter<Generator<F, P, S>, T>
where
    Generator<F, P, S>: Send + Sync,
{
    type Item = T;

    // The pieces go to the same workers as in `par_fold`, so closures that wait on rayon do not pile them
    // up on one stack. `find_first` tells pieces apart by halving a `usize`, so the rounds must be few.
    fn drive_unindexed<C: UnindexedConsumer<T>>(mut self, consumer: C) -> C::Result {
        let rounds = self.generator.rounds(PIECES, FIRST_PIECE..=LONGEST_PIECE);
        let generator = &self.generator;
        // A consumer takes whatever is split off its left for earlier items, so there can be no spare one.
        let consumer = Mutex::new(consumer);
        let reducer = || lock(&consumer).to_reducer();
        let results = rounds.take_while(|_| !lock(&consumer).full()).filter_map(|round| {
            let mut consumers = Vec::new();
            let whole = lock(&consumer).split_off_left();
            split(whole, round.pieces(), &mut consumers);
            let work = |piece: Piece, panicked: &_| {
                let own = lock(&consumers[piece.number as usize]).take()?;
                Some(feed(generator, &piece, panicked, own.into_folder()).complete())
            };
            let reduce = |earlier: Option<C::Result>, later: Option<C::Result>| {
                Some(reducer().reduce(earlier?, later?))
            };
            round.map_reduce(work, reduce)?
        });
        let result = results.reduce(|earlier, later| reducer().reduce(earlier, later));
        let consumer = consumer.into_inner().unwrap_or_else(PoisonError::into_inner);
        result.unwrap_or_else(|| consumer.into_folder().complete())
    }
}

/// Splits `consumer` evenly into so many `pieces`, in order.
fn split<T, C: UnindexedConsumer<T>>(consumer: C, pieces: u64, slots: &mut Vec<Mutex<Option<C>>>) {
    if pieces == 1 {
        return slots.push(Mutex::new(Some(consumer)));
    }
    split(consumer.split_off_left(), pieces / 2, slots);
    split(consumer, pieces - pieces / 2, slots);
}

/// Gives `folder` the items of `piece`, until it is full.
fn feed<F: Family, P: Source, S: Storage, T: TryFrom<OwnedItem<P::Element, S>>, G: Folder<T>>(
    generator: &Generator<F, P, S>,
    piece: &Piece,
    panicked: &AtomicBool,
    folder: G,
) -> G {
    if folder.full() {
        return folder;
    }
    let mut visit = identity(
        #[inline(always)]
        |folder: G, item: &[P::Element], _| match T::try_from(copy(item)).ok() {
            Some(item) if !folder.full() => Ok(folder.consume(item)),
            _ => Err(folder),
        },
    );
    let (Ok(folder) | Err(folder)) =
        generator.fork_at(&piece.first).lend_piece(piece.len, panicked, folder, &mut visit);
    folder
}
