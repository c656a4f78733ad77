//! The tuned code behind `next`, the folds and `fill`. A family picks its own in [`Tuned`].
//!
//! No code here has a panic path, unless it says so.

pub(crate) mod arrange;
mod budget;
mod copies;
mod driver;
pub(crate) mod ladder;
pub(crate) mod loops;
pub(crate) mod low_pairs;
pub(crate) mod low_subsets;
pub(crate) mod nest;
pub(crate) mod row_copy;
pub(crate) mod tails;
#[allow(unsafe_code)]
mod vector;

use core::ops::Range;

use crate::order::{Change, Ranks, StateMut, Steps};
use crate::pool::View;
use crate::storage::Storage;
pub(crate) use budget::Budget;
pub(crate) use copies::localise;
pub(crate) use driver::{Kernel, Next, Walk};

/// An order's choice of tuned code. By default it takes a step at a time.
pub(crate) trait Tuned: Steps + Ranks {
    /// The longest item for which one plain loop for each place beats the kernel. The loops serve a
    /// fold over a whole space and, as the [`ladder`], `next`.
    const LOOPS: usize = 0;

    /// Whether a fold runs such loops for each of the order's lengths in turn. It has no ladder.
    const LOOPS_BY_SIZE: bool = false;

    /// Whether such a loop passes over the indices of those around it. The ladder cannot.
    const SKIPS_TAKEN: bool = false;

    /// Whether [`fold`](Self::fold) tells the change that led to each item of a block.
    const BLOCKS_TELL_CHANGES: bool = false;

    /// The indices of the loop over a pool of `size`, inside one at `previous` and around `inner` others.
    #[inline(always)]
    fn loop_indices(_previous: Option<usize>, size: usize, _inner: usize) -> Range<usize> {
        0..size
    }

    /// How many items the loops down to `place` make of a pool of `size`, if those around it make `outer`.
    #[inline(always)]
    fn loop_count(outer: u128, size: u128, _place: u128) -> Option<u128> {
        outer.checked_mul(size)
    }

    /// Brings whatever else the order keeps into line with indices that tuned code has written.
    #[inline]
    fn follow_indices(&mut self, _state: &mut StateMut<'_, impl View>) {}

    /// Learns the length of the item at which loops by size have stopped.
    #[inline(always)]
    fn follow_size(&mut self, _len: usize) {}

    /// Picks a kernel, and has the driver run it; see [`Walk::by_blocks`].
    #[inline]
    fn fold<S: Storage, V: View, A, E>(
        walk: &mut Walk<'_, Self, V>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        walk.by_steps(acc, visit)
    }

    /// Writes the present item and those after it to `rows`, which holds one or more whole items,
    /// and stands on the last one written. Returns how many, or `None` to leave it to the fold.
    #[inline]
    fn fill<V: View>(
        &mut self,
        _state: &mut StateMut<'_, V>,
        _rows: &mut [V::Element],
    ) -> Option<usize> {
        None
    }
}

/// The closure of a fold. It also gets the change that led to the item, where the order tells it.
pub(crate) trait Visit<T, A, E>: FnMut(A, &[T], Option<Change>) -> Result<A, E> {}

impl<T, A, E, F: FnMut(A, &[T], Option<Change>) -> Result<A, E>> Visit<T, A, E> for F {}

/// Whether the kernels pay. Bare metal wants one compact loop, and large elements would fill the stack.
pub(crate) const fn is_tuned<T>() -> bool {
    cfg!(not(bare_metal)) && size_of::<T>() <= 64
}

/// The largest element of the loops and the ladder. The inline buffer of `Growable` holds one for each rung.
const LARGEST_IN_LOOPS: usize = if cfg!(bare_metal) { 64 } else { 1024 / ladder::RUNGS };

/// Whether plain loops and the ladder pay. On bare metal they are the smallest code too, but only where the storage
/// leaves few lengths.
pub(crate) const fn has_loops<T, S: Storage>() -> bool {
    let longest = if S::EXACT_LEN.is_some() { loops::DEEPEST } else { 4 };
    size_of::<T>() <= LARGEST_IN_LOOPS && (cfg!(not(bare_metal)) || S::MAX_LEN <= longest)
}

/// Sets the element that has `after` others behind it, if the item is that long.
#[inline(always)]
pub(crate) fn set_from_end<T>(item: &mut [T], after: usize, element: T) {
    let place = item.len().wrapping_sub(after + 1);
    if place < item.len() {
        item[place] = element;
    }
}

/// Tells the compiler that the branch which calls it is seldom taken.
#[cold]
#[inline(always)]
pub(crate) fn cold_path() {}
