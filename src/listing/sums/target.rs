//! The range of sums that a search aims at, and the integers in which it works out its cuts.
//!
//! Each weight has a *mass*: the weight over a power of two, rounded down. Sums of masses never round or overflow,
//! so one set of cuts serves every type. Most integer weights are their own masses. Where masses are not exact, the
//! cuts leave some slack, and an item near an end of the range has its true weights added up.

use core::ops::{Bound, RangeBounds};

use crate::error::Error;
use crate::listing::weight::Total;
#[cfg(feature = "memo")]
use crate::order::part::{Part, Parts};

/// A small chip has no 64-bit arithmetic.
#[cfg(bare_metal)]
pub(crate) type Mass = i32;
#[cfg(not(bare_metal))]
pub(crate) type Mass = i64;

/// No sum of masses has more bits, which leaves room for the ends of a range and for differences.
pub(super) const MASS_BITS: i32 = Mass::BITS as i32 - 4;

/// The mass of an open end.
const FAR: Mass = 2 << MASS_BITS;

/// How many bits a count takes.
pub(super) const fn bits_of(count: usize) -> i32 {
    (usize::BITS - count.leading_zeros()) as i32
}

#[allow(clippy::useless_conversion, reason = "a mass is narrower on some targets")]
#[inline(always)]
fn wide(mass: Mass) -> i64 {
    mass.into()
}

/// The greatest number that divides both magnitudes.
pub(super) fn gcd(a: Mass, b: Mass) -> Mass {
    if b == 0 { a.abs() } else { gcd(b, remainder(a, b)) }
}

/// What is left of the magnitude of `a` by that of `b`. A small chip then links no signed division.
#[inline(always)]
pub(super) fn remainder(a: Mass, b: Mass) -> Mass {
    (a.unsigned_abs() % b.unsigned_abs()) as Mass
}

/// As `a.rem_euclid(b)`, where `b` is above zero.
#[inline(always)]
pub(super) fn modulo(a: Mass, b: Mass) -> Mass {
    if a < 0 { b - 1 - remainder(!a, b) } else { remainder(a, b) }
}

/// The least and the greatest sum within `sums`, if it has any. `to_sum` makes a sum of an end.
pub(super) fn ends<W: Copy, U: Total>(
    sums: impl RangeBounds<W>,
    to_sum: fn(W) -> U,
) -> Result<Option<[U; 2]>, Error> {
    let end = |bound: Bound<&W>, is_least: bool, open| match bound.map(|&end| to_sum(end)) {
        Bound::Included(end) | Bound::Excluded(end) if !U::IS_EXACT && end.is_nan() => {
            Err(Error::InvalidSums)
        }
        Bound::Included(end) => Ok(Some(end)),
        // An infinity that is left out has nothing beyond it.
        Bound::Excluded(end) => Ok(Some(end.neighbour(is_least)).filter(|inside| *inside != end)),
        Bound::Unbounded => Ok(Some(open)),
    };
    let least = end(sums.start_bound(), true, U::LEAST)?;
    let greatest = end(sums.end_bound(), false, U::GREATEST)?;
    Ok(least.zip(greatest).filter(|(least, greatest)| least <= greatest).map(Into::into))
}

/// Whether `weight` is plainly in no item, where the other weights may be `[negative, positive]`. It would
/// coarsen the masses of the rest.
pub(super) fn is_useless<U: Total>(
    weight: U,
    [least, greatest]: [U; 2],
    [negative, positive]: [bool; 2],
) -> bool {
    weight > greatest && (!negative || weight.is_infinite())
        || weight < least && (!positive || weight.is_infinite())
}

