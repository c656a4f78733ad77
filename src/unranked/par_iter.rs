//! The rayon iterator of an unranked generator.
//!
//! The work under a prefix is unknown beforehand. So a thread walks its piece of the tree, and gives away the
//! later half of its widest level whenever it has no job waiting that another thread could take. This is
//! the lazy binary splitting of Tzannes, Caragea, Barua and Vishkin.

use alloc::boxed::Box;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::{Listing, Position, Resumable, Unranked};
use crate::owned_item::{OwnedItem, copy};
use crate::search::{Branches, explore};
use crate::threads::{ParIter, RaiseOnDrop};

/// The most prefixes between two looks at the other threads. They take some microseconds. The first looks
/// come sooner, in case each item is slow.
const LOOK_EVERY: u32 = 256;

/// How deep splits may nest, so that they fit a thread's stack.
const DEEPEST: u32 = 128;

/// How many values of a place the first split counts. Each nested split counts twice as many, so a vast
/// level costs little at first, and is still halved within a few splits.
const FIRST_COUNT: usize = 1 << 10;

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
        if !generator.begin_walk() {
            return consumer.into_folder().complete();
        }
        let Unranked { listing, position, .. } = generator;
        drive(
            Box::new(Piece { listing, position, floor: 0, turns: 0 }),
            consumer,
            0,
            &AtomicBool::new(false),
        )
    }
}

/// What is left under the first `floor` places, and under so many more values of the last of them.
#[derive(Clone)]
struct Piece<L> {
    listing: L,
    position: Position,
    floor: usize,
    turns: usize,
}

impl<L: Listing + Clone> Piece<L> {
    /// Moves to the next value of the floor's last place, if the piece has one.
    fn turn(&mut self) -> bool {
        let mut tree = self.listing.branches();
        for place in (self.floor..self.position.depth).rev() {
            tree.vacate(place);
        }
        self.position = Position { depth: self.floor, is_new: true };
        let turned = self.turns > 0 && tree.turn(self.floor - 1);
        self.turns = if turned { self.turns - 1 } else { 0 };
        turned
    }

    /// Gives away the later half of the highest place that has more values, of which it counts at `most`.
    #[inline(never)]
    fn split(&mut self, most: usize) -> Option<Box<Self>> {
        loop {
            if self.turns > 0 {
                let mut later = Box::new(self.clone());
                let values = (0..most).take_while(|_| later.turn()).count();
                if values > 0 {
                    *later = self.clone();
                    self.turns = values / 2;
                    (0..=self.turns).for_each(|_| _ = later.turn());
                    return Some(later);
                }
                self.turns = 0;
            }
            if self.floor == self.position.depth {
                return None;
            }
            self.floor += 1;
            self.turns = usize::MAX;
        }
    }

    /// Gives `folder` items until the piece ends, the work is to stop, or a later part is split off.
    #[inline(never)]
    fn feed<G: Folder<Owned<L>>>(
        &mut self,
        mut folder: G,
        nesting: u32,
        panicked: &AtomicBool,
    ) -> (G, Option<Box<Self>>) {
        let may_split = nesting < DEEPEST && rayon::current_num_threads() > 1;
        let mut interval = 1;
        let mut left = interval;
        while !folder.full() && !panicked.load(Relaxed) {
            let visit = |mut folder: G, tree: &mut _, depth| {
                if let Some(item) = Branches::item(tree, depth) {
                    folder = folder.consume(copy(item));
                    left = if folder.full() { 1 } else { left };
                }
                left -= 1;
                if left == 0 { Err(folder) } else { Ok(folder) }
            };
            match explore(self.listing.branches(), &mut self.position, self.floor, folder, visit) {
                Ok(fed) => {
                    folder = fed;
                    self.position.depth = self.floor;
                    if !self.turn() {
                        break;
                    }
                }
                Err(fed) => {
                    folder = fed;
                    interval = LOOK_EVERY.min(interval * 2);
                    left = interval;
                    let is_wanted = may_split
                        && !folder.full()
                        && rayon_core::current_thread_has_pending_tasks() != Some(true);
                    if let Some(later) =
                        is_wanted.then(|| self.split(FIRST_COUNT << nesting.min(20))).flatten()
                    {
                        return (folder, Some(later));
                    }
                }
            }
        }
        (folder, None)
    }
}

/// Gives `consumer` the items of `piece`, in order.
fn drive<L: Listing + Clone + Send, C: UnindexedConsumer<Owned<L>>>(
    mut piece: Box<Piece<L>>,
    consumer: C,
    nesting: u32,
    panicked: &AtomicBool,
) -> C::Result {
    let guard = RaiseOnDrop(panicked);
    let (folder, later) = piece.feed(consumer.split_off_left().into_folder(), nesting, panicked);
    let mut result = folder.complete();
    if let Some(later) = later {
        let [outer, inner] = [consumer.to_reducer(), consumer.to_reducer()];
        let left = consumer.split_off_left();
        let (first, second) = rayon::join(
            || drive(piece, left, nesting + 1, panicked),
            || drive(later, consumer, nesting + 1, panicked),
        );
        result = outer.reduce(result, inner.reduce(first, second));
    }
    core::mem::forget(guard);
    result
}
