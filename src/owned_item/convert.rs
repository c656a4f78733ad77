//! Conversions between an owned item and other lists.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

#[cfg(feature = "alloc")]
use smallvec::SmallVec;

use super::OwnedItem;
use crate::error::Error;
#[cfg(feature = "alloc")]
use crate::storage::Growable;
use crate::storage::{Fixed, ItemBuffer, Storage};

#[cfg(feature = "alloc")]
impl<T: Copy> From<&[T]> for OwnedItem<T, Growable> {
    #[inline]
    fn from(elements: &[T]) -> Self {
        Self(ItemBuffer::of(elements))
    }
}

#[cfg(feature = "alloc")]
impl<T: Copy, const N: usize> From<&[T; N]> for OwnedItem<T, Growable> {
    #[inline]
    fn from(elements: &[T; N]) -> Self {
        Self(ItemBuffer::of(elements))
    }
}

/// It is an error if there are more than `N` elements.
impl<T: Copy, const N: usize> TryFrom<&[T]> for OwnedItem<T, Fixed<N>> {
    type Error = Error;

    #[inline]
    fn try_from(elements: &[T]) -> Result<Self, Error> {
        match elements.len() {
            len if len > N => Err(Error::ItemTooLong { len, capacity: N }),
            _ => Ok(Self(ItemBuffer::of(elements))),
        }
    }
}

#[cfg(feature = "alloc")]
impl<A: smallvec::Array<Item: Copy>, S: Storage> From<OwnedItem<A::Item, S>> for SmallVec<A> {
    #[inline]
    fn from(item: OwnedItem<A::Item, S>) -> Self {
        Self::from_slice(&item)
    }
}

#[cfg(feature = "alloc")]
impl<T: Copy, S: Storage> From<OwnedItem<T, S>> for Vec<T> {
    #[inline]
    fn from(item: OwnedItem<T, S>) -> Self {
        item.to_vec()
    }
}

/// Gives the item back if its length is not `N`.
impl<T: Copy, S: Storage, const N: usize> TryFrom<OwnedItem<T, S>> for [T; N] {
    type Error = OwnedItem<T, S>;

    #[inline]
    fn try_from(item: OwnedItem<T, S>) -> Result<Self, Self::Error> {
        item.as_slice().try_into().map_err(|_| item)
    }
}
