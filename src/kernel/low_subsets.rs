//! Every subset of the pool's first three elements: the kernel of the binary and Gray orders.

use super::{Budget, Kernel, Lengths, Visit, catch_up, localise, step};
use crate::order::suffix::Suffix;
use crate::order::{Change, Dir, StateMut, Steps};
use crate::pool::{Elements, View};

/// How many elements a block covers.
const LOW: usize = 3;

/// The sequences in which a block runs through its subsets, as masks.
const BINARY: usize = 0;
const GRAY: usize = 1;
const REFLECTED: usize = 2;
const MASKS: [[u8; 8]; 3] =
    [[0, 1, 2, 3, 4, 5, 6, 7], [0, 1, 3, 2, 6, 7, 5, 4], [4, 5, 7, 6, 2, 3, 1, 0]];

/// An order of all subsets in which the low positions change fastest.
pub(crate) trait LowSubsets: Steps {
    const IS_GRAY: bool;

    fn suffix(&mut self) -> &mut Suffix;

    /// Steps through the subsets of the positions from `floor` up. No lower one is a member.
    fn step_above(&mut self, state: &mut StateMut<'_, impl View>, floor: usize, dir: Dir) -> bool;
}

/// Moves forwards by `n` items: adds to the low bits of the rank, and lets a step above them carry.
pub(crate) fn leap<O: LowSubsets>(order: &mut O, state: &mut StateMut<'_, impl View>, n: u128) {
    let bits = state.width().min(u128::BITS as usize);
    let ones = |count: usize| u128::MAX.checked_shr(u128::BITS - count as u32).unwrap_or(0);
    let (mut rank, all) = (0, ones(bits));
    while let Some(member) = order.suffix().member(state, 0).filter(|&member| member < bits) {
        rank ^= if O::IS_GRAY { ones(member + 1) } else { 1 << member };
        order.suffix().len -= 1;
    }
    // In a Gray code, each higher member reflects the order of the low ones.
    let reflection =
        |order: &mut O| if O::IS_GRAY && order.suffix().len % 2 == 1 { all } else { 0 };
    let (sum, wrapped) = (rank ^ reflection(order)).overflowing_add(n);
    if wrapped || sum > all {
        order.step_above(state, bits, Dir::Forward);
    }
    let rank = sum & all ^ reflection(order);
    let members = if O::IS_GRAY { rank ^ rank >> 1 } else { rank };
    (0..bits)
        .rev()
        .filter(|bit| members >> bit & 1 == 1)
        .for_each(|bit| order.suffix().push(state, bit));
}

/// The kernel of a [`LowSubsets`] order.
pub(crate) struct LowThree;

impl<O: LowSubsets> Kernel<O> for LowThree {
    #[inline]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        _: usize,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        walk::<S, _, _, _, _, _>(order, state, budget, acc, |_| (), &mut |acc, item, _| {
            visit(acc, item)
        })
    }
}

/// What a walk tells the closure about the step to each item: a [`Change`], or nothing.
pub(crate) trait Report: Copy {
    fn of(change: Change) -> Self;
}

impl Report for () {
    #[inline]
    fn of(_: Change) {}
}

impl Report for Change {
    #[inline]
    fn of(change: Change) -> Self {
        change
    }
}

/// As [`Kernel::walk`]. `report` tells of the order's last step.
#[inline]
pub(crate) fn walk<S: Lengths, O: LowSubsets, V: View, R: Report, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    budget: &mut Budget<'_>,
    mut acc: A,
    report: impl Fn(&O) -> R + Copy,
    visit: &mut impl FnMut(A, &[V::Element], R) -> Result<A, E>,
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
            Some(low) if begins && budget.for_block() >= 8 => {
                order.suffix().len -= usize::from(reflected);
                blocks::<S, _, _, _, _, _>(order, state, low, budget, acc, report, visit)?
            }
            _ => {
                budget.spend(1);
                visit(acc, state.item(order.span(state.width())), report(order))?
            }
        };
        if !budget.spend(0) || !step(order, state) {
            return Ok(acc);
        }
    }
}

/// Runs whole blocks from a subset with no low member, and stands on the last item lent.
#[inline]
fn blocks<S: Lengths, O: LowSubsets, V: View, R: Report, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    low: [V::Element; LOW],
    budget: &mut Budget<'_>,
    mut acc: A,
    report: impl Fn(&O) -> R,
    visit: &mut impl FnMut(A, &[V::Element], R) -> Result<A, E>,
) -> Result<A, E> {
    loop {
        let (len, first, mut lent) = (order.suffix().len, report(order), 8);
        let reflected = O::IS_GRAY && len % 2 == 1;
        let row = state.items.get_mut(state.indices.len() - len - LOW..).unwrap_or_default();
        macro_rules! run {
            ($sequence:ident) => {
                block_for!(block::<$sequence, _, _, _, _, _>, row.len(), S, [3 4 5 6 7 8 9 10 11 12 13 14 15 16])(
                    row, low, first, &mut lent, acc, visit,
                )
            };
        }
        let result = if const { !O::IS_GRAY } {
            run!(BINARY)
        } else if reflected {
            run!(REFLECTED)
        } else {
            run!(GRAY)
        };
        acc = match result {
            Ok(acc) if budget.for_block() >= 16 && order.step_above(state, LOW, Dir::Forward) => {
                acc
            }
            stopped => {
                if reflected {
                    order.suffix().push(state, LOW - 1);
                }
                catch_up(order, state, budget, lent);
                return stopped;
            }
        };
        budget.spend(8);
    }
}

/// Lends the eight subsets of `low`, each followed by what `row` holds after its first three places.
#[inline]
fn block<const K: usize, const SEQUENCE: usize, T: Copy, R: Report, A, E, F>(
    row: &mut [T],
    low: [T; LOW],
    first: R,
    lent: &mut u64,
    mut acc: A,
    visit: &mut F,
) -> Result<A, E>
where
    F: FnMut(A, &[T], R) -> Result<A, E>,
{
    let mut local = None;
    let Some(item @ [_, _, _, ..]) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    macro_rules! lend_each {
        ($($turn:literal)*) => {$(
            let start = write_head(item, low, const { MASKS[SEQUENCE][$turn] });
            let report = const { change_at(SEQUENCE, $turn) }.map_or(first, R::of);
            acc = visit(acc, &item[start..], report).inspect_err(|_| *lent = $turn + 1)?;
        )*};
    }
    lend_each!(0 1 2 3 4 5 6 7);
    Ok(acc)
}

/// Writes the members of `mask` so that they end at place `LOW`, and returns where they begin.
#[inline]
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
