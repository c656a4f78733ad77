//! A range of a lexicographic order, as a tree that a search can walk.

use super::{Branch, Branches, Test};
use crate::kernel::cold_path;
use crate::order::{Dir, State, StateMut, Tree};
use crate::pool::View;

/// How far a search has come along the two edges of its range.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edges {
    /// How many places the first item fills, until the search leaves that item. Then it is 0.
    pub(crate) filled: usize,
    /// How many places agree with the last item. None of those may turn.
    pub(crate) agreed: usize,
}

/// What a step on an edge does to a place.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Enter,
    TurnOrVacate,
    Vacate,
}

impl Edges {
    /// Takes a step within the range that ends at `last`, and returns whether `place` is filled after it.
    #[inline(never)]
    fn step(
        &mut self,
        order: &mut impl Tree,
        state: &mut StateMut<'_, impl View>,
        last: Option<&[usize]>,
        place: usize,
        step: Step,
    ) -> bool {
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

/// The tree of the items from the one that `order` first stood on, up to that with the indices `last`.
pub(crate) struct OrderTree<'a, O: Copy, V: View> {
    /// A copy of the order, which can stay in registers. A drop writes it back to `home`.
    order: O,
    home: &'a mut O,
    state: StateMut<'a, V>,
    edges: &'a mut Edges,
    first_free: usize,
    /// The order and its words on the first item, if the tree can restart.
    first: Option<(&'a O, State<'a, V>)>,
    /// `None` for the end of the order.
    last: Option<&'a [usize]>,
}

impl<'a, O: Tree, V: View> OrderTree<'a, O, V> {
    #[inline(always)]
    pub(crate) fn new(
        (home, state): (&'a mut O, StateMut<'a, V>),
        edges: &'a mut Edges,
        first: Option<(&'a O, State<'a, V>)>,
        last: Option<&'a [usize]>,
    ) -> Self {
        Self { order: *home, home, state, first_free: edges.first_free(last), edges, first, last }
    }

    /// Calls [`Edges::step`] with copies, so that the tree itself can stay in registers.
    #[inline(always)]
    fn step_on_edge(&mut self, place: usize, step: Step) -> bool {
        *self.home = self.order;
        let is_filled =
            self.edges.step(self.home, &mut self.state.reborrow(), self.last, place, step);
        self.order = *self.home;
        self.first_free = self.edges.first_free(self.last);
        is_filled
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
        while self.step_on_edge(place, step) {
            step = match test(&(), self.state.item(0..place + 1), self.branch(place)) {
                Branch::Enter(()) => return true,
                Branch::Skip => Step::TurnOrVacate,
                Branch::SkipRest => Step::Vacate,
            };
        }
        false
    }
}

impl<O: Copy, V: View> Drop for OrderTree<'_, O, V> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.home = self.order;
    }
}

impl<O: Tree, V: View> Branches for OrderTree<'_, O, V> {
    type Element = V::Element;
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        let Some((&order, first)) = self.first else { return false };
        self.order = order;
        self.state.reborrow().load(first);
        *self.edges = Edges { filled: order.span(self.state.width()).end, agreed: 0 };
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
        self.step_on_edge(place, Step::Vacate);
    }

    #[inline(always)]
    fn item(&mut self, depth: usize) -> Option<(&(), &[V::Element])> {
        let is_item = self.order.is_item(self.state.width(), depth)
            && (depth >= self.first_free || depth >= self.edges.filled);
        is_item.then(|| (&(), self.state.item(0..depth)))
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.order.branch(self.state.as_ref(), place)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let mut has_value = self.step_on_edge(place, Step::Enter);
        while has_value && Some(&self.state.get(place)) != indices.get(place) {
            has_value = self.step_on_edge(place, Step::TurnOrVacate);
        }
        has_value
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let StateMut { items, indices, .. } = &mut self.state;
        let places = places.min(items.len()).min(indices.len());
        *items = &mut core::mem::take(items)[..places];
        // An order finds its scratch words by the number of indices.
        if const { size_of::<O::ScratchWords>() == 0 || O::FILLS_WIDTH } {
            *indices = &mut core::mem::take(indices)[..places];
        }
        places
    }
}
