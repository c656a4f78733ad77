//! Plain nested loops, for a fold over a whole space of short items.
//!
//! They need no buffers and are inlined at the call site. A literal length leaves there the very
//! loops that one would write by hand, and nothing of the generator.

use core::ops::Range;

use super::ladder::Ladder;
use super::{Lengths, Visit, allows};
use crate::order::StateMut;
use crate::pool::{Elements, View};

/// The most loops in a nest.
const DEEPEST: usize = 8;

/// The indices of the item at which the closure failed, and then zeros.
pub(crate) type LoopIndices = [usize; DEEPEST];

/// A way to fold a whole space of an order `O` with no state.
pub(crate) trait Loops<O> {
    /// The longest item that there are loops for.
    const LONGEST: usize;
    /// Whether `next` climbs the ladder.
    const CLIMBS: bool = false;

    /// [`Ladder::start`].
    fn start(_ladder: Ladder<'_, impl View>) {}

    /// [`Ladder::climb`].
    fn climb(_ladder: Ladder<'_, impl View>) -> bool {
        false
    }

    /// Lends every item. There is at least one.
    fn fold<S: Lengths, V: View, A, E>(
        pool: V,
        width: usize,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, (E, LoopIndices)>;

    /// Stands on the item at which `fold` stopped.
    fn resume(order: &mut O, state: &mut StateMut<'_, impl View>, indices: &LoopIndices);
}

impl<O> Loops<O> for () {
    const LONGEST: usize = 0;

    #[inline]
    fn fold<S: Lengths, V: View, A, E>(
        _: V,
        _: usize,
        acc: A,
        _: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, (E, LoopIndices)> {
        Ok(acc)
    }

    fn resume(_: &mut O, _: &mut StateMut<'_, impl View>, _: &LoopIndices) {}
}

/// An order that is one `for` loop for each place.
pub(crate) trait ForLoops {
    /// The longest item for which the loops beat the order's kernel.
    const LONGEST: usize;

    /// Whether a loop passes over the indices of the loops around it.
    const SKIPS_TAKEN: bool = false;

    /// The indices of a loop over a pool of `size`, inside one at `previous` and around `inner` others.
    fn indices(previous: Option<usize>, size: usize, inner: usize) -> Range<usize>;

    /// Brings anything else that the order keeps into line with the indices.
    #[inline]
    fn follow(&mut self, _state: &mut StateMut<'_, impl View>) {}
}

/// The [`Loops`] of a [`ForLoops`] order.
pub(crate) struct Nested;

/// Writes a loop for each of the `$place`s, inside those whose indices are listed. Each writes its own
/// place of `$item`, so a closure that needs the item in memory costs one store a step.
macro_rules! nest {
    ($pool:ident $item:ident $acc:ident $visit:ident $len:literal $previous:expr, [$($index:ident)*]) => {
        $acc = match $visit($acc, &$item) {
            Ok(acc) => acc,
            Err(error) => {
                let mut indices = [0; DEEPEST];
                indices[..$len].copy_from_slice(&[$($index),*]);
                return Err((error, indices));
            }
        }
    };
    ($pool:ident $item:ident $acc:ident $visit:ident $len:literal $previous:expr, [$($index:ident)*] $place:literal $($inner:literal)*) => {{
        let elements = $pool[$place];
        let Range { start: mut next, end } = O::indices($previous, elements.size(), $len - $place - 1);
        while next < end && let Some(element) = elements.element(next) {
            let index = next;
            next += 1;
            $(if O::SKIPS_TAKEN && index == $index { continue; })*
            $item[$place] = element;
            nest!($pool $item $acc $visit $len Some(index), [$($index)* index] $($inner)*);
        }
    }};
}

impl<O: ForLoops> Loops<O> for Nested {
    const LONGEST: usize = O::LONGEST;
    const CLIMBS: bool = !O::SKIPS_TAKEN;

    #[inline(always)]
    fn start(ladder: Ladder<'_, impl View>) {
        ladder.start::<O>();
    }

    #[inline(always)]
    fn climb(ladder: Ladder<'_, impl View>) -> bool {
        ladder.climb::<O>().is_some()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<S: Lengths, V: View, A, E>(
        pool: V,
        width: usize,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, (E, LoopIndices)> {
        macro_rules! by_length {
            ($($len:literal: $($place:literal)*;)*) => {
                match width {
                    $($len if const { $len <= O::LONGEST && allows::<S>($len) } => {
                        let pools = [$(pool.elements($place)),*];
                        let Some(first) = pools[0].element(0) else { return Ok(acc) };
                        let mut item = [first; $len];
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

    #[inline]
    fn resume(order: &mut O, state: &mut StateMut<'_, impl View>, indices: &LoopIndices) {
        (0..state.width()).zip(indices).for_each(|(place, &index)| state.set(place, index));
        order.follow(state);
    }
}
