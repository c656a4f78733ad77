//! The ladder: nested loops turned inside out, for `next` and `for`.
//!
//! Each of the last few places is a *rung*, counted from the end of the item, so its address is a constant
//! whatever the length is. A step turns the lowest rung that can turn, and restarts those below it. All of
//! it is inlined and calls nothing, so a literal length leaves only its own rungs, in registers.

use core::ops::Range;

use super::{Tuned, set_from_end};
use crate::pool::{Elements, View};
use crate::storage::Storage;

/// How many rungs there are. Above them a carry is so rare that the order's own step serves.
pub(crate) const RUNGS: usize = 6;

/// Whether `next` climbs the ladder in an order `O` of elements `T`.
pub(crate) const fn climbs<O: Tuned, T, S: Storage>() -> bool {
    super::has_loops::<T, S>() && O::LOOPS > 0 && !O::SKIPS_TAKEN
}

/// The whole inline buffers of a generator, at whose end lies an item of `width` elements.
pub(crate) struct Ladder<'a, V: View> {
    pub(crate) indices: &'a mut [usize],
    pub(crate) items: &'a mut [V::Element],
    pub(crate) width: usize,
    pub(crate) pool: V,
}

#[expect(clippy::question_mark, reason = "in a debug build, `?` is a call")]
impl<V: View> Ladder<'_, V> {
    /// Stands on the first item, which is no longer than the ladder, and gives its last index.
    #[inline(always)]
    pub(crate) fn start<O: Tuned>(mut self) -> Option<usize> {
        let mut above = None;
        macro_rules! descend {
            ($($rung:literal)*) => {$(
                if $rung < self.width {
                    above = self.set($rung, self.range::<O>($rung, above).start);
                    // No rung fails here. Saying what would follow saves flash, but slows a desktop's loop.
                    if cfg!(bare_metal) && above.is_none() {
                        return None;
                    }
                }
            )*};
        }
        descend!(5 4 3 2 1 0);
        above
    }

    /// Moves to the next item and gives its last index, unless no rung can turn.
    #[inline(always)]
    pub(crate) fn climb<O: Tuned>(mut self) -> Option<usize> {
        // Moves the first of these rungs, and gives its new index.
        macro_rules! turn {
            () => { None };
            ($rung:literal $($above:literal)*) => {
                if $rung >= self.width {
                    None
                } else if self.index($rung) + 1 < self.range::<O>($rung, None).end {
                    self.set($rung, self.index($rung) + 1)
                } else {
                    let Some(above) = turn!($($above)*) else { return None };
                    self.set($rung, self.range::<O>($rung, Some(above)).start)
                }
            };
        }
        turn!(0 1 2 3 4 5)
    }

    /// Moves to the next ordering of a whole pool of four or more, if that changes only the last four places, as 23
    /// steps in 24 do.
    #[inline(always)]
    pub(crate) fn rearrange(mut self) -> Option<usize> {
        let y = self.index(1);
        let z = self.index(0);
        if y < z {
            self.set(1, z);
            return self.set(0, y);
        }
        let x = self.index(2);
        let [x, y, z] = if x < y {
            if x < z { [z, x, y] } else { [y, z, x] }
        } else {
            let [w, x, y, z] = match self.index(3) {
                w if w < z => [z, w, y, x],
                w if w < y => [y, z, w, x],
                w if w < x => [x, z, y, w],
                _ => return None,
            };
            self.set(3, w);
            [x, y, z]
        };
        self.set(2, x);
        self.set(1, y);
        self.set(0, z)
    }

    #[inline(always)]
    fn elements(&self, rung: usize) -> V::Elements {
        self.pool.elements(self.width - 1 - rung)
    }

    /// The indices that a rung runs over, below one that is at `above`.
    #[inline(always)]
    fn range<O: Tuned>(&self, rung: usize, above: Option<usize>) -> Range<usize> {
        O::loop_indices(above, self.elements(rung).size(), rung)
    }

    #[inline(always)]
    fn index(&self, rung: usize) -> usize {
        let place = self.indices.len().wrapping_sub(rung + 1);
        if place < self.indices.len() { self.indices[place] } else { 0 }
    }

    #[inline(always)]
    fn set(&mut self, rung: usize, index: usize) -> Option<usize> {
        let Some(element) = self.elements(rung).element(index) else { return None };
        set_from_end(self.indices, rung, index);
        set_from_end(self.items, rung, element);
        Some(index)
    }
}
