//! The layer that asks a caller's rule about each prefix, and keeps the states that it gives.

use super::{Branch, Branches, Guard, Layer, Test, guarded, inlined};
use crate::kernel::cold_path;
use crate::storage::shorten;

/// Cuts the prefixes that `extend` refuses.
pub(crate) struct Ruled<'a, T, X> {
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

#[inline(always)]
fn ask<X: FnMut(&T, &[E]) -> Branch<T>, T, E>(
    extend: &mut X,
    state: &T,
    prefix: &[E],
) -> Branch<T> {
    (*extend)(state, prefix)
}

impl<B: Branches, T, X: FnMut(&T, &[B::Element]) -> Branch<T>> Layer<B> for Ruled<'_, T, X> {
    type State = T;

    const KEEPS_STATE: bool = false;

    #[inline(always)]
    fn state<'a>(&'a self, _: &'a B::State, depth: usize) -> &'a T {
        state_at(self.root, self.states, depth)
    }

    #[inline(always)]
    fn scan(
        &mut self,
        tree: &mut B,
        place: usize,
        is_filled: bool,
        guard: impl Guard<T, B::Element>,
        test: impl Test<T, B::Element>,
    ) -> bool {
        let parent = match self.states.get(place.wrapping_sub(1)) {
            Some(Some(parent)) => parent,
            _ if place == 0 => {
                cold_path();
                self.root
            }
            _ => {
                cold_path();
                if is_filled {
                    tree.vacate(place);
                }
                return false;
            }
        };
        let extend = &mut *self.extend;
        let mut test = guarded(guard, test);
        let ask = inlined!(ask::<X, T, B::Element> as fn(&mut X, &T, &[B::Element]) -> _);
        let mut kept = None;
        let is_entered = tree.scan(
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

    fn abandon(&mut self, depth: usize) {
        self.states.iter_mut().skip(depth.saturating_sub(1)).for_each(|state| *state = None);
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = places.min(self.states.len());
        shorten(&mut self.states, places);
        places
    }
}
