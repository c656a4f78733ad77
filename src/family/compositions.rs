//! Ordered sums.

use super::prelude::*;
use crate::count::multisets;
use crate::order::multiset;

family! {
    /// Every way to write `n` as an ordered sum of `k` positive parts, in lexicographic order.
    ///
    /// ```
    /// let sums = combinate::compositions(4, 2).to_vecs()?;
    /// assert_eq!(sums, [[1, 3], [2, 2], [3, 1]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are C(n − 1, k − 1), and none for `k > n`. Only 0 is a sum of no parts.
    fn compositions[](n: usize, k: usize) -> Compositions[];
    order: CompositionOrder<1>,
    source: Numbers = Numbers,
    plan: |_| CompositionOrder::plan(n, k),
}

/// Parts of at least `LEAST` with a given sum, in lexicographic order.
///
/// Their running sums above the least are a weakly rising sequence, which ranks them.
#[derive(Clone, Copy, Debug, Default)]
pub struct CompositionOrder<const LEAST: usize> {
    /// What there is to share out once each part has the least.
    spare: usize,
    /// What the filled places have left of it.
    left: usize,
}

impl<const LEAST: usize> CompositionOrder<LEAST> {
    pub(super) fn plan(n: usize, k: usize) -> Option<(Self, usize)> {
        let spare = n.checked_sub(k * LEAST)?;
        (k > 0 || n == 0).then_some((Self { spare, left: spare }, k))
    }

    /// Stands on the item whose running sums, all but the last, `write` gives.
    fn differences(&mut self, desk: &mut Desk<'_, impl View>, write: impl FnOnce(&mut [usize])) {
        if let Some((last, sums)) = desk.at.split_last_mut() {
            write(sums);
            *last = self.spare;
        }
        let mut before = 0;
        desk.at
            .iter_mut()
            .for_each(|sum| *sum = *sum - core::mem::replace(&mut before, *sum) + LEAST);
        self.left = 0;
    }
}

impl<const LEAST: usize> Order for CompositionOrder<LEAST> {
    type Notes = [usize; 0];

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        self.left = self.spare;
        self.complete(desk, 0, dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        self.step_whole::<W>(desk, dir)
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        spot.at.first().is_none_or(|first| first - LEAST == self.spare)
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        multisets(self.spare, spot.room().saturating_sub(1))
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        let mut sum = 0;
        let sums = spot.at[..spot.room().saturating_sub(1)].iter().map(|part| {
            sum += part - LEAST;
            sum
        });
        multiset::rank(self.spare, sums, dir)
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, rank: C) {
        let top = self.spare;
        self.differences(desk, |sums| multiset::unrank(top, sums, rank));
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        let k = desk.room();
        check::length(indices, k..=k)?;
        check::within(indices, |_| LEAST..=LEAST + self.spare)?;
        check::sum(indices, k * LEAST + self.spare)?;
        desk.at.copy_from_slice(indices);
        self.left = 0;
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        let top = self.spare;
        self.differences(desk, |sums| multiset::draw(top, sums, dice));
    }
}

impl<const LEAST: usize> Tree for CompositionOrder<LEAST> {
    #[inline(always)]
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) {
        let share = if dir == Dir::Backward || place + 1 == desk.room() { self.left } else { 0 };
        self.left -= share;
        desk.set(place, LEAST + share);
    }

    #[inline(always)]
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool {
        let turns = place + 1 < desk.room()
            && desk.nudge(place, dir.pick(desk.get(place) + self.left, LEAST), dir);
        if turns {
            self.left = self.left.wrapping_add_signed(dir.pick(-1, 1));
        }
        turns
    }

    #[inline(always)]
    fn vacate(&mut self, desk: &mut Desk<'_, impl View>, place: usize) {
        self.left += desk.get(place) - LEAST;
    }
}

impl<const LEAST: usize> Walk for CompositionOrder<LEAST> {}
impl<const LEAST: usize> Lexicographic for CompositionOrder<LEAST> {}
impl<const LEAST: usize> FixedWidth for CompositionOrder<LEAST> {}
