//! Walks that stop at the first item that decides them.

use super::{Listing, Unranked};

/// # Finding
///
/// The generator then stands on the deciding item, or else past its last.
impl<L: Listing> Unranked<L> {
    /// Whether any remaining item satisfies `predicate`.
    #[inline]
    pub fn any(&mut self, mut predicate: impl FnMut(&[L::Element]) -> bool) -> bool {
        self.find_map(move |item| predicate(item).then_some(())).is_some()
    }

    /// Whether every remaining item satisfies `predicate`.
    #[inline]
    pub fn all(&mut self, mut predicate: impl FnMut(&[L::Element]) -> bool) -> bool {
        !self.any(move |item| !predicate(item))
    }

    /// Lends the first remaining item that satisfies `predicate`.
    #[inline]
    pub fn find(
        &mut self,
        mut predicate: impl FnMut(&&[L::Element]) -> bool,
    ) -> Option<&[L::Element]> {
        self.any(move |item| predicate(&item));
        self.current()
    }

    /// The first value that `f` gives for a remaining item.
    #[inline]
    pub fn find_map<R>(&mut self, mut f: impl FnMut(&[L::Element]) -> Option<R>) -> Option<R> {
        self.try_for_each(move |item| f(item).map_or(Ok(()), Err)).err()
    }

    /// Passes over `n` items by walking, and lends the next.
    #[inline]
    pub fn nth(&mut self, n: usize) -> Option<&[L::Element]> {
        let mut passed = 0..n;
        self.find(move |_| passed.next().is_none())
    }
}
