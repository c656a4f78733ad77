//! Every ordered triple of the unused elements: the kernel of partial permutations.

use super::{Run, Visit, catch_up, leave, localise, set_from_end};
use crate::order::taken::Taken;
use crate::order::{StateMut, Tree};
use crate::pool::{Elements, View};
use crate::storage::Widths;

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 3;

/// The most elements that a block chooses from.
const FREE: usize = 64;

/// An order whose last place runs over the indices that no other place holds.
pub(crate) trait Triples: Tree {
    fn taken(&mut self) -> &mut Taken;
}

#[inline]
pub(crate) fn walk<W: Widths, O: Triples, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let Some(&filler) = state.items.first() else {
        return super::lend(order, state, acc, run);
    };
    let (k, pool) = (state.width(), state.pool.elements(0));
    let block = block_for!(block::<_, _, _>, k, W, 2..=8);
    let (outer, last) = (k.saturating_sub(DEPTH), k - 1);
    // A shorter item leaves the first of `free` unused.
    let unused = DEPTH - (k - outer);
    let mut free = [filler; FREE];
    loop {
        // The present elements, then the unused ones that the last place has yet to meet.
        let present = [2, 1, 0].map(|after| state.get(last.saturating_sub(after)));
        let (mut len, mut reached) = (DEPTH, present[2]);
        for (cell, index) in free.iter_mut().zip(present) {
            *cell = pool.element(index).unwrap_or(filler);
        }
        let most = run.budget.min((FREE - 2) as u64) as usize + 2;
        order.taken().visit_free(state, k, present[2], |index| {
            let fits = len < most;
            if fits {
                free[len % FREE] = pool.element(index).unwrap_or(filler);
                (len, reached) = (len + 1, index);
            }
            fits
        });
        // If those are all there are, the outer places can run over them too.
        let whole = present.is_sorted()
            && len - unused == state.n() - outer
            && run.budget > (len * len * len) as u64;
        let turns = [if whole && k > 2 { len } else { 1 }, if whole && k > 1 { len } else { 1 }];
        let before = run.budget;
        acc = block(state.items, free.get_mut(..len).unwrap_or_default(), turns, acc, run)
            .inspect_err(|_| catch_up(order, state, before - run.budget))?;
        let depth = if whole {
            outer
        } else {
            order.taken().exchange(state, k, present[2], reached);
            state.set(last, reached);
            k
        };
        if run.budget == 0 || !leave(order, state, depth) {
            return Ok(acc);
        }
    }
}

/// Lends the ordered triples of `free`, with at most so many `turns` of the two outer places.
fn block<const K: usize, T: Copy, A, E>(
    row: &mut [T],
    free: &mut [T],
    turns: [usize; 2],
    mut acc: A,
    run: &mut Run<impl Visit<T, A, E>>,
) -> Result<A, E> {
    let mut local = None;
    let (Some(item), [head, rest @ ..]) = (localise::<T, K>(row, &mut local), free) else {
        return Ok(acc);
    };
    let (mut head, mut budget) = (*head, run.budget);
    for turn in 0..turns[0] {
        set_from_end(item, 2, head);
        for (chosen, &second) in rest.iter().enumerate().take(turns[1]) {
            set_from_end(item, 1, second);
            for (i, (&low, &high)) in
                rest.iter().zip(rest.get(1..).unwrap_or(&rest[..0])).enumerate()
            {
                set_from_end(item, 0, core::hint::select_unpredictable(i < chosen, low, high));
                budget -= 1;
                acc = (run.visit)(acc, item, None).inspect_err(|_| run.budget = budget)?;
            }
        }
        // The next head leaves the rest, and the old one takes its place, which keeps them in order.
        if let Some(next) = rest.get_mut(turn) {
            core::mem::swap(&mut head, next);
        }
    }
    run.budget = budget;
    Ok(acc)
}
