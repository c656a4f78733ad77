//! The layer that knows how many items each prefix leads to, and cuts those that lead to none.

mod count;
mod endings;

use core::hash::Hash;

use super::{Branch, Branches, Guard, Layer, Test, any_prefix};
pub(crate) use count::{Counts, Fault};
pub(crate) use endings::Endings;

impl<B: Branches, K: Hash + Eq, X: FnMut(&B::State, &[B::Element]) -> K> Layer<B>
    for &mut Counts<K, X>
{
    type State = B::State;

    #[inline(always)]
    fn state<'a>(&'a self, below: &'a B::State, _: usize) -> &'a B::State {
        below
    }

    /// It enters a prefix before it looks that up, since only the tree knows whether it is on an edge.
    #[inline(always)]
    fn scan(
        &mut self,
        tree: &mut B,
        place: usize,
        mut is_filled: bool,
        mut guard: impl Guard<B::State, B::Element>,
        mut test: impl Test<B::State, B::Element>,
    ) -> bool {
        while tree.scan_guarded(
            place,
            core::mem::replace(&mut is_filled, true),
            &mut guard,
            any_prefix,
        ) {
            if self.endings(tree, place + 1) == Endings::NONE {
                continue;
            }
            let (state, prefix) = tree.prefix(place + 1);
            match test(state, prefix, tree.branch(place)) {
                Branch::Enter(()) => return true,
                Branch::Skip => {}
                Branch::SkipRest => {
                    tree.vacate(place);
                    break;
                }
            }
        }
        false
    }
}

impl<K: Hash + Eq, X> Counts<K, X> {
    /// Goes from the root to one item, and gives its length. `takes` is offered the prefix itself, if that is an item,
    /// and then each child, with their endings, until it takes one. It is `None` if it takes none.
    pub(crate) fn descend<B: Branches>(
        &mut self,
        tree: &mut B,
        mut takes: impl FnMut(Endings) -> bool,
    ) -> Option<usize>
    where
        X: FnMut(&B::State, &[B::Element]) -> K,
    {
        tree.restart().then_some(())?;
        let mut depth = 0;
        while !(tree.visit(depth) && takes(Endings::ONE)) {
            let mut is_filled = false;
            loop {
                tree.scan(depth, core::mem::replace(&mut is_filled, true), any_prefix)
                    .then_some(())?;
                if takes(self.endings(tree, depth + 1)) {
                    break;
                }
            }
            depth += 1;
        }
        Some(depth)
    }
}
