//! The layer that drops everything up to a given prefix.

use super::{Branches, Guard, Layer, Meter, Test, scan_from};

/// Keeps what follows the prefix with the branch numbers `address`. A walk passes through that prefix and its
/// ancestors, so that a rule above gives them states, but none of them is an item.
pub(crate) struct After<'a, M> {
    /// `None` for the whole tree.
    pub(crate) address: Option<&'a [usize]>,
    pub(crate) has_items: bool,
    /// Whether the walk has left the way to the prefix.
    pub(crate) is_past: &'a mut bool,
    pub(crate) meter: M,
}

impl<M> After<'_, M> {
    /// The branch number that `place` has on the way to the prefix, if the walk is still on that.
    #[inline(always)]
    fn edge(&self, place: usize) -> Option<usize> {
        if *self.is_past { None } else { self.address?.get(place).copied() }
    }
}

impl<B: Branches, M: Meter> Layer<B> for After<'_, M> {
    type State = B::State;

    #[inline(always)]
    fn state<'a>(&'a self, below: &'a B::State, _: usize) -> &'a B::State {
        below
    }

    #[inline(always)]
    fn restart(&mut self) -> bool {
        *self.is_past = self.address.is_none();
        self.has_items
    }

    #[inline(always)]
    fn scan(
        &mut self,
        tree: &mut B,
        place: usize,
        is_filled: bool,
        guard: impl Guard<B::State, B::Element>,
        test: impl Test<B::State, B::Element>,
    ) -> bool {
        let edge = if is_filled { None } else { self.edge(place) };
        let is_entered =
            scan_from(tree, (place, is_filled), edge.unwrap_or(0), self.meter, guard, test);
        *self.is_past = !is_entered || edge.is_none_or(|edge| tree.branch(place) > edge);
        is_entered
    }

    #[inline(always)]
    fn visit(&mut self, tree: &mut B, depth: usize) -> bool {
        tree.visit(depth) && *self.is_past
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn is_on_edge(&self) -> bool {
        !*self.is_past
    }

    #[inline(always)]
    fn follow(&mut self, place: usize, branch: Option<usize>) -> bool {
        let edge = self.edge(place);
        *self.is_past = branch.is_none() || branch != edge;
        branch >= edge
    }
}
