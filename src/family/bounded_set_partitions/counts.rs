//! Set partitions with bounds on the number and size of their blocks: which block can come next, and the counts.

use core::ops::RangeInclusive;

use crate::count::{Count, multisets};
use crate::order::{Node, State, StateMut};
use crate::pool::View;

/// The bounds, and what the elements so far leave of them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Quota {
    /// How many blocks there may be. The fewest are enough to hold all the elements.
    pub(super) fewest: usize,
    pub(super) most: usize,
    /// How large a block may be.
    pub(super) least: usize,
    pub(super) greatest: usize,
    pub(super) used: usize,
    /// How many of the elements to come are not needed to bring the fewest blocks to the least size.
    pub(super) spare: usize,
}

impl Quota {
    /// How many spare elements it takes for one more to join a block of `size`. An unused block has 0.
    #[inline]
    fn cost(self, size: usize) -> usize {
        match size {
            0 if self.used >= self.fewest => self.least,
            _ => usize::from(size >= self.least),
        }
    }

    /// Whether an element can join a block of `size`, and the item still be completed.
    #[inline]
    pub(super) fn admits(self, size: usize) -> bool {
        size < self.greatest && (size > 0 || self.used < self.most) && self.cost(size) <= self.spare
    }

    #[inline]
    pub(super) fn join(&mut self, size: usize) {
        self.spare -= self.cost(size);
        self.used += usize::from(size == 0);
    }

    /// Fills `blocks` with a run of each block number, as long as in a random partition. Returns whether
    /// it did so within some seconds.
    ///
    /// The partitions into `k` ordered blocks of sizes `s` are in proportion to the product of `1 / s!`, and
    /// they come in `k!` orders. So the sizes and their number have Poisson's odds.
    #[cfg(feature = "rand")]
    pub(super) fn draw_sizes(
        self,
        blocks: &mut [usize],
        random: &mut crate::random::Random<'_>,
    ) -> bool {
        use crate::random::boltzmann::{Poisson, steer};

        let n = blocks.len();
        steer(0.0, (1 << 30) / n as u64, |log_mean| {
            let sizes = Poisson::new(self.least, self.greatest, log_mean);
            let mut filled = 0;
            for block in 0..Poisson::new(self.fewest, self.most, sizes.log_sum()).draw(random) {
                let size = sizes.draw(random);
                let Some(run) = blocks.get_mut(filled..filled + size) else {
                    return core::cmp::Ordering::Greater;
                };
                run.fill(block);
                filled += size;
            }
            filled.cmp(&n)
        })
    }

    /// Undoes `join(size)`.
    #[inline]
    pub(super) fn leave(&mut self, size: usize) {
        self.used -= usize::from(size == 0);
        self.spare += self.cost(size);
    }
}

/// Counts the ways to deal out the remaining elements, a block at a time.
///
/// It keeps only the numbers left from which the rest can be dealt. So if one of its counts overflows,
/// the result does, and it stops there.
struct Deal<'t, C> {
    /// The ways to have each number of elements left, for those in `lefts`.
    ways: &'t mut [C],
    lefts: (usize, usize),
    /// The least and the most that the blocks in use have yet to take.
    needed: usize,
    capacity: u128,
    /// Its `used` counts the blocks that have had their turn or are in use.
    quota: Quota,
}

impl<C: Count> Deal<'_, C> {
    /// The numbers of new blocks that the bounds allow.
    fn new_blocks(&self) -> (usize, usize) {
        (self.quota.fewest.saturating_sub(self.quota.used), self.quota.most - self.quota.used)
    }

    fn can_deal(&self, left: usize) -> bool {
        let (fewest, most) = self.new_blocks();
        left.checked_sub(self.needed).map(|spare| most.min(spare / self.quota.least)).is_some_and(
            |new| {
                new >= fewest
                    && left as u128 <= self.capacity + new as u128 * self.quota.greatest as u128
            },
        )
    }

    /// The ways to have `left` after some `blocks` take one of `sizes` in all. A `new` block takes the
    /// first element that is left, and chooses only the others.
    fn taking(&self, left: usize, sizes: &RangeInclusive<usize>, blocks: usize, new: bool) -> C {
        let sizes = self.lefts.0.saturating_sub(left).max(*sizes.start())
            ..=(self.lefts.1 - left).min(*sizes.end());
        let mut choices: Option<C> = None;
        C::sum_of(sizes.map(|size| {
            let chosen = size - usize::from(new);
            let ways = match choices.take() {
                Some(fewer) => {
                    fewer.scaled(blocks as u128 * (left + chosen) as u128, chosen as u128)
                }
                None if blocks == 1 => multisets(left, chosen),
                None => C::product_of(core::iter::repeat_n(blocks, chosen))
                    .times(&multisets(left, chosen)),
            };
            choices.insert(ways).clone().times(&self.ways[left + size])
        }))
    }

    /// Lets those blocks take their turn. Returns whether every count still fits.
    fn deal(&mut self, sizes: RangeInclusive<usize>, blocks: usize, new: bool) -> bool {
        let (fewest, most) = self.new_blocks();
        let reach = (self.capacity + most as u128 * self.quota.greatest as u128)
            .min(usize::MAX as u128) as usize;
        let low =
            self.lefts.0.saturating_sub(*sizes.end()).max(self.needed + fewest * self.quota.least);
        let Some(high) = self.lefts.1.checked_sub(*sizes.start()).map(|high| high.min(reach))
        else {
            self.lefts = (1, 0);
            return true;
        };
        for left in low..=high {
            self.ways[left] =
                if self.can_deal(left) { self.taking(left, &sizes, blocks, new) } else { C::of(0) };
            if self.ways[left].overflowed() {
                return false;
            }
        }
        self.lefts = (low, high);
        true
    }

    /// The ways to put all that is left into new blocks, unless they overflow.
    fn finish(mut self) -> Option<C> {
        let sizes = self.quota.least..=self.quota.greatest;
        let mut all = C::of(0);
        let (fewest, most) = self.new_blocks();
        let (low, high) = self.lefts;
        if low <= high && fewest <= low.div_ceil(*sizes.end()) && most >= high / sizes.start() {
            // The number of blocks does not matter, so one pass serves for all of them.
            self.quota.fewest = 0;
            self.lefts.0 = 0;
            for left in (0..high).rev() {
                let known =
                    if left < low { C::of(0) } else { core::mem::take(&mut self.ways[left]) };
                self.ways[left] = if self.can_deal(left) {
                    known.plus(&self.taking(left, &sizes, 1, true))
                } else {
                    C::of(0)
                };
                (!self.ways[left].overflowed()).then_some(())?;
            }
            return Some(core::mem::take(&mut self.ways[0]));
        }
        while self.lefts.0 <= self.lefts.1 {
            if self.lefts.0 == 0 && self.quota.used >= self.quota.fewest {
                all = all.plus(&self.ways[0]);
            }
            if self.quota.used == self.quota.most {
                break;
            }
            self.quota.used += 1;
            self.deal(sizes.clone(), 1, true).then_some(())?;
        }
        Some(all)
    }
}

