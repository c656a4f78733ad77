//! Subsets in the order of the reflected Gray code.

use super::prelude::*;
use super::subsequences::SubsequenceOrder;
use crate::kernel::low_subsets::LowThree;
use crate::order::suffix::{self, LowSubsets, Suffix};

family! {
    /// Every subset, each one element away from the one before.
    ///
    /// ```
    /// let all = combinate::gray_subsets(b"abc").to_vecs()?;
    /// assert_eq!(all, [&b""[..], b"a", b"ab", b"b", b"bc", b"abc", b"ac", b"c"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are 2^n, in the order of the reflected Gray code. A step takes constant time, and
    /// [`change`](crate::Generator::change) says what it added or removed.
    #[doc(alias = "gray_code", alias = "NewComb")]
    fn gray_subsets[P: Pool,](pool: P) -> GraySubsets[P];
    order: GraySubsetOrder,
    source: P = pool,
    plan: |n| Plan::new(GraySubsetOrder::default(), n),
}

default_is_empty!(GraySubsets);

/// Subsets as the bits of `rank ^ rank >> 1`.
#[derive(Clone, Copy, Debug, Default)]
pub struct GraySubsetOrder {
    pub(super) suffix: Suffix,
    /// What the last step did.
    toggled: usize,
    was_added: bool,
}

impl GraySubsetOrder {
    /// Adds or removes `position`, which is no higher than any member.
    #[inline]
    fn toggle(&mut self, state: &mut StateMut<'_, impl View>, position: usize) {
        (self.toggled, self.was_added) = (position, self.suffix.member(state, 0) != Some(position));
        if self.was_added { self.suffix.push(state, position) } else { self.suffix.len -= 1 }
    }
}

impl Order for GraySubsetOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;
    const FILLS_WIDTH: bool = false;

    #[inline]
    fn span(&self, width: usize) -> Range<usize> {
        self.suffix.span(width)
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.suffix.members(state).first().map_or(0, |lowest| lowest + 1) == state.width()
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        self.suffix.set_indices(state, indices)
    }

    #[inline]
    fn last_change(&self) -> Option<Change> {
        Some(if self.was_added {
            Change::Added(self.toggled)
        } else {
            Change::Removed(self.toggled)
        })
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.suffix.select(state, || random.chance(1, 2));
    }
}

impl Ranks for GraySubsetOrder {
    fn total<C: Count>(&self, state: State<'_, impl View>, _: &mut [C]) -> C {
        SubsequenceOrder::default().total::<C>(state, &mut [])
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        let mut parity = false;
        C::from_digits(Suffix::bits(self.suffix.members(state), state.width()).map(|bit| {
            parity ^= bit;
            (dir.passed(parity.into(), 2), 2)
        }))
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, mut rank: C, _: &mut [C]) {
        let mut bit = rank.take_digit(2);
        self.suffix.select(state, || core::mem::replace(&mut bit, rank.take_digit(2)) != bit);
    }

    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, _: &mut [Capped]) {
        suffix::jump_ahead(self, state, n);
    }
}

impl Steps for GraySubsetOrder {
    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.suffix.len = 0;
        if dir == Dir::Backward && state.width() > 0 {
            self.suffix.push(state, state.width() - 1);
        }
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.step_above(state, 0, dir)
    }
}

impl LowSubsets for GraySubsetOrder {
    const IS_GRAY: bool = true;

    #[inline]
    fn suffix(&mut self) -> &mut Suffix {
        &mut self.suffix
    }

    /// Every other step toggles the lowest position, and the rest the one above the lowest member.
    #[inline(always)]
    fn step_above(&mut self, state: &mut StateMut<'_, impl View>, floor: usize, dir: Dir) -> bool {
        if self.suffix.len % 2 == dir.pick(0, 1) {
            if floor == state.width() {
                return false;
            }
            self.toggle(state, floor);
            return true;
        }
        let Some(lowest) = self.suffix.member(state, 0).filter(|lowest| lowest + 1 < state.width())
        else {
            return false;
        };
        self.suffix.len -= 1;
        self.toggle(state, lowest + 1);
        self.suffix.push(state, lowest);
        true
    }
}

impl Tuned for GraySubsetOrder {
    const BLOCKS_TELL_CHANGES: bool = true;

    fold!(
        #[inline]
        |S, walk, acc, visit| walk.by_blocks::<S, _, _, _>(LowThree, acc, visit)
    );
}

impl MinimalChange for GraySubsetOrder {}
