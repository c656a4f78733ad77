//! Counts of any size.

use num_bigint::BigUint;

use super::Count;

impl Count for BigUint {
    const ZERO: Self = Self::ZERO;
    const OVERFLOW: Option<Self> = None;

    fn wide(value: u128) -> Self {
        value.into()
    }

    fn to_u128(&self) -> Option<u128> {
        self.try_into().ok()
    }

    fn plus(self, other: &Self) -> Self {
        self + other
    }

    fn minus(self, other: &Self) -> Self {
        self - other
    }

    fn times(self, other: &Self) -> Self {
        self * other
    }

    fn scaled(self, by: u128, over: u128) -> Self {
        match (u64::try_from(by), u64::try_from(over)) {
            (Ok(by), Ok(over)) => self * by / over,
            _ => self * by / over,
        }
    }

    // One pass over the count takes as many ratios as fit a word.
    fn product_of_ratios(ratios: impl Iterator<Item = (u128, u128)>) -> Self {
        let mut count = Self::of(1);
        let mut held = (1u128, 1);
        for (by, over) in ratios {
            if held.0.saturating_mul(by) > u64::MAX.into() {
                count = count.scaled(held.0, held.1);
                held = (1, 1);
            }
            held = (held.0 * by, held.1 * over);
        }
        count.scaled(held.0, held.1)
    }

    fn is_zero(&self) -> bool {
        self.bits() == 0
    }

    fn times_small(self, factor: usize) -> Self {
        self * factor
    }

    fn plus_difference(self, high: &Self, low: &Self) -> Self {
        self + high - low
    }

    fn take_digit(&mut self, radix: usize) -> usize {
        if radix.is_power_of_two() {
            let lowest = self.iter_u64_digits().next().unwrap_or_default();
            *self >>= radix.ilog2();
            return lowest as usize & (radix - 1);
        }
        let digit = (&*self % radix).index();
        self.update(|number| number / radix);
        digit
    }

    fn div_rem(self, by: &Self) -> (Self, Self) {
        let quotient = &self / by;
        let remainder = self - by * &quotient;
        (quotient, remainder)
    }
}
