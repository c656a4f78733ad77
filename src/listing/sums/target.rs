//! What an item must be, in the integer masses of `scale.rs`.

use super::rounding::{Addition, Sums, error};
use super::scale::Scale;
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
pub(super) const FAR: Mass = 2 << MASS_BITS;

/// How many bits a count takes.
pub(super) const fn bits_of(count: usize) -> i32 {
    (usize::BITS - count.leading_zeros()) as i32
}

#[allow(clippy::useless_conversion, reason = "a mass is narrower on some targets")]
#[inline(always)]
pub(super) fn wide(mass: Mass) -> i64 {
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

/// A range of sums, in masses.
#[derive(Clone, Copy, Default)]
pub(crate) struct Band {
    /// The masses of every item add up to a value between these two.
    pub(super) ends: [Mass; 2],
    /// Whatever adds up to a value between these is in the range.
    pub(super) sure: [Mass; 2],
}

/// What an item must be.
#[derive(Clone, Copy, Default)]
pub(crate) struct Target<U> {
    /// False where there plainly are none.
    pub(super) has_items: bool,
    pub(super) sums: Sums<U>,
    pub(super) scale: Scale,
    pub(super) band: Band,
    pub(super) fewest: usize,
    pub(super) most: usize,
    /// Whether the sizes rule out anything that the sums and the stock allow.
    pub(super) sizes_matter: bool,
}

impl<U: Total> Target<U> {
    /// Whether its masses alone say if a sum is in the range.
    #[inline]
    pub(super) fn is_exact(&self) -> bool {
        self.scale.is_exact() && (U::IS_EXACT || self.band.ends == self.band.sure)
    }

    /// The part of a table's key for a prefix with a slot or a size, `number`, and these `masses`. `add` adds up its weights.
    #[cfg(feature = "memo")]
    #[inline(always)]
    pub(super) fn part(
        &self,
        number: usize,
        masses: Mass,
        add: impl FnOnce() -> Addition<U>,
        parts: &mut Parts,
    ) -> Part {
        // The sign goes to the lowest bit, so that a small sum is a small word.
        let masses = (wide(masses) << 1 ^ wide(masses) >> 63) as u64;
        if self.is_exact() {
            return parts.two(number, masses);
        }
        let Addition(sum, all, terms) = add();
        let words = [number as u64, masses, all.words()[0], terms as u64];
        parts.many(words.into_iter().chain(sum.words()))
    }

    /// Whether `size` elements whose masses add up to `masses` make an item. `add` adds up their weights.
    #[inline(always)]
    pub(super) fn is_met(
        &self,
        size: usize,
        masses: Mass,
        add: impl FnOnce() -> Addition<U>,
    ) -> bool {
        let has_masses = |[low, high]: [Mass; 2]| (low..=high).contains(&masses);
        has_masses(self.band.ends)
            && size >= self.fewest
            && (has_masses(self.band.sure) || {
                let Addition(sum, all, terms) = add();
                let ends = self.sums.allowing(error(all, terms));
                match !U::IS_EXACT && self.scale.is_exact() {
                    true => has_masses(self.scale.between(ends)),
                    false => (ends[0]..=ends[1]).contains(&sum),
                }
            })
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
