//! The one iterator behind the finite sequences.

use core::iter::FusedIterator;
use core::ops::Range;

use crate::pool::{Elements, Pool, SealedSource, Source};

/// The value at each index of a sequence.
pub trait Formula {
    /// The type of the values.
    type Value: Copy;

    #[doc(hidden)]
    fn at(&self, index: usize) -> Self::Value;
}

/// A finite sequence. It knows its length, runs from both ends, and jumps in constant time. It is also a [`Pool`].
///
/// Name it as [`IntRange`](super::IntRange), [`FloatRange`](super::FloatRange),
/// [`Linspace`](super::Linspace), [`Logspace`](super::Logspace) or [`Geomspace`](super::Geomspace).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Indexed<F> {
    pub(super) formula: F,
    pub(super) indices: Range<usize>,
}

impl<F: Formula> Iterator for Indexed<F> {
    type Item = F::Value;

    #[inline]
    fn next(&mut self) -> Option<F::Value> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<F::Value> {
        self.indices.nth(n).map(|index| self.formula.at(index))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<F::Value> {
        self.next_back()
    }
}

impl<F: Formula> DoubleEndedIterator for Indexed<F> {
    #[inline]
    fn next_back(&mut self) -> Option<F::Value> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<F::Value> {
        self.indices.nth_back(n).map(|index| self.formula.at(index))
    }
}

impl<F: Formula> ExactSizeIterator for Indexed<F> {}

impl<F: Formula> FusedIterator for Indexed<F> {}

#[diagnostic::do_not_recommend]
impl<F: Formula> Pool for Indexed<F> {}

#[diagnostic::do_not_recommend]
impl<F: Formula> Source for Indexed<F> {
    type Element = F::Value;
}

impl<F: Formula> SealedSource<F::Value> for Indexed<F> {
    type PoolView<'a>
        = Option<&'a Self>
    where
        F: 'a;

    #[inline(always)]
    fn view(&self) -> Option<&Self> {
        Some(self)
    }
}

impl<F: Formula> Elements for Option<&Indexed<F>> {
    type Element = F::Value;

    #[inline(always)]
    fn size(self) -> usize {
        self.map_or(0, Indexed::len)
    }

    #[inline(always)]
    fn element(self, index: usize) -> Option<F::Value> {
        self.map(|values| values.formula.at(values.indices.start.wrapping_add(index)))
    }
}

/// What to divide two floats by, so that their difference is finite if they are.
pub(super) fn scale(start: f64, stop: f64) -> f64 {
    if (stop - start).is_finite() { 1.0 } else { 2.0 }
}
