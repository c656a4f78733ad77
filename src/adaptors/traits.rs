//! The traits through which other code walks either kind of generator.

/// The iterator of `for item in &mut generator`, which leaves the generator `G` where the loop broke off.
///
/// ```
/// let mut pairs = combinate::combinations(1..=4, 2);
/// for pair in &mut pairs {
///     if pair[0] == 2 {
///         break;
///     }
/// }
/// assert_eq!(pairs.current(), Some(&[2, 3][..]));
/// assert_eq!(pairs.next(), Some(&[2, 4][..]));
/// ```
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct BorrowedIter<'g, G>(pub(crate) &'g mut G);

/// Writes `IntoIterator`, `LendingIterator` and the borrowing iterator for a kind of generator. The last two get
/// any further methods that are given.
macro_rules! iterator_traits {
    (
        [$($generics:tt)*] $generator:ty, $element:ty, $item:ty, $into_iter:ty;
        lending { $($lending:tt)* }
        borrowed { $($methods:tt)* }
    ) => {
        impl<$($generics)*> IntoIterator for $generator {
            type Item = $item;
            type IntoIter = $into_iter;

            #[inline(always)]
            fn into_iter(self) -> Self::IntoIter {
                Self::into_iter(self)
            }
        }

        /// The adaptors of `lending_iterator` work on any generator, and its folds are the generator's own.
        ///
        /// Version 0.1.7 of that crate has faults in `nth`, `skip` and `filter_map` on an *adaptor*, a `Box` or
        /// a `&mut`. The manual's page on families lists them, each with the form that works.
        ///
        /// ```
        /// use combinate::lending_iterator::prelude::*;
        ///
        /// let sevens = combinate::combinations(1..=6, 2).skip(1).filter(|pair| pair[0] + pair[1] == 7);
        /// assert_eq!(sevens.count(), 3);
        /// ```
        #[gat]
        impl<$($generics)*> LendingIterator for $generator {
            type Item<'next> = &'next [$element];

            #[inline]
            fn next(&mut self) -> Option<&[$element]> {
                Self::next(self)
            }

            fn nth(&mut self, n: usize) -> Option<Item<'_, Self>> {
                Self::nth(self, n)
            }

            #[inline]
            fn try_fold<A, E>(
                &mut self,
                init: A,
                mut f: impl FnMut(A, Item<'_, Self>) -> Result<A, E>,
            ) -> Result<A, E> {
                Self::try_fold(self, init, move |acc, item| f(acc, item))
            }

            $($lending)*
        }

        impl<'g, $($generics)*> IntoIterator for &'g mut $generator {
            type Item = $item;
            type IntoIter = $crate::BorrowedIter<'g, $generator>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                $crate::BorrowedIter(self)
            }
        }

        impl<$($generics)*> $crate::BorrowedIter<'_, $generator> {
            #[inline]
            fn first_mapped<R>(&mut self, mut f: impl FnMut($item) -> Option<R>) -> Option<R> {
                <$generator>::find_map(self.0, move |item| f($crate::owned_item::copy(item)))
            }
        }

        impl<$($generics)*> Iterator for $crate::BorrowedIter<'_, $generator> {
            type Item = $item;

            #[inline(always)]
            fn next(&mut self) -> Option<$item> {
                Some($crate::owned_item::copy(<$generator>::next(self.0)?))
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                <$generator>::nth(self.0, n).map($crate::owned_item::copy)
            }

            #[inline]
            fn fold<A, G: FnMut(A, $item) -> A>(self, init: A, mut f: G) -> A {
                let Ok(acc) = <$generator>::try_fold::<A, core::convert::Infallible>(
                    self.0,
                    init,
                    move |acc, item| Ok(f(acc, $crate::owned_item::copy(item))),
                );
                acc
            }

            $crate::adaptors::finding_methods!();
            $crate::adaptors::best_methods!();
            $($methods)*
        }

        impl<$($generics)*> core::iter::FusedIterator for $crate::BorrowedIter<'_, $generator> {}
    };
}

pub(crate) use iterator_traits;
