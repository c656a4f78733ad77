//! Counts of any size in a fixed space, for the odds of a sample and the progress of a search.

use super::Count;

/// `mantissa * 2^exponent`. It is exact below 2^126, and then keeps its leading 126 bits.
/// A difference that rounding would make negative is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rounded {
    /// It is as small as it can be, which makes the derived order right.
    exponent: u64,
    mantissa: u128,
}

impl Rounded {
    fn new(mantissa: u128, exponent: i64) -> Self {
        let least = exponent + 2 - i64::from(mantissa.leading_zeros());
        let normal = if mantissa == 0 { 0 } else { least.max(0) };
        let shift = (exponent - normal).unsigned_abs().min(128) as u32;
        let mantissa = if exponent > normal {
            mantissa.checked_shl(shift).unwrap_or(0)
        } else {
            mantissa.checked_shr(shift).unwrap_or(0)
        };
        Self { exponent: normal as u64, mantissa }
    }

    /// The mantissa at an exponent that is no smaller.
    fn at(self, exponent: u64) -> u128 {
        self.mantissa.checked_shr((exponent - self.exponent).min(128) as u32).unwrap_or(0)
    }

    /// The mantissa cut to 64 bits, and its exponent.
    fn short(self) -> (u128, i64) {
        let excess = 64u32.saturating_sub(self.mantissa.leading_zeros());
        (self.mantissa >> excess, self.exponent as i64 + i64::from(excess))
    }

    fn quotient(self, by: Self) -> Self {
        let (divisor, exponent) = by.short();
        let spare = self.mantissa.leading_zeros() % 128;
        Self::new(
            (self.mantissa << spare) / divisor,
            self.exponent as i64 - i64::from(spare) - exponent,
        )
    }

    /// What part of `whole` this is, up to 1.
    pub(crate) fn part_of(self, whole: Self) -> f64 {
        if self >= whole { 1.0 } else { self.at(whole.exponent) as f64 / whole.mantissa as f64 }
    }

    /// `self * fraction / 2^128`, rounded down.
    #[cfg(feature = "rand")]
    pub(crate) fn share(self, fraction: u128) -> Self {
        Self::new(wide_product(self.mantissa, fraction).1, self.exponent as i64)
    }
}

/// The low and the high half of a product.
fn wide_product(a: u128, b: u128) -> (u128, u128) {
    let halves = |value: u128| [value & u128::from(u64::MAX), value >> u64::BITS];
    let [[a_low, a_high], [b_low, b_high]] = [a, b].map(halves);
    let [middle, carry] = halves(a_high * b_low + ((a_low * b_low) >> u64::BITS));
    (a.wrapping_mul(b), a_high * b_high + carry + ((a_low * b_high + middle) >> u64::BITS))
}

impl Count for Rounded {
    const ZERO: Self = Self { exponent: 0, mantissa: 0 };
    const OVERFLOW: Option<Self> = None;

    fn wide(value: u128) -> Self {
        Self::new(value, 0)
    }

    fn to_u128(&self) -> Option<u128> {
        (self.exponent == 0).then_some(self.mantissa)
    }

    fn plus(self, other: &Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(self.at(exponent) + other.at(exponent), exponent as i64)
    }

    fn minus(self, other: &Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(self.at(exponent).saturating_sub(other.at(exponent)), exponent as i64)
    }

    fn times(self, other: &Self) -> Self {
        let (low, high) = wide_product(self.mantissa, other.mantissa);
        let excess = 128 - high.leading_zeros();
        let mantissa = high.checked_shl(128 - excess).unwrap_or(0) | low >> excess;
        Self::new(mantissa, (self.exponent + other.exponent) as i64 + i64::from(excess))
    }

    fn scaled(self, by: u128, over: u128) -> Self {
        self.times(&Self::wide(by)).quotient(Self::wide(over))
    }

    fn div_rem(self, by: &Self) -> (Self, Self) {
        let quotient = self.quotient(*by);
        (quotient, self.minus(&quotient.times(by)))
    }
}

#[cfg(all(test, feature = "bigint"))]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::count::binomial;
    use crate::family::bounded_partitions::boxes::in_box;

    /// How many leading bits agree.
    fn right_bits(rounded: Rounded, exact: BigUint) -> u64 {
        let rounded = BigUint::from(rounded.mantissa) << rounded.exponent;
        exact.bits() - (rounded.clone().max(exact.clone()) - rounded.min(exact)).bits()
    }

    #[test]
    fn wide_products_are_exact() {
        for a in [0, 7, 1 << 64, u128::MAX / 3, u128::MAX] {
            let (low, high) = wide_product(a, u128::MAX - a / 5);
            assert_eq!((BigUint::from(high) << 128) + low, BigUint::from(a) * (u128::MAX - a / 5));
        }
    }

    #[test]
    fn rounded_counts_are_close() {
        assert_eq!(
            binomial::<Rounded>(100, 50).to_u128(),
            (&binomial::<BigUint>(100, 50)).try_into().ok()
        );
        assert!(right_bits(binomial(3000, 1000), binomial(3000, 1000)) > 100);
        // The middle of a square box is where the differences cancel most.
        let (rounded, exact) =
            (&mut [Rounded::default(); 4100], &mut std::vec![BigUint::ZERO; 4100]);
        assert!(right_bits(in_box(90, 90, 4050, rounded), in_box(90, 90, 4050, exact)) > 60);
    }
}
