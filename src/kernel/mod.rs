//! The tuned code behind `next`, the folds and `fill`. A family picks its own in [`Tuned`].
//!
//! A kernel splits a walk into *blocks* of items that differ only in a few places. A block is a
//! function compiled once for each item length up to a limit, and once for any length. With the length a
//! constant, the item is a local array: the inlined closure sees how long it is, keeps it in
//! registers, and does its work on the unchanged places once per block.
//!
//! The block is picked at the call site, so a literal length leaves only its own copy. The work
//! between blocks does not depend on the closure, and is compiled once.
//!
//! No kernel has a panic path.

/// Picks the copy of `$block` for items of `$len` elements. Those of the listed lengths that
/// `$storage` allows have one, and the copy for length 0 serves any other.
macro_rules! block_for {
    ($block:ident::<$($param:tt),*>, $len:expr, $storage:ty, $lengths:tt) => {
        block_for!(@arms $lengths $block ($($param),*) $len, $storage)
    };
    (@arms [$($k:literal)*] $block:ident $params:tt $len:expr, $storage:ty) => {{
        let any = block_for!(@copy 0 $block $params);
        match $len {
            $($k => if const { $crate::kernel::allows::<$storage>($k) } {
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

mod budget;
pub(crate) mod dense;
pub(crate) mod endings;

pub(crate) mod ladder;
pub(crate) mod loops;
pub(crate) mod low_pairs;
pub(crate) mod low_subsets;
pub(crate) mod nest;
pub(crate) mod row_copy;

pub(crate) mod search;
mod stepwise;
pub(crate) mod sweeps;
pub(crate) mod tails;
pub(crate) mod triples;
#[allow(unsafe_code)]
mod vector;

use crate::order::{Change, Dir, Ranks, StateMut, Steps, Tree};
use crate::pool::View;
pub(crate) use budget::Budget;

pub(crate) use loops::{LoopIndices, Loops};
pub(crate) use row_copy::Rows;

/// An order's choice of tuned code. Each may be `()`, which takes a step at a time.
pub(crate) trait Tuned: Steps + Ranks {
    /// For `next`, and for a fold over a whole space of short items.
    type Loops: Loops<Self>;
    /// For any other fold.
    type Kernel: Kernel<Self>;
    /// For `fill`.
    type Rows: Rows<Self>;
}

/// The lengths of the items that a storage holds. No code is compiled for any other.
pub(crate) trait Lengths {
    const MIN_LEN: usize;
    const MAX_LEN: usize;
    const EXACT_LEN: Option<usize> =
        if Self::MIN_LEN == Self::MAX_LEN { Some(Self::MAX_LEN) } else { None };
}

/// The closure of a fold.
pub(crate) trait Visit<T, A, E>: FnMut(A, &[T]) -> Result<A, E> {}

impl<T, A, E, F: FnMut(A, &[T]) -> Result<A, E>> Visit<T, A, E> for F {}

/// A way to fold the items of an order `O`.
pub(crate) trait Kernel<O> {
    /// Lends the present item and those after it, until the order or the budget ends or the closure
    /// fails. Stands on the last item lent, and takes all those lent off the budget, which is not 0.
    ///
    /// `width` is that of `state`, in a form that may be a constant.
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E>;
}

/// An order whose steps are one [`Change`] each.
pub(crate) trait Changes: Steps {
    /// What the last step did.
    fn last_change(&self) -> Change;

    /// As [`Kernel::walk`], from an item that a step led to, with the change that led to each.
    #[inline]
    fn walk_with_changes<S: Lengths, V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl FnMut(A, &[V::Element], Change) -> Result<A, E>,
    ) -> Result<A, E> {
        stepwise::walk(self, state, budget, acc, |order, acc, item| {
            visit(acc, item, order.last_change())
        })
    }
}

/// Runs the kernel of `order`, where kernels pay.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn walk<S: Lengths, O: Tuned, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    width: usize,
    budget: &mut Budget<'_>,
    acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, E> {
    if const { is_tuned::<V::Element>() } {
        O::Kernel::walk::<S, _, _, _>(order, state, width, budget, acc, visit)
    } else {
        <()>::walk::<S, _, _, _>(order, state, width, budget, acc, visit)
    }
}

/// Whether tuned code pays. Bare metal wants one compact loop, and large elements would fill the stack.
pub(crate) const fn is_tuned<T>() -> bool {
    cfg!(not(target_os = "none")) && size_of::<T>() <= 64
}

/// Whether an item in the storage `S` can have `len` elements.
const fn allows<S: Lengths>(len: usize) -> bool {
    S::MIN_LEN <= len && len <= S::MAX_LEN
}

/// A step between blocks.
#[inline(never)]
pub(crate) fn step(order: &mut impl Steps, state: &mut StateMut<'_, impl View>) -> bool {
    order.step(state, Dir::Forward)
}

/// Takes the step onto the order's last item again, so that the order knows what that step changed.
#[cold]
fn retrace(order: &mut impl Steps, state: &mut StateMut<'_, impl View>) {
    if order.step(state, Dir::Backward) {
        step(order, state);
    }
}

/// Moves to the first item after those that share the present one's first `depth` places.
#[inline(never)]
pub(crate) fn leave(
    order: &mut impl Tree,
    state: &mut StateMut<'_, impl View>,
    depth: usize,
) -> bool {
    if depth > 0 {
        order.vacate_all(state, depth..state.width());
    }
    order.leave(state, depth, Dir::Forward)
}

/// Moves from the first item of a block to the last of the `lent` that it lent, and pays for them.
#[cold]
fn catch_up(
    order: &mut impl Steps,
    state: &mut StateMut<'_, impl View>,
    budget: &mut Budget<'_>,
    lent: u64,
) {
    budget.spend(lent);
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

/// The accumulator of a block, in a local of its own.
///
/// An accumulator of more than two words arrives by pointer. Left there, it would be copied through memory
/// for each item. rustc never merges an enum with its payload, so in one it can live in registers.
enum Local<A> {
    Held(A),
    #[expect(dead_code, reason = "a second variant keeps rustc from dissolving the enum")]
    Never(core::convert::Infallible),
}

impl<A> Local<A> {
    #[inline(always)]
    fn take(self) -> A {
        let Self::Held(acc) = self;
        acc
    }
}

/// Sets the element that has `after` others behind it, if the item is that long.
#[inline(always)]
fn set_from_end<T>(item: &mut [T], after: usize, element: T) {
    let place = item.len().wrapping_sub(after + 1);
    if place < item.len() {
        item[place] = element;
    }
}
