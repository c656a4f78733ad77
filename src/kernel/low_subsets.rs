//! Every subset of the pool's first three elements: the kernel of the binary and Gray orders.

use super::{Run, Visit, catch_up, lend, localise, step};
use crate::order::suffix::Suffix;
use crate::order::{Change, Dir, Order, StateMut};
use crate::pool::{Elements, View};
use crate::storage::Widths;

/// How many elements a block covers.
const LOW: usize = 3;

/// The sequences in which a block runs through its subsets, as masks.
const BINARY: usize = 0;
const GRAY: usize = 1;
const REFLECTED: usize = 2;
const MASKS: [[u8; 8]; 3] =
    [[0, 1, 2, 3, 4, 5, 6, 7], [0, 1, 3, 2, 6, 7, 5, 4], [4, 5, 7, 6, 2, 3, 1, 0]];

/// An order of all subsets in which the low positions change fastest.
pub(crate) trait LowSubsets: Order {
    const IS_GRAY: bool;

    fn suffix(&mut self) -> &mut Suffix;

    /// Steps through the subsets of the positions from `floor` up. No lower one is a member.
    fn step_above(&mut self, state: &mut StateMut<'_, impl View>, floor: usize, dir: Dir) -> bool;
}

#[inline]
pub(crate) fn walk<W: Widths, O: LowSubsets, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let pool = state.pool.elements(0);
    let low = match [0, 1, 2].map(|position| pool.element(position)) {
        [Some(a), Some(b), Some(c)] if state.width() >= LOW => Some([a, b, c]),
        _ => None,
    };
    loop {
        // A block begins with no low member, or if it is reflected, with the highest alone.
        let reflected = O::IS_GRAY && order.suffix().member(state, 0) == Some(LOW - 1);
        let begins =
            order.suffix().member(state, reflected.into()).is_none_or(|member| member >= LOW)
                && !(O::IS_GRAY && order.suffix().len % 2 == 1);
        acc = match low {
            Some(low) if begins && run.budget >= 8 => {
                order.suffix().len -= usize::from(reflected);
                blocks::<W, _, _, _, _>(order, state, low, acc, run)?
            }
            _ => lend(order, state, acc, run)?,
        };
        if run.budget == 0 || !step(order, state) {
            return Ok(acc);
        }
    }
}

/// Runs whole blocks from a subset with no low member, and stands on the last item lent.
#[inline(always)]
fn blocks<W: Widths, O: LowSubsets, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    low: [V::Element; LOW],
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    loop {
        let (len, change, before) = (order.suffix().len, order.change(), run.budget);
        let reflected = O::IS_GRAY && len % 2 == 1;
        let row = state.items.get_mut(state.indices.len() - len - LOW..).unwrap_or_default();
        let result = if const { !O::IS_GRAY } {
            block_for!(block::<BINARY, _, _, _>, row.len(), W, LOW..=16)(row, low, change, acc, run)
        } else if reflected {
            block_for!(block::<REFLECTED, _, _, _>, row.len(), W, LOW..=16)(
                row, low, change, acc, run,
            )
        } else {
            block_for!(block::<GRAY, _, _, _>, row.len(), W, LOW..=16)(row, low, change, acc, run)
        };
        acc = match result {
            Ok(acc) if run.budget >= 8 && order.step_above(state, LOW, Dir::Forward) => acc,
            stopped => {
                if reflected {
                    order.suffix().push(state, LOW - 1);
                }
                catch_up(order, state, before - run.budget);
                return stopped;
            }
        };
    }
}

/// Lends the eight subsets of `low`, each followed by what `row` holds after its first three places.
#[inline]
fn block<const K: usize, const SEQUENCE: usize, T: Copy, A, E>(
    row: &mut [T],
    low: [T; LOW],
    change: Option<Change>,
    mut acc: A,
    run: &mut Run<impl Visit<T, A, E>>,
) -> Result<A, E> {
    let mut local = None;
    let Some(item @ [_, _, _, ..]) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    macro_rules! lend_each {
        ($($turn:literal)*) => {$(
            let start = write_head(item, low, const { MASKS[SEQUENCE][$turn] });
            run.budget -= 1;
            acc = (run.visit)(acc, &item[start..], const { change_at(SEQUENCE, $turn) }.or(change.filter(|_| $turn == 0)))?;
        )*};
    }
    lend_each!(0 1 2 3 4 5 6 7);
    Ok(acc)
}

/// Writes the members of `mask` so that they end at place `LOW`, and returns where they begin.
#[inline(always)]
fn write_head<T: Copy>(item: &mut [T], [a, b, c]: [T; LOW], mask: u8) -> usize {
    let mut start = LOW;
    let mut push = |bit: u8, element| {
        if mask & bit != 0 {
            start -= 1;
            item[start] = element;
        }
    };
    push(4, c);
    push(2, b);
    push(1, a);
    start
}

/// The change that leads to an item of a block other than its first.
const fn change_at(sequence: usize, turn: usize) -> Option<Change> {
    if sequence == BINARY || turn == 0 {
        return None;
    }
    let (before, after) = (MASKS[sequence][turn - 1], MASKS[sequence][turn]);
    let position = (before ^ after).trailing_zeros() as usize;
    Some(if after > before { Change::Added(position) } else { Change::Removed(position) })
}
