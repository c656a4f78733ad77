//! Two nested loops over the end of the item: the kernel of combinations and products.
//!
//! The outer loop runs one place. The inner loop runs the last place straight over the pool or,
//! where that would turn only a few times, the last three places over a table of their elements.

mod blocks;
mod table;

use core::ops::Range;

use super::{Run, Visit, plain, step};
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::View;
use crate::storage::Widths;
use blocks::{Inner, blocks};
use table::{over_table, tail_rules};

/// How many items a fold lends before it builds a table, so that a short one never pays for it.
const WARM_UP: u64 = 8192;

/// The fewest items that a block must average to repay its call, if its length is constant or not.
const WORTH: [usize; 2] = [5, 10];

/// An order in which each of the last places runs over consecutive indices.
pub trait Nest: Tree {
    type Rule: Rule;

    /// Whether the rule of a place is the same whatever stands before it, which a table relies on.
    const STEADY: bool = true;

    /// The rule of `place`. All places before it are filled, unless the order is steady.
    fn rule(&self, state: State<'_, impl View>, place: usize) -> Self::Rule;

    /// About how many values `place` runs over on average, as a fraction.
    fn fanout(&self, state: State<'_, impl View>, place: usize) -> (usize, usize);

    /// The walk where blocks would be too short to pay.
    #[inline(always)]
    fn walk_narrow<V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        plain(self, state, acc, run)
    }
}

/// The indices that a place runs over.
pub trait Rule: Copy {
    /// Those that may follow `previous` in the place before. There is at least one.
    fn after(self, previous: usize) -> Range<usize>;
}

/// Whether a table may pay. A constant length compiles to the caller's own nested loops instead.
const fn may_tabulate<W: Widths, O: Nest, T>() -> bool {
    O::STEADY && W::MAX_LEN >= 4 && W::MIN_LEN == 0 && size_of::<T>() <= 8
}

/// The longest item with a copy of the block over the pool. Longer ones mostly run over a table.
const fn longest_over_pool<W: Widths, O: Nest, T>() -> usize {
    if may_tabulate::<W, O, T>() { 10 } else { 16 }
}

/// Whether a block over the last `places` is long enough to pay.
#[inline(always)]
fn pays(order: &impl Nest, state: State<'_, impl View>, places: usize, longest: usize) -> bool {
    let (mut items, mut worth) = (1u64, WORTH[usize::from(state.width() > longest)] as u64);
    for place in state.width().saturating_sub(places)..state.width() {
        let (values, per) = order.fanout(state, place);
        (items, worth) = (items.saturating_mul(values as u64), worth.saturating_mul(per as u64));
    }
    items >= worth
}

#[inline(always)]
pub(crate) fn walk<W: Widths, O: Nest, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    if state.width() == 0 {
        return super::lend(order, state, acc, run);
    }

    let mut held_back = if const { may_tabulate::<W, O, V::Element>() } {
        run.budget.saturating_sub(WARM_UP)
    } else {
        0
    };
    loop {
        run.budget -= held_back;
        let result = if const { W::MIN_LEN > 0 }
            || pays(order, state.as_ref(), 2, longest_over_pool::<W, O, V::Element>())
        {
            over_pool::<W, _, _, _, _>(order, state, acc, run)
        } else {
            order.walk_narrow(state, acc, run)
        };
        let ended = run.budget > 0 || held_back == 0;
        run.budget += core::mem::take(&mut held_back);
        acc = result?;
        if ended || !step(order, state) {
            return Ok(acc);
        }
        if const { may_tabulate::<W, O, V::Element>() }
            && pays(order, state.as_ref(), 4, 16)
            && let Some(rules) = tail_rules(order, state.as_ref())
        {
            return over_table::<W, _, _, _, _>(order, state, rules, acc, run);
        }
    }
}

#[inline(always)]
fn over_pool<W: Widths, O: Nest, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let last = state.width() - 1;
    let inner = Inner {
        tails: state.pool.elements(last),
        rule: |order: &O, state: State<'_, V>| order.rule(state, last),
        row: state.get(last),
    };
    let (result, row) = blocks::<W, 1, _, _, _, _, _>(order, state, inner, acc, run);
    if let Some(row) = row {
        order.enter(state, last, Dir::Forward);
        state.set(last, row);
    }
    result
}
