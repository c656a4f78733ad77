//! Sorting the pool of a sum, and working out what its items can be.

use core::cmp::Ordering;
use core::ops::{Range, RangeInclusive};

use super::Slot;
use crate::error::Error;
use crate::listing::sums::rounding::{Sums, error, rounding};
use crate::listing::sums::scale::Scale;
use crate::listing::sums::target::{MASS_BITS, Mass, Target, bits_of, gcd};
use crate::listing::weight::{Total, Weight};
use crate::pool::Elements;
use crate::sort::sort_by;
use crate::storage::{LIMIT, Storage};

/// Fills in the weight and the position of each element, by rising weight and with ties by position.
#[inline]
pub(super) fn sort<L: Elements, W: Weight>(
    pool: L,
    mut weight: impl FnMut(&L::Element) -> W,
    slots: &mut [Slot<W>],
) -> Result<(), Error> {
    for ((position, element), slot) in pool.run(0..slots.len()).enumerate().zip(&mut *slots) {
        (slot.weight, slot.position) = (weight(&element), position);
        if slot.weight.partial_cmp(&slot.weight).is_none() {
            return Err(Error::InvalidWeight { position });
        }
    }
    let key = |slot: &Slot<W>| (slot.weight, slot.position);
    sort_by(slots, |a, b| key(a).partial_cmp(&key(b)).unwrap_or(Ordering::Equal));
    Ok(())
}

pub(super) const fn is_narrow<W: Weight, S: Storage>() -> bool {
    W::Sum::IS_EXACT && 8 * size_of::<W>() as i32 + bits_of(S::MAX_LEN) <= MASS_BITS
}

/// The slots that an item may use, and what it must be. Fills in the masses.
#[inline]
pub(super) fn plan<W: Weight, S: Storage, const REPEATS: bool>(
    slots: &mut [Slot<W>],
    sizes: RangeInclusive<usize>,
    sums: Sums<W::Sum>,
) -> Result<(Range<usize>, Target<W::Sum>), Error> {
    let (fewest, most) = sizes.into_inner();
    let natural = if REPEATS { longest_multiset(slots, sums, most)? } else { slots.len() };
    let longest = natural.min(most);
    if longest > S::MAX_LEN {
        return Err(Error::ItemTooLong { len: longest, capacity: S::MAX_LEN });
    }
    let is_narrow = const { is_narrow::<W, S>() };
    let (usable, scale) =
        if is_narrow { (0..slots.len(), Scale::default()) } else { scale(slots, sums, longest) };
    let slots = slots.get_mut(usable.clone()).unwrap_or_default();
    let mut running: Mass = 0;
    for slot in &mut *slots {
        slot.mass = scale.mass_of(slot.weight.to_sum());
        running = running.wrapping_add(slot.mass);
        slot.running = running;
    }
    let mut later = 0;
    for slot in slots.iter_mut().rev() {
        let own = if later == 1 { 1 } else { gcd(slot.mass, later) };
        slot.divisor = if REPEATS { own } else { later };
        later = own;
    }
    let stock = slots.iter().map(|slot| (slot.weight.to_sum(), if REPEATS { longest } else { 1 }));
    let (band, has_items) = (scale.band(sums, stock), fewest <= longest);
    let sizes_matter = fewest > 1 || most < natural;
    Ok((usable, Target { has_items, sums, scale, band, fewest, most: longest, sizes_matter }))
}

/// The slots whose weights may be in an item of up to `longest`, and the scale that suits those.
fn scale<W: Weight>(
    slots: &[Slot<W>],
    sums: Sums<W::Sum>,
    longest: usize,
) -> (Range<usize>, Scale) {
    let zero = W::Sum::default();
    let mut usable = 0..slots.len();
    // With the useless infinities gone, the rest may have one sign.
    for _ in 0..2 {
        let rest = &slots[usable.clone()];
        let has = |slot: Option<&Slot<W>>, sign| {
            slot.and_then(|slot| slot.weight.to_sum().partial_cmp(&zero)) == Some(sign)
        };
        let signs = [has(rest.first(), Ordering::Less), has(rest.last(), Ordering::Greater)];
        let is_useless = |slot: &&Slot<W>| sums.rule_out(slot.weight.to_sum(), signs);
        usable.start += rest.iter().take_while(is_useless).count();
        usable.end -= slots[usable.clone()].iter().rev().take_while(is_useless).count();
    }
    let weights = slots[usable.clone()].iter().map(|slot| slot.weight.to_sum());
    let finite = weights.clone().map(Total::magnitude).filter(|weight| !weight.is_infinite());
    let largest = finite.fold(zero, Total::greater);
    (usable, Scale::new(weights, largest.times(longest.max(1)), longest.max(1), longest))
}

/// A length that no multiset exceeds, or `usize::MAX` if only the sizes bound it, by `most`. Where the weights
/// have one sign, the sums do.
fn longest_multiset<W: Weight>(
    slots: &[Slot<W>],
    Sums { ends: [least, greatest], is_excluded }: Sums<W::Sum>,
    most: usize,
) -> Result<usize, Error> {
    let zero = W::Sum::default();
    let first_not_negative = slots.iter().find(|slot| slot.weight.to_sum() >= zero);
    let Some(lightest) = first_not_negative.or(slots.last()) else { return Ok(0) };
    let step = lightest.weight.to_sum().magnitude();
    let room = match first_not_negative {
        None => zero - least,
        Some(_) if slots[0].weight.to_sum() > zero => greatest,
        Some(_) => W::Sum::GREATEST,
    };
    if room >= W::Sum::GREATEST {
        let endless = Error::EndlessItems { position: lightest.position };
        return if most == usize::MAX { Err(endless) } else { Ok(usize::MAX) };
    }
    let copies = room.quotient(step);
    if W::Sum::IS_EXACT || copies > LIMIT {
        return Ok(copies);
    }
    // Adding floats up is exact, and costs no more than the buffers will.
    let mut sum = zero;
    let is_excluded = is_excluded[usize::from(first_not_negative.is_some())];
    let fits = |terms: &usize| {
        sum = sum + step;
        sum <= room || !is_excluded && sum - error(rounding(sum), terms + 1).times(2) <= room
    };
    Ok((0..=most.min(LIMIT)).take_while(fits).count())
}
