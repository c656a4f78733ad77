//! A copy of a short item.

use core::ptr;

use super::slots::Slots;

/// Enough for 16 string slices, or 32 indices.
const BYTES: usize = 256;

/// The largest element that is copied in a few moves, and so is worth copying to spare a branch.
const SMALL: usize = 16;

/// Up to `CAPACITY` elements, at the end of their space as in a generator's buffer.
#[derive(Clone, Copy)]
pub(crate) struct InlineItem<T> {
    /// How many of the last slots are initialised. It is at most `CAPACITY`.
    len: usize,
    slots: Slots<T, BYTES>,
}

impl<T: Copy> InlineItem<T> {
    pub(crate) const CAPACITY: usize = Slots::<T, BYTES>::LEN;

    /// A copy of `item`, or of nothing if it does not fit.
    #[inline(always)]
    pub(crate) fn of(item: &[T]) -> Self {
        let len = item.len();
        let mut copy = Self { len: 0, slots: Slots::uninit() };
        if const { size_of::<T>() <= SMALL && !cfg!(debug_assertions) } && len <= BYTES / SMALL {
            // Slots with constant addresses can be written where the copy ends up, and need no `memcpy`.
            let slots = copy.slots.all();
            macro_rules! copy_fours {
                ($($passed:literal)*) => {$(
                    if len > $passed {
                        for after in $passed..$passed + 4 {
                            slots[Self::CAPACITY - 1 - after].write(item[len.saturating_sub(after + 1)]);
                        }
                    }
                )*};
            }
            copy_fours!(0 4 8 12);
            copy.len = len;
        } else if len <= Self::CAPACITY {
            // SAFETY: the last `len` slots exist, and are a local that `item` cannot overlap.
            unsafe {
                copy.slots
                    .as_mut_ptr()
                    .add(Self::CAPACITY - len)
                    .copy_from_nonoverlapping(item.as_ptr(), len)
            };
            copy.len = len;
        }
        copy
    }

    /// The last `len` of `tail`, or nothing if there are fewer or they do not fit.
    ///
    /// It copies all of a `tail` of small elements, which takes a few moves and no branch.
    #[inline(always)]
    pub(crate) fn of_tail<const N: usize>(tail: &[T; N], len: usize) -> Self {
        if const { N == 0 || N > Self::CAPACITY || size_of::<T>() > SMALL } {
            return Self::of(tail.get(N.wrapping_sub(len)..).unwrap_or_default());
        }
        let mut copy = Self { len: if len <= N { len } else { 0 }, slots: Slots::uninit() };
        // SAFETY: the last `N` slots exist, and are a local that `tail` cannot overlap.
        unsafe {
            let slots = copy.slots.as_mut_ptr().add(Self::CAPACITY - N);
            slots.copy_from_nonoverlapping(tail.as_ptr(), N - 1);
            // A step has just stored the last place, and a wide load across it would wait for that.
            *slots.add(N - 1) = tail[N - 1];
        }
        copy
    }

    #[inline(always)]
    pub(crate) fn as_slice(&self) -> &[T] {
        // SAFETY: the last `len` slots are aligned and initialised. A `Copy` type has no `UnsafeCell`, so
        // nothing is written through the result.
        unsafe {
            &*ptr::slice_from_raw_parts(
                self.slots.as_ptr().add(Self::CAPACITY - self.len),
                self.len,
            )
        }
    }

    #[inline(always)]
    pub(crate) fn as_mut_slice(&mut self) -> &mut [T] {
        // SAFETY: the last `len` slots are aligned and initialised, and the borrow is exclusive.
        unsafe {
            &mut *ptr::slice_from_raw_parts_mut(
                self.slots.as_mut_ptr().add(Self::CAPACITY - self.len),
                self.len,
            )
        }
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

            let expected = if len <= capacity.min(6) { &all[6 - len..6] } else { &[] };
            assert_eq!(
                InlineItem::of_tail::<6>(all.first_chunk().unwrap(), len).as_slice(),
                expected
            );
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
