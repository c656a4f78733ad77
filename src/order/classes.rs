//! A pool in sorted order, for the families that tell elements apart by value.
//!
//! A *slot* is a place in the sorted pool, and a *class* is the run of slots that hold equal
//! elements. An item uses each class from its first slot on, so equal elements keep their pool order.

use core::cmp::Ordering;
use core::ops::Range;

use super::{State, StateMut};
use crate::pool::{Elements, View};

/// The slot at each place. Column 0 belongs to [`Taken`](super::taken::Taken).
const SLOT: usize = 1;
/// The pool position of each slot.
const POSITION: usize = 2;
/// The slot of each pool position.
const SLOT_OF: usize = 3;
/// The bounds of each slot's class.
const CLASS_START: usize = 4;
const CLASS_END: usize = 5;

pub(crate) type Columns = [usize; 6];

/// The width for items of up to `k` from a pool of `n`.
pub(crate) fn width(n: usize, k: usize) -> usize {
    if k == 0 { 0 } else { n }
}

/// Fills in the columns that describe the pool.
pub(crate) fn sort<V: View>(
    state: &mut StateMut<'_, V>,
    mut compare: impl FnMut(&V::Element, &V::Element) -> Ordering,
) {
    let (n, pool) = (state.width(), state.pool.elements(0));
    let mut compare = |a, b| match (pool.element(a), pool.element(b)) {
        (Some(a), Some(b)) => compare(&a, &b),
        _ => Ordering::Equal,
    };
    let positions = state.column(POSITION);
    positions.iter_mut().zip(0..).for_each(|(word, position)| *word = position);
    positions.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    let mut start = 0;
    for slot in 0..n {
        state.set_scratch(SLOT_OF, state.scratch_at(POSITION, slot), slot);
        let position = |slot| state.scratch_at(POSITION, slot);
        if slot + 1 == n || compare(position(slot), position(slot + 1)).is_ne() {
            state.column(CLASS_START)[start..=slot].fill(start);
            state.column(CLASS_END)[start..=slot].fill(slot + 1);
            start = slot + 1;
        }
    }
}

#[inline]
pub(crate) fn slot(state: State<'_, impl View>, place: usize) -> usize {
    state.scratch_at(SLOT, place)
}

#[inline]
pub(crate) fn position(state: State<'_, impl View>, slot: usize) -> usize {
    state.scratch_at(POSITION, slot)
}

#[inline]
pub(crate) fn slot_of(state: State<'_, impl View>, position: usize) -> usize {
    state.scratch_at(SLOT_OF, position)
}

#[inline]
pub(crate) fn class(state: State<'_, impl View>, slot: usize) -> Range<usize> {
    state.scratch_at(CLASS_START, slot)..state.scratch_at(CLASS_END, slot)
}

/// The classes from slot `from` on, the first one cut short there.
pub(crate) fn from_slot(
    state: State<'_, impl View>,
    mut from: usize,
) -> impl Iterator<Item = Range<usize>> {
    core::iter::from_fn(move || {
        let end = (from < state.width()).then(|| class(state, from).end)?;
        Some(core::mem::replace(&mut from, end)..end)
    })
}

/// Puts the element of `slot` at `place`.
#[inline]
pub(crate) fn put(state: &mut StateMut<'_, impl View>, place: usize, slot: usize) {
    state.set_scratch(SLOT, place, slot);
    state.set(place, state.scratch_at(POSITION, slot));
}

/// Fills the first `k` places with ascending slots. Every choice of class counts is equally likely,
/// or if `ORDERED`, as likely as it has arrangements.
///
/// This is a Boltzmann sampler: each class draws its count `c` with weight `x^c`, over `c!` if
/// ordered, until they add up to `k`. Any `x` gives exact odds, so it is steered towards `k` freely.
#[cfg(feature = "rand")]
pub(crate) fn draw<const ORDERED: bool>(
    state: &mut StateMut<'_, impl View>,
    k: usize,
    random: &mut super::Random<'_>,
) {
    const ONE: u128 = 1 << 40;
    let n = state.width();
    if k == n {
        return (0..n).for_each(|slot| put(state, slot, slot));
    }
    let odds = k as f64 / (n - k) as f64;
    let (mut log_x, mut reversals, mut was_short) = (libm::log(odds), 1.0, false);
    loop {
        let x = (libm::exp(log_x.clamp(-25.0, 25.0)) * ONE as f64) as u128;
        let (mut len, mut start) = (0, 0);
        while start < n && len <= k {
            let size = class(state.as_ref(), start).len();
            let peak = if ORDERED || x < ONE { (x / ONE).min(size as u128) as usize } else { size };
            let ratio = |count: usize| (x, if ORDERED { ONE * (count as u128 + 1) } else { ONE });
            for slot in start..start + random.weighted(0..=size.min(k), peak, ratio) {
                if len < k {
                    put(state, len, slot);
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

/// Takes any number of each class, all equally likely, and returns how many that makes.
#[cfg(feature = "rand")]
pub(crate) fn draw_any(
    state: &mut StateMut<'_, impl View>,
    random: &mut super::Random<'_>,
) -> usize {
    let (mut len, mut start) = (0, 0);
    while start < state.width() {
        let size = class(state.as_ref(), start).len();
        let count = random.index(size + 1);
        (0..count).for_each(|copy| put(state, len + copy, start + copy));
        (len, start) = (len + count, start + size);
    }
    len
}
