//! The paths of a tree that the caller describes.

mod tree;

use core::ops::Range;

use crate::error::{Error, or_panic};
use crate::search::{Branches, alike, progress};
use crate::storage::{Buffer, Growable, Storage};
use crate::unranked::{Listing, Prunable, Resumable, SealedListing, SealedResumable, Unranked};
use tree::{PathTree, Siblings};

/// Every path from `start` that `is_goal`, of up to `longest` nodes, depth first and parents before children.
///
/// ```
/// // The ways up four stairs, one or two at a time.
/// let climbs = combinate::paths(0, 5, |path| path[path.len() - 1] + 1..=4.min(path[path.len() - 1] + 2), |path| path.ends_with(&[4]));
/// assert_eq!(climbs.into_iter().last().unwrap(), [0, 2, 4]);
/// ```
///
/// A node is what a recursion would take as its arguments. `successors(path)` gives the nodes that may follow,
/// as any iterable, which is read lazily. It cannot borrow `path`, so copy what it needs into `move` closures.
/// It is never asked about a path of `longest` nodes. The walk goes on past a goal.
///
/// The `indices` are each node's number among its siblings, and 0 for `start`. A seek, a checkpoint and a parallel
/// walk ask for successors again, so those should depend on the path alone.
///
/// The result is a [`Paths`], with every operation of [`Unranked`]. It is `Clone` and `Send` if the closures
/// and the iterator are.
///
/// # Panics
///
/// Where [`Paths::new_in`](Paths#method.new_in) returns an error, with its message.
#[doc(alias = "backtrack", alias = "dfs", alias = "walk_tree")]
#[cfg(feature = "alloc")]
#[track_caller]
#[inline]
pub fn paths<N, I, X, G>(start: N, longest: usize, successors: X, is_goal: G) -> Paths<N, I, X, G>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: FnMut(&[N]) -> I,
    G: FnMut(&[N]) -> bool,
{
    or_panic(Paths::new_in(start, longest, successors, is_goal, Growable))
}

/// The [`Unranked`] generator of `paths`, for nodes `N`, a closure `X` that gives iterables `I`, and a goal `G`.
pub type Paths<N, I, X, G, S = Growable> = Unranked<PathListing<N, I, X, G, S>>;

/// The [`Listing`] of [`Paths`].
pub struct PathListing<N: Copy, I: IntoIterator, X, G, S: Storage> {
    longest: usize,
    nodes: S::ElementBuffer<N>,
    indices: S::WordBuffer<usize>,
    /// The later siblings of the node at each place but the first.
    stack: S::Stack<Siblings<I::IntoIter>>,
    successors: X,
    is_goal: G,
}

/// # Building [`Paths`]
impl<N, I, X, G, S: Storage> Paths<N, I, X, G, S>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: FnMut(&[N]) -> I,
    G: FnMut(&[N]) -> bool,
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
        if longest > S::MAX_LEN {
            return Err(Error::ItemTooLong { len: longest, capacity: S::MAX_LEN });
        }
        Ok(Self::of(PathListing {
            longest,
            nodes: Buffer::filled(longest, Some(start))?,
            indices: Buffer::filled(longest, Some(0))?,
            stack: S::stack(longest, |_| None)?,
            successors,
            is_goal,
        }))
    }
}

impl<N: Copy, I: IntoIterator<IntoIter: Clone>, X: Clone, G: Clone, S: Storage> Clone
    for PathListing<N, I, X, G, S>
{
    fn clone(&self) -> Self {
        let stack = self.stack.as_ref();
        Self {
            longest: self.longest,
            nodes: self.nodes.clone(),
            indices: self.indices.clone(),
            stack: or_panic(S::stack(stack.len(), |place| stack[place].clone())),
            successors: self.successors.clone(),
            is_goal: self.is_goal.clone(),
        }
    }
}

impl<N, I, X, G, S: Storage> Listing for PathListing<N, I, X, G, S>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: FnMut(&[N]) -> I,
    G: FnMut(&[N]) -> bool,
{
    type Element = N;
    type Storage = S;
    type State = ();
}

impl<N, I, X, G, S: Storage> SealedListing<N, ()> for PathListing<N, I, X, G, S>
where
    N: Copy,
    I: IntoIterator<Item = N>,
    X: FnMut(&[N]) -> I,
    G: FnMut(&[N]) -> bool,
{
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = N, State = ()> {
        PathTree {
            nodes: self.nodes.values_mut(self.longest).unwrap_or_default(),
            indices: self.indices.values_mut(self.longest).unwrap_or_default(),
            stack: self.stack.as_mut(),
            successors: &mut self.successors,
            is_goal: &mut self.is_goal,
        }
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[N], &[usize]) {
        (self.nodes.head(self.longest, depth), self.indices.head(self.longest, depth))
    }
}

impl<N: Copy, I: IntoIterator, X, G, S: Storage> Resumable for PathListing<N, I, X, G, S> where
    Self: Listing
{
}

impl<N: Copy, I: IntoIterator, X, G, S: Storage> Prunable for PathListing<N, I, X, G, S> where
    Self: Listing
{
}

impl<N: Copy, I: IntoIterator, X, G, S: Storage> SealedResumable for PathListing<N, I, X, G, S> {
    fn longest(&self) -> usize {
        self.longest
    }

    fn progress(&self, depth: usize) -> f64 {
        let indices = self.indices.head(self.longest, depth);
        progress(indices.len(), |place| {
            let siblings = &self.stack.as_ref()[place];
            siblings.as_ref().map_or(0.0..1.0, |siblings| share(indices[place], siblings))
        })
    }
}

/// The part of its parent that node number `index` spans. Where its siblings have no bound, the first four
/// span half of it, and each later one less than the one before.
fn share(index: usize, siblings: &Siblings<impl Iterator>) -> Range<f64> {
    let passed = index.saturating_add(1);
    match siblings.later.size_hint() {
        (_, Some(later)) if siblings.is_bounded => {
            alike(index..passed, 0..passed.saturating_add(later))
        }
        _ => index as f64 / (index as f64 + 4.0)..passed as f64 / (passed as f64 + 4.0),
    }
}
