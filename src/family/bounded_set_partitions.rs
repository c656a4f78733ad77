//! Partitions of a set with bounds on the number and size of their blocks.

mod counts;

use core::ops::RangeBounds;

use super::prelude::*;
use crate::bounds::inclusive;
use crate::kernel::tails;
use counts::{BlockNode, Quota};

family! {
    /// The items of `set_partitions` whose number of blocks is in `blocks`, and each block's size in `sizes`.
    ///
    /// ```
    /// let pairings = combinate::bounded_set_partitions(4, .., 2..=2).to_vecs()?;
    /// assert_eq!(pairings, [[0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 0]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// A block is never empty. Bounds that nothing meets give no items.
    #[doc(alias = "teams", alias = "stirling", alias = "perfect_matchings")]
    fn bounded_set_partitions[](n: usize, blocks: impl RangeBounds<usize>, sizes: impl RangeBounds<usize>) -> BoundedSetPartitions[];
    order: BoundedSetPartitionOrder,
    source: Numbers = Numbers,
    plan: |_| plan(n, inclusive(blocks), inclusive(sizes)),
    prepare: |order, state| order.note_last(state),
}

/// The size of each block, over the filled places.
const SIZE: usize = 0;
/// The last item.
const LAST: usize = 1;

fn plan(
    n: usize,
    blocks: RangeInclusive<usize>,
    sizes: RangeInclusive<usize>,
) -> Plan<BoundedSetPartitionOrder> {
    let least = (*sizes.start()).max(1);
    let greatest = n.min(*sizes.end()).max(usize::from(n == 0));
    let fewest = n.div_ceil(greatest.max(1)).max(*blocks.start());
    let most = (n / least).min(*blocks.end());
    let has_items = fewest <= most && (n == 0 || least <= greatest);
    let empty = Quota {
        fewest,
        most,
        least,
        greatest,
        used: 0,
        spare: if has_items { n - fewest * least } else { 0 },
    };
    Plan::new(BoundedSetPartitionOrder { empty, quota: empty }, n).only_if(has_items)
}

/// Each place holds a block that is in use before it, or the next, if the bounds can then still be met.
#[derive(Clone, Copy, Debug, Default)]
pub struct BoundedSetPartitionOrder {
    /// The quota before any place is filled, and after those that are.
    empty: Quota,
    quota: Quota,
}

impl BoundedSetPartitionOrder {
    fn clear(&mut self, state: &mut StateMut<'_, impl View>) {
        self.quota = self.empty;
        state.column(SIZE).fill(0);
    }

    #[inline]
    fn admits(&self, state: &StateMut<'_, impl View>, block: usize) -> bool {
        self.quota.admits(state.scratch_at(SIZE, block))
    }

    #[inline]
    fn join(&mut self, state: &mut StateMut<'_, impl View>, block: usize) {
        let size = state.scratch_at(SIZE, block);
        self.quota.join(size);
        state.set_scratch(SIZE, block, size + 1);
    }

    /// Works out the last item, and stands on it.
    fn note_last(&mut self, state: &mut StateMut<'_, impl View>) {
        self.restart(state, Dir::Backward);
        (0..state.width()).for_each(|place| state.set_scratch(LAST, place, state.get(place)));
    }

    /// Counts the blocks of the indices afresh.
    fn recount(&mut self, state: &mut StateMut<'_, impl View>) {
        self.clear(state);
        (0..state.width()).for_each(|place| self.join(state, state.get(place)));
    }

    /// Puts the first of `blocks` that admits it at a vacant place, and returns whether one did.
    #[inline]
    fn try_blocks(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        place: usize,
        mut blocks: Range<usize>,
        dir: Dir,
    ) -> bool {
        while let Some(block) = if dir == Dir::Forward { blocks.next() } else { blocks.next_back() }
        {
            if self.admits(state, block) {
                self.join(state, block);
                state.set(place, block);
                return true;
            }
        }
        false
    }
}

impl Order for BoundedSetPartitionOrder {
    type ScratchWords = [usize; 2];

