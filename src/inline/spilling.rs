//! Inline while the values are few, and otherwise on the heap.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;

use super::InlineVec;

/// An inline container `B` of `T`s, and the heap for more than it holds.
///
/// As an enum it would be copied whole, where the compiler keeps these fields apart and drops those that
/// are not read.
#[derive(Clone)]
pub(crate) struct Spilling<T, B> {
    /// With an empty box in place of `None`, the compiler would fear that a drop changes other memory.
    #[cfg(feature = "alloc")]
    pub(crate) heap: Option<Box<[T]>>,
    #[cfg(not(feature = "alloc"))]
    heap: core::marker::PhantomData<T>,
    pub(crate) inline: B,
}

impl<T, B> Spilling<T, B> {
    #[inline(always)]
    pub(crate) fn from_inline(inline: B) -> Self {
        Self { heap: Default::default(), inline }
    }
}

impl<T: Copy, const BYTES: usize, const MOST: usize> Spilling<T, InlineVec<T, BYTES, MOST>> {
    /// Those on the heap, if there are any, or else those inline.
    #[inline(always)]
    pub(crate) fn elements(&self) -> &[T] {
        #[cfg(feature = "alloc")]
        if let Some(heap) = &self.heap {
            return heap;
        }
        self.inline.as_slice()
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn elements_mut(&mut self) -> &mut [T] {
        match &mut self.heap {
            Some(heap) => heap,
            None => self.inline.as_mut_slice(),
        }
    }
}
