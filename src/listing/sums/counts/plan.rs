//! Working out how many of each element an item can take.

use core::ops::RangeInclusive;

use super::{Kind, Later};
use crate::error::Error;
use crate::listing::sums::rounding::Sums;
use crate::listing::sums::scale::Scale;
use crate::listing::sums::target::{Mass, Target, bits_of, gcd, modulo};
use crate::listing::weight::{Total, Weight};

/// Integer sums must stay below two to this power.
const SUM_BITS: i32 = 160;

/// Bounds each count, and fills in the masses. Gives what an item must be, unless there plainly is none.
pub(super) fn plan<W: Weight>(
    kinds: &mut [Kind<W>],
    sizes: RangeInclusive<usize>,
    sums: Sums<W::Wide>,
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
    for &is_positive in if W::IS_SIGNED { &[true, false][..] } else { &[true] } {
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
    // A small chip adds short weights in 64 bits, which leaves 44 for the counts.
    let is_short = W::Wide::IS_EXACT && size_of::<W::Wide>() == 8;
    if most == usize::MAX && stock > most as u128 || is_short && stock >> 44 > 0 {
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
    let scale = Scale::new(used().map(|kind| kind.weight.to_wide()), total, units, kinds.len());
    let band = scale.band(sums, used().map(|kind| (kind.weight.to_wide(), kind.term.most)));
    for kind in kinds.iter_mut().filter(|kind| kind.term.most > 0) {
        kind.term.mass = scale.mass_of(kind.weight.to_wide());
    }
    let target = Target { has_items: true, sums, scale, band, fewest, most, sizes_matter };
    Ok((fewest <= most).then_some(target))
}

/// Whether all the stock of an element weighs more than an integer sum holds.
fn is_vast<W: Weight>(kind: &Kind<W>) -> bool {
    W::Wide::IS_EXACT && kind.weight.to_wide().bits() + bits_of(kind.term.most) > SUM_BITS
}

/// Lowers the counts of the weights of one sign to what the range and the weights of the other sign allow.
fn bound_by_sums<W: Weight>(kinds: &mut [Kind<W>], sums: Sums<W::Wide>, is_positive: bool) {
    let zero = W::Wide::default();
    let turned = |value: W::Wide| if is_positive { value } else { zero - value };
    let mut room = turned(sums.ends[usize::from(is_positive)]);
    let mut magnitudes = room.magnitude();
    for kind in kinds.iter().filter(|kind| W::IS_SIGNED && turned(kind.weight.to_wide()) < zero) {
        let is_open = room >= W::Wide::GREATEST || kind.term.most == usize::MAX || is_vast(kind);
        if is_open {
            room = W::Wide::GREATEST;
        } else {
            let all = kind.weight.to_wide().magnitude().times(kind.term.most);
            room = room + all;
            magnitudes = if W::Wide::IS_EXACT { zero } else { magnitudes + all };
        }
    }
    // A float sum may lose some weights to rounding, and the more so the larger its other terms are.
    if !W::Wide::IS_EXACT && !room.is_infinite() {
        room = room + (magnitudes.neighbour(true) - magnitudes).times(4 * kinds.len() + 16);
    }
    for kind in kinds.iter_mut().filter(|kind| turned(kind.weight.to_wide()) > zero) {
        let weight = kind.weight.to_wide();
        if sums.rule_out(weight, [true; 2]) {
            kind.term.most = 0;
        } else if room < W::Wide::GREATEST {
            kind.term.most = kind.term.most.min(room.quotient(weight.magnitude()));
        }
    }
}

/// Works out what the elements after each can add.
#[cold]
pub(super) fn fill_laters<W>(kinds: &[Kind<W>], laters: &mut [Later]) {
    let mut later = Later::default();
    for (Kind { term, .. }, own) in kinds.iter().zip(laters).rev() {
        later.step = if later.divisor > 0 { modulo(term.mass, later.divisor) } else { 0 };
        *own = later;
        let [least, most] = [term.least, term.most].map(|count| term.mass * count as Mass);
        [later.least, later.greatest] =
            [later.least + least.min(most), later.greatest + least.max(most)];
        [later.fewest, later.most] =
            [later.fewest + term.least, later.most.saturating_add(term.most)];
        later.divisor = gcd(term.mass, later.divisor);
        later.largest = later.largest.max(term.mass.abs());
    }
}
