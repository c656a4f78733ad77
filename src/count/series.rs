//! The table of the families whose counts have no closed form.

use super::Count;
use crate::storage::{Buffer, Storage};

/// The coefficients `0..=len` of a power series whose constant term is 1.
///
/// That term is not stored, so a series for items of `N` elements fits `Fixed<N>`, on the stack.
pub(crate) struct Series<C, S: Storage> {
    terms: S::Buffer<C>,
    len: usize,
    one: C,
}

impl<C: Count, S: Storage> Series<C, S> {
    /// The series 1.
    pub(crate) fn one(len: usize) -> Self {
        Self { terms: Buffer::temporary(len, || C::of(0)), len, one: C::of(1) }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn get(&self, power: usize) -> &C {
        match power {
            0 => &self.one,
            _ => &self.terms.head(self.len)[power - 1],
        }
    }

    /// Multiplies by `1 / (1 - x^power)`.
    pub(crate) fn divide(&mut self, power: usize) {
        let terms = self.terms.head_mut(self.len);
        for high in power - 1..terms.len() {
            let low = if high < power { &self.one } else { &terms[high - power] };
            terms[high] = low.clone().plus(&terms[high]);
        }
    }

    /// Undoes [`divide`](Self::divide).
    pub(crate) fn multiply(&mut self, power: usize) {
        let terms = self.terms.head_mut(self.len);
        for high in (power - 1..terms.len()).rev() {
            let low = if high < power { &self.one } else { &terms[high - power] };
            terms[high] = terms[high].clone().minus(low);
        }
    }

    /// Sets a coefficient other than the constant term.
    pub(crate) fn set(&mut self, power: usize, value: C) {
        self.terms.head_mut(self.len)[power - 1] = value;
    }
}
