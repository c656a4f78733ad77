//! Walks that pause between items.

use core::task::Poll;

use super::{Drift, Phase, Resumable, Unranked};
use crate::search::{Allowance, Branches, Meter, explore};

/// # Pausing
///
/// A search may visit many prefixes between two items. These methods give it a deadline, a progress bar and a
/// place to go on from, and cost a walk that does not call them nothing.
impl<L: Resumable> Unranked<L> {
    /// As [`next`](Self::next), but gives `Pending` once it has taken so many `steps` and found no item.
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
    /// Any walk goes on from where it paused. A step is a prefix that it visits, the empty one included, or a value
    /// that a rule, a bound or a table refuses. So it returns also among endless successors.
    #[doc(alias = "poll", alias = "deadline", alias = "timeout")]
    #[inline]
    pub fn next_within(&mut self, steps: usize) -> Poll<Option<&[L::Element]>> {
        if steps == 0 && self.phase != Phase::After {
            return Poll::Pending;
        }
        if !self.begin_walk() {
            return Poll::Ready(None);
        }
        let steps = &Allowance::new(steps);
        let stop = explore(
            self.listing.metered(steps),
            &mut self.position,
            (),
            #[inline(always)]
            |(), tree, depth| match !steps.has_stopped() && tree.visit(depth) {
                true => Err(Phase::On),
                false if !steps.has_stopped() && steps.take() => Ok(()),
                false => Err(Phase::Paused),
            },
        );
        self.phase = stop.err().unwrap_or(Phase::After);
        if self.phase == Phase::Paused {
            self.position.refused = if steps.has_stopped() { self.position.depth } else { 0 };
            self.listing.write_prefix(self.position.depth);
            return Poll::Pending;
        }
        Poll::Ready(self.current())
    }

    /// Whether the walk of `paths` or `backtrack` has so far entered a prefix of the greatest length.
    ///
    /// ```
    /// // Deepening: allow one more node each time, until there is a goal, or the limit no longer cuts the tree.
    /// let halves = |path: &[u32]| Some(path[path.len() - 1] / 2).filter(|&half| half > 0);
    /// let shortest = (1..).find_map(|longest| {
    ///     let mut walk = combinate::paths(40, longest, halves, |path| path.ends_with(&[3]));
    ///     let found = walk.next().map(Vec::from);
    ///     (found.is_some() || !walk.reached_longest()).then_some(found)
    /// });
    /// assert_eq!(shortest, Some(None));
    /// ```
    ///
    /// If it is false after a whole walk, a greater length would give no more items. A [`reset`](Self::reset) starts afresh.
    /// On any other generator it fails to build.
    #[must_use]
    pub fn reached_longest(&self) -> bool {
        const {
            assert!(
                L::NATURE.has_limit,
                "only `paths` and `backtrack` have a greatest length to deepen"
            )
        };
        self.phase != Phase::Before && self.listing.reached_longest()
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
    /// It is `None` before the walk and after it. A checkpoint means the same in every release. On a board
    /// whose moves have changed their order, it is one that `resume_after` refuses with that cause.
    #[must_use]
    #[inline]
    pub fn checkpoint(&self) -> Option<&[usize]> {
        matches!(self.phase, Phase::On | Phase::Paused).then(|| {
            self.listing
                .drift()
                .map_or(self.listing.prefix(self.position.depth).1, Drift::checkpoint)
        })
    }
}
