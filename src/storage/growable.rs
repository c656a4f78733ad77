//! The buffers of [`Growable`]: inline while the item is short, and otherwise on the heap.

use alloc::boxed::Box;
use alloc::vec::Vec;

use smallvec::SmallVec;

use super::{Blank, Buffer, Growable, HeapTable, LIMIT, SealedStorage, Storage};
use crate::error::Error;
use crate::inline::{InlineVec, Spilling};

/// The most places that are inline.
const INLINE: usize = 16;

/// The most bytes of elements that are inline.
const INLINE_BYTES: usize = 1024;

/// The most bytes of a table on the stack.
const STACK_TABLE_BYTES: usize = 8 << 10;

impl Storage for Growable {}

impl SealedStorage for Growable {
    const MAX_LEN: usize = LIMIT;
    const MIN_LEN: usize = 0;
    #[cfg(not(bare_metal))]
    const HAS_HEAP: bool = true;

    type WordBuffer<T: Copy + Default> = Spilling<T, [T; INLINE]>;
    type ElementBuffer<T: Copy> = Spilling<T, InlineVec<T, INLINE_BYTES, INLINE>>;
    type ItemBuffer<T: Copy> = Spilling<T, super::item::InlineItem<T>>;
    type List<T: Copy> = Vec<T>;
    type Stack<T> = SmallVec<[Option<T>; INLINE]>;

    fn stack<T>(len: usize) -> Result<impl FnOnce() -> Self::Stack<T>, Error> {
        let values = (0..len).map(|_| None);
        let stack =
            if len <= INLINE { values.collect() } else { SmallVec::from_vec(try_filled(values)?) };
        Ok(move || stack)
    }

    #[inline]
    fn with_table<const ROWS: usize, T: Blank, R>(
        len: usize,
        heap: &mut HeapTable<T>,
        work: &mut dyn FnMut(&mut [T]) -> R,
    ) -> Result<R, Error> {
        macro_rules! try_stack {
            ($($size:literal)*) => {$(
                if const { size_of::<T>() * $size <= STACK_TABLE_BYTES } {
                    return in_small_vec::<$size, T, R>(len, heap, work);
                }
            )*};
        }
        try_stack!(256 64 16);
        in_small_vec::<0, T, R>(len, heap, work)
    }

    #[inline]
    fn with_counts<T: Blank, R>(
        len: usize,
        heap: &mut HeapTable<T>,
        work: &mut dyn FnMut(&mut [T]) -> R,
    ) -> Result<R, Error> {
        let needed = len as u128;
        let limit = 4 * LIMIT as u128;
        if needed > limit {
            Err(Error::TooHardToCount { needed, limit })
        } else {
            Self::with_table::<1, T, R>(len, heap, work)
        }
    }
}

/// Calls `work` with a table that has space for `N` values on the stack. It is never inlined, so that
/// space is taken only if it is used.
#[inline(never)]
fn in_small_vec<const N: usize, T: Blank, R>(
    len: usize,
    heap: &mut HeapTable<T>,
    work: &mut dyn FnMut(&mut [T]) -> R,
) -> Result<R, Error> {
    if len > N {
        // A `SmallVec` could spill by itself, but a caller that makes many calls keeps this memory.
        heap.0.clear();
        reserve(&mut heap.0, len)?;
        heap.0.resize_with(len, || T::BLANK);
        return Ok(work(&mut heap.0));
    }
    let mut table = SmallVec::<[T; N]>::new();
    table.resize_with(len, || T::BLANK);
    Ok(work(&mut table))
}

fn reserve<T>(vector: &mut Vec<T>, len: usize) -> Result<(), Error> {
    let bytes = len as u128 * size_of::<T>() as u128;
    let more = len.saturating_sub(vector.len());
    vector.try_reserve_exact(more).map_err(|_| Error::OutOfMemory { bytes })
}

