//! Depth-first search: the one engine of `search`, `prune` and the other unranked generators.

pub(crate) mod pruning;

/// A tree of prefixes, some of which are items. Its places are filled from the first, and vacated from the last.
pub(crate) trait Branches {
    type Element;

    /// Fills the first vacant place with its first value, if it has any.
    fn enter(&mut self, place: usize) -> bool;

    /// Moves the last filled place to its next value. If it has none, vacates it and returns false.
    fn turn(&mut self, place: usize) -> bool;

    /// Vacates the last filled place.
    #[cfg(feature = "rayon")]
    fn vacate(&mut self, _place: usize) {}

    /// The item that the `depth` filled places make, if they make one.
    fn item(&mut self, depth: usize) -> Option<&[Self::Element]>;

    /// Moves the last filled place, which has just been entered, to the value that it has in the item with
    /// these `indices`. Returns whether there is one. A tree that cannot resume finds none.
    fn seek(&mut self, _place: usize, _indices: &[usize]) -> bool {
        false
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

/// Calls `visit` with the tree and the depth of each prefix from `position` on, parents first, for as long as
/// the first `floor` places stay as they are. If that fails, `position` is the prefix that it failed on.
#[inline]
pub(crate) fn explore<B: Branches, A, E>(
    mut tree: B,
    position: &mut Position,
    floor: usize,
    mut acc: A,
    mut visit: impl FnMut(A, &mut B, usize) -> Result<A, E>,
) -> Result<A, E> {
    let mut depth = position.depth;
    let mut is_new = position.is_new;
    loop {
        if is_new {
            acc = visit(acc, &mut tree, depth)
                .inspect_err(|_| *position = Position { depth, is_new: false })?;
        }
        is_new = true;
        if tree.enter(depth) {
            depth += 1;
            continue;
        }
        loop {
            if depth == floor {
                return Ok(acc);
            }
            if tree.turn(depth - 1) {
                break;
            }
            depth -= 1;
        }
    }
}
