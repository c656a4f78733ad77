//! A pool in sorted order, for the families that tell elements apart by value.
//!
//! A *slot* is a place in the sorted pool, and a *class* is the run of slots that hold equal
//! elements. An item uses each class from its first slot on, so equal elements keep their pool order.

use core::cmp::Ordering;
use core::ops::Range;

use super::{State, StateMut};
use crate::pool::{Elements, View};
use crate::sort::sort_by;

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
    let n = state.width();
    let pool = state.pool.elements(0);
    let mut compare = |a, b| match (pool.element(a), pool.element(b)) {
        (Some(a), Some(b)) => compare(&a, &b),
        _ => Ordering::Equal,
    };
    let positions = state.column(POSITION);
    positions.iter_mut().zip(0..).for_each(|(word, position)| *word = position);
    sort_by(positions, |&a, &b| compare(a, b).then(a.cmp(&b)));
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

/// Fills the first places with ascending slots, as many as one of `lengths`, and returns how many. Every
/// choice of class counts is equally likely, or if `ORDERED`, as likely as it has arrangements.
///
/// Each class draws its count `c` with weight `x^c`, over `c!` if ordered; see [`boltzmann`](crate::random::boltzmann).
#[cfg(feature = "rand")]
pub(crate) fn draw<const ORDERED: bool>(
    state: &mut StateMut<'_, impl View>,
    lengths: core::ops::RangeInclusive<usize>,
    random: &mut crate::random::Random<'_>,
) -> usize {
    const ONE: u128 = 1 << 40;
    let n = state.width();
    let (least, greatest) = lengths.into_inner();
    if least == n {
        (0..n).for_each(|slot| put(state, slot, slot));
        return n;
    }
    let likeliest = (n / 2).clamp(least, greatest);
    let mut len = 0;
    let odds = likeliest as f64 / (n - likeliest) as f64;
    crate::random::boltzmann::steer(libm::log(odds), u64::MAX, |log_x| {
        // Among several lengths around the middle, a plain choice of each count is best.
        let is_free = least < greatest && likeliest == n / 2;
        let x =
            if is_free { ONE } else { (libm::exp(log_x.clamp(-25.0, 25.0)) * ONE as f64) as u128 };
        let mut start = 0;
        len = 0;
        while start < n && len <= greatest {
            let size = class(state.as_ref(), start).len();
            let peak = if ORDERED || x < ONE { (x / ONE).min(size as u128) as usize } else { size };
            let ratio = |count: usize| (x, if ORDERED { ONE * (count as u128 + 1) } else { ONE });
            for slot in start..start + random.weighted(0..=size.min(greatest), peak, ratio) {
                if len < greatest {
                    put(state, len, slot);
                }
                len += 1;
            }
            start += size;
        }
        // One throw for each element from the least likely length makes all lengths count alike.
        let throws = if x < ONE { len..greatest } else { least..len };
        if (least..=greatest).contains(&len)
            && throws.into_iter().all(|_| random.chance(x.min(ONE), x.max(ONE)))
        {
            return Ordering::Equal;
        }
        if len < likeliest { Ordering::Less } else { Ordering::Greater }
    });
    len
}
