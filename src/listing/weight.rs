//! Weights, and sums of them that never wrap.

use core::ops::{Add, Sub};

/// A primitive integer or float, as the weight of an element. The trait is sealed.
///
/// Integers are added exactly, however large their sum. Floats are added in their own type, from the first
/// element of an item to its last, as `item.iter().map(weight).sum()` would add them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive integer or float",
    note = "the closure gets a reference, so write `|&weight| weight` where the elements are their own weights"
)]
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Weight: SealedWeight {}

/// The workings of a [`Weight`].
pub(crate) trait SealedWeight: Copy + Default + 'static {
    /// Holds the sum of as many weights as the longest item has, and the difference of two such sums.
    type Sum: Total;

    fn widen(self) -> Self::Sum;

    #[cfg(feature = "alloc")]
    fn narrow(sum: Self::Sum) -> Option<Self>;
}

/// A sum of weights. Its default is zero.
pub(crate) trait Total:
    Copy + Default + PartialOrd + Add<Output = Self> + Sub<Output = Self> + Send + Sync
{
    /// Below and above every sum. An integer leaves room to add or subtract one.
    const LEAST: Self;
    const GREATEST: Self;

    #[cfg(feature = "alloc")]
    const IS_EXACT: bool = true;

    fn times(self, count: usize) -> Self;

    /// How many whole times `part`, which is above zero, goes into `self`, or `usize::MAX` if more.
    fn quotient(self, part: Self) -> usize;

    /// Adds a weight. An infinite one outweighs a float sum that has overflowed the other way.
    #[cfg(feature = "alloc")]
    #[inline]
    fn plus(self, weight: Self) -> Self {
        let sum = self + weight;
        if sum.is_nan() { weight } else { sum }
    }

    /// The nearest value above, or else below.
    fn neighbour(self, above: bool) -> Self;

    /// More than rounding can move a sum of `terms` weights that are no further than `self` from zero.
    #[inline]
    fn error(self, _terms: usize) -> Self {
        Self::default()
    }

    /// The value, if it is a whole number in this range.
    #[inline]
    fn to_u64(self) -> Option<u64> {
        None
    }

    #[inline]
    fn is_nan(self) -> bool {
        self.partial_cmp(&self).is_none()
    }

    #[inline]
    fn magnitude(self) -> Self {
        if self < Self::default() { Self::default() - self } else { self }
    }
}

macro_rules! integers {
    ($($sum:ty: $($weight:ty)*;)*) => {$(
        impl Total for $sum {
            const LEAST: Self = Self::MIN / 2;
            const GREATEST: Self = Self::MAX / 2;

            #[inline]
            fn times(self, count: usize) -> Self {
                self * count as Self
            }

            #[inline]
            fn quotient(self, part: Self) -> usize {
                (self.max(0) / part).try_into().unwrap_or(usize::MAX)
            }

            #[inline]
            fn neighbour(self, above: bool) -> Self {
                if above { self + 1 } else { self - 1 }
            }

            #[inline]
            fn to_u64(self) -> Option<u64> {
                self.try_into().ok()
            }
        }

        $(
            impl Weight for $weight {}

            impl SealedWeight for $weight {
                type Sum = $sum;

                #[inline]
                fn widen(self) -> $sum {
                    self as $sum
                }

                #[cfg(feature = "alloc")]
                #[inline]
                fn narrow(sum: $sum) -> Option<Self> {
                    sum.try_into().ok()
                }
            }
        )*
    )*};
}

integers! {
    i64: u8 u16 u32 i8 i16 i32;
    i128: u64 usize i64 isize;
}

macro_rules! floats {
    ($($float:ty: $next_after:path;)*) => {$(
        impl Total for $float {
            const LEAST: Self = Self::NEG_INFINITY;
            const GREATEST: Self = Self::INFINITY;
            #[cfg(feature = "alloc")]
            const IS_EXACT: bool = false;

            #[inline]
            fn times(self, count: usize) -> Self {
                if count == 0 { 0.0 } else { self * count as Self }
            }

            #[inline]
            fn quotient(self, part: Self) -> usize {
                (self / part) as usize
            }

            fn neighbour(self, above: bool) -> Self {
                $next_after(self, if above { Self::GREATEST } else { Self::LEAST })
            }

            fn error(self, terms: usize) -> Self {
                let terms = terms as Self + 2.0;
                self * terms * (4.0 * terms * Self::EPSILON)
            }
        }

        impl Weight for $float {}

        impl SealedWeight for $float {
            type Sum = Self;

            #[inline]
            fn widen(self) -> Self {
                self
            }

            #[cfg(feature = "alloc")]
            #[inline]
            fn narrow(sum: Self) -> Option<Self> {
                Some(sum)
            }
        }
    )*};
}

floats! {
    f32: libm::nextafterf;
    f64: libm::nextafter;
}

/// `high * 2^64 + low`: a sum of 128-bit weights.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(crate) struct Long {
    high: i128,
    low: u64,
}

impl Long {
    fn new(high: i128, low: i128) -> Self {
        Self { high: high + (low >> u64::BITS), low: low as u64 }
    }
}

impl Add for Long {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.high + other.high, i128::from(self.low) + i128::from(other.low))
    }
}

impl Sub for Long {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.high - other.high, i128::from(self.low) - i128::from(other.low))
    }
}

impl Total for Long {
    const LEAST: Self = Self { high: i128::LEAST, low: 0 };
    const GREATEST: Self = Self { high: i128::GREATEST, low: 0 };

    fn times(self, count: usize) -> Self {
        let low = u128::from(self.low) * count as u128;
        Self { high: self.high.times(count) + (low >> u64::BITS) as i128, low: low as u64 }
    }

    /// Long division, a bit at a time.
    fn quotient(self, part: Self) -> usize {
        let twice = part + part;
        let mut count = 0;
        if twice <= self {
            count = self.quotient(twice).saturating_mul(2);
        }
        let has_more = count < usize::MAX - 1 && part.times(count + 1) <= self;
        count + usize::from(has_more)
    }

    fn neighbour(self, above: bool) -> Self {
        Self::new(self.high, i128::from(self.low).neighbour(above))
    }

    fn to_u64(self) -> Option<u64> {
        (self.high == 0).then_some(self.low)
    }
}

macro_rules! long_integers {
    ($($weight:ty: $half:ty;)*) => {$(
        impl Weight for $weight {}

        impl SealedWeight for $weight {
            type Sum = Long;

            fn widen(self) -> Long {
                Long { high: (self >> u64::BITS) as i128, low: self as u64 }
            }

            #[cfg(feature = "alloc")]
            fn narrow(sum: Long) -> Option<Self> {
                Some(Self::from(<$half>::try_from(sum.high).ok()?) << u64::BITS | Self::from(sum.low))
            }
        }
    )*};
}

long_integers! {
    u128: u64;
    i128: i64;
}
