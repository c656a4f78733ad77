//! Lexicographic orders, as trees whose nodes are prefixes.

use core::ops::Range;

#[cfg(feature = "memo")]
use super::part::{Part, Parts, Siblings};
use super::{Dir, Order, State, StateMut, Steps};
use crate::pool::{Elements, View};

/// An order in which the items that share a prefix are contiguous.
///
/// The places are filled from the first and vacated from the last. Every prefix that these methods
/// make can be completed to an item. Stepping, pruning and the kernels' carries are built on them.
pub(crate) trait Tree: Order {
    /// Fills the first vacant place with the value that a walk in `dir` meets first.
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir);

    /// Moves the last filled place to its next value. If it has none, it stays, and returns false.
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool;

    /// Vacates the last filled place.
    #[inline(always)]
    fn vacate(&mut self, _state: &mut StateMut<'_, impl View>, _place: usize) {}

    /// Whether the first `depth` places, which are filled, make a whole item.
    #[inline(always)]
    fn is_item(&self, width: usize, depth: usize) -> bool {
        depth >= self.span(width).end
    }

    /// Vacates `places`, which are the last filled ones.
    #[inline(always)]
    fn vacate_all(&mut self, state: &mut StateMut<'_, impl View>, places: Range<usize>) {
        for place in places.rev() {
            self.vacate(state, place);
        }
    }

    /// Fills the places after the first `depth`.
    #[inline(always)]
    fn complete(&mut self, state: &mut StateMut<'_, impl View>, mut depth: usize, dir: Dir) {
        while !self.is_item(state.width(), depth) {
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
        self.restart(state, dir.reverse());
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

    /// [`Steps::start`]. An order that keeps track of the filled places clears that first.
    #[inline(always)]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.complete(state, 0, dir);
    }

    /// Vacates every place, wherever a walk left them.
    #[inline]
    fn return_to_root(&mut self, state: &mut StateMut<'_, impl View>) {
        self.restart(state, Dir::Forward);
        self.vacate_all(state, 0..self.span(state.width()).end);
    }

    /// [`Steps::step`], for an order that may know a shorter way.
    #[inline(always)]
    fn advance(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.step_by_turns(state, dir)
    }

    /// Moves by one item, by the rule alone.
    #[inline(always)]
    fn step_by_turns(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        let depth = self.span(state.width()).end;
        // On bare metal, flash is worth more than a short cut for the last place.
        if cfg!(bare_metal) || depth == 0 {
            return self.leave(state, depth, dir);
        }
        if self.turn(state, depth - 1, dir) {
            if !self.is_item(state.width(), depth) {
                self.complete(state, depth, dir);
            }
            return true;
        }
        self.vacate(state, depth - 1);
        self.leave(state, depth - 1, dir)
    }

    /// Whether a longer item starts with the first `depth` places, which are all the filled ones.
    #[inline(always)]
    fn can_extend(&self, state: State<'_, impl View>, depth: usize) -> bool {
        !self.is_item(state.width(), depth)
    }

    /// A number that rises each time that the filled `place` turns forwards.
    #[inline(always)]
    fn branch(&self, state: State<'_, impl View>, place: usize) -> usize {
        state.get(place)
    }

    /// All that the endings of the first `depth` places depend on. They are all the filled ones, and not none.
    #[cfg(feature = "memo")]
    fn part(&self, state: State<'_, impl View>, depth: usize, parts: &mut Parts) -> Part {
        parts.list(&state.indices[..depth])
    }

    /// The parts at the last place, which has the `value` if it is filled, in a pool of `n`. They must agree with `part`.
    #[cfg(feature = "memo")]
    #[inline(always)]
    fn siblings(&self, _n: usize, _value: Option<usize>) -> Option<Siblings> {
        None
    }

    /// Whether turning the last filled `place` forwards may lead to `index`. An order with a vast pool says so, and a
    /// seek then refuses a wrong index at once.
    #[inline(always)]
    fn may_turn_to(&self, _state: State<'_, impl View>, _place: usize, _index: usize) -> bool {
        true
    }

    /// Tries each value of `place` in order, until `test` of the prefix and its branch gives a result.
    /// It begins after the present value if the place is `filled`. With no result, the place is left vacant.
    #[inline(always)]
    fn scan<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        test: impl FnMut(&[V::Element], usize) -> Option<R>,
    ) -> Option<R> {
        let Some(indices) = self.consecutive(state.as_ref(), place) else {
            return self.scan_by_turns(state, place, filled, test);
        };
        let pool = state.pool.elements(place);
        let indices =
            if filled { state.get(place) + 1 } else { indices.start }..indices.end.min(pool.size());
        let elements = indices.map_while(|index| Some((index, pool.element(index)?)));
        let Some((index, result)) = first_passing(state.items.get_mut(..=place)?, elements, test)
        else {
            self.vacate(state, place);
            return None;
        };
        self.note_filled(place);
        *state.indices.get_mut(place)? = index;
        Some(result)
    }

    /// The indices that `place` runs over, if they are consecutive and the order keeps nothing about them.
    #[inline(always)]
    fn consecutive(&self, _state: State<'_, impl View>, _place: usize) -> Option<Range<usize>> {
        None
    }

    /// Notes that a scan has filled `place` with one of its [`consecutive`](Self::consecutive) indices.
    #[inline(always)]
    fn note_filled(&mut self, _place: usize) {}

    /// The same, by the rule alone.
    #[inline(always)]
    fn scan_by_turns<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        mut test: impl FnMut(&[V::Element], usize) -> Option<R>,
    ) -> Option<R> {
        if !filled {
            self.enter(state, place, Dir::Forward);
        }
        let mut has_value = !filled || self.turn(state, place, Dir::Forward);
        while has_value {
            if let result @ Some(_) =
                test(state.item(0..place + 1), self.branch(state.as_ref(), place))
            {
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

/// Puts each of the indexed `elements` at the end of `prefix`, until `test` gives a result.
#[inline(always)]
pub(crate) fn first_passing<T, R>(
    prefix: &mut [T],
    elements: impl Iterator<Item = (usize, T)>,
    mut test: impl FnMut(&[T], usize) -> Option<R>,
) -> Option<(usize, R)> {
    for (index, element) in elements {
        *prefix.last_mut()? = element;
        if let Some(result) = test(prefix, index) {
            return Some((index, result));
        }
    }
    None
}

impl<O: Tree> Steps for O {
    #[inline(always)]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.restart(state, dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.advance(state, dir)
    }
}

/// Writes [`Tree::part`], whose body names the order, its state, the depth and the maker of parts. An order with no
/// part says `none`, and one whose part is the set in its field `taken` says so. Those get [`Tree::siblings`] too.
macro_rules! part {
    (none) => {
        $crate::order::tree::part!(|self, _, _, _| $crate::order::part::Part::NONE);

        #[cfg(feature = "memo")]
        #[inline(always)]
        fn siblings(&self, _: usize, _: Option<usize>) -> Option<$crate::order::part::Siblings> {
            $crate::order::part::Siblings::NONE
        }
    };
    (taken) => {
        $crate::order::tree::part!(|self, state, depth, parts| self.taken.part(state, depth, parts));

        #[cfg(feature = "memo")]
        #[inline(always)]
        fn siblings(&self, n: usize, value: Option<usize>) -> Option<$crate::order::part::Siblings> {
            self.taken.siblings(n, value)
        }
    };
    (|$this:ident, $state:pat_param, $depth:pat_param, $parts:pat_param| $body:expr) => {
        #[cfg(feature = "memo")]
        #[inline(always)]
        fn part(
            &$this,
            $state: $crate::order::State<'_, impl $crate::pool::View>,
            $depth: usize,
            $parts: &mut $crate::order::part::Parts,
        ) -> $crate::order::part::Part {
            $body
        }
    };
}
pub(crate) use part;
