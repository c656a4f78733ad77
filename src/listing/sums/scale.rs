//! How weights become the integers in which a search works out its cuts.
//!
//! Each weight has a *mass*. Sums of masses never round or overflow, so one set of cuts serves every type. Most integers
//! are their own masses, and a decimal such as 19.99 has 1999. Any other mass is the weight over a power of two, rounded
//! down. The cuts then leave some slack, and an item near an end of the range has its true weights added up.

use super::rounding::{Sums, error, rounding};
use super::target::{Band, FAR, MASS_BITS, Mass, bits_of, wide};
use crate::listing::weight::Total;

/// How weights become masses, and how far a sum of masses may lie from the true sum.
#[derive(Clone, Copy, Default)]
pub(super) struct Scale {
    /// A mass is the weight over two to this power, or if they are not 0, times these `tens`.
    shift: i32,
    tens: usize,
    /// If some weight is infinite, finite sums leave the top so many bits clear, and its mass lies there.
    spare: i32,
    /// The most masses in a sum, each of which may be up to 1 too low. It is 0 if none is.
    truncated: Mass,
    /// The most terms in a sum.
    terms: usize,
    has_both_signs: bool,
    has_both_infinities: bool,
    /// Whether the masses say nothing, because a float sum may overflow or lose all its digits.
    is_blind: bool,
}

impl Scale {
    /// The scale of sums of so many `terms`, which hold up to `units` of the `weights`. The magnitudes of the finite
    /// ones in a sum add up to at most `total`. The default has every weight as its own mass.
    pub(super) fn new<U: Total>(
        weights: impl Iterator<Item = U> + Clone,
        total: U,
        units: usize,
        terms: usize,
    ) -> Self {
        let has = |test: &dyn Fn(U) -> bool| weights.clone().any(test);
        let spare = if has(&U::is_infinite) { bits_of(units) + 3 } else { 0 };
        let mut scale = Self { shift: total.bits() + spare - MASS_BITS, spare, ..Self::default() };
        if U::IS_EXACT && scale.shift <= 0 {
            return Self::default();
        }
        let digits = U::DIGITS.map_or(MASS_BITS, |digits| MASS_BITS.min(digits as i32));
        let may_overflow = (total + total).is_infinite();
        if spare == 0 && !may_overflow {
            // Exact masses serve if they are whole numbers, or end in so many zeros that no sum rounds.
            let all = weights.clone().fold(1 << (MASS_BITS - 1), |all, w| all | scale.mass(w));
            let zeros = all.trailing_zeros() as i32;
            if !has(&|weight| scale.mass(weight) != scale.mass_above(weight))
                && (scale.shift + zeros >= 0 || MASS_BITS - zeros <= digits)
            {
                return Self { shift: scale.shift + zeros, terms, ..scale };
            }
            let tens = core::iter::successors(Some(10), |tens: &usize| tens.checked_mul(10));
            let decimal =
                tens.take(if !U::IS_EXACT && scale.shift < 0 { 9 } else { 0 }).find_map(|tens| {
                    let scale = Self { tens, terms, ..Self::default() };
                    let is_off = |weight: U| {
                        scale.mass_above(weight - error(rounding(weight), 0))
                            != scale.mass_of(weight)
                            || weight.times(tens).bits() > digits - 4
                    };
                    (total.times(tens).bits() < MASS_BITS && !has(&is_off)).then_some(scale)
                });
            if let Some(scale) = decimal {
                return scale;
            }
        }
        if !U::IS_EXACT {
            scale.has_both_signs = has(&|w| w < U::default()) && has(&|w| w > U::default());
            scale.has_both_infinities = has(&|w| w == U::LEAST) && has(&|w| w == U::GREATEST);
        }
        let is_blind = may_overflow
            || bits_of(units) + 3 > MASS_BITS - spare
            || !U::IS_EXACT && bits_of(terms + 2) + 5 > digits.min(MASS_BITS - spare);
        Self { truncated: units as Mass, terms, is_blind, ..scale }
    }

    /// Whether a sum of masses is the true sum of the weights as they were written.
    #[inline]
    pub(super) fn is_exact(&self) -> bool {
        self.truncated == 0 && !self.is_blind
    }

    /// Every finite sum of masses lies within this of zero.
    #[inline(always)]
    fn bound(&self) -> Mass {
        1 << (MASS_BITS - self.spare).max(0)
    }

    /// The mass of a weight. A decimal may lie just below its own.
    #[inline(always)]
    pub(super) fn mass_of<U: Total>(&self, weight: U) -> Mass {
        self.mass(if self.tens > 0 { weight + error(rounding(weight), 0) } else { weight })
    }

    /// The mass at or below a `value`. That of an infinite weight outweighs all finite ones.
    #[inline(always)]
    pub(super) fn mass<U: Total>(&self, value: U) -> Mass {
        let most = wide(self.bound()) << if value.is_infinite() && self.spare > 0 { 2 } else { 1 };
        let value = if !U::IS_EXACT && self.tens > 0 { value.times(self.tens) } else { value };
        if self.is_blind { 0 } else { value.shifted(self.shift).clamp(-most, most) as Mass }
    }

