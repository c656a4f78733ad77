//! Subsets by size.

use core::ops::{Bound, RangeBounds};

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::count::binomial;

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
    pub(super) fn plan(n: usize, sizes: impl RangeBounds<usize>) -> Option<(Self, usize)> {
        let least = match sizes.start_bound() {
            Bound::Included(&size) => size,
            Bound::Excluded(size) => size.checked_add(1)?,
            Bound::Unbounded => 0,
        };
        let greatest = n.min(match sizes.end_bound() {
            Bound::Included(&size) => size,
            Bound::Excluded(size) => size.checked_sub(1)?,
            Bound::Unbounded => n,
        });
        (least <= greatest).then_some((Self { least, len: least }, greatest))
    }
}

fn count<C: Count>(n: usize, sizes: Range<usize>) -> C {
    C::sum_of(sizes.map(|size| binomial(n, size)))
}

impl<const ALL: bool> Order for SubsetOrder<ALL> {
    type Scratch = [usize; 0];

    #[inline(always)]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.len = dir.pick(self.least, state.width());
        one_size().start(&mut state.narrow(self.len), dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        // The length always fits. Saying so spares the narrow state its own checks.
        if self.len <= state.width()
            && one_size().step::<AnyWidth>(&mut state.narrow(self.len), dir)
        {
            return true;
        }
        if self.len == dir.pick(state.width(), self.least) {
            return false;
        }
        self.len = self.len.wrapping_add_signed(dir.pick(1, -1));
        one_size().start(&mut state.narrow(self.len), dir);
        true
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.len == state.width() && one_size().is_last(state)
    }

    fn total<C: Count, S: Storage>(&self, state: State<'_, impl View>) -> C {
        count(state.n(), self.least..state.width() + 1)
    }

    fn rank<C: Count, S: Storage>(&self, state: State<'_, impl View>, dir: Dir) -> C {
        let passed: C =
            count(state.n(), dir.pick(self.least..self.len, self.len + 1..state.width() + 1));
        passed.plus(&one_size().rank::<C, S>(state.narrow(self.len), dir))
    }

    fn unrank<C: Count, S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, mut rank: C) {
        self.len = self.least;
        while rank.take(&binomial(state.n(), self.len)) {
            self.len += 1;
        }
        one_size().unrank::<C, S>(&mut state.narrow(self.len), rank);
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

impl<const ALL: bool> Walk for SubsetOrder<ALL> {
    #[inline]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        mut acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        loop {
            acc = one_size().walk::<W, V, A, E>(&mut state.narrow(self.len), acc, run)?;
            if run.budget == 0 || !self.step::<AnyWidth>(state, Dir::Forward) {
                return Ok(acc);
            }
        }
    }
}
