//! The ways to write a number as an ordered sum in which each part has a greatest value.
//!
//! The narrow parts are multiplied out in a table. The wide ones are counted by inclusion and exclusion, in
//! which those of equal width go together. The line between them is drawn where the work is least.

use super::wide::Wide;
use crate::count::{Count, SURE_TABLE, Symmetric, bisect, multisets};

/// The most wide parts in a count with a ceiling. One that is not countless is below 2^400, so with the
/// factorial of this it fits a [`Wide`].
const MOST_WIDE: usize = 45;

/// The least part that the table has no room for, so that a few of them take little stack.
const WIDE: usize = 4096;
/// About how many additions in the table take as long as one factor of a term.
const FACTOR_COST: u128 = 4;

/// The most terms of an inclusion and exclusion, which then takes some seconds.
const MOST_TERMS: u128 = 1 << 24;

/// A sum that is at most half of what its parts can reach, and the greatest value of each part.
#[derive(Clone)]
struct Sum<I> {
    sum: usize,
    greatest: I,
}

/// A line between the narrow parts and the wide, and what a count takes with it.
#[derive(Clone, Copy)]
struct Split {
    /// The greatest narrow part.
    narrow: usize,
    table_len: usize,
    work: u128,
}

/// How many counts serve this sum and those that are left after any first parts.
pub(super) fn table_len<C: Count>(
    greatest: impl Iterator<Item = usize> + Clone,
    sum: usize,
) -> usize {
    let Some(whole) = Sum::new(greatest, sum) else { return 1 };
    let own = if C::OVERFLOW.is_some() { 0 } else { whole.cheapest::<C>(usize::MAX).table_len };
    let narrow: u128 = whole.parts().filter(|&part| part < WIDE).map(|part| part as u128).sum();
    let wide = whole.parts().filter(|&part| part >= WIDE).count() as u128;
    // A seek narrows one wide part at a time. And more than `MOST_WIDE` need the table, but are countless
    // unless they share less than eight for each.
    let narrowed = if wide > 0 { narrow.min(WIDE as u128) } else { 0 };
    let sums = (narrow + narrowed) / 2 + 8 * wide;
    own.max(sums.min(whole.sum.min(SURE_TABLE - 1) as u128) as usize + 1)
}

/// The ways to reach `sum` with one part of `0..=g` for each `g` of `greatest`.
pub(super) fn count<C: Count>(
    greatest: impl Iterator<Item = usize> + Clone,
    sum: usize,
    table: &mut [C],
) -> C {
    let Some(whole) = Sum::new(greatest, sum) else { return C::of(0) };
    if whole.parts().all(|part| part == whole.sum) {
        return multisets(whole.sum, whole.parts().count().saturating_sub(1));
    }
    if let Some(overflow) = C::OVERFLOW.filter(|_| whole.is_countless()) {
        return overflow;
    }
    whole.count(whole.cheapest::<C>(table.len()), table).or(C::OVERFLOW).unwrap_or_default()
}

impl<I: Iterator<Item = usize> + Clone> Sum<I> {
    /// Each part can be taken from its top instead, so the smaller of the sum and what it leaves serves.
    fn new(greatest: I, sum: usize) -> Option<Self> {
        let reach: u128 = greatest.clone().map(|part| part as u128).sum();
        let left = reach.checked_sub(sum as u128)?;
        Some(Self { sum: left.min(sum as u128) as usize, greatest })
    }

    /// The greatest value that each part can take, unless that is 0.
    fn parts(&self) -> impl Iterator<Item = usize> + Clone {
        self.greatest.clone().map(|part| part.min(self.sum)).filter(|&part| part > 0)
    }

    /// The least width above `narrow` that can be exceeded, and how many parts have it.
    fn group_above(&self, narrow: usize) -> Option<(usize, usize)> {
        let width = self.parts().filter(|&part| narrow < part && part < self.sum).min()?;
        Some((width, self.parts().filter(|&part| part == width).count()))
    }

    /// Whether the count is surely beyond `u128`. It is no less than that at the middle of narrower parts,
    /// which is no less than their average.
    fn is_countless(&self) -> bool {
        if self.sum <= 100 {
            // The table is so short that it tells sooner.
            return false;
        }
        let reach = |cap: usize| self.parts().map(|part| part.min(cap) as u128).sum::<u128>();
        let cap = bisect(0..self.sum, |cap| reach(cap + 1) <= 2 * self.sum as u128);
        // The product is rounded down to its leading bits, so that a small chip links no floats.
        let (leading, dropped) =
            self.parts().fold((1, 0), |(leading, dropped): (u128, u64), part| {
                let product = leading * (part.min(cap) as u128 + 1);
                let excess = product.ilog2().saturating_sub(62);
                (product >> excess, dropped + u64::from(excess))
            });
        dropped + u64::from(leading.ilog2()) > 128 + u64::from((reach(cap) + 1).ilog2())
    }

