//! The ways to write a number as an ordered sum in which each part has a greatest value.

use super::{Count, Symmetric, multisets};
use crate::error::{Error, or_panic};

/// The greatest part that is multiplied out in a table. Wider ones are counted by inclusion and exclusion.
const NARROW: usize = 4096;

/// The most terms of an inclusion and exclusion.
const MOST_TERMS: u128 = 1 << 20;

/// How many counts serve every sum up to `sum`.
pub(crate) fn table_len<C: Count>(greatest: impl Iterator<Item = usize>, sum: usize) -> usize {
    let narrow = greatest
        .map(|part| part.min(sum))
        .filter(|&part| part <= NARROW)
        .fold(0, usize::saturating_add);
    (narrow / 2).min(sum).min(C::OVERFLOW.map_or(usize::MAX, |_| u16::MAX.into()) - 1) + 1
}

/// The ways to reach `sum` with one part of `0..=g` for each `g` of `greatest`.
///
/// Panics if many parts are wide, the sum is large, and the count is not surely an overflow.
pub(crate) fn count<C: Count>(
    greatest: impl Iterator<Item = usize> + Clone,
    sum: usize,
    table: &mut [C],
) -> C {
    let Some(rest) =
        greatest.clone().map(|part| part as u128).sum::<u128>().checked_sub(sum as u128)
    else {
        return C::of(0);
    };
    let sum = rest.min(sum as u128) as usize;
    let parts = greatest.map(move |part| part.min(sum)).filter(|&part| part > 0);
    let len = parts.clone().count();
    if parts.clone().all(|part| part == sum) {
        return multisets(sum, len.saturating_sub(1));
    }
    if let Some(overflow) =
        C::OVERFLOW.filter(|_| sum > 100 && is_countless(parts.clone(), len, sum))
    {
        return overflow;
    }
    let below = |limit: usize| parts.clone().filter(move |&part| part <= limit);
    let degree = |limit| below(limit).map(|part| part as u128).sum::<u128>();
    let limit = match sum < table.len() {
        true => sum,
        false => (0..=NARROW.ilog2())
            .rev()
            .map(|bits| 1 << bits)
            .find(|&limit| degree(limit) / 2 < table.len() as u128)
            .unwrap_or(0),
    };
    let wide = parts.clone().filter(|&part| part > limit);
    let wide_len = wide.clone().count();
    let terms = (degree(limit) + 1) << wide_len.min(64);
    let is_in_reach =
        wide_len == 0 || terms <= MOST_TERMS && !multisets::<C>(sum, wide_len - 1).overflowed();

    let last = sum.min(table.len() - 1);
    let mut narrow = Symmetric::one(table);
    narrow.reset(last);
    // The coefficients rise as far as `sum`, so if one up to there overflows, the count does.
    let fits = below(if is_in_reach { limit } else { sum }).all(|part| {
        narrow.multiply(part as u128 + 1, 1);
        narrow.keeps(last)
    });
    if let Some(overflow) = C::OVERFLOW.filter(|_| !fits) {
        return overflow;
    }
    if wide_len == 0 {
        return narrow.get(sum as u128).unwrap_or_default();
    }
    or_panic(if is_in_reach {
        Ok(())
    } else {
        Err(Error::TooHardToCount { needed: terms.max(sum as u128), limit: MOST_TERMS })
    });
    C::sum_of((0..=degree(limit).min(sum as u128)).map(|share| {
        narrow.get(share).unwrap_or_default().times(&excluding(
            wide.clone(),
            wide_len,
            sum - share as usize,
        ))
    }))
}

/// The sums of `len` parts, of which some are `bounded`: all with the first of those unbounded, less
/// those in which it is too great.
fn excluding<C: Count>(
    mut bounded: impl Iterator<Item = usize> + Clone,
    len: usize,
    sum: usize,
) -> C {
    let Some(greatest) = bounded.next() else { return multisets(sum, len - 1) };
    let all: C = excluding(bounded.clone(), len, sum);
    if sum > greatest { all.minus(&excluding(bounded, len, sum - greatest - 1)) } else { all }
}

/// Whether the count is surely beyond `u128`. It is no less than that at the middle of narrower parts,
/// which is no less than their average.
fn is_countless(parts: impl Iterator<Item = usize>, len: usize, sum: usize) -> bool {
    let narrower = parts.map(|part| part.min((sum / len).saturating_mul(2)) as f64);
    let (bits, degree) = narrower
        .fold((0.0, 1.0), |(bits, degree), part| (bits + libm::log2(part + 1.0), degree + part));
    bits - libm::log2(degree) > 128.5
}
