//! The sequences of moves on a caller's board.

mod board;
mod drift;
mod tree;

use super::buffers::{UNREACHED, forget_longest};
use crate::error::Error;
use crate::search::{Branches, alike, progress};
use crate::storage::{Buffer, Growable, List, Stack, Storage};
use crate::unranked::{Drift, Event, Nature, SealedListing, Stateful, TakesRules, Unranked};
pub use board::{Board, Moves};
use drift::Watch;
use tree::BoardTree;

/// Every sequence of up to `longest` moves after which the board is a goal, depth first and parents before children.
///
/// ```
/// use combinate::{Board, Moves, backtrack};
///
/// /// The stairs that are left, to be taken one or two at a time.
/// struct Stairs(u32);
///
/// impl Board for Stairs {
///     type Move = u32;
///     type Undo = ();
///     fn moves(&mut self, moves: &mut impl Moves<u32>) { moves.extend(1..=self.0.min(2)) }
///     fn make(&mut self, step: u32) { self.0 -= step }
///     fn undo(&mut self, step: u32, (): ()) { self.0 += step }
///     fn is_goal(&self) -> bool { self.0 == 0 }
/// }
/// assert!(backtrack(Stairs(3), 3).into_iter().eq([&[1, 1, 1][..], &[1, 2], &[2, 1]]));
/// ```
///
/// There is one board, which the walk changes and changes back. It is the *state* that
/// [`state`](Unranked::state), [`minimize`](Unranked::minimize) and their kin give you. The empty sequence is an item
/// if the board starts as a goal, and the walk goes on past a goal. The `indices` are each move's number in its list.
///
/// The moves that wait their turn lie in one list, which grows as a `Vec` does. The walk allocates nothing for each position.
///
/// The result is a [`Backtrack`], with every operation of [`Unranked`]. It is `Clone` and `Send`, as threads need, if
/// the board, its moves and its `Undo` are.
///
/// # Panics
///
/// Where [`Backtrack::new_in`](Backtrack#method.new_in) returns an error, with its message.
#[doc(alias = "backtracking", alias = "dfs", alias = "undo")]
#[cfg(feature = "alloc")]
#[track_caller]
#[inline]
pub fn backtrack<B: Board>(board: B, longest: usize) -> Backtrack<B> {
    crate::error::or_panic(Backtrack::new_in(board, longest, Growable))
}

/// The [`Unranked`] generator of `backtrack`, for a board `B`.
pub type Backtrack<B, S = Growable> = Unranked<BoardListing<B, S>>;

/// The listing of [`Backtrack`].
pub struct BoardListing<B: Board, S: Storage> {
    board: B,
    longest: usize,
    waiting: S::List<B::Move>,
    path: S::List<B::Move>,
    indices: S::WordBuffer<usize>,
    starts: S::WordBuffer<usize>,
    made: Stack<B::Undo, S>,
    watch: Watch,
}

/// # Building [`Backtrack`]
impl<B: Board, S: Storage> Backtrack<B, S> {
    /// Builds the generator in the given storage.
    ///
    /// `Fixed::<N>` holds `N` listed moves for all places together: those of the present position, and those of each
    /// position on the way to it. One more is a panic that gives the numbers.
    ///
    /// # Errors
    ///
    /// If the storage cannot hold `longest` moves, or if the allocator refuses.
    #[inline(always)]
    pub fn new_in(board: B, longest: usize, storage: S) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        if longest > S::MAX_LEN {
            return Err(Error::ItemTooLong { len: longest, capacity: S::MAX_LEN });
        }
        let (waiting, path) = (List::with_capacity(longest)?, List::with_capacity(longest)?);
        let indices = S::WordBuffer::allocate(longest, Some(0usize))?;
        let starts = S::WordBuffer::allocate(longest, Some(0usize))?;
        let made = Stack::allocate(longest)?;
        Ok(Self::of(BoardListing {
            board,
            longest,
            waiting,
            path,
            indices: Buffer::new(indices),
            starts: Buffer::new(starts),
            made: made(),
            watch: Watch::default(),
        }))
    }
}

impl<B: Board<Undo: Clone> + Clone, S: Storage> Clone for BoardListing<B, S> {
    fn clone(&self) -> Self {
        Self {
            board: self.board.clone(),
            longest: self.longest,
            waiting: self.waiting.clone(),
            path: self.path.clone(),
            indices: self.indices.clone(),
            starts: self.starts.clone(),
            made: self.made.clone(),
            watch: self.watch.clone(),
        }
    }
}

impl<B: Board, S: Storage> Stateful for BoardListing<B, S> {
    type Held = B;

    #[inline]
    fn state(&self, _: usize) -> &B {
        &self.board
    }
}

impl<B: Board, S: Storage> SealedListing for BoardListing<B, S> {
    type Of = B::Move;
    type In = S;
    type Kept = B;
    type Grade = TakesRules;

    const NATURE: Nature = Nature { is_board: true, has_limit: true, ..Nature::PLAIN };

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = B::Move, State = B> {
        self.tree()
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[B::Move], &[usize]) {
        (
            self.path.as_slice().get(..depth).unwrap_or_default(),
            self.indices.head(self.longest, depth),
        )
    }

    fn longest(&self) -> usize {
        self.longest
    }

    fn progress(&self, depth: usize) -> f64 {
        let starts = self.starts.head(self.longest, depth);
        let start = |place: usize| starts.get(place).copied().unwrap_or(self.waiting.len());
        let (_, indices) = self.prefix(depth);
        progress(depth, |place| {
            alike(indices[place]..indices[place] + 1, 0..start(place + 1) - start(place))
        })
    }

    fn reached_longest(&self) -> bool {
        self.indices.head(self.longest, self.longest).last() != Some(&UNREACHED)
    }

    #[inline(always)]
    fn drift(&self) -> Option<&Drift> {
        self.watch.drift()
    }

    fn react(&mut self, event: Event) {
        let mut tree = self.tree();
        match event {
            Event::Reset => {
                tree.restart();
                forget_longest(tree.indices);
            }
            Event::Replaying => tree.check_way(),
            _ => {}
        }
    }
}

impl<B: Board, S: Storage> BoardListing<B, S> {
    #[inline(always)]
    fn tree(&mut self) -> BoardTree<'_, B, S> {
        BoardTree {
            board: &mut self.board,
            waiting: &mut self.waiting,
            path: &mut self.path,
            indices: self.indices.values_mut(self.longest).unwrap_or_default(),
            starts: self.starts.values_mut(self.longest).unwrap_or_default(),
            made: self.made.as_mut(),
            watch: &mut self.watch,
        }
    }
}
