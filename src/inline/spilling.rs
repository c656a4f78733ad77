//! Inline while the values are few, and otherwise on the heap.

use core::ops::Deref;

/// `None` while the values are inline. An empty box would do, but the compiler would then assume that
/// dropping it can change other memory, and reload that.
#[cfg(feature = "alloc")]
pub(crate) type Heap<T> = Option<alloc::boxed::Box<[T]>>;
#[cfg(not(feature = "alloc"))]
pub(crate) type Heap<T> = core::marker::PhantomData<T>;

/// An inline container `B` of `T`s, and the heap for more than it holds.
///
/// It is a struct, because the compiler can keep a struct's fields apart and drop those that are not read.
/// An enum would always be copied whole.
#[derive(Clone)]
pub(crate) struct Spilling<T, B> {
    pub(crate) heap: Heap<T>,
    pub(crate) inline: B,
}

impl<T, B> Spilling<T, B> {
    #[inline(always)]
    pub(crate) fn from_inline(inline: B) -> Self {
        Self { heap: Default::default(), inline }
    }
}

impl<T, B: Deref<Target = [T]>> Spilling<T, B> {
    /// The values: those on the heap if it is in use, and otherwise those inline.
    #[inline(always)]
    pub(crate) fn elements(&self) -> &[T] {
        #[cfg(feature = "alloc")]
        if let Some(heap) = &self.heap {
            return heap;
        }
        &self.inline
    }
}

#[cfg(feature = "alloc")]
impl<T: Copy, const BYTES: usize, const MOST: usize> Spilling<T, super::InlineVec<T, BYTES, MOST>> {
    #[inline(always)]
    pub(crate) fn elements_mut(&mut self) -> &mut [T] {
        match &mut self.heap {
            Some(heap) => heap,
            None => self.inline.as_mut_slice(),
        }
    }
}
