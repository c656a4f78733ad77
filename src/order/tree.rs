//! Lexicographic orders, as trees whose nodes are prefixes.

use super::{Desk, Dir, Order};
use crate::pool::View;
use crate::storage::Widths;

/// An order in which the items that share a prefix are contiguous.
///
/// The places are filled from the first and vacated from the last. Every prefix that these methods
/// make can be completed to an item. Stepping, pruning and the kernels' carries are built on them.
pub trait Tree: Order {
    /// Fills the first vacant place with the value that a walk in `dir` meets first.
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir);

    /// Moves the last filled place to its next value. If it has none, it stays, and returns false.
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool;

    /// Vacates the last filled place.
    #[inline(always)]
    fn vacate(&mut self, _desk: &mut Desk<'_, impl View>, _place: usize) {}

    /// Whether the first `depth` places, which are filled, make a whole item.
    #[inline(always)]
    fn is_whole(&self, room: usize, depth: usize) -> bool {
        depth >= self.span(room).end
    }

    /// Vacates `places`, which are the last filled ones.
    #[inline(always)]
    fn vacate_all(&mut self, desk: &mut Desk<'_, impl View>, places: core::ops::Range<usize>) {
        for place in places.rev() {
            self.vacate(desk, place);
        }
    }

    /// Fills the places after the first `depth`.
    #[inline(always)]
    fn complete(&mut self, desk: &mut Desk<'_, impl View>, mut depth: usize, dir: Dir) {
        while !self.is_whole(desk.room(), depth) {
            self.enter(desk, depth, dir);
            depth += 1;
        }
    }

    /// Turns the last of the `depth` filled places that can turn, vacates those after it, and
    /// returns it. If none can, stands on the item that the walk ends with.
    #[inline(always)]
    fn carry(&mut self, desk: &mut Desk<'_, impl View>, depth: usize, dir: Dir) -> Option<usize> {
        for place in (0..depth).rev() {
            if self.turn(desk, place, dir) {
                return Some(place);
            }
            self.vacate(desk, place);
        }
        self.start(desk, dir.reverse());
        None
    }

    /// Moves to the nearest item that does not share the `depth` filled places.
    #[inline(always)]
    fn leave(&mut self, desk: &mut Desk<'_, impl View>, depth: usize, dir: Dir) -> bool {
        let Some(place) = self.carry(desk, depth, dir) else {
            return false;
        };
        self.complete(desk, place + 1, dir);
        true
    }

    /// Moves by one item, in an order whose items fill the room.
    ///
    /// Where `W` makes the length a small constant, no loop ends early. They then unroll to constant
    /// places, and the caller keeps the whole generator in registers.
    #[inline(always)]
    fn step_whole<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        if cfg!(target_os = "none") {
            // Flash is worth more there than a short cut for the last place.
            return self.leave(desk, desk.room(), dir);
        }
        let Some(last) = desk.room().checked_sub(1) else {
            return false;
        };
        if self.turn(desk, last, dir) {
            return true;
        }
        self.vacate(desk, last);
        if const { W::MIN_LEN == 0 || W::MAX_LEN > 8 } {
            return self.leave(desk, last, dir);
        }
        let mut filled = 0;
        for place in (0..last).rev() {
            if filled == 0 && self.turn(desk, place, dir) {
                filled = place + 1;
            } else if filled == 0 {
                self.vacate(desk, place);
            }
        }
        if filled == 0 {
            self.start(desk, dir.reverse());
            return false;
        }
        for place in 1..last + 1 {
            if place >= filled {
                self.enter(desk, place, dir);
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
        desk: &mut Desk<'_, V>,
        place: usize,
        filled: bool,
        mut test: impl FnMut(&[V::Element]) -> Option<R>,
    ) -> Option<R> {
        if !filled {
            self.enter(desk, place, Dir::Forward);
        }
        let mut has_value = !filled || self.turn(desk, place, Dir::Forward);
        while has_value {
            if let result @ Some(_) = test(desk.item(0..place + 1)) {
                return result;
            }
            has_value = self.turn(desk, place, Dir::Forward);
        }
        self.vacate(desk, place);
        None
    }

    /// Moves from a whole item to the last one that shares its first `depth` places.
    #[inline]
    fn exhaust(&mut self, desk: &mut Desk<'_, impl View>, depth: usize) {
        self.vacate_all(desk, depth..self.span(desk.room()).end);
        self.complete(desk, depth, Dir::Backward);
    }
}
