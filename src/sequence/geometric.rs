//! Values with a constant ratio.

use super::indexed::{Formula, Indexed};
use super::spaced::{Interval, Powers, logspace};
use crate::error::Error;

/// The iterator of [`geomspace`].
pub type Geomspace = Indexed<Geometric>;

/// `len` values with a constant ratio. The range's type says whether its end is one of them.
///
/// ```
/// use combinate::sequence::geomspace;
///
/// assert!(geomspace(1.0..=1000.0, 4)?.eq([1.0, 10.0, 100.0, 1000.0]));
/// assert!(geomspace(-8.0..-1.0, 3)?.eq([-8.0, -4.0, -2.0]));
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// Included ends are exact, a single value is the start, and no value lies outside the ends.
///
/// # Errors
///
/// If an end is zero or not finite, or the two differ in sign.
pub fn geomspace(interval: impl Interval, len: usize) -> Result<Geomspace, Error> {
    let (start, stop, included) = interval.ends();
    let is_valid = |end: f64| end.is_finite() && end != 0.0 && (end < 0.0) == (start < 0.0);
    if !is_valid(start) || !is_valid(stop) {
        return Err(Error::InvalidEnds { start, stop });
    }
    // Whole exponents give exact powers, so take the base in which the ends have them.
    let is_binary = [start, stop].iter().all(|end| libm::frexp(end.abs()).0 == 0.5);
    let [from, to] = [start, stop]
        .map(|end| if is_binary { libm::log2(end.abs()) } else { libm::log10(end.abs()) });
    let powers = if included { logspace(from..=to, len) } else { logspace(from..to, len) };
    let sizes = powers.base(if is_binary { 2.0 } else { 10.0 }).formula;
    let last = len.saturating_sub(included.into());
    Ok(Indexed { formula: Geometric { start, stop, last, sizes }, indices: 0..len })
}

/// The formula of [`Geomspace`].
#[derive(Clone, Debug)]
pub struct Geometric {
    start: f64,
    stop: f64,
    /// The index of `stop`.
    last: usize,
    sizes: Powers,
}

impl Formula for Geometric {
    type Value = f64;

    #[inline]
    fn at(&self, index: usize) -> f64 {
        match index {
            0 => self.start,
            _ if index == self.last => self.stop,
            _ => self
                .sizes
                .at(index)
                .copysign(self.start)
                .clamp(self.start.min(self.stop), self.start.max(self.stop)),
        }
    }
}
