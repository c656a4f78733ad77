//! The arithmetic of sums.

use core::ops::{Add, Sub};

/// A sum of weights. Its default is zero.
pub(crate) trait Total:
    Copy + Default + PartialOrd + Add<Output = Self> + Sub<Output = Self> + Send + Sync
{
    /// Below and above every sum. An integer leaves room to add or subtract one.
    const LEAST: Self;
    const GREATEST: Self;
    const ONE: Self;

    /// How many binary digits a sum keeps, if it is rounded.
    const DIGITS: Option<u32> = None;
    const IS_EXACT: bool = Self::DIGITS.is_none();

    fn times(self, count: usize) -> Self;

    /// How many whole times `part`, which is above zero, goes into `self`, or `usize::MAX` if more.
    ///
    /// By default it is long division, a bit at a time, which takes a small chip little flash.
    fn quotient(self, part: Self) -> usize {
        let twice = part + part;
        let mut count = 0;
        if twice <= self {
            count = self.quotient(twice).saturating_mul(2);
        }
        let has_more = count < usize::MAX - 1 && part.times(count + 1) <= self;
        count + usize::from(has_more)
    }

    /// Adds a weight. An infinite one outweighs a float sum that has overflowed the other way.
    #[cfg(feature = "alloc")]
    #[inline]
    fn plus(self, weight: Self) -> Self {
        let sum = self + weight;
        if sum.is_nan() { weight } else { sum }
    }

    /// Its bits.
    #[cfg(feature = "memo")]
    fn words(self) -> [u64; 3];

    /// The nearest value above, or else below.
    #[inline]
    fn neighbour(self, above: bool) -> Self {
        if above { self + Self::ONE } else { self - Self::ONE }
    }

    /// A float over two to this power. An integer, which never rounds, gives zero.
    #[inline]
    fn fraction(self, _bits: u32) -> Self {
        Self::default()
    }

    /// The least power of two that is above the magnitude, which is finite.
    fn bits(self) -> i32;

    /// `self / 2^shift`, rounded down. It saturates. An integer's `shift` is not negative.
    fn shifted(self, shift: i32) -> i64;

    #[inline]
    fn is_infinite(self) -> bool {
        !Self::IS_EXACT && self.magnitude() == Self::GREATEST
    }

    #[inline]
    fn is_nan(self) -> bool {
        self.partial_cmp(&self).is_none()
    }

    #[inline]
    fn lesser(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    #[inline]
    fn greater(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    #[inline]
    fn magnitude(self) -> Self {
        if self < Self::default() { Self::default() - self } else { self }
    }
}
