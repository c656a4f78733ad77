//! Depth-first search: the one engine of `prune` and the other unranked generators.

mod after;
mod best;
mod bound;
mod layer;
#[cfg(feature = "memo")]
pub(crate) mod memo;
mod meter;
mod order_tree;
mod rounding;
mod rule;

use core::ops::Range;

use crate::kernel::cold_path;
#[cfg(feature = "memo")]
pub(crate) use crate::order::part::{Part, Parts, Siblings};
pub(crate) use after::After;
pub use best::{Best, ByMove, ByRule, Cut};
pub use bound::{Bar, Bounded};
pub(crate) use layer::Layer;
pub use layer::Layered;
pub use meter::Meter;
pub(crate) use meter::{Allowance, scan_from};
pub(crate) use order_tree::{Edges, OrderTree, Start, Step};
pub(crate) use rule::{Ruled, state_at};

/// What [`prune`](crate::Generator::prune) does with a prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Branch<T> {
    /// Keep the prefix, with this state, and go on to the items that start with it.
    Enter(T),
    /// Drop every item that starts with the prefix.
    Skip,
    /// Drop those items, and those of every later prefix that differs from it only in its last element.
    SkipRest,
}

/// Says whether a scan stops at a prefix. It gets the prefix's state, its elements and its last branch number.
pub trait Test<T, E>: FnMut(&T, &[E], usize) -> Branch<()> {}

impl<T, E, F: FnMut(&T, &[E], usize) -> Branch<()>> Test<T, E> for F {}

/// A test that a board asks before it makes a move. It gets a state and the elements of a prefix.
pub trait Guard<T, E>: FnMut(&T, &[E]) -> Branch<()> {}

impl<T, E, F: FnMut(&T, &[E]) -> Branch<()>> Guard<T, E> for F {}

/// The guard that lets every prefix pass.
#[inline(always)]
pub(crate) fn no_guard<T, E>(_: &T, _: &[E]) -> Branch<()> {
    Branch::Enter(())
}

/// The test that asks `guard`, and then `test` about the prefixes that pass.
#[inline(always)]
fn guarded<T, E>(mut guard: impl Guard<T, E>, mut test: impl Test<T, E>) -> impl Test<T, E> {
    #[inline(always)]
    move |state: &T, prefix: &[E], branch| match guard(state, prefix) {
        Branch::Enter(()) => test(state, prefix, branch),
        cut => cut,
    }
}

/// The test that takes the first prefix that it is offered.
#[inline(always)]
pub(crate) fn any_prefix<T, E>(_: &T, _: &[E], _: usize) -> Branch<()> {
    Branch::Enter(())
}

/// Gives a way to call a caller's closure that has it inlined, however large it is. `$call` calls the closure once,
/// and is `#[inline(always)]`.
///
/// A search calls its rule from several lines, and the compiler inlines a large function only if it has one
/// caller. Behind this pointer, the rule has one. The compiler inlines it there before it sees through the
/// pointer, and then has to inline the result. Bare metal makes a plain call: the pointer has a small answer
/// packed into a word, which is slow on a small chip.
macro_rules! inlined {
    ($call:path as $pointer:ty) => {{
        let call = $call;
        #[cfg(not(bare_metal))]
        let call: $pointer = call;
        call
    }};
}
use inlined;

/// A tree of prefixes, some of which are items. Its places are filled from the first, and vacated from the last.
pub trait Branches {
    type Element;

    /// What the uppermost rule keeps for each prefix.
    type State;

    /// Whether the state is one board, which each move changes.
    const IS_BOARD: bool = false;

    /// Whether it has a layer, which may refuse a prefix that the tree stands on.
    const HAS_LAYERS: bool = false;

    /// Vacates every place, and returns whether there can be any items.
    fn restart(&mut self) -> bool;

    /// Offers `test` the values of `place`, from its first, or from after the present one if it `is_filled`.
    /// If `test` enters none, the place is left vacant, and the result is false. No later place is filled.
    fn scan(
        &mut self,
        place: usize,
        is_filled: bool,
        test: impl Test<Self::State, Self::Element>,
    ) -> bool;

