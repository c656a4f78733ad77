//! Pools in the form that loops want: small `Copy` values with no indirection.

use core::ops::Range;

use super::{Numbers, Ordinal, Pool, Refs};

/// The elements that one place of an item can hold. No method panics.
pub(crate) trait Elements: Copy + Default {
    type Element: Copy;

    fn size(self) -> usize;

    fn element(self, index: usize) -> Option<Self::Element>;

    /// The elements at `indices`, which lie inside the pool.
    #[inline(always)]
    fn run(self, indices: Range<usize>) -> impl Iterator<Item = Self::Element> {
        indices.map_while(move |index| self.element(index))
    }

    /// The first index from `from` on whose element equals `value`.
    fn find(self, value: &Self::Element, from: usize) -> Option<usize>
    where
        Self::Element: PartialEq,
    {
        Some(from + self.run(from..self.size()).position(|element| element == *value)?)
    }
}

/// A pool for each place.
pub(crate) trait View: Copy {
    type Element: Copy;
    type Elements: Elements<Element = Self::Element>;

    fn elements(self, place: usize) -> Self::Elements;
}

impl<L: Elements> View for L {
    type Element = L::Element;
    type Elements = L;

    #[inline(always)]
    fn elements(self, _: usize) -> L {
        self
    }
}

/// Slices with no panic path, and no other base address to confuse the optimiser's alias analysis.
#[inline(always)]
fn clip<T>(elements: &[T], indices: Range<usize>) -> &[T] {
    let head = &elements[..indices.end.min(elements.len())];
    &head[indices.start.min(head.len())..]
}

impl<T: Copy> Elements for &[T] {
    type Element = T;

    #[inline(always)]
    fn size(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn element(self, index: usize) -> Option<T> {
        if index < self.len() { Some(self[index]) } else { None }
    }

    #[inline(always)]
    fn run(self, indices: Range<usize>) -> impl Iterator<Item = T> {
        clip(self, indices).iter().copied()
    }
}

impl<'a, T> Elements for Refs<'a, T> {
    type Element = &'a T;

    #[inline(always)]
    fn size(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn element(self, index: usize) -> Option<&'a T> {
        self.0.get(index)
    }

    #[inline(always)]
    fn run(self, indices: Range<usize>) -> impl Iterator<Item = &'a T> {
        clip(self.0, indices).iter()
    }
}

/// `len` consecutive integers.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counting<T> {
    pub(super) start: T,
    pub(super) len: usize,
}

impl<T: Ordinal> Elements for Counting<T> {
    type Element = T;

    #[inline(always)]
    fn size(self) -> usize {
        self.len
    }

    #[inline(always)]
    fn element(self, index: usize) -> Option<T> {
        Some(self.start.offset(index))
    }

    #[inline(always)]
    fn run(self, indices: Range<usize>) -> impl Iterator<Item = T> {
        indices.map(move |index| self.start.offset(index))
    }

    fn find(self, value: &T, from: usize) -> Option<usize> {
        let index = usize::try_from(self.start.distance(*value)).ok()?;
        (*value >= self.start && (from..self.len).contains(&index)).then_some(index)
    }
}

impl Elements for Numbers {
    type Element = usize;

    #[inline(always)]
    fn size(self) -> usize {
        usize::MAX
    }

    #[inline(always)]
    fn element(self, index: usize) -> Option<usize> {
        Some(index)
    }

    #[inline(always)]
    fn run(self, indices: Range<usize>) -> impl Iterator<Item = usize> {
        indices
    }

    fn find(self, &value: &usize, from: usize) -> Option<usize> {
        (value >= from).then_some(value)
    }
}

/// A pool of its own for each place.
pub(crate) struct PerPlace<'a, P>(pub(super) &'a [P]);

impl<P> Clone for PerPlace<'_, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for PerPlace<'_, P> {}

impl<'a, P: Pool> View for PerPlace<'a, P> {
    type Element = P::Element;
    type Elements = <P::PoolView<'a> as View>::Elements;

    #[inline(always)]
    fn elements(self, place: usize) -> Self::Elements {
        match self.0.get(place) {
            Some(pool) => pool.view().elements(0),
            None => Default::default(),
        }
    }
}
