//! The types whose ranges are pools.

/// A primitive integer, or `char`.
pub(crate) trait Ordinal: Copy + Default + Ord + 'static {
    /// How far `self` is from `other`.
    fn distance(self, other: Self) -> u128;

    /// `self + by`, for a sum that is known to fit.
    fn offset(self, by: usize) -> Self;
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

impl Ordinal for char {
    #[inline(always)]
    fn distance(self, other: Self) -> u128 {
        ordinal(self).abs_diff(ordinal(other)).into()
    }

    #[inline(always)]
    fn offset(self, by: usize) -> Self {
        let sum = ordinal(self).wrapping_add(by as u32);
        Self::from_u32(if sum < SURROGATES.start { sum } else { sum.wrapping_add(GAP) })
            .unwrap_or(self)
    }
}