    /// As `scan`, but it asks `guard` about each value first. A board asks that before it makes the move.
    #[inline(always)]
    fn scan_guarded(
        &mut self,
        place: usize,
        is_filled: bool,
        guard: impl Guard<Self::State, Self::Element>,
        test: impl Test<Self::State, Self::Element>,
    ) -> bool {
        self.scan(place, is_filled, guarded(guard, test))
    }

    /// Vacates the last filled place.
    fn vacate(&mut self, place: usize);

    /// Notes that a walk has reached the prefix of `depth` places, and returns whether that is an item. A bound
    /// records its best item here, so a walk visits each prefix once.
    fn visit(&mut self, depth: usize) -> bool;

    /// The state and the elements of the first `depth` places, which are filled.
    fn prefix(&self, depth: usize) -> (&Self::State, &[Self::Element]);

    /// Visits a prefix, and gives it if it is an item.
    #[inline(always)]
    fn visit_item(&mut self, depth: usize) -> Option<(&Self::State, &[Self::Element])> {
        if self.visit(depth) { Some(self.prefix(depth)) } else { None }
    }

    /// Calls `f` with the state and the elements of each prefix of the first `depth` places, but for the empty one.
    /// Those are all the filled places, and they stay so.
    #[inline(always)]
    fn retrace(&mut self, depth: usize, f: impl FnMut(&Self::State, &[Self::Element])) {
        each_prefix(self, depth, f);
    }

    /// The *branch number* of a filled place. It rises as the place moves on, and no cut changes it.
    fn branch(&self, place: usize) -> usize;

    /// Writes the branch numbers of as many filled places as `address` holds.
    #[inline(always)]
    fn write_address(&self, address: &mut [usize]) {
        for (place, branch) in address.iter_mut().enumerate() {
            *branch = self.branch(place);
        }
    }

    /// Whether the prefix of `depth` places, which are all the filled ones, is on the way to the first or the
    /// last item of a range. Such a prefix may lack some of the endings that it would have in the whole tree.
    #[cfg(feature = "memo")]
    #[inline(always)]
    fn is_on_edge(&self, _depth: usize) -> bool {
        false
    }

    /// All that the endings of the prefix of `depth` places depend on, beside its length and the caller's closures.
    /// Those are all the filled places, and not none.
    #[cfg(feature = "memo")]
    #[inline(always)]
    fn part(&self, _depth: usize, _parts: &mut Parts) -> Part {
        Part::NONE
    }

    /// The parts that a scan of `place` will meet, if they are known beforehand. A table then cuts within the scan,
    /// which is much quicker than to enter a value and leave it.
    #[cfg(feature = "memo")]
    #[inline(always)]
    fn siblings(&self, _place: usize, _is_filled: bool) -> Option<Siblings> {
        None
    }

    /// The index at a filled place, by which a message names a prefix.
    #[cfg(feature = "memo")]
    #[inline(always)]
    fn index(&self, place: usize) -> usize {
        self.branch(place)
    }

    /// Fills the first vacant place as the prefix with these `indices` has it, if there is one. No rule is asked.
    fn seek(&mut self, place: usize, indices: &[usize]) -> bool;

    /// Uses at most `places` places, and returns how many it has. A layer cuts its own buffers to that length,
    /// so that the compiler checks a place against one length for all.
    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        places
    }
}

/// [`Branches::retrace`], for a tree that keeps the state of each prefix.
#[inline(always)]
fn each_prefix<B: Branches + ?Sized>(
    tree: &B,
    depth: usize,
    mut f: impl FnMut(&B::State, &[B::Element]),
) {
    for place in 0..depth {
        let (state, prefix) = tree.prefix(place + 1);
        f(state, prefix);
    }
}

/// As [`Branches::scan_guarded`], but it passes on from a value that `test` has entered if a table `cuts` it.
#[cfg(feature = "memo")]
#[inline(always)]
fn scan_uncut<B: Branches, T>(
    (tree, table): (&mut B, &mut T),
    (place, mut is_filled): (usize, bool),
    meter: impl Meter,
    mut guard: impl Guard<B::State, B::Element>,
    mut test: impl FnMut(&mut T, &B::State, &[B::Element], usize) -> Branch<()>,
    mut cuts: impl FnMut(&mut B, &mut T) -> bool,
) -> bool {
    while tree.scan_guarded(
        place,
        core::mem::replace(&mut is_filled, true),
        #[inline(always)]
        |state: &B::State, prefix: &[B::Element]| guard(state, prefix),
        #[inline(always)]
        |state: &B::State, prefix: &[B::Element], branch| test(table, state, prefix, branch),
    ) {
        if meter.has_stopped() || !cuts(tree, table) || meter.refuse() != Branch::Skip {
            return true;
        }
    }
    false
}

