//! Counts of any size in a fixed space, for the odds of a sample, the progress of a search and `merged`.

use super::Count;

/// `mantissa * 2^exponent`. It is exact while it fits `u128`, and then keeps its leading 128 bits.
/// A difference that rounding would make negative is 0.
///
/// It is packed, since padding would make each entry of the table of `merged` larger.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(C, packed(4))]
pub(crate) struct Rounded {
    /// It is as small as it can be, which makes the derived order right.
    pub(crate) exponent: u32,
    pub(crate) mantissa: u128,
}

impl Rounded {
    fn new(mantissa: u128, exponent: i64) -> Self {
        let least = exponent - i64::from(mantissa.leading_zeros());
        let normal = if mantissa == 0 { 0 } else { least.max(0) };
        let shift = (exponent - normal).unsigned_abs().min(128) as u32;
        let shifted = if exponent > normal {
            mantissa.checked_shl(shift)
        } else {
            mantissa.checked_shr(shift)
        };
        Self { exponent: normal as u32, mantissa: shifted.unwrap_or(0) }
    }

    /// The mantissa at an exponent that is no smaller.
    pub(crate) fn at(self, exponent: u32) -> u128 {
        self.mantissa.checked_shr(exponent.saturating_sub(self.exponent)).unwrap_or(0)
    }

    #[cold]
    fn plus_rounded(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        match self.at(exponent).overflowing_add(other.at(exponent)) {
            (mantissa, false) => Self { exponent, mantissa },
            (low, true) => Self { exponent: exponent + 1, mantissa: 1 << 127 | low >> 1 },
        }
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

    #[inline(always)]
    fn wide(value: u128) -> Self {
        Self { exponent: 0, mantissa: value }
    }

    #[inline(always)]
    fn to_u128(&self) -> Option<u128> {
        (self.exponent == 0).then_some(self.mantissa)
    }

    #[inline(always)]
    fn plus(self, other: &Self) -> Self {
        match self.mantissa.checked_add(other.mantissa) {
            Some(mantissa) if self.exponent == other.exponent => Self { mantissa, ..self },
            _ => self.plus_rounded(*other),
        }
    }

    fn minus(self, other: &Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(self.at(exponent).saturating_sub(other.at(exponent)), exponent as i64)
    }

    fn times(self, other: &Self) -> Self {
        let (low, high) = wide_product(self.mantissa, other.mantissa);
        let excess = 128 - high.leading_zeros();
        let mantissa =
            high.checked_shl(128 - excess).unwrap_or(0) | low.checked_shr(excess).unwrap_or(0);
        Self::new(mantissa, i64::from(self.exponent) + i64::from(other.exponent + excess))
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
