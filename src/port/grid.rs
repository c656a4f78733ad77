//! Pairs of an outer iterator's elements with the items of an inner one, which read both lazily.

use core::fmt;
use core::iter::FusedIterator;

use crate::count::{iterator_count, size_hint};
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};

/// The inner iterators of a [`Grid`] whose outer iterator is `I`. None has more items than the one before.
pub trait Rows<I: Iterator> {
    /// The inner iterator.
    type Row: Iterator;

    /// The row of the element that `outer` has just given.
    #[doc(hidden)]
    fn row(&self, outer: &I) -> Self::Row;

    /// How many items the rows of the last `outer` elements have, if `len` measures a row. It is `None` beyond `u128`.
    #[doc(hidden)]
    fn items(&self, outer: usize, len: impl FnOnce(Self::Row) -> Option<usize>) -> Option<u128>;

    /// The element whose row has been begun from the back, and what is left of that row.
    #[doc(hidden)]
    #[inline(always)]
    fn back(&self) -> Option<&(I::Item, Self::Row)> {
        None
    }

    #[doc(hidden)]
    #[inline(always)]
    fn take_back(&mut self) -> Option<(I::Item, Self::Row)> {
        None
    }
}

/// Rows that are each a clone of one iterator `J`, beside elements `T`.
#[derive(Clone)]
pub struct Cloned<T, J>(pub(super) J, pub(super) Option<(T, J)>);

impl<I: Iterator, J: Iterator + Clone> Rows<I> for Cloned<I::Item, J> {
    type Row = J;

    #[inline(always)]
    fn row(&self, _: &I) -> J {
        self.0.clone()
    }

    #[inline]
    fn items(&self, outer: usize, len: impl FnOnce(J) -> Option<usize>) -> Option<u128> {
        Some(if outer == 0 { 0 } else { outer as u128 * len(self.0.clone())? as u128 })
    }

    #[inline(always)]
    fn back(&self) -> Option<&(I::Item, J)> {
        self.1.as_ref()
    }

    #[inline(always)]
    fn take_back(&mut self) -> Option<(I::Item, J)> {
        self.1.take()
    }
}

/// The iterator of [`cartesian_product`](crate::Combinator::cartesian_product): each element of `I`, with each item of its row.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Grid<I: Iterator, R: Rows<I>> {
    outer: I,
    /// The present element, and what is left of its row.
    present: Option<(I::Item, R::Row)>,
    rows: R,
}

impl<I: Iterator, R: Rows<I>> Grid<I, R> {
    #[inline(always)]
    pub(super) fn new(outer: I, rows: R) -> Self {
        Self { outer, present: None, rows }
    }

    /// The next element, with its row.
    #[inline(always)]
    fn next_row(&mut self) -> Option<(I::Item, R::Row)> {
        match self.outer.next() {
            Some(first) => Some((first, self.rows.row(&self.outer))),
            None => self.rows.take_back(),
        }
    }
}

impl<I: Iterator<Item: Clone>, R: Rows<I>> Grid<I, R> {
    #[inline(always)]
    fn first_mapped<T>(
        &mut self,
        mut f: impl FnMut(<Self as Iterator>::Item) -> Option<T>,
    ) -> Option<T> {
        let mut is_new = false;
        loop {
            if let Some((first, row)) = &mut self.present {
                let found = row.find_map(|second| {
                    is_new = false;
                    f((first.clone(), second))
                });
                if found.is_some() || is_new {
                    return found;
                }
            }
            self.present = Some(self.next_row()?);
            is_new = true;
        }
    }
}

// A row may be a grid itself. So each method calls the row's in one place, or the code would double at each level.
impl<I: Iterator<Item: Clone>, R: Rows<I>> Iterator for Grid<I, R> {
    type Item = (I::Item, <R::Row as Iterator>::Item);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let mut is_new = false;
        loop {
            if let Some((first, row)) = &mut self.present {
                if let Some(second) = row.next() {
                    return Some((first.clone(), second));
                }
            }
            // After an empty row, all are empty.
            if is_new {
                return None;
            }
            self.present = Some(self.next_row()?);
            is_new = true;
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let [front, back] = [self.present.as_ref(), self.rows.back()]
            .map(|begun| begun.map_or((0, Some(0)), |(_, row)| row.size_hint()));
        let (fewest_rows, most_rows) = self.outer.size_hint();
        let plus = |later: Option<u128>, front: usize, back: usize| {
            size_hint(later.and_then(|later| later.checked_add(front as u128 + back as u128)))
        };
        let later = most_rows.and_then(|rows| self.rows.items(rows, |row| row.size_hint().1));
        (
            plus(self.rows.items(fewest_rows, |row| Some(row.size_hint().0)), front.0, back.0).0,
            front.1.zip(back.1).and_then(|(front, back)| plus(later, front, back).1),
        )
    }

    fn count(mut self) -> usize {
        let begun = self.present.into_iter().chain(self.rows.take_back());
        let begun: u128 = begun.map(|(_, row)| row.count() as u128).sum();
        let later = self.rows.items(self.outer.count(), |row| Some(row.count()));
        iterator_count(later.and_then(|later| later.checked_add(begun)))
    }

    #[inline(always)]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(mut self, mut acc: A, mut f: G) -> A {
        while let Some((first, row)) = self.present.take().or_else(|| self.next_row()) {
            acc = row.fold(acc, |acc, second| f(acc, (first.clone(), second)));
        }
        acc
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();
}

impl<I, J> DoubleEndedIterator for Grid<I, Cloned<I::Item, J>>
where
    I: DoubleEndedIterator<Item: Clone>,
    J: DoubleEndedIterator + Clone,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let last = |begun: &mut Option<(I::Item, J)>| {
            let (first, row) = begun.as_mut()?;
            row.next_back().map(|second| (first.clone(), second))
        };
        last(&mut self.rows.1).or_else(|| {
            self.rows.1 = self.outer.next_back().map(|first| (first, self.rows.0.clone()));
            last(if self.rows.1.is_some() { &mut self.rows.1 } else { &mut self.present })
        })
    }
}

impl<I: FusedIterator<Item: Clone>, R: Rows<I, Row: FusedIterator>> FusedIterator for Grid<I, R> {}

impl<I: Iterator<Item: Clone> + Clone, R: Rows<I, Row: Clone> + Clone> Clone for Grid<I, R> {
    #[inline]
    fn clone(&self) -> Self {
        Self { outer: self.outer.clone(), present: self.present.clone(), rows: self.rows.clone() }
    }
}

impl<I: Iterator + fmt::Debug, R: Rows<I>> fmt::Debug for Grid<I, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grid").field("outer", &self.outer).finish_non_exhaustive()
    }
}
