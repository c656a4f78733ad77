//! A lexicographic order, less the prefixes that a closure cuts off.

use super::Branches;
use crate::order::{Dir, StateMut, Tree};
use crate::pool::View;

/// What [`prune`](crate::Generator::prune) does with a prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Branch<T> {
    /// Keep the prefix, with this state, and go on to the items that start with it.
    Enter(T),
    /// Drop every item that starts with the prefix.
    Skip,
    /// Drop those items, and those of every later prefix that differs from it only in its last element.
    SkipRest,
}

/// How far a search has come along the two edges of its range.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edges {
    /// How many places the first item fills, until the search leaves that item. Then it is 0.
    pub(crate) filled: usize,
    /// How many places agree with the last item. None of those may turn.
    pub(crate) agreed: usize,
}

/// The tree of the items from the one that `order` first stood on, up to that with the indices `last`.
pub(crate) struct Pruning<'a, O: Copy, V: View, T, X> {
    /// Copies of the order and the edges, which can stay in registers. A drop writes them back to `home`.
    pub(crate) order: O,
    pub(crate) state: StateMut<'a, V>,
    pub(crate) edges: Edges,
    home: (&'a mut O, &'a mut Edges),
    /// `None` for the end of the order.
    last: Option<&'a [usize]>,
    /// The state of the empty prefix, and that of the prefix that ends at each filled place.
    pub(crate) root: &'a T,
    pub(crate) states: &'a mut [Option<T>],
    extend: X,
}

impl<'a, O: Tree, V: View, T, X> Pruning<'a, O, V, T, X> {
    #[inline(always)]
    pub(crate) fn new(
        (order, mut state): (&'a mut O, StateMut<'a, V>),
        edges: &'a mut Edges,
        last: Option<&'a [usize]>,
        (root, states): (&'a T, &'a mut [Option<T>]),
        extend: X,
    ) -> Self {
        // With one length for all, the compiler checks a place against it once.
        let len = states.len().min(state.items.len()).min(state.indices.len());
        state.items = &mut core::mem::take(&mut state.items)[..len];
        if const { size_of::<O::ScratchWords>() == 0 || O::FILLS_WIDTH } {
            state.indices = &mut core::mem::take(&mut state.indices)[..len];
        }
        Self {
            order: *order,
            edges: *edges,
            home: (order, edges),
            state,
            last,
            root,
            states: &mut states[..len],
            extend,
        }
    }
}

impl<O: Copy, V: View, T, X> Drop for Pruning<'_, O, V, T, X> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.home.0 = self.order;
        *self.home.1 = self.edges;
    }
}

/// The state of the prefix of `depth` places.
#[inline(always)]
pub(crate) fn state_at<'a, T>(root: &'a T, states: &'a [Option<T>], depth: usize) -> &'a T {
    states.get(depth.wrapping_sub(1)).and_then(Option::as_ref).unwrap_or(root)
}

impl<O: Tree, V: View, T, X: FnMut(&T, &[V::Element]) -> Branch<T>> Pruning<'_, O, V, T, X> {
    /// Tries the values of a place that lies between the edges, after the present one if it is `filled`.
    #[inline(always)]
    fn scan(&mut self, place: usize, filled: bool) -> bool {
        // A place between the edges is never the first, so its parent is not the root.
        let Some(Some(parent)) = self.states.get(place.wrapping_sub(1)) else { return false };
        let found = self.order.scan(&mut self.state, place, filled, |prefix| {
            match (self.extend)(parent, prefix) {
                Branch::Enter(state) => Some(Some(state)),
                Branch::Skip => None,
                Branch::SkipRest => Some(None),
            }
        });
        match (found, self.states.get_mut(place)) {
            (Some(Some(state)), Some(cell)) => {
                *cell = Some(state);
                return true;
            }
            (Some(_), _) => self.order.vacate(&mut self.state, place),
            (None, _) => {}
        }
        false
    }

    /// The same for a filled place on an edge, whose present value may be `untried`.
    #[inline(always)]
    fn scan_edge(&mut self, place: usize, mut untried: bool) -> bool {
        loop {
            if !untried
                && (self.edges.agreed > place
                    || !self.order.turn(&mut self.state, place, Dir::Forward))
            {
                break;
            }
            let is_last =
                self.last.and_then(|last| last.get(place)) == Some(&self.state.get(place));
            self.edges.agreed += usize::from(self.edges.agreed == place && is_last);
            let parent = state_at(self.root, self.states, place);
            let branch = (self.extend)(parent, self.state.item(0..place + 1));
            match (branch, self.states.get_mut(place)) {
                (Branch::Enter(state), Some(cell)) => {
                    *cell = Some(state);
                    return true;
                }
                (Branch::Skip, _) => self.leave_first_item(place),
                _ => break,
            }
            untried = false;
        }
        self.leave_first_item(place);
        self.order.vacate(&mut self.state, place);
        false
    }

    /// Vacates any places after `place` that the first item still fills.
    #[inline(always)]
    fn leave_first_item(&mut self, place: usize) {
        let filled = core::mem::take(&mut self.edges.filled);
        self.order.vacate_all(&mut self.state, place + 1..filled);
    }

    /// Whether the search is on neither edge at `place`.
    #[inline(always)]
    fn is_free(&self, place: usize) -> bool {
        self.edges.filled == 0 && place > self.edges.agreed && place < self.states.len()
    }
}

impl<O: Tree, V: View, T, X: FnMut(&T, &[V::Element]) -> Branch<T>> Branches
    for Pruning<'_, O, V, T, X>
{
    type Element = V::Element;

    #[inline(always)]
    fn enter(&mut self, place: usize) -> bool {
        if self.is_free(place) {
            return self.order.can_extend(self.state.as_ref(), place) && self.scan(place, false);
        }
        if place >= self.edges.filled {
            self.edges.filled = 0;
            let is_last =
                self.edges.agreed == place && self.last.is_some_and(|last| last.len() == place);
            if is_last || !self.order.can_extend(self.state.as_ref(), place) {
                return false;
            }
            self.order.enter(&mut self.state, place, Dir::Forward);
        }
        self.scan_edge(place, true)
    }

    #[inline(always)]
    fn turn(&mut self, place: usize) -> bool {
        if self.is_free(place) {
            return self.scan(place, true);
        }
        self.leave_first_item(place);
        self.scan_edge(place, false)
    }

    #[cfg(feature = "rayon")]
    fn vacate(&mut self, place: usize) {
        self.leave_first_item(place);
        self.order.vacate(&mut self.state, place);
    }

    #[inline(always)]
    fn item(&mut self, depth: usize) -> Option<&[V::Element]> {
        let is_item = self.order.is_item(self.state.width(), depth) && depth >= self.edges.filled;
        is_item.then(|| self.state.item(0..depth))
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        while self.state.get(place) != indices[place] {
            if !self.turn(place) {
                return false;
            }
        }
        true
    }
}
