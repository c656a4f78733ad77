//! Subsets by size.

use core::ops::RangeBounds;

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::count::binomial;
use crate::kernel;
use crate::order::bounds::inclusive;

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

fn count<C: Count>(n: usize, sizes: Range<usize>) -> C {
    C::sum_of(sizes.map(|size| binomial(n, size)))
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

    fn total<C: Count>(&self, state: State<'_, impl View>, _: &mut [C]) -> C {
        count(state.n(), self.least..state.width() + 1)
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        let passed: C =
            count(state.n(), dir.pick(self.least..self.len, self.len + 1..state.width() + 1));
        passed.plus(&one_size().rank::<C>(state.narrow(self.len), dir, &mut []))
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, mut rank: C, _: &mut [C]) {
        self.len = self.least;
        while rank.take(&binomial(state.n(), self.len)) {
            self.len += 1;
        }
        one_size().unrank::<C>(&mut state.narrow(self.len), rank, &mut []);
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
    fn draw(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        let n = state.n();
        self.len = random.weighted(self.least..=state.width(), n / 2, |size| {
            ((n - size) as u128, size as u128 + 1)
        });
        one_size().draw(&mut state.narrow(self.len), random);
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
    type Runs = ();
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
