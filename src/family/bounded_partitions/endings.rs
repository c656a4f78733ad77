//! The kernel of partitions into different parts: every way to end with a small sum comes from a table.
//!
//! The lists of `tails` cannot serve, since these endings differ in length, and begin at different places.

use core::ops::Range;

use super::BoundedPartitionOrder;
use crate::kernel::{Kernel, Next, Walk};
use crate::pool::{Elements, View};

/// The most parts in an ending.
pub(super) const PARTS: usize = 6;

/// One more than the greatest sum of an ending. It is the least that can have more than [`PARTS`] parts.
const SUMS: usize = (PARTS + 1) * (PARTS + 2) / 2;

/// How many partitions into different parts the sums below [`SUMS`] have.
const ENDINGS: usize = 1261;

#[derive(Clone, Copy)]
pub(super) struct Ending {
    parts: [u8; PARTS],
    len: u8,
}

/// The endings of each sum, in reverse lexicographic order. Those with no part above a bound come last.
struct Splits {
    endings: [Ending; ENDINGS],
    /// Where those of each sum begin, for each bound. A bound of 0 leaves none, so that is their end.
    starts: [[u16; SUMS]; SUMS],
}

static TABLE: Splits = {
    let mut endings = [Ending { parts: [0; PARTS], len: 0 }; ENDINGS];
    let mut starts = [[0; SUMS]; SUMS];
    let mut count = 1;
    let mut sum = 1;
    while sum < SUMS {
        let mut first = SUMS - 1;
        while first > 0 {
            starts[sum][first] = count as u16;
            let Range { mut start, end } = match sum.checked_sub(first) {
                Some(0) => 0..1,
                Some(rest) => starts[rest][first - 1]..starts[rest][0],
                None => 0..0,
            };
            while start < end {
                let Ending { parts: [a, b, c, d, e, _], len } = endings[start as usize];
                endings[count] = Ending { parts: [first as u8, a, b, c, d, e], len: len + 1 };
                start += 1;
                count += 1;
            }
            first -= 1;
        }
        starts[sum][0] = count as u16;
        sum += 1;
    }
    assert!(count == ENDINGS);
    Splits { endings, starts }
};

/// The kernel, for an order that bounds nothing but the first part.
#[derive(Default)]
pub(super) struct SmallSums {
    /// The place at which the endings of the present block begin.
    depth: usize,
}

impl<const STRICT: bool, V: View> Kernel<BoundedPartitionOrder<STRICT>, V> for SmallSums {
    type Block = (V::Elements, &'static [Ending]);

    const SHORTEST: usize = PARTS + 1;
    const LONGEST: usize = 14;

    /// A block begins with the longest ending of the present item that is the first with its greatest part.
    #[inline(always)]
    fn begin(
        &mut self,
        walk: &mut Walk<'_, BoundedPartitionOrder<STRICT>, V>,
    ) -> Next<Self::Block> {
        let len = walk.order.len;
        let mut depth = len;
        let mut sum = 0;
        let mut greatest = 0;
        for &part in walk.state.indices.get(..len).unwrap_or_default().iter().rev() {
            // The first ending takes the greatest parts that it can, so only its last can leave a gap.
            if part >= SUMS - sum || (len - depth > 1 && part != greatest + 1) {
                break;
            }
            depth -= 1;
            sum += part;
            greatest = part;
        }
        self.depth = depth;
        let starts = &TABLE.starts[sum % SUMS];
        let fits = |len| depth + PARTS <= walk.width && (len as u64) < walk.budget.for_block();
        match TABLE.endings.get(starts[greatest % SUMS].into()..starts[0].into()) {
            Some(endings @ [_, ..]) if fits(endings.len()) => {
                Next::Block((walk.state.pool.elements(0), endings))
            }
            _ => Next::Steps(1),
        }
    }

    #[inline(always)]
    fn pass(
        &mut self,
        (_, endings): Self::Block,
        walk: &mut Walk<'_, BoundedPartitionOrder<STRICT>, V>,
    ) -> Next<Self::Block> {
        if let Some(last) = endings.last() {
            (self.depth..)
                .zip(last.parts)
                .for_each(|(place, part)| walk.state.set(place, part.into()));
            walk.order.len = self.depth + usize::from(last.len);
        }
        self.step(walk)
    }

    #[inline]
    fn row(&self, _: Range<usize>) -> Range<usize> {
        0..self.depth + PARTS
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        (pool, endings): Self::Block,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        for ending in endings {
            let Some(end) = item.last_chunk_mut::<PARTS>() else { break };
            for (cell, part) in end.iter_mut().zip(ending.parts) {
                let Some(element) = pool.element(part.into()) else { return Ok(acc) };
                *cell = element;
            }
            let Some(item) = item.get(..item.len() - PARTS + usize::from(ending.len)) else {
                break;
            };
            acc = visit(acc, item)?;
        }
        Ok(acc)
    }
}
