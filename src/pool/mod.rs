//! Pools: what the elements of an item are drawn from.

mod collected;
mod ordinal;
mod stepped;
mod view;

use core::ops::{Range, RangeInclusive};

use crate::error::Error;
pub use collected::{Collected, pool};
pub(crate) use collected::{MOST_INLINE, spill};
pub use ordinal::Ordinal;
use view::{Counting, PerPlace};
pub(crate) use view::{Elements, View};

/// Where a generator's elements come from: a [`Pool`], the pools of a product, or plain numbers.
///
/// Name it in code that is generic over any family; see [`Family`](crate::Family). It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pool of `Copy` elements",
    note = "for a `heapless::Vec`, or another type that holds a slice, pass `items.as_slice()`",
    note = "for an iterator, a set or a map's keys, pass `combinate::pool(items)`",
    note = "for a string, pass `combinate::pool(text.chars())` or `text.as_bytes()`",
    note = "for elements that are not `Copy`, pass `combinate::refs(&items)`",
    note = "for a product of rows of those, call `product_of(rows.iter().map(|row| refs(row)))`"
)]
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Source: SealedSource<<Self as Source>::Element> {
    /// The type of an item's elements.
    type Element: Copy;
}

/// The workings of a [`Source`] of `T`.
pub(crate) trait SealedSource<T> {
    type PoolView<'a>: View<Element = T>
    where
        Self: 'a;

    fn view(&self) -> Self::PoolView<'_>;

    /// Whether every position fits `usize`, which `view` takes for granted.
    #[inline(always)]
    fn check_len(&self) -> Result<(), Error> {
        Ok(())
    }
}

/// A sequence of `Copy` elements to choose from.
///
/// These are pools, and so is a reference to any of them:
/// - `[T]`, `[T; N]`, `Vec<T>`, `Box<[T]>`, `Rc<[T]>`, `Arc<[T]>`, `Cow<[T]>` and `SmallVec`;
/// - `a..b` and `a..=b` of `char` or any integer type, whose elements are never stored, also after `step_by` or `rev`;
/// - the finite sequences of the module [`sequence`](crate::sequence), such as `linspace`;
/// - what [`refs`] makes of elements that are not `Copy`, and what [`pool`] makes of any other iterable.
///
/// ```
/// use combinate::{Pool, combinations};
///
/// fn pairs(pool: impl Pool<Element = u8>) -> Vec<Vec<u8>> {
///     combinations(pool, 2).into_vecs().collect()
/// }
/// assert_eq!(pairs(1..=3), pairs(&[1, 2, 3]));
/// ```
///
/// A pool is never modified. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pool of `Copy` elements",
    label = "expected a slice, array or `Vec` of `Copy` elements, or a range of integers or `char`s",
    note = "for a `heapless::Vec`, or another type that holds a slice, pass `items.as_slice()`",
    note = "for an iterator, a set or a map's keys, pass `combinate::pool(items)`",
    note = "for a string, pass `combinate::pool(text.chars())` or `text.as_bytes()`",
    note = "for elements that are not `Copy`, pass `combinate::refs(&items)`",
    note = "for a product of rows of those, call `product_of(rows.iter().map(|row| refs(row)))`"
)]
pub trait Pool: Source {}

/// A pool type whose `Default` value has no elements, which an array's need not.
pub trait Emptiable: Pool + Default {}

impl<T: Copy> Emptiable for &[T] {}
impl<T: Ordinal> Emptiable for Range<T> {}
impl<T> Emptiable for Refs<'_, T> {}
#[cfg(feature = "alloc")]
impl<T: Copy> Emptiable for alloc::vec::Vec<T> {}

macro_rules! slice_pool {
    ($([$($generics:tt)*] $pool:ty: $element:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Pool for $pool {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Source for $pool {
            type Element = $element;
        }

        impl<$($generics)*> SealedSource<$element> for $pool {
            type PoolView<'a> = &'a [$element] where Self: 'a;

            #[inline(always)]
            fn view(&self) -> &[$element] {
                self
            }
        }
    )*};
}

slice_pool!([T: Copy] [T]: T, [T: Copy, const N: usize] [T; N]: T);
#[cfg(feature = "alloc")]
slice_pool!(
    [T: Copy] alloc::vec::Vec<T>: T,
    [T: Copy] alloc::boxed::Box<[T]>: T,
    [T: Copy] alloc::rc::Rc<[T]>: T,
    [T: Copy] alloc::borrow::Cow<'_, [T]>: T,
    [A: smallvec::Array<Item: Copy>] smallvec::SmallVec<A>: A::Item
);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
slice_pool!([T: Copy] alloc::sync::Arc<[T]>: T);

macro_rules! reference_pool {
    ($($reference:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<P: Pool + ?Sized> Pool for $reference {}

        #[diagnostic::do_not_recommend]
        impl<P: Source + ?Sized> Source for $reference {
            type Element = P::Element;
        }

        impl<P: Source + ?Sized> SealedSource<P::Element> for $reference {
            type PoolView<'a> = P::PoolView<'a> where Self: 'a;

            #[inline(always)]
            fn view(&self) -> P::PoolView<'_> {
                P::view(self)
            }

            #[inline(always)]
            fn check_len(&self) -> Result<(), Error> {
                P::check_len(self)
            }
        }
    )*};
}

