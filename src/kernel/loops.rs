//! Plain nested loops, for a fold over a whole space of short items.
//!
//! They need no buffers and are inlined at the call site. A literal length leaves there the very
//! loops that one would write by hand, and nothing of the generator.

use core::ops::Range;

use super::{Tuned, Visit, has_loops};
use crate::pool::{Elements, View};
use crate::storage::Storage;

/// The most loops in a nest.
pub(super) const DEEPEST: usize = 8;

/// The indices of the item at which the closure failed, and then zeros; and its length.
pub(crate) type LoopIndices = ([usize; DEEPEST], usize);

/// The least and the greatest length that has a nest.
pub(crate) const fn lengths<O: Tuned, T, S: Storage>() -> (usize, usize) {
    let most = if S::MAX_LEN < O::LOOPS || O::LOOPS_BY_SIZE { S::MAX_LEN } else { O::LOOPS };
    (if S::MIN_LEN > 0 { S::MIN_LEN } else { 1 }, if has_loops::<T, S>() { most } else { 0 })
}

/// Writes a loop for each of the `$place`s, inside those whose indices are listed. Each writes its own
/// place of `$item`, so a closure that needs the item in memory costs one store a step.
macro_rules! nest {
    ($pool:ident $item:ident $acc:ident $visit:ident $len:literal $previous:expr, [$($index:ident)*]) => {
        $acc = match $visit($acc, &$item, None) {
            Ok(acc) => acc,
            Err(error) => {
                let mut indices = [0; DEEPEST];
                indices[..$len].copy_from_slice(&[$($index),*]);
                return Err((error, (indices, $len)));
            }
        }
    };
    ($pool:ident $item:ident $acc:ident $visit:ident $len:literal $previous:expr, [$($index:ident)*] $place:literal $($inner:literal)*) => {{
        let elements = $pool[$place];
        let Range { start: mut next, end } = O::loop_indices($previous, elements.size(), $len - $place - 1);
        while next < end {
            let Some(element) = elements.element(next) else { break };
            let index = next;
            next += 1;
            $(if O::SKIPS_TAKEN && index == $index { continue; })*
            $item[$place] = element;
            nest!($pool $item $acc $visit $len Some(index), [$($index)* index] $($inner)*);
        }
    }};
}

/// Lends every item of a space that has some, whose `width` is among the [`lengths`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fold<S: Storage, O: Tuned, V: View, A, E>(
    (order, pool): (O, V),
    width: usize,
    mut acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, (E, LoopIndices)> {
    if !O::LOOPS_BY_SIZE {
        return fold_length::<S, O, V, A, E>(pool, width, acc, visit);
    }
    for len in *order.lengths(width).start()..width + 1 {
        acc = match len {
            0 => visit(acc, &[], None).map_err(|error| (error, ([0; DEEPEST], 0))),
            _ => fold_length::<S, O, V, A, E>(pool, len, acc, visit),
        }?;
    }
    Ok(acc)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn fold_length<S: Storage, O: Tuned, V: View, A, E>(
    pool: V,
    width: usize,
    mut acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, (E, LoopIndices)> {
    macro_rules! by_length {
        ($($len:literal: $($place:literal)*;)*) => {
            match width {
                $($len if const { lengths::<O, V::Element, S>().0 <= $len && $len <= lengths::<O, V::Element, S>().1 } => {
                    let pools = [$(pool.elements($place)),*];
                    let Some(first) = pools[0].element(0) else { return Ok(acc) };
                    // `[first; $len]` is a loop, which keeps the item in memory on bare metal, where loops are not unrolled.
                    let mut item = if cfg!(bare_metal) { [$(($place, first).1),*] } else { [first; $len] };
                    nest!(pools item acc visit $len None, [] $($place)*)
                })*
                _ => {}
            }
        };
    }
    by_length! {
        1: 0;
        2: 0 1;
        3: 0 1 2;
        4: 0 1 2 3;
        5: 0 1 2 3 4;
        6: 0 1 2 3 4 5;
        7: 0 1 2 3 4 5 6;
        8: 0 1 2 3 4 5 6 7;
    }
    Ok(acc)
}

/// How many items the loops make, where they make any. It is `None` only far beyond `usize`.
///
/// std's adaptors ask for a `size_hint` that they hardly use. This one calls nothing, so it can be dropped.
#[inline(always)]
pub(crate) fn count<O: Tuned>(pool: impl View, width: usize) -> Option<u128> {
    (0..width).try_fold(1, |outer, place| {
        O::loop_count(outer, pool.elements(place).size() as u128, place as u128)
    })
}
