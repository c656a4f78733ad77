//! An integer of 192 bits.

use core::ops::{Add, Sub};

use super::{SealedWeight, Total};

/// `high * 2^64 + low`: a sum of 128-bit weights, or of integer weights that are each taken many times.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(crate) struct Long {
    pub(super) high: i128,
    pub(super) low: u64,
}

impl Long {
    pub(super) fn new(high: i128, low: i128) -> Self {
        Self { high: high + (low >> u64::BITS), low: low as u64 }
    }
}

macro_rules! conversions {
    ($($short:ty),*) => {$(
        impl From<$short> for Long {
            fn from(value: $short) -> Self {
                Self::new(0, value.into())
            }
        }

        impl TryFrom<Long> for $short {
            type Error = ();

            fn try_from(sum: Long) -> Result<Self, ()> {
                i128::from_sum(sum).and_then(|sum| sum.try_into().ok()).ok_or(())
            }
        }
    )*};
}

conversions!(i64, i128);

impl Add for Long {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.high + other.high, i128::from(self.low) + i128::from(other.low))
    }
}

impl Sub for Long {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.high - other.high, i128::from(self.low) - i128::from(other.low))
    }
}

impl Total for Long {
    const LEAST: Self = Self { high: i128::LEAST, low: 0 };
    const GREATEST: Self = Self { high: i128::GREATEST, low: 0 };
    const ONE: Self = Self { high: 0, low: 1 };

    fn times(self, count: usize) -> Self {
        let low = u128::from(self.low) * count as u128;
        Self { high: self.high.times(count) + (low >> u64::BITS) as i128, low: low as u64 }
    }

    #[cfg(feature = "memo")]
    fn words(self) -> [u64; 3] {
        [self.low, self.high as u64, (self.high >> 64) as u64]
    }

    fn bits(self) -> i32 {
        match self.magnitude() {
            Self { high: 0, low } => i128::from(low).bits(),
            Self { high, .. } => high.bits() + 64,
        }
    }

    fn shifted(self, shift: i32) -> i64 {
        if shift >= 64 {
            return self.high.shifted(shift - 64);
        }
        i128::from_sum(self)
            .unwrap_or(if self.high < 0 { i128::MIN } else { i128::MAX })
            .shifted(shift)
    }
}
