//! Exact counting, written once for `u128` and for integers of any size.

#[cfg(feature = "bigint")]
mod big;
mod binomial;
mod rank;
mod rounded;
mod series;
mod symmetric;

pub(crate) use binomial::{BinomialRow, binomial, is_tabled, least_top, multisets, table_row};
pub(crate) use rank::Rank;
pub(crate) use rounded::Rounded;
pub(crate) use series::Series;
pub(crate) use symmetric::Symmetric;

/// The most counts in a table that any storage can hold.
pub(crate) const SURE_TABLE: usize = 1 << 14;

/// A number of items.
///
/// A type with a ceiling rounds everything above it to `OVERFLOW`, which acts as infinity. Sums and
/// products of counts are therefore exact whenever the true result fits, and the orders compute
/// ranks from those alone: they never subtract from a count that may have overflowed.
pub(crate) trait Count: Clone + Default + Ord + 'static {
    const ZERO: Self;
    const OVERFLOW: Option<Self>;

    fn wide(value: u128) -> Self;

    fn to_u128(&self) -> Option<u128>;

    fn plus(self, other: &Self) -> Self;

    /// `self - other`, where `self` has not overflowed and is the greater.
    fn minus(self, other: &Self) -> Self;

    fn times(self, other: &Self) -> Self;

    /// `self * by / over`, which is a whole number. An overflow stays one. `by * over` fits `u128`.
    fn scaled(self, by: u128, over: u128) -> Self;

    /// One, [`scaled`](Self::scaled) by each ratio in turn. No ratio is below one.
    #[inline]
    fn product_of_ratios(ratios: impl Iterator<Item = (u128, u128)>) -> Self {
        fold_until_overflow(Self::of(1), ratios, |count, (by, over)| count.scaled(by, over))
    }

    /// Quotient and remainder of a `self` that has not overflowed.
    fn div_rem(self, by: &Self) -> (Self, Self);

    #[inline]
    fn of(value: usize) -> Self {
        Self::wide(value as u128)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.to_u128() == Some(0)
    }

    #[inline]
    fn overflowed(&self) -> bool {
        Self::OVERFLOW.is_some() && self.to_u128().is_none()
    }

    #[inline]
    fn times_small(self, factor: usize) -> Self {
        self.times(&Self::of(factor))
    }

    /// `self + (high - low)`, where `high` is the greater. If it has overflowed, so has the result.
    #[inline]
    fn plus_difference(self, high: &Self, low: &Self) -> Self {
        if high.overflowed() { high.clone() } else { self.plus(&high.clone().minus(low)) }
    }

    /// Replaces `self` by what `change` makes of it, with no copy.
    #[inline]
    fn update(&mut self, change: impl FnOnce(Self) -> Self) {
        *self = change(core::mem::take(self));
    }

    /// The value of a count that is known to be an index.
    #[inline]
    fn index(&self) -> usize {
        self.to_u128().unwrap_or_default() as usize
    }

    /// Subtracts `amount` if it is no greater, and returns whether it was.
    #[inline]
    fn take(&mut self, amount: &Self) -> bool {
        let covered = *self >= *amount;
        if covered {
            self.update(|count| count.minus(amount));
        }
        covered
    }

    /// Removes and returns the lowest digit in base `radix`.
    #[inline]
    fn take_digit(&mut self, radix: usize) -> usize {
        if self.is_zero() {
            return 0;
        }
        let digit;
        (*self, digit) = core::mem::replace(self, Self::of(0)).div_rem(&Self::of(radix));
        digit.index()
    }

    /// Adds up `terms`, and reads no further than an overflow.
    #[inline]
    fn sum_of(terms: impl IntoIterator<Item = Self>) -> Self {
        fold_until_overflow(Self::of(0), terms, |sum, term| sum.plus(&term))
    }

    /// Multiplies positive `factors`, and reads no further than an overflow.
    #[inline]
    fn product_of(factors: impl IntoIterator<Item = usize>) -> Self {
        fold_until_overflow(Self::of(1), factors, |product, factor| product.times_small(factor))
    }

    /// The number with these `(digit, radix)` pairs, the most significant first.
    #[inline]
    fn from_digits(digits: impl IntoIterator<Item = (usize, usize)>) -> Self {
        fold_until_overflow(Self::of(0), digits, |number, (digit, radix)| {
            number.times_small(radix).plus(&Self::of(digit))
        })
    }
}

#[inline]
fn fold_until_overflow<C: Count, X>(
    mut count: C,
    inputs: impl IntoIterator<Item = X>,
    mut combine: impl FnMut(C, X) -> C,
) -> C {
    for input in inputs {
        count = combine(count, input);
        if count.overflowed() {
            break;
        }
    }
    count
}

