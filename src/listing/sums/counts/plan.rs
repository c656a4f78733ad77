//! Working out how many of each element an item can take.

use core::ops::RangeInclusive;

use super::{Kind, Later};
use crate::error::Error;
use crate::listing::sums::target::{Key, Scale, Target, bits_of, gcd, is_useless};
use crate::listing::weight::{Total, Weight};

/// Integer sums must stay below two to this power.
const SUM_BITS: i32 = 160;

/// Bounds each count, and fills in the keys. Gives what an item must be, unless there plainly is none.
pub(super) fn plan<W: Weight>(
    kinds: &mut [Kind<W>],
    sizes: RangeInclusive<usize>,
    sums: [W::Wide; 2],
) -> Result<Option<Target<W::Wide>>, Error> {
    let (fewest, most) = sizes.into_inner();
    let taken: u128 = kinds.iter().map(|kind| kind.term.least as u128).sum();
    if kinds.iter().any(|kind| kind.term.least > kind.term.most) || fewest > most {
        return Ok(None);
    }
    if taken > most as u128 {
        return if most == usize::MAX {
            Err(Error::SizesOverflow { sum: taken })
        } else {
            Ok(None)
        };
    }
    let mut sizes_matter = fewest as u128 > taken + 1;
    for kind in kinds.iter_mut().filter(|_| most < usize::MAX) {
        kind.term.most = kind.term.most.min(most - taken as usize + kind.term.least);
    }
    for is_positive in [true, false] {
        bound_by_sums(kinds, sums, is_positive);
    }
    if let Some(kind) =
        kinds.iter().filter(|kind| kind.term.most == usize::MAX).min_by_key(|kind| kind.position)
    {
        return Err(Error::EndlessItems { position: kind.position });
    }
    if kinds.iter().any(|kind| kind.term.least > kind.term.most) {
        return Ok(None);
    }
    let stock: u128 = kinds.iter().map(|kind| kind.term.most as u128).sum();
    if most == usize::MAX && stock > most as u128 {
        return Err(Error::SizesOverflow { sum: stock });
    }
    sizes_matter |= most < usize::MAX;
    let most = stock.min(most as u128) as usize;

    let mut total = W::Wide::default();
    let used = || kinds.iter().filter(|kind| kind.term.most > 0);
    for kind in used().filter(|kind| !kind.weight.to_wide().is_infinite()) {
        if is_vast(kind) {
            return Err(Error::SumTooLarge { position: kind.position, count: kind.term.most });
        }
        total = total + kind.weight.to_wide().magnitude().times(kind.term.most);
    }
    let units = stock.clamp(1, usize::MAX as u128) as usize;
    let scale = Scale::new(used().map(|kind| kind.weight.to_wide()), total, units, kinds.len() + 2);
    fill_keys(kinds, &scale);
    Ok((fewest <= most).then(|| Target {
        sums,
        scale,
        window: scale.window(sums),
        fewest,
        most,
        sizes_matter,
    }))
}

/// Whether all the stock of an element weighs more than an integer sum holds.
fn is_vast<W: Weight>(kind: &Kind<W>) -> bool {
    W::Wide::IS_EXACT && kind.weight.to_wide().bits() + bits_of(kind.term.most) > SUM_BITS
}

/// Lowers the counts of the weights of one sign to what the range and the weights of the other sign allow.
fn bound_by_sums<W: Weight>(kinds: &mut [Kind<W>], sums: [W::Wide; 2], is_positive: bool) {
    let zero = W::Wide::default();
    let turned = |value: W::Wide| if is_positive { value } else { zero - value };
    let mut room = turned(sums[usize::from(is_positive)]);
    for kind in kinds.iter().filter(|kind| turned(kind.weight.to_wide()) < zero) {
        let is_open = room >= W::Wide::GREATEST || kind.term.most == usize::MAX || is_vast(kind);
        room = if is_open {
            W::Wide::GREATEST
        } else {
            room + kind.weight.to_wide().magnitude().times(kind.term.most)
        };
    }
    let roundings = kinds.len() + 4;
    for kind in kinds.iter_mut().filter(|kind| turned(kind.weight.to_wide()) > zero) {
        let weight = kind.weight.to_wide();
        if is_useless(weight, sums, [true; 2]) {
            kind.term.most = 0;
        } else if room < W::Wide::GREATEST {
            let copies = room.quotient(weight.magnitude());
            // Rounding may let a float sum hold a few more.
            let spare = W::Wide::DIGITS.map_or(0, |digits| {
                1 + ((copies as u128 * roundings as u128) >> (digits - 2)) as usize
            });
            kind.term.most = kind.term.most.min(copies.saturating_add(spare));
        }
    }
}

fn fill_keys<W: Weight>(kinds: &mut [Kind<W>], scale: &Scale) {
    let mut later = Later::default();
    for kind in kinds.iter_mut().rev() {
        let term = &mut kind.term;
        term.key = if term.most > 0 { scale.key(kind.weight.to_wide()) } else { 0 };
        kind.later = Later { step: term.key.checked_rem_euclid(later.grain).unwrap_or(0), ..later };
        let [least, most] = [term.least, term.most].map(|count| term.key * count as Key);
        later.sums = [later.sums[0] + least.min(most), later.sums[1] + least.max(most)];
        later.sizes = [later.sizes[0] + term.least, later.sizes[1].saturating_add(term.most)];
        later.grain = gcd(term.key, later.grain);
        later.largest = later.largest.max(term.key.abs());
    }
}
