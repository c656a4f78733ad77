//! Partitions of an integer with bounds on the number and size of their parts.

pub(crate) mod boxes;
mod counts;
#[cfg(feature = "rand")]
mod draws;
mod endings;

use core::ops::RangeBounds;

use super::prelude::*;
use crate::bounds::inclusive;
use crate::kernel::tails;
use counts::{BoundedPartitionNode, Remainder};

family! {
    /// The items of `integer_partitions` whose number of parts is in `parts`, and each part in `sizes`.
    ///
    /// ```
    /// let sums = combinate::bounded_partitions(6, 2..=2, ..).to_vecs()?;
    /// assert_eq!(sums, [[5, 1], [4, 2], [3, 3]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// A part is never 0. Bounds that nothing meets give no items. The storage need only hold the
    /// longest item that the bounds allow.
    #[doc(alias = "restricted_partitions")]
    fn bounded_partitions[](n: usize, parts: impl RangeBounds<usize>, sizes: impl RangeBounds<usize>) -> BoundedPartitions[];
    order: BoundedPartitionOrder<false>,
    source: Numbers = Numbers,
    plan: |_| BoundedPartitionOrder::plan(n, parts, sizes),
}

/// Falling parts, `STRICT`ly or not, in reverse lexicographic order.
#[derive(Clone, Copy, Debug, Default)]
pub struct BoundedPartitionOrder<const STRICT: bool> {
    whole: Remainder<STRICT>,
    /// How many places are filled, and what they leave of the sum.
    len: usize,
    left: usize,
}

impl<const STRICT: bool> BoundedPartitionOrder<STRICT> {
    pub(super) fn plan(
        n: usize,
        parts: impl RangeBounds<usize>,
        sizes: impl RangeBounds<usize>,
    ) -> Plan<Self> {
        let (fewest, most) = inclusive(parts).into_inner();
        let (least, greatest) = inclusive(sizes).into_inner();
        let whole = Remainder { sum: n, fewest, most, least: least.max(1), greatest };
        let lengths = whole.lengths();
        let (fewest, most) = lengths.clone().map_or((0, 0), RangeInclusive::into_inner);
        Plan::new(Self { whole: Remainder { fewest, most, ..whole }, len: 0, left: n }, most)
            .only_if(lengths.is_some())
    }

    fn bounds_only_the_first_part(&self) -> bool {
        let Remainder { fewest, most, least, .. } = self.whole;
        let any_length = Remainder { fewest: 0, most: usize::MAX, ..self.whole };
        least == 1 && most > endings::PARTS && any_length.lengths() == Some(fewest..=most)
    }

    #[inline(never)]
    fn step_in_general(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.step_by_turns(state, dir)
    }

    /// What is left to do from `place` on, where that is `sum`.
    #[inline]
    fn remainder(
        &self,
        state: State<'_, impl View>,
        place: usize,
        sum: usize,
    ) -> Remainder<STRICT> {
        let Remainder { fewest, most, least, greatest, .. } = self.whole;
        let greatest =
            if place == 0 { greatest } else { state.get(place - 1) - usize::from(STRICT) };
        Remainder { sum, fewest: fewest.saturating_sub(place), most: most - place, least, greatest }
    }

    /// The part that `place` would turn to, where it holds `part` and `left` remains after that.
    #[inline]
    fn successor(
        &self,
        state: State<'_, impl View>,
        place: usize,
        left: usize,
        dir: Dir,
    ) -> Option<usize> {
        let part = state.get(place);
        let rest = self.remainder(state, place, left + part);
        match dir {
            Dir::Forward if part > rest.least => rest.up_to(part - 1).greatest_part(),
            Dir::Forward => None,
            Dir::Backward => rest.least_part(part.checked_add(1)?),
        }
    }
}

impl<const STRICT: bool> Order for BoundedPartitionOrder<STRICT> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;
    const FILLS_WIDTH: bool = false;

    // A rank takes several tables of the sum at each place. Three parts need none.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 3 || self.whole.sum <= 128
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    fn lengths(&self, width: usize) -> RangeInclusive<usize> {
        self.whole.fewest..=width
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        let mut left = 0;
        (0..self.len).rev().all(|place| {
            let successor = self.successor(state, place, left, Dir::Forward);
            left += state.get(place);
            successor.is_none()
        })
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::within(indices, |_| self.whole.least..=self.whole.greatest.min(self.whole.sum))?;
        check::falling(indices, STRICT)?;
        check::sum(indices, self.whole.sum)?;
        state.indices[..indices.len()].copy_from_slice(indices);
        self.len = indices.len();
        self.left = 0;
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        let drawn = if self.ranks_quickly(state.width()) {
            None
        } else {
            self.whole.draw(state.indices, random)
        };
        match drawn {
            Some(len) => (self.len, self.left) = (len, 0),
            None => draw_by_counts::<S>(self, state, random),
        }
    }
}

