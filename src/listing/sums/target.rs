//! The range of sums that a search aims at, and the integers in which it works out its cuts.
//!
//! Each weight has a *key*: the weight over a power of two, rounded down. Sums of keys never round or overflow,
//! so one set of cuts serves every type. Most integer weights are their own keys. Where keys are not exact, the
//! cuts leave some slack, and an item near an end of the range has its true weights added up.

use core::ops::{Bound, RangeBounds};

use crate::error::Error;
use crate::listing::weight::Total;

/// A small chip has no 64-bit arithmetic.
#[cfg(all(bare_metal, not(target_pointer_width = "64")))]
pub(crate) type Key = i32;
#[cfg(not(all(bare_metal, not(target_pointer_width = "64"))))]
pub(crate) type Key = i64;

/// No sum of keys has more bits, which leaves room for the ends of a range and for differences.
pub(super) const KEY_BITS: i32 = Key::BITS as i32 - 4;

/// The key of an open end.
const FAR: Key = 2 << KEY_BITS;

/// How many bits a count takes.
pub(super) const fn bits_of(count: usize) -> i32 {
    (usize::BITS - count.leading_zeros()) as i32
}

#[allow(clippy::useless_conversion, reason = "a key is narrower on some targets")]
#[inline(always)]
fn wide(key: Key) -> i64 {
    key.into()
}

/// The greatest number that divides both magnitudes.
pub(super) fn gcd(a: Key, b: Key) -> Key {
    if b == 0 { a.abs() } else { gcd(b, remainder(a, b)) }
}

/// What is left of the magnitude of `a` by that of `b`. A small chip then links no signed division.
#[inline(always)]
pub(super) fn remainder(a: Key, b: Key) -> Key {
    (a.unsigned_abs() % b.unsigned_abs()) as Key
}

