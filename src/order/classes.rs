//! A pool in sorted order, for the families that tell elements apart by value.
//!
//! A *slot* is a place in the sorted pool, and a *class* is the run of slots that hold equal
//! elements. An item uses each class from its first slot on, so equal elements keep their pool order.

use core::ops::Range;

use super::{Desk, Spot};
use crate::pool::{Lane, View};

/// The slot at each place. Column 0 belongs to [`Taken`](super::taken::Taken).
const SLOT: usize = 1;
/// The pool position of each slot.
const POSITION: usize = 2;
/// The slot of each pool position.
const SLOT_OF: usize = 3;
/// The bounds of each slot's class.
const CLASS_START: usize = 4;
const CLASS_END: usize = 5;

pub(crate) type Notes = [usize; 6];

/// The room for items of `k` from a pool of `n`, or `None` if there are none.
pub(crate) fn room(n: usize, k: usize) -> Option<usize> {
    (k <= n).then_some(if k == 0 { 0 } else { n })
}

/// Fills in the columns that describe the pool.
pub(crate) fn sort<V: View<Element: Ord>>(desk: &mut Desk<'_, V>) {
    let (n, pool) = (desk.room(), desk.pool.lane(0));
    let positions = desk.column(POSITION);
    positions.iter_mut().zip(0..).for_each(|(note, position)| *note = position);
    positions.sort_unstable_by_key(|&position| (pool.element(position), position));
    let mut start = 0;
    for slot in 0..n {
        desk.set_note(SLOT_OF, desk.note(POSITION, slot), slot);
        let element = |slot| pool.element(desk.note(POSITION, slot));
        if slot + 1 == n || element(slot).cmp(&element(slot + 1)).is_ne() {
            desk.column(CLASS_START)[start..=slot].fill(start);
            desk.column(CLASS_END)[start..=slot].fill(slot + 1);
            start = slot + 1;
        }
    }
}

#[inline(always)]
pub(crate) fn slot(spot: Spot<'_, impl View>, place: usize) -> usize {
    spot.note(SLOT, place)
}

#[inline(always)]
pub(crate) fn slot_of(spot: Spot<'_, impl View>, position: usize) -> usize {
    spot.note(SLOT_OF, position)
}

#[inline(always)]
pub(crate) fn class(spot: Spot<'_, impl View>, slot: usize) -> Range<usize> {
    spot.note(CLASS_START, slot)..spot.note(CLASS_END, slot)
}

/// The classes from slot `from` on, the first one cut short there.
pub(crate) fn from_slot(
    spot: Spot<'_, impl View>,
    mut from: usize,
) -> impl Iterator<Item = Range<usize>> {
    core::iter::from_fn(move || {
        let end = (from < spot.room()).then(|| class(spot, from).end)?;
        Some(core::mem::replace(&mut from, end)..end)
    })
}

/// Puts the element of `slot` at `place`.
#[inline(always)]
pub(crate) fn put(desk: &mut Desk<'_, impl View>, place: usize, slot: usize) {
    desk.set_note(SLOT, place, slot);
    desk.set(place, desk.note(POSITION, slot));
}

/// Fills the first `k` places with ascending slots. Every choice of class counts is equally likely,
/// or if `ORDERED`, as likely as it has arrangements.
///
/// This is a Boltzmann sampler: each class draws its count `c` with weight `x^c`, over `c!` if
/// ordered, until they add up to `k`. Any `x` gives exact odds, so it is steered towards `k` freely.
#[cfg(feature = "rand")]
pub(crate) fn draw<const ORDERED: bool>(
    desk: &mut Desk<'_, impl View>,
    k: usize,
    dice: &mut super::Dice<'_>,
) {
    const ONE: u128 = 1 << 40;
    let n = desk.room();
    if k == n {
        return (0..n).for_each(|slot| put(desk, slot, slot));
    }
    let odds = k as f64 / (n - k) as f64;
    let (mut log_x, mut reversals, mut was_short) = (libm::log(odds), 1.0, false);
    loop {
        let x = (libm::exp(log_x.clamp(-25.0, 25.0)) * ONE as f64) as u128;
        let (mut len, mut start) = (0, 0);
        while start < n && len <= k {
            let size = class(desk.spot(), start).len();
            let peak = if ORDERED || x < ONE { (x / ONE).min(size as u128) as usize } else { size };
            let ratio = |count: usize| (x, if ORDERED { ONE * (count as u128 + 1) } else { ONE });
            for slot in start..start + dice.weighted(0..=size.min(k), peak, ratio) {
                if len < k {
                    put(desk, len, slot);
                }
                len += 1;
            }
            start += size;
        }
        if len == k {
            return;
        }
        if core::mem::replace(&mut was_short, len < k) != was_short {
            reversals += 1.0;
        }
        log_x += if was_short { 1.0 } else { -1.0 } / reversals;
    }
}
