//! Where a copy of one item lives.

#[cfg(feature = "alloc")]
use {crate::inline::InlineItem, alloc::boxed::Box};

/// The elements of an owned item, whose length the storage allows.
pub(crate) trait ItemBuffer<T>: Clone {
    fn of(item: &[T]) -> Self;

    /// The same, where it is faster to copy a generator's whole `inline` space. The item lies at the
    /// end of that, if it fits.
    fn of_end(inline: &[T], item: &[T]) -> Self;

    fn as_slice(&self) -> &[T];

    fn as_mut_slice(&mut self) -> &mut [T];
}

/// The last `len` of an array. An empty item has no element to fill one with.
#[derive(Clone)]
pub(crate) struct ArrayItem<T, const N: usize> {
    len: usize,
    array: Option<[T; N]>,
}

impl<T: Copy, const N: usize> ItemBuffer<T> for ArrayItem<T, N> {
    #[inline(always)]
    fn of(item: &[T]) -> Self {
        let mut copy = Self { len: item.len(), array: item.first().map(|&first| [first; N]) };
        copy.as_mut_slice().copy_from_slice(item);
        copy
    }

    #[inline(always)]
    fn of_end(inline: &[T], item: &[T]) -> Self {
        Self { len: item.len(), array: inline.first_chunk().copied() }
    }

    #[inline(always)]
    fn as_slice(&self) -> &[T] {
        self.array.as_ref().and_then(|array| array.get(N - self.len..)).unwrap_or_default()
    }

    #[inline(always)]
    fn as_mut_slice(&mut self) -> &mut [T] {
        self.array.as_mut().and_then(|array| array.get_mut(N - self.len..)).unwrap_or_default()
    }
}

/// Inline while the item is short, and otherwise on the heap. As an enum it would be copied whole, where
/// the compiler keeps these fields apart and drops those that are not read.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub(crate) struct SpillingItem<T: Copy> {
    heap: Box<[T]>,
    inline: InlineItem<T>,
}

#[cfg(feature = "alloc")]
impl<T: Copy> SpillingItem<T> {
    #[inline(always)]
    fn spill(item: &[T]) -> Box<[T]> {
        #[cold]
        fn boxed<T: Copy>(item: &[T]) -> Box<[T]> {
            item.into()
        }
        if item.len() <= InlineItem::<T>::CAPACITY { Box::default() } else { boxed(item) }
    }
}

#[cfg(feature = "alloc")]
impl<T: Copy> ItemBuffer<T> for SpillingItem<T> {
    #[inline(always)]
    fn of(item: &[T]) -> Self {
        Self { heap: Self::spill(item), inline: InlineItem::of(item) }
    }

    #[inline(always)]
    fn of_end(inline: &[T], item: &[T]) -> Self {
        match inline.last_chunk::<16>() {
            Some(tail) if item.len() <= 16 => {
                Self { heap: Self::spill(item), inline: InlineItem::of_tail(tail, item.len()) }
            }
            _ => Self::of(item),
        }
    }

    #[inline(always)]
    fn as_slice(&self) -> &[T] {
        if self.heap.is_empty() { self.inline.as_slice() } else { &self.heap }
    }

    #[inline(always)]
    fn as_mut_slice(&mut self) -> &mut [T] {
        if self.heap.is_empty() { self.inline.as_mut_slice() } else { &mut self.heap }
    }
}
