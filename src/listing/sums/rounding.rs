//! The range of sums, and the error within which a float sum is one of its ends.

use core::ops::{Bound, RangeBounds};

use crate::error::Error;
use crate::listing::weight::Total;

/// The most that one rounding moves a finite `value`.
#[inline]
pub(super) fn rounding<U: Total>(value: U) -> U {
    let digits = U::DIGITS.filter(|_| !value.is_infinite());
    digits.map_or(U::default(), |digits| value.magnitude().fraction(digits))
}

/// The error that is allowed in a sum of so many `terms`, whose [`rounding`]s add up to `all`. The four more are for
/// weights and ends that were themselves worked out. The limit keeps it a small part of the sum.
#[inline]
pub(super) fn error<U: Total>(all: U, terms: usize) -> U {
    let limit = 1usize.checked_shl(U::DIGITS.unwrap_or(0) / 2).unwrap_or(usize::MAX);
    all.times(terms.saturating_add(4).min(limit))
}

/// Some terms, added from the first to the last: their sum, that of their roundings, and how many round.
#[derive(Clone, Copy, Default)]
pub(crate) struct Addition<U>(pub(super) U, pub(super) U, pub(super) usize);

impl<U: Total> Addition<U> {
    #[inline]
    pub(super) fn of(terms: impl Iterator<Item = U>) -> Self {
        terms.fold(Self::default(), |Self(sum, all, len), term| {
            Self(sum + term, all + rounding(term), len + usize::from(rounding(term) > U::default()))
        })
    }
}

/// The least and the greatest value in a range of sums, and whether each lies just within an end that is left out.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sums<U> {
    pub(super) ends: [U; 2],
    pub(super) is_excluded: [bool; 2],
}

impl<U: Total> Sums<U> {
    /// Reads a range, unless it is empty. `to_sum` makes a sum of an end.
    pub(super) fn new<W: Copy>(
        sums: impl RangeBounds<W>,
        to_sum: fn(W) -> U,
    ) -> Result<Option<Self>, Error> {
        let end = |bound: Bound<&W>, is_least: bool, open| match bound.map(|&end| to_sum(end)) {
            Bound::Included(end) | Bound::Excluded(end) if !U::IS_EXACT && end.is_nan() => {
                Err(Error::InvalidSums)
            }
            Bound::Included(end) => Ok(Some(end)),
            // An infinity that is left out has nothing beyond it.
            Bound::Excluded(end) => Ok(Some(end.neighbour(is_least)).filter(|&next| next != end)),
            Bound::Unbounded => Ok(Some(open)),
        };
        let bounds = [sums.start_bound(), sums.end_bound()];
        let ends = end(bounds[0], true, U::LEAST)?.zip(end(bounds[1], false, U::GREATEST)?);
        let is_excluded = bounds.map(|bound| !U::IS_EXACT && matches!(bound, Bound::Excluded(_)));
        Ok(ends.filter(|ends| ends.0 <= ends.1).map(|ends| Self { ends: ends.into(), is_excluded }))
    }

    /// The least and the greatest sum in the range, where a sum has this `error`. An end that is left out takes at
    /// most a quarter of the range, so that a narrow one keeps its middle.
    #[inline]
    pub(super) fn allowing(self, error: U) -> [U; 2] {
        let [least, greatest] = self.ends;
        let inwards = U::default() - error.lesser(greatest.fraction(2) - least.fraction(2));
        let [down, up] = self.is_excluded.map(|is_out| if is_out { inwards } else { error });
        [least - down, greatest + up]
    }

    /// Whether `weight` is plainly in no item, where the other weights may be `[negative, positive]`. It would
    /// coarsen the masses of the rest.
    pub(super) fn rule_out(self, weight: U, [negative, positive]: [bool; 2]) -> bool {
        let error = error(rounding(weight), usize::MAX);
        weight - error > self.ends[1] && (!negative || weight.is_infinite())
            || weight + error < self.ends[0] && (!positive || weight.is_infinite())
    }
}