/// How weights become masses, and how far a sum of masses may lie from the true sum.
#[derive(Clone, Copy, Default)]
pub(super) struct Scale {
    /// A mass is the weight over two to this power.
    shift: i32,
    /// If some weight is infinite, finite sums leave the top so many bits clear, and its mass lies there.
    spare: i32,
    /// The most masses in a sum, each of which may be up to 1 too low. It is 0 if none is.
    truncated: Mass,
    /// The most roundings in a float sum. It is 0 if none rounds.
    roundings: Mass,
    has_both_signs: bool,
    has_both_infinities: bool,
    /// Whether the masses say nothing, because a float sum may overflow or lose all its digits.
    is_blind: bool,
}

impl Scale {
    /// The scale on which every weight is its own mass.
    pub(super) const EXACT: Self = Self {
        shift: 0,
        spare: 0,
        truncated: 0,
        roundings: 0,
        has_both_signs: false,
        has_both_infinities: false,
        is_blind: false,
    };

    /// The scale of sums of up to `units` of the `weights`, which take so many `roundings` if they are floats.
    /// The magnitudes of the finite ones in a sum add up to at most `total`.
    pub(super) fn new<U: Total>(
        weights: impl Iterator<Item = U> + Clone,
        total: U,
        units: usize,
        roundings: usize,
    ) -> Self {
        let has = |test: &dyn Fn(U) -> bool| weights.clone().any(test);
        let spare = if has(&U::is_infinite) { bits_of(units) + 3 } else { 0 };
        let shift = total.bits() + spare - MASS_BITS;
        let mut scale =
            Self { shift: if U::IS_EXACT { shift.max(0) } else { shift }, spare, ..Self::EXACT };
        if U::IS_EXACT && shift <= 0 {
            return scale;
        }
        let zero = U::default();
        if !U::IS_EXACT {
            scale.has_both_signs = has(&|weight| weight < zero) && has(&|weight| weight > zero);
            scale.has_both_infinities =
                has(&|weight| weight == U::LEAST) && has(&|weight| weight == U::GREATEST);
        }
        let may_overflow = (total + total).is_infinite();

        // If the masses are exact and end in enough zeros, no sum rounds.
        let finite = weights.clone().filter(|weight| !weight.is_infinite());
        let is_exact = finite.clone().all(|weight| scale.mass(weight) == scale.mass_above(weight));
        let zeros = finite
            .fold(1 << (MASS_BITS - 1), |all, weight| all | scale.mass(weight))
            .trailing_zeros() as i32;
        if is_exact
            && !may_overflow
            && U::DIGITS.is_none_or(|digits| MASS_BITS - spare - zeros <= digits as i32)
        {
            scale.shift += zeros;
            scale.is_blind = spare >= MASS_BITS;
            return scale;
        }
        let digits = U::DIGITS.map_or(i32::MAX, |digits| digits as i32).min(MASS_BITS - spare);
        scale.is_blind = may_overflow
            || bits_of(units) + 3 > MASS_BITS - spare
            || bits_of(roundings) + 4 > digits;
        scale.truncated = units as Mass;
        scale.roundings = U::DIGITS.map_or(0, |_| roundings as Mass);
        scale
    }

    /// Whether a sum of masses is the true sum.
    #[inline]
    pub(super) fn is_exact(&self) -> bool {
        self.truncated == 0 && self.spare == 0 && !self.is_blind
    }

    /// Every finite sum of masses lies within this of zero.
    #[inline(always)]
    fn bound(&self) -> Mass {
        1 << (MASS_BITS - self.spare).max(0)
    }

    /// The mass of a weight, or of a finite end of a range. That of an infinite weight outweighs all finite ones.
    #[inline(always)]
    pub(super) fn mass<U: Total>(&self, value: U) -> Mass {
        let most =
            if value.is_infinite() && self.spare > 0 { 4 * self.bound() } else { 2 * self.bound() };
        if self.is_blind {
            0
        } else {
            value.shifted(self.shift).clamp(-wide(most), wide(most)) as Mass
        }
    }

    #[inline(always)]
    fn mass_above<U: Total>(&self, value: U) -> Mass {
        -self.mass(U::default() - value)
    }

