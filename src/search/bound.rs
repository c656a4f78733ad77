//! The layer of branch and bound.

use super::{Branch, Branches, Test, inlined};

/// The score that an item must beat: a cost to stay below, or if it is to `MAXIMIZE`, a value to exceed.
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

    /// Whether `a` is better than `b`, or `or_equal`. It is false if either is NaN.
    #[inline(always)]
    fn is_better(a: C, b: C, or_equal: bool) -> bool {
        let [low, high] = if MAXIMIZE { [b, a] } else { [a, b] };
        low < high || or_equal && low == high
    }

    #[inline(always)]
    pub(crate) fn admits(self, cost: C) -> bool {
        match self.score {
            Some(score) => Self::is_better(cost, score, self.admits_ties),
            None => cost.partial_cmp(&cost).is_some(),
        }
    }

    #[inline(always)]
    fn cuts(self, bound: impl FnOnce() -> C) -> bool {
        self.score.is_some_and(|score| Self::is_better(score, bound(), !self.admits_ties))
    }
}

/// The tree `B`, less the prefixes whose `bound` and the items whose `cost` cannot beat the bar.
pub(crate) struct Bounded<'a, B, C, F, D, K, const MAXIMIZE: bool> {
    pub(crate) tree: B,
    pub(crate) bar: Bar<C, MAXIMIZE>,
    pub(crate) cost: &'a mut F,
    pub(crate) bound: &'a mut D,
    /// Gets each item that beats the bar, with its cost, and gives the new bar.
    pub(crate) keep: K,
}

impl<B: Branches, C: PartialOrd + Copy, F, D, K, const MAXIMIZE: bool> Branches
    for Bounded<'_, B, C, F, D, K, MAXIMIZE>
where
    F: FnMut(&B::State, &[B::Element]) -> C,
    D: FnMut(&B::State, &[B::Element]) -> C,
    K: FnMut(C, &[B::Element]) -> Bar<C, MAXIMIZE>,
{
    type Element = B::Element;
    type State = B::State;

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.tree.restart()
    }

    #[inline(always)]
    fn scan(
        &mut self,
        place: usize,
        is_filled: bool,
        mut test: impl Test<B::State, B::Element>,
    ) -> bool {
        let bar = self.bar;
        let ask = inlined();
        let bound = &mut *self.bound;
        self.tree.scan(
            place,
            is_filled,
            #[inline(always)]
            move |state: &B::State, prefix: &[B::Element], branch| {
                let is_cut = bar.cuts(
                    #[inline(always)]
                    || ask(bound, state, prefix),
                );
                if is_cut { Branch::Skip } else { test(state, prefix, branch) }
            },
        )
    }

    #[inline(always)]
    fn vacate(&mut self, place: usize) {
        self.tree.vacate(place);
    }

    #[inline(always)]
    fn item(&mut self, depth: usize) -> Option<(&B::State, &[B::Element])> {
        let (state, item) = self.tree.item(depth)?;
        let cost = (*self.cost)(state, item);
        if !self.bar.admits(cost) {
            return None;
        }
        self.bar = (self.keep)(cost, item);
        Some((state, item))
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.tree.branch(place)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        self.tree.seek(place, indices)
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        self.tree.narrow(places)
    }
}
