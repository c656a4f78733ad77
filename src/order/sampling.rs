//! Sampling, written once for the orders that are a tree of counts.

use super::{Counted, Node, Query, Ranks, State, StateMut};
use crate::count::{Capped, Count, Rounded};
use crate::error::{Error, or_panic};
use crate::pool::View;
use crate::random::Random;
use crate::storage::{HeapTable, Storage, with_counts};

/// The most steps that one rounded count may take.
const MOST_STEPS: u128 = 1 << 24;

/// Calls `work` with `len` zeros. Panics if there is no memory for them.
fn with_table<S: Storage, C: Count, R>(len: usize, work: impl FnMut(&mut [C]) -> R) -> R {
    or_panic(with_counts::<S, C, R>(len, &mut HeapTable::default(), work))
}

/// Stands on the item of a random rank, and returns true, if `u128` can count the items.
fn draw_rank<S: Storage>(
    order: &mut impl Ranks,
    state: &mut StateMut<'_, impl View>,
    random: &mut Random<'_>,
) -> bool {
    let len = order.table_len::<Capped>(state.as_ref(), Query::Total);
    let Capped::Exact(total) =
        with_table::<S, _, _>(len, |table| order.total(state.as_ref(), table))
    else {
        return false;
    };
    let rank = Capped::Exact(random.below(total));
    let len = order.table_len::<Capped>(state.as_ref(), Query::Unrank);
    with_table::<S, _, _>(len, |table| order.unrank(state, rank, table));
    true
}

/// Panics if a count over a table of `len`, for so many `places`, would take too long.
fn check_steps(len: usize, places: usize) {
    let needed = len as u128 * places as u128;
    let limit = MOST_STEPS;
    or_panic(if needed > limit { Err(Error::TooHardToCount { needed, limit }) } else { Ok(()) });
}

/// A branch that holds items, with odds in proportion to how many.
fn draw_branch(
    node: &mut impl Node<Rounded>,
    state: State<'_, impl View>,
    random: &mut Random<'_>,
) -> usize {
    let total = node.total(state);
    loop {
        let branch = node.pick(state, 0, &mut total.share(random.up_to(u128::MAX)));
        if !node.under(state, branch).is_zero() {
            return branch;
        }
    }
}

/// Stands on a random item: by its rank, or beyond `u128` by a choice at each node.
pub(crate) fn draw_by_counts<S: Storage>(
    order: &mut impl Counted,
    state: &mut StateMut<'_, impl View>,
    random: &mut Random<'_>,
) {
    if draw_rank::<S>(order, state, random) {
        return;
    }
    let len = order.table_len::<Rounded>(state.as_ref(), Query::Unrank);
    check_steps(len, state.width());
    with_table::<S, _, _>(len, |table| {
        let mut node = order.root(state.as_ref(), table);
        // With more branches than counts, a count takes a pass for each of their bits.
        let branches = node.last_branch(state.as_ref()).filter(|&last| last > len);
        check_steps(len, state.width() * branches.map_or(1, |last| last.ilog2() as usize));
        node.open(state);
        while node.last_branch(state.as_ref()).is_some() {
            let branch = draw_branch(&mut node, state.as_ref(), random);
            node.write(state, branch);
            node.descend(state.as_ref(), branch);
        }
        order.stand_on_leaf(state, node);
    });
}
