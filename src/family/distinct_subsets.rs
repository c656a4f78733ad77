//! Subsets of a pool with equal elements.

use core::ops::RangeBounds;

use super::by_size::{self, Sizes};
use super::distinct_combinations::DistinctCombinationOrder;
use super::prelude::*;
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
    plan: |n| plan(n, sizes),
    prepare: |_, state| classes::sort(state, Ord::cmp),
}

default_is_empty!(DistinctSubsets: Ord, ..);

by_comparison! {
    /// As [`distinct_subsets`], with the values in the order of `compare`.
    ///
    /// ```
    /// let loads = combinate::distinct_subsets_by(&[1.5, 0.5, 1.5], 2.., f64::total_cmp);
    /// assert_eq!(loads.to_vecs()?, [vec![0.5, 1.5], vec![1.5, 1.5], vec![0.5, 1.5, 1.5]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    fn distinct_subsets_by(sizes: impl RangeBounds<usize>) -> DistinctSubsets;
    plan: plan,
}

fn plan(n: usize, sizes: impl RangeBounds<usize>) -> Plan<DistinctSubsetOrder> {
    let sizes = Sizes::new(sizes, n);
    Plan::new(DistinctSubsetOrder { sizes }, classes::width(n, sizes.greatest))
        .only_if(!sizes.all().is_empty())
}

/// The distinct combinations of each size in turn.
#[derive(Clone, Copy, Debug, Default)]
pub struct DistinctSubsetOrder {
    sizes: Sizes,
}

#[inline]
fn of_size(k: usize) -> DistinctCombinationOrder {
    DistinctCombinationOrder { k }
}

impl Order for DistinctSubsetOrder {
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
        0..self.sizes.len
    }

    fn lengths(&self, _: usize) -> RangeInclusive<usize> {
        self.sizes.all()
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.sizes.len == self.sizes.greatest && of_size(self.sizes.len).is_last(state)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        DistinctCombinationOrder { k: indices.len() }.set_indices(state, indices)?;
        self.sizes.len = indices.len();
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.sizes.len = classes::draw::<false>(state, self.sizes.all(), random);
    }
}

impl Counted for DistinctSubsetOrder {
    type Node<'t, C: Count> = Selection<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        selection::table_len(state.width(), self.sizes.greatest)
    }

    fn root<'t, C: Count>(&self, _: State<'_, impl View>, table: &'t mut [C]) -> Self::Node<'t, C> {
        Selection::new(self.sizes.all(), self.sizes.len, table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        _: &mut StateMut<'_, impl View>,
        leaf: Self::Node<'_, C>,
    ) {
        self.sizes.len = leaf.taken;
    }
}

impl Steps for DistinctSubsetOrder {
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.sizes.start(of_size, state, dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.sizes.step(of_size, state, dir)
    }
}

impl Tuned for DistinctSubsetOrder {
    fold!(
        #[inline]
        |S, walk, acc, visit| by_size::fold::<S, _, _, _, _>(walk, of_size, acc, visit)
    );
}
