//! Remembered tails: the kernel of the trees in which many prefixes end in the same ways.
//!
//! A family says which prefixes those are, by a key. The first time that a key is met, the order's own
//! rule lists the last `L` places of its items. After that they are a block, read from the list.
//! Where lists do not pay, the walk takes plain steps for a while.

mod memo;
mod pace;

use core::ops::Range;

use super::copies::{BlockCopy, pick};
use super::{Kernel, Next, Visit, Walk};
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::{Elements, View};
use crate::storage::Storage;
use memo::{List, TailLists};
use pace::Pace;

/// An order whose last `L` places recur.
pub(crate) trait Recurring<const L: usize>: Tree {
    /// The longest item that has a copy of the block to itself.
    const LONGEST: usize = 16;

    /// A number that prefixes share only if the same indices can follow them. The last `L` places are
    /// vacant, and the first `depth` filled.
    fn key(&self, state: State<'_, impl View>, depth: usize) -> Option<u64>;
}

/// The kernel of a [`Recurring`] order.
struct Remembered<const L: usize> {
    /// How many places come before the tail.
    depth: usize,
    pace: Pace,
    memo: TailLists<L>,
}

/// Runs `walk` by remembered tails of `L` places.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fold<const L: usize, S: Storage, O: Recurring<L>, V: View, A, E>(
    walk: &mut Walk<'_, O, V>,
    acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, E> {
    run::<L, S, O, V, A, E, _>(walk, pick::<S, _, O, V, A, E, _>(walk.width), acc, visit)
}

/// Does the work of `fold`. It is never inlined, so the lists take stack only if they are used.
#[inline(never)]
fn run<const L: usize, S: Storage, O: Recurring<L>, V: View, A, E, F: Visit<V::Element, A, E>>(
    walk: &mut Walk<'_, O, V>,
    copy: BlockCopy<Remembered<L>, O, V, A, E, F>,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let depth = walk.order.span(walk.width).end.saturating_sub(L);
    let mut kernel = Remembered { depth, pace: Pace::new(), memo: TailLists::new() };
    walk.drive::<S, _, A, E, F>(&mut kernel, copy, acc, visit)
}

impl<const L: usize> Remembered<L> {
    /// Moves from vacant last places to the next prefix.
    #[inline(always)]
    fn next_prefix<O: Recurring<L>, V: View>(
        &mut self,
        walk: &mut Walk<'_, O, V>,
    ) -> Next<(V, List)> {
        let Walk { order, state, budget, .. } = walk;
        let Some(turned) = order.carry(state, self.depth, Dir::Forward) else { return Next::End };
        for place in turned + 1..self.depth {
            order.enter(state, place, Dir::Forward);
        }
        let list = self
            .pace
            .pays()
            .then(|| self.memo.list(order, state, self.depth, &mut self.pace))
            .flatten();
        match list.filter(|list| u64::from(list.len) < budget.for_block()) {
            Some(list) => Next::Block((state.pool, list)),
            None => {
                complete(order, state, self.depth);
                Next::Steps(self.pace.steps())
            }
        }
    }
}

impl<const L: usize, O: Recurring<L>, V: View> Kernel<O, V> for Remembered<L> {
    type Block = (V, List);

    const SHORTEST: usize = L + 1;
    const LONGEST: usize = O::LONGEST;

    fn begin(&mut self, _: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        Next::Steps(self.pace.steps())
    }

    #[inline(always)]
    fn pass(&mut self, (_, list): Self::Block, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        self.pace.count_block(list.len.into());
        self.next_prefix(walk)
    }

    #[inline(never)]
    fn step(&mut self, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        if next_tail(&mut walk.order, &mut walk.state, self.depth) {
            self.begin(walk)
        } else {
            self.next_prefix(walk)
        }
    }

    fn stand_within(&mut self, _: Self::Block, walk: &mut Walk<'_, O, V>, _: u64) -> u64 {
        complete(&mut walk.order, &mut walk.state, self.depth);
        0
    }

    #[inline]
    fn row(&self, _: Range<usize>) -> Range<usize> {
        0..self.depth + L
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        (pool, list): Self::Block,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let Some(depth) = item.len().checked_sub(L) else { return Ok(acc) };
        let pools = pools_from::<V, L>(pool, depth);
        for tail in self.memo.tails(list) {
            let Some(end) = item.last_chunk_mut::<L>() else { break };
            for ((cell, pool), &index) in end.iter_mut().zip(&pools).zip(tail) {
                let Some(element) = pool.element(index.into()) else { return Ok(acc) };
                *cell = element;
            }
            acc = visit(acc, item)?;
        }
        Ok(acc)
    }
}

/// The pools of `L` places from `depth` on.
#[inline(always)]
fn pools_from<V: View, const L: usize>(pool: V, depth: usize) -> [V::Elements; L] {
    core::array::from_fn(|offset| pool.elements(depth + offset))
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
