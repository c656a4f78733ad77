//! A copy of one item, which behaves as a slice.

mod convert;
#[cfg(feature = "serde")]
mod serde;

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut, Range};

#[cfg(feature = "alloc")]
use crate::storage::Growable;
use crate::storage::{ItemBuffer, Storage};

/// A copy of one item, as a `for` loop over a generator gives it. It behaves as a `[T]`.
///
/// It is large beside a short item, so to keep many, use a `Flat`.
///
/// ```
/// let mut pairs: Vec<_> = combinate::combinations(1..=3, 2).into_iter().collect();
/// pairs[0].reverse();
/// assert_eq!(pairs, [[2, 1], [1, 3], [2, 3]]);
/// assert_eq!(Vec::from(pairs[1].clone()), vec![1, 3]);
/// ```
///
/// With [`Fixed`](crate::Fixed) storage it is `Copy`, and never touches the heap. With `Growable` it holds 256 bytes of
/// elements inline, which is 64 `u32`s or 16 string slices, and a longer item is one allocation.
///
/// Unlike a `Vec` it is invariant in `T`, since its storage decides how it holds them. To shorten the
/// lifetime of its elements, borrow it as a slice.
#[derive(Clone)]
pub struct OwnedItem<
    T: Copy,
    #[cfg(feature = "alloc")] S: Storage = Growable,
    #[cfg(not(feature = "alloc"))] S: Storage,
>(S::ItemBuffer<T>);

impl<T: Copy, const N: usize> Copy for OwnedItem<T, crate::Fixed<N>> {}

impl<T: Copy, S: Storage> OwnedItem<T, S> {
    #[inline(always)]
    pub(crate) fn new(buffer: S::ItemBuffer<T>) -> Self {
        Self(buffer)
    }

    /// The elements.
    #[inline(always)]
    pub fn as_slice(&self) -> &[T] {
        self.0.as_slice()
    }

    /// The elements, for writing.
    #[inline(always)]
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        self.0.as_mut_slice()
    }
}

/// A copy of `item`, whose length the storage allows.
#[inline(always)]
pub(crate) fn copy<T: Copy, S: Storage>(item: &[T]) -> OwnedItem<T, S> {
    OwnedItem(ItemBuffer::of(item))
}

/// Makes `held` a copy of `item`. One of the same length is written in place.
#[inline(always)]
pub(crate) fn overwrite<T: Copy, S: Storage>(held: &mut Option<OwnedItem<T, S>>, item: &[T]) {
    match held.as_deref_mut() {
        // `copy_from_slice` would leave a panic path where it is not inlined.
        Some(places) if places.len() == item.len() => {
            places.iter_mut().zip(item).for_each(|(place, &element)| *place = element);
        }
        _ => *held = Some(copy(item)),
    }
}

/// The item with no elements.
impl<T: Copy, S: Storage> Default for OwnedItem<T, S> {
    #[inline]
    fn default() -> Self {
        Self(ItemBuffer::of(&[]))
    }
}

impl<T: Copy, S: Storage> Deref for OwnedItem<T, S> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        self.as_slice()
    }
}

macro_rules! as_slices {
    ($($trait:ident::$method:ident(&$($mut:ident)?);)*) => {$(
        impl<T: Copy, S: Storage> $trait<[T]> for OwnedItem<T, S> {
            #[inline]
            fn $method(&$($mut)? self) -> &$($mut)? [T] {
                self
            }
        }
    )*};
}

as_slices! {
    AsRef::as_ref(&);
    AsMut::as_mut(&mut);
    Borrow::borrow(&);
    BorrowMut::borrow_mut(&mut);
}

impl<T: Copy, S: Storage> DerefMut for OwnedItem<T, S> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}

/// It logs as a slice does.
#[cfg(feature = "defmt")]
impl<T: Copy + defmt::Format, S: Storage> defmt::Format for OwnedItem<T, S> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=[?]}", self.as_slice());
    }
}

impl<T: Copy + fmt::Debug, S: Storage> fmt::Debug for OwnedItem<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}

impl<T: Copy + Hash, S: Storage> Hash for OwnedItem<T, S> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl<T: Copy + PartialEq<U>, U: Copy, S: Storage, R: Storage> PartialEq<OwnedItem<U, R>>
    for OwnedItem<T, S>
{
    #[inline]
    fn eq(&self, other: &OwnedItem<U, R>) -> bool {
        self[..] == other[..]
    }
}

impl<T: Copy + Eq, S: Storage> Eq for OwnedItem<T, S> {}

impl<T: Copy + PartialOrd, S: Storage> PartialOrd for OwnedItem<T, S> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.as_slice().partial_cmp(other)
    }
}

impl<T: Copy + Ord, S: Storage> Ord for OwnedItem<T, S> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_slice().cmp(other)
    }
}

/// Compares both ways with each of these lists of `U`.
macro_rules! equals {
    ($([$($generics:tt)*] $other:ty),*) => {$(
        impl<T: Copy + PartialEq<U>, U, S: Storage, $($generics)*> PartialEq<$other> for OwnedItem<T, S> {
            #[inline]
            fn eq(&self, other: &$other) -> bool {
                self[..] == other[..]
            }
        }

        impl<T: Copy, U: PartialEq<T>, S: Storage, $($generics)*> PartialEq<OwnedItem<T, S>> for $other {
            #[inline]
            fn eq(&self, other: &OwnedItem<T, S>) -> bool {
                self[..] == other[..]
            }
        }
    )*};
}

equals!([] [U], [] &[U], [] &mut [U], [const N: usize] [U; N], [const N: usize] &[U; N]);
#[cfg(feature = "alloc")]
equals!([] Vec<U>);

impl<'a, T: Copy, S: Storage> IntoIterator for &'a OwnedItem<T, S> {
    type Item = &'a T;
    type IntoIter = core::slice::Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: Copy, S: Storage> IntoIterator for &'a mut OwnedItem<T, S> {
    type Item = &'a mut T;
    type IntoIter = core::slice::IterMut<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

impl<T: Copy, S: Storage> IntoIterator for OwnedItem<T, S> {
    type Item = T;
    type IntoIter = IntoElements<T, S>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        IntoElements { places: 0..self.len(), item: self }
    }
}

/// The iterator over the elements of an [`OwnedItem`], by value.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoElements<T: Copy, S: Storage> {
    item: OwnedItem<T, S>,
    places: Range<usize>,
}

impl<T: Copy, S: Storage> Iterator for IntoElements<T, S> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.item.get(self.places.next()?).copied()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.places.size_hint()
    }
}

impl<T: Copy, S: Storage> DoubleEndedIterator for IntoElements<T, S> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.item.get(self.places.next_back()?).copied()
    }
}

impl<T: Copy, S: Storage> ExactSizeIterator for IntoElements<T, S> {}

impl<T: Copy, S: Storage> FusedIterator for IntoElements<T, S> {}
