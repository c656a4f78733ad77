//! Two nested loops over the end of the item: the kernel of combinations and products.
//!
//! The outer loop runs one place. The inner loop runs the last place straight over the pool or,
//! where that would turn only a few times, the last three places over a table of their elements.

mod blocks;
mod table;

use core::ops::Range;

use super::{Budget, Kernel, Lengths, Visit, step, stepwise};
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::View;
use blocks::{OverPool, blocks};
use table::{over_table, tail_rules};

/// How many items a fold lends before it builds a table, so that a short one never pays for it. Where the
/// last two places are too narrow for blocks over the pool, a table is smaller and gains more.
const WARM_UP: [u64; 2] = [128, 8192];

/// The fewest items that a block must average to repay its call, if its length is constant or not.
const WORTH: [usize; 2] = [5, 10];

/// An order in which each of the last places runs over consecutive indices.
pub(crate) trait Nest: Tree {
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
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        stepwise::walk(self, state, budget, acc, |_, acc, item| visit(acc, item))
    }
}

/// The indices that a place runs over.
pub(crate) trait Rule: Copy {
    /// Those that may follow `previous` in the place before. There is at least one.
    fn after(self, previous: usize) -> Range<usize>;
}

/// The longest item with a copy of the block over the pool, and of that over a table.
const LONGEST: usize = 16;

/// Whether a table may pay.
const fn may_tabulate<S: Lengths, O: Nest, T>() -> bool {
    O::STEADY && S::MAX_LEN >= 4 && size_of::<T>() <= 8
}

/// Whether a block over the last `places` is long enough to pay.
#[inline(never)]
fn pays(order: &impl Nest, state: State<'_, impl View>, places: usize) -> bool {
    let (mut items, mut worth) = (1u64, WORTH[usize::from(state.width() > LONGEST)] as u64);
    for place in state.width().saturating_sub(places)..state.width() {
        let (values, per) = order.fanout(state, place);
        (items, worth) = (items.saturating_mul(values as u64), worth.saturating_mul(per as u64));
    }
    items >= worth
}

/// The kernel of a [`Nest`].
pub(crate) struct TwoLoops;

impl<O: Nest> Kernel<O> for TwoLoops {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        let over_pool = blocks::pick::<S, 1, _, _, _, _, _, _, _>(width);
        let over_table = if const { may_tabulate::<S, O, V::Element>() } {
            Some(table::pick::<S, O, V, _, _, _>(width))
        } else {
            None
        };
        run(order, state, over_pool, over_table, budget, acc, visit)
    }
}

/// The kernel, once the blocks for the item's length are picked.
#[inline]
fn run<O: Nest, V: View, A, E, F: Visit<V::Element, A, E>>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    pool_block: PoolBlock<O, V, A, E, F>,
    table_block: Option<table::TableBlock<O, V, A, E, F>>,
    budget: &mut Budget<'_>,
    mut acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let is_wide = pays(order, state.as_ref(), 2);
    let mut first_part =
        if table_block.is_some() { WARM_UP[usize::from(is_wide)] } else { u64::MAX };
    loop {
        acc = budget.lend_out(first_part, |budget| {
            let Some(last) = state.width().checked_sub(1).filter(|_| is_wide) else {
                return order.walk_narrow(state, budget, acc, visit);
            };
            let (tails, row) = (OverPool(state.pool.elements(last)), state.get(last));
            let (result, row) = blocks(order, state, (pool_block, tails, row), budget, acc, visit);
            if let Some(row) = row {
                order.enter(state, last, Dir::Forward);
                state.set(last, row);
            }
            result
        })?;
        if !budget.spend(0) || !step(order, state) {
            return Ok(acc);
        }
        if const { O::STEADY && size_of::<V::Element>() <= 8 }
            && let Some(block) = table_block
            && pays(order, state.as_ref(), 4)
            && let Some(rules) = tail_rules(order, state.as_ref())
        {
            return over_table(order, state, (block, rules), budget, acc, visit);
        }
        first_part = u64::MAX;
    }
}

type PoolBlock<O, V, A, E, F> =
    blocks::BlockFn<<V as View>::Elements, <V as View>::Elements, <O as Nest>::Rule, A, E, F>;
