//! The paths of a tree that the caller describes.

mod tree;

use core::ops::Range;

use super::buffers::{Buffers, UNREACHED, forget_longest, held_in_buffers};
use crate::error::Error;
use crate::search::{Branches, alike, progress};
use crate::storage::{Growable, Stack, Storage};
use crate::unranked::{Event, Nature, SealedListing, TakesRules, Unranked};
use tree::{PathTree, Successors};

/// Every path from `start` that `is_goal`, of up to `longest` nodes, depth first and parents before children.
///
/// ```
/// // The ways up four stairs, one or two at a time.
/// let climbs = combinate::paths(0, 5, |path| path[path.len() - 1] + 1..=4.min(path[path.len() - 1] + 2), |path| path.ends_with(&[4]));
/// assert_eq!(climbs.last().unwrap(), [0, 2, 4]);
/// ```
///
/// A node is what a recursion would take as its arguments. `successors(path)` gives the nodes that may follow,
/// as any iterable, which is read lazily. It cannot borrow `path`, so copy what it needs into `move` closures.
/// It is never asked about a path of `longest` nodes. The walk goes on past a goal.
///
/// The `indices` are each node's number among its siblings, and 0 for `start`. A seek, a checkpoint and a parallel
/// walk ask for successors again, so the closures are `Fn`, and must depend on the path alone.
///
/// The result is a [`Paths`], with every operation of [`Unranked`]. It is `Clone` and `Send` if the closures
/// and the iterator are.
///
/// # Panics
///
/// Where [`Paths::new_in`](Paths#method.new_in) returns an error, with its message.
#[doc(alias = "dfs", alias = "walk_tree")]
#[cfg(feature = "alloc")]
#[track_caller]
#[inline]
pub fn paths<N, I, X, G>(start: N, longest: usize, successors: X, is_goal: G) -> Paths<N, I, X, G>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: Fn(&[N]) -> I,
    G: Fn(&[N]) -> bool,
{
    crate::error::or_panic(Paths::new_in(start, longest, successors, is_goal, Growable))
}

/// The [`Unranked`] generator of `paths`, for nodes `N`, a closure `X` that gives iterables `I`, and a goal `G`.
pub type Paths<N, I, X, G, S = Growable> = Unranked<PathListing<N, I, X, G, S>>;

/// The listing of [`Paths`].
pub struct PathListing<N: Copy, I: IntoIterator, X, G, S: Storage> {
    buffers: Buffers<N, (), S>,
    /// The later siblings of the node at each place but the first.
    stack: Stack<Successors<I::IntoIter>, S>,
    successors: X,
    is_goal: G,
}

/// # Building [`Paths`]
impl<N, I, X, G, S: Storage> Paths<N, I, X, G, S>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: Fn(&[N]) -> I,
    G: Fn(&[N]) -> bool,
{
    /// Builds the generator in the given storage, with space for a node and an iterator at each of `longest` places.
    ///
    /// # Errors
    ///
    /// If the storage cannot hold `longest` nodes, or if the allocator refuses.
    #[inline]
    pub fn new_in(
        start: N,
        longest: usize,
        successors: X,
        is_goal: G,
        storage: S,
    ) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let buffers = Buffers::allocate(longest, Some(start))?;
        let stack = Stack::allocate(longest)?;
        let mut paths =
            Self::of(PathListing { buffers: buffers(), stack: stack(), successors, is_goal });
        paths.reset();
        Ok(paths)
    }
}

impl<N: Copy, I: IntoIterator<IntoIter: Clone>, X: Clone, G: Clone, S: Storage> Clone
    for PathListing<N, I, X, G, S>
{
    fn clone(&self) -> Self {
        let (successors, is_goal) = (self.successors.clone(), self.is_goal.clone());
        Self { buffers: self.buffers.clone(), stack: self.stack.clone(), successors, is_goal }
    }
}

impl<N, I, X, G, S: Storage> SealedListing for PathListing<N, I, X, G, S>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: Fn(&[N]) -> I,
    G: Fn(&[N]) -> bool,
{
    type Of = N;
    type In = S;
    type Kept = ();
    type Grade = TakesRules;

    const NATURE: Nature = Nature { has_limit: true, ..Nature::PLAIN };

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = N, State = ()> {
        let Self { buffers, stack, successors, is_goal } = self;
        PathTree { places: buffers.places(), stack: stack.as_mut(), successors, is_goal }
    }

    held_in_buffers!();

    fn reached_longest(&self) -> bool {
        self.buffers.width <= 1
            || self.buffers.prefix(self.buffers.width).1.last() != Some(&UNREACHED)
    }

    fn react(&mut self, event: Event) {
        if event == Event::Reset {
            forget_longest(self.buffers.places().indices.get_mut(1..).unwrap_or_default());
        }
    }

    fn progress(&self, depth: usize) -> f64 {
        let (_, indices) = self.buffers.prefix(depth);
        progress(indices.len(), |place| {
            let siblings = &self.stack.as_ref()[place];
            siblings.as_ref().map_or(0.0..1.0, |siblings| portion(indices[place], siblings))
        })
    }
}

/// The part of its parent that node number `index` spans. Where its siblings have no bound, the first four
/// span half of it, and each later one less than the one before.
fn portion(index: usize, siblings: &Successors<impl Iterator>) -> Range<f64> {
    let passed = index.saturating_add(1);
    match siblings.later.size_hint() {
        (_, Some(later)) if siblings.is_bounded => {
            alike(index..passed, 0..passed.saturating_add(later))
        }
        // A bound may yet come, and progress must not fall then.
        _ if siblings.is_bounded => 0.0..0.0,
        _ => index as f64 / (index as f64 + 4.0)..passed as f64 / (passed as f64 + 4.0),
    }
}