    /// The most that rounding moves a sum that is near `end`. Among weights of one sign, no partial sum is larger.
    #[inline(always)]
    fn slack<U: Total>(&self, end: Mass) -> Mass {
        let largest = if self.has_both_signs { self.bound() } else { end.abs().min(self.bound()) };
        U::DIGITS
            .map_or(0, |digits| (largest.checked_shr(digits - 1).unwrap_or(0) + 1) * self.roundings)
    }

    /// How far apart the masses of two float sums near `size` may lie, where the sums were equal before their weights
    /// were rounded. A type with digits to spare also allows for weights or a target that were themselves added up.
    pub(super) fn noise<U: Total>(&self, size: Mass) -> Mass {
        let Some(digits) = U::DIGITS.filter(|_| self.roundings > 0) else { return 0 };
        let largest = if self.has_both_signs { self.bound() } else { size.min(self.bound()) };
        let additions = self.roundings.min(1 << (digits / 2 - 12));
        (largest.checked_shr(digits - 2).unwrap_or(0) + 1) * additions + 2 * self.truncated
    }

    /// The step between the sums of these float `masses`, if each was a decimal of a few places, as a price is.
    pub(super) fn decimal_step<U: Total>(
        &self,
        masses: impl Iterator<Item = Mass> + Clone,
    ) -> Option<f64> {
        let digits =
            U::DIGITS.filter(|_| self.roundings > 0 && self.spare == 0 && !self.is_blind)?;
        [1.0, 1e1, 1e2, 1e3, 1e4].into_iter().find_map(|parts| {
            let unit = libm::scalbn(1.0, -self.shift) / parts;
            let units = masses.clone().try_fold(0, |all, mass| {
                let units = libm::round(mass as f64 / unit);
                let error = libm::scalbn(libm::fabs(mass as f64), 2 - digits as i32) + 1.0;
                (libm::fabs(mass as f64 - units * unit) <= error && error < unit / 1024.0)
                    .then(|| gcd(units as Mass, all))
            });
            Some(units? as f64 * unit)
        })
    }

    /// The masses of the sums from `least` to `greatest`.
    #[inline(always)]
    pub(super) fn window<U: Total>(&self, [least, greatest]: [U; 2]) -> Window {
        if self.is_blind {
            return Window { floor: -FAR, ceiling: FAR, sure: [FAR, -FAR] };
        }
        let limit = 2 * self.bound();
        let low =
            if least == U::LEAST { -FAR } else { self.mass_above(least).clamp(-limit, limit) };
        let high =
            if greatest == U::GREATEST { FAR } else { self.mass(greatest).clamp(-limit, limit) };
        let [below, above] = [self.slack::<U>(low), self.slack::<U>(high)];
        let sure = if self.has_both_infinities {
            [FAR, -FAR]
        } else {
            [low + below, high - above - self.truncated]
        };
        Window { floor: low - below - self.truncated, ceiling: high + above, sure }
    }
}

/// A range of sums, in masses.
#[derive(Clone, Copy, Default)]
pub(crate) struct Window {
    /// The masses of every item add up to a value between these two.
    pub(super) floor: Mass,
    pub(super) ceiling: Mass,
    /// Whatever adds up to a value between these is in the range.
    sure: [Mass; 2],
}

impl Window {
    /// Whether every sum of masses between these two is surely in the range.
    pub(super) fn holds(&self, [least, greatest]: [i128; 2]) -> bool {
        i128::from(self.sure[0]) <= least && greatest <= i128::from(self.sure[1])
    }
}

/// What an item must be.
#[derive(Clone, Copy, Default)]
pub(crate) struct Target<U> {
    /// False where there plainly are none.
    pub(super) has_items: bool,
    pub(super) sums: [U; 2],
    pub(super) scale: Scale,
    pub(super) window: Window,
    pub(super) fewest: usize,
    pub(super) most: usize,
    /// Whether the sizes rule out anything that the sums and the stock allow.
    pub(super) sizes_matter: bool,
}

