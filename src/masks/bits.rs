//! The integers that serve as masks.

use core::ops::{BitAnd, BitOr, BitXor, Not};

/// An unsigned integer type: `u8` to `u128`, or `usize`. The trait is sealed.
// Arithmetic wraps, so the step after the last mask is harmless.
#[expect(private_bounds, reason = "it seals the trait")]
pub trait Bits:
    crate::sealed::Sealed
    + Copy
    + Eq
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    #[doc(hidden)]
    const ZERO: Self;
    #[doc(hidden)]
    const ONE: Self;
    #[doc(hidden)]
    const BITS: u32;

    #[doc(hidden)]
    fn plus(self, other: Self) -> Self;
    #[doc(hidden)]
    fn minus(self, other: Self) -> Self;
    /// Shifts right by the number of zeros at the low end of `other`.
    #[doc(hidden)]
    fn over_lowest_bit(self, other: Self) -> Self;
    #[doc(hidden)]
    fn quarter(self) -> Self;
    #[doc(hidden)]
    fn lowest_position(self) -> u32;
    #[doc(hidden)]
    fn ones(self) -> u32;
    #[doc(hidden)]
    fn widen(self) -> u128;
    #[doc(hidden)]
    fn truncate(wide: u128) -> Self;
}

macro_rules! bits {
    ($($int:ty)*) => {$(
        impl Bits for $int {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const BITS: u32 = <$int>::BITS;

            #[inline]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline]
            fn over_lowest_bit(self, other: Self) -> Self {
                self.wrapping_shr(other.trailing_zeros())
            }

            #[inline]
            fn quarter(self) -> Self {
                self >> 2
            }

            #[inline]
            fn lowest_position(self) -> u32 {
                self.trailing_zeros()
            }

            #[inline]
            fn ones(self) -> u32 {
                self.count_ones()
            }

            #[inline]
            fn widen(self) -> u128 {
                self as u128
            }

            #[inline]
            fn truncate(wide: u128) -> Self {
                wide as Self
            }
        }
    )*};
}

bits!(u8 u16 u32 u64 u128 usize);
