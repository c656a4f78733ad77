//! Bytes that serve as uninitialised elements.

use core::mem::{MaybeUninit, offset_of};
use core::slice;

/// As many slots for a `T` as fit in `BYTES`.
///
/// A move need not keep padding, so the slots lie in an array of `MaybeUninit<u8>`. That has none, and
/// keeps every byte as it is, a pointer's provenance included.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Slots<T, const BYTES: usize> {
    /// Gives `bytes` the alignment of an element, and the whole its variance and auto traits.
    aligned: [T; 0],
    bytes: [MaybeUninit<u8>; BYTES],
}

impl<T: Copy, const BYTES: usize> Slots<T, BYTES> {
    /// The number of slots. Every access reads it, so the layout is checked for each type in use.
    pub(super) const LEN: usize = {
        assert!(offset_of!(Self, bytes) == 0 && align_of::<Self>() == align_of::<T>());
        assert!(size_of::<Self>() == BYTES.next_multiple_of(align_of::<T>()));
        if size_of::<T>() == 0 { BYTES } else { BYTES / size_of::<T>() }
    };

    #[inline(always)]
    pub(super) const fn uninit() -> Self {
        Self { aligned: [], bytes: [MaybeUninit::uninit(); BYTES] }
    }

    #[inline(always)]
    pub(super) fn as_ptr(&self) -> *const T {
        (&raw const self.bytes).cast()
    }

    #[inline(always)]
    pub(super) fn as_mut_ptr(&mut self) -> *mut T {
        (&raw mut self.bytes).cast()
    }

    #[inline(always)]
    pub(super) fn all(&mut self) -> &mut [MaybeUninit<T>] {
        // SAFETY: `bytes` is aligned for `T` and holds `LEN` of them, any bytes are valid for `MaybeUninit`,
        // and the result takes over the exclusive borrow.
        unsafe { slice::from_raw_parts_mut(self.as_mut_ptr().cast(), Self::LEN) }
    }
}
