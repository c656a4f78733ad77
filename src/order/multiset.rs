//! Ranks of weakly rising sequences over `0..=top`, in lexicographic order.
//!
//! Combinations, with or without replacement, and compositions are such sequences in disguise.

use super::Dir;
use crate::count::{Count, binomial, bisect, least_top, multisets};

/// How many sequences of `len` values a walk in `dir` passes before those that begin with `first`.
#[inline]
pub(crate) fn passed<C: Count>(top: usize, len: usize, first: usize, dir: Dir) -> C {
    match dir {
        Dir::Forward if first > 0 => {
            let all: C = multisets(top, len);
            if !all.overflowed() {
                return all.minus(&multisets(top - first, len));
            }
            // The same difference as a sum of positive terms, by Vandermonde's identity.
            C::sum_of(
                (1..=first.min(len))
                    .map(|i| binomial::<C>(first, i).times(&multisets(top - first + i, len - i))),
            )
        }
        Dir::Backward if first < top => multisets(top - first - 1, len),
        _ => C::of(0),
    }
}

/// The first value of the sequence that a walk in `dir` reaches after passing `rank` others.
/// Leaves in `rank` how many of those begin with the same value.
#[inline]
pub(crate) fn take_first<C: Count>(top: usize, len: usize, rank: &mut C, dir: Dir) -> usize {
    let value = |steps| dir.pick(steps, top - steps);
    if top == 0 || rank.is_zero() {
        return value(0);
    }
    let all: C = multisets(top, len);
    if dir == Dir::Forward && !all.overflowed() {
        // The sequences from this one on are the last ones over fewer values.
        let left = all.minus(rank);
        let fewer = least_top(top, len, &left);
        *rank = multisets::<C>(fewer, len).minus(&left);
        return top - fewer;
    }
    let reaches = |steps| passed::<C>(top, len, value(steps), dir) <= *rank;
    // In a long sequence most values repeat the one before, so try that first.
    let first = value(if reaches(1) { bisect(1..top, |steps| reaches(steps + 1)) } else { 0 });
    *rank = rank.clone().minus(&passed(top, len, first, dir));
    first
}

/// How many sequences a walk in `dir` passes before `values`.
pub(crate) fn rank<C: Count>(
    top: usize,
    values: impl ExactSizeIterator<Item = usize>,
    dir: Dir,
) -> C {
    let len = values.len();
    let mut floor = 0;
    C::sum_of(values.enumerate().map(|(place, value)| {
        let floor = core::mem::replace(&mut floor, value);
        passed(top - floor, len - place, value - floor, dir)
    }))
}

/// Writes the sequence of `rank`.
pub(crate) fn unrank<C: Count>(top: usize, values: &mut [usize], mut rank: C) {
    let len = values.len();
    let mut floor = 0;
    for (place, value) in values.iter_mut().enumerate() {
        floor += take_first(top - floor, len - place, &mut rank, Dir::Forward);
        *value = floor;
    }
}

/// Writes a random sequence. Pólya's urn makes every multiset equally likely.
#[cfg(feature = "rand")]
pub(crate) fn draw(top: usize, values: &mut [usize], random: &mut super::Random<'_>) {
    let fresh = top as u128 + 1;
    for place in 0..values.len() {
        let ball = random.below(fresh + place as u128);
        values[place] = match ball.checked_sub(fresh) {
            Some(earlier) => values[earlier as usize],
            None => ball as usize,
        };
    }
    values.sort_unstable();
}
