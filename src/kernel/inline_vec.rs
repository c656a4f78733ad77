//! A vector in a fixed number of bytes, whatever the size of its elements.
//!
//! An array of a fixed number of elements would overflow the stack for large ones, and a type's
//! size cannot depend on a `size_of` in any other way.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::{ptr, slice};

/// Up to `MOST` elements, or as many as fit in `BYTES`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct InlineVec<T, const BYTES: usize, const MOST: usize> {
    /// How many elements are initialised. It is at most `CAPACITY`.
    len: usize,
    /// Gives `bytes` the alignment of an element.
    aligned: [T; 0],
    bytes: [MaybeUninit<u8>; BYTES],
    elements: PhantomData<T>,
}

impl<T: Copy, const BYTES: usize, const MOST: usize> InlineVec<T, BYTES, MOST> {
    pub(crate) const CAPACITY: usize = match BYTES.checked_div(size_of::<T>()) {
        Some(fitting) if fitting < MOST => fitting,
        _ => MOST,
    };

    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self { len: 0, aligned: [], bytes: [MaybeUninit::uninit(); BYTES], elements: PhantomData }
    }

    #[inline(always)]
    fn slots(&mut self) -> &mut [MaybeUninit<T>] {
        // SAFETY: `bytes` is aligned for `T` and holds `CAPACITY` of them, and any bytes are valid
        // for `MaybeUninit`.
        unsafe { slice::from_raw_parts_mut(self.bytes.as_mut_ptr().cast(), Self::CAPACITY) }
    }

    /// Appends `element`, and returns whether there was space.
    #[inline(always)]
    pub(crate) fn push(&mut self, element: T) -> bool {
        let len = self.len;
        let Some(slot) = self.slots().get_mut(len) else { return false };
        slot.write(element);
        self.len = len + 1;
        true
    }

    #[inline]
    pub(crate) fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Becomes `CAPACITY` copies of `element`.
    #[inline]
    pub(crate) fn fill(&mut self, element: T) {
        self.slots().iter_mut().for_each(|slot| _ = slot.write(element));
        self.len = Self::CAPACITY;
    }

    #[inline(always)]
    pub(crate) fn as_slice(&self) -> &[T] {
        // SAFETY: the first `len` slots are aligned and initialised.
        unsafe { &*ptr::slice_from_raw_parts((&raw const self.bytes).cast(), self.len) }
    }

    #[inline(always)]
    pub(crate) fn as_mut_slice(&mut self) -> &mut [T] {
        // SAFETY: the first `len` slots are aligned and initialised.
        unsafe { &mut *ptr::slice_from_raw_parts_mut((&raw mut self.bytes).cast(), self.len) }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[derive(Clone, Copy, Debug, PartialEq)]
    #[repr(align(64))]
    struct Aligned(u8);

    fn holds<T: Copy + PartialEq + core::fmt::Debug>(capacity: usize, make: impl Fn(u8) -> T) {
        let (mut vector, mut model) = (InlineVec::<T, 128, 16>::new(), Vec::new());
        for element in (0..20).map(&make) {
            assert_eq!(vector.push(element), model.len() < capacity);
            model.push(element);
            assert_eq!(vector.as_slice(), &model[..model.len().min(capacity)]);
        }
        assert!(vector.as_slice().as_ptr().is_aligned());
        vector.fill(make(7));
        assert_eq!(vector.as_mut_slice(), [make(7)].repeat(capacity));
    }

    #[test]
    fn holds_what_fits() {
        holds(16, |i| i);
        holds(16, |_| ());
        holds(16, |i| (i, u16::from(i)));
        holds(8, |i| &"abcdefghijklmnopqrstuvwxyz"[i.into()..]);
        holds(2, Aligned);
        holds(0, |i| [i; 129]);
    }
}
