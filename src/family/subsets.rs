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

/// The combinations of each size from `least` up to the room, which may be `ALL` sizes.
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
    type Notes = [usize; 0];

    #[inline(always)]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        self.len = dir.pick(self.least, desk.room());
        one_size().start(&mut desk.narrow(self.len), dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        // The length always fits. Saying so spares the narrow desk its own checks.
        if self.len <= desk.room() && one_size().step::<AnyWidth>(&mut desk.narrow(self.len), dir) {
            return true;
        }
        if self.len == dir.pick(desk.room(), self.least) {
            return false;
        }
        self.len = self.len.wrapping_add_signed(dir.pick(1, -1));
        one_size().start(&mut desk.narrow(self.len), dir);
        true
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        self.len == spot.room() && one_size().is_last(spot)
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        count(spot.n(), self.least..spot.room() + 1)
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        let passed: C =
            count(spot.n(), dir.pick(self.least..self.len, self.len + 1..spot.room() + 1));
        passed.plus(&one_size().rank::<C, S>(spot.narrow(self.len), dir))
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        self.len = self.least;
        while rank.take(&binomial(desk.n(), self.len)) {
            self.len += 1;
        }
        one_size().unrank::<C, S>(&mut desk.narrow(self.len), rank);
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        check::length(indices, self.least..=desk.room())?;
        one_size().adopt(&mut desk.narrow(indices.len()), indices)?;
        self.len = indices.len();
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        let n = desk.n();
        self.len = dice.weighted(self.least..=desk.room(), n / 2, |size| {
            ((n - size) as u128, size as u128 + 1)
        });
        one_size().draw(&mut desk.narrow(self.len), dice);
    }
}

impl<const ALL: bool> Walk for SubsetOrder<ALL> {
    #[inline]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        desk: &mut Desk<'_, V>,
        mut acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        loop {
            acc = one_size().walk::<W, V, A, E>(&mut desk.narrow(self.len), acc, run)?;
            if run.budget == 0 || !self.step::<AnyWidth>(desk, Dir::Forward) {
                return Ok(acc);
            }
        }
    }
}
