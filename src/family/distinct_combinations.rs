//! Combinations of a pool with equal elements.

use super::prelude::*;
use crate::kernel::tails;
use crate::order::classes::{self, class, put, slot, slot_of};
use crate::order::selection::{self, Selection};

family! {
    /// Every different choice of `k` values, in lexicographic order of the values.
    ///
    /// ```
    /// let pairs = combinate::distinct_combinations(b"baca", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"aa", b"ab", b"ac", b"bc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// No repeat is generated and thrown away. Of equal elements, an item holds the earliest. The
    /// storage must hold the whole pool, and counting takes a table of `k` counts.
    #[doc(alias = "multiset_combinations", alias = "unique")]
    fn distinct_combinations[P: Pool<Element: Ord>,](pool: P, k: usize) -> DistinctCombinations[P];
    order: DistinctCombinationOrder,
    source: P = pool,
    plan: |n| plan(n, k),
    prepare: |_, state| classes::sort(state, Ord::cmp),
}

default_is_empty!(DistinctCombinations: Ord, 0);

by_comparison! {
    /// As [`distinct_combinations`], with the values in the order of `compare`.
    ///
    /// ```
    /// let pairs = combinate::distinct_combinations_by(&[1.5, 0.0, 1.5], 2, f64::total_cmp);
    /// assert_eq!(pairs.to_vecs()?, [[0.0, 1.5], [1.5, 1.5]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    fn distinct_combinations_by(k: usize) -> DistinctCombinations;
    plan: plan,
}

fn plan(n: usize, k: usize) -> Plan<DistinctCombinationOrder> {
    Plan::new(DistinctCombinationOrder { k }, classes::width(n, k)).only_if(k <= n)
}

/// Rising slots, each the next after the one before or the first of a class.
#[derive(Clone, Copy, Debug, Default)]
pub struct DistinctCombinationOrder {
    pub(super) k: usize,
}

/// The least slot that `place` can hold.
#[inline]
fn floor(state: State<'_, impl View>, place: usize) -> usize {
    if place == 0 { 0 } else { slot(state, place - 1) + 1 }
}

impl Order for DistinctCombinationOrder {
    type ScratchWords = classes::Columns;

    const MATCHING: Matching = Matching::Sorted;
    const FILLS_WIDTH: bool = false;

    const HOLDS_POOL: bool = true;

    // A rank takes a pass over a table for each class.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 128
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.k
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..self.k)
            .rev()
            .all(|place| class(state, slot(state, place)).end + self.k - place > state.width())
    }

    fn lengths(&self, _: usize) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        let present = state.as_ref();
        check::positions(indices, present.n())?;
        check::each(
            indices,
            "the values must be in sorted order, and equal ones taken from the earliest on",
            |place| {
                let slot = slot_of(present, indices[place]);
                let floor = indices[..place].last().map_or(0, |&index| slot_of(present, index) + 1);
                slot == floor.max(class(present, slot).start)
            },
        )?;
        (0..self.k).for_each(|place| put(state, place, slot_of(state.as_ref(), indices[place])));
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        classes::draw::<false>(state, self.k..=self.k, random);
    }
}

impl Counted for DistinctCombinationOrder {
    type Node<'t, C: Count> = Selection<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        selection::table_len(state.width(), self.k)
    }

    #[inline]
    fn root<'t, C: Count>(&self, _: State<'_, impl View>, table: &'t mut [C]) -> Self::Node<'t, C> {
        Selection::new(self.k..=self.k, self.k, table)
    }
}

impl Tree for DistinctCombinationOrder {
    crate::order::tree::part!(|self, state, depth, parts| parts.one(slot(state, depth - 1) as u64));

    #[inline]
    fn branch(&self, state: State<'_, impl View>, place: usize) -> usize {
        slot(state, place)
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let floor = floor(state.as_ref(), place);
        let slot = match dir {
            Dir::Forward => floor,
            Dir::Backward => {
                floor.max(class(state.as_ref(), state.width() - (self.k - place)).start)
            }
        };
        put(state, place, slot);
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let present = state.as_ref();
        let old = slot(state.as_ref(), place);
        let new = match dir {
            Dir::Forward if class(present, old).end + self.k - place <= present.width() => {
                class(present, old).end
            }
            Dir::Backward if old > floor(present, place) => {
                floor(present, place).max(class(present, old - 1).start)
            }
            _ => return false,
        };
        put(state, place, new);
        true
    }
}

impl<const L: usize> tails::Recurring<L> for DistinctCombinationOrder {
    const LONGEST: usize = if L == 3 { 16 } else { 28 };

    #[inline]
    fn key(&self, state: State<'_, impl View>, depth: usize) -> Option<u64> {
        Some(floor(state, depth) as u64).filter(|_| state.width() - floor(state, depth) < 96)
    }
}

impl Tuned for DistinctCombinationOrder {
    fold!(|S, walk, acc, visit| {
        // The more of the pool an item takes, the fewer ways its last places have.
        if walk.order.k > 8 && walk.width <= 3 * walk.order.k {
            tails::fold::<5, S, _, _, _, _>(walk, acc, visit)
        } else {
            tails::fold::<3, S, _, _, _, _>(walk, acc, visit)
        }
    });
}

impl Lexicographic for DistinctCombinationOrder {}
impl FixedWidth for DistinctCombinationOrder {}
