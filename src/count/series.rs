//! The table of the families whose counts have no closed form.

use super::Count;

/// The coefficients `0..=len` of a power series whose constant term is 1.
///
/// That term is not stored, so a series for items of `N` elements fits `Fixed<N>`, on the stack.
pub(crate) struct Series<'a, C> {
    terms: &'a mut [C],
    one: C,
}

impl<'a, C: Count> Series<'a, C> {
    /// The series 1, up to the power that is the length of `table`.
    pub(crate) fn one(table: &'a mut [C]) -> Self {
        table.fill(C::of(0));
        Self { terms: table, one: C::of(1) }
    }

    pub(crate) fn len(&self) -> usize {
        self.terms.len()
    }

    pub(crate) fn get(&self, power: usize) -> &C {
        match power {
            0 => &self.one,
            _ => &self.terms[power - 1],
        }
    }

    /// Becomes 1 again, up to the power `len`.
    pub(crate) fn reset(&mut self, len: usize) {
        self.terms[..len].fill(C::of(0));
    }

    /// Multiplies by `1 / (1 - x^power)`, up to the power `len`.
    pub(crate) fn divide(&mut self, power: usize, len: usize) {
        for high in power..=len {
            let sum = core::mem::take(&mut self.terms[high - 1]).plus(self.get(high - power));
            self.set(high, sum);
        }
    }

    /// Undoes [`divide`](Self::divide).
    pub(crate) fn multiply(&mut self, power: usize, len: usize) {
        for high in (power..=len).rev() {
            let difference =
                core::mem::take(&mut self.terms[high - 1]).minus(self.get(high - power));
            self.set(high, difference);
        }
    }

    /// Becomes the numbers of partitions up to `len`, by Euler's pentagonal recurrence. Each of its
    /// positive terms is taken with the negative one after it, so no sum exceeds the result.
    pub(crate) fn count_partitions(&mut self, len: usize) {
        let zero = C::of(0);
        for n in 1..=len {
            let mut sum = C::of(0);
            for k in (1..).step_by(2).take_while(|k| k * (3 * k - 1) / 2 <= n) {
                let term = |offset| n.checked_sub(offset).map_or(&zero, |rest| self.get(rest));
                let this = k * (3 * k - 1) / 2;
                let next = (k + 1) * (3 * k + 2) / 2;
                sum = sum
                    .plus_difference(term(this), term(next))
                    .plus_difference(term(this + k), term(next + k + 1));
            }
            self.set(n, sum);
        }
    }

    /// Sets a coefficient other than the constant term.
    pub(crate) fn set(&mut self, power: usize, value: C) {
        self.terms[power - 1] = value;
    }
}
