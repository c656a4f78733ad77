//! The `filter_map` adaptors. Those of `lending_iterator` end at the first rejection, so these
//! inherent methods take their names.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use lending_iterator::prelude::*;
use polonius_the_crab::prelude::*;

/// The methods, for a type that lends slices of `$element`.
macro_rules! filter_map_methods {
    ($element:ty) => {
        /// Makes a std [`Iterator`] of the values that `f` gives, passing over each `None`.
        ///
        /// ```
        /// let even = |pair: &[i32]| ((pair[0] + pair[1]) % 2 == 0).then(|| (pair[0], pair[1]));
        /// assert!(combinate::combinations(1..=4, 2).filter_map_into_iter(even).eq([(1, 3), (2, 4)]));
        /// ```
        #[inline]
        pub fn filter_map_into_iter<M, T>(self, f: M) -> crate::FilterMapIntoIter<Self, M>
        where
            M: FnMut(&[$element]) -> Option<T>,
        {
            crate::FilterMapIntoIter { items: self, f }
        }

        /// Lends the references that `f` gives, passing over each `None`. Write `f` as `|[], item| ..`.
        #[inline]
        pub fn filter_map_to_ref<R: ?Sized, M>(self, f: M) -> crate::FilterMapToRef<Self, M, R>
        where
            M: for<'a> FnMut([&'a Self; 0], &'a [$element]) -> Option<&'a R>,
        {
            crate::FilterMapToRef { items: self, f, target: core::marker::PhantomData }
        }

        /// As [`filter_map_to_ref`](Self::filter_map_to_ref), for mutable references.
        #[inline]
        pub fn filter_map_to_mut<R: ?Sized, M>(self, f: M) -> crate::FilterMapToMut<Self, M, R>
        where
            M: for<'a> FnMut([&'a Self; 0], &'a [$element]) -> Option<&'a mut R>,
        {
            crate::FilterMapToMut { items: self, f, target: core::marker::PhantomData }
        }
    };
}
pub(crate) use filter_map_methods;

/// The iterator that [`filter_map_into_iter`](crate::Generator::filter_map_into_iter) makes of a generator `G` and a closure `M`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FilterMapIntoIter<G, M> {
    pub(crate) items: G,
    pub(crate) f: M,
}

impl<G: LendingIterator, T, M: FnMut(Item<'_, G>) -> Option<T>> Iterator
    for FilterMapIntoIter<G, M>
{
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        loop {
            if let found @ Some(_) = (self.f)(self.items.next()?) {
                return found;
            }
        }
    }

    #[inline]
    fn fold<A, C: FnMut(A, T) -> A>(self, init: A, mut combine: C) -> A {
        let Self { items, mut f } = self;
        items.fold(init, move |acc, item| match f(item) {
            Some(value) => combine(acc, value),
            None => acc,
        })
    }
}

impl<G, M> FusedIterator for FilterMapIntoIter<G, M> where Self: Iterator {}

impl<G: fmt::Debug, M> fmt::Debug for FilterMapIntoIter<G, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FilterMapIntoIter").field("items", &self.items).finish_non_exhaustive()
    }
}

macro_rules! lending_filter_map {
    ($(#[$doc:meta] $name:ident $($mut:ident)?;)*) => {$(
        #[$doc]
        #[must_use = "a generator does nothing until it is walked"]
        pub struct $name<G, M, R: ?Sized> {
            pub(crate) items: G,
            pub(crate) f: M,
            pub(crate) target: PhantomData<fn(&R)>,
        }

        impl<G: Clone, M: Clone, R: ?Sized> Clone for $name<G, M, R> {
            fn clone(&self) -> Self {
                Self { items: self.items.clone(), f: self.f.clone(), target: PhantomData }
            }
        }

        impl<G: fmt::Debug, M, R: ?Sized> fmt::Debug for $name<G, M, R> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("items", &self.items).finish_non_exhaustive()
            }
        }

        #[gat]
        impl<G: LendingIterator, M, R: ?Sized> LendingIterator for $name<G, M, R>
        where
            M: for<'a> FnMut([&'a G; 0], Item<'a, G>) -> Option<&'a $($mut)? R>,
        {
            type Item<'next> = &'next $($mut)? R;

            #[inline]
            fn next(&mut self) -> Option<&$($mut)? R> {
                let mut this = self;
                // The borrow checker alone would keep a rejected item borrowed.
                polonius_loop!(|this| -> Option<&'polonius $($mut)? R> {
                    match this.items.next().map(|item| (this.f)([], item)) {
                        Some(None) => polonius_continue!(),
                        found => polonius_return!(found.flatten()),
                    }
                })
            }
        }
    )*};
}

lending_filter_map! {
    /// The `LendingIterator` that [`filter_map_to_ref`](crate::Generator::filter_map_to_ref) makes.
    FilterMapToRef;
    /// The `LendingIterator` that [`filter_map_to_mut`](crate::Generator::filter_map_to_mut) makes.
    FilterMapToMut mut;
}
