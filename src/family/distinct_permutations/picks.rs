//! The number of ordered picks from a pool with classes of equal elements.

use core::ops::Range;

use crate::count::{Count, Series, binomial};

/// Counts the ways to order `k` of `n` elements, as the classes are brought in one by one.
///
/// Only the sizes from which the classes still to come can reach `k` are kept up to date.
pub(crate) struct Picks<'a, C> {
    ways: Series<'a, C>,
    /// How many elements have been brought in, and how many have not.
    seen: usize,
    unseen: usize,
}

impl<'a, C: Count> Picks<'a, C> {
    fn new(n: usize, k: usize, table: &'a mut [C]) -> Self {
        Self { ways: Series::one(&mut table[..k]), seen: 0, unseen: n }
    }

    /// The number of picks of `k` from classes of these sizes, which add up to `n`.
    pub(super) fn count(
        n: usize,
        k: usize,
        mut sizes: impl Iterator<Item = usize>,
        table: &'a mut [C],
    ) -> C {
        let mut picks = Self::new(n, k, table);
        match C::OVERFLOW {
            // Every size that is kept leads to at least one pick of `k`.
            _ if sizes.all(|size| picks.add_class(size)) => picks.ways.get(k).clone(),
            overflow => overflow.unwrap_or(C::of(0)),
        }
    }

    /// The number of picks of `len` that take `taken` elements from one more class.
    fn with_class(&self, len: usize, taken: Range<usize>) -> C {
        let taken = taken.start.max(len.saturating_sub(self.seen))..taken.end.min(len + 1);
        let mut interleavings = C::of(1);
        C::sum_of(taken.clone().map(|count| {
            interleavings = match count - taken.start {
                0 => binomial(len, count),
                _ => interleavings.clone().scaled((len - count + 1) as u128, count as u128),
            };
            interleavings.clone().times(self.ways.get(len - count))
        }))
    }

    /// Brings in a class. Returns whether every count still fits.
    fn add_class(&mut self, size: usize) -> bool {
        self.unseen -= size;
        let k = self.ways.len();
        let mut fits = true;
        for len in (k.saturating_sub(self.unseen).max(1)..=k.min(self.seen + size)).rev() {
            let ways = self.with_class(len, 0..size + 1);
            fits &= !ways.overflowed();
            self.ways.set(len, ways);
        }
        self.seen += size;
        fits
    }
}
