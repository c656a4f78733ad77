//! The std iterator of owned items.

use core::convert::Infallible;
use core::fmt;
use core::iter::FusedIterator;

use super::back::Back;
use super::inline_step::Shape;
use super::{Family, Generator, best_methods, finding_methods};
use crate::count::iterator_count;
use crate::owned_item::OwnedItem;
use crate::pool::Source;
use crate::storage::{ItemBuffer, Storage};

/// # As a std iterator
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Makes a std [`Iterator`] of copies of the remaining items. A `for` loop calls it.
    ///
    /// ```
    /// for pair in combinate::combinations(1..=3, 2) {
    ///     assert!(pair[0] < pair[1]);
    /// }
    /// let tours = combinate::permutations(&[4, 9, 2], 3).into_iter();
    /// assert_eq!(tours.min_by_key(|tour| tour[0] * tour[1]).unwrap(), [4, 2, 9]);
    /// ```
    ///
    /// A short [`OwnedItem`] needs no heap. The iterator's `fold` runs the tuned path, and so do `sum`,
    /// `find`, `any`, `max_by_key` and the like. It runs from both ends, and its `nth`, `count` and `last` jump. Its `size_hint` is exact,
    /// unless the items are so long that counting them would be slow.
    #[expect(
        clippy::should_implement_trait,
        reason = "it does, but `LendingIterator` has the name too"
    )]
    #[doc(alias = "iter", alias = "map", alias = "filter")]
    #[inline(always)]
    pub fn into_iter(self) -> IntoIter<F, P, S> {
        IntoIter { front: self, back: None }
    }

    /// A copy of the item that a step has come to.
    #[inline(always)]
    fn owned(&mut self, shape: Shape) -> Option<OwnedItem<P::Element, S>> {
        let item = copy(self.buffers.item(shape.width)?);
        self.restate(shape);
        Some(item)
    }
}

#[inline(always)]
pub(crate) fn copy<T: Copy, S: Storage>(item: &[T]) -> OwnedItem<T, S> {
    OwnedItem::new(ItemBuffer::of(item))
}

impl<F: Family, P: Source, S: Storage> IntoIterator for Generator<F, P, S> {
    type Item = OwnedItem<P::Element, S>;
    type IntoIter = IntoIter<F, P, S>;

    #[inline(always)]
    fn into_iter(self) -> Self::IntoIter {
        Self::into_iter(self)
    }
}

/// The iterator that [`Generator::into_iter`] makes.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoIter<F: Family, P: Source, S: Storage> {
    front: Generator<F, P, S>,
    back: Option<Back<F, S>>,
}

impl<F: Family, P: Source, S: Storage> IntoIter<F, P, S> {
    /// Passes over `n` items, and returns whether the front then stands on another.
    #[inline(never)]
    fn pass(&mut self, n: usize) -> bool {
        let Some(back) = &mut self.back else { return self.front.nth(n).is_some() };
        back.move_front(&mut self.front, n)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(
        &mut self,
        mut f: impl FnMut(OwnedItem<P::Element, S>) -> Option<R>,
    ) -> Option<R> {
        if self.back.is_none() {
            return self.front.find_map(
                #[inline(always)]
                move |item| f(copy(item)),
            );
        }
        while self.pass(0) {
            if let found @ Some(_) = f(copy(self.front.item())) {
                return found;
            }
        }
        None
    }
}

impl<F: Family, P: Source, S: Storage> Iterator for IntoIter<F, P, S> {
    type Item = OwnedItem<P::Element, S>;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let Self { front, back } = self;
        let shape = front.shape();
        let moved = (shape.is_whole || back.is_none()) && front.step_inline(shape)
            || front.step_otherwise(
                shape,
                #[inline(always)]
                |front| match back {
                    Some(back) => back.step_front(front),
                    None => front.step_forward(),
                },
            );
        if moved { front.owned(shape) } else { None }
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.pass(n).then(|| copy(self.front.item()))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.back
            .as_ref()
            .map_or_else(|| self.front.size_hint(), |back| back.size_hint(&self.front))
    }

    fn count(mut self) -> usize {
        iterator_count(match &self.back {
            Some(back) => back.left(&self.front),
            None => self.front.count_rest(),
        })
    }

    finding_methods!();
    best_methods!();

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(self, init: A, mut f: G) -> A {
        // Each further move of the generator would take its size in stack.
        let Self { mut front, mut back } = self;
        if let Some(back) = &mut back {
            let items =
                core::iter::from_fn(|| back.step_front(&mut front).then(|| copy(front.item())));
            return items.fold(init, f);
        }
        let Ok(acc) = front.try_fold::<A, Infallible>(
            init,
            #[inline(always)]
            move |acc, item| Ok(f(acc, copy(item))),
        );
        acc
    }
}

impl<F: Family, P: Source, S: Storage> DoubleEndedIterator for IntoIter<F, P, S> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.front.is_whole = false;
        self.back.get_or_insert_with(|| Back::new(&self.front)).take(&self.front, n)
    }
}

impl<F: Family, P: Source, S: Storage> FusedIterator for IntoIter<F, P, S> {}

impl<F: Family, P: Source + fmt::Debug, S: Storage> fmt::Debug for IntoIter<F, P, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IntoIter").field("generator", &self.front).finish_non_exhaustive()
    }
}
