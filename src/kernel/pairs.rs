//! Every ordered pair of the unused elements: the kernel of partial permutations.

use super::{Run, Visit, catch_up, is_tuned, localise, plain, set_from_end};
use crate::order::taken::Taken;
use crate::order::{Desk, Dir, Tree};
use crate::pool::{Lane, View};
use crate::storage::Widths;

/// The most elements that a block chooses from.
const FREE: usize = 64;

/// An order whose last place runs over the indices that no other place holds.
pub(crate) trait Pairs: Tree {
    fn taken(&mut self) -> &mut Taken;
}

#[inline]
pub(crate) fn walk<W: Widths, O: Pairs, V: View, A, E>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    if const { !is_tuned::<V::Element>() } {
        return plain(order, desk, acc, run);
    }
    let Some(&filler) = desk.items.first() else {
        return super::lend(order, desk, acc, run);
    };
    let (k, lane) = (desk.room(), desk.pool.lane(0));
    let block = block_for!(block::<_, _, _>, k, W, 1);
    let (outer, last) = (k.saturating_sub(2), k - 1);
    let choices = desk.n() - outer;
    let mut free = [filler; FREE];
    loop {
        // The two present elements, then the unused ones that the last place has yet to meet.
        let (first, second) = (desk.get(outer), desk.get(last));
        let (mut len, mut reached) = (2, second);
        free[0] = lane.element(first).unwrap_or(filler);
        free[1] = lane.element(second).unwrap_or(filler);
        let most = run.budget.min(FREE as u64 - 1) as usize;
        order.taken().visit_free(desk, k, second, |index| {
            let fits = len <= most;
            if fits {
                free[len % FREE] = lane.element(index).unwrap_or(filler);
                (len, reached) = (len + 1, index);
            }
            fits
        });
        // If those are all there are, the outer place can run over them too.
        let whole = first < second && len == choices && run.budget > (len * len) as u64;
        let before = run.budget;
        let free = free.get(..len).unwrap_or_default();
        acc = block(desk.items, free, if whole { len } else { 1 }, acc, run)
            .inspect_err(|_| catch_up(order, desk, before - run.budget))?;
        let depth = if whole {
            order.vacate_all(desk, outer..k);
            outer
        } else {
            order.taken().exchange(desk, k, second, reached);
            desk.set(last, reached);
            k
        };
        if run.budget == 0 || !order.leave(desk, depth, Dir::Forward) {
            return Ok(acc);
        }
    }
}

/// Lends each of the first `firsts` of `free`, followed by each other one.
fn block<const K: usize, T: Copy, A, E>(
    row: &mut [T],
    free: &[T],
    firsts: usize,
    mut acc: A,
    run: &mut Run<impl Visit<T, A, E>>,
) -> Result<A, E> {
    let mut local = None;
    let Some(item) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    for (chosen, &first) in free.iter().enumerate().take(firsts) {
        set_from_end(item, 1, first);
        for (i, (&low, &high)) in free.iter().zip(free.get(1..).unwrap_or_default()).enumerate() {
            set_from_end(item, 0, core::hint::select_unpredictable(i < chosen, low, high));
            run.budget -= 1;
            acc = (run.visit)(acc, item, None)?;
        }
    }
    Ok(acc)
}
