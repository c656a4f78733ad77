//! The inner loop over a table of the last three places' elements.

use core::ops::Range;

use super::blocks::{self, Block, InnerLoop, Tails, blocks};
use super::{Nest, Rule};
use crate::inline::InlineVec;
use crate::kernel::{Budget, Lengths, Visit};
use crate::order::{State, StateMut};
use crate::pool::{Elements, View};

/// The rows of a table. They live on the stack, and should stay in the first cache.
type Table<T> = InlineVec<[T; 3], { 19 << 10 }, 2048>;

impl<T: Copy> Tails<T, 3> for &[[T; 3]] {
    #[inline]
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [T; 3]> {
        self.run(rows)
    }
}

/// The rule of a whole tail: the rows of the table that may follow an index.
#[derive(Clone, Copy)]
pub(super) struct TableRule<'a, R> {
    first_place: R,
    /// The least index in the table's first place, and the row where each from there begins.
    least: usize,
    starts: &'a [u16; 32],
    len: usize,
}

impl<R: Rule> Rule for TableRule<'_, R> {
    #[inline]
    fn after(self, previous: usize) -> Range<usize> {
        let skipped = self.first_place.after(previous).start - self.least;
        self.starts[skipped % self.starts.len()].into()..self.len
    }
}

/// The least index of the place before the last three, and the rules of those, if their table fits.
#[inline(never)]
pub(super) fn tail_rules<O: Nest, V: View>(
    order: &O,
    state: State<'_, V>,
) -> Option<(usize, [O::Rule; 3])> {
    let outer = state.width().checked_sub(4)?;
    let least = (1..=outer).fold(0, |least, place| order.rule(state, place).after(least).start);
    let rules = [1, 2, 3].map(|offset| order.rule(state, outer + offset));
    let mut free = Table::<V::Element>::CAPACITY;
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

impl<'a, O, T: Copy, R: Rule> InnerLoop<O, T, 3> for (&'a [[T; 3]], TableRule<'a, R>) {
    type Tails = &'a [[T; 3]];
    type Rule = TableRule<'a, R>;

    #[inline]
    fn tails(self) -> Self::Tails {
        self.0
    }

    #[inline]
    fn rule(self, _: &O, _: State<'_, impl View>) -> Self::Rule {
        self.1
    }
}

/// A block over a table.
pub(super) type TableBlock<O, V, A, E, F> = for<'a> fn(
    &mut [<V as View>::Element],
    <V as View>::Elements,
    &'a [[<V as View>::Element; 3]],
    &mut Block<TableRule<'a, <O as Nest>::Rule>>,
    A,
    &mut F,
) -> Result<A, E>;

#[inline]
pub(super) fn pick<S: Lengths, O: Nest, V: View, A, E, F: Visit<V::Element, A, E>>(
    width: usize,
) -> TableBlock<O, V, A, E, F> {
    block_for!(lend_block::<O, V, A, E, F>, width, S, [4 5 6 7 8 9 10 11 12 13 14 15 16])
}

#[inline]
fn lend_block<'a, const K: usize, O: Nest, V: View, A, E, F: Visit<V::Element, A, E>>(
    row: &mut [V::Element],
    pool: V::Elements,
    tails: &'a [[V::Element; 3]],
    block: &mut Block<TableRule<'a, O::Rule>>,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    blocks::lend_block::<K, 3, _, _, _, _, _, _, _>(row, pool, tails, block, acc, visit)
}

/// Fills `table` and `starts`, and returns the row of the present item.
#[inline(never)]
fn tabulate<V: View, R: Rule>(
    state: State<'_, V>,
    (least, rules): (usize, [R; 3]),
    table: &mut Table<V::Element>,
    starts: &mut [u16; 32],
) -> usize {
    let (first, least_x, mut row) = (state.width() - 3, rules[0].after(least).start, 0);
    tails(least, rules).for_each(|indices| {
        if Some(&indices) == state.indices.last_chunk() {
            row = table.as_slice().len();
        }
        let element = |offset, index| state.pool.elements(first + offset).element(index);
        let [x, y, z] = indices;
        if let (Some(x), Some(y), Some(z)) = (element(0, x), element(1, y), element(2, z)) {
            table.push([x, y, z]);
        }
        // A rule that skips rows makes a triangular table, which has fewer than 32 first indices.
        if let Some(start) = starts.get_mut(indices[0] - least_x + 1) {
            *start = table.as_slice().len() as u16;
        }
    });
    row
}

/// Sets the last three places to those of `row`.
#[inline(never)]
fn stand_on<R: Rule>(
    state: &mut StateMut<'_, impl View>,
    (least, rules): (usize, [R; 3]),
    row: usize,
) {
    if let Some(indices) = tails(least, rules).nth(row) {
        (state.width() - 3..).zip(indices).for_each(|(place, index)| state.set(place, index));
    }
}

/// As a function of its own, it takes the stack for a table only if it is called.
#[inline(never)]
#[expect(clippy::type_complexity, reason = "the parts of one inner loop")]
pub(super) fn over_table<O: Nest, V: View, A, E, F>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    (block, (least, rules)): (TableBlock<O, V, A, E, F>, (usize, [O::Rule; 3])),
    budget: &mut Budget<'_>,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let (mut table, mut starts) = (Table::new(), [0; 32]);
    let row = tabulate(state.as_ref(), (least, rules), &mut table, &mut starts);
    let (table, least_x) = (table.as_slice(), rules[0].after(least).start);
    let rule =
        TableRule { first_place: rules[0], least: least_x, starts: &starts, len: table.len() };
    let (result, row) = blocks(order, state, (block, (table, rule), row), budget, acc, visit);
    if let Some(row) = row {
        stand_on(state, (least, rules), row);
    }
    result
}
