//! Counts of any size.

use num_bigint::BigUint;

use super::Count;

impl Count for BigUint {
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

    fn scaled(self, by: u128, over: usize) -> Self {
        self * by / over
    }

    fn div_rem(self, by: &Self) -> (Self, Self) {
        (&self / by, self % by)
    }
}
