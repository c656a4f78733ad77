//! Pairs of an outer iterator's elements with the items of an inner one, which read both lazily.

use core::fmt;
use core::iter::FusedIterator;

use crate::count::{iterator_count, size_hint};
use crate::overrides::best_methods;

/// The inner iterators of a [`Grid`] whose outer iterator is `I`. None has more items than the one before.
pub trait Rows<I> {
    /// The inner iterator.
    type Row: Iterator;

    /// The row of the element that `outer` has just given.
    #[doc(hidden)]
    fn row(&self, outer: &I) -> Self::Row;

    /// How many items the rows of the last `outer` elements have, if `len` measures a row. It is `None` beyond `u128`.
    #[doc(hidden)]
    fn items(&self, outer: usize, len: impl FnOnce(Self::Row) -> Option<usize>) -> Option<u128>;
}

/// Rows that are each a clone of one iterator.
#[derive(Clone)]
pub struct Cloned<J>(pub(super) J);

impl<I, J: Iterator + Clone> Rows<I> for Cloned<J> {
    type Row = J;

    #[inline(always)]
    fn row(&self, _: &I) -> J {
        self.0.clone()
    }

    #[inline]
    fn items(&self, outer: usize, len: impl FnOnce(J) -> Option<usize>) -> Option<u128> {
        Some(if outer == 0 { 0 } else { outer as u128 * len(self.0.clone())? as u128 })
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
}

// A row may be a grid itself. So `next` and `fold` each call the row's in one place, or the code would double at each level.
impl<I: Iterator<Item: Copy>, R: Rows<I>> Iterator for Grid<I, R> {
    type Item = (I::Item, <R::Row as Iterator>::Item);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let mut is_new = false;
        loop {
            if let Some((first, row)) = &mut self.present {
                if let Some(second) = row.next() {
                    return Some((*first, second));
                }
            }
            // After an empty row, all are empty.
            if is_new {
                return None;
            }
            self.present = Some((self.outer.next()?, self.rows.row(&self.outer)));
            is_new = true;
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.present.as_ref().map_or((0, Some(0)), |(_, row)| row.size_hint());
        let (fewest_rows, most_rows) = self.outer.size_hint();
        let plus = |later: Option<u128>, present: usize| {
            size_hint(later.and_then(|later| later.checked_add(present as u128)))
        };
        let later = most_rows.and_then(|rows| self.rows.items(rows, |row| row.size_hint().1));
        (
            plus(self.rows.items(fewest_rows, |row| Some(row.size_hint().0)), least).0,
            most.and_then(|most| plus(later, most).1),
        )
    }

    fn count(self) -> usize {
        let present = self.present.map_or(0, |(_, row)| row.count());
        let later = self.rows.items(self.outer.count(), |row| Some(row.count()));
        iterator_count(later.and_then(|later| later.checked_add(present as u128)))
    }

    #[inline(always)]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(self, mut acc: A, mut f: G) -> A {
        let Self { mut outer, mut present, rows } = self;
        while let Some((first, row)) =
            present.take().or_else(|| Some((outer.next()?, rows.row(&outer))))
        {
            acc = row.fold(acc, |acc, second| f(acc, (first, second)));
        }
        acc
    }

    best_methods!();
}

impl<I: FusedIterator<Item: Copy>, R: Rows<I, Row: FusedIterator>> FusedIterator for Grid<I, R> {}

impl<I: Iterator<Item: Copy> + Clone, R: Rows<I, Row: Clone> + Clone> Clone for Grid<I, R> {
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
