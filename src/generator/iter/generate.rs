//! The trait through which a family is chosen at run time.

use crate::generator::{Family, Generator};
use crate::pool::Source;
use crate::storage::Storage;

/// The basic operations of any [`Generator`], as a trait that can be `dyn`.
///
/// ```
/// use combinate::{Generate, combinations, powerset};
///
/// let mut walks: [Box<dyn Generate<Element = u8>>; 2] =
///     [Box::new(combinations(b"abc", 2)), Box::new(powerset(1..3))];
/// assert_eq!(walks[0].next(), Some(&b"ab"[..]));
/// assert_eq!(walks[1].total(), Some(4));
/// ```
///
/// A `Box<dyn Generate>` implements it too. It is sealed. For generic code that keeps the speed of the folds,
/// see [`Family`].
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Generate: SealedGenerate {
    /// The type of an item's elements.
    type Element;

    /// See [`Generator::first`].
    fn first(&mut self) -> Option<&[Self::Element]>;

    /// See [`Generator::next`].
    fn next(&mut self) -> Option<&[Self::Element]>;

    /// See [`Generator::has_next`].
    fn has_next(&self) -> bool;

    /// See [`Generator::total`].
    fn total(&self) -> Option<u128>;

    /// See [`Generator::reset`].
    fn reset(&mut self);

    /// See [`Generator::indices`].
    fn indices(&self) -> &[usize];
}

pub(crate) trait SealedGenerate {}

impl<F: Family, P: Source, S: Storage> SealedGenerate for Generator<F, P, S> {}

impl<F: Family, P: Source, S: Storage> Generate for Generator<F, P, S> {
    type Element = P::Element;

    fn first(&mut self) -> Option<&[P::Element]> {
        Self::first(self)
    }

    #[inline]
    fn next(&mut self) -> Option<&[P::Element]> {
        Self::next(self)
    }

    fn has_next(&self) -> bool {
        Self::has_next(self)
    }

    fn total(&self) -> Option<u128> {
        Self::total(self)
    }

    fn reset(&mut self) {
        Self::reset(self);
    }

    fn indices(&self) -> &[usize] {
        Self::indices(self)
    }
}

/// Only a `dyn` is covered. A box of a plain generator is a `LendingIterator`, so with both traits in scope a
/// call of its `next` would become ambiguous.
macro_rules! boxed_generate {
    ($($boxed:ty),*) => {$(
        #[cfg(feature = "alloc")]
        impl<T> SealedGenerate for alloc::boxed::Box<$boxed> {}

        #[cfg(feature = "alloc")]
        impl<T> Generate for alloc::boxed::Box<$boxed> {
            type Element = T;

            fn first(&mut self) -> Option<&[T]> {
                (**self).first()
            }

            #[inline]
            fn next(&mut self) -> Option<&[T]> {
                (**self).next()
            }

            fn has_next(&self) -> bool {
                (**self).has_next()
            }

            fn total(&self) -> Option<u128> {
                (**self).total()
            }

            fn reset(&mut self) {
                (**self).reset();
            }

            fn indices(&self) -> &[usize] {
                (**self).indices()
            }
        }
    )*};
}

boxed_generate!(
    dyn Generate<Element = T> + '_,
    dyn Generate<Element = T> + Send + '_,
    dyn Generate<Element = T> + Sync + '_,
    dyn Generate<Element = T> + Send + Sync + '_
);
