//! Where a copy of one item lives.

#[cfg(feature = "alloc")]
use crate::inline::{InlineVec, Spilling};

/// The elements of an owned item, whose length the storage allows.
pub(crate) trait ItemBuffer<T>: Clone {
    fn of(item: &[T]) -> Self;

    /// All the `elements`, unless they are more than an array holds.
    fn collect(elements: impl Iterator<Item = T>) -> Option<Self>;

    fn as_slice(&self) -> &[T];

    fn as_mut_slice(&mut self) -> &mut [T];
}

/// An item in the first `len` places of an array. An empty item has no array, for want of an element to fill it with.
#[derive(Clone, Copy)]
pub(crate) struct ArrayItem<T, const N: usize> {
    len: usize,
    array: Option<[T; N]>,
}

impl<T: Copy, const N: usize> ItemBuffer<T> for ArrayItem<T, N> {
    #[inline(always)]
    fn of(item: &[T]) -> Self {
        let array =
            item.last().map(|last| core::array::from_fn(|place| *item.get(place).unwrap_or(last)));
        Self { len: item.len(), array }
    }

    #[allow(
        clippy::unnecessary_lazy_evaluations,
        reason = "only the first element fills the array"
    )]
    fn collect(mut elements: impl Iterator<Item = T>) -> Option<Self> {
        let mut item = Self { len: 0, array: None };
        elements.try_for_each(|element| {
            *item.array.get_or_insert_with(|| [element; N]).get_mut(item.len)? = element;
            item.len += 1;
            Some(())
        })?;
        Some(item)
    }

    #[inline(always)]
    fn as_slice(&self) -> &[T] {
        self.array.as_ref().and_then(|array| array.get(..self.len)).unwrap_or_default()
    }

    #[inline(always)]
    fn as_mut_slice(&mut self) -> &mut [T] {
        self.array.as_mut().and_then(|array| array.get_mut(..self.len)).unwrap_or_default()
    }
}

/// Enough for 16 string slices, or 32 indices.
#[cfg(feature = "alloc")]
pub(super) type InlineItem<T> = InlineVec<T, 256, 256>;

#[cfg(feature = "alloc")]
impl<T: Copy> ItemBuffer<T> for Spilling<T, InlineItem<T>> {
    #[inline(always)]
    fn of(item: &[T]) -> Self {
        let heap = if item.len() <= InlineItem::<T>::CAPACITY { None } else { Some(item.into()) };
        Self { heap, inline: InlineItem::of(item) }
    }

    fn collect(mut elements: impl Iterator<Item = T>) -> Option<Self> {
        let mut item = Self::from_inline(InlineItem::new());

        if let Some(extra) = elements.find(|&element| !item.inline.push(element)) {
            item.heap = Some(
                item.inline.as_slice().iter().copied().chain([extra]).chain(elements).collect(),
            );
        }
        Some(item)
    }

    #[inline(always)]
    fn as_slice(&self) -> &[T] {
        self.elements()
    }

    #[inline(always)]
    fn as_mut_slice(&mut self) -> &mut [T] {
        self.elements_mut()
    }
}
