//! The tuned loops behind the folds and `fill`.
//!
//! A kernel splits the walk into *blocks* of items that differ only in a few places. A block is a
//! function compiled once for each item length up to a limit, and once for any length. With the length a
//! constant, the item is a local array: the inlined closure sees how long it is, keeps it in
//! registers, and does its work on the unchanged places once per block. The carry between blocks is
//! compiled once.
//!
//! No kernel has a panic path. This is the only module that may hold `unsafe` code.

/// Picks the copy of `$block` for items of `$len` elements, out of the `$lengths` that `$widths` allows.
/// The copy for length 0 serves any length.
macro_rules! block_for {
    ($block:ident::<$($param:tt),*>, $len:expr, $widths:ty, $lengths:expr) => {
        block_for!(@arms [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16] $block ($($param),*) $len, $widths, $lengths)
    };
    (@arms [$($k:literal)*] $block:ident $params:tt $len:expr, $widths:ty, $lengths:expr) => {{
        let any = block_for!(@copy 0 $block $params);
        match $len {
            $($k => if const { $crate::kernel::has_copy::<$widths>($k, $lengths) } {
                block_for!(@copy $k $block $params)
            } else {
                any
            },)*
            _ => any,
        }
    }};
    (@copy $k:literal $block:ident ($($param:tt),*)) => {
        $block::<$k, $($param),*>
    };
}

pub(crate) mod arrange;
pub(crate) mod dense;
pub(crate) mod low_subsets;
pub(crate) mod nest;
pub(crate) mod row_copy;
pub(crate) mod search;
pub(crate) mod triples;
#[allow(unsafe_code)]
mod vector;

use core::ops::RangeInclusive;

use crate::order::{Change, Dir, Order, StateMut, Tree};
use crate::pool::View;
use crate::storage::{AnyWidth, Widths};

/// A fold in progress.
pub struct Run<F> {
    /// Takes the accumulator, the item, and the change that led to it.
    pub(crate) visit: F,
    /// How many more items may be lent.
    pub(crate) budget: u64,
}

/// The closure of a [`Run`].
pub trait Visit<T, A, E>: FnMut(A, &[T], Option<Change>) -> Result<A, E> {}

impl<T, A, E, F: FnMut(A, &[T], Option<Change>) -> Result<A, E>> Visit<T, A, E> for F {}

/// An order's choice of kernels.
pub trait Walk: Order {
    /// Lends the present item and those after it, until the order or the budget ends or the closure
    /// fails. Stands on the last item lent, and takes all those lent off the budget, which is not 0.
    #[inline]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        plain(self, state, acc, run)
    }

    /// Writes the present item and those after it to `rows`, which holds one or more whole items,
    /// and stands on the last one written. Returns how many, or `None` to leave it to `walk`.
    #[inline]
    fn copy_rows<V: View>(
        &mut self,
        _state: &mut StateMut<'_, V>,
        _rows: &mut [V::Element],
    ) -> Option<usize> {
        None
    }
}

/// Whether blocks pay. Bare metal wants one compact loop, and large elements would crowd the stack.
pub(crate) const fn is_tuned<T>() -> bool {
    cfg!(not(target_os = "none")) && size_of::<T>() <= 64
}

/// Whether a block that is worth its code at `lengths` gets a copy for `len`.
const fn has_copy<W: Widths>(len: usize, lengths: RangeInclusive<usize>) -> bool {
    len == W::MIN_LEN
        || (W::MIN_LEN == 0
            && len <= W::MAX_LEN
            && *lengths.start() <= len
            && len <= *lengths.end())
}

/// A step between blocks, compiled once for all closures.
#[inline(never)]
fn step(order: &mut impl Order, state: &mut StateMut<'_, impl View>) -> bool {
    order.step::<AnyWidth>(state, Dir::Forward)
}

/// Moves to the first item after those that share the present one's first `depth` places.
#[inline(never)]
fn leave(order: &mut impl Tree, state: &mut StateMut<'_, impl View>, depth: usize) -> bool {
    order.vacate_all(state, depth..state.width());
    order.leave(state, depth, Dir::Forward)
}

/// The walk of any order, a step at a time.
#[inline]
pub(crate) fn plain<O: Order, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    // A copy of the order can stay in registers.
    let mut local = *order;
    let result = loop {
        acc = match lend(&local, state, acc, run) {
            Ok(acc) if run.budget > 0 && local.step::<AnyWidth>(state, Dir::Forward) => acc,
            stopped => break stopped,
        };
    };
    *order = local;
    result
}

/// Lends the present item alone.
#[inline(always)]
fn lend<O: Order, V: View, A, E>(
    order: &O,
    state: &StateMut<'_, V>,
    acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    run.budget -= 1;
    (run.visit)(acc, state.item(order.span(state.width())), order.change())
}

/// Moves from the first item of a block to the last of the `lent` that it lent.
#[cold]
fn catch_up(order: &mut impl Order, state: &mut StateMut<'_, impl View>, lent: u64) {
    state.reload();
    for _ in 1..lent {
        step(order, state);
    }
}

/// The item that a block of length `K` works on: a copy of `row` in `local`, or for any length `row`.
#[inline(always)]
fn localise<'a, T: Copy, const K: usize>(
    row: &'a mut [T],
    local: &'a mut Option<[T; K]>,
) -> Option<&'a mut [T]> {
    if K == 0 { Some(row) } else { Some(local.insert(*row.first_chunk()?)) }
}

/// Sets the element that has `after` others behind it, if the item is that long.
#[inline(always)]
fn set_from_end<T>(item: &mut [T], after: usize, element: T) {
    let place = item.len().wrapping_sub(after + 1);
    if place < item.len() {
        item[place] = element;
    }
}
