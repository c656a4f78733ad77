//! The two loops, and the carry between one block and the next.

use core::ops::Range;

use super::{Nest, Rule};
use crate::kernel::{Budget, Lengths, Local, Visit, localise, set_from_end};
use crate::order::{Dir, State, StateMut};
use crate::pool::{Elements, View};

/// The rows that the inner loop runs over, each the last `L` elements of an item.
pub(super) trait Tails<T, const L: usize>: Copy {
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [T; L]>;
}

impl<P: Elements> Tails<P::Element, 1> for P {
    #[inline(always)]
    fn rows(self, rows: Range<usize>) -> impl Iterator<Item = [P::Element; 1]> {
        self.run(rows).map(|element| [element])
    }
}

/// The inner loop of an order `O`, over the last `L` places.
pub(super) trait InnerLoop<O, T, const L: usize>: Copy {
    type Tails: Tails<T, L>;
    type Rule: Rule;

    fn tails(self) -> Self::Tails;

    /// Which rows may follow an index of the outer loop, under the present prefix.
    fn rule(self, order: &O, state: State<'_, impl View>) -> Self::Rule;
}

/// The inner loop over the pool of the last place.
#[derive(Clone, Copy)]
pub(super) struct OverPool<P>(pub(super) P);

impl<O: Nest, P: Elements> InnerLoop<O, P::Element, 1> for OverPool<P> {
    type Tails = P;
    type Rule = O::Rule;

    #[inline]
    fn tails(self) -> P {
        self.0
    }

    #[inline]
    fn rule(self, order: &O, state: State<'_, impl View>) -> O::Rule {
        order.rule(state, state.width() - 1)
    }
}

/// The items of a block. If the closure fails, the two starts become those of that item.
pub(super) struct Block<R> {
    outer: Range<usize>,
    /// The first row under the first outer index, and a bound on the rows under any.
    rows: Range<usize>,
    rule: R,
    /// Whether it has all the turns of the outer loop. If not, it has one, which may be cut short.
    is_whole: bool,
    lent: u64,
}

/// A copy of [`lend_block`], over the pool `P` and the tails `Q`.
pub(super) type BlockFn<P, Q, R, A, E, F> =
    fn(&mut [<P as Elements>::Element], P, Q, &mut Block<R>, A, &mut F) -> Result<A, E>;

#[inline(always)]
pub(super) fn pick<S: Lengths, const L: usize, T, P, Q, R, A, E, F>(
    width: usize,
) -> BlockFn<P, Q, R, A, E, F>
where
    T: Copy,
    P: Elements<Element = T>,
    Q: Tails<T, L>,
    R: Rule,
    F: Visit<T, A, E>,
{
    block_for!(lend_block::<L, T, P, Q, R, A, E, F>, width, S, [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16])
}

/// Runs block after block, from `row`. If it stops before the order's end, it sets the outer place
/// and returns the row that the tail must be set to.
#[inline]
#[expect(clippy::type_complexity, reason = "the parts of one inner loop")]
pub(super) fn blocks<const L: usize, O: Nest, V: View, I: InnerLoop<O, V::Element, L>, A, E, F>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    (lend_block, inner, row): (BlockFn<V::Elements, I::Tails, I::Rule, A, E, F>, I, usize),
    budget: &mut Budget<'_>,
    mut acc: A,
    visit: &mut F,
) -> (Result<A, E>, Option<usize>) {
    let place = outer_place::<L>(state.width());
    let pool = state.pool.elements(place);
    let mut block = plan(order, state.as_ref(), inner, Some(row), budget);
    loop {
        let result = lend_block(state.items, pool, inner.tails(), &mut block, acc, visit);
        let goes_on = budget.spend(block.lent);
        acc = match result {
            Ok(acc) if goes_on || block.is_whole => acc,
            stopped => {
                state.set(place, block.outer.start);
                let row = if stopped.is_ok() { block.rows.end - 1 } else { block.rows.start };
                return (stopped, Some(row));
            }
        };
        if !advance(order, state, inner, &mut block, budget) {
            return (Ok(acc), None);
        }
    }
}

