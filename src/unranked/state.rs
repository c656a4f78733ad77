//! The state that goes with an item.

use core::convert::Infallible;

use super::{Listing, Phase, Unranked};

/// A listing that keeps a state: that of a rule, or a board.
pub trait Stateful {
    /// The state.
    type Held;

    #[doc(hidden)]
    fn state(&self, depth: usize) -> &Self::Held;
}

/// # The state of an item
///
/// That is what the last rule gave for it. Where a `backtrack` has no rule, it is the board after the item's moves.
impl<L> Unranked<L> {
    /// The state of the present item, if the generator stands on one.
    #[must_use]
    #[inline]
    pub fn state(&self) -> Option<&L::Held>
    where
        L: Stateful,
    {
        (self.phase == Phase::On).then(|| self.listing.state(self.position.depth))
    }

    /// As [`fold`](Self::fold), with the state of each item.
    ///
    /// ```
    /// use combinate::{Branch, combinations};
    ///
    /// let pairs = combinations(1..=4, 2).prune(0, |sum, pair| Branch::Enter(sum + pair[pair.len() - 1]));
    /// assert_eq!(pairs.fold_with_state(0, |most, _, &sum| most.max(sum)), 7);
    /// ```
    #[inline]
    pub fn fold_with_state<A, E>(mut self, init: A, mut f: impl FnMut(A, &[E], &L::State) -> A) -> A
    where
        L: Listing<Element = E>,
    {
        let Ok(acc) = self.walk::<A, Infallible>(
            init,
            #[inline(always)]
            move |acc, found| match found {
                Some((state, item)) => Ok(f(acc, item, state)),
                None => Ok(acc),
            },
        );
        acc
    }

    /// As [`for_each`](Self::for_each), with the state of each item.
    #[inline]
    pub fn for_each_with_state<E>(self, mut f: impl FnMut(&[E], &L::State))
    where
        L: Listing<Element = E>,
    {
        self.fold_with_state((), move |(), item, state| f(item, state));
    }
}
