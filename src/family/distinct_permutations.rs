//! Permutations of a pool with equal elements.

use super::prelude::*;
use crate::count::Picks;
use crate::kernel::{arrange, plain};
use crate::order::classes::{self, class, put, slot, slot_of};
use crate::order::taken::{SORTED, Taken};
use crate::storage::Buffer;

family! {
    /// Every different ordering of `k` values, in lexicographic order of the values.
    ///
    /// ```
    /// let words = combinate::distinct_permutations(b"baa", 3).to_vecs()?;
    /// assert_eq!(words, [b"aab", b"aba", b"baa"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// No repeat is generated and thrown away. Of equal elements, an item holds the earliest, in
    /// pool order. The storage must hold the whole pool, and counting takes two tables of `k` counts.
    #[doc(alias = "multiset_permutations", alias = "next_permutation", alias = "anagrams")]
    fn distinct_permutations[P: Pool<Element: Ord>,](pool: P, k: usize) -> DistinctPermutations[P];
    order: DistinctPermutationOrder,
    source: P = pool,
    plan: |n| classes::room(n, k).map(|room| (DistinctPermutationOrder { k, taken: Taken::default() }, room)),
    prepare: classes::sort,
}

/// Distinct slots, each the first free one of its class.
#[derive(Clone, Copy, Debug, Default)]
pub struct DistinctPermutationOrder {
    k: usize,
    taken: Taken,
}

impl DistinctPermutationOrder {
    /// The first free slot in the class of `slot`, which is free.
    #[inline(always)]
    fn first_equal(&self, desk: &Desk<'_, impl View>, held: usize, slot: usize) -> usize {
        match class(desk.spot(), slot).start.checked_sub(1) {
            Some(before) => self.taken.free_after(desk, held, before, Dir::Forward).unwrap_or(slot),
            None => self.taken.first_free(desk, held, Dir::Forward),
        }
    }

    fn retake(&mut self, desk: &mut Desk<'_, impl View>) {
        self.taken.rebuild(desk, self.k, |desk, place| slot(desk.spot(), place));
    }
}

/// The next unused slot in the class of `slot`, by the counts in the [`SORTED`] column.
fn tally(desk: &mut Desk<'_, impl View>, slot: usize) -> usize {
    let start = class(desk.spot(), slot).start;
    desk.column(SORTED)[start] += 1;
    start + desk.note(SORTED, start) - 1
}

/// What is left of the pool as the places are filled, and the sizes of the subtrees at the next.
struct Stock<C, S: Storage> {
    /// How many are left of the class that starts at each slot.
    left: S::Buffer<usize>,
    /// Classes with as many left have subtrees of one size.
    sizes: S::Buffer<Option<C>>,
    elements: usize,
    vacant: usize,
}

impl<C: Count, S: Storage> Stock<C, S> {
    fn new(spot: Spot<'_, impl View>, k: usize) -> Self {
        let mut lens = (0..spot.room())
            .map(|slot| if class(spot, slot).start == slot { class(spot, slot).len() } else { 0 });
        let left = Buffer::temporary(spot.room(), || lens.next().unwrap_or_default());
        Self { left, sizes: Buffer::temporary(k, || None), elements: spot.room(), vacant: k }
    }

    /// The items that go on with the class that starts at `start`, of a pool of `n`.
    fn subtree(&mut self, n: usize, start: usize) -> C {
        let (left, len) = (self.left.head(n), self.vacant);
        let Some(known) = left[start].min(len).checked_sub(1) else {
            return C::of(0);
        };
        let rest = left
            .iter()
            .enumerate()
            .map(|(slot, &count)| count - usize::from(slot == start))
            .filter(|&count| count > 0);
        self.sizes.head_mut(len)[known]
            .get_or_insert_with(|| Picks::<C, S, true>::count(self.elements - 1, len - 1, rest))
            .clone()
    }

    /// Fills a place from that class, and returns how many of it were left.
    fn take(&mut self, n: usize, start: usize) -> usize {
        self.sizes.head_mut(self.vacant).fill(None);
        (self.elements, self.vacant) = (self.elements - 1, self.vacant - 1);
        let left = &mut self.left.head_mut(n)[start];
        core::mem::replace(left, *left - 1)
    }
}

