//! The buffers of [`Growable`]: inline while the item is short, and otherwise on the heap.

use alloc::vec::Vec;

use super::{Blank, Buffer, Growable, HeapTable, LIMIT, Memory, Storage, table};
use crate::error::Error;
use crate::inline::InlineVec;

/// The most places that are inline.
const INLINE: usize = 16;

/// The most bytes of elements that are inline.
const INLINE_BYTES: usize = 1024;

/// The most bytes of a table on the stack.
const STACK_TABLE_BYTES: usize = 8 << 10;

impl Storage for Growable {}

impl Memory for Growable {
    const MAX_LEN: usize = LIMIT;
    const MIN_LEN: usize = 0;

    type WordBuffer<T: Copy + Default> = Spilling<T, [T; INLINE]>;
    type ElementBuffer<T: Copy> = Spilling<T, InlineVec<T, INLINE_BYTES, INLINE>>;
    type ItemBuffer<T: Copy> = super::item::SpillingItem<T>;

    #[inline]
    fn with_table<const ROWS: usize, T: Blank, R>(
        len: usize,
        heap: &mut HeapTable<T>,
        work: &mut dyn FnMut(&mut [T]) -> R,
    ) -> Result<R, Error> {
        macro_rules! try_stack {
            ($($size:literal)*) => {$(
                if const { size_of::<T>() <= STACK_TABLE_BYTES / $size } && len <= $size {
                    return Ok(table::in_frame::<1, $size, T, R>(len, work));
                }
            )*};
        }
        try_stack!(16 64 256);
        heap.0.clear();
        reserve(&mut heap.0, len)?;
        heap.0.resize_with(len, || T::BLANK);
        Ok(work(&mut heap.0))
    }

    #[inline]
    fn with_counts<T: Blank, R>(
        len: usize,
        heap: &mut HeapTable<T>,
        work: &mut dyn FnMut(&mut [T]) -> R,
    ) -> Result<R, Error> {
        let (needed, limit) = (len as u128, 4 * LIMIT as u128);
        if needed > limit {
            Err(Error::TooHardToCount { needed, limit })
        } else {
            Self::with_table::<1, T, R>(len, heap, work)
        }
    }
}

fn reserve<T>(vector: &mut Vec<T>, len: usize) -> Result<(), Error> {
    let bytes = len as u128 * size_of::<T>() as u128;
    let more = len.saturating_sub(vector.len());
    vector.try_reserve_exact(more).map_err(|_| Error::OutOfMemory { bytes })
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

/// An inline buffer `B`, and the heap for an item that is too long for it.
#[derive(Clone)]
pub(crate) struct Spilling<T, B> {
    heap: Vec<T>,
    inline: B,
}

impl<T: Copy, B: Buffer<T>> Buffer<T> for Spilling<T, B> {
    const INLINE: usize = B::INLINE;

    type Heap = Vec<T>;

    #[inline(always)]
    fn allocate(len: usize, fill: Option<T>) -> Result<Vec<T>, Error> {
        match fill {
            Some(fill) if len > B::INLINE => try_filled(core::iter::repeat_n(fill, len)),
            _ => Ok(Vec::new()),
        }
    }

    #[inline(always)]
    fn new(heap: Vec<T>) -> Self {
        Self { heap, inline: B::new(Default::default()) }
    }

    #[inline]
    fn reserve(&mut self, len: usize, fill: Option<T>) -> Result<(), Error> {
        if let Some(fill) = fill
            && len > B::INLINE.max(self.heap.len())
        {
            reserve(&mut self.heap, len)?;
            self.heap.resize(len, fill);
        }
        Ok(())
    }

    fn try_clone(&self) -> Result<Self, Error> {
        Ok(Self { heap: try_filled(self.heap.iter().copied())?, inline: self.inline.clone() })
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
        if len <= B::INLINE { self.inline.values(len) } else { self.heap.get(..len) }
    }

    #[inline(always)]
    fn values_mut(&mut self, len: usize) -> Option<&mut [T]> {
        if len <= B::INLINE { self.inline.values_mut(len) } else { self.heap.get_mut(..len) }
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
        if self.inline().is_none()
            && let Some(fill) = fill()
        {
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
