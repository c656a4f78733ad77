//! The two orders of masks.

use super::Bits;
use crate::count::{Capped, Count, binomial, bisect};

/// An ascending sequence of masks. A step beyond either end gives some mask, and never panics.
pub trait MaskOrder<W>: Copy {
    #[doc(hidden)]
    fn after(self, mask: W) -> W;

    #[doc(hidden)]
    fn before(self, mask: W) -> W;

    #[doc(hidden)]
    fn rank(self, mask: W) -> u128;

    /// The mask of `rank` in the sequence that holds `member`.
    #[doc(hidden)]
    fn unrank(self, rank: u128, member: W) -> W;
}

/// The positions of the set bits, ascending.
fn positions(mask: impl Bits) -> impl Iterator<Item = usize> {
    (0..128).filter(move |position| mask.widen() >> position & 1 == 1)
}

/// The masks with one number of bits. Their ranks form the combinatorial number system.
#[derive(Clone, Copy, Debug)]
pub struct SameCount;

/// How many masks of `count` bits lie wholly below `position`. C(128, 64) fits.
fn below(position: usize, count: usize) -> u128 {
    if count > position {
        0
    } else {
        binomial::<Capped>(position, count).to_u128().unwrap_or(u128::MAX)
    }
}

impl<W: Bits> MaskOrder<W> for SameCount {
    // Gosper's step (HAKMEM 175), with a shift in place of the division.
    #[inline]
    fn after(self, mask: W) -> W {
        let carried = (mask | mask.minus(W::ONE)).plus(W::ONE);
        carried | (mask ^ carried).quarter().over_lowest_bit(mask)
    }

    #[inline]
    fn before(self, mask: W) -> W {
        !self.after(!mask)
    }

    fn rank(self, mask: W) -> u128 {
        positions(mask).zip(1..).map(|(position, count)| below(position, count)).sum()
    }

    fn unrank(self, mut rank: u128, member: W) -> W {
        W::truncate((1..=positions(member).count()).rev().fold(0, |mask, count| {
            let position = bisect(0..128, |position| below(position, count) <= rank) - 1;
            rank -= below(position, count);
            mask | 1 << position
        }))
    }
}

/// The masks within this one. Its bits are the digits of their ranks.
#[derive(Clone, Copy, Debug)]
pub struct Within<W>(pub(super) W);

impl<W: Bits> MaskOrder<W> for Within<W> {
    #[inline]
    fn after(self, mask: W) -> W {
        mask.minus(self.0) & self.0
    }

    #[inline]
    fn before(self, mask: W) -> W {
        mask.minus(W::ONE) & self.0
    }

    fn rank(self, mask: W) -> u128 {
        positions(self.0)
            .enumerate()
            .map(|(digit, position)| (mask.widen() >> position & 1) << digit)
            .sum()
    }

    fn unrank(self, rank: u128, _: W) -> W {
        W::truncate(
            positions(self.0)
                .enumerate()
                .map(|(digit, position)| (rank >> digit & 1) << position)
                .sum(),
        )
    }
}
