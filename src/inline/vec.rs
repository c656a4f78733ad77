//! A vector in a fixed number of bytes.

use core::ptr;

use super::slots::Slots;

/// How many elements at the head of an item are copied one by one. More would not fit the registers.
#[cfg(any(feature = "alloc", test))]
const HEAD: usize = 8;

/// Up to `MOST` elements, or as many as fit in `BYTES`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct InlineVec<T, const BYTES: usize, const MOST: usize> {
    /// How many of the first slots are initialised. It is at most `CAPACITY`.
    len: usize,
    slots: Slots<T, BYTES>,
}

impl<T: Copy, const BYTES: usize, const MOST: usize> InlineVec<T, BYTES, MOST> {
    pub(crate) const CAPACITY: usize =
        if Slots::<T, BYTES>::LEN < MOST { Slots::<T, BYTES>::LEN } else { MOST };

    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self { len: 0, slots: Slots::uninit() }
    }

    /// A copy of `item`, or of nothing if it does not fit.
    ///
    /// The head is written to constant addresses, so the compiler can keep it in registers and drop whatever
    /// the caller never reads. In a debug build one `memcpy` is faster.
    #[cfg(any(feature = "alloc", test))]
    #[inline(always)]
    pub(crate) fn of(item: &[T]) -> Self {
        Self::copy_of::<{ !cfg!(debug_assertions) }>(item)
    }

    #[cfg(any(feature = "alloc", test))]
    #[inline(always)]
    fn copy_of<const HAS_HEAD: bool>(item: &[T]) -> Self {
        let len = if item.len() <= Self::CAPACITY { item.len() } else { 0 };
        let head = const { if HAS_HEAD && Self::CAPACITY >= HEAD { HEAD } else { 0 } };
        let mut rest = Slots::<T, BYTES>::uninit();
        if len > head {
            // SAFETY: `item` and the slots both hold `len` elements, and a local cannot overlap `item`.
            unsafe {
                rest.as_mut_ptr()
                    .add(head)
                    .copy_from_nonoverlapping(item.as_ptr().add(head), len - head)
            };
        }
        let mut copy = Self { len, slots: rest };
        if head > 0 {
            // This store is redundant. It splits the caller's move of 256 bytes in two, which avoids a call of `memcpy`.
            copy.slots.all()[Self::CAPACITY / 2] = rest.all()[Self::CAPACITY / 2];
        }
        #[expect(
            clippy::needless_range_loop,
            reason = "with a constant bound it is unrolled, and never becomes a `memcpy`"
        )]
        for place in 0..head {
            if place >= len {
                break;
            }
            copy.slots.all()[place].write(item[place]);
        }
        copy
    }

    /// Appends `element`, and returns whether there was space.
    #[inline(always)]
    pub(crate) fn push(&mut self, element: T) -> bool {
        let Some(slot) = self.slots.all()[..Self::CAPACITY].get_mut(self.len) else { return false };
        slot.write(element);
        self.len += 1;
        true
    }

    #[inline]
    pub(crate) fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Becomes `CAPACITY` copies of `element`.
    #[inline]
    pub(crate) fn fill(&mut self, element: T) {
        for slot in &mut self.slots.all()[..Self::CAPACITY] {
            slot.write(element);
        }
        self.len = Self::CAPACITY;
    }

    #[inline(always)]
    pub(crate) fn as_slice(&self) -> &[T] {
        // SAFETY: the first `len` slots are aligned and initialised. A `Copy` type has no `UnsafeCell`, so
        // nothing is written through the result.
        unsafe { &*ptr::slice_from_raw_parts(self.slots.as_ptr(), self.len) }
    }

    #[inline(always)]
    pub(crate) fn as_mut_slice(&mut self) -> &mut [T] {
        // SAFETY: the first `len` slots are aligned and initialised, and the borrow is exclusive.
        unsafe { &mut *ptr::slice_from_raw_parts_mut(self.slots.as_mut_ptr(), self.len) }
    }
}

impl<T: Copy, const BYTES: usize, const MOST: usize> core::ops::Deref
    for InlineVec<T, BYTES, MOST>
{
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        self.as_slice()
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

    fn copies<T: Copy + PartialEq + core::fmt::Debug>(capacity: usize, make: impl Fn(u8) -> T) {
        let all: Vec<T> = (0..=u8::MAX).chain(0..9).map(make).collect();
        for len in 0..all.len() {
            let expected = if len <= capacity { &all[..len] } else { &[] };
            for copy in [
                InlineVec::<T, 256, 256>::of,
                InlineVec::copy_of::<true>,
                InlineVec::copy_of::<false>,
            ] {
                assert_eq!(copy(&all[..len]).as_slice(), expected);
            }
        }
    }

    #[test]
    fn copies_what_fits() {
        copies(256, |i| i);
        copies(256, |_| ());
        copies(32, |i| [i; 8]);
        copies(64, |i| (i, u16::from(i)));
        copies(128 / size_of::<usize>(), |i| &"abcdefghijklmnopqrstuvwxyz"[usize::from(i % 26)..]);
        copies(5, |i| [i; 50]);
        copies(0, |i| [i; 257]);
    }
}
