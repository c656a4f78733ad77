//! Lexicographic orders, as trees whose nodes are prefixes.

use super::{Dir, Order, StateMut};
use crate::pool::View;
use crate::storage::Widths;

/// An order in which the items that share a prefix are contiguous.
///
/// The places are filled from the first and vacated from the last. Every prefix that these methods
/// make can be completed to an item. Stepping, pruning and the kernels' carries are built on them.
pub trait Tree: Order {
    /// Fills the first vacant place with the value that a walk in `dir` meets first.
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir);

    /// Moves the last filled place to its next value. If it has none, it stays, and returns false.
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool;

    /// Vacates the last filled place.
    #[inline(always)]
    fn vacate(&mut self, _state: &mut StateMut<'_, impl View>, _place: usize) {}

    /// Whether the first `depth` places, which are filled, make a whole item.
    #[inline(always)]
    fn is_whole(&self, width: usize, depth: usize) -> bool {
        depth >= self.span(width).end
    }

    /// Vacates `places`, which are the last filled ones.
    #[inline(always)]
    fn vacate_all(&mut self, state: &mut StateMut<'_, impl View>, places: core::ops::Range<usize>) {
        for place in places.rev() {
            self.vacate(state, place);
        }
    }

    /// Fills the places after the first `depth`.
    #[inline(always)]
    fn complete(&mut self, state: &mut StateMut<'_, impl View>, mut depth: usize, dir: Dir) {
        while !self.is_whole(state.width(), depth) {
            self.enter(state, depth, dir);
            depth += 1;
        }
    }

    /// Turns the last of the `depth` filled places that can turn, vacates those after it, and
    /// returns it. If none can, stands on the item that the walk ends with.
    #[inline(always)]
    fn carry(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
        dir: Dir,
    ) -> Option<usize> {
        for place in (0..depth).rev() {
            if self.turn(state, place, dir) {
                return Some(place);
            }
            self.vacate(state, place);
        }
        self.start(state, dir.reverse());
        None
    }

    /// Moves to the nearest item that does not share the `depth` filled places.
    #[inline(always)]
    fn leave(&mut self, state: &mut StateMut<'_, impl View>, depth: usize, dir: Dir) -> bool {
        let Some(place) = self.carry(state, depth, dir) else {
            return false;
        };
        self.complete(state, place + 1, dir);
        true
    }

    /// Moves by one item, in an order whose items fill the width.
    ///
    /// Where `W` makes the length a small constant, no loop ends early. They then unroll to constant
    /// places, and the caller keeps the whole generator in registers.
    #[inline(always)]
    fn step_whole<W: Widths>(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if cfg!(target_os = "none") {
            // Flash is worth more there than a short cut for the last place.
            return self.leave(state, state.width(), dir);
        }
        let Some(last) = state.width().checked_sub(1) else {
            return false;
        };
        if self.turn(state, last, dir) {
            return true;
        }
        self.vacate(state, last);
        if const { W::MIN_LEN == 0 || W::MAX_LEN > 8 } {
            return self.leave(state, last, dir);
        }
        let mut filled = 0;
        for place in (0..last).rev() {
            if filled == 0 && self.turn(state, place, dir) {
                filled = place + 1;
            } else if filled == 0 {
                self.vacate(state, place);
            }
        }
        if filled == 0 {
            self.start(state, dir.reverse());
            return false;
        }
        for place in 1..last + 1 {
            if place >= filled {
                self.enter(state, place, dir);
            }
        }
        true
    }

    /// Whether `scan` serves a pool of this size.
    #[inline(always)]
    fn can_scan(_n: usize) -> bool {
        true
    }

    /// Tries each value of `place` in order, until `test` of the prefix gives a result. It begins
    /// after the present value if the place is `filled`. With no result, the place is left vacant.
    #[inline(always)]
    fn scan<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        mut test: impl FnMut(&[V::Element]) -> Option<R>,
    ) -> Option<R> {
        if !filled {
            self.enter(state, place, Dir::Forward);
        }
        let mut has_value = !filled || self.turn(state, place, Dir::Forward);
        while has_value {
            if let result @ Some(_) = test(state.item(0..place + 1)) {
                return result;
            }
            has_value = self.turn(state, place, Dir::Forward);
        }
        self.vacate(state, place);
        None
    }

    /// Moves from a whole item to the last one that shares its first `depth` places.
    #[inline]
    fn exhaust(&mut self, state: &mut StateMut<'_, impl View>, depth: usize) {
        self.vacate_all(state, depth..self.span(state.width()).end);
        self.complete(state, depth, Dir::Backward);
    }
}