reference_pool!(&P, &mut P);

macro_rules! range_pool {
    ($($range:ident: |$this:ident| ($start:expr, $last:expr)),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Ordinal> Pool for $range<T> {}

        #[diagnostic::do_not_recommend]
        impl<T: Ordinal> Source for $range<T> {
            type Element = T;
        }

        impl<T: Ordinal> SealedSource<T> for $range<T> {
            type PoolView<'a> = Counting<T>;

            #[inline(always)]
            fn view(&self) -> Counting<T> {
                let $this = self;
                let len = if self.is_empty() { 0 } else { ($last as usize).wrapping_add(1) };
                Counting { start: $start, len }
            }

            #[inline(always)]
            fn check_len(&self) -> Result<(), Error> {
                let $this = self;
                match if self.is_empty() { 0 } else { $last } {
                    last if last >= usize::MAX as u128 => Err(Error::RangeTooLong { last }),
                    _ => Ok(()),
                }
            }
        }
    )*};
}

range_pool!(
    Range: |range| (range.start, range.start.distance(range.end) - 1),
    RangeInclusive: |range| (*range.start(), range.start().distance(*range.end()))
);

/// Makes a pool of references to the elements of a slice, which need not be `Copy`.
///
/// ```
/// use combinate::{combinations, refs};
///
/// let names = vec![String::from("ash"), String::from("elm"), String::from("oak")];
/// let mut pairs = combinations(refs(&names), 2);
/// assert_eq!(pairs.next(), Some(&[&names[0], &names[1]][..]));
/// ```
///
/// Without it the call does not compile, since cloning a `String` would allocate:
///
/// ```compile_fail,E0277
/// let names = vec![String::from("ash"), String::from("elm")];
/// combinate::combinations(&names, 2);
/// ```
#[must_use]
// The compiler quotes the next line to someone who passes another collection.
#[rustfmt::skip]
pub const fn refs<T>(items: &[T]) -> Refs<'_, T> { // For a `VecDeque`, a set or a map: `pool(&items)`.
    Refs(items)
}

/// The pool of references that [`refs`] makes.
#[derive(Debug)]
pub struct Refs<'a, T>(&'a [T]);

impl<T> Clone for Refs<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Refs<'_, T> {}

impl<T> Default for Refs<'_, T> {
    fn default() -> Self {
        Self(&[])
    }
}

impl<T> Pool for Refs<'_, T> {}

impl<'p, T> Source for Refs<'p, T> {
    type Element = &'p T;
}

impl<'p, T> SealedSource<&'p T> for Refs<'p, T> {
    type PoolView<'a>
        = Self
    where
        Self: 'a;

    #[inline(always)]
    fn view(&self) -> Self {
        *self
    }
}

/// The source of a product: one pool for each place, borrowed or owned.
#[derive(Clone, Debug)]
pub struct Pools<L>(pub(crate) L);

macro_rules! pool_list {
    ($([$($generics:tt)*] $list:ty),*) => {$(
        impl<P: Pool, $($generics)*> Pools<$list> {
            #[inline]
            pub(crate) fn all_have_elements(&self) -> bool {
                self.0.iter().all(|pool| pool.view().elements(0).size() > 0)
            }
        }

        impl<P: Pool, $($generics)*> Source for Pools<$list> {
            type Element = P::Element;
        }

        impl<P: Pool, $($generics)*> SealedSource<P::Element> for Pools<$list> {
            type PoolView<'a> = PerPlace<'a, P> where Self: 'a;

            #[inline(always)]
            fn view(&self) -> PerPlace<'_, P> {
                PerPlace(&self.0[..])
            }

            #[inline(always)]
            fn check_len(&self) -> Result<(), Error> {
                self.0.iter().try_for_each(P::check_len)
            }
        }
    )*};
}

pool_list!([] &[P], [const N: usize] [P; N]);
#[cfg(feature = "alloc")]
pool_list!([] alloc::vec::Vec<P>);

/// The source of a family with no pool: each index is its own element.
#[derive(Clone, Copy, Debug, Default)]
pub struct Numbers;

impl Source for Numbers {
    type Element = usize;
}

impl SealedSource<usize> for Numbers {
    type PoolView<'a> = Self;

    #[inline(always)]
    fn view(&self) -> Self {
        Self
    }
}
