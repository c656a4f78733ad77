//! The layer of branch and bound.

use super::best::is_better;
use super::rounding::{is_judged, is_surely_better};
use super::{Best, Branch, Branches, Cut, Guard, Layer, Meter, Test, guarded, inlined};
use crate::kernel::cold_path;

/// The *bar*, which is the score that an item must beat: a cost to stay below, or if it is to `MAXIMIZE`, a value to exceed.
#[derive(Clone, Copy)]
pub struct Bar<C, const MAXIMIZE: bool> {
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
    fn best(self) -> Best<C> {
        Best { score: self.score, is_greatest: MAXIMIZE, admits_ties: self.admits_ties }
    }

    /// What `cut` says of a prefix. A bound skips whatever the bar rules out.
    #[inline(always)]
    pub(super) fn judge<T, E, D: Cut<T, E, C>>(
        self,
        cut: &mut D,
        state: &T,
        prefix: &[E],
    ) -> Branch<()> {
        if !D::IS_RULE && self.score.is_none() {
            return Branch::Enter(());
        }
        match self.ask(cut, state, prefix) {
            Ok(answer) => answer,
            Err(bound) if self.best().rules_out(bound) => Branch::Skip,
            Err(_) => Branch::Enter(()),
        }
    }

    #[inline(always)]
    fn ask<T, E, D: Cut<T, E, C>>(
        self,
        cut: &mut D,
        state: &T,
        prefix: &[E],
    ) -> Result<Branch<()>, C> {
        inlined!(D::ask as fn(&mut D, &T, &[E], _) -> _)(cut, state, prefix, self.best())
    }
}

/// Cuts the prefixes whose `bound` and the items whose `cost` cannot beat the bar.
pub struct Bounded<'a, C, F, D, K, M, const MAXIMIZE: bool> {
    pub(crate) bar: Bar<C, MAXIMIZE>,
    pub(crate) cost: &'a mut F,
    pub(crate) bound: &'a mut D,
    /// Gets each item that beats the bar, with its cost, and gives the new bar.
    pub(crate) keep: K,
    pub(crate) meter: M,
}

#[cold]
fn bound_is_beaten(len: usize, item_len: usize) -> ! {
    panic!(
        "the bound is wrong: an item of length {item_len} beats the bound of its own prefix of length {len}; \
         for a deliberate heuristic, use the rule of `minimize_with` or `maximize_with`"
    )
}

impl<B: Branches, C: PartialOrd + Copy, F, D, K, M: Meter, const MAXIMIZE: bool> Layer<B>
    for Bounded<'_, C, F, D, K, M, MAXIMIZE>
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
        let (bar, bound, meter) = (self.bar, &mut *self.bound, self.meter);
        let mut test = guarded(guard, test);
        if D::IS_EARLY {
            return tree.scan_guarded(
                place,
                is_filled,
                #[inline(always)]
                move |board: &B::State, moves: &[B::Element]| bar.judge(bound, board, moves),
                test,
            );
        }
        tree.scan(
            place,
            is_filled,
            #[inline(always)]
            move |state: &B::State, prefix: &[B::Element], branch| {
                meter.go_on();
                match bar.judge(bound, state, prefix) {
                    Branch::Enter(()) => test(state, prefix, branch),
                    Branch::Skip => meter.refuse(),
                    Branch::SkipRest => Branch::SkipRest,
                }
            },
        )
    }

    #[inline(always)]
    fn visit(&mut self, tree: &mut B, depth: usize) -> bool {
        let Some((state, item)) = tree.visit_item(depth) else { return false };
        let cost = (*self.cost)(state, item);
        if !self.bar.admits(cost) {
            return false;
        }
        cold_path();
        if !D::IS_RULE && is_judged::<C>() {
            let (bar, cut) = (self.bar, &mut *self.bound);
            tree.retrace(
                depth,
                #[inline(always)]
                move |state, prefix| {
                    if bar
                        .ask(cut, state, prefix)
                        .is_err_and(|bound| is_surely_better(MAXIMIZE, cost, bound))
                    {
                        bound_is_beaten(prefix.len(), depth);
                    }
                },
            );
        }
        self.bar = (self.keep)(cost, tree.prefix(depth).1);
        true
    }
}
