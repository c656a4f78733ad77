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
    plan: |n| classes::width(n, k).map(|width| (DistinctPermutationOrder { k, taken: Taken::default() }, width)),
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
    fn first_equal(&self, state: &StateMut<'_, impl View>, held: usize, slot: usize) -> usize {
        match class(state.as_ref(), slot).start.checked_sub(1) {
            Some(before) => {
                self.taken.free_after(state, held, before, Dir::Forward).unwrap_or(slot)
            }
            None => self.taken.first_free(state, held, Dir::Forward),
        }
    }

    fn retake(&mut self, state: &mut StateMut<'_, impl View>) {
        self.taken.rebuild(state, self.k, |state, place| slot(state.as_ref(), place));
    }
}

/// The next unused slot in the class of `slot`, by the counts in the [`SORTED`] column.
fn tally(state: &mut StateMut<'_, impl View>, slot: usize) -> usize {
    let start = class(state.as_ref(), slot).start;
    state.column(SORTED)[start] += 1;
    start + state.scratch_at(SORTED, start) - 1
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
    fn new(state: State<'_, impl View>, k: usize) -> Self {
        let mut lens = (0..state.width()).map(|slot| {
            if class(state, slot).start == slot { class(state, slot).len() } else { 0 }
        });
        let left = Buffer::temporary(state.width(), || lens.next().unwrap_or_default());
        Self { left, sizes: Buffer::temporary(k, || None), elements: state.width(), vacant: k }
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
    type Scratch = classes::Scratch;

    const HOLDS_POOL: bool = true;

    #[inline(always)]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.k
    }

    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        for place in 0..self.k {
            let mirror = dir.passed(place, state.width());
            let class = class(state.as_ref(), mirror);
            put(state, place, class.start + dir.passed(mirror - class.start, class.len()));
        }
        self.retake(state);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.leave(state, self.k, dir)
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..self.k)
            .rev()
            .all(|place| class(state, slot(state, place)).contains(&(state.width() - 1 - place)))
    }

    fn total<C: Count, S: Storage>(&self, state: State<'_, impl View>) -> C {
        Picks::<C, S, true>::count(
            state.width(),
            self.k,
            classes::from_slot(state, 0).map(|class| class.len()),
        )
    }

    fn rank<C: Count, S: Storage>(&self, state: State<'_, impl View>, dir: Dir) -> C {
        let (n, mut stock) = (state.width(), Stock::<C, S>::new(state, self.k));
        C::sum_of((0..self.k).map(|place| {
            let own = class(state, slot(state, place));
            let passed =
                C::sum_of(dir.pick(0..own.start, own.end..n).map(|start| stock.subtree(n, start)));
            stock.take(n, own.start);
            passed
        }))
    }

    fn unrank<C: Count, S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, mut rank: C) {
        let (n, mut stock) = (state.width(), Stock::<C, S>::new(state.as_ref(), self.k));
        for place in 0..self.k {
            let mut start = 0;
            while rank.take(&stock.subtree(n, start)) {
                start += 1;
            }
            put(state, place, class(state.as_ref(), start).end - stock.take(n, start));
        }
        self.retake(state);
    }

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, self.k..=self.k, state.n())?;
        state.column(SORTED).fill(0);
        let checked = check::each(
            indices,
            "an index must not be repeated, and equal values are taken from the earliest on",
            |place| {
                let slot = slot_of(state.as_ref(), indices[place]);
                tally(state, slot) == slot
            },
        );
        if checked.is_ok() {
            (0..self.k)
                .for_each(|place| put(state, place, slot_of(state.as_ref(), indices[place])));
        }
        self.retake(state);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        classes::draw::<true>(state, self.k, random);
        random.shuffle(&mut state.indices[..self.k]);
        state.column(SORTED).fill(0);
        for place in 0..self.k {
            let slot = tally(state, slot_of(state.as_ref(), state.get(place)));
            put(state, place, slot);
        }
        self.retake(state);
    }
}

impl Tree for DistinctPermutationOrder {
    #[inline(always)]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let free = self.taken.first_free(state, place, dir);
        let slot = if dir == Dir::Forward { free } else { self.first_equal(state, place, free) };
        self.taken.take(state, place, slot);
        put(state, place, slot);
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let old = slot(state.as_ref(), place);
        let own = class(state.as_ref(), old);
        let Some(free) =
            self.taken.free_after(state, place + 1, dir.pick(own.end - 1, own.start), dir)
        else {
            return false;
        };
        let new = if dir == Dir::Forward { free } else { self.first_equal(state, place + 1, free) };
        self.taken.exchange(state, place + 1, old, new);
        put(state, place, new);
        true
    }

    #[inline(always)]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.taken.release(state, place + 1, slot(state.as_ref(), place));
    }
}

impl arrange::Arrange for DistinctPermutationOrder {
    const TIES: bool = true;

    #[inline(always)]
    fn key(&self, state: State<'_, impl View>, place: usize) -> usize {
        class(state, slot(state, place)).start
    }
}

impl Walk for DistinctPermutationOrder {
    #[inline(always)]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        if self.k == state.width() {
            arrange::walk::<W, _, _, _, _>(self, state, acc, run)
        } else {
            plain(self, state, acc, run)
        }
    }
}

impl Lexicographic for DistinctPermutationOrder {}
impl FixedWidth for DistinctPermutationOrder {}
