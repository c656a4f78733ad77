//! The kernel of partitions into different parts: every way to end with a small sum comes from a table.

use core::ops::Range;

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, step};
use crate::order::{State, StateMut, Steps};
use crate::pool::{Elements, View};

/// The most parts in an ending.
pub(crate) const PARTS: usize = 6;

/// One more than the greatest sum of an ending. It is the least that has more than [`PARTS`] parts.
const SUMS: usize = (PARTS + 1) * (PARTS + 2) / 2;

/// How many partitions into different parts the sums below [`SUMS`] have.
const ENDINGS: usize = 1261;

#[derive(Clone, Copy)]
struct Ending {
    parts: [u8; PARTS],
    len: u8,
}

/// The endings of each sum, in reverse lexicographic order. Those with no part above a bound come last.
struct Table {
    endings: [Ending; ENDINGS],
    /// Where those of each sum begin, for each bound. A bound of 0 leaves none, so that is their end.
    starts: [[u16; SUMS]; SUMS],
}

static TABLE: Table = {
    let mut endings = [Ending { parts: [0; PARTS], len: 0 }; ENDINGS];
    let (mut starts, mut count, mut sum) = ([[0; SUMS]; SUMS], 1, 1);
    starts[0][0] = 1;
    while sum < SUMS {
        let mut first = SUMS - 1;
        while first > 0 {
            starts[sum][first] = count as u16;
            let Range { mut start, end } = match sum.checked_sub(first) {
                Some(0) => 0..1,
                Some(rest) => starts[rest][first - 1]..starts[rest][0],
                None => 0..0,
            };
            while start < end {
                let Ending { parts: [a, b, c, d, e, _], len } = endings[start as usize];
                endings[count] = Ending { parts: [first as u8, a, b, c, d, e], len: len + 1 };
                (start, count) = (start + 1, count + 1);
            }
            first -= 1;
        }
        starts[sum][0] = count as u16;
        sum += 1;
    }
    assert!(count == ENDINGS);
    Table { endings, starts }
};

/// An order of falling, different parts that bounds nothing but the first part.
pub(crate) trait Falling: Steps {
    /// Takes note that the item now has `len` parts.
    fn set_len(&mut self, len: usize);
}

/// The kernel of a [`Falling`] order.
pub(crate) struct Listed;

impl<O: Falling> Kernel<O> for Listed {
    #[inline]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        loop {
            let (depth, endings) = endings_from(state.as_ref(), order.span(width).end);
            if let Some(last) = endings.last()
                && (endings.len() as u64) < budget.for_block()
                && let Some(row) = state.items.get_mut(..depth + PARTS)
            {
                let mut lent = 0;
                acc = block(row, state.pool, endings, &mut lent, acc, visit)
                    .inspect_err(|_| catch_up(order, state, budget, lent))?;
                budget.spend(endings.len() as u64);
                (depth..).zip(last.parts).for_each(|(place, part)| state.set(place, part.into()));
                order.set_len(depth + usize::from(last.len));
            } else {
                let goes_on = budget.spend(1);
                acc = visit(acc, state.item(order.span(width)))?;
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

/// The longest ending of the present item that is the first with its greatest part: the place at which it
/// begins, and the endings there from it on.
#[inline]
fn endings_from(state: State<'_, impl View>, len: usize) -> (usize, &'static [Ending]) {
    let parts = state.indices.get(..len).unwrap_or_default();
    let (mut depth, mut sum, mut greatest) = (len, 0, 0);
    for &part in parts.iter().rev() {
        // The first ending takes the greatest parts that it can, so only its last can leave a gap.
        if part >= SUMS - sum || (len - depth > 1 && part != greatest + 1) {
            break;
        }
        (depth, sum, greatest) = (depth - 1, sum + part, part);
    }
    let starts = &TABLE.starts[sum % SUMS];
    (depth, TABLE.endings.get(starts[greatest % SUMS].into()..starts[0].into()).unwrap_or_default())
}

/// Lends the item in `row` with each of `endings` in its last places. If the closure fails, `lent` says
/// how many it got.
#[inline(never)]
fn block<V: View, A, E>(
    row: &mut [V::Element],
    pool: V,
    endings: &[Ending],
    lent: &mut u64,
    acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, E> {
    let (mut acc, pool) = (Local::Held(acc), pool.elements(0));
    for (passed, ending) in (1..).zip(endings) {
        let Some(end) = row.last_chunk_mut::<PARTS>() else { break };
        for (cell, part) in end.iter_mut().zip(ending.parts) {
            let Some(element) = pool.element(part.into()) else { return Ok(acc.take()) };
            *cell = element;
        }
        let Some(item) = row.get(..row.len() - PARTS + usize::from(ending.len)) else { break };
        acc = Local::Held(visit(acc.take(), item).inspect_err(|_| *lent = passed)?);
    }
    Ok(acc.take())
}
