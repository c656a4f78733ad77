//! A tree with a layer over it. Everything passes to the tree below, and the layer says only what it adds.

use super::{Branches, Guard, Test, each_prefix, no_guard};

/// What cuts some prefixes of a tree `B`.
pub trait Layer<B: Branches> {
    type State;

    /// Whether its state is that of the tree.
    const KEEPS_STATE: bool = true;

    /// The state of the prefix of `depth` places, where the tree has the state `below`.
    fn state<'a>(&'a self, below: &'a B::State, depth: usize) -> &'a Self::State;

    /// Does [`Branches::scan_guarded`] on `tree`, with the layer's own cuts added to `test`.
    fn scan(
        &mut self,
        tree: &mut B,
        place: usize,
        is_filled: bool,
        guard: impl Guard<Self::State, B::Element>,
        test: impl Test<Self::State, B::Element>,
    ) -> bool;

    /// Starts afresh, and returns whether it leaves any items.
    #[inline(always)]
    fn restart(&mut self) -> bool {
        true
    }

    /// Does [`Branches::visit`] on `tree`, and returns whether the prefix stays an item.
    #[inline(always)]
    fn visit(&mut self, tree: &mut B, depth: usize) -> bool {
        tree.visit(depth)
    }

    /// Learns that `place` has changed with no scan: a seek gave it a `branch`, or it is vacant. Returns whether
    /// it can stay so.
    #[inline(always)]
    fn follow(&mut self, _place: usize, _branch: Option<usize>) -> bool {
        true
    }

    /// Whether the present prefix is on the way to where the layer's items begin.
    #[cfg(feature = "memo")]
    #[inline(always)]
    fn is_on_edge(&self) -> bool {
        false
    }

    /// Its part of [`Branches::narrow`].
    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        places
    }
}

/// A tree, and the [`Layer`] over it.
pub struct Layered<B, L>(pub(crate) B, pub(crate) L);

impl<B: Branches, L: Layer<B>> Branches for Layered<B, L> {
    type Element = B::Element;
    type State = L::State;

    const IS_BOARD: bool = B::IS_BOARD && L::KEEPS_STATE;
    const HAS_LAYERS: bool = true;

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.1.restart() && self.0.restart()
    }

    #[inline(always)]
    fn scan(
        &mut self,
        place: usize,
        is_filled: bool,
        test: impl Test<L::State, B::Element>,
    ) -> bool {
        self.scan_guarded(place, is_filled, no_guard, test)
    }

    #[inline(always)]
    fn scan_guarded(
        &mut self,
        place: usize,
        is_filled: bool,
        guard: impl Guard<L::State, B::Element>,
        test: impl Test<L::State, B::Element>,
    ) -> bool {
        self.1.scan(&mut self.0, place, is_filled, guard, test)
    }

    #[inline(always)]
    fn vacate(&mut self, place: usize) {
        self.0.vacate(place);
        self.1.follow(place, None);
    }

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        self.1.visit(&mut self.0, depth)
    }

    #[inline(always)]
    fn retrace(&mut self, depth: usize, mut f: impl FnMut(&L::State, &[B::Element])) {
        if !Self::IS_BOARD {
            return each_prefix(self, depth, f);
        }
        self.0.retrace(depth, |board, moves| f(self.1.state(board, moves.len()), moves));
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn part(&self, depth: usize, parts: &mut super::Parts) -> super::Part {
        self.0.part(depth, parts)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn siblings(&self, place: usize, is_filled: bool) -> Option<super::Siblings> {
        self.0.siblings(place, is_filled)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn index(&self, place: usize) -> usize {
        self.0.index(place)
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&L::State, &[B::Element]) {
        let (state, prefix) = self.0.prefix(depth);
        (self.1.state(state, depth), prefix)
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.0.branch(place)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn is_on_edge(&self, depth: usize) -> bool {
        self.0.is_on_edge(depth) || self.1.is_on_edge()
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let branch = self.0.seek(place, indices).then(|| self.0.branch(place));
        self.1.follow(place, branch) && branch.is_some()
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = self.0.narrow(self.1.narrow(places));
        self.1.narrow(places)
    }
}
