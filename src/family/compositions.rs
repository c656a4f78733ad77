//! Ordered sums.

use super::prelude::*;
use crate::kernel::tails;
use crate::order::rising::{Layout, Rising};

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
    width: k,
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
    pub(super) fn plan(n: usize, k: usize) -> Plan<Self> {
        let spare = n.saturating_sub(k * LEAST);
        Plan::new(Self { spare, left: spare }, k).only_if(n >= k * LEAST && (k > 0 || n == 0))
    }
}

impl<const LEAST: usize> Order for CompositionOrder<LEAST> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state.indices.first().is_none_or(|first| first - LEAST == self.spare)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        let k = state.width();
        check::within(indices, |_| LEAST..=LEAST + self.spare)?;
        check::sum(indices, k * LEAST + self.spare)?;
        state.indices.copy_from_slice(indices);
        self.left = 0;
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        if let Some((last, sums)) = state.indices.split_last_mut() {
            crate::order::multiset::draw(self.spare, sums, random);
            *last = self.spare;
        }
        let mut before = 0;
        state
            .indices
            .iter_mut()
            .for_each(|sum| *sum = *sum - core::mem::replace(&mut before, *sum) + LEAST);
        self.left = 0;
    }
}

impl<const LEAST: usize> Counted for CompositionOrder<LEAST> {
    type Node<'t, C: Count> = Rising<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        Rising::new(self.spare, state.width().saturating_sub(1), Layout::Sums { least: LEAST })
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        if let Some((last, parts)) = state.indices.split_last_mut() {
            *last = LEAST + self.spare - parts.iter().map(|part| part - LEAST).sum::<usize>();
        }
        self.left = 0;
    }
}

impl<const LEAST: usize> Tree for CompositionOrder<LEAST> {
    crate::order::tree::part!(|self, _, _, parts| parts.one(self.left as u64));

    #[inline]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.left = self.spare;
        self.complete(state, 0, dir);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let share = if dir == Dir::Backward || place + 1 == state.width() { self.left } else { 0 };
        self.left -= share;
        state.set(place, LEAST + share);
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let turns = place + 1 < state.width()
            && state.nudge(place, dir.pick(state.get(place) + self.left, LEAST), dir);
        if turns {
            self.left = self.left.wrapping_add_signed(dir.pick(-1, 1));
        }
        turns
    }

    fn may_turn_to(&self, state: State<'_, impl View>, place: usize, index: usize) -> bool {
        (state.get(place)..=state.get(place) + self.left).contains(&index)
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.left += state.get(place) - LEAST;
    }
}

impl<const LEAST: usize> tails::Recurring<3> for CompositionOrder<LEAST> {
    #[inline]
    fn key(&self, _: State<'_, impl View>, _: usize) -> Option<u64> {
        // With more left, the tails would be too many to list.
        (self.left < 96).then_some(self.left as u64)
    }
}

impl<const LEAST: usize> Tuned for CompositionOrder<LEAST> {
    fold!(|S, walk, acc, visit| tails::fold::<3, S, _, _, _, _>(walk, acc, visit));
}

impl<const LEAST: usize> Lexicographic for CompositionOrder<LEAST> {}
impl<const LEAST: usize> FixedWidth for CompositionOrder<LEAST> {}
