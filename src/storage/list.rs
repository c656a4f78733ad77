//! A list that grows and shrinks at its end, of values that have no default.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::error::Error;

/// Such a list.
pub(crate) trait List<T: Copy>: Clone {
    /// An empty list with space for `len` values, which the storage allows.
    fn with_capacity(len: usize) -> Result<Self, Error>;

    fn as_slice(&self) -> &[T];

    fn as_mut_slice(&mut self) -> &mut [T];

    fn len(&self) -> usize;

    /// Appends `value`, and returns whether there was space.
    fn push(&mut self, value: T) -> bool;

    fn truncate(&mut self, len: usize);
}

/// The first `len` values of an array, which the first to come fills.
#[derive(Clone)]
pub(crate) struct ArrayList<T, const N: usize> {
    len: usize,
    array: Option<[T; N]>,
}

impl<T: Copy, const N: usize> List<T> for ArrayList<T, N> {
    #[inline(always)]
    fn with_capacity(_: usize) -> Result<Self, Error> {
        Ok(Self { len: 0, array: None })
    }

    #[inline(always)]
    fn as_slice(&self) -> &[T] {
        self.array.as_ref().and_then(|array| array.get(..self.len)).unwrap_or_default()
    }

    #[inline(always)]
    fn as_mut_slice(&mut self) -> &mut [T] {
        self.array.as_mut().and_then(|array| array.get_mut(..self.len)).unwrap_or_default()
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    #[expect(clippy::unnecessary_lazy_evaluations, reason = "only the first push fills the array")]
    fn push(&mut self, value: T) -> bool {
        let Some(slot) = self.array.get_or_insert_with(|| [value; N]).get_mut(self.len) else {
            return false;
        };
        *slot = value;
        self.len += 1;
        true
    }

    #[inline(always)]
    fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }
}

#[cfg(feature = "alloc")]
impl<T: Copy> List<T> for Vec<T> {
    fn with_capacity(len: usize) -> Result<Self, Error> {
        super::try_with_capacity(len)
    }

    #[inline(always)]
    fn as_slice(&self) -> &[T] {
        self
    }

    #[inline(always)]
    fn as_mut_slice(&mut self) -> &mut [T] {
        self
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn push(&mut self, value: T) -> bool {
        self.push(value);
        true
    }

    #[inline(always)]
    fn truncate(&mut self, len: usize) {
        self.truncate(len);
    }
}
