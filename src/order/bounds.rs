//! Bounds on sizes and numbers of parts, as callers give them.

use core::ops::{Bound, RangeBounds, RangeInclusive};

/// The same values, as a range with both ends. If there are none, its start is above its end.
pub(crate) fn inclusive(bounds: impl RangeBounds<usize>) -> RangeInclusive<usize> {
    let least = match bounds.start_bound() {
        Bound::Included(&least) => Some(least),
        Bound::Excluded(below) => below.checked_add(1),
        Bound::Unbounded => Some(0),
    };
    let greatest = match bounds.end_bound() {
        Bound::Included(&greatest) => Some(greatest),
        Bound::Excluded(above) => above.checked_sub(1),
        Bound::Unbounded => Some(usize::MAX),
    };
    let (least, greatest) = least.zip(greatest).unwrap_or((1, 0));
    least..=greatest
}
