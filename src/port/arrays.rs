//! Arrays of clones: the arrays of the positions, and the elements at those.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use arrayvec::ArrayVec;
#[cfg(feature = "rayon")]
use rayon::iter::{IntoParallelIterator, ParallelIterator, plumbing::UnindexedConsumer};

use crate::array::Arrays;
use crate::generator::Family;
use crate::inline::Spilling;
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};
use crate::pool::{MOST_INLINE, refs, spill};

/// The iterator of the `array_*` methods of [`Combinator`](crate::Combinator), which owns elements `T`. It is as
/// [`Arrays`], and holds up to 32 elements with no heap.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ClonedArrays<F: Family, T, const K: usize> {
    positions: Arrays<F, Range<usize>, K>,
    elements: Spilling<T, ArrayVec<T, MOST_INLINE>>,
}

/// Clones of the `elements` at these `positions`.
#[inline(always)]
fn pick<T: Clone, const K: usize>(elements: &[T], positions: [usize; K]) -> [T; K] {
    core::array::from_fn(
        #[inline(always)]
        |place| elements[positions[place]].clone(),
    )
}

impl<F: Family, T: Clone, const K: usize> ClonedArrays<F, T, K> {
    #[track_caller]
    #[inline(always)]
    pub(super) fn new(
        mut rest: impl Iterator<Item = T>,
        arrays: fn(Range<usize>) -> Arrays<F, Range<usize>, K>,
    ) -> Self {
        let mut elements = Spilling::from_inline(ArrayVec::new());
        if let Some(extra) = rest.find_map(|element| elements.inline.try_push(element).err()) {
            let all = elements.inline.drain(..).chain([extra.element()]).chain(rest);
            elements.heap = spill(all, MOST_INLINE);
        }
        Self { positions: arrays(0..elements.elements().len()), elements }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, mut f: impl FnMut([T; K]) -> Option<R>) -> Option<R> {
        let elements = self.elements.elements();
        self.positions.find_map(
            #[inline(always)]
            move |positions| f(pick(elements, positions)),
        )
    }
}

impl<F: Family, T: Clone, const K: usize> Iterator for ClonedArrays<F, T, K> {
    type Item = [T; K];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; K]> {
        Some(pick(self.elements.elements(), self.positions.next()?))
    }

    fn nth(&mut self, n: usize) -> Option<[T; K]> {
        Some(pick(self.elements.elements(), self.positions.nth(n)?))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    fn count(self) -> usize {
        self.positions.count()
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();

    fn last(mut self) -> Option<[T; K]> {
        self.next_back()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<A, G: FnMut(A, [T; K]) -> A>(self, init: A, mut f: G) -> A {
        let elements = self.elements.elements();
        // The loops over references need no checks.
        if self.positions.is_new() {
            let all = self.positions.over(refs(elements));
            return all.fold(init, move |acc, item| f(acc, item.map(T::clone)));
        }
        self.positions.map(|positions| pick(elements, positions)).fold(init, f)
    }
}

impl<F: Family, T: Clone, const K: usize> DoubleEndedIterator for ClonedArrays<F, T, K> {
    #[inline]
    fn next_back(&mut self) -> Option<[T; K]> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<[T; K]> {
        Some(pick(self.elements.elements(), self.positions.nth_back(n)?))
    }
}

impl<F: Family, T: Clone, const K: usize> FusedIterator for ClonedArrays<F, T, K> {}

#[cfg(feature = "rayon")]
impl<F: Family, T: Clone + Send + Sync, const K: usize> IntoParallelIterator
    for ClonedArrays<F, T, K>
{
    type Item = [T; K];
    type Iter = crate::threads::ParIter<Self, [T; K]>;

    fn into_par_iter(self) -> Self::Iter {
        crate::threads::ParIter::new(self)
    }
}

#[cfg(feature = "rayon")]
impl<F: Family, T: Clone + Send + Sync, const K: usize> ParallelIterator
    for crate::threads::ParIter<ClonedArrays<F, T, K>, [T; K]>
{
    type Item = [T; K];

    fn drive_unindexed<C: UnindexedConsumer<[T; K]>>(self, consumer: C) -> C::Result {
        let ClonedArrays { positions, elements } = self.generator;
        let elements = elements.elements();
        positions.into_par_iter().map(|at| pick(elements, at)).drive_unindexed(consumer)
    }
}

impl<F: Family, T: fmt::Debug, const K: usize> fmt::Debug for ClonedArrays<F, T, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClonedArrays")
            .field("elements", &self.elements.elements())
            .finish_non_exhaustive()
    }
}