    /// The split that leaves no part above `narrow` to the table, if it is within reach.
    fn split<C: Count>(&self, narrow: usize) -> Option<Split> {
        let narrow_parts = self.parts().filter(|&part| part <= narrow);
        let degree: u128 = narrow_parts.clone().map(|part| part as u128).sum();
        let table_len = ((degree / 2).min(self.sum as u128) as usize).saturating_add(1);
        let wide = self.parts().filter(|&part| part > narrow).count();
        let mut terms = degree.min(self.sum as u128) + 1;
        let mut passed = narrow;
        while let Some((width, parts)) = self.group_above(passed).filter(|_| terms <= MOST_TERMS) {
            terms *= parts.min(self.sum / (width + 1)) as u128 + 1;
            passed = width;
        }
        let work = narrow_parts.count() as u128 * table_len as u128
            + terms.saturating_mul(wide as u128 * FACTOR_COST);
        let fits = wide <= MOST_WIDE || C::OVERFLOW.is_none();
        (wide == 0 || terms <= MOST_TERMS && fits).then_some(Split { narrow, table_len, work })
    }

    /// The split that takes the least work in a table of `len`.
    fn cheapest<C: Count>(&self, len: usize) -> Split {
        let widest = self.parts().max().unwrap_or_default();
        let lines =
            (0..=usize::BITS - widest.leading_zeros()).map(|bits| ((1u128 << bits) - 1) as usize);
        let splits = lines
            .filter_map(|narrow| self.split::<C>(narrow))
            .filter(|split| split.table_len <= len);
        // Where none is within reach, the terms are many but the result is still right.
        splits.min_by_key(|split| split.work).unwrap_or(Split {
            narrow: 0,
            table_len: 1,
            work: u128::MAX,
        })
    }

    /// The count, unless it overflows.
    fn count<C: Count>(&self, split: Split, table: &mut [C]) -> Option<C> {
        let mut narrow = Symmetric::one(&mut table[..split.table_len]);
        for part in self.parts().filter(|&part| part <= split.narrow) {
            narrow.multiply(part as u128 + 1, 1);
            // The coefficients rise as far as `sum`, so if one up to there overflows, the count does.
            narrow.keeps(split.table_len - 1).then_some(())?;
        }
        let wide = self.parts().filter(|&part| part > split.narrow).count();
        let Some(bars) = wide.checked_sub(1) else { return narrow.get(self.sum as u128) };

        // Each term is the ways of the narrow parts, times those of unbounded wide ones to take the rest.
        let each_term = |visit: &mut dyn FnMut(C, &C, bool, usize)| {
            self.exclude(
                split.narrow,
                self.sum,
                (C::of(1), false),
                &mut |choices, negative, left| {
                    for share in 0..=narrow.degree().min(left as u128) {
                        visit(
                            narrow.get(share).unwrap_or_default(),
                            choices,
                            negative,
                            left - share as usize,
                        );
                    }
                },
            );
        };
        if C::OVERFLOW.is_none() {
            let mut sums = [C::of(0), C::of(0)];
            each_term(&mut |ways, choices, negative, rest| {
                let term = multisets::<C>(rest, bars).times(choices).times(&ways);
                sums[usize::from(negative)].update(|sum| sum.plus(&term));
            });
            let [included, excluded] = sums;
            return Some(included.minus(&excluded));
        }
        // The terms may overflow where their sum does not. Every binomial has the same denominator.
        let mut sum = Wide::new(0);
        each_term(&mut |ways, choices, negative, rest| {
            let [ways, choices] = [&ways, choices].map(|count| count.to_u128().unwrap_or_default());
            let factors = (1..=bars).map(|bar| rest as u128 + bar as u128);
            sum.add(factors.fold(Wide::new(ways).times(choices), Wide::times), negative);
        });
        (2..=bars).fold(sum, Wide::over).to_u128().map(C::wide)
    }

    /// Calls `visit` for each choice of how many parts of each width above `narrow` exceed it. It gets the
    /// ways to choose them, whether they are odd in number, and what they leave of the sum.
    fn exclude<C: Count>(
        &self,
        narrow: usize,
        mut left: usize,
        (mut choices, mut negative): (C, bool),
        visit: &mut dyn FnMut(&C, bool, usize),
    ) {
        let Some((width, parts)) = self.group_above(narrow).filter(|&(width, _)| width < left)
        else {
            return visit(&choices, negative, left);
        };
        for exceeding in 0..=parts.min(left / (width + 1)) {
            if exceeding > 0 {
                choices = choices.scaled((parts - exceeding + 1) as u128, exceeding as u128);
                negative = !negative;
                left -= width + 1;
            }
            self.exclude(width, left, (choices.clone(), negative), visit);
        }
    }
}
