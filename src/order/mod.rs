//! Orders: the index arithmetic of a family, and the pieces that several families share.

pub(crate) mod check;
pub(crate) mod classes;
pub(crate) mod lehmer;
pub(crate) mod multiset;
#[cfg(feature = "rand")]
mod random;
mod state;
pub(crate) mod suffix;
pub(crate) mod taken;
pub(crate) mod tree;

use core::ops::Range;

use crate::count::Count;
use crate::error::Error;
use crate::pool::View;
use crate::storage::{Storage, Widths};
#[cfg(feature = "rand")]
pub(crate) use random::Random;
pub(crate) use state::{State, StateMut};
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
pub trait Scratch: Copy + Send + Sync {
    const BLANK: Self;

    fn flat(scratch: &[Self]) -> &[usize];

    fn flat_mut(scratch: &mut [Self]) -> &mut [usize];
}

impl<const COLUMNS: usize> Scratch for [usize; COLUMNS] {
    const BLANK: Self = [0; COLUMNS];

    #[inline(always)]
    fn flat(scratch: &[Self]) -> &[usize] {
        scratch.as_flattened()
    }

    #[inline(always)]
    fn flat_mut(scratch: &mut [Self]) -> &mut [usize] {
        scratch.as_flattened_mut()
    }
}

/// The sequence of one family's items, as indices.
///
/// The generator calls an order only for a space that has items, so an order always stands on one.
/// `start` and `step` write through [`StateMut::set`]. The jumps may write [`StateMut::at`] directly: the
/// generator looks up all elements after them.
pub trait Order: Copy + Default + Send + Sync + 'static {
    type Scratch: Scratch;

    /// Whether the buffers need a place for each pool element, however short an item is.
    const HOLDS_POOL: bool = false;

    /// Whether a walk in a pool of this size needs the scratch. Fetching them costs each `next`.
    #[inline(always)]
    fn needs_scratch(_n: usize) -> bool {
        const { size_of::<Self::Scratch>() > 0 }
    }

    /// The places that the present item occupies, out of `width`.
    #[inline(always)]
    fn span(&self, width: usize) -> Range<usize> {
        0..width
    }

    /// Stands on the item that a walk in `dir` begins with, whatever state it was left in.
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir);

    /// Moves by one item, whose length is one of `W`. At the end it stays, and returns false.
    fn step<W: Widths>(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool;

    fn is_last(&self, state: State<'_, impl View>) -> bool;

    /// The number of items. `S` holds any table that counting needs.
    fn total<C: Count, S: Storage>(&self, state: State<'_, impl View>) -> C;

    /// How many items a walk in `dir` passes before it reaches the present one.
    fn rank<C: Count, S: Storage>(&self, state: State<'_, impl View>, dir: Dir) -> C;

    /// Stands on the item of `rank`, which is below the total.
    fn unrank<C: Count, S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, rank: C);

    /// Stands on the item with these indices. If there is none, it stays.
    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error>;

    /// Stands on an exactly uniform random item, without counting the items.
    #[cfg(feature = "rand")]
    fn draw(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>);

    /// What the last step did, in a minimal-change order.
    #[inline(always)]
    fn change(&self) -> Option<Change> {
        None
    }

    /// Notes that the present item was not reached by a step.
    #[inline(always)]
    fn forget_change(&mut self) {}
}
