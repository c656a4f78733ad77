//! Weights, and sums of them that never wrap.

mod long;
mod total;

use libm::Libm;
use long::Long;
pub(crate) use total::Total;

/// A primitive integer or float, as the weight of an element. The trait is sealed.
///
/// Integers are added exactly, however large their sum. Floats are added in their own type, from the first
/// element of an item to its last, as `item.iter().map(weight).sum()` would add them.
///
/// Rounding does not decide what lies in a range of sums. A float sum that is within rounding error of an end is that end, so
/// `0.1` and `0.2` are inside `..=0.3` and outside `..0.3`. For `k` terms, that error is `(k + 4) × EPSILON / 2` times the sum
/// of their magnitudes. Whole numbers whose sums the type holds exactly are allowed at most a quarter.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive integer or float",
    note = "the closure gets a reference, so write `|&weight| weight` where the elements are their own weights"
)]
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Weight: SealedWeight {}

/// The workings of a [`Weight`].
pub(crate) trait SealedWeight: Copy + Default + PartialOrd + Send + Sync + 'static {
    /// Holds the sum of as many weights as the longest item has, and the difference of two such sums.
    type Sum: Total;

    /// Holds the same where each weight is taken up to `usize::MAX` times, short of 2^180.
    type Wide: Total + From<Self::Sum> + TryInto<Self::Sum>;

    /// Whether a weight may be negative. If not, the code for such weights is dropped.
    const IS_SIGNED: bool = true;

    fn to_sum(self) -> Self::Sum;

    fn from_sum(sum: Self::Sum) -> Option<Self>;

    #[inline]
    fn to_wide(self) -> Self::Wide {
        self.to_sum().into()
    }

    fn from_wide(sum: Self::Wide) -> Option<Self> {
        Self::from_sum(sum.try_into().ok()?)
    }
}

macro_rules! integers {
    ($($sum:ty: $($weight:ty => $wide:ty),*;)*) => {$(
        impl Total for $sum {
            const LEAST: Self = Self::MIN / 2;
            const GREATEST: Self = Self::MAX / 2;
            const ONE: Self = 1;

            #[inline]
            fn times(self, count: usize) -> Self {
                self * count as Self
            }

            #[cfg(not(bare_metal))]
            #[inline]
            fn quotient(self, part: Self) -> usize {
                (self.max(0) / part).try_into().unwrap_or(usize::MAX)
            }

            #[cfg(feature = "memo")]
            fn words(self) -> [u64; 3] {
                Long::from(self).words()
            }

            #[inline]
            fn bits(self) -> i32 {
                (Self::BITS - self.unsigned_abs().leading_zeros()) as i32
            }

            #[inline]
            fn shifted(self, shift: i32) -> i64 {
                let shifted = self >> shift.min(Self::BITS as i32 - 1);
                shifted.try_into().unwrap_or(if self < 0 { i64::MIN } else { i64::MAX })
            }
        }

        $(
            impl Weight for $weight {}

            impl SealedWeight for $weight {
                type Sum = $sum;
                type Wide = $wide;

                const IS_SIGNED: bool = Self::MIN != 0;

                #[inline]
                fn to_sum(self) -> $sum {
                    self as $sum
                }

                #[inline]
                fn from_sum(sum: $sum) -> Option<Self> {
                    sum.try_into().ok()
                }
            }
        )*
    )*};
}

/// Holds a weight of up to 16 bits, times a count. On a small chip that is far less than a [`Long`].
#[cfg(all(bare_metal, not(target_pointer_width = "64")))]
type Short = i64;
#[cfg(any(not(bare_metal), target_pointer_width = "64"))]
type Short = Long;

integers! {
    i64: u8 => Short, u16 => Short, i8 => Short, i16 => Short, u32 => Long, i32 => Long;
    i128: u64 => Long, usize => Long, i64 => Long, isize => Long;
}

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Total for $float {
            const LEAST: Self = Self::NEG_INFINITY;
            const GREATEST: Self = Self::INFINITY;
            const ONE: Self = 1.0;
            const DIGITS: Option<u32> = Some(Self::MANTISSA_DIGITS);

            #[inline]
            fn times(self, count: usize) -> Self {
                if count == 0 { 0.0 } else { self * count as Self }
            }

            #[inline]
            fn quotient(self, part: Self) -> usize {
                (self / part) as usize
            }

            #[cfg(feature = "memo")]
            fn words(self) -> [u64; 3] {
                [self.to_bits().into(), 0, 0]
            }

            fn neighbour(self, above: bool) -> Self {
                Libm::<Self>::nextafter(self, if above { Self::GREATEST } else { Self::LEAST })
            }

            fn fraction(self, bits: u32) -> Self {
                self * (1.0 / (1u64 << bits) as Self)
            }

            fn bits(self) -> i32 {
                Libm::<Self>::frexp(self).1
            }

            fn shifted(self, shift: i32) -> i64 {
                let shifted = Libm::<Self>::floor(Libm::<Self>::scalbn(self, -shift)) as i64;
                // A value that underflows keeps its sign.
                if self < 0.0 { shifted.min(-1) } else { shifted }
            }
        }

        impl Weight for $float {}

        impl SealedWeight for $float {
            type Sum = Self;
            type Wide = Self;

            #[inline]
            fn to_sum(self) -> Self {
                self
            }

            #[inline]
            fn from_sum(sum: Self) -> Option<Self> {
                Some(sum)
            }
        }
    )*};
}

floats!(f32, f64);

macro_rules! long_integers {
    ($($weight:ty: $half:ty;)*) => {$(
        impl Weight for $weight {}

        impl SealedWeight for $weight {
            type Sum = Long;
            type Wide = Long;

            fn to_sum(self) -> Long {
                Long { high: (self >> u64::BITS) as i128, low: self as u64 }
            }

            fn from_sum(sum: Long) -> Option<Self> {
                Some(Self::from(<$half>::try_from(sum.high).ok()?) << u64::BITS | Self::from(sum.low))
            }
        }
    )*};
}

long_integers! {
    u128: u64;
    i128: i64;
}
