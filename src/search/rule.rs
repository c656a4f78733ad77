//! The layer that asks a caller's rule about each prefix, and keeps the states that it gives.

use super::{Branch, Branches, Test, inlined};
use crate::kernel::cold_path;

/// The tree `B`, less the prefixes that `extend` cuts off.
pub(crate) struct Ruled<'a, B, T, X> {
    pub(crate) tree: B,
    /// The state of the empty prefix, and that of the prefix that ends at each place. An abandoned prefix has none.
    pub(crate) root: &'a T,
    pub(crate) states: &'a mut [Option<T>],
    pub(crate) extend: &'a mut X,
}

/// The state of the prefix of `depth` places.
#[inline(always)]
pub(crate) fn state_at<'a, T>(root: &'a T, states: &'a [Option<T>], depth: usize) -> &'a T {
    states.get(depth.wrapping_sub(1)).and_then(Option::as_ref).unwrap_or(root)
}

impl<B: Branches, T, X: FnMut(&T, &[B::Element]) -> Branch<T>> Branches for Ruled<'_, B, T, X> {
    type Element = B::Element;
    type State = T;

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.tree.restart()
    }

    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, mut test: impl Test<T, B::Element>) -> bool {
        let parent = match self.states.get(place.wrapping_sub(1)) {
            Some(Some(parent)) => parent,
            _ if place == 0 => {
                cold_path();
                self.root
            }
            _ => {
                cold_path();
                if is_filled {
                    self.tree.vacate(place);
                }
                return false;
            }
        };
        let extend = &mut *self.extend;
        let ask = inlined();
        let mut kept = None;
        let is_entered = self.tree.scan(
            place,
            is_filled,
            #[inline(always)]
            |_: &B::State, prefix: &[B::Element], branch| match ask(extend, parent, prefix) {
                Branch::Enter(state) => {
                    let answer = test(&state, prefix, branch);
                    if answer == Branch::Enter(()) {
                        kept = Some(state);
                    }
                    answer
                }
                Branch::Skip => Branch::Skip,
                Branch::SkipRest => Branch::SkipRest,
            },
        );
        if let (true, Some(cell)) = (is_entered, self.states.get_mut(place)) {
            *cell = kept;
        }
        is_entered
    }

    #[inline(always)]
    fn vacate(&mut self, place: usize) {
        self.tree.vacate(place);
    }

    #[inline(always)]
    fn item(&mut self, depth: usize) -> Option<(&T, &[B::Element])> {
        let (_, item) = self.tree.item(depth)?;
        Some((state_at(self.root, self.states, depth), item))
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.tree.branch(place)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        self.tree.seek(place, indices)
    }

    fn abandon(&mut self, depth: usize) {
        self.states.iter_mut().skip(depth.saturating_sub(1)).for_each(|state| *state = None);
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = self.tree.narrow(places.min(self.states.len()));
        self.states = core::mem::take(&mut self.states).get_mut(..places).unwrap_or_default();
        places
    }
}
