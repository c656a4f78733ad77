//! Two nested loops over the first two places: the kernel of the combinations in which those move fastest.

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, localise, retrace, step};
use crate::order::{Dir, StateMut, Steps};
use crate::pool::{Elements, View};

/// An order of rising indices, in which the first two run over every pair below the third.
pub(crate) trait LowPairs: Steps {
    /// Whether the two places move in opposite ways. If not, both rise.
    const ALTERNATES: bool;

    /// Stands on the item with these first two indices.
    fn set_pair(&mut self, state: &mut StateMut<'_, impl View>, pair: [usize; 2]);
}

/// The kernel of a [`LowPairs`] order.
pub(crate) struct FirstTwo;

impl<O: LowPairs> Kernel<O> for FirstTwo {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        // With `k` near `n`, the third index seldom leaves room for a block.
        if width < 2 || state.n() - width < width / 4 {
            return <()>::walk::<S, _, _, _>(order, state, width, budget, acc, visit);
        }
        // In an order that alternates, the last place rises.
        let falls = [0, 1].map(|place| O::ALTERNATES && width % 2 == place);
        let block =
            block_for!(block::<O, _, _, _, _>, width, S, [2 3 4 5 6 7 8 9 10 11 12 13 14 15 16]);
        loop {
            let ceiling = state.indices.get(2).copied().unwrap_or(state.n());
            let (first, last) = ends(ceiling, falls);
            let pairs = (ceiling as u64).saturating_mul(ceiling.saturating_sub(1) as u64) / 2;
            if state.indices.first_chunk() == Some(&first)
                && (3..budget.for_block()).contains(&pairs)
            {
                let mut lent = 0;
                acc = block(state.items, state.pool.elements(0), ceiling, &mut lent, acc, visit)
                    .inspect_err(|_| catch_up(order, state, budget, lent))?;
                budget.spend(pairs);
                order.set_pair(state, last);
            } else {
                let goes_on = budget.spend(1);
                acc = visit(acc, state.items)?;
                if !goes_on {
                    return Ok(acc);
                }
            }
            if !step(order, state) {
                retrace(order, state);
                return Ok(acc);
            }
        }
    }
}

/// The first and last pair below `ceiling`, where each of the two places may fall.
#[inline]
fn ends(ceiling: usize, falls: [bool; 2]) -> ([usize; 2], [usize; 2]) {
    let top = ceiling.wrapping_sub(1);
    match falls {
        [false, false] => ([0, 1], [top.wrapping_sub(1), top]),
        [true, _] => ([0, 1], [0, top]),
        [false, true] => ([0, top], [0, 1]),
    }
}

#[inline]
fn block<const K: usize, O: LowPairs, P: Elements, A, E, F: Visit<P::Element, A, E>>(
    row: &mut [P::Element],
    pool: P,
    ceiling: usize,
    lent: &mut u64,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let (mut local, mut acc, mut count) = (None, Local::Held(acc), 0);
    let Some(item @ [_, _, ..]) = localise::<_, K>(row, &mut local) else {
        return Ok(acc.take());
    };
    let [inner, outer] = [0, 1].map(|place| {
        if O::ALTERNATES && item.len() % 2 == place { Dir::Backward } else { Dir::Forward }
    });
    for turn in 0..ceiling - 1 {
        let second = 1 + outer.passed(turn, ceiling - 1);
        let Some(element) = pool.element(second) else { break };
        item[1] = element;
        for turn in 0..second {
            let Some(element) = pool.element(inner.passed(turn, second)) else { break };
            item[0] = element;
            count += 1;
            acc = Local::Held(visit(acc.take(), item).inspect_err(|_| *lent = count)?);
        }
    }
    Ok(acc.take())
}
