//! Arrangements of distinct values in lexicographic order, ranked by their Lehmer codes.

use super::{Dir, StateMut};
use crate::count::Count;
use crate::pool::View;

/// Moves the places from `first` on to their next ordering in `dir`, unless this is their last.
///
/// This is Knuth's Algorithm 7.2.1.2 L, with its two commonest cases written out.
#[inline(always)]
pub(crate) fn rearrange(state: &mut StateMut<'_, impl View>, first: usize, dir: Dir) -> bool {
    let precedes = |a: usize, b: usize| dir.pick(a < b, a > b);
    let end = state.width();
    if let Some(&[.., x, y, z]) = state.indices.get(first..) {
        // Writing these anew is faster than a swap, whose wide load would wait for narrow stores.
        if precedes(y, z) {
            state.set(end - 2, z);
            state.set(end - 1, y);
            return true;
        }
        if precedes(x, y) {
            let [x, y, z] = if precedes(x, z) { [z, x, y] } else { [y, z, x] };
            state.set(end - 3, x);
            state.set(end - 2, y);
            state.set(end - 1, z);
            return true;
        }
    }
    let mut rising = end.saturating_sub(1);
    while rising > first && !precedes(state.get(rising - 1), state.get(rising)) {
        rising -= 1;
    }
    if rising <= first {
        return false;
    }
    let pivot = rising - 1;
    let mut successor = end - 1;
    while successor > rising && !precedes(state.get(pivot), state.get(successor)) {
        successor -= 1;
    }
    state.swap(pivot, successor);
    for offset in 1..(end - pivot).div_ceil(2) {
        state.swap(pivot + offset, end - offset);
    }
    true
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
pub(crate) fn unrank<C: Count>(n: usize, values: &mut [usize], rank: C) {
    let mut zeros = values.len();
    for digit in super::digits::of(rank, (0..zeros).rev().map(|place| n - place)) {
        zeros -= 1;
        values[zeros] = digit;
        values[zeros + 1..].iter_mut().for_each(|later| *later += usize::from(*later >= digit));
    }
    for (place, value) in values.iter_mut().enumerate() {
        *value = if place < zeros { place } else { *value + zeros };
    }
}

/// Moves an arrangement from `0..n` forwards by `steps`.
pub(crate) fn jump_ahead(n: usize, values: &mut [usize], steps: u128) {
    for place in 0..values.len() {
        let value = values[place];
        values[place + 1..].iter_mut().for_each(|later| *later -= usize::from(*later > value));
    }
    super::digits::add(values, |place| n - place, steps);
    for place in (0..values.len()).rev() {
        let digit = values[place];
        values[place + 1..].iter_mut().for_each(|later| *later += usize::from(*later >= digit));
    }
}
