//! A given number of evenly spaced values.

use core::ops::{Range, RangeInclusive};

use super::indexed::{Formula, Indexed, scale};
use crate::sealed::Sealed;

/// The length that NumPy and V give these sequences when none is stated.
pub const DEFAULT_LEN: usize = 50;

/// The iterator of [`linspace`].
pub type Linspace = Indexed<Linear>;

/// The iterator of [`logspace`].
pub type Logspace = Indexed<Powers>;

/// `a..b` or `a..=b` of `f64`, in either direction. The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Interval: Sealed {
    /// The two ends, and whether the second is included.
    #[doc(hidden)]
    fn ends(self) -> (f64, f64, bool);
}

impl Interval for Range<f64> {
    fn ends(self) -> (f64, f64, bool) {
        (self.start, self.end, false)
    }
}

impl Interval for RangeInclusive<f64> {
    fn ends(self) -> (f64, f64, bool) {
        (*self.start(), *self.end(), true)
    }
}

/// `len` evenly spaced values. The range's type says whether its end is one of them.
///
/// ```
/// use combinate::sequence::linspace;
///
/// assert!(linspace(0.0..=1.0, 3).eq([0.0, 0.5, 1.0]));
/// assert!(linspace(0.0..1.0, 4).eq([0.0, 0.25, 0.5, 0.75]));
/// ```
///
/// Included ends are exact, and a single value is the start. Finite bounds of any size give finite,
/// monotonic values; other bounds give infinities or NaN between the ends.
pub fn linspace(interval: impl Interval, len: usize) -> Linspace {
    let (start, stop, included) = interval.ends();
    let parts = len.saturating_sub(included.into());
    let scale = scale(start, stop);
    let span = stop / scale - start / scale;
    Indexed {
        formula: Linear { start, stop, parts, scale, span, step: span / parts as f64 },
        indices: 0..len,
    }
}

/// The formula of [`Linspace`].
// The interval in equal `parts`. `span` and `step` are divided by `scale`.
#[derive(Clone, Debug)]
pub struct Linear {
    start: f64,
    stop: f64,
    parts: usize,
    scale: f64,
    span: f64,
    step: f64,
}

impl Formula for Linear {
    type Value = f64;

    #[inline]
    fn at(&self, index: usize) -> f64 {
        if index == 0 || index == self.parts {
            return if index == 0 { self.start } else { self.stop };
        }
        // A step that has underflowed has lost digits.
        let offset = if self.step.is_normal() {
            index as f64 * self.step
        } else {
            index as f64 / self.parts as f64 * self.span
        };
        let value = (self.start / self.scale + offset) * self.scale;
        let overshoots = if self.span < 0.0 { value < self.stop } else { value > self.stop };
        if overshoots { self.stop } else { value }
    }
}

impl Linear {
    /// The value at `index` if it is a small whole number, which `at` may miss by a rounding.
    fn whole_at(&self, index: usize) -> Option<i16> {
        // A step that dwarfs the rounding keeps the neighbouring values on their sides.
        let value = if self.step.abs() > 1e-9 && self.start.abs() < 1e4 && index < self.parts {
            self.start + self.span * index as f64 / self.parts as f64
        } else {
            self.at(index)
        };
        Some(value as i16).filter(|&whole| f64::from(whole) == value)
    }
}

/// The float nearest to a power of ten. `pow` may be off by one place, and the parser never is.
fn power_of_ten(exponent: i16) -> Option<f64> {
    let size = exponent.unsigned_abs().min(999);
    let [hundreds, tens, ones] = [100, 10, 1].map(|unit| b'0' + (size / unit % 10) as u8);
    let sign = if exponent < 0 { b'-' } else { b'+' };
    core::str::from_utf8(&[b'1', b'e', sign, hundreds, tens, ones]).ok()?.parse().ok()
}

/// Ten, or another [`base`](Indexed::base), to the power of each value of [`linspace`].
///
/// ```
/// use combinate::sequence::logspace;
///
/// assert!(logspace(0.0..=2.0, 3).eq([1.0, 10.0, 100.0]));
/// assert!(logspace(0.0..3.0, 3).base(2.0).eq([1.0, 2.0, 4.0]));
/// ```
///
/// A whole power of ten equals its literal. A power too large for `f64` is infinity.
pub fn logspace(exponents: impl Interval, len: usize) -> Logspace {
    let Indexed { formula, indices } = linspace(exponents, len);
    Indexed { formula: Powers { exponents: formula, base: 10.0 }, indices }
}

impl Logspace {
    /// Sets the base. A negative one gives NaN wherever the exponent is not whole.
    pub fn base(mut self, base: f64) -> Self {
        self.formula.base = base;
        self
    }
}

/// The formula of [`Logspace`].
#[derive(Clone, Debug)]
pub struct Powers {
    exponents: Linear,
    base: f64,
}

impl Formula for Powers {
    type Value = f64;

    #[inline]
    fn at(&self, index: usize) -> f64 {
        let whole = self.exponents.whole_at(index);
        let exponent = whole.map_or_else(|| self.exponents.at(index), f64::from);
        let literal = whole.filter(|_| self.base == 10.0).and_then(power_of_ten);
        literal.unwrap_or_else(|| libm::pow(self.base, exponent))
    }
}
