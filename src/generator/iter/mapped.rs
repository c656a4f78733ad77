//! Items that outlive the step: std iterators and vectors.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::fmt;
use core::iter::FusedIterator;

#[cfg(feature = "alloc")]
use super::far_end::FarEnd;
use crate::generator::{Family, Generator};
use crate::pool::Source;
use crate::storage::Storage;

/// # Owning the items
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Makes a std [`Iterator`] of what `f` returns for each remaining item.
    ///
    /// ```
    /// let sums = combinate::combinations(1..=3, 2).map_into_iter(|pair| pair[0] + pair[1]);
    /// assert_eq!(sums.max(), Some(5));
    /// ```
    ///
    /// Its `fold` is the generator's. Its `nth` jumps, without calling `f` for the items it passes.
    /// Its `size_hint` is exact, unless the items are so long that counting them would be slow.
    #[doc(alias = "map")]
    #[inline]
    pub fn map_into_iter<T, M: FnMut(&[P::Element]) -> T>(self, f: M) -> MapIntoIter<Self, M> {
        MapIntoIter {
            generator: self,
            #[cfg(feature = "alloc")]
            back: None,
            f,
        }
    }

    /// Makes a std [`Iterator`] that allocates a `Vec` for each remaining item. It runs from both ends.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(1..=3, 2).into_vecs();
    /// assert_eq!(pairs.nth(2), Some(vec![2, 3]));
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn into_vecs(self) -> IntoVecs<Self> {
        self.map_into_iter(<[P::Element]>::to_vec)
    }
}

/// The iterator that [`Generator::map_into_iter`] makes of a generator `G` and a closure `M`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct MapIntoIter<G, M> {
    generator: G,
    /// Only `into_vecs` has a far end, and it allocates anyway.
    #[cfg(feature = "alloc")]
    back: Option<Box<FarEnd<G>>>,
    f: M,
}

/// The iterator that [`Generator::into_vecs`] makes of a generator `G`.
#[cfg(feature = "alloc")]
pub type IntoVecs<G> = MapIntoIter<
    G,
    fn(
        &[<G as crate::generator::Generate>::Element],
    ) -> Vec<<G as crate::generator::Generate>::Element>,
>;

impl<F: Family, P: Source, S: Storage, T, M: FnMut(&[P::Element]) -> T> Iterator
    for MapIntoIter<Generator<F, P, S>, M>
{
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        #[cfg(feature = "alloc")]
        if self.back.is_some() {
            return self.nth(0);
        }
        self.generator.next().map(&mut self.f)
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        #[cfg(feature = "alloc")]
        if let Some(back) = &mut self.back {
            return back
                .move_front(&mut self.generator, n)
                .then(|| (self.f)(self.generator.item()));
        }
        self.generator.nth(n).map(&mut self.f)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        #[cfg(feature = "alloc")]
        if let Some(back) = &self.back {
            return back.size_hint(&self.generator);
        }
        self.generator.size_hint()
    }

    #[inline(always)]
    fn fold<A, G: FnMut(A, T) -> A>(self, init: A, mut combine: G) -> A {
        #[cfg(feature = "alloc")]
        if self.back.is_some() {
            let mut items = self;
            return core::iter::from_fn(|| items.nth(0)).fold(init, combine);
        }
        let Self { generator, mut f, .. } = self;
        generator.fold(
            init,
            #[inline(always)]
            move |acc, item| combine(acc, f(item)),
        )
    }
}

/// The first step from the back clones the generator.
#[cfg(feature = "alloc")]
impl<F: Family, P: Source + Clone, S: Storage> DoubleEndedIterator
    for MapIntoIter<Generator<F, P, S>, fn(&[P::Element]) -> Vec<P::Element>>
{
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        let front = &self.generator;
        let back = self.back.get_or_insert_with(|| Box::new(FarEnd::new(front, front.clone())));
        back.take(front, n).map(|item| (self.f)(&item))
    }
}

impl<G, M> FusedIterator for MapIntoIter<G, M> where Self: Iterator {}

impl<G: fmt::Debug, M> fmt::Debug for MapIntoIter<G, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MapIntoIter").field("generator", &self.generator).finish_non_exhaustive()
    }
}
