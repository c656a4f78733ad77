//! The rayon iterator of an unranked generator.

use alloc::boxed::Box;
use core::task::Poll;
use std::sync::Mutex;

use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::{Listing, Phase, Resumable, Unranked};
use crate::owned_item::{OwnedItem, copy};
use crate::search::Branches;
use crate::threads::{ParIter, Start, Stint, lock, share_tree};

/// How many prefixes one thread visits alone in search of the first item. A consumer such as `intersperse`
/// takes for granted that its first folder gets one.
const HEAD_START: usize = 1 << 12;

/// How many such starts it takes while a table of sums grows, which is work that other threads cannot share.
const MOST_HEAD_STARTS: usize = 1 << 14;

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
        if L::NATURE.is_serial || rayon::current_num_threads() == 1 {
            return generator.drive_alone(consumer);
        }
        let mut folder = consumer.split_off_left().into_folder();
        let is_wanted = !folder.full();
        for _ in (0..MOST_HEAD_STARTS).take_while(|_| is_wanted) {
            match generator.next_within(HEAD_START).map(|item| item.map(copy)) {
                Poll::Ready(Some(item)) => folder = folder.consume(item),
                Poll::Pending if generator.listing.has_growing_table() => continue,
                _ => {}
            }
            break;
        }
        let first = folder.complete();
        let Some(start) = generator.rest_start() else { return first };

        // `find_first` tells folders apart by halving a `usize`, so after 64 splits it cannot stop the later
        // ones. Two spare consumers say what a full folder means. After a match of `find_first`, the later
        // is full and the earlier is not. After a failure of `try_fold` neither is, and the walk goes on.
        let earlier = Mutex::new(consumer.split_off_left());
        let [consumer, later] = [consumer.split_off_left(), consumer];
        let later = Mutex::new(later);
        let reduce = |left, right| {
            let reducer = lock(&earlier).to_reducer();
            reducer.reduce(left, right)
        };
        let work = |stints: &mut dyn Iterator<Item = Stint<'_, (Box<L>, C), C::Result>>| {
            for mut stint in stints {
                let (listing, consumer) = &mut stint.part;
                let mut folder = consumer.split_off_left().into_folder();
                if !folder.full() {
                    folder = stint.course.walk(
                        (listing.branches(), ()),
                        folder,
                        |folder, tree, depth| match tree.visit_item(depth) {
                            Some((_, item)) => feed::<L, _>(folder, item),
                            None => Ok(folder),
                        },
                    );
                }
                let is_final = folder.full() && lock(&later).full() && !lock(&earlier).full();
                stint.finish(folder.complete(), is_final);
            }
        };
        let (rest, _) = share_tree(
            start,
            ((Box::new(generator.listing), consumer), |(listing, consumer)| {
                (listing.clone(), consumer.split_off_left())
            }),
            |(listing, _), steps| listing.share(steps),
            &|| false,
            work,
            reduce,
        );
        rest.into_iter().fold(first, reduce)
    }
}

impl<L: Resumable> Unranked<L> {
    /// Feeds `consumer` on this thread. A folder that is full while the consumer is not has failed, and gets a successor.
    fn drive_alone<C: UnindexedConsumer<Owned<L>>>(mut self, consumer: C) -> C::Result {
        let mut is_over = false;
        let results = core::iter::from_fn(|| {
            let folder = (!is_over && !consumer.full()).then(|| consumer.split_off_left())?;
            let walked = self.try_fold(folder.into_folder(), feed::<L, _>);
            is_over = walked.is_ok();
            let (Ok(folder) | Err(folder)) = walked;
            Some(folder.complete())
        });
        let result = results.reduce(|left, right| consumer.to_reducer().reduce(left, right));
        result.unwrap_or_else(|| consumer.into_folder().complete())
    }

    /// Where threads take over, if it stands on a prefix.
    pub(super) fn rest_start(&mut self) -> Option<Start> {
        matches!(self.phase, Phase::On | Phase::Paused)
            .then(|| Start::after(&self.listing.branches(), self.position))
    }
}

/// Gives `folder` a copy of `item`, and fails once it is full.
#[inline(always)]
fn feed<L: Listing, G: Folder<Owned<L>>>(folder: G, item: &[L::Element]) -> Result<G, G> {
    let folder = folder.consume(copy(item));
    if folder.full() { Err(folder) } else { Ok(folder) }
}
