//! The std iterator of owned items.

use core::fmt;
use core::iter::FusedIterator;

use super::far_end::FarEnd;
use crate::chain::{SealedLend, iterator_traits};
use crate::count::iterator_count;
use crate::generator::{Family, Generator, Phase, Plan};
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};
use crate::owned_item::{OwnedItem, copy};
use crate::pool::Source;
use crate::storage::Storage;

/// # As a std iterator
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Makes a std [`Iterator`] of copies of the remaining items. A `for` loop calls it.
    ///
    /// ```
    /// for pair in combinate::combinations(1..=3, 2) {
    ///     assert!(pair[0] < pair[1]);
    /// }
    /// let mut tours = combinate::permutations(&[4, 9, 2], 3).into_iter().rev().zip(1..);
    /// assert_eq!(tours.next().unwrap().0, [2, 9, 4]);
    /// ```
    ///
    /// A short [`OwnedItem`] needs no heap. The iterator's `fold` is the generator's own, and so serves `sum`,
    /// `find`, `any`, `max_by_key` and the like. It runs from both ends, and its `nth`, `count` and `last` jump. Its `size_hint` is exact,
    /// unless the items are so long that counting them would be slow.
    #[expect(
        clippy::should_implement_trait,
        reason = "it does, but `LendingIterator` has the name too"
    )]
    #[doc(alias = "iter", alias = "zip", alias = "peekable")]
    #[inline(always)]
    pub fn into_iter(self) -> IntoIter<F, P, S> {
        IntoIter { front: self, back: None }
    }
}

iterator_traits!([F: Family, P: Source, S: Storage] Generator<F, P, S>, P::Element, S, IntoIter<F, P, S>);

/// The iterator that [`Generator::into_iter`] makes.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoIter<F: Family, P: Source, S: Storage> {
    front: Generator<F, P, S>,
    back: Option<FarEnd<F, S>>,
}

impl<F: Family, P: Source, S: Storage> IntoIter<F, P, S> {
    /// As `next`, but it gives `make(item)` in place of a copy.
    #[inline(always)]
    pub(crate) fn next_as<R>(&mut self, make: impl FnOnce(&[P::Element]) -> R) -> Option<R> {
        let Self { front, back } = self;
        let shape = front.shape();
        // The common step reads the item in its own branch, where the compiler knows its address.
        let item = if (shape.is_unconfined || back.is_none()) && front.step_inline(shape) {
            front.buffers.item(shape.width)
        } else {
            let moved = front.step_otherwise(
                shape,
                #[inline(always)]
                |front| match back {
                    Some(back) => back.step_front(front),
                    None => front.step_forward(),
                },
            );
            if moved { front.buffers.item(shape.width) } else { None }
        };
        let made = make(item?);
        front.restate(shape);
        Some(made)
    }

    /// The exact number of items left, however long it takes, or `None` beyond `u128`.
    pub(crate) fn remaining(&self) -> Option<u128> {
        self.back.as_ref().map_or_else(|| self.front.remaining(), |back| back.left(&self.front))
    }

    #[inline(always)]
    pub(crate) fn pool(&self) -> P::PoolView<'_> {
        self.front.pool.view()
    }

    /// Whether no item has been taken from either end.
    #[inline(always)]
    pub(crate) fn is_new(&self) -> bool {
        self.back.is_none() && self.front.is_before_first()
    }

    /// What it was built from, if it [`is_new`](Self::is_new).
    #[inline(always)]
    pub(crate) fn plan(&self) -> Plan<F> {
        let Generator { buffers, phase, .. } = &self.front;
        Plan::new(buffers.order, self.front.width()).only_if(*phase == Phase::BEFORE)
    }

    /// The generator of the remaining items.
    #[cfg(feature = "rayon")]
    pub(crate) fn into_generator(mut self) -> Generator<F, P, S> {
        if let Some(back) = self.back {
            back.confine(&mut self.front);
        }
        self.front
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(
        &mut self,
        mut f: impl FnMut(OwnedItem<P::Element, S>) -> Option<R>,
    ) -> Option<R> {
        self.lend_first_mapped(
            #[inline(always)]
            move |item| f(copy(item)),
        )
    }
}

/// The items between the two ends. A fold borrows them, since each move of the generator would take its size in stack.
impl<F: Family, P: Source, S: Storage> SealedLend for IntoIter<F, P, S> {
    type Of = P::Element;
    type In = S;

    #[inline(always)]
    fn lent(&self) -> Option<&[P::Element]> {
        self.front.lent()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        mut acc: A,
        mut f: impl FnMut(A, &[P::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let Some(back) = &mut self.back else {
            return self.front.lend_until::<MAY_END_SOON, A, E>(acc, f);
        };
        while back.step_front(&mut self.front) {
            acc = f(acc, self.front.item())?;
        }
        Ok(acc)
    }

    #[inline(always)]
    fn lend_hint(&self) -> (usize, Option<usize>) {
        match &self.back {
            Some(back) => back.size_hint(&self.front),
            None => self.front.size_hint(),
        }
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[P::Element]> {
        self.next_as(|_| ())?;
        Self::lent(self)
    }

    #[inline(never)]
    fn lend_nth(&mut self, n: usize) -> Option<&[P::Element]> {
        let Some(back) = &mut self.back else { return self.front.nth(n) };
        back.move_front(&mut self.front, n).then(|| self.front.item())
    }

    /// Only a method that consumes the iterator calls this or `pass_to_last`, so they need not move to the end.
    fn pass_all(&mut self) -> Option<u128> {
        match &self.back {
            Some(back) => back.left(&self.front),
            None => self.front.count_rest(),
        }
    }

    fn pass_to_last(&mut self) -> Option<OwnedItem<P::Element, S>> {
        self.next_back()
    }
}

impl<F: Family, P: Source, S: Storage> Iterator for IntoIter<F, P, S> {
    type Item = OwnedItem<P::Element, S>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_as(
            #[inline(always)]
            |item| copy(item),
        )
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.lend_nth(n).map(copy)
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.lend_hint()
    }

    fn count(mut self) -> usize {
        iterator_count(self.pass_all())
    }

    collect_by_fold!();
    /// This is the `next` of std's `filter`. The copy that is tested goes nowhere, so it need not be moved.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find<G: FnMut(&Self::Item) -> bool>(&mut self, mut test: G) -> Option<Self::Item> {
        let found = self.lend_first(
            #[inline(always)]
            move |item| test(&copy(item)),
        );
        Some(copy(found?))
    }

    finding_overrides!(without find);
    best_methods!();

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(mut self, init: A, mut f: G) -> A {
        self.lend_rest(
            init,
            #[inline(always)]
            move |acc, item| f(acc, copy(item)),
        )
    }
}

impl<F: Family, P: Source, S: Storage> DoubleEndedIterator for IntoIter<F, P, S> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.front.is_unconfined = false;
        self.back.get_or_insert_with(|| FarEnd::new(&self.front)).take(&self.front, n)
    }
}

impl<F: Family, P: Source, S: Storage> FusedIterator for IntoIter<F, P, S> {}

impl<F: Family, P: Source + fmt::Debug, S: Storage> fmt::Debug for IntoIter<F, P, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IntoIter").field("generator", &self.front).finish_non_exhaustive()
    }
}
