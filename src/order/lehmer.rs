//! Arrangements of distinct values in lexicographic order, ranked by their Lehmer codes.

use super::Dir;
use crate::count::Count;

/// Moves `values` to their next ordering in `dir`, and returns the first place that changed.
///
/// This is Knuth's Algorithm 7.2.1.2 L.
#[inline(always)]
pub(crate) fn rearrange(values: &mut [usize], dir: Dir) -> Option<usize> {
    let precedes = |a: usize, b: usize| dir.pick(a < b, a > b);
    let place = values.windows(2).rposition(|pair| precedes(pair[0], pair[1]))?;
    let (pivot, tail) = values.get_mut(place..)?.split_first_mut()?;
    let successor = tail.iter_mut().rfind(|value| precedes(*pivot, **value))?;
    core::mem::swap(pivot, successor);
    tail.reverse();
    Some(place)
}

/// How many arrangements of `k` from `0..n` a walk in `dir` passes before `value(0..k)`.
pub(crate) fn rank<C: Count>(n: usize, k: usize, value: impl Fn(usize) -> usize, dir: Dir) -> C {
    let value = |place| dir.passed(value(place), n);
    // Leaving out the leading zeros of the code keeps a small rank cheap in a long item.
    let zeros = (0..k).take_while(|&place| value(place) == place).count();
    C::from_digits((zeros..k).map(|place| {
        let smaller = (zeros..place).filter(|&earlier| value(earlier) < value(place)).count();
        (value(place) - zeros - smaller, n - place)
    }))
}

/// Writes the arrangement from `0..n` that has `rank`.
pub(crate) fn unrank<C: Count>(n: usize, values: &mut [usize], mut rank: C) {
    let mut zeros = values.len();
    while !rank.is_zero() {
        zeros -= 1;
        let digit = rank.take_digit(n - zeros);
        values[zeros] = digit;
        values[zeros + 1..].iter_mut().for_each(|later| *later += usize::from(*later >= digit));
    }
    for (place, value) in values.iter_mut().enumerate() {
        *value = if place < zeros { place } else { *value + zeros };
    }
}
