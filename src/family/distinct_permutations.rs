//! Permutations of a pool with equal elements.

mod counts;
mod picks;

use super::prelude::*;
use crate::kernel::arrange::{FullOrderings, LastFive};
use crate::kernel::tails;
use crate::order::classes::{self, class, put, slot, slot_of};
use crate::order::taken::{SORTED, Taken};
use counts::Stock;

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
    /// pool order. The storage must hold the whole pool, and counting takes a table of about as many counts.
    #[doc(alias = "multiset_permutations", alias = "next_permutation", alias = "anagrams")]
    fn distinct_permutations[P: Pool<Element: Ord>,](pool: P, k: usize) -> DistinctPermutations[P];
    order: DistinctPermutationOrder,
    source: P = pool,
    plan: |n| plan(n, k),
    prepare: |_, state| classes::sort(state, Ord::cmp),
}

default_is_empty!(DistinctPermutations: Ord, 0);

by_comparison! {
    /// As [`distinct_permutations`], with the values in the order of `compare`.
    ///
    /// ```
    /// let words = combinate::distinct_permutations_by(b"aab", 3, |a, b| b.cmp(a));
    /// assert_eq!(words.to_vecs()?, [b"baa", b"aba", b"aab"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    fn distinct_permutations_by(k: usize) -> DistinctPermutations;
    plan: plan,
}

fn plan(n: usize, k: usize) -> Plan<DistinctPermutationOrder> {
    Plan::new(DistinctPermutationOrder { k, taken: Taken::default() }, classes::width(n, k))
        .only_if(k <= n)
}

/// Distinct slots, each the first free one of its class.
#[derive(Clone, Copy, Debug, Default)]
pub struct DistinctPermutationOrder {
    k: usize,
    taken: Taken,
}

impl DistinctPermutationOrder {
    /// The first free slot in the class of `slot`, which is free.
    #[inline]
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

impl Order for DistinctPermutationOrder {
    type ScratchWords = classes::Columns;

    const MATCHING: Matching = Matching::UnusedInClass;
    const FILLS_WIDTH: bool = false;

    const HOLDS_POOL: bool = true;

    // A rank takes a count of every class at each place.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 48
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.k
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..self.k)
            .rev()
            .all(|place| class(state, slot(state, place)).contains(&(state.width() - 1 - place)))
    }

    fn lengths(&self, _: usize) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, state.n())?;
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
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        classes::draw::<true>(state, self.k..=self.k, random);
        random.shuffle(&mut state.indices[..self.k]);
        state.column(SORTED).fill(0);
        for place in 0..self.k {
            let slot = tally(state, slot_of(state.as_ref(), state.get(place)));
            put(state, place, slot);
        }
        self.retake(state);
    }
}

impl Counted for DistinctPermutationOrder {
    type Node<'t, C: Count> = Stock<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        Stock::<C>::table_len(state.width(), self.k)
    }

    #[inline]
    fn root<'t, C: Count>(
        &self,
        state: State<'_, impl View>,
        table: &'t mut [C],
    ) -> Self::Node<'t, C> {
        Stock::new(state, self.k, table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        self.retake(state);
    }
}

impl Tree for DistinctPermutationOrder {
    crate::order::tree::part!(|self, state, depth, parts| self.taken.part(state, depth, parts));

    #[inline]
    fn branch(&self, state: State<'_, impl View>, place: usize) -> usize {
        slot(state, place)
    }

    #[inline]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        for place in 0..self.k {
            let mirror = dir.passed(place, state.width());
            let class = class(state.as_ref(), mirror);
            put(state, place, class.start + dir.passed(mirror - class.start, class.len()));
        }
        self.retake(state);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let free = self.taken.first_free(state, place, dir);
        let slot = if dir == Dir::Forward { free } else { self.first_equal(state, place, free) };
        self.taken.take(state, place, slot);
        put(state, place, slot);
    }

    #[inline]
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

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.taken.release(state, place + 1, slot(state.as_ref(), place));
    }
}

impl FullOrderings for DistinctPermutationOrder {
    const TIES: bool = true;

    #[inline]
    fn key(state: State<'_, impl View>, place: usize) -> usize {
        class(state, slot(state, place)).start
    }

    #[inline]
    fn pass(walk: &mut Walk<'_, Self, impl View>, depth: usize) -> bool {
        walk.leave(depth)
    }
}

impl tails::Recurring<2> for DistinctPermutationOrder {
    #[inline]
    fn key(&self, state: State<'_, impl View>, _: usize) -> Option<u64> {
        self.taken.mask(state.n())
    }
}

impl Tuned for DistinctPermutationOrder {
    fold!(|S, walk, acc, visit| {
        if walk.order.k == walk.width {
            walk.by_blocks::<S, _, _, _>(LastFive, acc, visit)
        } else {
            tails::fold::<2, S, _, _, _, _>(walk, acc, visit)
        }
    });
}

impl Lexicographic for DistinctPermutationOrder {}
impl FixedWidth for DistinctPermutationOrder {}