    const MATCHING: Matching = Matching::Any;

    // A rank deals out all later elements for each block at each place.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 24
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..state.width()).rev().all(|place| state.get(place) == state.scratch_at(LAST, place))
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::restricted_growth(indices)?;
        self.clear(state);
        let checked = check::each(
            indices,
            "the blocks could not then meet the bounds on their number and size",
            |place| {
                let admits = self.admits(state, indices[place]);
                if admits {
                    self.join(state, indices[place]);
                }
                admits
            },
        );
        if checked.is_ok() {
            state.indices.copy_from_slice(indices);
        }
        self.recount(state);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        if self.ranks_quickly(state.width()) || !self.empty.draw_sizes(state.indices, random) {
            return draw_by_counts::<S>(self, state, random);
        }
        random.shuffle(state.indices);
        // The blocks are numbered as they first appear.
        let mut used = 0;
        state.column(SIZE).fill(usize::MAX);
        for place in 0..state.width() {
            let number = state.scratch_at(SIZE, state.get(place)).min(used);
            state.set_scratch(SIZE, state.get(place), number);
            state.indices[place] = number;
            used = used.max(number + 1);
        }
        self.recount(state);
    }
}

impl Counted for BoundedSetPartitionOrder {
    type Node<'t, C: Count> = BlockNode<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        counts::table_len(state.width(), self.empty.most)
    }

    fn root<'t, C: Count>(
        &self,
        state: State<'_, impl View>,
        table: &'t mut [C],
    ) -> Self::Node<'t, C> {
        BlockNode::new(state.width(), self.empty, table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        self.recount(state);
    }
}

impl Tree for BoundedSetPartitionOrder {
    crate::order::tree::part!(|self, state, _, parts| parts
        .many((0..self.quota.used).map(|block| state.scratch_at(SIZE, block) as u64)));

    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.clear(state);
        self.complete(state, 0, dir);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        self.try_blocks(state, place, 0..self.quota.used + 1, dir);
    }

    // A block that turns an element away does so for the rest of the item, so one scan serves all places.
    #[inline]
    fn complete(&mut self, state: &mut StateMut<'_, impl View>, depth: usize, dir: Dir) {
        let mut block = dir.pick(0, self.quota.used);
        for place in depth..state.width() {
            match dir {
                Dir::Forward => self.try_blocks(state, place, block..self.quota.used + 1, dir),
                Dir::Backward if block + 1 >= self.quota.used => {
                    self.try_blocks(state, place, 0..self.quota.used + 1, dir)
                }
                Dir::Backward => self.try_blocks(state, place, 0..block + 1, dir),
            };
            block = state.get(place);
        }
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let block = state.get(place);
        self.vacate(state, place);
        let turns =
            self.try_blocks(state, place, dir.pick(block + 1..self.quota.used + 1, 0..block), dir);
        if !turns {
            self.join(state, block);
        }
        turns
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        let block = state.get(place);
        let size = state.scratch_at(SIZE, state.get(place)) - 1;
        self.quota.leave(size);
        state.set_scratch(SIZE, block, size);
    }
}

impl tails::Recurring<5> for BoundedSetPartitionOrder {
    #[inline]
    fn key(&self, state: State<'_, impl View>, _: usize) -> Option<u64> {
        // Three bits say how many each block must still take, and three how many it may.
        let Quota { least, greatest, used, .. } = self.quota;
        let appetite =
            |size: usize| (least.saturating_sub(size) << 3 | (greatest - size).min(5)) as u64;
        (used <= 10).then(|| {
            (0..used).fold(1, |key, block| key << 6 | appetite(state.scratch_at(SIZE, block)))
        })
    }
}

impl Tuned for BoundedSetPartitionOrder {
    fold!(|S, walk, acc, visit| tails::fold::<5, S, _, _, _, _>(walk, acc, visit));
}

impl Lexicographic for BoundedSetPartitionOrder {}
impl FixedWidth for BoundedSetPartitionOrder {}
