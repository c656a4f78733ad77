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

    /// Multiplies by `1 / (1 - x^power)`.
    pub(crate) fn divide(&mut self, power: usize) {
        let terms = &mut *self.terms;
        for high in power - 1..terms.len() {
            let low = if high < power { &self.one } else { &terms[high - power] };
            terms[high] = low.clone().plus(&terms[high]);
        }
    }

    /// Undoes [`divide`](Self::divide).
    pub(crate) fn multiply(&mut self, power: usize) {
        let terms = &mut *self.terms;
        for high in (power - 1..terms.len()).rev() {
            let low = if high < power { &self.one } else { &terms[high - power] };
            terms[high] = terms[high].clone().minus(low);
        }
    }

    /// Sets a coefficient other than the constant term.
    pub(crate) fn set(&mut self, power: usize, value: C) {
        self.terms[power - 1] = value;
    }
}
