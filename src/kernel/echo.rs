//! `fill` by copying: each subtree of items is the rows just before it, with one edit.
//!
//! When a place turns, the items under its new value are the last ones under its old value, with
//! that column replaced or, for permutations, with the two values exchanged throughout. Once a
//! subtree's worth of rows is in the buffer, the next is one pass of vector copies.

use super::vector::{self, Edit, Mask, Word};
use crate::count::{Capped, Count, size_hint};
use crate::order::{Desk, Dir, Spot, Tree};
use crate::pool::{Lane, View};

/// The longest row that is copied.
const WIDEST: usize = vector::WIDEST_ROW;

/// The largest pool that is checked for equal elements, and in which the last place's runs are
/// short enough to be written a row at a time.
const LARGEST_POOL: usize = 256;

/// An order whose subtrees repeat the one before.
pub(crate) trait Echo: Tree {
    /// Whether the old value of a turned place takes the new one's part in the places after it.
    const EXCHANGES: bool;

    /// How many items share the filled places up to `place`.
    fn subtree<C: Count>(&self, spot: Spot<'_, impl View>, place: usize) -> C;
}

/// The size of a subtree, saturating.
#[inline]
fn subtree(order: &impl Echo, spot: Spot<'_, impl View>, place: usize) -> usize {
    size_hint(order.subtree::<Capped>(spot, place).to_u128()).0
}

/// Does the work of [`Walk::copy_rows`](super::Walk::copy_rows) for integer elements.
#[inline]
pub(crate) fn copy_rows<O: Echo, V: View>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    rows: &mut [V::Element],
) -> Option<usize> {
    let k = desk.room();
    // The first few hundred rows are written in small pieces, which the fold does faster.
    if cfg!(target_os = "none")
        || k == 0
        || k > WIDEST
        || rows.len() < 512 * k
        || desk.spot().size(k - 1) > LARGEST_POOL
    {
        return None;
    }
    copy_words::<u8, _, _>(order, desk, rows).or_else(|| copy_words::<u32, _, _>(order, desk, rows))
}

fn copy_words<W: Word, O: Echo, V: View>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    rows: &mut [V::Element],
) -> Option<usize> {
    let rows = W::cast(rows)?;
    let word = |element| W::cast(&mut [element]).map_or(W::ZERO, |words| words[0]);
    let (k, lane) = (desk.room(), desk.pool.lane(0));
    // Exchanging by value would confuse equal elements.
    let repeats =
        |i| lane.run(0..i).any(|earlier| Some(word(earlier)) == lane.element(i).map(word));
    if O::EXCHANGES && (lane.size() > 32 || (0..lane.size()).any(repeats)) {
        return None;
    }
    let (copy, mask) = (vector::fastest::<W>(), Mask::new(if O::EXCHANGES { 0 } else { k }));
    let (wanted, mut done) = (rows.len() / k, 0);
    let mut depth = 0;
    loop {
        // With `depth` 0 the order stands on an unwritten item, else on a written prefix that long.
        if depth == 0 {
            let row = &mut rows[done * k..][..k];
            row.iter_mut().zip(&*desk.items).for_each(|(cell, &element)| *cell = word(element));
            (done, depth) = (done + 1, k);
        }
        if done == wanted {
            order.complete(desk, depth, Dir::Backward);
            return Some(done);
        }
        let Some(place) = order.carry(desk, depth, Dir::Forward) else {
            return Some(done);
        };
        let size = if place + 1 == k { usize::MAX } else { subtree(order, desk.spot(), place) };
        if size > done || size * k < vector::MOST_LANES {
            order.complete(desk, place + 1, Dir::Forward);
            depth = 0;
            continue;
        }
        let count = size.min(wanted - done);
        let (written, unwritten) = rows.split_at_mut(done * k);
        let (source, new) = (&written[(done - size) * k..][..count * k], word(desk.items[place]));
        let edit = match O::EXCHANGES {
            true => Edit::Exchange(source[place], new),
            false => Edit::Replace(mask.column(place), new),
        };
        copy(source, &mut unwritten[..count * k], &edit);
        (done, depth) = (done + count, place + 1);
        if count < size {
            descend(order, desk, depth, count - 1);
            return Some(done);
        }
    }
}

/// Fills the places after `depth` with the item that has `skip` others before it in their subtree.
fn descend(order: &mut impl Echo, desk: &mut Desk<'_, impl View>, depth: usize, mut skip: usize) {
    for place in depth..desk.room() {
        order.enter(desk, place, Dir::Forward);
        while let Some(rest) = skip.checked_sub(subtree(order, desk.spot(), place)) {
            skip = rest;
            order.turn(desk, place, Dir::Forward);
        }
    }
}
