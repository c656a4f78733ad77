//! The types whose ranges are pools.

/// A primitive integer, or `char`: a type whose ranges are pools.
#[expect(private_bounds, reason = "it seals the trait")]
pub trait Ordinal: crate::sealed::Sealed + Copy + Default + Ord + 'static {
    /// How far `self` is from `other`.
    #[doc(hidden)]
    fn distance(self, other: Self) -> u128;

    /// `self + by`, for a sum that is known to fit.
    #[doc(hidden)]
    fn offset(self, by: usize) -> Self;

    /// `self - by`, likewise.
    #[doc(hidden)]
    fn back(self, by: usize) -> Self;
}

macro_rules! integer {
    ($($int:ty)*) => {$(
        impl Ordinal for $int {
            #[inline(always)]
            fn distance(self, other: Self) -> u128 {
                self.abs_diff(other) as u128
            }

            #[inline(always)]
            fn offset(self, by: usize) -> Self {
                // `by` alone may not fit a signed type, but the sum is right modulo its width.
                self.wrapping_add(by as Self)
            }

            #[inline(always)]
            fn back(self, by: usize) -> Self {
                self.wrapping_sub(by as Self)
            }
        }
    )*};
}

integer!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// The surrogates are no `char`s, and are passed over.
const SURROGATES: core::ops::Range<u32> = 0xD800..0xE000;
const GAP: u32 = SURROGATES.end - SURROGATES.start;

/// How many `char`s come before `letter`.
#[inline(always)]
fn ordinal(letter: char) -> u32 {
    let code = u32::from(letter);
    if code < SURROGATES.start { code } else { code - GAP }
}

/// The `char` that has so many before it.
#[inline(always)]
fn letter(ordinal: u32) -> char {
    let code = if ordinal < SURROGATES.start { ordinal } else { ordinal.wrapping_add(GAP) };
    char::from_u32(code).unwrap_or_default()
}

impl Ordinal for char {
    #[inline(always)]
    fn distance(self, other: Self) -> u128 {
        ordinal(self).abs_diff(ordinal(other)).into()
    }

    #[inline(always)]
    fn offset(self, by: usize) -> Self {
        letter(ordinal(self).wrapping_add(by as u32))
    }

    #[inline(always)]
    fn back(self, by: usize) -> Self {
        letter(ordinal(self).wrapping_sub(by as u32))
    }
}
