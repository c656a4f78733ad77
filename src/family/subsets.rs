//! Subsets by size.

use core::ops::RangeBounds;

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::count::binomial;
use crate::kernel;
use crate::order::bounds::inclusive;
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

/// The combinations of each size from `least` up to the width, which may be `ALL` sizes.
#[derive(Clone, Copy, Debug, Default)]
pub struct SubsetOrder<const ALL: bool> {
    least: usize,
    len: usize,
}

/// The order within one size.
fn one_size() -> CombinationOrder<true> {
    CombinationOrder
}

impl<const ALL: bool> SubsetOrder<ALL> {
    pub(super) fn plan(n: usize, sizes: impl RangeBounds<usize>) -> Plan<Self> {
        let (least, greatest) = inclusive(sizes).into_inner();
        Plan::new(Self { least, len: least }, greatest.min(n)).only_if(least <= greatest.min(n))
    }
}

impl<const ALL: bool> Order for SubsetOrder<ALL> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;
    const FILLS_WIDTH: bool = false;

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    fn lengths(&self, width: usize) -> RangeInclusive<usize> {
        self.least..=width
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.len == state.width() && one_size().is_last(state)
    }

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::length(indices, self.least..=state.width())?;
        one_size().adopt(&mut state.narrow(indices.len()), indices)?;
        self.len = indices.len();
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<M: Tables>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        let n = state.n();
        self.len = random.weighted(self.least..=state.width(), n / 2, |size| {
            ((n - size) as u128, size as u128 + 1)
        });
        one_size().draw::<M>(&mut state.narrow(self.len), random);
    }
}

impl<const ALL: bool> Counted for SubsetOrder<ALL> {
    type Node<'t, C: Count> = SubsetNode<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        let least = self.least;
        SubsetNode {
            least,
            present: self.len,
            chosen: None,
            known: (least, binomial(state.n(), least)),
        }
    }

    fn settle<C: Count>(&mut self, _: &mut StateMut<'_, impl View>, leaf: Self::Node<'_, C>) {
        self.len = leaf.chosen.map_or(0, |items| items.depth());
    }
}

/// The first choice is the size. The rest are those of a combination.
pub(crate) struct SubsetNode<C> {
    least: usize,
    present: usize,
    chosen: Option<Rising<C>>,
    /// A size, and how many subsets have it.
    known: (usize, C),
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
        if let Some(items) = &mut self.chosen {
            return items.under(state, branch);
        }
        let (n, size, (known, count)) = (state.n(), self.least + branch, &mut self.known);
        if size == *known + 1 && !count.overflowed() {
            count.update(|count| count.scaled((n - *known) as u128, size as u128));
        } else if size != *known {
            *count = binomial(n, size);
        }
        *known = size;
        count.clone()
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
        self.len = dir.pick(self.least, state.width());
        one_size().start(&mut state.narrow(self.len), dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        // The length always fits. Saying so spares the narrow state its own checks.
        if self.len <= state.width() && one_size().step(&mut state.narrow(self.len), dir) {
            return true;
        }
        if self.len == dir.pick(state.width(), self.least) {
            return false;
        }
        self.len = self.len.wrapping_add_signed(dir.pick(1, -1));
        one_size().start(&mut state.narrow(self.len), dir);
        true
    }
}

impl<const ALL: bool> Tuned for SubsetOrder<ALL> {
    type Loops = ();
    type Kernel = Self;
    type Rows = ();
}

impl<const ALL: bool> Kernel<Self> for SubsetOrder<ALL> {
    #[inline]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut Self,
        state: &mut StateMut<'_, V>,
        _: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        loop {
            let (len, one_size) = (order.len, &mut one_size());
            acc = kernel::walk::<S, _, _, _, _>(
                one_size,
                &mut state.narrow(len),
                len,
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
