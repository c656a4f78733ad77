//! The layer that cuts a prefix for an earlier one that is as good.

use core::hash::Hash;

use hashbrown::HashMap;

use super::{Branch, Branches, Guard, Layer, Test};

/// The least cost `C` that each key `K` has had, and the closure that gives both.
#[derive(Clone)]
pub(crate) struct Dominance<K, C, X> {
    pub(crate) least: HashMap<K, C>,
    /// The most keys to keep.
    pub(crate) most: usize,
    /// It is off during a seek, which asks about prefixes out of order.
    pub(crate) is_on: bool,
    pub(crate) label: X,
}

impl<K: Hash + Eq, C: PartialOrd, X> Dominance<K, C, X> {
    /// Notes a prefix, and returns whether no earlier one dominates it.
    #[inline(always)]
    fn note<T, E>(&mut self, state: &T, prefix: &[E]) -> bool
    where
        X: FnMut(&T, &[E]) -> (K, C),
    {
        let (key, cost) = (self.label)(state, prefix);
        if self.least.len() == self.least.capacity().min(self.most) && !self.grow() {
            return self.least.get_mut(&key).is_none_or(|least| lower(least, cost));
        }
        match self.least.entry(key) {
            hashbrown::hash_map::Entry::Occupied(least) => lower(least.into_mut(), cost),
            hashbrown::hash_map::Entry::Vacant(unseen) => {
                unseen.insert(cost);
                true
            }
        }
    }

    /// Makes space for one more key, unless the table is full. A refusal by the allocator makes it so.
    #[cold]
    fn grow(&mut self) -> bool {
        if self.least.len() < self.most && self.least.try_reserve(1).is_err() {
            self.most = self.least.len();
        }
        self.least.len() < self.most
    }
}

/// Returns false if `least` is no greater than `cost`, and otherwise lowers it. A NaN cuts nothing.
#[inline(always)]
fn lower<C: PartialOrd>(least: &mut C, cost: C) -> bool {
    let is_dominated = *least <= cost;
    if !is_dominated {
        *least = cost;
    }
    !is_dominated
}

impl<B: Branches, K: Hash + Eq, C: PartialOrd, X> Layer<B> for &mut Dominance<K, C, X>
where
    X: FnMut(&B::State, &[B::Element]) -> (K, C),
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
        // A board's first position may come again, so it has a label too.
        if B::IS_BOARD && place == 0 && !is_filled && self.is_on {
            self.note(tree.prefix(0).0, &[]);
        }
        tree.scan_guarded(
            place,
            is_filled,
            guard,
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element], branch| {
                if !self.is_on || self.note(state, prefix) {
                    test(state, prefix, branch)
                } else {
                    Branch::Skip
                }
            },
        )
    }

    fn restart(&mut self) -> bool {
        if self.is_on {
            self.least.clear();
        }
        true
    }
}