    #[inline(always)]
    fn mass_above<U: Total>(&self, value: U) -> Mass {
        -self.mass(U::default() - value)
    }

    /// The least and the greatest mass from `least` to `greatest`.
    #[inline(always)]
    pub(super) fn between<U: Total>(&self, [least, greatest]: [U; 2]) -> [Mass; 2] {
        let finite = |mass: Mass| mass.clamp(-2 * self.bound(), 2 * self.bound());
        let low = if least == U::LEAST { -FAR } else { finite(self.mass_above(least)) };
        [low, if greatest == U::GREATEST { FAR } else { finite(self.mass(greatest)) }]
    }

    /// More than two roundings of a float sum near `size`. Among weights of one sign, no partial sum is larger.
    #[inline(always)]
    fn step<U: Total>(&self, size: Mass) -> Mass {
        let largest = if self.has_both_signs { self.bound() } else { size.abs().min(self.bound()) };
        U::DIGITS.map_or(0, |digits| largest.checked_shr(digits - 1).unwrap_or(0) + 1)
    }

    /// The masses of the sums between two `ends`, with slack for every rounding and for the error that is allowed.
    #[inline(always)]
    fn around<U: Total>(&self, ends: [U; 2]) -> Band {
        if self.is_blind {
            return Band { ends: [-FAR, FAR], sure: [FAR, -FAR] };
        }
        let [low, high] = self.between(ends);
        let [below, above] =
            [low, high].map(|end| self.step::<U>(end) * (2 * self.terms + 4) as Mass);
        let sure = [low + below, high - above - self.truncated];
        let sure = if self.has_both_infinities { [FAR, -FAR] } else { sure };
        Band { ends: [low - below - self.truncated, high + above], sure }
    }

    /// The masses of the `sums`, where `stock` gives each weight with its greatest count.
    #[inline(always)]
    pub(super) fn band<U: Total>(
        &self,
        sums: Sums<U>,
        stock: impl Iterator<Item = (U, usize)>,
    ) -> Band {
        if U::IS_EXACT || !self.is_exact() {
            return self.around(sums.ends);
        }
        let (mut largest, mut totals) = (U::default(), [U::default(); 2]);
        for (weight, count) in stock {
            let total = &mut totals[usize::from(weight > U::default())];
            *total = *total + weight.magnitude().times(count);
            largest = largest.greater(weight.magnitude());
        }
        // An item near an end has between a least and a greatest error. Mostly both put the end at one mass.
        let [low, high] = [0, 1].map(|side| {
            let size = sums.ends[side].magnitude().lesser(totals[0] + totals[1]);
            let most = size + totals[0].lesser(totals[1]).times(2);
            let is_whole = self.tens == 0
                && self.shift >= 0
                && U::DIGITS.is_some_and(|digits| most.bits() - self.shift <= digits as i32);
            let limit = if is_whole { U::ONE.fraction(2) } else { U::GREATEST };
            [(size, size.quotient(largest).min(self.terms)), (most, self.terms)].map(
                |(size, terms)| {
                    self.between(sums.allowing(error(rounding(size), terms).lesser(limit)))[side]
                },
            )
        });
        let ends = [low[0].min(low[1]), high[0].max(high[1])];
        Band { ends, sure: [low[0].max(low[1]), high[0].min(high[1])] }
    }

    /// How far apart the masses of two float sums near `size` may lie, where the sums were equal before their weights
    /// were rounded. A type with digits to spare also allows for weights or a target that were themselves added up.
    pub(super) fn noise<U: Total>(&self, size: Mass) -> Mass {
        let Some(digits) = U::DIGITS.filter(|_| !self.is_exact()) else { return 0 };
        let additions = (self.terms as Mass).min(1 << (digits / 2 - 12));
        2 * self.step::<U>(size) * additions + 2 * self.truncated
    }

    /// The masses that may be nearer `target` than `masses` is, where the `nearer` sums are. It leaves out what is nearer
    /// only by rounding, or a search would have to add up every tie.
    pub(super) fn nearer<U: Total>(&self, target: U, masses: Mass, nearer: [U; 2]) -> [Mass; 2] {
        if self.is_exact() {
            // A mass and its mirror image add up to twice the target.
            let twice = target + target;
            let error = error(rounding(twice), self.terms);
            let down = self.mass(twice + error).min(self.mass_above(twice));
            let up = self.mass_above(twice - error).max(self.mass(twice));
            let is_below = 2 * masses < up;
            return if is_below {
                [masses + 1, up - 1 - masses]
            } else {
                [down + 1 - masses, masses - 1]
            };
        }
        let [low, high] = self.around(nearer).ends;
        if U::IS_EXACT || self.spare > 0 || self.is_blind {
            return [low, high];
        }
        let centre = self.mass(target);
        let distance = (centre - masses).abs() - self.noise::<U>(masses);
        [low.max(centre - distance), high.min(centre + distance)]
    }
}
