//! Subsequences as iterators, with no buffer at all.

use crate::count::low_bits;
use crate::masks::{Submasks, submasks};

/// Every subsequence as an iterator of its own, in the order of [`Subsequences`](crate::Subsequences).
///
/// ```
/// let words: Vec<String> = combinate::subsequence_iters(&['a', 'b']).map(String::from_iter).collect();
/// assert_eq!(words, ["", "a", "b", "ab"]);
/// ```
///
/// The slice may have any length, and nothing touches the heap. The inner iterators can be kept
/// side by side, and `nth` is a jump.
pub fn subsequence_iters<T: Copy>(
    elements: &[T],
) -> impl Iterator<Item = impl Iterator<Item = T> + Clone> + Clone {
    // An element after the 128th first appears in item 2^128, which no walk or `nth` reaches.
    let reachable = low_bits(elements.len());
    Outer { elements, masks: submasks(reachable) }
}

#[derive(Clone)]
struct Outer<'a, T> {
    elements: &'a [T],
    masks: Submasks<u128>,
}

#[derive(Clone)]
struct Inner<'a, T> {
    elements: &'a [T],
    mask: u128,
}

impl<'a, T> Iterator for Outer<'a, T> {
    type Item = Inner<'a, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        Some(Inner { elements: self.elements, mask: self.masks.nth(n)? })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.masks.size_hint()
    }

    fn count(self) -> usize {
        self.masks.count()
    }
}

impl<T: Copy> Iterator for Inner<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        let position = self.mask.trailing_zeros() as usize;
        self.mask &= self.mask.checked_sub(1)?;
        self.elements.get(position).copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.mask.count_ones() as usize;
        (len, Some(len))
    }
}
