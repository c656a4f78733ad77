//! What each step of a minimal-change family does.

use core::convert::Infallible;

use super::{Family, Generator, MinimalChange, Phase};
use crate::kernel::Budget;
use crate::order::{Change, Dir};
use crate::pool::Source;
use crate::storage::Storage;

/// # Incremental steps
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// What the last step did, forwards or backwards.
    ///
    /// ```
    /// use combinate::{Change, revolving_door};
    ///
    /// let mut pairs = revolving_door(b"abc", 2);
    /// pairs.next();
    /// assert_eq!(pairs.change(), None);
    /// pairs.next();
    /// assert_eq!(pairs.change(), Some(Change::Replaced { removed: 0, added: 2 }));
    /// ```
    ///
    /// It is `None` unless the generator stepped from one item to another: off the items, on
    /// walking in from either end, and after a seek.
    #[must_use]
    #[inline]
    pub fn change(&self) -> Option<Change>
    where
        F: MinimalChange,
    {
        (self.phase == Phase::Stepped).then(|| self.buffers.order.last_change())?
    }

    /// As [`fold`](Self::fold), with each item's [`change`](Self::change), so that a score can be
    /// updated instead of recomputed.
    ///
    /// ```
    /// use combinate::{Change, gray_subsets};
    ///
    /// let weights = [5, 7, 11];
    /// gray_subsets(&weights).fold_with_change(0, |sum, subset, change| {
    ///     let sum = match change {
    ///         Some(Change::Added(i)) => sum + weights[i],
    ///         Some(Change::Removed(i)) => sum - weights[i],
    ///         _ => subset.iter().sum(),
    ///     };
    ///     assert_eq!(sum, subset.iter().sum::<i32>());
    ///     sum
    /// });
    /// ```
    #[inline]
    pub fn fold_with_change<A>(
        mut self,
        init: A,
        mut f: impl FnMut(A, &[P::Element], Option<Change>) -> A,
    ) -> A
    where
        F: MinimalChange,
    {
        if !self.advance(Dir::Forward) {
            return init;
        }
        let acc = f(init, self.item(), self.change());
        let mut visit =
            move |acc, item: &[P::Element], change| Ok::<A, Infallible>(f(acc, item, change));
        if !self.advance(Dir::Forward) {
            return acc;
        }
        let Ok(acc) = self.with_walk(self.width(), Budget::ALL, Ok(acc), |walk, acc| {
            if const { F::BLOCKS_TELL_CHANGES } {
                walk.run::<S, _, _>(acc?, &mut visit)
            } else {
                walk.by_steps(acc?, &mut visit)
            }
        });
        acc
    }

    /// As [`for_each`](Self::for_each), with each item's [`change`](Self::change).
    ///
    /// ```
    /// let mut swaps = 0;
    /// combinate::plain_changes(b"abc").for_each_with_change(|_, change| swaps += u32::from(change.is_some()));
    /// assert_eq!(swaps, 5);
    /// ```
    #[inline]
    pub fn for_each_with_change(self, mut f: impl FnMut(&[P::Element], Option<Change>))
    where
        F: MinimalChange,
    {
        self.fold_with_change((), move |(), item, change| f(item, change));
    }
}
