//! The seal of the public traits that have little or nothing to hide.

/// Only this crate implements it, and so any trait that asks for it.
pub(crate) trait Sealed {}

macro_rules! seal {
    ($($type:ty),*) => {$(impl Sealed for $type {})*};
}

seal!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, char);
seal!(core::ops::Range<f64>, core::ops::RangeInclusive<f64>);
