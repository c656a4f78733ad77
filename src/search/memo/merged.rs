//! The layer that knows how many items each prefix leads to, and cuts those that lead to none.

use core::hash::Hash;

use super::Endings;
use crate::count::{Count, Rounded};
use crate::search::{Branches, Guard, Layer, Meter, Test, any_prefix, scan_uncut};

/// That layer.
pub(crate) struct Merging<'a, K, X, M>(pub(crate) &'a mut Endings<K, X>, pub(crate) M);

impl<B: Branches, K: Hash + Eq, X: Fn(&B::State, &[B::Element]) -> K, M: Meter> Layer<B>
    for Merging<'_, K, X, M>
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
        mut test: impl Test<B::State, B::Element>,
    ) -> bool {
        let Self(counts, meter) = self;
        let test = |_: &mut _, state: &_, prefix: &[_], branch| test(state, prefix, branch);
        scan_uncut(
            (tree, &mut **counts),
            (place, is_filled),
            *meter,
            guard,
            test,
            |tree, counts| counts.endings(tree, *meter, place + 1) == Rounded::ZERO,
        )
    }
}

impl<K: Hash + Eq, X> Endings<K, X> {
    /// Goes from the root to one item, and gives its length. `takes` is offered the prefix itself, if that is an item,
    /// and then each child, with their endings, until it takes one. It is `None` if it takes none.
    pub(crate) fn descend<B: Branches>(
        &mut self,
        tree: &mut B,
        mut takes: impl FnMut(Rounded) -> bool,
    ) -> Option<usize>
    where
        X: Fn(&B::State, &[B::Element]) -> K,
    {
        tree.restart().then_some(())?;
        let mut depth = 0;
        while !(tree.visit(depth) && takes(Rounded::wide(1))) {
            let mut is_filled = false;
            loop {
                tree.scan(depth, core::mem::replace(&mut is_filled, true), any_prefix)
                    .then_some(())?;
                if takes(self.endings(tree, (), depth + 1)) {
                    break;
                }
            }
            depth += 1;
        }
        Some(depth)
    }
}