/// Makes space for `more` values, in amortised constant time, unless the allocator refuses.
#[inline]
pub(crate) fn try_reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<(), Error> {
    if vector.capacity() - vector.len() >= more {
        Ok(())
    } else {
        reserve(vector, 2 * (vector.len() + more))
    }
}

/// An empty vector with space for `len` values, unless the allocator refuses.
pub(crate) fn try_with_capacity<T>(len: usize) -> Result<Vec<T>, Error> {
    let mut vector = Vec::new();
    reserve(&mut vector, len).map(|()| vector)
}

/// A vector of `values`, unless the allocator refuses.
#[inline(never)]
pub(crate) fn try_filled<T>(values: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, Error> {
    let mut vector = try_with_capacity(values.len())?;
    vector.extend(values);
    Ok(vector)
}

fn try_boxed<T>(values: impl ExactSizeIterator<Item = T>) -> Result<Box<[T]>, Error> {
    try_filled(values).map(Vec::into_boxed_slice)
}

impl<T: Copy, B: Buffer<T>> Buffer<T> for Spilling<T, B> {
    const INLINE: usize = B::INLINE;

    type Heap = Option<Box<[T]>>;

    #[inline(always)]
    fn allocate(len: usize, fill: Option<T>) -> Result<Self::Heap, Error> {
        match fill {
            Some(fill) if len > B::INLINE => try_boxed(core::iter::repeat_n(fill, len)).map(Some),
            _ => Ok(None),
        }
    }

    #[inline(always)]
    fn new(heap: Self::Heap) -> Self {
        Self { heap, inline: B::new(Default::default()) }
    }

    #[inline]
    fn reserve(&mut self, len: usize, fill: Option<T>) -> Result<(), Error> {
        let held = self.heap.as_deref().unwrap_or_default();
        if let Some(fill) = fill.filter(|_| len > B::INLINE.max(held.len())) {
            self.heap =
                Some(try_boxed((0..len).map(|place| held.get(place).copied().unwrap_or(fill)))?);
        }
        Ok(())
    }

    fn try_clone(&self) -> Result<Self, Error> {
        let heap = self.heap.as_deref().map(|held| try_boxed(held.iter().copied())).transpose()?;
        Ok(Self { heap, inline: self.inline.clone() })
    }

    #[inline(always)]
    fn initialise(&mut self, fill: impl FnOnce() -> Option<T>) {
        self.inline.initialise(fill);
    }

    #[inline(always)]
    fn inline(&self) -> Option<&[T]> {
        self.inline.inline()
    }

    #[inline(always)]
    fn inline_mut(&mut self) -> Option<&mut [T]> {
        self.inline.inline_mut()
    }

    #[inline(always)]
    fn values(&self, len: usize) -> Option<&[T]> {
        if len <= B::INLINE { self.inline.values(len) } else { self.heap.as_deref()?.get(..len) }
    }

    #[inline(always)]
    fn values_mut(&mut self, len: usize) -> Option<&mut [T]> {
        if len <= B::INLINE {
            self.inline.values_mut(len)
        } else {
            self.heap.as_deref_mut()?.get_mut(..len)
        }
    }
}

impl<T: Copy, const BYTES: usize, const MOST: usize> Buffer<T> for InlineVec<T, BYTES, MOST> {
    const INLINE: usize = Self::CAPACITY;

    type Heap = ();

    #[inline(always)]
    fn new((): ()) -> Self {
        Self::new()
    }

    #[inline(always)]
    fn initialise(&mut self, fill: impl FnOnce() -> Option<T>) {
        if let Some(fill) = self.inline().is_none().then(fill).flatten() {
            self.fill(fill);
        }
    }

    #[inline(always)]
    fn inline(&self) -> Option<&[T]> {
        let values = self.as_slice();
        if values.len() == Self::CAPACITY { Some(values) } else { None }
    }

    #[inline(always)]
    fn inline_mut(&mut self) -> Option<&mut [T]> {
        let values = self.as_mut_slice();
        if values.len() == Self::CAPACITY { Some(values) } else { None }
    }
}
