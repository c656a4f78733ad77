//! The sort that the generators use, which is not stable.

use core::cmp::Ordering;

/// Sorts by `compare`. On a small chip, the sort of `core` would take more flash than a whole search.
#[inline]
pub(crate) fn sort_by<T>(values: &mut [T], compare: impl FnMut(&T, &T) -> Ordering) {
    if cfg!(bare_metal) { shell_sort(values, compare) } else { values.sort_unstable_by(compare) }
}

#[inline]
pub(crate) fn sort(values: &mut [usize]) {
    if cfg!(bare_metal) { shell_sort(values, Ord::cmp) } else { values.sort_unstable() }
}

/// Insertion sorts over gaps that shrink to 1.
#[inline]
fn shell_sort<T>(values: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) {
    let mut gap = values.len();
    while gap > 1 {
        gap = (gap / 4 + gap / 8) | 1;
        for last in gap..values.len() {
            let mut place = last;
            while let Some([earlier, .., later]) =
                values.get_mut(place.wrapping_sub(gap)..place + 1)
            {
                if compare(earlier, later).is_le() {
                    break;
                }
                core::mem::swap(earlier, later);
                place -= gap;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_small_sort_agrees_with_that_of_core() {
        for len in 0..300 {
            let mut ours: [usize; 300] = core::array::from_fn(|i| (i * i + len) * 7919 % 211);
            let mut expected = ours;
            super::shell_sort(&mut ours[..len], Ord::cmp);
            expected[..len].sort_unstable();
            assert_eq!(ours, expected);
        }
    }
}
