//! The layer that cuts a prefix for an earlier one that is as good. It lies over that of branch and bound.

use alloc::vec::Vec;
use core::cell::Cell;
use core::hash::Hash;

use hashbrown::HashSet;

use super::check::{Allowance, probe};
use super::{Memo, Name, part_of, siblings_of};
use crate::order::part::Parts;
use crate::search::best::is_better;
use crate::search::rounding::is_surely_better;
use crate::search::{
    Bar, Bounded, Branch, Branches, Cut, Guard, Layer, Layered, Meter, Test, scan_uncut,
};

/// The table of `skip_dominated`: the best score `C` that each key `K` has had, and the closure `X` that gives both.
#[derive(Clone)]
pub struct Dominance<K, C, X> {
    /// A witness has its name, its score, and the best score under it.
    memo: Memo<K, C, (Name<K>, C, Option<C>)>,
    most: usize,
    ties: Ties<K>,
    parts: Parts,
    label: X,
}

/// What it takes to keep every optimum. A dominated prefix can lead to one only if the earlier prefix did.
#[derive(Clone)]
struct Ties<K> {
    /// The number of the prefix that made each entry of the table, and the last number that was given.
    numbers: Memo<K, u64>,
    last: u64,
    /// The numbers of the prefixes on the way, and of those that led to an item of the best score.
    way: Vec<u64>,
    tied: HashSet<u64>,
}

impl<K, C, X> Dominance<K, C, X> {
    pub(crate) fn new(most: usize, label: X) -> Self {
        let (memo, numbers, way, tied, parts) = Default::default();
        Self { memo, most, ties: Ties { numbers, last: 0, way, tied }, parts, label }
    }

    pub(crate) fn clear(&mut self) {
        (self.memo, self.ties.numbers) = Default::default();
    }
}

impl<K: Hash + Eq> Ties<K> {
    /// Numbers a prefix of `depth` places that may be entered, and returns whether it must be. Its own score `is_kept`
    /// in the table, or an earlier one's may dominate it.
    fn admits(
        &mut self,
        depth: usize,
        name: Option<Name<K>>,
        is_kept: bool,
        is_dominated: bool,
    ) -> bool {
        self.last += 1;
        self.way.resize(depth - 1, 0);
        self.way.push(self.last);
        let Some(name) = name else { return true };
        match self.numbers.get_mut(depth, &name) {
            Some((earlier, _)) if is_dominated => return self.tied.contains(earlier),
            Some((earlier, _)) => *earlier = self.last,
            None if is_kept => _ = self.numbers.insert(depth, name, self.last),
            None => {}
        }
        true
    }
}

#[cold]
fn unlike([earlier, later]: [Vec<usize>; 2]) -> ! {
    panic!(
        "the label of `skip_dominated` is wrong: the prefixes with the indices {earlier:?} and {later:?} have one key, \
         but the one whose score is no better leads to a better item; the key leaves something out, or the score \
         runs the other way"
    )
}

/// The best score under the prefix of `depth` places, as far as a probe sees, and whether it saw all.
#[inline(always)]
fn best_under<B: Branches, C: PartialOrd + Copy, F, D, P, M: Meter, const MAXIMIZE: bool>(
    Layered(tree, Bounded { cost, bound, meter, .. }): &mut Layered<
        B,
        Bounded<'_, C, F, D, P, M, MAXIMIZE>,
    >,
    depth: usize,
    allowance: &mut Allowance,
) -> (Option<C>, bool)
where
    F: FnMut(&B::State, &[B::Element]) -> C,
    D: Cut<B::State, B::Element, C>,
{
    let mut best = Bar::<C, MAXIMIZE>::at(None);
    let cut = |state: &B::State, prefix: &[B::Element]| {
        Bar::<C, MAXIMIZE>::at(None).judge(*bound, state, prefix)
    };
    let is_whole = probe((tree, *meter), depth, allowance, (cut, D::IS_EARLY), |state, item| {
        let score = cost(state, item);
        if best.admits(score) {
            best.score = Some(score);
        }
    });
    (best.score, is_whole)
}

/// Whether the best of some items, `a`, is surely better than that of others, `b`.
fn beats<C: PartialOrd + Copy>(is_greatest: bool, a: Option<C>, b: Option<C>) -> bool {
    a.is_some_and(|a| b.is_none_or(|b| is_surely_better(is_greatest, a, b)))
}

/// The layer of a table, where `TIES` says whether every item of the best score is wanted.
pub(crate) struct Dominating<'a, K, C, X, const TIES: bool>(pub(crate) &'a mut Dominance<K, C, X>);

impl<
    't,
    B: Branches,
    K: Hash + Eq,
    C: PartialOrd + Copy,
    X,
    F,
    D,
    P,
    M: Meter,
    const MAXIMIZE: bool,
    const TIES: bool,
