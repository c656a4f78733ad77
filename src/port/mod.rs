//! The methods of itertools, one inserted call away.

pub(crate) mod arrays;
pub(crate) mod grid;
pub(crate) mod tuples;

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::array;
use crate::family::{
    combinations::CombinationOrder, permutations::PermutationOrder, product::ProductOrder,
};
#[cfg(feature = "alloc")]
use crate::family::{
    combinations::combinations, combinations_with_replacement::combinations_with_replacement,
    permutations::permutations, powerset::powerset, product_of::product_of, subsets::SubsetOrder,
};
#[cfg(feature = "alloc")]
use crate::{generator::IntoIter, pool::Collected, pool::Pools, pool::pool, storage::Growable};
use arrays::ClonedArrays;
use grid::{Cloned, Grid};
use tuples::{Tuple, Tuples};

/// Adds [`combinate`](Self::combinate) to anything that can be iterated.
pub trait Combinate: IntoIterator + Sized {
    /// Makes the next method of the chain ours, where it was that of itertools.
    ///
    /// ```
    /// use combinate::Combinate;
    ///
    /// let towns = ["Ely", "Rye", "Bath", "Diss"];
    /// let mut roads = Vec::new();
    /// for (a, b) in towns.iter().filter(|town| town.len() == 3).combinate().tuple_combinations() {
    ///     roads.push(format!("{a}-{b}"));
    /// }
    /// assert_eq!(roads, ["Ely-Rye"]);
    /// ```
    #[inline(always)]
    fn combinate(self) -> Combinator<Self::IntoIter> {
        Combinator(self.into_iter())
    }
}

impl<I: IntoIterator> Combinate for I {}

/// What [`combinate`](Combinate::combinate) makes of an iterator `I`. Its methods have the names, the arguments and the
/// order of those of itertools, and each gives a std iterator.
///
/// Tuples, arrays and grids take `Clone` elements. With a run-time length they must be `Copy`, as references are. Where
/// itertools gives a `Vec`, these give an [`OwnedItem`](crate::OwnedItem), which behaves as a slice.
///
/// `tuple_combinations` and `cartesian_product` read their iterators lazily. The others first collect theirs, and so **they
/// panic** where [`pool`](crate::pool()) does: on an endless iterator, or without `alloc`, beyond 32 elements.
#[derive(Clone, Debug)]
#[must_use = "it does nothing until one of its methods is called"]
pub struct Combinator<I>(I);

/// The iterator of the order `F` over collected elements `T`.
#[cfg(feature = "alloc")]
type Items<F, T> = IntoIter<F, Collected<T>, Growable>;

/// The iterator of a product of collected pools of `T`.
#[cfg(feature = "alloc")]
type ProductItems<T> = IntoIter<ProductOrder<false>, Pools<Vec<Collected<T>>>, Growable>;

impl<I: Iterator> Combinator<I> {
    /// Every choice of as many elements as the tuple `T` has, from one to twelve. It clones the iterator.
    #[inline(always)]
    pub fn tuple_combinations<T: Tuple<I>>(self) -> Tuples<I, T> {
        Tuples(T::nest(self.0))
    }

    /// Every element with every one of `other`, which moves fastest. It clones the iterator of `other`.
    /// It runs from both ends if both sides do.
    #[inline(always)]
    pub fn cartesian_product<J: IntoIterator<IntoIter: Clone>>(
        self,
        other: J,
    ) -> Grid<I, Cloned<I::Item, J::IntoIter>>
    where
        I::Item: Clone,
    {
        Grid::new(self.0, Cloned(other.into_iter(), None))
    }
}

impl<I: Iterator<Item: Clone>> Combinator<I> {
    /// Every choice of `K` elements, as an array.
    #[track_caller]
    #[inline(always)]
    pub fn array_combinations<const K: usize>(
        self,
    ) -> ClonedArrays<CombinationOrder<true>, I::Item, K> {
        ClonedArrays::new(self.0, array::array_combinations)
    }

    /// Every choice of `K` elements that may repeat, as an array.
    #[track_caller]
    #[inline(always)]
    pub fn array_combinations_with_replacement<const K: usize>(
        self,
    ) -> ClonedArrays<CombinationOrder<false>, I::Item, K> {
        ClonedArrays::new(self.0, array::array_combinations_with_replacement)
    }

    /// Every ordering of `K` elements, as an array.
    #[track_caller]
    #[inline(always)]
    pub fn array_permutations<const K: usize>(self) -> ClonedArrays<PermutationOrder, I::Item, K> {
        ClonedArrays::new(self.0, array::array_permutations)
    }

    /// Every sequence of `K` elements that may repeat, as an array.
    #[track_caller]
    #[inline(always)]
    pub fn array_permutations_with_replacement<const K: usize>(
        self,
    ) -> ClonedArrays<ProductOrder<true>, I::Item, K> {
        ClonedArrays::new(self.0, array::array_permutations_with_replacement)
    }
}

// The compiler quotes each bound, with its comment, to someone whose elements are not `Copy`.
#[cfg(feature = "alloc")]
impl<I: Iterator> Combinator<I> {
    /// Every choice of `k` elements.
    #[track_caller]
    #[inline(always)]
    pub fn combinations(self, k: usize) -> Items<CombinationOrder<true>, I::Item>
    where
        I::Item: Copy, // Choose among references: start from `.iter()`, or from `refs(&items)`.
    {
        combinations(pool(self.0), k).into_iter()
    }

    /// Every choice of `k` elements, where an element may repeat.
    #[track_caller]
    #[inline(always)]
    pub fn combinations_with_replacement(self, k: usize) -> Items<CombinationOrder<false>, I::Item>
    where
        I::Item: Copy, // Choose among references: start from `.iter()`, or from `refs(&items)`.
    {
        combinations_with_replacement(pool(self.0), k).into_iter()
    }

    /// Every ordering of `k` elements.
    #[track_caller]
    #[inline(always)]
    pub fn permutations(self, k: usize) -> Items<PermutationOrder, I::Item>
    where
        I::Item: Copy, // Choose among references: start from `.iter()`, or from `refs(&items)`.
    {
        permutations(pool(self.0), k).into_iter()
    }

    /// Every subset, by rising size.
    #[track_caller]
    #[inline(always)]
    pub fn powerset(self) -> Items<SubsetOrder<true>, I::Item>
    where
        I::Item: Copy, // Choose among references: start from `.iter()`, or from `refs(&items)`.
    {
        powerset(pool(self.0)).into_iter()
    }

    /// Every way to take one element from each of the iterables. The last moves fastest.
    #[track_caller]
    #[inline]
    pub fn multi_cartesian_product(self) -> ProductItems<<I::Item as IntoIterator>::Item>
    where
        I::Item: IntoIterator<Item: Copy>, // Choose among references: start from `.iter()`.
    {
        product_of(self.0.map(pool)).into_iter()
    }
}
