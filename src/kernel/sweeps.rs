//! Two elements cross the item, one between the sweeps of the other: the kernel of plain changes.

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, step};
use crate::order::{Dir, State, StateMut, Steps};
use crate::pool::View;

/// An order in which one element sweeps to and fro across the others. After each sweep a second moves
/// one place across the rest.
pub(crate) trait Sweeps: Steps {
    /// The ways that the two will cross, if the present item begins a sweep of both.
    fn sweeps(&self, state: State<'_, impl View>) -> Option<[Dir; 2]>;

    /// Moves from the first item of those sweeps to the last, whose elements are in place.
    fn end_sweeps(&mut self, state: &mut StateMut<'_, impl View>, dirs: [Dir; 2]);
}

/// The kernel of a [`Sweeps`] order.
pub(crate) struct WholeSweep;

impl<O: Sweeps> Kernel<O> for WholeSweep {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        let block = block_for!(block::<_, _, _, _>, width, S, [3 4 5 6 7 8 9 10 11 12]);
        let items = width as u64 * width.saturating_sub(1) as u64;
        loop {
            if let Some(dirs) = order.sweeps(state.as_ref()).filter(|_| items < budget.for_block())
            {
                let mut lent = 0;
                acc = block(state.items, dirs, &mut lent, acc, visit)
                    .inspect_err(|_| catch_up(order, state, budget, lent))?;
                budget.spend(items);
                order.end_sweeps(state, dirs);
            } else {
                let goes_on = budget.spend(1);
                acc = visit(acc, state.items)?;
                if !goes_on {
                    return Ok(acc);
                }
            }
            if !step(order, state) {
                return Ok(acc);
            }
        }
    }
}

/// Lends the items of one sweep of the second element, and leaves the last in `row`.
#[inline]
fn block<const K: usize, T: Copy, A, E, F: Visit<T, A, E>>(
    row: &mut [T],
    [mut dir, second_dir]: [Dir; 2],
    lent: &mut u64,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let mut acc = Local::Held(acc);
    let item = if K == 0 { row } else { row.get_mut(..K).unwrap_or_default() };
    let (len, mut count) = (item.len(), 0);
    for crossed in 0..len.saturating_sub(1) {
        if crossed > 0 {
            let behind = usize::from(dir == Dir::Forward) + second_dir.passed(crossed - 1, len - 2);
            if let Some([a, b, ..]) = item.get_mut(behind..) {
                (*a, *b) = (*b, *a);
            }
        }
        let mut place = dir.passed(0, len);
        let Some(&sweeper) = item.get(place) else { break };
        loop {
            count += 1;
            acc = Local::Held(visit(acc.take(), item).inspect_err(|_| *lent = count)?);
            let next = place.wrapping_add_signed(dir.pick(1, -1));
            let (Some(&other), true) = (item.get(next), place < len) else { break };
            (item[place], item[next], place) = (other, sweeper, next);
        }
        dir = dir.reverse();
    }
    Ok(acc.take())
}
