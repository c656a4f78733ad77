//! One step through the orderings of a slice, in sorted order: Knuth's Algorithm 7.2.1.2 L.

use core::cmp::Ordering;
use core::mem::swap;

/// Rearranges `slice` into the next greater ordering, and returns whether there was one.
///
/// ```
/// use combinate::in_place::next_permutation;
///
/// let mut word = *b"baba";
/// assert!(next_permutation(&mut word) && word == *b"bbaa");
/// assert!(!next_permutation(&mut word) && word == *b"bbaa");
/// ```
///
/// Equal elements count as one value, so from a sorted slice it visits each different ordering once. At the
/// end it changes nothing, unlike C++'s function of this name.
#[inline]
pub fn next_permutation<T: Ord>(slice: &mut [T]) -> bool {
    step(slice, T::lt)
}

/// As [`next_permutation`], to the next lesser ordering.
#[inline]
pub fn prev_permutation<T: Ord>(slice: &mut [T]) -> bool {
    step(slice, T::gt)
}

/// As [`next_permutation`], with the values in the order of `compare`.
///
/// If that is no total order, the result is some ordering of the same elements, and a loop over the steps
/// may never be told to end. Each call ends.
#[inline]
pub fn next_permutation_by<T>(
    slice: &mut [T],
    mut compare: impl FnMut(&T, &T) -> Ordering,
) -> bool {
    step(slice, |a, b| compare(a, b).is_lt())
}

/// As [`next_permutation_by`], to the next lesser ordering.
#[inline]
pub fn prev_permutation_by<T>(
    slice: &mut [T],
    mut compare: impl FnMut(&T, &T) -> Ordering,
) -> bool {
    step(slice, |a, b| compare(a, b).is_gt())
}

#[inline(always)]
fn step<T>(slice: &mut [T], mut precedes: impl FnMut(&T, &T) -> bool) -> bool {
    // Five steps in six move only the last three elements.
    let [.., y, z] = slice else { return false };
    if precedes(y, z) {
        swap(y, z);
        return true;
    }
    let [.., x, y, z] = slice else { return false };
    if precedes(x, y) {
        if precedes(x, z) {
            swap(x, z);
        } else {
            swap(x, y);
        }
        swap(y, z);
        return true;
    }
    let Some(pivot) =
        (0..slice.len() - 3).rfind(|&place| precedes(&slice[place], &slice[place + 1]))
    else {
        return false;
    };
    let Some((pivot, falling)) = slice[pivot..].split_first_mut() else { return false };
    let successor = falling.iter().rposition(|later| precedes(pivot, later)).unwrap_or(0);
    swap(pivot, &mut falling[successor]);
    falling.reverse();
    true
}