impl<const STRICT: bool> Counted for BoundedPartitionOrder<STRICT> {
    type Node<'t, C: Count> = BoundedPartitionNode<'t, C, STRICT>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        boxes::table_len::<C>(state.width(), self.whole.sum)
    }

    fn root<'t, C: Count>(&self, _: State<'_, impl View>, table: &'t mut [C]) -> Self::Node<'t, C> {
        BoundedPartitionNode::new(self.whole, table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        _: &mut StateMut<'_, impl View>,
        leaf: Self::Node<'_, C>,
    ) {
        self.len = leaf.len;
        self.left = 0;
    }
}

impl<const STRICT: bool> Tree for BoundedPartitionOrder<STRICT> {
    crate::order::tree::part!(
        |self, state, depth, parts| parts.two(state.get(depth - 1), self.left as u64)
    );

    #[inline]
    fn branch(&self, state: State<'_, impl View>, place: usize) -> usize {
        self.whole.sum - state.get(place)
    }

    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.len = 0;
        self.left = self.whole.sum;
        self.complete(state, 0, dir);
    }

    #[inline(always)]
    fn advance(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if dir == Dir::Backward || self.whole.least > 1 || self.whole.sum > u16::MAX.into() {
            return self.step_in_general(state, dir);
        }
        // The same rule, in small numbers that stay in registers.
        let Remainder { fewest, most, .. } = self.whole;
        let stairs = |parts: usize| if STRICT { parts * parts.wrapping_sub(1) / 2 } else { 0 };
        let mut place = self.len;
        let mut left = 0;
        let mut part = loop {
            let Some(before) = place.checked_sub(1) else { return false };
            let part = state.get(before) - 1;
            place = before;
            left = left + part + 1;
            let parts = if STRICT { part.min(most - place) } else { most - place };
            if parts * part >= left + stairs(parts) && (!STRICT || place + parts >= fewest) {
                break part;
            }
        };
        loop {
            state.set(place, part);
            place += 1;
            left -= part;
            if left == 0 {
                self.len = place;
                return true;
            }
            let others = fewest.saturating_sub(place + 1);
            part = (part - usize::from(STRICT)).min(left - others - stairs(others));
        }
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let rest = self.remainder(state.as_ref(), place, self.left);
        let part = if dir == Dir::Forward {
            rest.first_part()
        } else {
            rest.least_part(1).unwrap_or(self.left)
        };
        state.set(place, part);
        self.len = place + 1;
        self.left -= part;
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let Some(part) = self.successor(state.as_ref(), place, self.left, dir) else {
            return false;
        };
        self.left = self.left + state.get(place) - part;
        state.set(place, part);
        true
    }

    fn may_turn_to(&self, state: State<'_, impl View>, place: usize, index: usize) -> bool {
        let rest = self.remainder(state, place, self.left + state.get(place));
        (rest.least_part(1).unwrap_or(0)..state.get(place)).contains(&index)
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.len = place;
        self.left += state.get(place);
    }

    #[inline]
    fn is_item(&self, _: usize, depth: usize) -> bool {
        depth >= self.len && self.left == 0
    }
}

impl<const STRICT: bool> Tuned for BoundedPartitionOrder<STRICT> {
    fold!(|S, walk, acc, visit| {
        if walk.order.whole.fewest == walk.width {
            tails::fold::<3, S, _, _, _, _>(walk, acc, visit)
        } else if STRICT && walk.order.bounds_only_the_first_part() {
            walk.by_blocks::<S, _, _, _>(endings::SmallSums::default(), acc, visit)
        } else {
            walk.by_steps(acc, visit)
        }
    });
}

impl<const STRICT: bool> Lexicographic for BoundedPartitionOrder<STRICT> {}

/// This serves only where every item has the most parts.
impl<const STRICT: bool> tails::Recurring<3> for BoundedPartitionOrder<STRICT> {
    #[inline]
    fn key(&self, state: State<'_, impl View>, depth: usize) -> Option<u64> {
        let rest = self.remainder(state, depth, self.left);
        (rest.sum < 256).then(|| (rest.sum << 8 | rest.leaving(3)) as u64)
    }
}