impl<U: Total> Target<U> {
    /// Takes a new range of sums, and returns whether that holds any.
    pub(super) fn aim_at(&mut self, sums: [U; 2]) -> bool {
        (self.sums, self.window) = (sums, self.scale.window(sums));
        sums[0] <= sums[1]
    }

    /// Keeps only the sums that are nearer `target` than `masses` is by more than rounding, and returns whether
    /// there may be any. Without this, a search would have to add up every tie. No two sums are nearer than `step`.
    pub(super) fn exclude_ties(&mut self, target: U, masses: Mass, step: Option<f64>) -> bool {
        if U::IS_EXACT || self.scale.roundings == 0 || self.scale.spare > 0 || self.scale.is_blind {
            return true;
        }
        let centre = self.scale.mass(target);
        let distance = (centre - masses).abs() - self.scale.noise::<U>(masses.abs());
        self.window.floor = self.window.floor.max(centre - distance);
        self.window.ceiling = self.window.ceiling.min(centre + distance);
        self.window.floor <= self.window.ceiling
            && step.is_none_or(|step| 2.0 * distance as f64 > step)
    }

    /// The part of a table's key for a prefix with a slot or a size, `number`, and these `masses`. `sum` adds up its weights.
    #[cfg(feature = "memo")]
    #[inline(always)]
    pub(super) fn part(
        &self,
        number: usize,
        masses: Mass,
        sum: impl FnOnce() -> U,
        parts: &mut Parts,
    ) -> Part {
        // The sign goes to the lowest bit, so that a small sum is a small word.
        let masses = (wide(masses) << 1 ^ wide(masses) >> 63) as u64;
        if self.scale.is_exact() {
            return parts.two(number, masses);
        }
        parts.many([number as u64, masses].into_iter().chain(sum().words()))
    }

    /// Whether `size` elements whose masses add up to `masses` make an item. `sum` adds up their weights.
    #[inline(always)]
    pub(super) fn is_met(&self, size: usize, masses: Mass, sum: impl FnOnce() -> U) -> bool {
        let Window { floor, ceiling, sure } = self.window;
        (floor..=ceiling).contains(&masses)
            && size >= self.fewest
            && ((sure[0]..=sure[1]).contains(&masses)
                || (self.sums[0]..=self.sums[1]).contains(&sum()))
    }
}

/// What one element may add to an item: its mass, `least` to `most` times.
#[derive(Clone, Copy, Default)]
pub(crate) struct Term {
    pub(super) mass: Mass,
    pub(super) least: usize,
    pub(super) most: usize,
}

impl Term {
    /// What it adds to every item.
    pub(super) fn base(self) -> i128 {
        i128::from(self.mass) * self.least as i128
    }

    /// What it may add beyond that.
    pub(super) fn beyond_least(self) -> Self {
        Self { least: 0, most: self.most - self.least, ..self }
    }

    /// The most that it can lower and raise a sum.
    pub(super) fn extremes(self) -> [i128; 2] {
        let sum = i128::from(self.mass) * self.most as i128;
        [sum.min(0), sum.max(0)]
    }
}

/// The greatest number that divides the mass of each of the `terms`, or 1 if all are zero.
pub(super) fn common_unit(terms: impl Iterator<Item = Term>) -> Mass {
    terms.fold(0, |unit, term| gcd(term.mass, unit)).max(1)
}

/// The least and the greatest sum that some of the `terms` can have, on the way to a sum between these ends.
/// Their least counts are left out.
pub(super) fn partial_sums(
    terms: impl Iterator<Item = Term>,
    [floor, ceiling]: [i128; 2],
) -> [i128; 2] {
    let [down, up] = extremes(terms.map(Term::beyond_least));
    [down.max(floor - up).min(0), up.min(ceiling - down).max(0)]
}

/// The most that all the `terms` can lower and raise a sum.
pub(super) fn extremes(terms: impl Iterator<Item = Term>) -> [i128; 2] {
    terms.map(Term::extremes).fold([0; 2], |[low, high], [down, up]| [low + down, high + up])
}
