//! Subsets by size.

use core::ops::RangeBounds;

use super::by_size::{self, Sizes};
use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::count::BinomialRow;
use crate::order::rising::{Layout, Rising};

family! {
    /// Every subset whose size is in `sizes`: the smaller first, and each size as `combinations`.
    ///
    /// ```
    /// let some = combinate::subsets(b"abc", 1..=2).to_vecs()?;
    /// assert_eq!(some, [&b"a"[..], b"b", b"c", b"ab", b"ac", b"bc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Sizes above the pool's are left out. Memory depends on the greatest size alone.
    fn subsets[P: Pool,](pool: P, sizes: impl RangeBounds<usize>) -> Subsets[P];
    order: SubsetOrder<false>,
    source: P = pool,
    plan: |n| SubsetOrder::plan(n, sizes),
}

default_is_empty!(Subsets, ..);

/// The combinations of each size in turn.
///
/// `ALL` marks `powerset`. It is never read, but it gives the two families different types, so that each
/// can have a `new_in` of its own.
#[derive(Clone, Copy, Debug, Default)]
pub struct SubsetOrder<const ALL: bool> {
    sizes: Sizes,
}

/// The order within one size.
fn of_size(_: usize) -> CombinationOrder<true> {
    CombinationOrder
}

impl<const ALL: bool> SubsetOrder<ALL> {
    pub(super) fn plan(n: usize, sizes: impl RangeBounds<usize>) -> Plan<Self> {
        let sizes = Sizes::new(sizes, n);
        Plan::new(Self { sizes }, sizes.greatest).only_if(!sizes.all().is_empty())
    }
}

impl<const ALL: bool> Order for SubsetOrder<ALL> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;
    const FILLS_WIDTH: bool = false;

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.sizes.len
    }

    #[inline]
    fn lengths(&self, width: usize) -> RangeInclusive<usize> {
        self.sizes.least..=width
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.sizes.len == state.width() && CombinationOrder::<true>.is_last(state)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        CombinationOrder::<true>.set_indices(&mut state.narrow(indices.len()), indices)?;
        self.sizes.len = indices.len();
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.sizes.len = draw::<S>(self.sizes.least, state, random);
    }
}

/// Writes a random subset of at least `least` elements, and returns its size.
#[cfg(feature = "rand")]
pub(super) fn draw<S: Storage>(
    least: usize,
    state: &mut StateMut<'_, impl View>,
    random: &mut Random<'_>,
) -> usize {
    let n = state.n();
    let len = random
        .weighted(least..=state.width(), n / 2, |size| ((n - size) as u128, size as u128 + 1));
    of_size(len).draw::<S>(&mut state.narrow(len), random);
    len
}

impl<const ALL: bool> Counted for SubsetOrder<ALL> {
    type Node<'t, C: Count> = SubsetNode<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        SubsetNode {
            least: self.sizes.least,
            present: self.sizes.len,
            chosen: None,
            by_size: BinomialRow::new(state.n()),
        }
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        _: &mut StateMut<'_, impl View>,
        leaf: Self::Node<'_, C>,
    ) {
        self.sizes.len = leaf.chosen.map_or(0, |items| items.depth());
    }
}

/// The first choice is the size. The rest are those of a combination.
pub(crate) struct SubsetNode<C> {
    least: usize,
    present: usize,
    chosen: Option<Rising<C>>,
    /// How many subsets have each size.
    by_size: BinomialRow<C>,
}

impl<C: Count> Node<C> for SubsetNode<C> {
    fn last_branch(&self, state: State<'_, impl View>) -> Option<usize> {
        self.chosen
            .as_ref()
            .map_or(Some(state.width() - self.least), |items| items.last_branch(state))
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        self.chosen.as_ref().map_or(self.present - self.least, |items| items.present_branch(state))
    }

    fn under(&mut self, state: State<'_, impl View>, branch: usize) -> C {
        match &mut self.chosen {
            Some(items) => items.under(state, branch),
            None => self.by_size.at(self.least + branch),
        }
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        self.chosen.iter().for_each(|items| items.write(state, branch));
    }

    fn descend(&mut self, state: State<'_, impl View>, branch: usize) {
        match &mut self.chosen {
            Some(items) => items.descend(state, branch),
            None => {
                let size = self.least + branch;
                self.chosen = Some(Rising::new(state.n() - size, size, Layout::Spread { gap: 1 }));
            }
        }
    }

    fn between(&mut self, state: State<'_, impl View>, first: usize, last: usize) -> C {
        match &mut self.chosen {
            Some(items) => items.between(state, first, last),
            None => C::sum_of((first..=last).map(|branch| self.under(state, branch))),
        }
    }

    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        match &mut self.chosen {
            Some(items) => items.pick(state, from, rank),
            None => (from..).find(|&branch| !rank.take(&self.under(state, branch))).unwrap_or(from),
        }
    }
}

impl<const ALL: bool> Steps for SubsetOrder<ALL> {
    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.sizes.start(of_size, state, dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.sizes.step(of_size, state, dir)
    }
}

impl<const ALL: bool> Tuned for SubsetOrder<ALL> {
    // Elsewhere the kernels serve.
    const LOOPS_BY_SIZE: bool = cfg!(bare_metal);

    #[inline(always)]
    fn loop_indices(previous: Option<usize>, size: usize, inner: usize) -> Range<usize> {
        CombinationOrder::<true>::loop_indices(previous, size, inner)
    }

    #[inline(always)]
    fn follow_size(&mut self, len: usize) {
        self.sizes.len = len;
    }

    fold!(
        #[inline]
        |S, walk, acc, visit| by_size::fold::<S, _, _, _, _>(walk, of_size, acc, visit)
    );
}
