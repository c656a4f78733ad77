//! A branch and bound with a deadline.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::optimize::{Optimize, ScoreTable};
use super::{Phase, Prunable, Unranked};
use crate::owned_item::{OwnedItem, copy};
use crate::search::Cut;

/// How many steps a search takes between two calls of `stop`.
pub(super) const ASK_EVERY: usize = 1024;

/// What [`best_until`](Unranked::best_until) found: a cost or value `C`, and an item `I`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome<C, I> {
    /// The best item that it saw, as `best` gives it.
    pub best: Option<(C, I)>,
    /// Whether it walked to the end, so that no item is better.
    pub is_complete: bool,
    /// A prefix before which nothing is left to search. Give it to [`resume_after`](Unranked::resume_after), and the best
    /// score to [`better_than`](Unranked::better_than). It is `None` if the search is complete, or must start from the beginning.
    #[cfg(feature = "alloc")]
    pub checkpoint: Option<Vec<usize>>,
}

/// # The best item by a deadline
impl<L, C, F, B, T, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: Cut<L::State, L::Element, C>,
    T: ScoreTable<L::State, L::Element, C>,
{
    /// As [`best`](Self::best), until `stop` returns true. It asks that about every thousand steps of [`next_within`](Self::next_within).
    ///
    /// ```
    /// use std::time::{Duration, Instant};
    ///
    /// let rings = combinate::necklaces(1..=4, 40).maximize(|(), ring| ring[1] * ring[39], |(), _| 17);
    /// let deadline = Instant::now() + Duration::from_millis(20);
    /// let outcome = rings.best_until(|| Instant::now() > deadline);
    /// assert!(!outcome.is_complete);
    /// ```
    #[doc(alias = "deadline", alias = "timeout")]
    #[must_use]
    pub fn best_until(
        mut self,
        mut stop: impl FnMut() -> bool,
    ) -> Outcome<C, OwnedItem<L::Element, L::Storage>> {
        while self.phase != Phase::After && !stop() {
            let _ = self.next_within(ASK_EVERY);
        }
        Outcome {
            best: self.listing.record.best().map(|(score, item)| (score, copy(item))),
            is_complete: self.phase == Phase::After,
            #[cfg(feature = "alloc")]
            checkpoint: self
                .checkpoint()
                .filter(|_| self.listing.below.drift().is_none())
                .map(Vec::from),
        }
    }
}
