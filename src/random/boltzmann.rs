//! Boltzmann sampling, for the spaces whose counts are slow.
//!
//! Each part is drawn by itself, with odds that fall by a fixed factor for each unit of its size. All
//! attempts with the right sum are then equally likely, whatever the factor is, so it is steered freely
//! towards that sum. Letting one part make up the rest is due to Arratia and DeSalvo.

use core::cmp::Ordering;

use super::Random;

/// A rate of 1, in the units of a [`Decay`]. A rate far below one over the greatest sum is many of them.
const ONE: u128 = 1 << 80;

/// Odds of `exp(-rate * weight)`, which are drawn exactly.
#[derive(Clone, Copy)]
pub(crate) struct Decay {
    rate: u128,
}

impl Decay {
    /// The decay whose rate is about `exp(-log_scale)`. A greater scale gives greater sums.
    pub(crate) fn new(log_scale: f64) -> Self {
        Self { rate: (libm::exp(-log_scale.clamp(-4.0, 50.0)) * ONE as f64) as u128 }
    }

    /// True with the odds of `weight`.
    pub(crate) fn survives(self, weight: u128, random: &mut Random<'_>) -> bool {
        // A product that saturates would have to win 2^48 throws in a row.
        let exponent = weight.saturating_mul(self.rate);
        (0..exponent / ONE).all(|_| random.alternating(1, 1, usize::MAX))
            && random.alternating(exponent % ONE, ONE, usize::MAX)
    }

    /// One of `0..=most`, each with the odds of so many `unit`s.
    pub(crate) fn count(self, unit: usize, most: usize, random: &mut Random<'_>) -> usize {
        let unit = unit as u128;
        let values = most as u128 + 1;
        // Within a block the odds fall so little that a uniform value is mostly accepted.
        let block = (ONE / unit.saturating_mul(self.rate)).clamp(1, values);
        loop {
            let mut count = if block == 1 { 0 } else { random.below(block) };
            if count > 0 && !self.survives(count * unit, random) {
                continue;
            }
            while block < values && self.survives(block * unit, random) {
                count = (count + block) % values.next_multiple_of(block);
            }
            if count < values {
                return count as usize;
            }
        }
    }

    /// Whether an attempt that leaves `rest` for its last part is accepted. If not, it was too small.
    pub(crate) fn judge(self, rest: usize, fits: bool, random: &mut Random<'_>) -> Ordering {
        if fits && self.survives(rest as u128, random) { Ordering::Equal } else { Ordering::Less }
    }
}

/// Calls `attempt` with the logarithm of a scale until it gives `Equal`, and returns whether it did so
/// within so many `attempts`. `Less` raises the scale and `Greater` lowers it, by steps that shrink.
pub(crate) fn steer(
    mut log_scale: f64,
    attempts: u64,
    mut attempt: impl FnMut(f64) -> Ordering,
) -> bool {
    let mut reversals = 1.0;
    let mut previous = Ordering::Greater;
    (0..attempts).any(|_| {
        let outcome = attempt(log_scale);
        if outcome != core::mem::replace(&mut previous, outcome) {
            reversals += 1.0;
        }
        log_scale = (log_scale - f64::from(outcome as i8) / reversals).clamp(-50.0, 50.0);
        outcome.is_eq()
    })
}

/// Values `v` with odds in proportion to `mean^v / v!`, in floating point.
pub(crate) struct Poisson {
    least: usize,
    greatest: usize,
    mean: f64,
    /// The likeliest value, and the sum of all the odds over its own.
    peak: usize,
    total: f64,
}

impl Poisson {
    pub(crate) fn new(least: usize, greatest: usize, log_mean: f64) -> Self {
        let mean = libm::exp(log_mean.clamp(-600.0, 600.0));
        let mut odds = Self {
            least,
            greatest,
            mean,
            peak: (mean as usize).clamp(least, greatest),
            total: 0.0,
        };
        odds.total = odds.weights().map(|(_, weight)| weight).sum();
        odds
    }

    /// The values outwards from the peak with their odds over its own, as far as a float can add them.
    fn weights(&self) -> impl Iterator<Item = (usize, f64)> {
        let matters = |&(_, weight): &(usize, f64)| weight > f64::EPSILON / 16.0;
        let above = core::iter::successors(Some((self.peak, 1.0)), |&(value, weight)| {
            (value < self.greatest).then(|| (value + 1, weight * self.mean / (value + 1) as f64))
        });
        let below = core::iter::successors(Some((self.peak, 1.0)), |&(value, weight)| {
            (value > self.least).then(|| (value - 1, weight * value as f64 / self.mean))
        });
        above.take_while(matters).chain(below.skip(1).take_while(matters))
    }

    /// The logarithm of the sum of `mean^v / v!`.
    pub(crate) fn log_sum(&self) -> f64 {
        let peak = self.peak as f64;
        peak * libm::log(self.mean) - libm::lgamma(peak + 1.0) + libm::log(self.total)
    }

    pub(crate) fn draw(&self, random: &mut Random<'_>) -> usize {
        let mut left = random.0() as f64 / u64::MAX as f64 * self.total;
        let found = self.weights().find(|(_, weight)| {
            left -= weight;
            left < 0.0
        });
        found.map_or(self.peak, |(value, _)| value)
    }
}
