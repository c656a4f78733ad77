//! Bounds on ranks, sizes and numbers of parts, as callers give them.

use core::ops::{Bound, RangeBounds, RangeInclusive};

/// The least and the greatest value within `bounds`, unless one of them lies outside `u128`.
pub(crate) fn ends<T: Copy + TryInto<u128>>(bounds: &impl RangeBounds<T>) -> Option<(u128, u128)> {
    let wide = |&end: &T| end.try_into().ok();
    let least = match bounds.start_bound() {
        Bound::Included(least) => wide(least)?,
        Bound::Excluded(below) => wide(below)?.checked_add(1)?,
        Bound::Unbounded => 0,
    };
    let greatest = match bounds.end_bound() {
        Bound::Included(greatest) => wide(greatest)?,
        Bound::Excluded(above) => wide(above)?.checked_sub(1)?,
        Bound::Unbounded => u128::MAX,
    };
    Some((least, greatest))
}

/// The same values, as a range with both ends. If there are none, its start is above its end.
pub(crate) fn inclusive(bounds: impl RangeBounds<usize>) -> RangeInclusive<usize> {
    let narrow = |(least, greatest): (u128, u128)| {
        Some((least.try_into().ok()?, greatest.try_into().unwrap_or(usize::MAX)))
    };
    let (least, greatest) = ends(&bounds).and_then(narrow).unwrap_or((1, 0));
    least..=greatest
}
