//! Subsets in dictionary order.

mod counts;
mod sums;

use core::ops::RangeBounds;

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::bounds::inclusive;
use counts::SubsetPrefix;

family! {
    /// Every subset whose size is in `sizes`, in lexicographic order of positions, as in a dictionary.
    ///
    /// ```
    /// let all = combinate::lexicographic_subsets(b"abc", ..).to_vecs()?;
    /// assert_eq!(all, [&b""[..], b"a", b"ab", b"abc", b"ac", b"b", b"bc", b"c"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The items are those of `subsets`, but in this order a search can prune them. An item may be a prefix of
    /// the next. Memory depends on the greatest size alone.
    #[doc(alias = "depth_first_subsets")]
    fn lexicographic_subsets[P: Pool,](pool: P, sizes: impl RangeBounds<usize>) -> LexicographicSubsets[P];
    order: LexicographicSubsetOrder,
    source: P = pool,
    plan: |n| plan(n, inclusive(sizes)),
}

default_is_empty!(LexicographicSubsets, ..);

fn plan(n: usize, sizes: RangeInclusive<usize>) -> Plan<LexicographicSubsetOrder> {
    let least = *sizes.start();
    let greatest = n.min(*sizes.end());
    Plan::new(LexicographicSubsetOrder { least, len: 0 }, greatest).only_if(least <= greatest)
}

/// Rising indices, from `least` of them up to the width. An item comes before those that start with it.
#[derive(Clone, Copy, Debug, Default)]
pub struct LexicographicSubsetOrder {
    least: usize,
    /// How many places are filled.
    len: usize,
}

/// The least index that `place` can hold.
#[inline(always)]
fn floor(state: State<'_, impl View>, place: usize) -> usize {
    if place == 0 { 0 } else { state.get(place - 1) + 1 }
}

impl LexicographicSubsetOrder {
    /// The greatest index at `place` that leaves enough for the least size.
    #[inline(always)]
    fn ceiling(&self, state: State<'_, impl View>, place: usize) -> usize {
        state.n() - self.least.saturating_sub(place).max(1)
    }
}

impl Order for LexicographicSubsetOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;
    const FILLS_WIDTH: bool = false;

    // Where the counts overflow, a rank takes a sum over the sizes at each place.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 128
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.len
    }

    fn lengths(&self, width: usize) -> RangeInclusive<usize> {
        self.least..=width
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state.width() == 0 || self.len > 0 && state.get(0) == self.ceiling(state, 0)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        CombinationOrder::<true>.set_indices(&mut state.narrow(indices.len()), indices)?;
        self.len = indices.len();
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.len = super::subsets::draw::<S>(self.least, state, random);
    }
}

impl Counted for LexicographicSubsetOrder {
    type Node<'t, C: Count> = SubsetPrefix<C>;

    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        SubsetPrefix::new(*self, state)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        _: &mut StateMut<'_, impl View>,
        leaf: Self::Node<'_, C>,
    ) {
        self.len = leaf.depth;
    }
}

impl Tree for LexicographicSubsetOrder {
    crate::order::tree::part!(|self, state, depth, parts| parts.one(state.get(depth - 1) as u64));

    #[inline(always)]
    fn consecutive(&self, state: State<'_, impl View>, place: usize) -> Option<Range<usize>> {
        Some(floor(state, place)..state.n() - self.least.saturating_sub(place + 1))
    }

    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.len = 0;
        self.complete(state, 0, dir);
    }

    #[inline(always)]
    fn advance(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        let len = self.len;
        if dir == Dir::Forward && self.can_extend(state.as_ref(), len) {
            self.enter(state, len, dir);
            return true;
        }
        // Before the first item that extends another comes that other.
        if dir == Dir::Backward
            && len > self.least
            && state.get(len - 1) == floor(state.as_ref(), len - 1)
        {
            self.len -= 1;
            return true;
        }
        self.leave(state, len, dir)
    }

    #[inline(always)]
    fn complete(&mut self, state: &mut StateMut<'_, impl View>, mut depth: usize, dir: Dir) {
        while dir.pick(depth < self.least, self.can_extend(state.as_ref(), depth)) {
            self.enter(state, depth, dir);
            depth += 1;
        }
    }

    #[inline(always)]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        state.set(
            place,
            dir.pick(floor(state.as_ref(), place), self.ceiling(state.as_ref(), place)),
        );
        self.len = place + 1;
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        state.nudge(
            place,
            dir.pick(self.ceiling(state.as_ref(), place), floor(state.as_ref(), place)),
            dir,
        )
    }

    #[inline(always)]
    fn note_filled(&mut self, place: usize) {
        self.len = place + 1;
    }

    #[inline(always)]
    fn vacate(&mut self, _: &mut StateMut<'_, impl View>, place: usize) {
        self.len = place;
    }

    #[inline(always)]
    fn is_item(&self, _: usize, depth: usize) -> bool {
        depth >= self.least
    }

    #[inline(always)]
    fn can_extend(&self, state: State<'_, impl View>, depth: usize) -> bool {
        depth < state.width() && floor(state, depth) < state.n()
    }
}

impl Tuned for LexicographicSubsetOrder {}

impl Lexicographic for LexicographicSubsetOrder {}
