//! Orders: the index arithmetic of a family, and the pieces that several families share.

pub(crate) mod check;
pub(crate) mod classes;
mod desk;
#[cfg(feature = "rand")]
mod dice;
pub(crate) mod lehmer;
pub(crate) mod multiset;
pub(crate) mod suffix;
pub(crate) mod taken;
pub(crate) mod tree;

use core::ops::Range;

use crate::count::Count;
use crate::error::Error;
use crate::pool::View;
use crate::storage::{Storage, Widths};
pub(crate) use desk::{Desk, Spot};
#[cfg(feature = "rand")]
pub(crate) use dice::Dice;
pub(crate) use tree::Tree;

/// How an item differs from the one before it, in a minimal-change family.
///
/// ```
/// use combinate::{Change, gray_subsets};
///
/// let mut subsets = gray_subsets(&['a', 'b']);
/// subsets.nth(2);
/// assert_eq!(subsets.next(), Some(&['b'][..]));
/// assert_eq!(subsets.change(), Some(Change::Removed(0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Change {
    /// The element at this pool position joined the item.
    Added(usize),
    /// The element at this pool position left the item.
    Removed(usize),
    /// One element left the item and another joined it.
    Replaced {
        /// The pool position of the element that left.
        removed: usize,
        /// The pool position of the element that joined.
        added: usize,
    },
    /// The elements at these places in the item traded places. The lower place comes first.
    Swapped(usize, usize),
}

/// The direction of a walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dir {
    Forward,
    Backward,
}

impl Dir {
    #[inline(always)]
    pub(crate) fn reverse(self) -> Self {
        self.pick(Self::Backward, Self::Forward)
    }

    #[inline(always)]
    pub(crate) fn pick<T>(self, forward: T, backward: T) -> T {
        match self {
            Self::Forward => forward,
            Self::Backward => backward,
        }
    }

    /// How many of `0..len` a walk passes before it reaches `index`.
    #[inline(always)]
    pub(crate) fn passed(self, index: usize, len: usize) -> usize {
        match self {
            Self::Forward => index,
            Self::Backward => len - 1 - index,
        }
    }
}

/// The working words that an order keeps for each place: `[usize; COLUMNS]`.
pub trait Notes: Copy + Send + Sync {
    const BLANK: Self;

    fn flat(notes: &[Self]) -> &[usize];

    fn flat_mut(notes: &mut [Self]) -> &mut [usize];
}

impl<const COLUMNS: usize> Notes for [usize; COLUMNS] {
    const BLANK: Self = [0; COLUMNS];

    #[inline(always)]
    fn flat(notes: &[Self]) -> &[usize] {
        notes.as_flattened()
    }

    #[inline(always)]
    fn flat_mut(notes: &mut [Self]) -> &mut [usize] {
        notes.as_flattened_mut()
    }
}

/// The sequence of one family's items, as indices.
///
/// The generator calls an order only for a space that has items, so an order always stands on one.
/// `start` and `step` write through [`Desk::set`]. The jumps may write [`Desk::at`] directly: the
/// generator looks up all elements after them.
pub trait Order: Copy + Default + Send + Sync + 'static {
    type Notes: Notes;

    /// Whether the buffers need a place for each pool element, however short an item is.
    const HOLDS_POOL: bool = false;

    /// Whether a walk in a pool of this size needs the notes. Fetching them costs each `next`.
    #[inline(always)]
    fn walks_by_notes(_n: usize) -> bool {
        const { size_of::<Self::Notes>() > 0 }
    }

    /// The places that the present item occupies, out of `room`.
    #[inline(always)]
    fn span(&self, room: usize) -> Range<usize> {
        0..room
    }

    /// Stands on the item that a walk in `dir` begins with, whatever state it was left in.
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir);

    /// Moves by one item, whose length is one of `W`. At the end it stays, and returns false.
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool;

    fn is_last(&self, spot: Spot<'_, impl View>) -> bool;

    /// The number of items. `S` holds any table that counting needs.
    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C;

    /// How many items a walk in `dir` passes before it reaches the present one.
    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C;

    /// Stands on the item of `rank`, which is below the total.
    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, rank: C);

    /// Stands on the item with these indices. If there is none, it stays.
    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error>;

    /// Stands on an exactly uniform random item, without counting the items.
    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>);

    /// What the last step did, in a minimal-change order.
    #[inline(always)]
    fn change(&self) -> Option<Change> {
        None
    }

    /// Notes that the present item was not reached by a step.
    #[inline(always)]
    fn forget_change(&mut self) {}
}
