//! The layer that drops everything up to a given prefix.

use super::{Branch, Branches, Test};

/// The tree `B`, from after the prefix with the branch numbers `key`. A walk passes through that prefix and its
/// ancestors, so that a rule above gives them states, but none of them is an item.
pub(crate) struct After<'a, B> {
    pub(crate) tree: B,
    /// `None` for the whole tree.
    pub(crate) key: Option<&'a [usize]>,
    pub(crate) has_items: bool,
    /// Whether the walk has left the way to the prefix.
    pub(crate) is_past: &'a mut bool,
}

impl<B: Branches> After<'_, B> {
    /// The branch number that `place` has on the way to the prefix, if the walk is still on that.
    #[inline(always)]
    fn edge(&self, place: usize) -> Option<usize> {
        if *self.is_past { None } else { self.key?.get(place).copied() }
    }
}

impl<B: Branches> Branches for After<'_, B> {
    type Element = B::Element;
    type State = B::State;

    #[inline(always)]
    fn restart(&mut self) -> bool {
        *self.is_past = self.key.is_none();
        self.has_items && self.tree.restart()
    }

    #[inline(always)]
    fn scan(
        &mut self,
        place: usize,
        is_filled: bool,
        mut test: impl Test<B::State, B::Element>,
    ) -> bool {
        let edge = if is_filled { None } else { self.edge(place) };
        let is_entered = self.tree.scan(
            place,
            is_filled,
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element], branch| {
                if branch < edge.unwrap_or(0) { Branch::Skip } else { test(state, prefix, branch) }
            },
        );
        *self.is_past = !is_entered || edge.is_none_or(|edge| self.tree.branch(place) > edge);
        is_entered
    }

    #[inline(always)]
    fn vacate(&mut self, place: usize) {
        *self.is_past = true;
        self.tree.vacate(place);
    }

    #[inline(always)]
    fn item(&mut self, depth: usize) -> Option<(&B::State, &[B::Element])> {
        self.tree.item(depth).filter(|_| *self.is_past)
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.tree.branch(place)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let edge = self.edge(place);
        let is_found = self.tree.seek(place, indices) && Some(self.tree.branch(place)) >= edge;
        *self.is_past = !is_found || Some(self.tree.branch(place)) > edge;
        is_found
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        self.tree.narrow(places)
    }
}
