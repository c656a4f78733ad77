//! `fill` by copying: each subtree of items is the rows just before it, with one edit.
//!
//! When a place turns, the items under its new value are the last ones under its old value, with
//! that column replaced or, for permutations, with the two values exchanged throughout. Once a
//! subtree's worth of rows is in the buffer, the next is one pass of vector copies.

use super::vector::{self, Edit, Mask, Word};
use crate::count::{Capped, Count, size_hint};
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::{Elements, View};

/// The first few hundred rows are copied in small pieces, so the fold fills a smaller buffer faster.
const FEWEST_ROWS: usize = 512;

/// The last place is written a row at a time, so over a larger pool little is left to copy.
const LARGEST_POOL: usize = 256;

/// The largest pool that is checked for equal elements, which takes time in its square on each call.
const LARGEST_CHECKED: usize = 32;

/// An order whose subtrees repeat the one before.
pub(crate) trait RowCopy: Tree {
    /// Whether the old value of a turned place takes the new one's part in the places after it.
    const EXCHANGES: bool;

    /// How many items share the filled places up to `place`.
    fn subtree<C: Count>(&self, state: State<'_, impl View>, place: usize) -> C;
}

/// The size of a subtree, saturating.
#[inline]
fn subtree(order: &impl RowCopy, state: State<'_, impl View>, place: usize) -> usize {
    size_hint(order.subtree::<Capped>(state, place).to_u128()).0
}

/// [`Tuned::fill`](super::Tuned::fill) for integer elements.
#[inline]
pub(crate) fn fill<O: RowCopy, V: View>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    rows: &mut [V::Element],
) -> Option<usize> {
    let k = state.width();
    let is_batch = (1..=vector::WIDEST_ROW).contains(&k) && rows.len() >= FEWEST_ROWS * k;
    if cfg!(bare_metal) || !is_batch || state.as_ref().size(k - 1) > LARGEST_POOL {
        return None;
    }
    copy_words::<u8, _, _>(order, state, rows)
        .or_else(|| copy_words::<u32, _, _>(order, state, rows))
}

fn copy_words<W: Word, O: RowCopy, V: View>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    rows: &mut [V::Element],
) -> Option<usize> {
    let rows = W::cast(rows)?;
    let word = |element| W::cast(&mut [element]).map_or(W::ZERO, |words| words[0]);
    let k = state.width();
    let pool = state.pool.elements(0);
    // Exchanging by value would confuse equal elements.
    let repeats =
        |i| pool.run(0..i).any(|earlier| Some(word(earlier)) == pool.element(i).map(word));
    if O::EXCHANGES && (pool.size() > LARGEST_CHECKED || (0..pool.size()).any(repeats)) {
        return None;
    }
    let copy = vector::copiers::<W>().next()?;
    let mask = Mask::new(if O::EXCHANGES { 0 } else { k });
    let wanted = rows.len() / k;
    let mut done = 0;
    let mut depth = 0;
    loop {
        // With `depth` 0 the order stands on an unwritten item, else on a written prefix that long.
        if depth == 0 {
            let row = &mut rows[done * k..][..k];
            row.iter_mut().zip(&*state.items).for_each(|(cell, &element)| *cell = word(element));
            done += 1;
            depth = k;
        }
        if done == wanted {
            order.complete(state, depth, Dir::Backward);
            return Some(done);
        }
        let Some(place) = order.carry(state, depth, Dir::Forward) else {
            return Some(done);
        };
        let size = if place + 1 == k { usize::MAX } else { subtree(order, state.as_ref(), place) };
        // The subtree must be in the buffer already, and fill a vector.
        if size > done || size * k < vector::MOST_LANES {
            order.complete(state, place + 1, Dir::Forward);
            depth = 0;
            continue;
        }
        let count = size.min(wanted - done);
        let (written, unwritten) = rows.split_at_mut(done * k);
        let source = &written[(done - size) * k..][..count * k];
        let new = word(state.items[place]);
        let edit = match O::EXCHANGES {
            true => Edit::Exchange(source[place], new),
            false => Edit::Replace(mask.column(place), new),
        };
        copy(source, &mut unwritten[..count * k], &edit);
        done += count;
        depth = place + 1;
        if count < size {
            descend(order, state, depth, count - 1);
            return Some(done);
        }
    }
}

/// Fills the places after `depth` with the item that has `skip` others before it in their subtree.
fn descend(
    order: &mut impl RowCopy,
    state: &mut StateMut<'_, impl View>,
    depth: usize,
    mut skip: usize,
) {
    for place in depth..state.width() {
        order.enter(state, place, Dir::Forward);
        while let Some(rest) = skip.checked_sub(subtree(order, state.as_ref(), place)) {
            skip = rest;
            order.turn(state, place, Dir::Forward);
        }
    }
}
