//! The layer that asks a caller's rule about each prefix, and keeps the states that it gives.

use super::{Branch, Branches, Guard, Layer, Meter, Test, guarded, inlined};
use crate::kernel::cold_path;
use crate::storage::shorten;

/// Cuts the prefixes that `extend` refuses.
pub(crate) struct Ruled<'a, T, X, M> {
    /// The state of the empty prefix, and that of the prefix that ends at each place.
    pub(crate) root: &'a T,
    pub(crate) states: &'a mut [Option<T>],
    pub(crate) extend: &'a X,
    pub(crate) meter: M,
}

/// The state of the prefix of `depth` places.
#[inline(always)]
pub(crate) fn state_at<'a, T>(root: &'a T, states: &'a [Option<T>], depth: usize) -> &'a T {
    states.get(depth.wrapping_sub(1)).and_then(Option::as_ref).unwrap_or(root)
}

#[inline(always)]
fn ask<X: Fn(&T, &[E]) -> Branch<T>, T, E>(extend: &X, state: &T, prefix: &[E]) -> Branch<T> {
    (*extend)(state, prefix)
}

impl<B: Branches, T, X: Fn(&T, &[B::Element]) -> Branch<T>, M: Meter> Layer<B>
    for Ruled<'_, T, X, M>
{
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
            _ => {
                cold_path();
                self.root
            }
        };
        let (extend, meter) = (self.extend, self.meter);
        let mut test = guarded(guard, test);
        let ask = inlined!(ask::<X, T, B::Element> as fn(&X, &T, &[B::Element]) -> _);
        let mut kept = None;
        let is_entered = tree.scan(
            place,
            is_filled,
            #[inline(always)]
            |_: &B::State, prefix: &[B::Element], branch| {
                meter.go_on();
                match ask(extend, parent, prefix) {
                    Branch::Enter(state) => {
                        let answer = test(&state, prefix, branch);
                        if answer == Branch::Enter(()) {
                            kept = Some(state);
                        }
                        answer
                    }
                    Branch::Skip => meter.refuse(),
                    Branch::SkipRest => Branch::SkipRest,
                }
            },
        );
        if let (true, Some(cell)) = (is_entered, self.states.get_mut(place)) {
            *cell = kept;
        }
        is_entered
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = places.min(self.states.len());
        shorten(&mut self.states, places);
        places
    }
}
