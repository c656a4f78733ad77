//! The two loops, and the carry between one block and the next.

use core::ops::Range;

use super::{Consecutive, LONGEST, Rule};
use crate::kernel::{Kernel, Next, Walk, set_from_end};
use crate::order::{Dir, State, StateMut};
use crate::pool::{Elements, View};

/// How many steps are taken where the inner loop has no rows, before looking again. More would run on
/// far into the items that it has, and fewer gain nothing.
const UNCOVERED_STEPS: u64 = 64;

/// The inner loop of an order `O`. It runs over numbered *rows*, each the last `L` elements of an item.
pub(super) trait InnerLoop<O, V: View, const L: usize> {
    /// What a block keeps of the present prefix.
    type Rule: Copy;

    fn rule(&self, state: State<'_, V>) -> Self::Rule;

    /// Whether it has the rows that follow this index of the outer loop, and so those of any greater.
    #[inline(always)]
    fn covers(&self, _outer: usize) -> bool {
        true
    }

    /// The rows that may follow an index of the outer loop.
    fn after(&self, rule: Self::Rule, outer: usize) -> Range<usize>;

    fn rows(&self, rows: Range<usize>) -> impl Iterator<Item = [V::Element; L]>;

    /// The row of the present item.
    fn row(&self, state: State<'_, V>) -> usize;

    /// Gives the last places, which are filled, the indices of `row`.
    fn set_row(&self, state: &mut StateMut<'_, V>, row: usize);
}

/// The inner loop over the pool of the last place.
pub(super) struct OverPool<V: View>(pub(super) V::Elements);

impl<O: Consecutive, V: View> InnerLoop<O, V, 1> for OverPool<V> {
    type Rule = O::Rule;

    #[inline]
    fn rule(&self, state: State<'_, V>) -> O::Rule {
        O::rule(state, state.width() - 1)
    }

    #[inline(always)]
    fn after(&self, rule: O::Rule, outer: usize) -> Range<usize> {
        rule.after(outer)
    }

    #[inline(always)]
    fn rows(&self, rows: Range<usize>) -> impl Iterator<Item = [V::Element; 1]> {
        self.0.run(rows).map(|element| [element])
    }

    fn row(&self, state: State<'_, V>) -> usize {
        state.get(state.width() - 1)
    }

    fn set_row(&self, state: &mut StateMut<'_, V>, row: usize) {
        state.set(state.width() - 1, row);
    }
}

/// The kernel, with its inner loop.
pub(super) struct TwoLoops<I, const L: usize>(pub(super) I);

/// Some turns of the outer loop.
#[derive(Clone, Copy)]
pub(super) struct Turns<P, R> {
    pool: P,
    rule: R,
    outer: [usize; 2],
    /// The first row of the first turn, and the end of the rows of any.
    rows: [usize; 2],
    /// Whether these are all the turns that are left. If not, there is one, which may be cut short.
    has_all_turns: bool,
}

impl<I, const L: usize> TwoLoops<I, L> {
    /// An item of one element has no outer place: its loop turns once.
    #[inline]
    fn outer_place(width: usize) -> usize {
        width.saturating_sub(L + 1)
    }

    /// What to do from the present outer index, and from `row`, which the inner loop has, or else its first.
    #[inline(always)]
    fn plan<O: Consecutive, V: View>(
        &self,
        walk: &mut Walk<'_, O, V>,
        row: Option<usize>,
    ) -> Next<Turns<V::Elements, I::Rule>>
    where
        I: InnerLoop<O, V, L>,
    {
        let state = walk.state.as_ref();
        let place = Self::outer_place(walk.width);
        let rule = self.0.rule(state);
        let start = state.get(place);
        if !self.0.covers(start) {
            walk.order.complete(&mut walk.state, place + 1, Dir::Forward);
            return Next::Steps(UNCOVERED_STEPS);
        }
        let mut end = match walk.width {
            1 => start + 1,
            _ => O::rule(state, place).after(state.get(place.saturating_sub(1))).end,
        };
        let first_row = row.unwrap_or(self.0.after(rule, start).start);
        let mut end_row = self.0.after(rule, end - 1).end;
        let most = walk.budget.for_block() - 1;
        let has_all_turns = ((end - start) as u64).saturating_mul(end_row as u64) <= most;
        if most == 0 {
            self.stand_on(walk, start, first_row);
            return Next::Steps(1);
        }
        if !has_all_turns {
            end = start + 1;
            end_row =
                first_row + most.min((self.0.after(rule, start).end - first_row) as u64) as usize;
        }
        let pool = state.pool.elements(place);
        Next::Block(Turns {
            pool,
            rule,
            outer: [start, end],
            rows: [first_row, end_row],
            has_all_turns,
        })
    }

    #[cold]
    fn stand_on<O: Consecutive, V: View>(&self, walk: &mut Walk<'_, O, V>, outer: usize, row: usize)
    where
        I: InnerLoop<O, V, L>,
    {
        let place = Self::outer_place(walk.width);
        walk.state.set(place, outer);
        walk.order.complete(&mut walk.state, place + 1, Dir::Forward);
        self.0.set_row(&mut walk.state, row);
    }
}

impl<O: Consecutive, V: View, I: InnerLoop<O, V, L>, const L: usize> Kernel<O, V>
    for TwoLoops<I, L>
{
    type Block = Turns<V::Elements, I::Rule>;

    const SHORTEST: usize = if L == 1 { 1 } else { L + 1 };
    const LONGEST: usize = LONGEST;

    #[inline(never)]
    fn begin(&mut self, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        if !self.0.covers(walk.state.get(Self::outer_place(walk.width))) {
            return Next::Steps(UNCOVERED_STEPS);
        }
        self.plan(walk, Some(self.0.row(walk.state.as_ref())))
    }

    #[inline(always)]
    fn pass(&mut self, block: Self::Block, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        let place = Self::outer_place(walk.width);
        let is_cut =
            !block.has_all_turns && block.rows[1] < self.0.after(block.rule, block.outer[0]).end;
        if !is_cut {
            let depth = if block.has_all_turns || walk.width == 1 { place } else { place + 1 };
            let Some(turned) = walk.order.carry(&mut walk.state, depth, Dir::Forward) else {
                return Next::End;
            };
            for place in turned + 1..place + 1 {
                walk.order.enter(&mut walk.state, place, Dir::Forward);
            }
        }
        self.plan(walk, is_cut.then_some(block.rows[1]))
    }

    fn stand_within(&mut self, block: Self::Block, walk: &mut Walk<'_, O, V>, passed: u64) -> u64 {
        let mut outer = block.outer[0];
        let mut row = block.rows[0] as u64 + passed;
        while let Some(beyond) = row.checked_sub(self.0.after(block.rule, outer).end as u64) {
            outer += 1;
            row = self.0.after(block.rule, outer).start as u64 + beyond;
        }
        self.stand_on(walk, outer, row as usize);
        passed
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        block: Self::Block,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let Turns { pool, rule, outer: [mut outer, end], rows: [mut first_row, end_row], .. } =
            block;
        for element in pool.run(outer..end) {
            set_from_end(item, L, element);
            for row in self.0.rows(first_row..self.0.after(rule, outer).end.min(end_row)) {
                set_end::<K, L, _>(item, row);
                acc = visit(acc, item)?;
            }
            outer += 1;
            first_row = self.0.after(rule, outer).start;
        }
        Ok(acc)
    }
}

/// Writes the end of an item, in stores that keep to pairs of places from its start. A vectorised sum of
/// eight bytes is four times slower after a store that straddles two pairs.
#[inline(always)]
fn set_end<const K: usize, const L: usize, T: Copy>(item: &mut [T], row: [T; L]) {
    let Some(end) = item.last_chunk_mut::<L>() else { return };
    if const { L > 1 && (K + L) % 2 == 1 } {
        end[0] = row[0];
        end[1..].copy_from_slice(&row[1..]);
    } else {
        *end = row;
    }
}
