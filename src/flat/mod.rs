//! Many items, end to end in one buffer.

#[cfg(feature = "serde")]
mod serde;

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Index, Range};

use crate::error::Error;
use crate::storage::{try_reserve, try_with_capacity};

/// The most bytes that `to_vecs` and `to_flat` take.
pub(crate) const MOST_BYTES: u128 = 4 << 30;

/// A list of items in one buffer, which `to_flat` makes. It also collects from any iterator of slices.
///
/// ```
/// let pairs = combinate::combinations(1..=3, 2).to_flat()?;
/// assert_eq!((pairs.len(), &pairs[1]), (3, &[1, 3][..]));
///
/// let even: combinate::Flat<i32> = combinate::powerset(1..=3).into_iter().filter(|set| set.len() % 2 == 0).collect();
/// assert!(even.iter().eq([&[][..], &[1, 2], &[1, 3], &[2, 3]]));
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// Items of one length take the space of their elements, and no more. Others take a `usize` each beside that.
/// With the `serde` feature, it is a sequence of sequences.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Flat<T> {
    elements: Vec<T>,
    len: usize,
    /// The length of the first item.
    width: usize,
    /// Where each item ends. It is empty while all have one length.
    ends: Vec<usize>,
}

impl<T> Flat<T> {
    /// The number of items.
    #[must_use]
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no items.
    #[must_use]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The item with this number, if there is one.
    #[must_use]
    #[inline]
    pub fn get(&self, index: usize) -> Option<&[T]> {
        if self.ends.is_empty() {
            return (index < self.len).then(|| &self.elements[index * self.width..][..self.width]);
        }
        let start = self.ends.get(index.wrapping_sub(1)).copied().unwrap_or(0);
        self.elements.get(start..*self.ends.get(index)?)
    }

    /// The items, in order.
    #[inline]
    pub fn iter(&self) -> FlatIter<'_, T> {
        FlatIter { flat: self, indices: 0..self.len }
    }
}

impl<T: Clone> Flat<T> {
    /// So many items of one `width`, whose elements `write` appends to a buffer that has just the space.
    #[inline(always)]
    pub(crate) fn of_rows(
        len: usize,
        width: usize,
        write: impl FnOnce(&mut Vec<T>),
    ) -> Result<Self, Error> {
        let mut elements = try_with_capacity(len * width)?;
        write(&mut elements);
        Ok(Self { elements, len, width: if len > 0 { width } else { 0 }, ends: Vec::new() })
    }

    /// The space that the items take, where each counts as at least a byte.
    #[inline]
    pub(crate) fn bytes(&self) -> u128 {
        (size_of_val(&self.elements[..]) + size_of_val(&self.ends[..])).max(self.len) as u128
    }

    /// Appends an item, unless the allocator refuses.
    #[inline(always)]
    pub(crate) fn try_push(&mut self, item: &[T]) -> Result<(), Error> {
        if self.len == 0 {
            self.width = item.len();
        }
        try_reserve(&mut self.elements, item.len())?;
        if item.len() != self.width || !self.ends.is_empty() {
            let unlisted = self.ends.len()..self.len;
            try_reserve(&mut self.ends, unlisted.len() + 1)?;
            if !unlisted.is_empty() {
                self.ends.extend(unlisted.map(|index| (index + 1) * self.width));
            }
            self.ends.push(self.elements.len() + item.len());
        }
        self.elements.extend_from_slice(item);
        self.len += 1;
        Ok(())
    }
}

impl<T> Default for Flat<T> {
    fn default() -> Self {
        Self { elements: Vec::new(), len: 0, width: 0, ends: Vec::new() }
    }
}

/// It panics if the allocator refuses.
impl<T: Clone, A: AsRef<[T]>> FromIterator<A> for Flat<T> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = A>>(items: I) -> Self {
        let mut flat = Self::default();
        items.into_iter().for_each(|item| crate::error::or_panic(flat.try_push(item.as_ref())));
        flat
    }
}

impl<T> Index<usize> for Flat<T> {
    type Output = [T];

    #[track_caller]
    #[inline]
    fn index(&self, index: usize) -> &[T] {
        let Some(item) = self.get(index) else {
            panic!("there is no item {index} among {}", self.len)
        };
        item
    }
}

impl<T: fmt::Debug> fmt::Debug for Flat<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, T> IntoIterator for &'a Flat<T> {
    type Item = &'a [T];
    type IntoIter = FlatIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The iterator of [`Flat::iter`].
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FlatIter<'a, T> {
    flat: &'a Flat<T>,
    indices: Range<usize>,
}

impl<T> Clone for FlatIter<'_, T> {
    fn clone(&self) -> Self {
        Self { flat: self.flat, indices: self.indices.clone() }
    }
}

impl<'a, T> Iterator for FlatIter<'a, T> {
    type Item = &'a [T];

    #[inline]
    fn next(&mut self) -> Option<&'a [T]> {
        self.flat.get(self.indices.next()?)
    }

    fn nth(&mut self, n: usize) -> Option<&'a [T]> {
        self.flat.get(self.indices.nth(n)?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<T> DoubleEndedIterator for FlatIter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.flat.get(self.indices.next_back()?)
    }
}

impl<T> ExactSizeIterator for FlatIter<'_, T> {}

impl<T> FusedIterator for FlatIter<'_, T> {}
