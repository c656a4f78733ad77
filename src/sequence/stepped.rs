//! Half-open ranges with a step.

use super::indexed::{Formula, Indexed, scale};
use crate::count::bisect;
use crate::error::Error;

/// The iterator of [`int_range`].
pub type IntRange = Indexed<IntSteps>;

/// The iterator of [`float_range`].
pub type FloatRange = Indexed<FloatSteps>;

/// The integers from `start` up to or down to `stop`, which is left out.
///
/// ```
/// assert!(combinate::sequence::int_range(10, 0, -3)?.eq([10, 7, 4, 1]));
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// A range the wrong way round is empty. Nothing overflows at the ends of `i64`.
///
/// # Errors
///
/// If `step` is zero, or there are more than `usize::MAX` values.
#[doc(alias = "range", alias = "arange")]
pub fn int_range(start: i64, stop: i64, step: i64) -> Result<IntRange, Error> {
    if step == 0 {
        return Err(Error::InvalidStep { step: 0.0 });
    }
    let span = if (start < stop) == (step > 0) { start.abs_diff(stop) } else { 0 };
    let len = span.div_ceil(step.unsigned_abs());
    let len = usize::try_from(len).map_err(|_| Error::TooManyValues { len: len as f64 })?;
    Ok(Indexed { formula: IntSteps { start, step }, indices: 0..len })
}

/// The formula of [`IntRange`].
#[derive(Clone, Debug)]
pub struct IntSteps {
    start: i64,
    step: i64,
}

impl Formula for IntSteps {
    type Value = i64;

    #[inline]
    fn at(&self, index: usize) -> i64 {
        // The value lies between the bounds, so it is right modulo 2^64.
        self.start.wrapping_add(self.step.wrapping_mul(index as i64))
    }
}

/// The floats `start + i * step` up to or down to `stop`, which is left out.
///
/// ```
/// use combinate::sequence::float_range;
///
/// assert!(float_range(0.0, 1.0, 0.25)?.eq([0.0, 0.25, 0.5, 0.75]));
/// assert_eq!(float_range(0.6, 0.9, 0.1)?.len(), 3);
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// A later value within rounding error of `stop` counts as `stop`. A range the wrong way round is empty.
///
/// # Errors
///
/// If `step` is zero or not finite, a bound is NaN, or there are more than `usize::MAX` values, as
/// there are towards an infinite bound.
#[doc(alias = "arange")]
pub fn float_range(start: f64, stop: f64, step: f64) -> Result<FloatRange, Error> {
    if step == 0.0 || !step.is_finite() {
        return Err(Error::InvalidStep { step });
    }
    if start.is_nan() || stop.is_nan() {
        return Err(Error::InvalidBounds { start, stop });
    }
    let scale = scale(start, stop);
    let formula = FloatSteps { start: start / scale, step: step / scale, scale };
    let before_stop = |value: f64| if step > 0.0 { value < stop } else { value > stop };
    let most = if before_stop(start) { formula.count_to(stop / scale)? } else { 0 };
    // With a step finer than the floats there, several of the last values round to `stop`.
    let len = bisect(0..most, |index| before_stop(formula.at(index)));
    Ok(Indexed { formula, indices: 0..len })
}

/// The formula of [`FloatRange`].
// `start` and `step` are divided by `scale`.
#[derive(Clone, Debug)]
pub struct FloatSteps {
    start: f64,
    step: f64,
    scale: f64,
}

impl FloatSteps {
    /// How many values lie before a `stop` that is ahead of the first.
    fn count_to(&self, stop: f64) -> Result<usize, Error> {
        let span = stop - self.start;
        let steps = span / self.step;
        // Each input, and each result on the way, may be off by half a unit in its last place.
        let error =
            [self.start, stop, span, span, span].map(|term| term.abs() * (f64::EPSILON / 2.0));
        let nearest = libm::round(steps);
        let lands = ((steps - nearest) * self.step).abs() <= error.iter().sum();
        let len = if lands { nearest } else { libm::ceil(steps) };
        usize::try_from(len.max(1.0) as u128).map_err(|_| Error::TooManyValues { len })
    }
}

impl Formula for FloatSteps {
    type Value = f64;

    #[inline]
    fn at(&self, index: usize) -> f64 {
        (self.start + index as f64 * self.step) * self.scale
    }
}
