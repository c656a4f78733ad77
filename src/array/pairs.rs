//! A cursor for the items of two places, which is all that a loop by hand would keep.
//!
//! The pairs lie in rows. Each row has one first index, and runs over the second to the end of its pool.

use core::marker::PhantomData;
use core::ops::Range;

use crate::count::bisect;
use crate::kernel::Tuned;
use crate::pool::{Elements, View};

/// The pairs of indices that are left in an order `F`.
#[derive(Clone)]
pub(super) struct Pairs<F> {
    /// The present row, and what is left of it.
    row: usize,
    columns: Range<usize>,
    /// The last row, and where it ends.
    last_row: usize,
    last_end: usize,
    /// Where every other row ends.
    size: usize,
    order: PhantomData<F>,
}

impl<F: Tuned> Pairs<F> {
    #[inline(always)]
    pub(super) fn new(pool: impl View) -> Self {
        let [rows, size] = [pool.elements(0).size(), pool.elements(1).size()];
        let first = Self::start(0);
        // Each row must have a pair.
        let last_row = if first < size && rows > 0 { rows - 1 - first } else { 0 };
        let size = if rows > 0 { size } else { 0 };
        Self { row: 0, columns: first..size, last_row, last_end: size, size, order: PhantomData }
    }

    /// Whether no pair has been taken.
    #[inline(always)]
    pub(super) fn is_new(&self, pool: impl View) -> bool {
        let new = Self::new(pool);
        (self.row, self.columns.start, self.last_row, self.last_end)
            == (0, new.columns.start, new.last_row, new.last_end)
    }

    /// The second index of the first pair of `row`.
    #[inline(always)]
    fn start(row: usize) -> usize {
        F::loop_indices(Some(row), usize::MAX, 0).start
    }

    /// Moves to the next row, if there is one.
    #[inline(always)]
    fn next_row(&mut self) -> bool {
        let has_more = self.row < self.last_row;
        if has_more {
            self.row += 1;
            self.columns = Self::start(self.row)..if self.row < self.last_row {
                self.size
            } else {
                self.last_end
            };
        }
        has_more
    }

    #[inline(always)]
    pub(super) fn next(&mut self) -> Option<[usize; 2]> {
        if self.columns.start >= self.columns.end && !self.next_row() {
            return None;
        }
        self.columns.start += 1;
        Some([self.row, self.columns.start - 1])
    }

    /// The second element of the next pair, if that is in the present row. One comparison serves the row and the pool.
    #[inline(always)]
    pub(super) fn next_in_row<L: Elements>(&mut self, seconds: L) -> Option<L::Element> {
        let column =
            Some(self.columns.start).filter(|&at| at < self.columns.end.min(seconds.size()))?;
        self.columns.start += 1;
        seconds.element(column)
    }

    /// Folds the elements of the pairs until `f` fails, by two nested loops.
    #[inline(always)]
    pub(super) fn try_fold<V: View, A, E>(
        &mut self,
        pool: V,
        mut acc: A,
        mut f: impl FnMut(A, [V::Element; 2]) -> Result<A, E>,
    ) -> Result<A, E> {
        while let Some(first) = pool.elements(0).element(self.row) {
            let Range { mut start, end } = self.columns;
            for second in pool.elements(1).run(start..end) {
                start += 1;
                acc = f(acc, [first, second]).inspect_err(|_| self.columns.start = start)?;
            }
            self.columns.start = start;
            if !self.next_row() {
                break;
            }
        }
        Ok(acc)
    }

    /// How many pairs of the whole order come before the indices `[row, column]`.
    #[inline(always)]
    fn rank(&self, row: usize, column: usize) -> u128 {
        let shrinks = (Self::start(1) - Self::start(0)) as u128;
        let [rows, first_len] =
            [row, self.size.saturating_sub(Self::start(0))].map(|count| count as u128);
        rows * first_len - shrinks * (rows * rows.saturating_sub(1) / 2)
            + column.saturating_sub(Self::start(row)) as u128
    }

    /// The ranks that are left.
    #[inline(always)]
    pub(super) fn ranks(&self) -> Range<u128> {
        self.rank(self.row, self.columns.start)..self.rank(self.last_row, self.last_end)
    }

    /// Keeps only these ranks, which are among those that are left.
    fn keep(&mut self, ranks: Range<u128>) {
        if ranks.is_empty() {
            (self.last_row, self.last_end, self.columns.end) =
                (self.row, self.columns.start, self.columns.start);
            return;
        }
        let [[row, column], [last_row, last]] = [ranks.start, ranks.end - 1].map(|rank| {
            let row = bisect(self.row..self.last_row, |row| self.rank(row + 1, 0) <= rank);
            [row, Self::start(row) + (rank - self.rank(row, 0)) as usize]
        });
        (self.row, self.last_row, self.last_end) = (row, last_row, last + 1);
        self.columns = column..if row < last_row { self.size } else { last + 1 };
    }

    /// Passes over `n` pairs. A short move takes steps.
    pub(super) fn skip(&mut self, n: usize) {
        if n <= SHORT_MOVE {
            return (0..n).for_each(|_| _ = self.next());
        }
        let Range { start, end } = self.ranks();
        self.keep(start.saturating_add(n as u128)..end);
    }

    /// Passes over `n` pairs from the back, and takes the next.
    pub(super) fn nth_back(&mut self, n: usize) -> Option<[usize; 2]> {
        if n > 0 {
            let Range { start, end } = self.ranks();
            self.keep(start..end.saturating_sub(n as u128));
        }
        if self.row == self.last_row {
            self.columns.next_back()?;
        }
        self.last_end -= 1;
        let last = [self.last_row, self.last_end];
        if self.row < self.last_row && self.last_end == Self::start(self.last_row) {
            (self.last_row, self.last_end) = (self.last_row - 1, self.size);
        }
        Some(last)
    }
}

/// The most pairs that a move steps over.
const SHORT_MOVE: usize = 16;
