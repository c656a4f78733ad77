//! Subsets of a pool with equal elements.

use core::ops::RangeBounds;

use super::distinct_combinations::DistinctCombinationOrder;
use super::prelude::*;
use crate::kernel;
use crate::order::bounds::inclusive;
use crate::order::classes;
use crate::order::selection::{self, Selection};

family! {
    /// Every different choice of values whose size is in `sizes`: the smaller first, and each size as
    /// `distinct_combinations`.
    ///
    /// ```
    /// let factors = combinate::distinct_subsets([2, 2, 3], ..);
    /// assert!(factors.into_iter().map(|some| some.iter().product::<u32>()).eq([1, 2, 3, 4, 6, 12]));
    /// ```
    ///
    /// Of equal elements, an item holds the earliest. The storage must hold the whole pool.
    #[doc(alias = "submultisets", alias = "divisors")]
    fn distinct_subsets[P: Pool<Element: Ord>,](pool: P, sizes: impl RangeBounds<usize>) -> DistinctSubsets[P];
    order: DistinctSubsetOrder,
    source: P = pool,
    plan: |n| {
        let (least, greatest) = inclusive(sizes).into_inner();
        let order = DistinctSubsetOrder { least, greatest: greatest.min(n), len: least };
        Plan::new(order, classes::width(n, greatest)).only_if(least <= order.greatest)
    },
    prepare: |_, state| classes::sort(state, Ord::cmp),
}

/// The distinct combinations of each size from `least` to `greatest`.
#[derive(Clone, Copy, Debug, Default)]
pub struct DistinctSubsetOrder {
    least: usize,
    greatest: usize,
    len: usize,
}

impl DistinctSubsetOrder {
    #[inline]
    fn one_size(&self) -> DistinctCombinationOrder {
        DistinctCombinationOrder { k: self.len }
    }
}

impl Order for DistinctSubsetOrder {
    type ScratchWords = classes::Columns;

    const MATCHING: Matching = Matching::Sorted;
    const FILLS_WIDTH: bool = false;
    const HOLDS_POOL: bool = true;

    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 128
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    fn lengths(&self, _: usize) -> RangeInclusive<usize> {
        self.least..=self.greatest
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.len == self.greatest && self.one_size().is_last(state)
    }

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::length(indices, self.least..=self.greatest)?;
        DistinctCombinationOrder { k: indices.len() }.adopt(state, indices)?;
        self.len = indices.len();
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<M: Tables>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.len = classes::draw::<false>(state, self.least..=self.greatest, random);
    }
}

impl Counted for DistinctSubsetOrder {
    type Node<'t, C: Count> = Selection<'t, C>;

    fn counts_kept<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        selection::table_len(state.width(), self.greatest)
    }

    fn root<'t, C: Count>(&self, _: State<'_, impl View>, table: &'t mut [C]) -> Self::Node<'t, C> {
        Selection::new(self.least..=self.greatest, self.len, table)
    }

    fn settle<C: Count>(&mut self, _: &mut StateMut<'_, impl View>, leaf: Self::Node<'_, C>) {
        self.len = leaf.taken;
    }
}

impl Steps for DistinctSubsetOrder {
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.len = dir.pick(self.least, self.greatest);
        self.one_size().start(state, dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if self.one_size().step(state, dir) {
            return true;
        }
        if self.len == dir.pick(self.greatest, self.least) {
            return false;
        }
        self.len = self.len.wrapping_add_signed(dir.pick(1, -1));
        self.one_size().start(state, dir);
        true
    }
}

impl Kernel<Self> for DistinctSubsetOrder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut Self,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        loop {
            acc = kernel::walk::<S, _, _, _, _>(
                &mut order.one_size(),
                state,
                width,
                budget,
                acc,
                visit,
            )?;
            if !budget.spend(0) || !kernel::step(order, state) {
                return Ok(acc);
            }
        }
    }
}

impl Tuned for DistinctSubsetOrder {
    type Loops = ();
    type Kernel = Self;
    type Rows = ();
}