/// The prefix that a search stands on.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub(crate) depth: usize,
    /// Whether it has yet to be visited.
    pub(crate) is_new: bool,
    /// The length of its own prefix that a layer has refused, or 0. The walk goes on after that one.
    pub(crate) refused: usize,
}

impl Position {
    pub(crate) const ROOT: Self = Self { depth: 0, is_new: true, refused: 0 };

    /// On a prefix that has been visited.
    #[inline(always)]
    pub(crate) const fn on(depth: usize) -> Self {
        Self { depth, is_new: false, refused: 0 }
    }
}

/// Calls `visit` with the tree and the depth of each prefix from `position` on, parents first. If that fails,
/// `position` is the prefix that it failed on.
#[inline]
pub(crate) fn explore<B: Branches, A, E>(
    mut tree: B,
    position: &mut Position,
    mut acc: A,
    mut visit: impl FnMut(A, &mut B, usize) -> Result<A, E>,
) -> Result<A, E> {
    let places = tree.narrow(usize::MAX);
    let mut depth = position.depth;
    let mut is_new = position.is_new;
    while B::HAS_LAYERS && position.refused > 0 && depth > position.refused {
        depth -= 1;
        tree.vacate(depth);
    }
    loop {
        let mut is_filled = false;
        if is_new {
            acc = visit(acc, &mut tree, depth).inspect_err(|_| *position = Position::on(depth))?;
        } else if B::HAS_LAYERS && position.refused > 0 {
            cold_path();
            (depth, is_filled) = (depth - usize::from(cfg!(bare_metal)), true);
        }
        is_new = true;
        if cfg!(bare_metal) {
            // One copy of the scan takes half the flash of two.
            while depth >= places || !tree.scan(depth, is_filled, any_prefix) {
                let Some(parent) = depth.checked_sub(1) else { return Ok(acc) };
                depth = parent;
                is_filled = true;
            }
            depth += 1;
        } else if !is_filled && tree.scan(depth, false, any_prefix) {
            depth += 1;
        } else if let Some(sibling) = pass(&mut tree, depth) {
            depth = sibling;
        } else {
            return Ok(acc);
        }
    }
}

/// Moves from the prefix of `depth` places to the next that does not start with it, and gives its depth.
#[inline(always)]
pub(crate) fn pass(tree: &mut impl Branches, mut depth: usize) -> Option<usize> {
    while !tree.scan(depth.checked_sub(1)?, true, any_prefix) {
        depth -= 1;
    }
    Some(depth)
}

/// Goes from the root towards the prefix with the branch numbers `target`. If that is cut, it gives the length of its
/// own prefix after which a walk would go on, which is 0 if nothing is left. The tree's `steps` are spent, so it tries
/// no value beyond the target that is refused.
#[inline(always)]
pub(crate) fn descend(
    tree: &mut impl Branches,
    steps: &Allowance,
    target: &[usize],
) -> Option<usize> {
    target.iter().enumerate().find_map(|(place, &least)| {
        if !scan_from(tree, (place, false), least, steps, no_guard, any_prefix) {
            return Some(place);
        }
        (steps.has_stopped() || tree.branch(place) > least).then_some(place + 1)
    })
}

/// The share of a tree before a prefix, where `portion` gives the part of its parent that each place's value spans.
pub(crate) fn progress(depth: usize, mut portion: impl FnMut(usize) -> Range<f64>) -> f64 {
    // The clamp keeps rounding from carrying a prefix past its next sibling.
    (0..depth).rev().fold(0.0, |within, place| {
        let Range { start, end } = portion(place);
        (start + (end - start) * within).min(end)
    })
}

/// The share of the values `span` among `all`, which weigh alike.
pub(crate) fn alike(span: Range<usize>, all: Range<usize>) -> Range<f64> {
    let part = |value: usize| (value - all.start) as f64 / all.len() as f64;
    part(span.start)..part(span.end)
}
