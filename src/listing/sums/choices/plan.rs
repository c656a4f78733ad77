//! Sorting the pool of a sum, and working out what its items can be.

use core::cmp::Ordering;
use core::ops::{Range, RangeInclusive};

use super::Slot;
use crate::error::Error;
use crate::listing::sums::target::{MASS_BITS, Mass, Scale, Target, bits_of, gcd, is_useless};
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

/// The slots that an item may use, and what it must be. Fills in the masses.
#[inline]
pub(super) fn plan<W: Weight, S: Storage, const REPEATS: bool>(
    slots: &mut [Slot<W>],
    sizes: RangeInclusive<usize>,
    sums: [W::Sum; 2],
) -> Result<(Range<usize>, Target<W::Sum>), Error> {
    let (fewest, most) = sizes.into_inner();
    let natural = if REPEATS { longest_multiset(slots, sums, most)? } else { slots.len() };
    let longest = natural.min(most);
    if longest > S::MAX_LEN {
        return Err(Error::ItemTooLong { len: longest, capacity: S::MAX_LEN });
    }
    let is_narrow =
        const { W::Sum::IS_EXACT && 8 * size_of::<W>() as i32 + bits_of(S::MAX_LEN) <= MASS_BITS };
    let (usable, scale) =
        if is_narrow { (0..slots.len(), Scale::EXACT) } else { scale(slots, sums, longest) };
    let mut running: Mass = 0;
    for slot in slots.get_mut(usable.clone()).unwrap_or_default() {
        slot.mass = scale.mass(slot.weight.to_sum());
        running = running.wrapping_add(slot.mass);
        slot.running = running;
    }
    let mut later = 0;
    for slot in slots.get_mut(usable.clone()).unwrap_or_default().iter_mut().rev() {
        let own = if later == 1 { 1 } else { gcd(slot.mass, later) };
        slot.divisor = if REPEATS { own } else { later };
        later = own;
    }
    let sizes_matter = fewest > 1 || most < natural;
    Ok((
        usable,
        Target {
            has_items: fewest <= longest,
            sums,
            scale,
            window: scale.window(sums),
            fewest,
            most: longest,
            sizes_matter,
        },
    ))
}

/// The slots whose weights may be in an item of up to `longest`, and the scale that suits those.
fn scale<W: Weight>(slots: &[Slot<W>], sums: [W::Sum; 2], longest: usize) -> (Range<usize>, Scale) {
    let zero = W::Sum::default();
    let mut usable = 0..slots.len();
    // With the useless infinities gone, the rest may have one sign.
    for _ in 0..2 {
        let rest = &slots[usable.clone()];
        let has = |slot: Option<&Slot<W>>, sign| {
            slot.and_then(|slot| slot.weight.to_sum().partial_cmp(&zero)) == Some(sign)
        };
        let signs = [has(rest.first(), Ordering::Less), has(rest.last(), Ordering::Greater)];
        let is_useless = |slot: &&Slot<W>| is_useless(slot.weight.to_sum(), sums, signs);
        usable.start += rest.iter().take_while(is_useless).count();
        usable.end -= slots[usable.clone()].iter().rev().take_while(is_useless).count();
    }
    let weights = slots[usable.clone()].iter().map(|slot| slot.weight.to_sum());
    let finite = weights.clone().map(Total::magnitude).filter(|weight| !weight.is_infinite());
    let largest =
        finite.fold(zero, |largest, weight| if weight > largest { weight } else { largest });
    (usable, Scale::new(weights, largest.times(longest.max(1)), longest.max(1), longest))
}

/// A length that no multiset exceeds, or `usize::MAX` if only the sizes bound it, by `most`. Where the weights
/// have one sign, the sums do.
fn longest_multiset<W: Weight>(
    slots: &[Slot<W>],
    [least, greatest]: [W::Sum; 2],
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
    let fits = |_: &usize| {
        sum = sum + step;
        sum <= room
    };
    Ok((0..=most.min(LIMIT)).take_while(fits).count())
}
