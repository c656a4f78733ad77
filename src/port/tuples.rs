//! Combinations as tuples. Those of `k` are a grid: each element, with the combinations of `k - 1` that follow it.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::grid::{Grid, Rows};
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};

/// A tuple of one to twelve elements of the iterator `I`. Name it to write code for any size.
///
/// ```
/// use combinate::{Combinate, Tuple};
///
/// fn choices<T: Tuple<std::ops::Range<u8>>>(n: u8) -> Vec<T> {
///     (0..n).combinate().tuple_combinations().collect()
/// }
/// assert_eq!(choices::<(_, _, _)>(3), [(0, 1, 2)]);
/// ```
pub trait Tuple<I>: Sized {
    #[doc(hidden)]
    const LEN: usize;

    /// The iterator of such combinations, as pairs within pairs.
    #[doc(hidden)]
    type Nest: Iterator + Clone;

    #[doc(hidden)]
    fn nest(elements: I) -> Self::Nest;

    #[doc(hidden)]
    fn flatten(nested: <Self::Nest as Iterator>::Item) -> Self;
}

/// Rows that are the combinations `T` of the later elements.
pub struct Later<T>(PhantomData<fn() -> T>);

impl<T> Clone for Later<T> {
    fn clone(&self) -> Self {
        Self(PhantomData)
    }
}

impl<I: Iterator + Clone, T: Tuple<I>> Rows<I> for Later<T> {
    type Row = T::Nest;

    #[inline(always)]
    fn row(&self, outer: &I) -> T::Nest {
        T::nest(outer.clone())
    }

    #[inline]
    fn items(&self, outer: usize, _: impl FnOnce(T::Nest) -> Option<usize>) -> Option<u128> {
        // This is `binomial`, whose general form takes a third more instructions to collect a few triples.
        let times = |ways: u128, taken: usize| {
            Some(ways.checked_mul(outer.saturating_sub(taken) as u128)? / (taken as u128 + 1))
        };
        (0..=T::LEN).try_fold(1, times)
    }
}

impl<I: Iterator<Item = T> + Clone, T> Tuple<I> for (T,) {
    const LEN: usize = 1;
    type Nest = I;

    #[inline(always)]
    fn nest(elements: I) -> I {
        elements
    }

    #[inline(always)]
    fn flatten(element: T) -> Self {
        (element,)
    }
}

/// Stands for the type `T` once for each name.
macro_rules! element {
    ($name:ident) => {
        T
    };
}

macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($later:ident)+) => {
        impl<I: Iterator<Item = T> + Clone, T: Clone> Tuple<I> for (T, $(element!($later),)+) {
            const LEN: usize = 1 + <($(element!($later),)+) as Tuple<I>>::LEN;
            type Nest = Grid<I, Later<($(element!($later),)+)>>;

            #[inline(always)]
            fn nest(elements: I) -> Self::Nest {
                Grid::new(elements, Later(PhantomData))
            }

            #[inline(always)]
            fn flatten(($first, later): <Self::Nest as Iterator>::Item) -> Self {
                let ($($later,)+) = <($(element!($later),)+) as Tuple<I>>::flatten(later);
                ($first, $($later,)+)
            }
        }

        tuples!($($later)+);
    };
}

tuples!(a b c d e f g h i j k l);

/// The iterator of [`tuple_combinations`](crate::Combinator::tuple_combinations), for an iterator `I` and tuples `T`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Tuples<I, T: Tuple<I>>(pub(super) T::Nest);

impl<I, T: Tuple<I>> Tuples<I, T> {
    #[inline(always)]
    fn first_mapped<R>(&mut self, mut f: impl FnMut(T) -> Option<R>) -> Option<R> {
        self.0.find_map(move |nested| f(T::flatten(nested)))
    }
}

impl<I, T: Tuple<I>> Iterator for Tuples<I, T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.0.next().map(T::flatten)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn count(self) -> usize {
        self.0.count()
    }

    #[inline(always)]
    fn fold<A, G: FnMut(A, T) -> A>(self, init: A, mut f: G) -> A {
        self.0.fold(init, move |acc, nested| f(acc, T::flatten(nested)))
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();
}

impl<I, T: Tuple<I, Nest: FusedIterator>> FusedIterator for Tuples<I, T> {}

impl<I, T: Tuple<I>> Clone for Tuples<I, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<I, T: Tuple<I>> fmt::Debug for Tuples<I, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tuples").finish_non_exhaustive()
    }
}
