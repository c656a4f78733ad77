//! The number of items that start with a prefix.

/// `mantissa * 2^exponent`. It is exact while it fits `u128`, and then keeps its leading 128 bits.
///
/// It is packed, since padding would make each entry of a table larger.
#[derive(Clone, Copy, PartialEq)]
#[repr(C, packed(4))]
pub(crate) struct Endings {
    mantissa: u128,
    pub(crate) exponent: u32,
}

impl Endings {
    pub(crate) const NONE: Self = Self::new(0, 0);
    pub(crate) const ONE: Self = Self::new(1, 0);

    #[inline(always)]
    const fn new(mantissa: u128, exponent: u32) -> Self {
        Self { mantissa, exponent }
    }

    #[inline(always)]
    pub(crate) fn mantissa(self) -> u128 {
        self.mantissa
    }

    #[inline(always)]
    pub(crate) fn exact(self) -> Option<u128> {
        (self.exponent == 0).then(|| self.mantissa())
    }

    /// The mantissa at an exponent that is no smaller.
    pub(crate) fn at(self, exponent: u32) -> u128 {
        self.mantissa().checked_shr(exponent.saturating_sub(self.exponent)).unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn plus(self, other: Self) -> Self {
        match self.mantissa().checked_add(other.mantissa()) {
            Some(sum) if self.exponent == other.exponent => Self::new(sum, self.exponent),
            _ => self.plus_rounded(other),
        }
    }

    #[cold]
    fn plus_rounded(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        match self.at(exponent).overflowing_add(other.at(exponent)) {
            (sum, false) => Self::new(sum, exponent),
            (sum, true) => Self::new(1 << 127 | sum >> 1, exponent + 1),
        }
    }
}
