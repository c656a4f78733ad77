//! The inner loop over a table of the last three places' elements.

use core::ops::Range;

use super::blocks::{Inner, Tails, blocks};
use super::{Nest, Rule};
use crate::kernel::{Run, Visit};
use crate::order::{State, StateMut};
use crate::pool::{Elements, View};
use crate::storage::Widths;

/// The most rows in a table of tails. It lives on the stack, and should stay in the first cache.
const ROWS: usize = 2048;

impl<T: Copy> Tails<T, 3> for &[[T; 3]] {
    #[inline(always)]
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [T; 3]> {
        self.run(rows)
    }
}

/// The rule of a whole tail: the rows of the table that may follow an index.
#[derive(Clone, Copy)]
struct TableRule<'a, R> {
    first_place: R,
    /// The least index in the table's first place, and the row where each from there begins.
    least: usize,
    starts: &'a [u16; 32],
    len: usize,
}

impl<R: Rule> Rule for TableRule<'_, R> {
    #[inline(always)]
    fn after(self, previous: usize) -> Range<usize> {
        let skipped = self.first_place.after(previous).start - self.least;
        self.starts[skipped % self.starts.len()].into()..self.len
    }
}

/// The least index of the place before the last three, and the rules of those, if their table fits.
pub(super) fn tail_rules<O: Nest>(
    order: &O,
    state: State<'_, impl View>,
) -> Option<(usize, [O::Rule; 3])> {
    let outer = state.width().checked_sub(4)?;
    let least = (1..=outer).fold(0, |least, place| order.rule(state, place).after(least).start);
    let rules = [1, 2, 3].map(|offset| order.rule(state, outer + offset));
    let mut free = ROWS;
    for x in rules[0].after(least) {
        for y in rules[1].after(x) {
            free = free.checked_sub(rules[2].after(y).len())?;
        }
    }
    Some((least, rules))
}

/// The indices of each row of the table.
fn tails<R: Rule>(least: usize, [xs, ys, zs]: [R; 3]) -> impl Iterator<Item = [usize; 3]> {
    xs.after(least)
        .flat_map(move |x| ys.after(x).flat_map(move |y| zs.after(y).map(move |z| [x, y, z])))
}

#[inline(never)]
pub(super) fn over_table<W: Widths, O: Nest, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    (least, rules): (usize, [O::Rule; 3]),
    acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let (Some(&tail), Some(&present)) =
        (state.items.last_chunk::<3>(), state.indices.last_chunk::<3>())
    else {
        return Ok(acc);
    };
    let first = state.width() - 3;
    let pools = [0, 1, 2].map(|offset| state.pool.elements(first + offset));
    let least_x = rules[0].after(least).start;
    let (mut table, mut starts, mut len, mut row) = ([tail; ROWS], [0; 32], 0, 0);
    tails(least, rules).for_each(|indices| {
        table[len % ROWS] = [0, 1, 2].map(|i| pools[i].element(indices[i]).unwrap_or(tail[i]));
        if indices == present {
            row = len;
        }
        len += 1;
        // A rule that skips rows makes a triangular table, which has fewer than 32 first indices.
        if let Some(start) = starts.get_mut(indices[0] - least_x + 1) {
            *start = len as u16;
        }
    });
    let rule = TableRule { first_place: rules[0], least: least_x, starts: &starts, len };
    let inner = Inner { tails: &table[..], rule: |_: &O, _: State<'_, V>| rule, row };
    let (result, row) = blocks::<W, 3, _, _, _, _, _>(order, state, inner, acc, run);
    if let Some(indices) = row.and_then(|row| tails(least, rules).nth(row)) {
        (first..).zip(indices).for_each(|(place, index)| state.set(place, index));
    }
    result
}
