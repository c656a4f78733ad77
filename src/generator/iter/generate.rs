//! The trait through which a family is chosen at run time.

use crate::generator::{Family, Generator};
use crate::pool::Source;
use crate::sealed::Sealed;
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
pub trait Generate: Sealed {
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

/// Implements the trait for a type, by the methods of the generator that it is or holds.
macro_rules! generate {
    ([$($generics:tt)*] $outer:ty, $element:ty, |$this:ident| $inner:expr) => {
        impl<$($generics)*> Sealed for $outer {}

        impl<$($generics)*> Generate for $outer {
            type Element = $element;

            fn first(&mut $this) -> Option<&[$element]> {
                $inner.first()
            }

            #[inline]
            fn next(&mut $this) -> Option<&[$element]> {
                $inner.next()
            }

            fn has_next(&$this) -> bool {
                $inner.has_next()
            }

            fn total(&$this) -> Option<u128> {
                $inner.total()
            }

            fn reset(&mut $this) {
                $inner.reset();
            }

            fn indices(&$this) -> &[usize] {
                $inner.indices()
            }
        }
    };
    ($(dyn $(+ $auto:ident)*;)*) => {$(
        #[cfg(feature = "alloc")]
        generate!(['a, T] alloc::boxed::Box<dyn Generate<Element = T> $(+ $auto)* + 'a>, T, |self| **self);
    )*};
}

generate!([F: Family, P: Source, S: Storage] Generator<F, P, S>, P::Element, |self| self);

// Only a `dyn` is covered. A box of a plain generator is a `LendingIterator`, so with both traits in scope a
// call of its `next` would become ambiguous.
generate!(dyn; dyn + Send; dyn + Sync; dyn + Send + Sync;);
