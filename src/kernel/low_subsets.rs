//! Every subset of the pool's first three elements: the kernel of the binary and Gray orders.

use core::ops::Range;

use super::{Kernel, Next, Walk};
use crate::order::suffix::LowSubsets;
use crate::order::{Change, Dir};
use crate::pool::{Elements, View};

/// How many elements a block covers, and how many items it has.
const LOW: usize = 3;
const ITEMS: u64 = 1 << LOW;

/// The kernel of a [`LowSubsets`] order. While a block is lent, the order holds none of the low elements.
pub(crate) struct LowThree;

/// The eight subsets that share their higher members.
#[derive(Clone, Copy)]
pub(crate) struct Eight<T> {
    low: [T; LOW],
    /// Whether a Gray order runs through them backwards, as it does under an odd number of members.
    is_reflected: bool,
    first_change: Option<Change>,
}

impl<T> Eight<T> {
    /// The low members of the item that is `passed` after the first, as bits.
    #[inline(always)]
    fn mask<O: LowSubsets>(&self, passed: u64) -> u64 {
        let rank = if O::IS_GRAY && self.is_reflected { ITEMS - 1 - passed } else { passed };
        if O::IS_GRAY { rank ^ rank >> 1 } else { rank }
    }
}

/// The block of the present higher members, if it fits.
#[inline]
fn block<O: LowSubsets, V: View>(walk: &mut Walk<'_, O, V>) -> Option<Eight<V::Element>> {
    let pool = walk.state.pool.elements(0);
    let low = [pool.element(0)?, pool.element(1)?, pool.element(2)?];
    let is_reflected = O::IS_GRAY && walk.order.suffix().len % 2 == 1;
    let fits = walk.width >= LOW && walk.budget.for_block() > ITEMS;
    fits.then(|| Eight { low, is_reflected, first_change: walk.order.last_change() })
}

/// Moves from the higher members alone to the first item that has them.
#[inline]
fn stand_on_first<O: LowSubsets>(walk: &mut Walk<'_, O, impl View>) {
    if O::IS_GRAY && walk.order.suffix().len % 2 == 1 {
        walk.order.suffix().push(&mut walk.state, LOW - 1);
    }
}

impl<O: LowSubsets, V: View> Kernel<O, V> for LowThree {
    type Block = Eight<V::Element>;

    const SHORTEST: usize = LOW;
    const LONGEST: usize = 16;

    /// A block begins with no low member, or if it is reflected, with the highest alone.
    #[inline]
    fn begin(&mut self, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        let suffix = walk.order.suffix();
        let low = usize::from(O::IS_GRAY && suffix.member(&walk.state, 0) == Some(LOW - 1));
        let has_more = suffix.member(&walk.state, low).is_some_and(|member| member < LOW);
        if has_more || O::IS_GRAY && suffix.len % 2 == 1 {
            return Next::Steps(1);
        }
        suffix.len -= low;
        self.block_or_item(walk)
    }

    #[inline]
    fn pass(&mut self, block: Self::Block, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        if walk.order.step_above(&mut walk.state, LOW, Dir::Forward) {
            return self.block_or_item(walk);
        }
        walk.catch_up(self, block, ITEMS - 1);
        Next::End
    }

    fn stand_within(&mut self, _: Self::Block, walk: &mut Walk<'_, O, V>, _: u64) -> u64 {
        stand_on_first(walk);
        0
    }

    #[inline]
    fn row(&self, span: Range<usize>) -> Range<usize> {
        span.start.wrapping_sub(LOW)..span.end
    }

    #[inline(always)]
    fn change(block: Self::Block, passed: u64) -> Option<Change> {
        if passed == 0 || !O::IS_GRAY {
            return block.first_change;
        }
        let position = passed.trailing_zeros() as usize;
        let is_member = block.mask::<O>(passed) >> position & 1 == 1;
        Some(if is_member { Change::Added(position) } else { Change::Removed(position) })
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        block: Self::Block,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let [_, _, _, ..] = item else { return Ok(acc) };
        macro_rules! lend_each {
            ($($passed:literal)*) => {{$(
                let start = write_head(item, block.low, block.mask::<O>($passed));
                acc = visit(acc, &item[start..])?;
            )*}};
        }
        #[expect(clippy::if_same_then_else, reason = "each branch knows its masks as constants")]
        if O::IS_GRAY && block.is_reflected {
            lend_each!(0 1 2 3 4 5 6 7)
        } else {
            lend_each!(0 1 2 3 4 5 6 7)
        }
        Ok(acc)
    }
}

impl LowThree {
    /// Begins a block, or else a plain step, where the order holds none of the low elements.
    #[inline]
    fn block_or_item<O: LowSubsets, V: View>(
        &self,
        walk: &mut Walk<'_, O, V>,
    ) -> Next<Eight<V::Element>> {
        block(walk).map(Next::Block).unwrap_or_else(|| {
            stand_on_first(walk);
            Next::Steps(1)
        })
    }
}

/// Writes the members of `mask` so that they end at place `LOW`, and returns where they begin.
#[inline(always)]
fn write_head<T: Copy>(item: &mut [T], [a, b, c]: [T; LOW], mask: u64) -> usize {
    let mut start = LOW;
    let mut push = |bit: u64, element| {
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