> Layer<Layered<B, Bounded<'t, C, F, D, P, M, MAXIMIZE>>> for Dominating<'_, K, C, X, TIES>
where
    X: Fn(&B::State, &[B::Element]) -> (K, C),
    F: FnMut(&B::State, &[B::Element]) -> C,
    D: Cut<B::State, B::Element, C>,
    P: FnMut(C, &[B::Element]) -> Bar<C, MAXIMIZE>,
{
    type State = B::State;

    #[inline(always)]
    fn state<'a>(&'a self, below: &'a B::State, _: usize) -> &'a B::State {
        below
    }

    #[inline(always)]
    fn scan(
        &mut self,
        tree: &mut Layered<B, Bounded<'t, C, F, D, P, M, MAXIMIZE>>,
        place: usize,
        is_filled: bool,
        guard: impl Guard<B::State, B::Element>,
        mut test: impl Test<B::State, B::Element>,
    ) -> bool {
        let (table, meter, depth) = (&mut *self.0, tree.1.meter, place + 1);
        let siblings = siblings_of(tree, place, is_filled).filter(|_| !TIES);
        let is_settled = Cell::new(false);
        scan_uncut(
            (tree, table),
            (place, is_filled),
            meter,
            guard,
            #[inline(always)]
            |table, state, prefix, branch| {
                let answer = test(state, prefix, branch);
                is_settled.set(false);
                let is_open = answer == Branch::Enter(()) && !meter.has_stopped();
                let Some(siblings) = siblings.filter(|_| is_open) else { return answer };
                let (key, score) = (table.label)(state, prefix);
                if let Some(earlier) = table.memo.peek(depth, siblings.part(branch), key) {
                    if is_better(MAXIMIZE, *earlier, score, true) {
                        return meter.refuse();
                    }
                    *earlier = score;
                    is_settled.set(true);
                }
                answer
            },
            #[inline(always)]
            |tree, table| {
                if is_settled.get() {
                    return false;
                }
                let part = part_of(tree, depth, &mut table.parts);
                let label = |tree: &Layered<B, _>| {
                    let (state, prefix) = tree.0.prefix(depth);
                    (table.label)(state, prefix)
                };
                let (key, score) = label(tree);
                let Some(name) = table.memo.name(part, &table.parts, key, table.most) else {
                    return TIES && !table.ties.admits(depth, None, false, false);
                };
                let (hash, mut is_dominated) = (name.hash, false);
                let is_kept = match table.memo.get_mut(depth, &name) {
                    Some((earlier, witnesses)) => {
                        if witnesses.wants_check(hash) && witnesses.noted(hash).0 == name {
                            let (_, their_score, their_best) = *witnesses.noted(hash);
                            let (best, is_whole) = best_under(tree, depth, &mut witnesses.checking);
                            if is_better(MAXIMIZE, their_score, score, true)
                                && beats(MAXIMIZE, best, their_best)
                                || is_whole
                                    && is_better(MAXIMIZE, score, their_score, true)
                                    && beats(MAXIMIZE, their_best, best)
                            {
                                unlike(witnesses.both(hash, tree, depth));
                            }
                        }
                        is_dominated = is_better(MAXIMIZE, *earlier, score, true);
                        if !is_dominated {
                            *earlier = score;
                        }
                        !is_dominated
                    }
                    None => {
                        table.memo.len < table.most && table.memo.insert(depth, name, score).is_ok()
                    }
                };
                // What lies under an edge can be walked only once.
                if is_kept
                    && !tree.is_on_edge(depth)
                    && table.memo.levels[depth].witnesses.wants_more()
                {
                    let name = table.memo.known_name(part, &table.parts, label(tree).0);
                    let witnesses = &mut table.memo.levels[depth].witnesses;
                    if let (Some(name), (best, true)) =
                        (name, best_under(tree, depth, &mut witnesses.noting))
                    {
                        witnesses.note(hash, tree, depth, (name, score, best));
                    }
                }
                if TIES {
                    let name =
                        table.ties.numbers.name(part, &table.parts, label(tree).0, table.most);
                    return !table.ties.admits(depth, name, is_kept, is_dominated);
                }
                is_dominated
            },
        )
    }

    #[inline(always)]
    fn visit(
        &mut self,
        tree: &mut Layered<B, Bounded<'t, C, F, D, P, M, MAXIMIZE>>,
        depth: usize,
    ) -> bool {
        let before = tree.1.bar.score;
        let is_item = tree.visit(depth);
        if TIES && is_item {
            if tree.1.bar.score != before {
                self.0.ties.tied.clear();
            }
            self.0.ties.tied.extend(self.0.ties.way.iter().take(depth));
        }
        is_item
    }
}
