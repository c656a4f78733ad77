//! Random choices whose odds are exact.

pub(crate) mod boltzmann;

use core::ops::RangeInclusive;

/// Turns random words into choices by rejection alone, so that no outcome is favoured.
///
/// It reads only whole words, so a seed means the same under every version and feature of `rand`.
pub(crate) struct Random<'a>(pub(crate) &'a mut dyn FnMut() -> u64);

impl Random<'_> {
    /// One of `0..=max`.
    pub(crate) fn up_to(&mut self, max: u128) -> u128 {
        let mask = u128::MAX.checked_shr(max.leading_zeros()).unwrap_or(0);
        loop {
            let mut bits = u128::from(self.0());
            if max > u128::from(u64::MAX) {
                bits |= u128::from(self.0()) << 64;
            }
            if bits & mask <= max {
                return bits & mask;
            }
        }
    }

    /// One of `0..bound`.
    pub(crate) fn below(&mut self, bound: u128) -> u128 {
        self.up_to(bound - 1)
    }

    /// One of `0..len`.
    pub(crate) fn index(&mut self, len: usize) -> usize {
        self.below(len as u128) as usize
    }

    /// True in `wins` of `of` cases.
    pub(crate) fn chance(&mut self, wins: u128, of: u128) -> bool {
        self.below(of) < wins
    }

    /// The Fisher–Yates shuffle.
    pub(crate) fn shuffle(&mut self, values: &mut [usize]) {
        for place in 1..values.len() {
            values.swap(place, self.index(place + 1));
        }
    }

    /// One of `values`, by weights that rise up to `peak` and fall after it.
    ///
    /// `ratio(v)` is the weight of `v + 1` over that of `v`, as a fraction.
    pub(crate) fn weighted(
        &mut self,
        values: RangeInclusive<usize>,
        peak: usize,
        ratio: impl Fn(usize) -> (u128, u128),
    ) -> usize {
        let (min, max) = values.into_inner();
        let peak = peak.clamp(min, max);
        loop {
            let value = min + self.up_to((max - min) as u128) as usize;
            let rises = (value..peak).map(&ratio).map(|(next, this)| (this, next));
            let falls = (peak..value).rev().map(&ratio);
            if rises.chain(falls).all(|(wins, of)| self.chance(wins, of)) {
                return value;
            }
        }
    }

    /// True with odds `1 - x + x²/2! - x³/3! + …` up to the power `last`, for `x = wins / of <= 1`.
    /// With no last power that is `exp(-x)`. The method is von Neumann's.
    pub(crate) fn alternating(&mut self, wins: u128, of: u128, last: usize) -> bool {
        let run = (1..=last).take_while(|&power| self.chance(wins, of * power as u128)).count();
        run % 2 == 0
    }

    /// True with odds `2^shift` times the product of the fractions, which is at most 1/2.
    ///
    /// Single fractions may exceed 1; their terms are below 2^26. The product is kept rounded up,
    /// and each rounding is undone by a throw of its own.
    pub(crate) fn product(
        &mut self,
        shift: i64,
        fractions: impl Iterator<Item = (u128, u128)>,
    ) -> bool {
        let mut mantissa = 1u128 << 64;
        let mut exponent = shift - 64;
        for (wins, of) in fractions {
            let exact = mantissa * wins;
            let excess = i64::from((exact / of).ilog2()) - 64;
            let exact = exact << (-excess).max(0);
            let of = of << excess.max(0);
            mantissa = exact.div_ceil(of);
            exponent += excess;
            if !self.chance(exact, mantissa * of) {
                return false;
            }
        }
        let bits = (-exponent).min(100);
        self.chance(mantissa, 1 << bits) && (bits..-exponent).all(|_| self.chance(1, 2))
    }
}
