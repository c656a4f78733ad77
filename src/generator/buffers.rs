//! An order with its buffers: all that says which item a generator stands on.

use super::Family;
use crate::error::Error;
use crate::kernel::ladder::Ladder;
use crate::order::{Order, Scratch, State, StateMut};
use crate::pool::{Elements, View};
use crate::storage::{Buffer, SealedStorage, Storage};

/// `width`, wherever it is passed, is how many places of the buffers are in use.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Buffers<F: Family, T: Copy, S: Storage> {
    pub(super) order: F,
    pub(super) items: S::ElementBuffer<T>,
    pub(super) indices: S::WordBuffer<usize>,
    pub(super) scratch: S::WordBuffer<F::ScratchWords>,
}

/// A copy of a generator's order and words, without its elements.
#[derive(Clone)]
pub(super) struct IndexBuffers<F: Family, S: Storage> {
    pub(super) order: F,
    pub(super) indices: S::WordBuffer<usize>,
    pub(super) scratch: S::WordBuffer<F::ScratchWords>,
}

impl<F: Family, S: Storage> IndexBuffers<F, S> {
    #[inline]
    pub(super) fn state<V: View>(&self, width: usize, pool: V) -> State<'_, V> {
        let indices = self.indices.values(width).unwrap_or_default();
        let scratch = Scratch::flat(self.scratch.values(width).unwrap_or_default());
        State { indices, scratch, pool }
    }
}

/// What each of the buffers keeps on the heap.
pub(super) type Heaps<F, T, S> = (
    <<S as SealedStorage>::ElementBuffer<T> as Buffer<T>>::Heap,
    <<S as SealedStorage>::WordBuffer<usize> as Buffer<usize>>::Heap,
    <<S as SealedStorage>::WordBuffer<<F as Order>::ScratchWords> as Buffer<
        <F as Order>::ScratchWords,
    >>::Heap,
);

/// Some element of the pool, to fill unused places with. An empty pool has only empty items, and needs none.
#[inline(always)]
fn any_element<V: View>(pool: V) -> Option<V::Element> {
    pool.elements(0).element(0)
}

impl<F: Family, T: Copy, S: Storage> Buffers<F, T, S> {
    #[inline(always)]
    pub(super) fn allocate(
        width: usize,
        pool: impl View<Element = T>,
    ) -> Result<Heaps<F, T, S>, Error> {
        Ok((
            S::ElementBuffer::allocate(width, any_element(pool))?,
            S::WordBuffer::allocate(width, Some(0usize))?,
            S::WordBuffer::allocate(width, Some(F::ScratchWords::default()))?,
        ))
    }

    /// As `allocate`, but it panics on a refusal. For a short item, that leaves no call and no `Result`.
    #[cfg(feature = "alloc")]
    #[track_caller]
    #[inline(always)]
    pub(super) fn allocate_or_panic(width: usize, pool: impl View<Element = T>) -> Heaps<F, T, S> {
        if width <= S::ElementBuffer::<T>::INLINE {
            Default::default()
        } else {
            Self::spill(width, pool)
        }
    }

    #[cfg(feature = "alloc")]
    #[track_caller]
    #[cold]
    #[inline(never)]
    fn spill(width: usize, pool: impl View<Element = T>) -> Heaps<F, T, S> {
        crate::error::or_panic(Self::allocate(width, pool))
    }

    #[inline(always)]
    pub(super) fn new(order: F, (items, indices, scratch): Heaps<F, T, S>) -> Self {
        Self {
            order,
            items: Buffer::new(items),
            indices: Buffer::new(indices),
            scratch: Buffer::new(scratch),
        }
    }

    #[inline]
    pub(super) fn reserve(
        &mut self,
        width: usize,
        pool: impl View<Element = T>,
    ) -> Result<(), Error> {
        self.items.reserve(width, any_element(pool))?;
        self.indices.reserve(width, Some(0))?;
        self.scratch.reserve(width, Some(Default::default()))
    }

    pub(super) fn try_clone(&self) -> Result<Self, Error> {
        Ok(Self {
            order: self.order,
            items: self.items.try_clone()?,
            indices: self.indices.try_clone()?,
            scratch: self.scratch.try_clone()?,
        })
    }

    #[inline]
    pub(super) fn copy_indices(&self) -> Result<IndexBuffers<F, S>, Error> {
        Ok(IndexBuffers {
            order: self.order,
            indices: self.indices.try_clone()?,
            scratch: self.scratch.try_clone()?,
        })
    }

    /// The elements of the order's item.
    #[inline(always)]
    pub(super) fn item(&self, width: usize) -> Option<&[T]> {
        let items = self.items.values(width)?;
        if F::FILLS_WIDTH { Some(items) } else { items.get(self.order.span(width)) }
    }

    #[inline(always)]
    pub(super) fn state<V: View>(&self, width: usize, pool: V) -> State<'_, V> {
        let indices = self.indices.values(width).unwrap_or_default();
        let scratch = Scratch::flat(self.scratch.values(width).unwrap_or_default());
        State { indices, scratch, pool }
    }

    /// Makes the inline space ready for elements.
    #[inline(always)]
    pub(super) fn initialise(&mut self, pool: impl View<Element = T>) {
        self.items.initialise(|| any_element(pool));
    }

    /// The inline buffers as a ladder, unless the item is so long that it lies on the heap.
    #[inline(always)]
    pub(super) fn ladder<V: View<Element = T>>(
        &mut self,
        width: usize,
        pool: V,
    ) -> Option<Ladder<'_, V>> {
        match (self.indices.inline_mut(), self.items.inline_mut()) {
            (Some(indices), Some(items)) if width <= items.len() => {
                Some(Ladder { indices, items, width, pool })
            }
            _ => None,
        }
    }

    /// The order and its state, to start a walk or to jump.
    #[inline]
    pub(super) fn parts<V: View<Element = T>>(
        &mut self,
        width: usize,
        pool: V,
    ) -> (&mut F, StateMut<'_, V>) {
        self.initialise(pool);
        let (order, state) = self.walking(width, pool);
        (order, state.unwrap_or(StateMut::of_indices(&mut [], pool)))
    }

    /// As `parts`, for a generator that stands on an item. Its buffers are ready, so the state is never `None`.
    /// With no fallback, the compiler sees that the buffers have one length, and checks a place against it once.
    #[inline(always)]
    pub(super) fn walking<V: View<Element = T>>(
        &mut self,
        width: usize,
        pool: V,
    ) -> (&mut F, Option<StateMut<'_, V>>) {
        let scratch = match const { size_of::<F::ScratchWords>() } {
            0 => &mut [],
            _ => Scratch::flat_mut(self.scratch.values_mut(width).unwrap_or_default()),
        };
        let state = match (self.indices.values_mut(width), self.items.values_mut(width)) {
            (Some(indices), Some(items)) => Some(StateMut { indices, scratch, items, pool }),
            _ => None,
        };
        (&mut self.order, state)
    }
}
