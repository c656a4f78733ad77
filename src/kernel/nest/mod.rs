//! Two nested loops over the end of the item: the kernel of combinations and products.
//!
//! The outer loop runs one place. The inner loop runs the last place straight over the pool or,
//! where that would turn only a few times, the last three places over a table of their elements.

mod table;
mod two_loops;

use core::ops::Range;

use super::copies::{BlockCopy, pick};
use super::{Visit, Walk};
use crate::order::{State, Tree};
use crate::pool::View;
use crate::storage::Storage;
use table::Table;
use two_loops::{OverPool, TwoLoops};

/// How many items a fold lends before it builds a table, so that a short one never pays for it. Where the
/// last two places are too narrow for blocks over the pool, a table is smaller and gains more.
const WARM_UP_NARROW: u64 = 128;
const WARM_UP_WIDE: u64 = 8192;

/// The longest item that has a copy of the block to itself.
const LONGEST: usize = 16;

/// The fewest items that a block must average to repay its call. Beyond [`LONGEST`] places a block saves less on
/// each item, so it needs more.
const WORTH_SHORT: u64 = 5;
const WORTH_LONG: u64 = 10;

/// An order in which each of the last places runs over consecutive indices.
pub(crate) trait Consecutive: Tree {
    type Rule: Rule;

    /// Whether the rule of a place is the same whatever stands before it, which a table relies on.
    const STEADY: bool = true;

    /// The rule of `place`. All places before it are filled, unless the order is steady.
    fn rule(state: State<'_, impl View>, place: usize) -> Self::Rule;

    /// About how many values `place` runs over on average, as a fraction.
    fn fanout(state: State<'_, impl View>, place: usize) -> (usize, usize);

    /// The fold where blocks would be too short to pay.
    #[inline]
    fn fold_narrow<V: View, A, E>(
        walk: &mut Walk<'_, Self, V>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        walk.by_steps(acc, visit)
    }
}

/// The indices that a place runs over.
pub(crate) trait Rule: Copy {
    /// Those that may follow `previous` in the place before. There is at least one.
    fn after(self, previous: usize) -> Range<usize>;
}

/// Whether a block over the last `places` is long enough to pay.
#[inline(never)]
fn pays<O: Consecutive>(state: State<'_, impl View>, places: usize) -> bool {
    let mut items = 1u64;
    let mut worth = if state.width() > LONGEST { WORTH_LONG } else { WORTH_SHORT };
    for place in state.width().saturating_sub(places)..state.width() {
        let (values, per) = O::fanout(state, place);
        items = items.saturating_mul(values as u64);
        worth = worth.saturating_mul(per as u64);
    }
    items >= worth
}

/// Whether a table may pay. Larger elements would leave it too few rows.
const fn may_tabulate<S: Storage, O: Consecutive, T>() -> bool {
    O::STEADY && S::MAX_LEN >= 4 && size_of::<T>() <= 8
}

/// Runs `walk` by the inner loop that suits it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fold<S: Storage, O: Consecutive, V: View, A, E, F: Visit<V::Element, A, E>>(
    walk: &mut Walk<'_, O, V>,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let over_pool = pick::<S, _, O, V, A, E, F>(walk.width);
    let over_table = if const { may_tabulate::<S, O, V::Element>() } {
        Some(pick::<S, _, O, V, A, E, F>(walk.width))
    } else {
        None
    };
    run::<S, O, V, A, E, F>(walk, over_pool, over_table, acc, visit)
}

/// Does the work of `fold`, once it has picked the copies for the item's length.
#[inline]
#[expect(clippy::type_complexity, reason = "it names a copy of one kernel's block")]
fn run<S: Storage, O: Consecutive, V: View, A, E, F: Visit<V::Element, A, E>>(
    walk: &mut Walk<'_, O, V>,
    over_pool: BlockCopy<TwoLoops<OverPool<V>, 1>, O, V, A, E, F>,
    over_table: Option<BlockCopy<TwoLoops<Table<V::Element, O::Rule>, 3>, O, V, A, E, F>>,
    mut acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let is_wide = walk.width > 0 && pays::<O>(walk.state.as_ref(), 2);
    let mut first_part = if is_wide { WARM_UP_WIDE } else { WARM_UP_NARROW };
    loop {
        acc = walk.limited(first_part, |walk| {
            if !is_wide {
                return O::fold_narrow(walk, acc, visit);
            }
            let inner = OverPool(walk.state.pool.elements(walk.width - 1));
            walk.drive::<S, _, A, E, F>(&mut TwoLoops(inner), over_pool, acc, visit)
        })?;
        if !walk.budget.may_go_on() || !walk.step() {
            return Ok(acc);
        }
        if const { may_tabulate::<S, O, V::Element>() } && pays::<O>(walk.state.as_ref(), 4) {
            if let Some((copy, rules)) = over_table.zip(table::rules::<O, V>(walk.state.as_ref())) {
                return table::fold::<S, O, V, A, E, F>(walk, rules, copy, acc, visit);
            }
        }
        first_part = u64::MAX;
    }
}
