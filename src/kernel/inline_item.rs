//! A copy of a short item, in a number of bytes that a large element cannot blow up.

use core::mem::MaybeUninit;
use core::slice;

/// As many bytes as the alignment of `T`.
#[derive(Clone, Copy)]
#[repr(C)]
struct Unit<T>([T; 0], u8);

/// Enough for 16 elements of up to 8 bytes, or of two words. A type's size cannot follow `size_of::<T>()`
/// up to a limit, but it can follow the alignment, which keeps an item of small elements small.
#[derive(Clone, Copy)]
#[repr(C)]
union Space<T: Copy> {
    bytes: [u8; 128],
    units: [Unit<T>; 32],
}

/// Up to `CAPACITY` elements, at the end of their space as in a generator's buffer.
#[derive(Clone, Copy)]
pub(crate) struct InlineItem<T: Copy> {
    /// How many of the last slots are initialised. It is at most `CAPACITY`.
    len: usize,
    space: MaybeUninit<Space<T>>,
}

impl<T: Copy> InlineItem<T> {
    pub(crate) const CAPACITY: usize = match size_of::<Space<T>>().checked_div(size_of::<T>()) {
        Some(fitting) if fitting < 16 => fitting,
        _ => 16,
    };

    #[inline(always)]
    fn last_slots(&mut self, len: usize) -> &mut [MaybeUninit<T>] {
        // SAFETY: the space is aligned for `T` and holds `CAPACITY` of them, and any bytes are valid
        // for `MaybeUninit`.
        let slots =
            unsafe { slice::from_raw_parts_mut(self.space.as_mut_ptr().cast(), Self::CAPACITY) };
        &mut slots[Self::CAPACITY - len..]
    }

    /// A copy of `item`, or of nothing if it does not fit.
    #[inline(always)]
    pub(crate) fn of(item: &[T]) -> Self {
        let item = if item.len() <= Self::CAPACITY { item } else { &[] };
        let mut copy = Self { len: item.len(), space: MaybeUninit::uninit() };
        if const { size_of::<T>() > 16 || cfg!(debug_assertions) } {
            copy.last_slots(item.len()).write_copy_of_slice(item);
            return copy;
        }
        // Slots with constant addresses can be written where the copy ends up, and need no `memcpy`.
        let slots = copy.last_slots(Self::CAPACITY);
        macro_rules! copy_fours {
            ($($passed:literal)*) => {$(
                if item.len() > $passed {
                    for after in $passed..Self::CAPACITY.min($passed + 4) {
                        slots[Self::CAPACITY - 1 - after].write(item[item.len().saturating_sub(after + 1)]);
                    }
                }
            )*};
        }
        copy_fours!(0 4 8 12);
        copy
    }

    /// The last `len` of `buffer`, or nothing if there are fewer or they do not fit.
    ///
    /// For small elements it copies as much of `buffer` as fits. Its length is a constant, so that takes
    /// a few moves.
    #[inline(always)]
    pub(crate) fn of_end(buffer: &[T], len: usize) -> Self {
        if const { size_of::<T>() > 16 || cfg!(debug_assertions) } {
            return Self::of(buffer.get(buffer.len().wrapping_sub(len)..).unwrap_or_default());
        }
        let copied = &buffer[buffer.len().saturating_sub(Self::CAPACITY)..];
        let mut copy =
            Self { len: if len <= copied.len() { len } else { 0 }, space: MaybeUninit::uninit() };
        let split = copied.len().saturating_sub(4);
        let (slots, last_slots) = copy.last_slots(copied.len()).split_at_mut(split);
        slots.write_copy_of_slice(&copied[..split]);
        // A step has just stored the last places, and a wide load across them would wait for that.
        for (slot, element) in last_slots.iter_mut().zip(&copied[split..]) {
            // SAFETY: a reference is valid for reads.
            slot.write(unsafe { core::ptr::read_volatile(element) });
        }
        copy
    }

    #[inline(always)]
    pub(crate) fn as_slice(&self) -> &[T] {
        // SAFETY: the last `len` of the `CAPACITY` slots are aligned and initialised.
        unsafe {
            slice::from_raw_parts(
                self.space.as_ptr().cast::<T>().add(Self::CAPACITY - self.len),
                self.len,
            )
        }
    }

    #[inline(always)]
    pub(crate) fn as_mut_slice(&mut self) -> &mut [T] {
        // SAFETY: the last `len` slots are initialised.
        unsafe { self.last_slots(self.len).assume_init_mut() }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    fn holds<T: Copy + PartialEq + core::fmt::Debug>(capacity: usize, make: impl Fn(u8) -> T) {
        let all: Vec<T> = (0..20).map(make).collect();
        for (given, len) in (0..400).map(|i| (i / 20, i % 20)) {
            let mut item = InlineItem::of_end(&all[..given], len);
            let expected = if len <= given.min(capacity) { &all[given - len..given] } else { &[] };
            assert_eq!(item.as_slice(), expected);
            assert_eq!(item.as_mut_slice(), expected);
            assert_eq!(
                InlineItem::of(&all[..len]).as_slice(),
                if len <= capacity { &all[..len] } else { &[] }
            );
        }
    }

    #[test]
    fn holds_what_fits() {
        holds(16, |i| i);
        holds(16, |_| ());
        holds(16, |i| [i; 8]);
        holds(16, |i| (i, u128::from(i)));
        holds(16, |i| &"abcdefghijklmnopqrstuvwxyz"[i.into()..]);
        holds(2, |i| [i; 50]);
        holds(0, |i| [i; 129]);
    }
}
