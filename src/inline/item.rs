//! A copy of a short item.

use core::slice;

use super::slots::Slots;

/// Enough for 16 string slices, or 32 indices.
const BYTES: usize = 256;
/// How many elements at the head of an item are copied one by one. More would not fit the registers.
const HEAD: usize = 8;

/// Up to `CAPACITY` elements.
#[derive(Clone, Copy)]
pub(crate) struct InlineItem<T> {
    /// How many of the first slots are initialised. It is at most `CAPACITY`.
    len: usize,
    slots: Slots<T, BYTES>,
}

impl<T: Copy> InlineItem<T> {
    pub(crate) const CAPACITY: usize = Slots::<T, BYTES>::LEN;

    /// A copy of `item`, or of nothing if it does not fit.
    ///
    /// The head is written to constant addresses, so the compiler can keep it in registers and drop whatever
    /// the caller never reads. In a debug build one `memcpy` is faster.
    #[inline(always)]
    pub(crate) fn of(item: &[T]) -> Self {
        let len = if item.len() <= Self::CAPACITY { item.len() } else { 0 };
        let head =
            const { if Self::CAPACITY >= HEAD && !cfg!(debug_assertions) { HEAD } else { 0 } };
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
            // This cuts the caller's move of the copy into halves, which are short enough to need no call.
            copy.slots.all()[Self::CAPACITY / 2] = rest.all()[Self::CAPACITY / 2];
        }
        // Four at a time take fewer branches, where the lengths vary.
        for start in [0, 4] {
            if start < head && start < len {
                for place in start..start + 4 {
                    copy.slots.all()[place].write(item[place.min(len - 1)]);
                }
            }
        }
        copy
    }

    #[inline(always)]
    pub(crate) fn as_slice(&self) -> &[T] {
        // SAFETY: the first `len` slots are aligned and initialised. A `Copy` type has no `UnsafeCell`, so
        // nothing is written through the result.
        unsafe { slice::from_raw_parts(self.slots.as_ptr(), self.len) }
    }

    #[inline(always)]
    pub(crate) fn as_mut_slice(&mut self) -> &mut [T] {
        // SAFETY: the first `len` slots are aligned and initialised, and the borrow is exclusive.
        unsafe { slice::from_raw_parts_mut(self.slots.as_mut_ptr(), self.len) }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    fn holds<T: Copy + PartialEq + core::fmt::Debug>(capacity: usize, make: impl Fn(u8) -> T) {
        let all: Vec<T> = (0..=u8::MAX).chain(0..9).map(make).collect();
        for len in 0..all.len() {
            let mut item = InlineItem::of(&all[..len]);
            let expected = if len <= capacity { &all[..len] } else { &[] };
            assert_eq!(item.as_slice(), expected);
            assert_eq!(item.as_mut_slice(), expected);
        }
    }

    #[test]
    fn holds_what_fits() {
        holds(256, |i| i);
        holds(256, |_| ());
        holds(32, |i| [i; 8]);
        holds(64, |i| (i, u16::from(i)));
        holds(128 / size_of::<usize>(), |i| &"abcdefghijklmnopqrstuvwxyz"[usize::from(i % 26)..]);
        holds(5, |i| [i; 50]);
        holds(0, |i| [i; 257]);
    }
}
