//! Sums of binomial coefficients over a range of sizes, each derived from the one before.

use crate::count::{BinomialRow, Count, binomial};

/// The subsets of `n` elements whose size is from `least` to `greatest`.
#[derive(Clone)]
pub(super) struct Sum<C> {
    n: usize,
    least: usize,
    greatest: usize,
    /// How many there are.
    all: C,
    /// How many have the least size, and how many the greatest. Neither is read if `all` has overflowed.
    ends: (C, C),
}

impl<C: Count> Sum<C> {
    pub(super) fn new(n: usize, least: usize, greatest: usize) -> Self {
        let of_size = |size| if size <= n { binomial(n, size) } else { C::ZERO };
        let ends = (of_size(least), of_size(greatest));
        Self { n, least, greatest, all: add_up(n, least, greatest), ends }
    }

    /// Those that hold the first element, with that element left out.
    pub(super) fn with_first(&self) -> Self {
        if self.all.overflowed() {
            return Self::new(self.n - 1, self.least.saturating_sub(1), self.greatest - 1);
        }
        self.split().0
    }

    /// Those that hold none of the first `passed` elements.
    pub(super) fn without(&self, passed: usize) -> Self {
        // Passing an element costs about as much as adding a size.
        let terms = self.greatest.min(self.n - passed).saturating_sub(self.least);
        if passed > 0 && (self.all.overflowed() || passed > terms) {
            return Self::new(self.n - passed, self.least, self.greatest);
        }
        (0..passed).fold(self.clone(), |sum, _| sum.split().1)
    }

    /// How many hold some of the first `values` elements.
    pub(super) fn with_some(&self, values: usize) -> C {
        if values == 1 {
            return self.with_first().all;
        }
        if !self.all.overflowed() {
            return self.all.clone().minus(&self.without(values).all);
        }
        // The same as a sum of positive terms, by how many of those elements a subset holds.
        let others = self.n - values;
        let fewest = self.least.saturating_sub(others).max(1);
        C::sum_of((fewest..=values.min(self.greatest)).map(|taken| {
            let rests = add_up(others, self.least.saturating_sub(taken), self.greatest - taken);
            binomial::<C>(values, taken).times(&rests)
        }))
    }

    /// Those with the first element and those without. By Pascal's rule, the two sums differ in one term each.
    fn split(&self) -> (Self, Self) {
        let Self { n, least, greatest, .. } = *self;
        let (smallest, largest) = self.ends.clone();
        let smallest_with = smallest.clone().scaled(least as u128, n as u128);
        let largest_with = largest.clone().scaled(greatest as u128, n as u128);
        let ends = (smallest.minus(&smallest_with), largest.minus(&largest_with));
        let shared = self.all.clone().minus(&smallest_with).minus(&ends.1).scaled(1, 2);
        let with = Self {
            n: n - 1,
            least: least.saturating_sub(1),
            greatest: greatest - 1,
            all: shared.clone().plus(&smallest_with),
            ends: (if least == 0 { C::of(1) } else { smallest_with }, largest_with),
        };
        (with, Self { n: n - 1, least, greatest, all: shared.plus(&ends.1), ends })
    }
}

/// How many subsets of `n` elements have a size from `least` to `greatest`.
fn add_up<C: Count>(n: usize, least: usize, greatest: usize) -> C {
    if least <= 1 && greatest >= n {
        let all = C::product_of(core::iter::repeat_n(2, n));
        // Just below an overflow, the sum of the terms is still exact.
        if !all.overflowed() {
            return all.minus(&C::of(least));
        }
    }
    let mut row = BinomialRow::new(n);
    C::sum_of((least..=greatest.min(n)).map(|size| row.at(size)))
}
