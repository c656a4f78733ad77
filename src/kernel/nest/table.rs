//! The inner loop over a table of the last three places' elements.

use core::ops::Range;

use super::two_loops::{InnerLoop, TwoLoops};
use super::{Consecutive, Rule};
use crate::inline::InlineVec;
use crate::kernel::copies::BlockCopy;
use crate::kernel::{Visit, Walk};
use crate::order::{State, StateMut};
use crate::pool::{Elements, View};
use crate::storage::Storage;

/// The rows of a table. They live on the stack, and leave room there for a chain of iterator adaptors
/// in a 32 KiB thread.
type Rows<T> = InlineVec<[T; 3], { 8 << 10 }, 2048>;

/// The rules of the last three places, and the least index of the place before them that has its rows listed.
#[derive(Clone, Copy)]
pub(super) struct Rules<R> {
    least: usize,
    places: [R; 3],
}

impl<R: Rule> Rules<R> {
    /// The indices of each row.
    fn rows(self) -> impl Iterator<Item = [usize; 3]> {
        let [xs, ys, zs] = self.places;
        xs.after(self.least)
            .flat_map(move |x| ys.after(x).flat_map(move |y| zs.after(y).map(move |z| [x, y, z])))
    }

    /// How far above its least the first of the three places starts, after `outer`.
    #[inline(always)]
    fn rise(self, outer: usize) -> usize {
        self.places[0].after(outer).start - self.places[0].after(self.least).start
    }
}

/// From this item length on, a table that does not fit may leave out its first rows. They serve the items
/// whose fourth place from the end is in the lowest quarter of its range. Those are under a tenth, and take plain steps.
const SELDOM_LOW: usize = 7;

/// The rules of the last three places, if enough of their table fits.
#[inline(never)]
pub(super) fn rules<O: Consecutive, V: View>(state: State<'_, V>) -> Option<Rules<O::Rule>> {
    let outer = state.width().checked_sub(4)?;
    let least = (1..=outer).fold(0, |least, place| O::rule(state, place).after(least).start);
    let places = [1, 2, 3].map(|offset| O::rule(state, outer + offset));
    // A table has fewer than 32 first indices, so it is no use to leave out more than a third of that.
    let spare =
        if state.width() < SELDOM_LOW { 0 } else { (places[0].after(least).len() / 4).min(10) };
    (least..=least + spare)
        .map(|least| Rules { least, places })
        .find(|rules| rules.rows().nth(Rows::<V::Element>::CAPACITY).is_none())
}

/// Every way to fill the last three places, in order.
pub(super) struct Table<T, R> {
    rules: Rules<R>,
    /// The row where each index of the first place begins. A rule that skips rows makes a triangular
    /// table, which has fewer than 32 first indices.
    starts: [u16; 32],
    rows: Rows<T>,
}

impl<T: Copy, R: Rule> Table<T, R> {
    #[inline(never)]
    fn fill(&mut self, state: State<'_, impl View<Element = T>>) {
        let element =
            |from_end, index| state.pool.elements(state.width() - from_end).element(index);
        let least = self.rules.places[0].after(self.rules.least).start;
        self.rules.rows().for_each(|[x, y, z]| {
            if let (Some(x), Some(y), Some(z)) = (element(3, x), element(2, y), element(1, z)) {
                self.rows.push([x, y, z]);
            }
            if let Some(start) = self.starts.get_mut(x - least + 1) {
                *start = self.rows.as_slice().len() as u16;
            }
        });
    }
}

impl<O: Consecutive, V: View> InnerLoop<O, V, 3> for Table<V::Element, O::Rule> {
    type Rule = ();

    #[inline]
    fn rule(&self, _: State<'_, V>) {}

    #[inline(always)]
    fn covers(&self, outer: usize) -> bool {
        outer >= self.rules.least
    }

    #[inline(always)]
    fn after(&self, (): (), outer: usize) -> Range<usize> {
        self.starts[self.rules.rise(outer) % self.starts.len()].into()..self.rows.as_slice().len()
    }

    #[inline(always)]
    fn rows(&self, rows: Range<usize>) -> impl Iterator<Item = [V::Element; 3]> {
        self.rows.as_slice().run(rows)
    }

    fn row(&self, state: State<'_, V>) -> usize {
        self.rules.rows().position(|row| Some(&row) == state.indices.last_chunk()).unwrap_or(0)
    }

    fn set_row(&self, state: &mut StateMut<'_, V>, row: usize) {
        for (place, index) in
            (state.width() - 3..).zip(self.rules.rows().nth(row).unwrap_or_default())
        {
            state.set(place, index);
        }
    }
}

/// Runs `walk` over a table. It is never inlined, so the table takes stack only if it is used.
#[inline(never)]
#[expect(clippy::type_complexity, reason = "it names a copy of one kernel's block")]
pub(super) fn fold<S: Storage, O: Consecutive, V: View, A, E, F: Visit<V::Element, A, E>>(
    walk: &mut Walk<'_, O, V>,
    rules: Rules<O::Rule>,
    copy: BlockCopy<TwoLoops<Table<V::Element, O::Rule>, 3>, O, V, A, E, F>,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let mut kernel = TwoLoops(Table { rules, starts: [0; 32], rows: Rows::new() });
    kernel.0.fill(walk.state.as_ref());
    walk.drive::<S, _, A, E, F>(&mut kernel, copy, acc, visit)
}
