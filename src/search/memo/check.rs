//! The check of keys. A table looks under some of the prefixes that it takes to be alike, and compares what it finds.
//!
//! It compares only what the answer depends on: a count, whether there is an item, or the best score. So a key may
//! join positions that are alike by a symmetry, whose moves differ.

use alloc::vec::Vec;

use hashbrown::HashMap;

use crate::search::{Branch, Branches, Guard, Meter, no_guard};

/// How many values the check may try at one length, for each doubling of that length's entries or hits. So a small
/// search is checked nearly whole, and the cost fades on a large one.
const TRIES_PER_DOUBLING: usize = 256;

/// The work that the check has done at some of a growing number of chances.
#[derive(Clone, Default)]
pub(super) struct Allowance {
    chances: u64,
    spent: usize,
    /// The number of chances from which it may work again.
    due: u64,
}

impl Allowance {
    /// Endings a chance, and returns whether to take it.
    #[inline(always)]
    pub(super) fn is_due(&mut self) -> bool {
        self.chances += 1;
        self.chances >= self.due
    }

    pub(super) fn spend(&mut self, tries: usize) {
        self.spent += tries;
        self.due = 1 << (self.spent / TRIES_PER_DOUBLING).min(63);
    }
}

/// Some of the prefixes that made an entry, each by the hash of its name, with its indices and a `W`.
#[derive(Clone)]
pub(super) struct Witnesses<W> {
    all: HashMap<u64, (Vec<usize>, W)>,
    pub(super) noting: Allowance,
    pub(super) checking: Allowance,
}

impl<W> Default for Witnesses<W> {
    fn default() -> Self {
        Self { all: HashMap::new(), noting: Allowance::default(), checking: Allowance::default() }
    }
}

impl<W> Witnesses<W> {
    /// Whether a new entry should have a witness.
    #[inline(always)]
    pub(super) fn wants_more(&mut self) -> bool {
        self.noting.is_due()
    }

    /// Makes a witness of the prefix of `depth` places, on which `tree` stands. The check can do without the memory.
    #[inline(always)]
    pub(super) fn note(&mut self, id: u64, tree: &impl Branches, depth: usize, noted: W) {
        self.noting.spend(4 + depth / 8);
        if let (Ok(indices), Ok(())) = (indices(tree, depth), self.all.try_reserve(1)) {
            self.all.insert(id, (indices, noted));
        }
    }

    /// Whether a prefix that has met the entry `id` should be compared with its witness.
    #[inline(always)]
    pub(super) fn wants_check(&mut self, id: u64) -> bool {
        self.checking.is_due() && self.has(id)
    }

    #[cold]
    fn has(&mut self, id: u64) -> bool {
        self.checking.spend(1);
        self.all.contains_key(&id)
    }

    pub(super) fn noted(&self, id: u64) -> &W {
        &self.all[&id].1
    }

    /// Names the witness of `id`, and the prefix of `depth` places on which `tree` stands.
    #[inline(always)]
    pub(super) fn both(&self, id: u64, tree: &impl Branches, depth: usize) -> [Vec<usize>; 2] {
        [self.all[&id].0.clone(), indices(tree, depth).unwrap_or_default()]
    }
}

/// The indices of the prefix of `depth` places.
#[inline(always)]
fn indices(tree: &impl Branches, depth: usize) -> Result<Vec<usize>, crate::Error> {
    crate::storage::try_filled((0..depth).map(|place| tree.index(place)))
}

/// Visits the prefix of `depth` places and those under it that `cut` keeps, within one doubling's tries, which it
/// charges to `allowance`. It leaves the tree on that prefix, and returns whether it saw them all. A board
/// asks `cut` before a move if it `is_early`.
#[cold]
#[inline(never)]
pub(super) fn probe<B: Branches>(
    (tree, meter): (&mut B, impl Meter),
    depth: usize,
    allowance: &mut Allowance,
    (mut cut, is_early): (impl Guard<B::State, B::Element>, bool),
    mut visit: impl FnMut(&B::State, &[B::Element]),
) -> bool {
    let (mut at, mut is_filled, mut tries) = (depth, false, 0);
    loop {
        if let Some((state, item)) = (!is_filled).then(|| tree.visit_item(at)).flatten() {
            visit(state, item);
        }
        let mut ask = |state: &B::State, prefix: &[B::Element]| {
            tries += 1;
            if tries > TRIES_PER_DOUBLING { Branch::SkipRest } else { cut(state, prefix) }
        };
        let is_entered = match is_early {
            true => tree.scan_guarded(at, is_filled, ask, crate::search::any_prefix),
            false => tree.scan_guarded(at, is_filled, no_guard, |state: &_, prefix: &[_], _| {
                ask(state, prefix)
            }),
        };
        if is_entered && !meter.has_stopped() {
            (at, is_filled) = (at + 1, false);
            continue;
        }
        if is_entered {
            tree.vacate(at);
            tries += TRIES_PER_DOUBLING + 1;
        }
        meter.go_on();
        if at == depth {
            allowance.spend(tries.min(TRIES_PER_DOUBLING));
            return tries <= TRIES_PER_DOUBLING;
        }
        (at, is_filled) = (at - 1, true);
    }
}
