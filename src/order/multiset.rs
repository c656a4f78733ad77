//! Counts of weakly rising sequences over `0..=top`, in lexicographic order.
//!
//! Combinations, with or without replacement, and compositions are such sequences in disguise.

use crate::count::{Count, binomial, bisect, is_tabled, least_top, multisets, table_row};

/// The sequences of `len` values, by their first value.
///
/// It keeps one binomial, and gets a neighbouring one by a small product and quotient. One that is far
/// off, or beyond the range of `C`, it works out afresh.
pub(crate) struct Multisets<C> {
    pub(super) top: usize,
    pub(super) len: usize,
    /// How many sequences begin with `least` or more, and if it is known, how many with just that.
    least: usize,
    tail: C,
    under: Option<C>,
}

impl<C: Count> Multisets<C> {
    #[inline]
    pub(crate) fn new(top: usize, len: usize) -> Self {
        Self { top, len, least: 0, tail: multisets(top, len), under: None }
    }

    /// Whether `tail` is the best way to its neighbours.
    #[inline]
    fn steps(&self) -> bool {
        !is_tabled(self.top, self.len) && !self.tail.overflowed() && self.top as u128 >> 60 == 0
    }

    /// How many sequences begin with `least` or more.
    #[inline]
    pub(super) fn tail(&mut self, least: usize) -> &C {
        if least != self.least {
            let from = (self.top - self.least) as u128;
            let to = (self.top - least) as u128;
            let len = self.len as u128;
            if self.steps() && from.abs_diff(to) <= to.min(len) {
                (to + 1..=from)
                    .rev()
                    .for_each(|top| self.tail.update(|tail| tail.scaled(top, top + len)));
                (from + 1..=to)
                    .for_each(|top| self.tail.update(|tail| tail.scaled(top + len, top)));
            } else {
                self.tail = multisets(self.top - least, self.len);
            }
            self.least = least;
            self.under = None;
        }
        &self.tail
    }

    /// How many sequences begin with `first`.
    #[inline]
    pub(super) fn under(&mut self, first: usize) -> &C {
        self.tail(first);
        let steps = self.steps();
        let top = self.top - first;
        let len = self.len;
        self.under.get_or_insert_with(|| match steps {
            true => self.tail.clone().scaled(len as u128, top as u128 + len as u128),
            false => multisets(top, len - 1),
        })
    }

    /// How many sequences begin with one of `least..=greatest`.
    #[inline]
    pub(super) fn between(&mut self, least: usize, greatest: usize) -> C {
        let all = self.tail(least).clone();
        match greatest == self.top {
            true => all,
            false if all.overflowed() => head(self.top - least, self.len, greatest - least + 1),
            false => all.minus(self.tail(greatest + 1)),
        }
    }

    /// The first value of the sequence that is `rank` after the first to begin with `least`. Leaves in
    /// `rank` how many come before it with that value.
    #[inline]
    pub(super) fn pick_rising(&mut self, least: usize, rank: &mut C) -> usize {
        let Some(row) = table_row(self.len, self.top) else { return self.search(least, rank) };
        // The sequences from this one on are the last ones over fewer values.
        let left = row[self.top - least] - rank.to_u128().unwrap_or_default() as u64;
        let top = row.partition_point(|&count| count < left).min(self.top);
        *rank = C::wide((row[top] - left).into());
        self.top - top
    }

    /// The same, beyond the table.
    fn search(&mut self, least: usize, rank: &mut C) -> usize {
        let top = self.top - least;
        let len = self.len;
        if top == 0 || rank.is_zero() {
            return least;
        }
        if self.tail(least).overflowed() {
            let reaches = |values| head::<C>(top, len, values) <= *rank;
            // In a long sequence most values repeat the one before, so try that first.
            if !reaches(1) {
                return least;
            }
            let passed = bisect(1..top, |values| reaches(values + 1));
            rank.take(&head(top, len, passed));
            return least + passed;
        }
        // A step costs one product, and a probe of a bisection up to `len`.
        if self.steps() && top / len <= len.saturating_mul(top.ilog2() as usize) {
            while rank.take(self.under(self.least)) {
                let under = self.under.take().unwrap_or_default();
                self.tail.update(|tail| tail.minus(&under));
                self.least += 1;
            }
            return self.least;
        }
        let left = self.tail.clone().minus(rank);
        let first = self.top - least_top(top, len, &left);
        *rank = self.tail(first).clone().minus(&left);
        first
    }

    /// The same, where the first values fall from `greatest`.
    pub(super) fn pick_falling(&mut self, greatest: usize, rank: &mut C) -> usize {
        if greatest < self.top {
            if *rank < *self.under(greatest) {
                return greatest;
            }
            rank.update(|rank| rank.plus(self.tail(greatest + 1)));
        }
        if self.tail(0).overflowed() {
            let passed = bisect(0..self.top, |top| multisets::<C>(top, self.len) <= *rank);
            if passed > 0 {
                rank.take(&multisets(passed - 1, self.len));
            }
            return self.top - passed;
        }
        *rank = self.tail.clone().minus(rank).minus(&C::of(1));
        let first = self.pick_rising(0, rank);
        *rank = self.under(first).clone().minus(rank).minus(&C::of(1));
        first
    }

    /// Becomes the sequences that can follow `first`, counted from there.
    #[inline]
    pub(super) fn descend(&mut self, first: usize) {
        if is_tabled(self.top, self.len) {
            *self = Self::new(self.top - first, self.len - 1);
            return;
        }
        self.under(first);
        let tail = self.under.take().unwrap_or_default();
        *self = Self { top: self.top - first, len: self.len - 1, least: 0, tail, under: None };
    }
}

/// How many sequences begin with one of the lowest `values`, where all of them are too many to count.
/// The difference of two binomials is a sum of positive terms, by Vandermonde's identity.
fn head<C: Count>(top: usize, len: usize, values: usize) -> C {
    C::sum_of(
        (1..=values.min(len))
            .map(|i| binomial::<C>(values, i).times(&multisets(top - values + i, len - i))),
    )
}

/// Writes a random sequence. Pólya's urn makes every multiset equally likely.
#[cfg(feature = "rand")]
pub(crate) fn draw(top: usize, values: &mut [usize], random: &mut crate::random::Random<'_>) {
    let fresh = top as u128 + 1;
    for place in 0..values.len() {
        let ball = random.below(fresh + place as u128);
        values[place] = match ball.checked_sub(fresh) {
            Some(earlier) => values[earlier as usize],
            None => ball as usize,
        };
    }
    values.sort_unstable();
}