/// The least and the greatest sum within `sums`, if it has any. `widen` makes a sum of an end.
pub(super) fn ends<W: Copy, U: Total>(
    sums: impl RangeBounds<W>,
    widen: fn(W) -> U,
) -> Result<Option<[U; 2]>, Error> {
    let end = |bound: Bound<&W>, is_least: bool, open| match bound.map(|&end| widen(end)) {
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
/// coarsen the keys of the rest.
pub(super) fn is_useless<U: Total>(
    weight: U,
    [least, greatest]: [U; 2],
    [negative, positive]: [bool; 2],
) -> bool {
    weight > greatest && (!negative || weight.is_infinite())
        || weight < least && (!positive || weight.is_infinite())
}

/// How weights become keys, and how far a sum of keys may lie from the true sum.
#[derive(Clone, Copy, Default)]
pub(super) struct Scale {
    shift: i32,
    /// The bits of `KEY_BITS` that finite sums leave to infinite weights.
    spare: i32,
    /// The most keys in a sum, each of which may be up to 1 too low. It is 0 if none is.
    truncated: Key,
    /// The most roundings in a float sum. It is 0 if none rounds.
    roundings: Key,
    has_both_signs: bool,
    has_both_infinities: bool,
    /// Whether the keys say nothing, because a float sum may overflow or lose all its digits.
    is_blind: bool,
}

impl Scale {
    /// The scale on which every weight is its own key.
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
        let shift = total.bits() + spare - KEY_BITS;
        let mut scale =
            Self { shift: if U::IS_EXACT { shift.max(0) } else { shift }, spare, ..Self::EXACT };
        if U::IS_EXACT && shift <= 0 {
            return scale;
        }
        let zero = U::default();
        scale.has_both_signs = has(&|weight| weight < zero) && has(&|weight| weight > zero);
        scale.has_both_infinities =
            has(&|weight| weight == U::LEAST) && has(&|weight| weight == U::GREATEST);
        let may_overflow = (total + total).is_infinite();

        // If the keys are exact and end in enough zeros, no sum rounds.
        let finite = weights.clone().filter(|weight| !weight.is_infinite());
        let is_exact = finite.clone().all(|weight| scale.key(weight) == scale.key_above(weight));
        let zeros = finite
            .fold(1 << (KEY_BITS - 1), |all, weight| all | scale.key(weight))
            .trailing_zeros() as i32;
        if is_exact
            && !may_overflow
            && U::DIGITS.is_none_or(|digits| KEY_BITS - spare - zeros <= digits as i32)
        {
            scale.shift += zeros;
            scale.is_blind = spare >= KEY_BITS;
            return scale;
        }
        let digits = U::DIGITS.map_or(i32::MAX, |digits| digits as i32).min(KEY_BITS - spare);
        scale.is_blind = may_overflow
            || bits_of(units) + 3 > KEY_BITS - spare
            || bits_of(roundings) + 4 > digits;
        scale.truncated = units as Key;
        scale.roundings = U::DIGITS.map_or(0, |_| roundings as Key);
        scale
    }

    /// Whether a sum of keys is the true sum.
    #[inline]
    pub(super) fn is_exact(&self) -> bool {
        self.truncated == 0 && self.spare == 0 && !self.is_blind
    }

    /// Every finite sum of keys lies within this of zero.
    #[inline(always)]
    fn bound(&self) -> Key {
        1 << (KEY_BITS - self.spare).max(0)
    }

    /// The key of a weight, or of a finite end of a range. That of an infinite weight outweighs all finite ones.
    #[inline(always)]
    pub(super) fn key<U: Total>(&self, value: U) -> Key {
        let most =
            if value.is_infinite() && self.spare > 0 { 4 * self.bound() } else { 2 * self.bound() };
        if self.is_blind {
            0
        } else {
            value.shifted(self.shift).clamp(-wide(most), wide(most)) as Key
        }
    }

    #[inline(always)]
    fn key_above<U: Total>(&self, value: U) -> Key {
        -self.key(U::default() - value)
    }

    /// The most that rounding moves a sum that is near `end`. Among weights of one sign, no partial sum is larger.
    #[inline(always)]
    fn slack<U: Total>(&self, end: Key) -> Key {
        let largest = if self.has_both_signs { self.bound() } else { end.abs().min(self.bound()) };
        U::DIGITS
            .map_or(0, |digits| (largest.checked_shr(digits - 1).unwrap_or(0) + 1) * self.roundings)
    }

    /// The keys of the sums from `least` to `greatest`.
    #[inline(always)]
    pub(super) fn window<U: Total>(&self, [least, greatest]: [U; 2]) -> Window {
        if self.is_blind {
            return Window { floor: -FAR, ceiling: FAR, sure: [FAR, -FAR] };
        }
        let limit = 2 * self.bound();
        let low = if least == U::LEAST { -FAR } else { self.key_above(least).clamp(-limit, limit) };
        let high =
            if greatest == U::GREATEST { FAR } else { self.key(greatest).clamp(-limit, limit) };
        let [below, above] = [self.slack::<U>(low), self.slack::<U>(high)];
        let sure = if self.has_both_infinities {
            [FAR, -FAR]
        } else {
            [low + below, high - above - self.truncated]
        };
        Window { floor: low - below - self.truncated, ceiling: high + above, sure }
    }
}

/// A range of sums, in keys.
#[derive(Clone, Copy, Default)]
pub(crate) struct Window {
    /// The keys of every item add up to a value between these two.
    pub(super) floor: Key,
    pub(super) ceiling: Key,
    /// Whatever adds up to a value between these is in the range.
    sure: [Key; 2],
}

impl Window {
    /// Whether every sum of keys between these two is surely in the range.
    pub(super) fn holds(&self, [least, greatest]: [i128; 2]) -> bool {
        i128::from(self.sure[0]) <= least && greatest <= i128::from(self.sure[1])
    }
}

/// What an item must be.
#[derive(Clone, Copy, Default)]
pub(crate) struct Target<U> {
    pub(super) sums: [U; 2],
    pub(super) scale: Scale,
    pub(super) window: Window,
    pub(super) fewest: usize,
    pub(super) most: usize,
    /// Whether the sizes rule out anything that the sums and the stock allow.
    pub(super) sizes_matter: bool,
}

impl<U: Total> Target<U> {
    /// Whether `size` elements whose keys add up to `keys` make an item. `sum` adds up their weights.
    #[inline(always)]
    pub(super) fn is_met(&self, size: usize, keys: Key, sum: impl FnOnce() -> U) -> bool {
        let Window { floor, ceiling, sure } = self.window;
        (floor..=ceiling).contains(&keys)
            && size >= self.fewest
            && ((sure[0]..=sure[1]).contains(&keys)
                || (self.sums[0]..=self.sums[1]).contains(&sum()))
    }
}

/// What one element may add to an item: its key, `least` to `most` times.
#[derive(Clone, Copy, Default)]
pub(crate) struct Term {
    pub(super) key: Key,
    pub(super) least: usize,
    pub(super) most: usize,
}

impl Term {
    /// The most that it can lower and raise a sum.
    pub(super) fn extremes(self) -> [i128; 2] {
        let sum = i128::from(self.key) * self.most as i128;
        [sum.min(0), sum.max(0)]
    }
}

/// The most that all the `terms` can lower and raise a sum.
pub(super) fn extremes(terms: impl Iterator<Item = Term>) -> [i128; 2] {
    terms.map(Term::extremes).fold([0; 2], |[low, high], [down, up]| [low + down, high + up])
}
