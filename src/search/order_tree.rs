//! A range of a lexicographic order, as a tree that a search can walk.

use super::{Branch, Branches, Test};
use crate::kernel::cold_path;
#[cfg(feature = "memo")]
use crate::order::part::{Part, Parts, Siblings};
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::View;
use crate::storage::shorten;

/// The *edges* of a range are the ways from the root to its first item and to its last. Between them a search needs
/// no checks. This says how far it has come along each.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edges {
    /// How many places the first item fills, until the search leaves that item. Then it is 0.
    pub(crate) filled: usize,
    /// How many places agree with the last item. None of those may turn.
    pub(crate) agreed: usize,
}

/// What a step on an edge does to a place.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Step {
    Enter,
    TurnOrVacate,
    Vacate,
}

/// A way to call [`Edges::step`]. A whole order has no edges, and its way need not link that code.
pub(crate) trait EdgeStep<O, V: View>:
    Copy + Fn(&mut Edges, &mut O, StateMut<'_, V>, Option<&[usize]>, usize, Step) -> bool
{
}

impl<O, V: View, F> EdgeStep<O, V> for F where
    F: Copy + Fn(&mut Edges, &mut O, StateMut<'_, V>, Option<&[usize]>, usize, Step) -> bool
{
}

impl Edges {
    /// Takes a step within the range that ends at `last`, and returns whether `place` is filled after it.
    #[inline(never)]
    pub(crate) fn step(
        &mut self,
        order: &mut impl Tree,
        mut state: StateMut<'_, impl View>,
        last: Option<&[usize]>,
        place: usize,
        step: Step,
    ) -> bool {
        let state = &mut state;
        if step != Step::Enter {
            order.vacate_all(state, place + 1..core::mem::take(&mut self.filled));
            if step == Step::Vacate
                || self.agreed > place
                || !order.turn(state, place, Dir::Forward)
            {
                order.vacate(state, place);
                return false;
            }
        } else if place >= self.filled {
            self.filled = 0;
            let is_last = self.agreed == place && last.is_some_and(|last| last.len() == place);
            if is_last || !order.can_extend(state.as_ref(), place) {
                return false;
            }
            order.enter(state, place, Dir::Forward);
        }
        let is_last = last.and_then(|last| last.get(place)) == Some(&state.get(place));
        self.agreed += usize::from(self.agreed == place && is_last);
        true
    }

    /// The first place that is on neither edge.
    #[inline(always)]
    fn first_free(&self, last: Option<&[usize]>) -> usize {
        if self.filled > 0 { usize::MAX } else { last.map_or(0, |_| self.agreed + 1) }
    }
}

/// What a tree restarts from.
pub(crate) enum Start<'a, O, V: View> {
    /// It has no items.
    Nowhere,
    /// The root of the whole order. It has no first edge.
    Root,
    /// The order and its words on the first item.
    Item(&'a O, State<'a, V>),
}

/// The tree of the items from the one that `order` first stood on, up to that with the indices `last`.
pub(crate) struct OrderTree<'a, O: Copy, V: View, E> {
    /// A copy of the order, which can stay in registers. A drop writes it back to `home`.
    order: O,
    home: &'a mut O,
    state: StateMut<'a, V>,
    edges: &'a mut Edges,
    edge_step: E,
    first_free: usize,
    start: Start<'a, O, V>,
    /// `None` for the end of the order.
    last: Option<&'a [usize]>,
}

