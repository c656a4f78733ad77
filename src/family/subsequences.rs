//! Subsets in binary order.

use super::prelude::*;
use crate::kernel::low_subsets::LowThree;
use crate::order::suffix::{self, LowSubsets, Suffix};

family! {
    /// Every subset in binary order, as Haskell's `subsequences` lists them.
    ///
    /// ```
    /// let all = combinate::subsequences(b"abc").to_vecs()?;
    /// assert_eq!(all, [&b""[..], b"a", b"b", b"ab", b"c", b"ac", b"bc", b"abc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are 2^n. Bit `i` of an item's rank says whether it holds element `i`.
    fn subsequences[P: Pool,](pool: P) -> Subsequences[P];
    order: SubsequenceOrder,
    source: P = pool,
    plan: |n| Plan::new(SubsequenceOrder::default(), n),
}

default_is_empty!(Subsequences);

/// Subsets as the bits of a counter.
#[derive(Clone, Copy, Debug, Default)]
pub struct SubsequenceOrder {
    suffix: Suffix,
}

impl Order for SubsequenceOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;
    const FILLS_WIDTH: bool = false;

    #[inline]
    fn span(&self, width: usize) -> Range<usize> {
        self.suffix.span(width)
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.suffix.len == state.width()
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        self.suffix.set_indices(state, indices)
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.suffix.select(state, || random.chance(1, 2));
    }
}

impl Ranks for SubsequenceOrder {
    fn total<C: Count>(&self, state: State<'_, impl View>, _: &mut [C]) -> C {
        C::product_of(core::iter::repeat_n(2, state.width()))
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        let bits = Suffix::bits(self.suffix.members(state), state.width());
        C::from_digits(bits.map(|bit| (dir.passed(bit.into(), 2), 2)))
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, mut rank: C, _: &mut [C]) {
        self.suffix.select(state, || rank.take_digit(2) == 1);
    }

    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, _: &mut [Capped]) {
        suffix::jump_ahead(self, state, n);
    }
}

impl Steps for SubsequenceOrder {
    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.suffix.len = 0;
        (0..dir.pick(0, state.width()))
            .rev()
            .for_each(|position| self.suffix.push(state, position));
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.step_above(state, 0, dir)
    }
}

impl LowSubsets for SubsequenceOrder {
    const IS_GRAY: bool = false;

    #[inline]
    fn suffix(&mut self) -> &mut Suffix {
        &mut self.suffix
    }

    #[inline(always)]
    fn step_above(&mut self, state: &mut StateMut<'_, impl View>, floor: usize, dir: Dir) -> bool {
        if dir == Dir::Backward {
            let Some(lowest) = self.suffix.member(state, 0) else {
                return false;
            };
            self.suffix.len -= 1;
            (floor..lowest).rev().for_each(|position| self.suffix.push(state, position));
            return true;
        }
        let mut ones = 0;
        while self.suffix.member(state, ones) == Some(floor + ones) {
            ones += 1;
        }
        if floor + ones == state.width() {
            return false;
        }
        self.suffix.len -= ones;
        self.suffix.push(state, floor + ones);
        true
    }
}

impl Tuned for SubsequenceOrder {
    fold!(
        #[inline]
        |S, walk, acc, visit| walk.by_blocks::<S, _, _, _>(LowThree, acc, visit)
    );
}