/// An item of one element has no outer place: its loop turns once.
#[inline]
fn outer_place<const L: usize>(width: usize) -> usize {
    width.saturating_sub(L + 1)
}

/// The block that begins at the present outer index and at `row`, or its first row.
#[inline(always)]
fn plan<const L: usize, O: Nest, V: View, I: InnerLoop<O, V::Element, L>>(
    order: &O,
    state: State<'_, V>,
    inner: I,
    row: Option<usize>,
    budget: &Budget<'_>,
) -> Block<I::Rule> {
    let (place, rule) = (outer_place::<L>(state.width()), inner.rule(order, state));
    let start = state.get(place);
    let mut end = match state.width() {
        1 => start + 1,
        _ => order.rule(state, place).after(state.get(place.saturating_sub(1))).end,
    };
    let mut rows = row.unwrap_or(rule.after(start).start)..rule.after(end - 1).end;
    // A whole block never uses up the budget, so only the others need to know their last item.
    let most = budget.for_block();
    let is_whole = ((end - start) as u64).saturating_mul(rows.end as u64) < most;
    if !is_whole {
        end = start + 1;
        rows.end = rows.start + most.min((rule.after(start).end - rows.start) as u64) as usize;
    }
    Block { outer: start..end, rows, rule, is_whole, lent: 0 }
}

/// Makes `block` the one after it, unless the order ends.
#[inline]
fn advance<const L: usize, O: Nest, V: View, I: InnerLoop<O, V::Element, L>>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    inner: I,
    block: &mut Block<I::Rule>,
    budget: &Budget<'_>,
) -> bool {
    let place = outer_place::<L>(state.width());
    let is_cut = !block.is_whole && block.rows.end < block.rule.after(block.outer.start).end;
    if !is_cut {
        let depth = if block.is_whole || state.width() == 1 { place } else { place + 1 };
        let Some(turned) = order.carry(state, depth, Dir::Forward) else { return false };
        for place in turned + 1..place + 1 {
            order.enter(state, place, Dir::Forward);
        }
    }
    *block = plan(order, state.as_ref(), inner, is_cut.then_some(block.rows.end), budget);
    true
}

#[inline]
pub(super) fn lend_block<const K: usize, const L: usize, T: Copy, P, Q, R, A, E, F>(
    row: &mut [T],
    pool: P,
    tails: Q,
    block: &mut Block<R>,
    acc: A,
    visit: &mut F,
) -> Result<A, E>
where
    P: Elements<Element = T>,
    Q: Tails<T, L>,
    R: Rule,
    F: Visit<T, A, E>,
{
    let mut local = None;
    let Some(item) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    let mut acc = Local::Held(acc);
    let (rule, bound, mut lent) = (block.rule, block.rows.end, 0);
    let (mut outer, mut start) = (block.outer.start, block.rows.start);
    for element in pool.run(block.outer.clone()) {
        set_from_end(item, L, element);
        let end = rule.after(outer).end.min(bound);
        for (passed, tail) in tails.rows(start..end).enumerate() {
            set_tail::<K, L, T>(item, tail);
            acc = match visit(acc.take(), item) {
                Ok(acc) => Local::Held(acc),
                Err(error) => {
                    block.lent = lent + passed as u64 + 1;
                    (block.outer.start, block.rows.start) = (outer, start + passed);
                    return Err(error);
                }
            };
        }
        lent += (end - start) as u64;
        outer += 1;
        start = rule.after(outer).start;
    }
    block.lent = lent;
    Ok(acc.take())
}

/// Writes the end of an item, in stores that keep to pairs of places from its start. A vectorised sum of
/// eight bytes is four times slower after a store that straddles two pairs.
#[inline(always)]
fn set_tail<const K: usize, const L: usize, T: Copy>(item: &mut [T], tail: [T; L]) {
    let Some(end) = item.last_chunk_mut::<L>() else { return };
    if const { L > 1 && (K + L) % 2 == 1 } {
        end[0] = tail[0];
        end[1..].copy_from_slice(&tail[1..]);
    } else {
        *end = tail;
    }
}
