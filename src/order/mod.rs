//! Orders: the index arithmetic of a family, and the pieces that several families share.

pub(crate) mod check;
pub(crate) mod classes;
mod counted;
pub(crate) mod digits;
pub(crate) mod lehmer;
mod matching;
pub(crate) mod multiset;
#[cfg(feature = "memo")]
pub(crate) mod part;
pub(crate) mod rising;
#[cfg(feature = "rand")]
mod sampling;
pub(crate) mod selection;
mod state;
pub(crate) mod suffix;
pub(crate) mod taken;
pub(crate) mod tree;

use core::ops::{Range, RangeInclusive};

use crate::count::{Capped, Count};
use crate::error::Error;
use crate::pool::View;
#[cfg(feature = "rand")]
use crate::random::Random;
pub(crate) use counted::{Counted, Node, pick_by_bisection};
pub(crate) use matching::Matching;
#[cfg(feature = "rand")]
pub(crate) use sampling::draw_by_counts;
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
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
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
    /// One place took a neighbouring element of its pool.
    Moved {
        /// The place in the item.
        place: usize,
        /// The pool position that it held.
        from: usize,
        /// The pool position that it holds.
        to: usize,
    },
}

/// The direction of a walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dir {
    Forward,
    Backward,
}

impl Dir {
    #[inline]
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
    #[inline]
    pub(crate) fn passed(self, index: usize, len: usize) -> usize {
        match self {
            Self::Forward => index,
            Self::Backward => len - 1 - index,
        }
    }
}

/// The working words that an order keeps for each place: `[usize; COLUMNS]`.
pub(crate) trait Scratch: Copy + Default + Send + Sync {
    fn flat(scratch: &[Self]) -> &[usize];

    fn flat_mut(scratch: &mut [Self]) -> &mut [usize];
}

impl<const COLUMNS: usize> Scratch for [usize; COLUMNS]
where
    Self: Default,
{
    #[inline]
    fn flat(scratch: &[Self]) -> &[usize] {
        scratch.as_flattened()
    }

    #[inline]
    fn flat_mut(scratch: &mut [Self]) -> &mut [usize] {
        scratch.as_flattened_mut()
    }
}

/// Which count a table is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Query {
    Total,
    Rank(Dir),
    Unrank,
    JumpAhead,
}

/// The sequence of one family's items, as indices.
///
/// The generator calls an order only for a space that has items, so an order always stands on one.
/// A jump may write the indices directly: the generator looks up all elements after it.
pub(crate) trait Order: Copy + Default + Send + Sync + 'static {
    type ScratchWords: Scratch;

    /// Which positions the values of an item stand for.
    const MATCHING: Matching;

    /// Whether every item has an element in every place of the buffers.
    const FILLS_WIDTH: bool = true;

    /// Whether the buffers need a place for each pool element, however short an item is.
    const HOLDS_POOL: bool = false;

    /// Whether a rank is quick enough for a `size_hint`, which `collect` asks for unbidden. Most take a product
    /// for each place. An order whose ranks take more sets a lower limit.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 1024
    }

    /// The places that the present item occupies, out of `width`.
    #[inline]
    fn span(&self, width: usize) -> Range<usize> {
        0..width
    }

    /// The lengths of the shortest and the longest item.
    fn lengths(&self, width: usize) -> RangeInclusive<usize> {
        (if Self::FILLS_WIDTH { width } else { 0 })..=width
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool;

    /// What the last step did, in an order whose steps are one [`Change`] each.
    #[inline(always)]
    fn last_change(&self) -> Option<Change> {
        None
    }

    /// Moves from an item to the one with these indices, whose number is among the `lengths`. If there is none, it stays.
    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error>;

    /// Stands on a uniform random item. `S` has any table that this needs.
    #[cfg(feature = "rand")]
    fn draw<S: crate::storage::Storage>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        random: &mut Random<'_>,
    );
}

/// How an order counts its items, and jumps among them. A [`Counted`] order has this from its counts.
pub(crate) trait Ranks: Order {
    /// How many counts the `table` of a query holds. They start as zeros.
    #[inline]
    fn table_len<C: Count>(&self, _state: State<'_, impl View>, _query: Query) -> usize {
        0
    }

    /// The number of items.
    fn total<C: Count>(&self, state: State<'_, impl View>, table: &mut [C]) -> C;

    /// How many items a walk in `dir` passes before it reaches the present one.
    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, table: &mut [C]) -> C;

    /// Stands on the item of `rank`, which is below the total.
    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, rank: C, table: &mut [C]);

    /// Moves forwards by `n` items, of which there are so many, however large the present rank is.
    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, table: &mut [Capped]);
}

/// How an order moves from item to item. A [`Tree`] has this from its rule.
///
/// Both methods write through [`StateMut::set`], so that the elements follow the indices.
pub(crate) trait Steps: Order {
    /// Stands on the item that a walk in `dir` begins with, whatever state it was left in.
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir);

    /// Moves by one item. At the end it stays, and returns false.
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool;
}
