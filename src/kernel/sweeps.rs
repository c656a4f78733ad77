//! Two elements cross the item, one between the sweeps of the other: the kernel of plain changes.

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, localise, step};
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
    let mut local = None;
    let Some(item) = localise::<_, K>(row, &mut local) else { return Ok(acc.take()) };
    let len = item.len();
    for crossed in 0..len.saturating_sub(1) {
        if crossed > 0 {
            let behind = usize::from(dir == Dir::Forward) + second_dir.passed(crossed - 1, len - 2);
            if let Some([a, b, ..]) = item.get_mut(behind..) {
                (*a, *b) = (*b, *a);
            }
        }
        let before = crossed as u64 * len as u64;
        let mut copy = None;
        let Some(moving) = localise::<_, K>(item, &mut copy) else { break };
        // A loop for each way can be unrolled, which gives the moving element a constant place.
        macro_rules! sweep {
            ($dir:expr) => {
                for passed in 0..len {
                    if passed > 0 {
                        let (from, to) = ($dir.passed(passed - 1, len), $dir.passed(passed, len));
                        (moving[from], moving[to]) = (moving[to], moving[from]);
                    }
                    let failed = |_: &E| *lent = before + passed as u64 + 1;
                    acc = Local::Held(visit(acc.take(), moving).inspect_err(failed)?);
                }
            };
        }
        match dir {
            Dir::Forward => sweep!(Dir::Forward),
            Dir::Backward => sweep!(Dir::Backward),
        }
        if let Some(copy) = copy {
            item.copy_from_slice(&copy);
        }
        dir = dir.reverse();
    }
    if let Some(local) = local {
        row[..K].copy_from_slice(&local);
    }
    Ok(acc.take())
}
