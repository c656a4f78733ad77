//! Walks that pause between items.

use core::task::Poll;

use super::{Phase, Resumable, Unranked};

/// # Pausing
///
/// A search may visit many prefixes between two items. These methods give it a deadline, a progress bar and a
/// place to go on from, and cost a walk that does not call them nothing.
impl<L: Resumable> Unranked<L> {
    /// As [`next`](Self::next), but gives `Pending` once it has visited `steps` prefixes and found no item.
    ///
    /// ```
    /// use std::task::Poll::{Pending, Ready};
    ///
    /// let mut rings = combinate::necklaces(b"ab", 4);
    /// assert_eq!(rings.next_within(3), Pending);
    /// assert_eq!(rings.checkpoint(), Some(&[0, 0][..]));
    /// assert_eq!(rings.next_within(3), Ready(Some(&b"aaaa"[..])));
    /// ```
    ///
    /// Any walk goes on from where it paused. The empty prefix counts as a step, and one that is cut does not.
    /// To get from one prefix to the next, it tries at most the values of the place that it fills and of each
    /// that it vacates.
    #[doc(alias = "poll", alias = "deadline", alias = "timeout")]
    #[inline]
    pub fn next_within(&mut self, steps: usize) -> Poll<Option<&[L::Element]>> {
        if steps == 0 && self.phase != Phase::After {
            return Poll::Pending;
        }
        let result = self.walk(steps, |left, found| match found {
            None if left > 1 => Ok(left - 1),
            found => Err(found.is_some()),
        });
        if result == Err(false) {
            self.phase = Phase::Paused;
            self.listing.write_prefix(self.position.depth);
            return Poll::Pending;
        }
        Poll::Ready(self.current())
    }

    /// The share of the tree that lies behind, cut branches included.
    ///
    /// ```
    /// let mut words = combinate::permutations(b"abcd", 4).prune((), |(), _| combinate::Branch::Enter(()));
    /// assert_eq!(words.progress(), 0.0);
    /// words.find(|word| word[0] == b'c');
    /// assert_eq!(words.progress(), 0.5);
    /// ```
    ///
    /// It is 0 before the walk and 1 after it, and never falls. A pruned family weighs each branch by its items,
    /// unless they are slow to count or the target is bare metal. Elsewhere the values of a place weigh about alike, and `paths` takes their
    /// number from `size_hint`. Cuts are seldom even, so it is no measure of time.
    #[must_use]
    pub fn progress(&self) -> f64 {
        match self.phase {
            Phase::Before => 0.0,
            Phase::On | Phase::Paused => self.listing.progress(self.position.depth),
            Phase::After => 1.0,
        }
    }

    /// The indices of the prefix that it stands on, item or not, for [`resume_after`](Self::resume_after).
    ///
    /// It is `None` before the walk and after it. A checkpoint means the same in every release.
    #[must_use]
    #[inline]
    pub fn checkpoint(&self) -> Option<&[usize]> {
        matches!(self.phase, Phase::On | Phase::Paused)
            .then(|| self.listing.prefix(self.position.depth).1)
    }
}
