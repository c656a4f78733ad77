//! The std iterator that borrows a generator.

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

/// Writes the iterator for a kind of generator, with any further methods that it has.
macro_rules! borrowed_iter {
    ([$($generics:tt)*] $generator:ty, $item:ty; $($methods:tt)*) => {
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

pub(crate) use borrowed_iter;