/// A count that is exact up to `u128::MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Capped {
    Exact(u128),
    Overflow,
}

impl Default for Capped {
    #[inline]
    fn default() -> Self {
        Self::Exact(0)
    }
}

impl From<Option<u128>> for Capped {
    #[inline]
    fn from(value: Option<u128>) -> Self {
        value.map_or(Self::Overflow, Self::Exact)
    }
}

impl Capped {
    #[inline]
    fn combine(self, other: &Self, operation: impl FnOnce(u128, u128) -> Option<u128>) -> Self {
        match (self, *other) {
            (Self::Exact(a), Self::Exact(b)) => operation(a, b).into(),
            _ => Self::Overflow,
        }
    }
}

// On a microcontroller, each inlined product or quotient of 128 bits would take hundreds of bytes.
impl Count for Capped {
    const ZERO: Self = Self::Exact(0);
    const OVERFLOW: Option<Self> = Some(Self::Overflow);

    #[inline]
    fn wide(value: u128) -> Self {
        Self::Exact(value)
    }

    #[inline]
    fn to_u128(&self) -> Option<u128> {
        match *self {
            Self::Exact(value) => Some(value),
            Self::Overflow => None,
        }
    }

    #[inline]
    fn plus(self, other: &Self) -> Self {
        self.combine(other, u128::checked_add)
    }

    #[inline]
    fn minus(self, other: &Self) -> Self {
        debug_assert!(self >= *other && !self.overflowed());
        self.combine(other, u128::checked_sub)
    }

    #[cfg_attr(bare_metal, inline(never))]
    #[cfg_attr(not(bare_metal), inline)]
    fn times(self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::Exact(0);
        }
        self.combine(other, u128::checked_mul)
    }

    #[cfg_attr(bare_metal, inline(never))]
    #[cfg_attr(not(bare_metal), inline)]
    fn scaled(self, by: u128, over: u128) -> Self {
        if cfg!(bare_metal) {
            // The second form below, by the one copy of each operation.
            let (by, over) = (Self::Exact(by), Self::Exact(over));
            let (quotient, rest) = self.div_rem(&over);
            let scaled = quotient.times(&by).plus(&rest.times(&by).div_rem(&over).0);
            return if self.overflowed() { self } else { scaled };
        }
        self.combine(&Self::wide(over), |value, over| match value.checked_mul(by) {
            Some(product) => Some(product / over),
            // With `value = q * over + r`, the result is `q * by + r * by / over`. No term exceeds
            // it, and `r * by` fits.
            None => (value / over).checked_mul(by)?.checked_add(value % over * by / over),
        })
    }

    #[cfg_attr(bare_metal, inline(never))]
    #[cfg_attr(not(bare_metal), inline)]
    fn div_rem(self, by: &Self) -> (Self, Self) {
        match (self, *by) {
            (Self::Exact(a), Self::Exact(b)) => (Self::Exact(a / b), Self::Exact(a % b)),
            _ => (Self::Exact(0), self),
        }
    }
}

/// A number whose lowest `count` bits are set, or all of them.
#[inline]
pub(crate) fn low_bits(count: usize) -> u128 {
    if count < u128::BITS as usize { (1 << count) - 1 } else { u128::MAX }
}

/// The first of `range` for which `below` is false, or its end. `below` is true up to some point.
#[inline]
pub(crate) fn bisect(
    range: core::ops::Range<usize>,
    mut below: impl FnMut(usize) -> bool,
) -> usize {
    let mut low = range.start;
    let mut high = range.end;
    while low < high {
        let middle = low.midpoint(high);
        let is_below = below(middle);
        low = if is_below { middle + 1 } else { low };
        high = if is_below { high } else { middle };
    }
    low
}

/// The `size_hint` of an iterator with exactly `len` items left, where `None` is beyond `u128`.
pub(crate) fn size_hint(len: Option<u128>) -> (usize, Option<usize>) {
    let len = len.and_then(|len| usize::try_from(len).ok());
    (len.unwrap_or(usize::MAX), len)
}

/// The result of `Iterator::count` for exactly `len` items, where `None` is beyond `u128`.
#[track_caller]
pub(crate) fn iterator_count(len: Option<u128>) -> usize {
    let most = usize::MAX;
    let amount = crate::error::Amount(len);
    size_hint(len)
        .1
        .unwrap_or_else(|| panic!("`count` gives at most {most}, but there are {amount} items"))
}