pub(super) fn table_len(n: usize, most_blocks: usize) -> usize {
    n + 1 + 2 * (most_blocks + 1)
}

/// A prefix of block numbers. Its branches are the blocks in use, and then a new one.
pub(crate) struct BlockNode<'t, C> {
    quota: Quota,
    place: usize,
    vacant: usize,
    /// The size of each block, and the items under it at this node. That is 0 until it is known.
    sizes: &'t mut [C],
    known: &'t mut [C],
    ways: &'t mut [C],
}

impl<'t, C: Count> BlockNode<'t, C> {
    pub(super) fn new(n: usize, quota: Quota, table: &'t mut [C]) -> Self {
        table.fill(C::of(0));
        let (sizes, rest) = table.split_at_mut(quota.most + 1);
        let (known, ways) = rest.split_at_mut(quota.most + 1);
        Self { quota, place: 0, vacant: n, sizes, known, ways }
    }

    /// The least and the most that a block has yet to take, out of `left`.
    fn appetite(quota: Quota, size: usize, left: usize) -> (usize, usize) {
        (quota.least.saturating_sub(size), (quota.greatest - size).min(left))
    }

    /// The ways to fill the vacant places, once one element has perhaps `joined` a block.
    fn completions(&mut self, joined: Option<usize>) -> Option<C> {
        let mut quota = self.quota;
        let left = self.vacant - usize::from(joined.is_some());
        joined.into_iter().for_each(|block| quota.join(self.sizes[block].index()));
        let size = |block: usize| self.sizes[block].index() + usize::from(joined == Some(block));
        let appetites = (0..quota.used).map(|block| Self::appetite(quota, size(block), left));
        let (needed, capacity) =
            appetites.clone().fold((0, 0), |(a, b), (least, most)| (a + least, b + most as u128));
        self.ways[left] = C::of(1);
        let mut deal = Deal { ways: self.ways, lefts: (left, left), needed, capacity, quota };
        // The blocks that may take any number have one turn together.
        let free = appetites.clone().filter(|&appetite| appetite == (0, left)).count();
        let others = appetites.filter(|&(least, most)| most > 0 && (least, most) != (0, left));
        for ((least, most), blocks) in
            (free > 0).then_some(((0, left), free)).into_iter().chain(others.map(|one| (one, 1)))
        {
            deal.needed -= least;
            deal.capacity -= blocks as u128 * most as u128;
            deal.deal(least..=most, blocks, false).then_some(())?;
        }
        deal.finish()
    }
}

impl<C: Count> Node<C> for BlockNode<'_, C> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        (self.vacant > 0).then_some(self.quota.used)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        state.get(self.place)
    }

    fn under(&mut self, _: State<'_, impl View>, block: usize) -> C {
        if !self.quota.admits(self.sizes[block].index()) {
            return C::of(0);
        }
        let kind = |block: usize| {
            let size = self.sizes[block].index();
            (size > 0).then(|| Self::appetite(self.quota, size, self.vacant))
        };
        let twin = (0..block).find(|&twin| kind(twin) == kind(block)).unwrap_or(block);
        if self.known[twin].is_zero() {
            self.known[twin] = self.completions(Some(block)).or(C::OVERFLOW).unwrap_or_default();
        }
        self.known[twin].clone()
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, block: usize) {
        state.indices[self.place] = block;
    }

    fn descend(&mut self, _: State<'_, impl View>, block: usize) {
        self.known[..=self.quota.used].fill(C::of(0));
        self.quota.join(self.sizes[block].index());
        self.sizes[block].update(|size| size.plus(&C::of(1)));
        self.place += 1;
        self.vacant -= 1;
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.completions(None).or(C::OVERFLOW).unwrap_or_default()
    }
}
