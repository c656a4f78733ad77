//! Polynomials whose coefficients rise to the middle and fall again as they rose.

use super::Count;

/// The low coefficients of a product of factors `(1 - x^up) / (1 - x^down)`: a Gaussian binomial, or the
/// ways to reach each sum with bounded parts.
///
/// Below the middle no step of the arithmetic is negative, and none exceeds the result. So a coefficient
/// overflows only if its true value does.
pub(crate) struct Symmetric<'a, C> {
    terms: &'a mut [C],
    degree: u128,
    /// How many of the terms are kept. The next has overflowed, as have all from there to the middle.
    kept: usize,
}

impl<'a, C: Count> Symmetric<'a, C> {
    /// The polynomial 1, in a `table` that is not empty.
    pub(crate) fn one(table: &'a mut [C]) -> Self {
        let mut one = Self { terms: table, degree: 0, kept: 0 };
        one.reset(usize::MAX);
        one
    }

    /// Becomes 1 again, and from now on keeps the coefficients up to `power`.
    pub(crate) fn reset(&mut self, power: usize) {
        (self.degree, self.kept) = (0, self.terms.len().min(power.saturating_add(1)));
        self.terms[0] = C::of(1);
    }

    /// The coefficient of `power`, unless it has overflowed or was never kept.
    pub(crate) fn get(&self, power: u128) -> Option<C> {
        let Some(mirror) = self.degree.checked_sub(power) else { return Some(C::of(0)) };
        self.terms[..self.kept].get(usize::try_from(power.min(mirror)).ok()?).cloned()
    }

    pub(crate) fn degree(&self) -> u128 {
        self.degree
    }

    /// Whether the coefficient of `power` is kept, however far the degree grows.
    pub(crate) fn keeps(&self, power: usize) -> bool {
        power < self.kept
    }

    /// How many of the terms mean anything: those that are kept, up to the middle.
    fn len(&self) -> usize {
        (self.degree / 2 + 1).min(self.kept as u128) as usize
    }

    /// Multiplies by `(1 - x^up) / (1 - x^down)`, which must leave such a polynomial.
    pub(crate) fn multiply(&mut self, up: u128, down: usize) {
        let known = self.len();
        let degree = self.degree;
        self.degree += up - down as u128;
        let len = self.len();
        let terms = &mut self.terms[..len];
        for power in known..len {
            terms[power] = degree
                .checked_sub(power as u128)
                .map_or(C::of(0), |mirror| terms[mirror as usize].clone());
        }
        if let Ok(up) = usize::try_from(up) {
            for power in (up..len).rev() {
                terms[power] = core::mem::take(&mut terms[power]).minus(&terms[power - up]);
            }
        }
        for power in down..len {
            terms[power] = core::mem::take(&mut terms[power]).plus(&terms[power - down]);
            if terms[power].overflowed() {
                self.kept = power;
                return;
            }
        }
    }

    /// Undoes `multiply(size + 1, 1)`.
    pub(crate) fn divide(&mut self, size: usize) {
        self.degree -= size as u128;
        // Each coefficient is the sum of the quotient's at that power and the `size` before it.
        let len = self.len();
        let mut window = C::of(0);
        for power in 0..len {
            self.terms[power].update(|term| term.minus(&window));
            window = window.plus(&self.terms[power]);
            if let Some(leaving) = power.checked_sub(size) {
                window = window.minus(&self.terms[leaving]);
            }
        }
    }
}
