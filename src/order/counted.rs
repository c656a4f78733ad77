//! Ranking and seeking, written once for the orders that are a tree with a count under each node.

use core::ops::RangeInclusive;

use super::{Dir, Order, Query, Ranks, State, StateMut};
use crate::count::{Capped, Count, bisect};
use crate::pool::View;

/// A node of the tree: the choices made so far, and the counts that the next one needs.
///
/// Its branches are numbered in the order's own direction, and some may hold no items. It moves down as
/// the choices are made, so it can derive each count from the one before.
pub(crate) trait Node<C: Count> {
    /// The number of the last branch, or `None` at an item.
    fn last_branch(&self, state: State<'_, impl View>) -> Option<usize>;

    /// The branch that the present item takes, which has taken all those above.
    fn present_branch(&self, state: State<'_, impl View>) -> usize;

    /// How many items lie under a branch.
    fn under(&mut self, state: State<'_, impl View>, branch: usize) -> C;

    /// Readies the indices that `write` has yet to set. It is called once, before the first `write`.
    #[inline]
    fn open(&self, _state: &mut StateMut<'_, impl View>) {}

    /// Writes the indices that a branch stands for.
    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize);

    fn descend(&mut self, state: State<'_, impl View>, branch: usize);

    /// The last of the branches from this one on that are known to hold as many items.
    #[inline]
    fn last_alike(&self, branch: usize) -> usize {
        branch
    }

    /// How many items lie under the branches from `first` to `last`.
    #[inline]
    fn between(&mut self, state: State<'_, impl View>, first: usize, last: usize) -> C {
        let mut next = Some(first);
        C::sum_of(core::iter::from_fn(|| {
            let branch = next?;
            let end = self.last_alike(branch).min(last);
            next = (end < last).then(|| end + 1);
            let under = self.under(state, branch);
            Some(if end == branch { under } else { under.times_small(end - branch + 1) })
        }))
    }

    /// The branch that holds the item `rank` after the first under `from`. Leaves its rank there.
    #[inline]
    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        let mut branch = from;
        let last = self.last_branch(state).unwrap_or(from);
        loop {
            let end = self.last_alike(branch);
            if branch == last {
                return branch;
            }
            let under = self.under(state, branch);
            if *rank < under {
                return branch;
            }
            let alike = if end == branch {
                None
            } else {
                Some(under.clone().times_small(end - branch + 1))
            };
            if end >= last || !rank.take(alike.as_ref().unwrap_or(&under)) {
                let passed;
                (passed, *rank) = core::mem::take(rank).div_rem(&under);
                return branch + passed.index();
            }
            branch = end + 1;
        }
    }

    /// How many items lie under the node.
    #[inline]
    fn total(&mut self, state: State<'_, impl View>) -> C {
        self.last_branch(state).map_or(C::of(1), |last| self.between(state, 0, last))
    }
}

/// [`Node::pick`] among some `branches`, for a node whose `between` costs no more than its `under`.
pub(crate) fn pick_by_bisection<C: Count>(
    node: &mut impl Node<C>,
    state: State<'_, impl View>,
    branches: RangeInclusive<usize>,
    rank: &mut C,
) -> usize {
    let (from, last) = branches.into_inner();
    let mut passed = C::of(0);
    let mut is_passed = |end| {
        let count = node.between(state, from, end);
        let is_passed = count <= *rank;
        if is_passed {
            passed = count;
        }
        is_passed
    };
    // The first branch is the likeliest by far.
    let branch =
        if from < last && is_passed(from) { bisect(from + 1..last, is_passed) } else { from };
    rank.take(&passed);
    branch
}

/// An order that is such a tree.
pub(crate) trait Counted: Order {
    type Node<'t, C: Count>: Node<C>;

    /// [`Ranks::table_len`].
    #[inline]
    fn count_table_len<C: Count>(&self, _state: State<'_, impl View>, _query: Query) -> usize {
        0
    }

    fn root<'t, C: Count>(
        &self,
        state: State<'_, impl View>,
        table: &'t mut [C],
    ) -> Self::Node<'t, C>;

    /// Stands on the item that has been written on the way to `leaf`.
    #[inline]
    fn stand_on_leaf<C: Count>(
        &mut self,
        _state: &mut StateMut<'_, impl View>,
        _leaf: Self::Node<'_, C>,
    ) {
    }
}

/// How many items a walk in `dir` passes at `node` before it takes the present branch, which the node then does.
#[inline]
fn pass<C: Count>(node: &mut impl Node<C>, state: State<'_, impl View>, dir: Dir) -> Option<C> {
    let last = node.last_branch(state)?;
    let branch = node.present_branch(state);
    let passed = match dir {
        Dir::Forward if branch > 0 => node.between(state, 0, branch - 1),
        Dir::Backward if branch < last => node.between(state, branch + 1, last),
        _ => C::of(0),
    };
    node.descend(state, branch);
    Some(passed)
}

/// Writes the item that is `rank` after the first under the branch `from`.
#[inline]
fn follow<C: Count>(
    node: &mut impl Node<C>,
    state: &mut StateMut<'_, impl View>,
    mut from: usize,
    mut rank: C,
) {
    node.open(state);
    while node.last_branch(state.as_ref()).is_some() {
        let branch = node.pick(state.as_ref(), core::mem::take(&mut from), &mut rank);
        node.write(state, branch);
        node.descend(state.as_ref(), branch);
    }
}

impl<O: Counted> Ranks for O {
    #[inline]
    fn table_len<C: Count>(&self, state: State<'_, impl View>, query: Query) -> usize {
        self.count_table_len::<C>(state, query)
    }

    fn total<C: Count>(&self, state: State<'_, impl View>, table: &mut [C]) -> C {
        self.root(state, table).total(state)
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, table: &mut [C]) -> C {
        let mut node = self.root(state, table);
        C::sum_of(core::iter::from_fn(|| pass(&mut node, state, dir)))
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, rank: C, table: &mut [C]) {
        let mut node = self.root(state.as_ref(), table);
        follow(&mut node, state, 0, rank);
        self.stand_on_leaf(state, node);
    }

    // The target lies under the deepest node that has `n` items after the present one. No count above
    // `n` matters, so none is added up.
    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, table: &mut [Capped]) {
        let present = state.as_ref();
        let later = |node: &mut O::Node<'_, Capped>| {
            Some(pass(node, present, Dir::Backward)?.to_u128().map_or(n, |count| count.min(n)))
        };
        // The sum of those counts is `ahead + carries * 2^128`.
        let mut ahead = 0u128;
        let mut carries = 0usize;
        {
            let mut node = self.root(present, table);
            while let Some(count) = later(&mut node) {
                carries += usize::from(ahead.checked_add(count).is_none());
                ahead = ahead.wrapping_add(count);
            }
        }
        let mut depth = 0;
        {
            let mut node = self.root(present, table);
            while let Some(count) = later(&mut node) {
                carries -= usize::from(ahead < count);
                ahead = ahead.wrapping_sub(count);
                if carries == 0 && ahead < n {
                    break;
                }
                depth += 1;
            }
        }
        let mut node = self.root(present, table);
        (0..depth).for_each(|_| node.descend(present, node.present_branch(present)));
        let from = node.present_branch(present) + 1;
        follow(&mut node, state, from, Capped::Exact(n - ahead - 1));
        self.stand_on_leaf(state, node);
    }
}
