//! Depth-first search: the one engine of `prune` and the other unranked generators.

mod after;
mod best;
mod bound;
#[cfg(feature = "memo")]
mod dominated;
mod layer;
#[cfg(feature = "memo")]
pub(crate) mod merged;
mod order_tree;
mod rule;

use core::ops::Range;

pub(crate) use after::After;
pub use best::{Best, ByRule, Cut};
pub(crate) use bound::{Bar, Bounded};
#[cfg(feature = "memo")]
pub(crate) use dominated::Dominance;
pub(crate) use layer::{Layer, Layered};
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

    /// Fills the first vacant place as the prefix with these `indices` has it, if there is one. No rule is asked.
    fn seek(&mut self, place: usize, indices: &[usize]) -> bool;

    /// Makes the walk leave the prefix of `depth` places, with nothing under it visited. A seek calls it where a rule
    /// cuts the prefix that was sought.
    fn abandon(&mut self, _depth: usize) {}

    /// Uses at most `places` places, and returns how many it has. A layer cuts its own buffers to that length,
    /// so that the compiler checks a place against one length for all.
    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        places
    }
}

/// The prefix that a search stands on.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub(crate) depth: usize,
    /// Whether it has yet to be visited.
    pub(crate) is_new: bool,
}

impl Position {
    pub(crate) const ROOT: Self = Self { depth: 0, is_new: true };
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
    loop {
        if is_new {
            acc = visit(acc, &mut tree, depth)
                .inspect_err(|_| *position = Position { depth, is_new: false })?;
        }
        is_new = true;
        if cfg!(bare_metal) {
            // One copy of the scan takes half the flash of two.
            let mut is_filled = false;
            while depth >= places || !tree.scan(depth, is_filled, any_prefix) {
                let Some(parent) = depth.checked_sub(1) else { return Ok(acc) };
                depth = parent;
                is_filled = true;
            }
            depth += 1;
        } else if tree.scan(depth, false, any_prefix) {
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

/// Where [`descend`] ended.
pub(crate) enum Landing {
    Reached,
    /// The target is cut, and the last of so many filled places holds a later value than it has.
    Beyond(usize),
    /// The target is cut, and so is every later prefix that shares the so many places that are filled.
    Under(usize),
}

/// Moves towards the prefix with the branch numbers `target`. The places before `from` agree with it already,
/// and `from` itself is vacant unless it `is_filled`.
#[inline(always)]
pub(crate) fn descend(
    tree: &mut impl Branches,
    target: &[usize],
    from: usize,
    is_filled: bool,
) -> Landing {
    for (place, &least) in target.iter().enumerate().skip(from) {
        let test =
            |_: &_, _: &[_], branch| if branch < least { Branch::Skip } else { Branch::Enter(()) };
        if !tree.scan(place, is_filled && place == from, test) {
            return Landing::Under(place);
        }
        if tree.branch(place) > least {
            return Landing::Beyond(place + 1);
        }
    }
    Landing::Reached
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
