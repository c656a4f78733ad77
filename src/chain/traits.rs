//! The traits through which other code walks a type that lends.

/// Writes `IntoIterator` for such a type and for a `&mut` of it, and `LendingIterator`.
macro_rules! iterator_traits {
    ([$($generics:tt)*] $lender:ty, $element:ty, $storage:ty, $into_iter:ty) => {
        impl<$($generics)*> IntoIterator for $lender {
            type Item = $crate::OwnedItem<$element, $storage>;
            type IntoIter = $into_iter;

            #[inline(always)]
            fn into_iter(self) -> Self::IntoIter {
                Self::into_iter(self)
            }
        }

        impl<'g, $($generics)*> IntoIterator for &'g mut $lender {
            type Item = $crate::OwnedItem<$element, $storage>;
            type IntoIter = $crate::chain::BorrowedIter<'g, $lender>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                $crate::chain::Map { items: self, f: $crate::chain::AsOwned }
            }
        }

        #[cfg(feature = "lending-iterator")]
        const _: () = {
            use lending_iterator::higher_kinded_types::{Feed, HKT};
            use lending_iterator::lending_iterator::adapters;
            use lending_iterator::prelude::*;

            /// This is for code that is generic over that trait. Where a name is in both, the type's own method wins.
            ///
            /// The `filter_map` adaptors of that crate end at the first rejection, so here they fail to build.
            #[gat]
            impl<$($generics)*> LendingIterator for $lender {
                type Item<'next> = &'next [$element];

                #[inline]
                fn next(&mut self) -> Option<&[$element]> {
                    Self::next(self)
                }

                fn nth(&mut self, n: usize) -> Option<Item<'_, Self>> {
                    Self::nth(self, n)
                }

                fn count(self) -> usize {
                    Self::count(self)
                }

                #[inline]
                fn try_fold<A, E>(
                    &mut self,
                    init: A,
                    mut f: impl FnMut(A, Item<'_, Self>) -> Result<A, E>,
                ) -> Result<A, E> {
                    Self::try_fold(self, init, move |acc, item| f(acc, item))
                }

                fn filter_map<H: HKT, M>(self, _: M) -> adapters::FilterMap<Self, M, H>
                where
                    M: for<'a> FnMut([&'a Self; 0], Item<'a, Self>) -> Option<Feed<'a, H>>,
                {
                    const { panic!("this adaptor ends at the first rejection; call the type's own `filter_map`") }
                }

                fn filter_map_into_iter<M, T>(self, _: M) -> adapters::FilterMapIntoIter<Self, M>
                where
                    M: FnMut(Item<'_, Self>) -> Option<T>,
                {
                    const { panic!("this adaptor ends at the first rejection; call the type's own `filter_map`") }
                }
            }
        };
    };
}

pub(crate) use iterator_traits;
