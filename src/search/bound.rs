//! The layer of branch and bound.

use core::convert::identity;

use super::best::is_better;
use super::{Best, Branch, Branches, Cut, Guard, Layer, Test, guarded, inlined};

/// The *bar*, which is the score that an item must beat: a cost to stay below, or if it is to `MAXIMIZE`, a value to exceed.
#[derive(Clone, Copy)]
pub(crate) struct Bar<C, const MAXIMIZE: bool> {
    pub(crate) score: Option<C>,
    /// Whether it is enough to equal the score, because the item that set it comes later in the order.
    pub(crate) admits_ties: bool,
}

impl<C: PartialOrd + Copy, const MAXIMIZE: bool> Bar<C, MAXIMIZE> {
    #[inline(always)]
    pub(crate) fn at(score: Option<C>) -> Self {
        Self { score, admits_ties: false }
    }

    #[inline(always)]
    pub(crate) fn admits(self, cost: C) -> bool {
        match self.score {
            Some(score) => is_better(MAXIMIZE, cost, score, self.admits_ties),
            None => cost.partial_cmp(&cost).is_some(),
        }
    }

    #[inline(always)]
    fn best(self) -> Option<Best<C>> {
        Some(Best { score: self.score?, is_greatest: MAXIMIZE, admits_ties: self.admits_ties })
    }
}

/// Cuts the prefixes whose `bound` and the items whose `cost` cannot beat the bar.
pub(crate) struct Bounded<'a, C, F, D, K, const MAXIMIZE: bool> {
    pub(crate) bar: Bar<C, MAXIMIZE>,
    pub(crate) cost: &'a mut F,
    pub(crate) bound: &'a mut D,
    /// Gets each item that beats the bar, with its cost, and gives the new bar.
    pub(crate) keep: K,
}

impl<B: Branches, C: PartialOrd + Copy, F, D, K, const MAXIMIZE: bool> Layer<B>
    for Bounded<'_, C, F, D, K, MAXIMIZE>
where
    F: FnMut(&B::State, &[B::Element]) -> C,
    D: Cut<B::State, B::Element, C>,
    K: FnMut(C, &[B::Element]) -> Bar<C, MAXIMIZE>,
{
    type State = B::State;

    #[inline(always)]
    fn state<'a>(&'a self, below: &'a B::State, _: usize) -> &'a B::State {
        below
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
        let best = self.bar.best();
        let ask = inlined!(D::cut as fn(&mut D, &B::State, &[B::Element], _) -> _);
        let bound = &mut *self.bound;
        let cut = identity(
            #[inline(always)]
            move |state: &B::State, prefix: &[B::Element]| match best {
                Some(best) => ask(bound, state, prefix, best),
                None => Branch::Enter(()),
            },
        );
        // As a guard, it also comes before any table of the layers below.
        if const { D::IS_EARLY || !B::IS_BOARD } {
            tree.scan_guarded(place, is_filled, cut, guarded(guard, test))
        } else {
            tree.scan(place, is_filled, guarded(cut, guarded(guard, test)))
        }
    }

    #[inline(always)]
    fn admit(&mut self, state: &B::State, item: &[B::Element]) -> bool {
        let cost = (*self.cost)(state, item);
        let is_better = self.bar.admits(cost);
        if is_better {
            self.bar = (self.keep)(cost, item);
        }
        is_better
    }
}
