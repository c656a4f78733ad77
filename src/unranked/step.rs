//! Stepping and the folds.

use core::convert::Infallible;

use super::{Event, Listing, Phase, Unranked};
use crate::chain::SealedLend;

/// # Stepping
impl<L: Listing> Unranked<L> {
    /// Moves to the next item and lends it. Past the last item it returns `None` again and again.
    ///
    /// ```
    /// let mut moved = combinate::distinct_derangements(b"aabb");
    /// assert_eq!(moved.next(), Some(&b"bbaa"[..]));
    /// assert_eq!(moved.next(), None);
    /// ```
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline]
    pub fn next(&mut self) -> Option<&[L::Element]> {
        self.find(|_| true)
    }

    /// Passes over `n` items by walking, and lends the next.
    #[inline]
    pub fn nth(&mut self, n: usize) -> Option<&[L::Element]> {
        self.lend_nth(n)
    }

    /// Lends the present item again, if the generator stands on one.
    #[must_use]
    #[inline]
    pub fn current(&self) -> Option<&[L::Element]> {
        (self.phase == Phase::On).then(|| self.listing.prefix(self.position.depth).0)
    }

    /// The pool positions of the present item's elements, or the item itself if it is block numbers.
    /// Off an item they are empty.
    #[must_use]
    #[inline]
    pub fn indices(&self) -> &[usize] {
        if self.phase == Phase::On { self.listing.prefix(self.position.depth).1 } else { &[] }
    }

    /// Goes back to before the first item.
    #[inline]
    pub fn reset(&mut self) {
        self.phase = Phase::Before;
        self.listing.notify(Event::Reset);
    }
}

/// # Running at full speed
impl<L: Listing> Unranked<L> {
    /// Calls `f` with each remaining item.
    #[inline]
    pub fn for_each(self, mut f: impl FnMut(&[L::Element])) {
        self.fold((), move |(), item| f(item));
    }

    /// Folds the remaining items into one value.
    #[inline]
    pub fn fold<A>(mut self, init: A, mut f: impl FnMut(A, &[L::Element]) -> A) -> A {
        let Ok(acc) = self.try_fold::<A, Infallible>(init, move |acc, item| Ok(f(acc, item)));
        acc
    }

    /// Folds the remaining items until `f` fails.
    ///
    /// # Errors
    ///
    /// The first that `f` returns. The generator then stands on that item.
    #[inline]
    pub fn try_fold<A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[L::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        self.walk(
            init,
            #[inline(always)]
            move |acc, found| match found {
                Some((_, item)) => f(acc, item),
                None => Ok(acc),
            },
        )
    }

    crate::chain::finding_methods!(L::Element);
}