impl<'a, O: Tree, V: View, E: EdgeStep<O, V>> OrderTree<'a, O, V, E> {
    #[inline(always)]
    pub(crate) fn new(
        (home, state): (&'a mut O, StateMut<'a, V>),
        (edges, edge_step): (&'a mut Edges, E),
        start: Start<'a, O, V>,
        last: Option<&'a [usize]>,
    ) -> Self {
        Self {
            order: *home,
            home,
            state,
            first_free: edges.first_free(last),
            edges,
            edge_step,
            start,
            last,
        }
    }

    /// Calls [`Edges::step`] with copies, so that the tree itself can stay in registers.
    #[inline(always)]
    fn step_on_edge(&mut self, edge_step: impl EdgeStep<O, V>, place: usize, step: Step) -> bool {
        *self.home = self.order;
        let is_filled =
            edge_step(self.edges, self.home, self.state.reborrow(), self.last, place, step);
        self.order = *self.home;
        self.first_free = self.edges.first_free(self.last);
        is_filled
    }

    /// Returns whether the filled `place` may yet turn to the index `wanted`. Where its indices are consecutive,
    /// it moves to the one before.
    fn approach(&mut self, place: usize, wanted: usize) -> bool {
        let index = self.state.get(place);
        let last =
            self.last.filter(|_| self.edges.agreed >= place).and_then(|last| last.get(place));
        if let Some(all) = self.order.consecutive(self.state.as_ref(), place) {
            let is_ahead =
                (index..all.end).contains(&wanted) && last.is_none_or(|&last| wanted <= last);
            if is_ahead {
                self.state.set(place, wanted - 1);
            }
            return is_ahead;
        }
        // On the first item the later places are filled too, and the order cannot say.
        self.edges.filled > 0 || self.order.may_turn_to(self.state.as_ref(), place, wanted)
    }

    /// Scans a place that lies between the edges.
    #[inline(always)]
    fn scan_free(
        &mut self,
        place: usize,
        is_filled: bool,
        mut test: impl Test<(), V::Element>,
    ) -> bool {
        if !is_filled && !self.order.can_extend(self.state.as_ref(), place) {
            return false;
        }
        let is_entered = self.order.scan(
            &mut self.state,
            place,
            is_filled,
            #[inline(always)]
            |prefix, branch| match test(&(), prefix, branch) {
                Branch::Enter(()) => Some(true),
                Branch::Skip => None,
                Branch::SkipRest => Some(false),
            },
        );
        if is_entered == Some(false) {
            self.order.vacate(&mut self.state, place);
        }
        is_entered == Some(true)
    }

    /// Scans a place on an edge.
    #[inline(always)]
    fn scan_edge(
        &mut self,
        place: usize,
        is_filled: bool,
        mut test: impl Test<(), V::Element>,
    ) -> bool {
        let mut step = if is_filled { Step::TurnOrVacate } else { Step::Enter };
        while self.step_on_edge(self.edge_step, place, step) {
            step = match test(&(), self.state.item(0..place + 1), self.branch(place)) {
                Branch::Enter(()) => return true,
                Branch::Skip => Step::TurnOrVacate,
                Branch::SkipRest => Step::Vacate,
            };
        }
        false
    }
}

impl<O: Copy, V: View, E> Drop for OrderTree<'_, O, V, E> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.home = self.order;
    }
}

impl<O: Tree, V: View, E: EdgeStep<O, V>> Branches for OrderTree<'_, O, V, E> {
    type Element = V::Element;
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        let mut filled = 0;
        match self.start {
            Start::Nowhere => return false,
            Start::Root => self.order.return_to_root(&mut self.state),
            Start::Item(&order, first) => {
                self.order = order;
                self.state.reborrow().load(first);
                filled = order.span(self.state.width()).end;
            }
        }
        *self.edges = Edges { filled, agreed: 0 };
        self.first_free = self.edges.first_free(self.last);
        true
    }

    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, test: impl Test<(), V::Element>) -> bool {
        if place >= self.state.items.len() {
            return false;
        }
        if place >= self.first_free {
            return self.scan_free(place, is_filled, test);
        }
        cold_path();
        self.scan_edge(place, is_filled, test)
    }

    #[inline(always)]
    fn vacate(&mut self, place: usize) {
        // On the first item, the later places are filled too.
        let filled = place..core::mem::take(&mut self.edges.filled).max(place + 1);
        self.order.vacate_all(&mut self.state, filled);
        self.first_free = self.edges.first_free(self.last);
    }

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        self.order.is_item(self.state.width(), depth)
            && (depth >= self.first_free || depth >= self.edges.filled)
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&(), &[V::Element]) {
        (&(), self.state.item(0..depth))
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.order.branch(self.state.as_ref(), place)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn is_on_edge(&self, depth: usize) -> bool {
        depth < self.first_free
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn part(&self, depth: usize, parts: &mut Parts) -> Part {
        self.order.part(self.state.as_ref(), depth, parts)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn siblings(&self, place: usize, is_filled: bool) -> Option<Siblings> {
        let state = self.state.as_ref();
        self.order.siblings(state.n(), is_filled.then(|| state.get(place)))
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn index(&self, place: usize) -> usize {
        self.state.get(place)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let Some(&wanted) = indices.get(place) else { return false };
        let mut has_value = self.step_on_edge(Edges::step, place, Step::Enter);
        while has_value && self.state.get(place) != wanted {
            has_value = self.approach(place, wanted)
                && self.step_on_edge(Edges::step, place, Step::TurnOrVacate);
        }
        has_value
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let StateMut { items, indices, .. } = &mut self.state;
        let places = places.min(items.len()).min(indices.len());
        shorten(items, places);
        // An order finds its scratch words by the number of indices.
        if const { size_of::<O::ScratchWords>() == 0 || O::FILLS_WIDTH } {
            shorten(indices, places);
        }
        places
    }
}
