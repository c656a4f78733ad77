//! The integer types whose ranges are pools.

/// A primitive integer.
pub(crate) trait Integer: Copy + Default + Ord + 'static {
    /// How far `self` is from `other`.
    fn distance(self, other: Self) -> u128;

    /// `self + by`, for a sum that is known to fit.
    fn offset(self, by: usize) -> Self;
}

macro_rules! integer {
    ($($int:ty)*) => {$(
        impl Integer for $int {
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
