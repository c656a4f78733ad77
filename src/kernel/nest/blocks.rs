//! The two loops, and the carry between one block and the next.

use core::ops::Range;

use super::{Nest, Rule, longest_over_pool};
use crate::kernel::{Run, Visit, localise, set_from_end};
use crate::order::{Dir, State, StateMut};
use crate::pool::{Elements, View};
use crate::storage::Widths;

/// The rows that the inner loop runs over, each `L` elements.
pub(super) trait Tails<T, const L: usize>: Copy {
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [T; L]>;
}

impl<P: Elements> Tails<P::Element, 1> for P {
    #[inline(always)]
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [P::Element; 1]> {
        self.run(rows).map(|element| [element])
    }
}

/// The items of a block. On the way out, the two starts are those of the last item lent.
struct Block<R> {
    outer: Range<usize>,
    /// The first row under the first outer index, and a bound on the rows under any.
    rows: Range<usize>,
    rule: R,
}

/// The inner loop: its rows, its rule under the present prefix, and the present row.
pub(super) struct Inner<P, F> {
    pub(super) tails: P,
    pub(super) rule: F,
    pub(super) row: usize,
}

/// Runs block after block. If it stops before the order's end, it sets the outer place and returns
/// the row that the tail must be set to.
#[inline(always)]
pub(super) fn blocks<W: Widths, const L: usize, O: Nest, V: View, R: Rule, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    inner: Inner<impl Tails<V::Element, L>, impl Fn(&O, State<'_, V>) -> R>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> (Result<A, E>, Option<usize>) {
    let k = state.width();
    let lend_block = block_for!(
        lend_block::<L, _, _, _>,
        k,
        W,
        if L == 1 { 1..=longest_over_pool::<W, O, V::Element>() } else { L + 1..=16 }
    );
    // An item of one element has no outer place: its loop turns once.
    let place = k.saturating_sub(L + 1);
    let pool = state.pool.elements(place);
    let mut row = Some(inner.row);
    loop {
        let outer = state.get(place);
        let end = match k {
            1 => outer + 1,
            _ => order.rule(state.as_ref(), place).after(state.get(place.saturating_sub(1))).end,
        };
        let rule = (inner.rule)(order, state.as_ref());
        let rows = row.take().unwrap_or(rule.after(outer).start)..rule.after(end - 1).end;
        let mut block = Block { outer: outer..end, rows, rule };
        // Near the end of the budget a block is one run, cut short if need be.
        let is_whole = ((end - outer) as u64).saturating_mul(block.rows.end as u64) < run.budget;
        if !is_whole {
            block.outer.end = outer + 1;
            block.rows.end = block.rows.start + run.budget.min(block.rows.len() as u64) as usize;
        }
        acc = match lend_block(state.items, pool, inner.tails, &mut block, acc, run) {
            Ok(acc) if run.budget > 0 => acc,
            stopped => {
                state.set(place, block.outer.start);
                return (stopped, Some(block.rows.start));
            }
        };
        let depth = if is_whole || k == 1 { place } else { place + 1 };
        let Some(turned) = order.carry(state, depth, Dir::Forward) else {
            return (Ok(acc), None);
        };
        for place in turned + 1..place + 1 {
            order.enter(state, place, Dir::Forward);
        }
    }
}

#[inline]
fn lend_block<const K: usize, const L: usize, T: Copy, A, E>(
    row: &mut [T],
    pool: impl Elements<Element = T>,
    tails: impl Tails<T, L>,
    block: &mut Block<impl Rule>,
    mut acc: A,
    run: &mut Run<impl Visit<T, A, E>>,
) -> Result<A, E> {
    let mut local = None;
    let Some(item) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    let (rule, bound, mut budget) = (block.rule, block.rows.end, run.budget);
    let (mut outer, mut start) = (block.outer.start, block.rows.start);
    for element in pool.run(block.outer.clone()) {
        set_from_end(item, L, element);
        let end = rule.after(outer).end.min(bound);
        for (lent, tail) in tails.rows(start..end).enumerate() {
            if let Some(end) = item.last_chunk_mut() {
                *end = tail;
            }
            acc = match (run.visit)(acc, item, None) {
                Ok(acc) => acc,
                Err(error) => {
                    run.budget = budget - lent as u64 - 1;
                    (block.outer.start, block.rows.start) = (outer, start + lent);
                    return Err(error);
                }
            };
        }
        budget -= (end - start) as u64;
        outer += 1;
        start = rule.after(outer).start;
    }
    // Only a block of one run can use up the budget.
    if budget == 0 {
        block.rows.start += run.budget as usize - 1;
    }
    run.budget = budget;
    Ok(acc)
}
