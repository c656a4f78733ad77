//! Remembered tails: the kernel of the trees in which many prefixes end in the same ways.
//!
//! A family says which prefixes those are, by a key. The first time that a key is met, the order's own
//! rule lists the last `L` places of its items. After that they are a block, read from the list.
//! Where lists do not pay, the walk takes plain steps for a while.

mod memo;
mod pace;

use core::marker::PhantomData;

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, localise, retrace, stepwise};
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::{Elements, View};
use memo::Memo;
use pace::Pace;

/// An order whose last `L` places recur.
pub(crate) trait Recurring<const L: usize>: Tree {
    /// The longest item that gets its own copy of the block.
    const LONGEST: usize = 16;

    /// Whether the order keeps what its last step changed.
    const TELLS_CHANGES: bool = false;

    /// A number that prefixes share only if the same indices can follow them. The last `L` places are
    /// vacant, and the first `depth` filled.
    fn key(&self, state: State<'_, impl View>, depth: usize) -> Option<u64>;
}

/// The kernel of a [`Recurring`] order.
pub(crate) struct Remembered<const L: usize>;

/// The lengths of the storage `S` at which the order `O` has a copy of the block.
struct Copies<S, O, const L: usize>(PhantomData<(S, O)>);

impl<S: Lengths, O: Recurring<L>, const L: usize> Lengths for Copies<S, O, L> {
    const MIN_LEN: usize = if S::MIN_LEN > L { S::MIN_LEN } else { L + 1 };
    const MAX_LEN: usize = if S::MAX_LEN < O::LONGEST { S::MAX_LEN } else { O::LONGEST };
}

impl<O: Recurring<L>, const L: usize> Kernel<O> for Remembered<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        let block = block_for!(
            block::<L, _, _, _, _>,
            order.span(width).end,
            Copies<S, O, L>,
            [3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32]
        );
        run(order, state, block, budget, acc, visit)
    }
}

type BlockFn<const L: usize, V, A, E, F> =
    fn(&mut [<V as View>::Element], V, &[[u8; L]], &mut u64, A, &mut F) -> Result<A, E>;

/// As a function of its own, it takes the stack for the lists only if it is called.
#[inline(never)]
fn run<const L: usize, O: Recurring<L>, V: View, A, E, F: Visit<V::Element, A, E>>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    block: BlockFn<L, V, A, E, F>,
    budget: &mut Budget<'_>,
    mut acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let len = order.span(state.width()).end;
    let (depth, mut memo, mut pace) = (len.saturating_sub(L), Memo::new(), Pace::new());
    loop {
        let (left, steps) = (budget.left(), pace.take_steps());
        acc = budget.lend_out(steps, |budget| {
            stepwise::walk(order, state, budget, acc, |_, acc, item| visit(acc, item))
        })?;
        if left - budget.left() < steps || !budget.spend(0) {
            return Ok(acc);
        }
        loop {
            if !next_tail(order, state, depth) {
                loop {
                    if !next_prefix(order, state, depth) {
                        if O::TELLS_CHANGES {
                            retrace(order, state);
                        }
                        return Ok(acc);
                    }
                    let tails =
                        if pace.pays() { memo.tails(order, state, depth, &mut pace) } else { &[] };
                    if tails.is_empty() || tails.len() as u64 >= budget.for_block() {
                        break;
                    }
                    let (item, mut lent) = (state.items.get_mut(..len).unwrap_or_default(), 0);
                    acc = block(item, state.pool, tails, &mut lent, acc, visit).inspect_err(
                        |_| {
                            complete(order, state, depth);
                            catch_up(order, state, budget, lent);
                        },
                    )?;
                    budget.spend(tails.len() as u64);
                    pace.count_block(tails.len());
                }
                complete(order, state, depth);
            }
            if !pace.pays() {
                break;
            }
            pace.count_turn();
            let goes_on = budget.spend(1);
            acc = visit(acc, state.item(0..len))?;
            if !goes_on {
                return Ok(acc);
            }
        }
    }
}

#[inline(never)]
fn complete(order: &mut impl Tree, state: &mut StateMut<'_, impl View>, depth: usize) {
    order.complete(state, depth, Dir::Forward);
}

/// Moves to the next item with the same first `depth` places. If there is none, it vacates the others.
#[inline]
fn next_tail(order: &mut impl Tree, state: &mut StateMut<'_, impl View>, depth: usize) -> bool {
    for place in (depth..order.span(state.width()).end).rev() {
        if order.turn(state, place, Dir::Forward) {
            order.complete(state, place + 1, Dir::Forward);
            return true;
        }
        order.vacate(state, place);
    }
    false
}

/// Moves the first `depth` places to their next values. If there are none, it stands on the last item.
#[inline]
fn next_prefix(order: &mut impl Tree, state: &mut StateMut<'_, impl View>, depth: usize) -> bool {
    let Some(turned) = order.carry(state, depth, Dir::Forward) else { return false };
    (turned + 1..depth).for_each(|place| order.enter(state, place, Dir::Forward));
    true
}

/// Lends the item in `row` with each of `tails`. If the closure fails, `lent` says how many it got.
#[inline]
fn block<const K: usize, const L: usize, V: View, A, E, F: Visit<V::Element, A, E>>(
    row: &mut [V::Element],
    pool: V,
    tails: &[[u8; L]],
    lent: &mut u64,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let (mut local, mut acc) = (None, Local::Held(acc));
    let Some(item) = localise::<_, K>(row, &mut local).filter(|item| item.len() >= L) else {
        return Ok(acc.take());
    };
    let pools: [_; L] = core::array::from_fn(|offset| pool.elements(item.len() - L + offset));
    for (passed, tail) in (1..).zip(tails) {
        let Some(end) = item.last_chunk_mut::<L>() else { break };
        for ((cell, pool), &index) in end.iter_mut().zip(&pools).zip(tail) {
            let Some(element) = pool.element(index.into()) else { return Ok(acc.take()) };
            *cell = element;
        }
        acc = Local::Held(visit(acc.take(), item).inspect_err(|_| *lent = passed)?);
    }
    Ok(acc.take())
}