impl Order for DistinctPermutationOrder {
    type Notes = classes::Notes;

    const HOLDS_POOL: bool = true;

    #[inline(always)]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.k
    }

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        for place in 0..self.k {
            let mirror = dir.passed(place, desk.room());
            let class = class(desk.spot(), mirror);
            put(desk, place, class.start + dir.passed(mirror - class.start, class.len()));
        }
        self.retake(desk);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        self.leave(desk, self.k, dir)
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        (0..self.k)
            .rev()
            .all(|place| class(spot, slot(spot, place)).contains(&(spot.room() - 1 - place)))
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        Picks::<C, S, true>::count(
            spot.room(),
            self.k,
            classes::from_slot(spot, 0).map(|class| class.len()),
        )
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        let (n, mut stock) = (spot.room(), Stock::<C, S>::new(spot, self.k));
        C::sum_of((0..self.k).map(|place| {
            let own = class(spot, slot(spot, place));
            let passed =
                C::sum_of(dir.pick(0..own.start, own.end..n).map(|start| stock.subtree(n, start)));
            stock.take(n, own.start);
            passed
        }))
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        let (n, mut stock) = (desk.room(), Stock::<C, S>::new(desk.spot(), self.k));
        for place in 0..self.k {
            let mut start = 0;
            while rank.take(&stock.subtree(n, start)) {
                start += 1;
            }
            put(desk, place, class(desk.spot(), start).end - stock.take(n, start));
        }
        self.retake(desk);
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        check::positions(indices, self.k..=self.k, desk.n())?;
        desk.column(SORTED).fill(0);
        let checked = check::each(
            indices,
            "an index must not be repeated, and equal values are taken from the earliest on",
            |place| {
                let slot = slot_of(desk.spot(), indices[place]);
                tally(desk, slot) == slot
            },
        );
        if checked.is_ok() {
            (0..self.k).for_each(|place| put(desk, place, slot_of(desk.spot(), indices[place])));
        }
        self.retake(desk);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        classes::draw::<true>(desk, self.k, dice);
        dice.shuffle(&mut desk.at[..self.k]);
        desk.column(SORTED).fill(0);
        for place in 0..self.k {
            let slot = tally(desk, slot_of(desk.spot(), desk.get(place)));
            put(desk, place, slot);
        }
        self.retake(desk);
    }
}

impl Tree for DistinctPermutationOrder {
    #[inline(always)]
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) {
        let free = self.taken.first_free(desk, place, dir);
        let slot = if dir == Dir::Forward { free } else { self.first_equal(desk, place, free) };
        self.taken.take(desk, place, slot);
        put(desk, place, slot);
    }

    #[inline(always)]
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool {
        let old = slot(desk.spot(), place);
        let own = class(desk.spot(), old);
        let Some(free) =
            self.taken.free_after(desk, place + 1, dir.pick(own.end - 1, own.start), dir)
        else {
            return false;
        };
        let new = if dir == Dir::Forward { free } else { self.first_equal(desk, place + 1, free) };
        self.taken.exchange(desk, place + 1, old, new);
        put(desk, place, new);
        true
    }

    #[inline(always)]
    fn vacate(&mut self, desk: &mut Desk<'_, impl View>, place: usize) {
        self.taken.release(desk, place + 1, slot(desk.spot(), place));
    }
}

impl arrange::Arrange for DistinctPermutationOrder {
    const TIES: bool = true;

    #[inline(always)]
    fn key(&self, spot: Spot<'_, impl View>, place: usize) -> usize {
        class(spot, slot(spot, place)).start
    }
}

impl Walk for DistinctPermutationOrder {
    #[inline(always)]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        desk: &mut Desk<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        if self.k == desk.room() {
            arrange::walk::<W, _, _, _, _>(self, desk, acc, run)
        } else {
            plain(self, desk, acc, run)
        }
    }
}

impl Lexicographic for DistinctPermutationOrder {}
impl FixedWidth for DistinctPermutationOrder {}
