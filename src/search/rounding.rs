//! Telling a real difference between two scores from one that rounding made.

use core::time::Duration;

use try_specialize::TrySpecialize;

use super::best::is_better;

/// Whether `C` is a type whose rounding is known: a primitive number, or a `Duration`.
#[inline(always)]
pub(super) fn is_judged<C>() -> bool {
    macro_rules! is_any {
        ($($type:ty)*) => { $(typeid::of::<C>() == typeid::of::<$type>())||* };
    }
    is_any!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 Duration)
}

/// Whether the score `a` is better than `b` by more than rounding could explain.
///
/// The terms of a score are unknown, and may be far larger than it, or have passed through an `f32`. So floats must
/// differ by a thousandth of the larger, or of 1, and by the rounding of a term of a million.
#[inline(always)]
pub(super) fn is_surely_better<C: PartialOrd + Copy>(is_greatest: bool, a: C, b: C) -> bool {
    macro_rules! floats_differ {
        ($float:ty) => {
            a.try_specialize::<$float>().ok().zip(b.try_specialize::<$float>().ok()).map(
                |(a, b)| {
                    let slack = a.abs().max(b.abs()).max(1.0) / 1024.0 + <$float>::EPSILON * 1e6;
                    (a - b).abs() >= slack
                },
            )
        };
    }
    is_judged::<C>()
        && is_better(is_greatest, a, b, false)
        && floats_differ!(f64).or(floats_differ!(f32)).unwrap_or(true)
}
