//! The rayon iterator of an unranked generator.

use alloc::vec::Vec;
use core::task::Poll;
use std::sync::Mutex;

use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::{Listing, Resumable, Unranked};
use crate::owned_item::{OwnedItem, copy};
use crate::search::Branches;
use crate::threads::{ParIter, Spares, Turn, lock, share_tree};

/// How many prefixes one thread visits alone in search of the first item. A consumer such as `intersperse`
/// takes for granted that its first folder gets one.
const HEAD_START: usize = 1 << 12;

type Owned<L> = OwnedItem<<L as Listing>::Element, <L as Listing>::Storage>;

impl<L: Resumable + Clone + Send> IntoParallelIterator for Unranked<L>
where
    Owned<L>: Send,
{
    type Item = Owned<L>;
    type Iter = ParIter<Self, Self::Item>;

    fn into_par_iter(self) -> Self::Iter {
        ParIter::new(self)
    }
}

impl<L: Resumable + Clone + Send> ParallelIterator for ParIter<Unranked<L>, Owned<L>>
where
    Owned<L>: Send,
{
    type Item = Owned<L>;

    fn drive_unindexed<C: UnindexedConsumer<Owned<L>>>(self, consumer: C) -> C::Result {
        let mut generator = self.generator;
        if L::IS_SERIAL || rayon::current_num_threads() == 1 {
            let folder = consumer.into_folder();
            let (Ok(folder) | Err(folder)) =
                if folder.full() { Err(folder) } else { generator.try_fold(folder, feed::<L, _>) };
            return folder.complete();
        }
        let mut folder = consumer.split_off_left().into_folder();
        if let Some(Poll::Ready(Some(item))) =
            (!folder.full()).then(|| generator.next_within(HEAD_START))
        {
            folder = folder.consume(copy(item));
        }
        let first = folder.complete();
        let Some(start) = generator.rest_key() else { return first };

        // `find_first` tells folders apart by halving a `usize`, so after 64 splits it cannot stop the later
        // ones. But then its own folder is full while this earlier consumer is not, which says the same.
        let earlier = Mutex::new(consumer.split_off_left());
        let reduce = |left, right| {
            let reducer = lock(&earlier).to_reducer();
            reducer.reduce(left, right)
        };
        let spares = Spares::of(generator.listing);
        let work = |turns: &mut dyn Iterator<Item = Turn<'_, C, C::Result>>| {
            spares.lend(|listing, stand| {
                for mut turn in turns {
                    let mut folder = turn.part.split_off_left().into_folder();
                    if !folder.full() {
                        folder =
                            turn.walk(listing.branches(), stand, folder, |folder, tree, depth| {
                                match tree.item(depth) {
                                    Some((_, item)) => feed::<L, _>(folder, item),
                                    None => Ok(folder),
                                }
                            });
                    }
                    let is_final = folder.full() && !lock(&earlier).full();
                    turn.finish(folder.complete(), is_final);
                }
            });
        };
        share_tree(
            start,
            (consumer, C::split_off_left),
            |steps| spares.with_any(|listing| listing.share(steps)),
            work,
            reduce,
        )
        .into_iter()
        .fold(first, reduce)
    }
}

impl<L: Resumable> Unranked<L> {
    /// Ends the walk here, and gives the key from which threads take over, if any items may be left.
    pub(super) fn rest_key(&mut self) -> Option<Vec<usize>> {
        self.begin_walk().then_some(())?;
        let mut key = alloc::vec![0; self.position.depth];
        self.listing.branches().write_key(&mut key);
        key.extend((!self.position.is_new).then_some(0));
        Some(key)
    }
}

/// Gives `folder` a copy of `item`, and fails once it is full.
#[inline(always)]
fn feed<L: Listing, G: Folder<Owned<L>>>(folder: G, item: &[L::Element]) -> Result<G, G> {
    let folder = folder.consume(copy(item));
    if folder.full() { Err(folder) } else { Ok(folder) }
}
