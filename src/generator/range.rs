//! Counting the items, and keeping to a range of them.

use core::ops::{Bound, RangeBounds};

use super::{Family, Generator, Phase};
use crate::count::{Capped, Count, Rank};
use crate::error::Error;
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// The first and last rank of a range.
#[derive(Clone)]
pub(super) struct Bounds {
    pub(super) first: Rank,
    pub(super) last: Rank,
}

impl Bounds {
    /// What a generator holds while its fence is open. Only `first` is true then.
    pub(super) const UNUSED: Self = Self { first: Rank::ZERO, last: Rank::ZERO };

    /// How many ranks there are, if a [`Rank`] can say.
    pub(super) fn len(&self) -> Option<Rank> {
        self.last.minus(&self.first)?.plus(&Rank::ONE)
    }

    #[inline(always)]
    pub(super) fn end(&self, dir: Dir) -> &Rank {
        dir.pick(&self.last, &self.first)
    }
}

/// Whether a walk must stop at the [`Bounds`].
///
/// Steps count only the low word of the rank. That is enough to meet a bound that was near at the
/// last jump, and no walk lives long enough to reach one that was not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fence {
    Open,
    Set { near_first: bool, near_last: bool },
}

/// # Counting and splitting
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The exact number of items, wherever the generator stands.
    ///
    /// ```
    /// assert_eq!(combinate::combinations(0..52, 5).total(), Some(2_598_960));
    /// assert_eq!(combinate::permutations(0..35, 35).total(), None);
    /// ```
    ///
    /// It is `None` only if the true number exceeds `u128`. A range or shard counts its own items.
    #[doc(alias = "Len", alias = "count")]
    #[must_use]
    pub fn total(&self) -> Option<u128> {
        match (self.phase, self.fence) {
            (Phase::Empty, _) => Some(0),
            (_, Fence::Open) => self.whole_total::<Capped>().to_u128(),
            (_, Fence::Set { .. }) => self.bounds.len()?.to_u128(),
        }
    }

    /// The exact number of items that [`next`](Self::next) has yet to lend.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(0..5, 2);
    /// pairs.nth(2);
    /// assert_eq!(pairs.remaining(), Some(7));
    /// ```
    ///
    /// It is `None` only if the true number exceeds `u128`.
    #[must_use]
    pub fn remaining(&self) -> Option<u128> {
        match (self.phase, self.fence) {
            (Phase::Before, _) => self.total(),
            (Phase::On, Fence::Open) => self.passed::<Capped>(Dir::Backward).to_u128(),
            (Phase::On, Fence::Set { .. }) => self.bounds.last.minus(&self.locate()?)?.to_u128(),
            _ => Some(0),
        }
    }

    /// Restarts on only the items with these ranks.
    ///
    /// ```
    /// let mut some = combinate::combinations(b"abcd", 2).range(4..100);
    /// assert_eq!(some.total(), Some(2));
    /// assert_eq!(some.next(), Some(&b"bd"[..]));
    /// assert_eq!(some.rank(), Some(4));
    /// ```
    ///
    /// Ranks stay those of the whole order. They are clamped to the items there are, so a range of
    /// a range is their overlap. In a space beyond `u128`, `a..` ends at rank `u128::MAX`.
    #[doc(alias = "slice", alias = "islice")]
    pub fn range(mut self, ranks: impl RangeBounds<u128>) -> Self {
        let first = match ranks.start_bound() {
            Bound::Included(&rank) => Some(rank),
            Bound::Excluded(rank) => rank.checked_add(1),
            Bound::Unbounded => Some(0),
        };
        let last = match ranks.end_bound() {
            Bound::Included(&rank) => Some(rank),
            Bound::Excluded(rank) => rank.checked_sub(1),
            Bound::Unbounded if first == Some(0) => return self.restarted(),
            Bound::Unbounded => Some(u128::MAX),
        };
        let overlap = || {
            let own = self.small_ends()?;
            Some(Bounds {
                first: own.first.max(Rank::Small(first?)),
                last: own.last.min(Rank::Small(last?)),
            })
        };
        self.confine(overlap());
        self
    }

    /// Restarts on the `index`th of `of` contiguous ranges, whose sizes differ by at most 1.
    ///
    /// ```
    /// let mut second = combinate::combinations(0..6, 3).shard(1, 2)?;
    /// assert_eq!(second.total(), Some(10));
    /// assert_eq!(second.next(), Some(&[1, 2, 3][..]));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The longer shards come first. A range or shard can be sharded again.
    ///
    /// # Errors
    ///
    /// If `index` is not below `of`, or if the total exceeds `u128` and the `bigint` feature is off.
    #[doc(alias = "split", alias = "partition")]
    pub fn shard(mut self, index: usize, of: usize) -> Result<Self, Error> {
        if index >= of {
            return Err(Error::NoSuchShard { index, of });
        }
        if of == 1 || self.phase == Phase::Empty {
            return Ok(self.restarted());
        }
        let own = self.ends().ok_or(Error::TooManyItems)?;
        let len = own.len().ok_or(Error::TooManyItems)?;
        let piece = || {
            let last = own.first.plus(&len.cut(index + 1, of).minus(&Rank::ONE)?)?;
            Some(Bounds { first: own.first.plus(&len.cut(index, of))?, last })
        };
        self.confine(piece());
        Ok(self)
    }

    fn restarted(mut self) -> Self {
        self.reset();
        self
    }

    /// Restarts on `bounds`, which lie within the items unless they are empty.
    pub(super) fn confine(&mut self, bounds: Option<Bounds>) {
        match bounds.filter(|bounds| bounds.first <= bounds.last) {
            Some(bounds) => {
                (self.bounds, self.fence) =
                    (bounds, Fence::Set { near_first: false, near_last: false });
                self.reset();
            }
            None => self.phase = Phase::Empty,
        }
    }

    /// The number of items, whatever the fence.
    pub(super) fn whole_total<C: Count>(&self) -> C {
        self.order.total::<C, S>(self.state())
    }

    /// The first and last rank, if there are items. An open space is cut off at `u128::MAX`.
    pub(super) fn small_ends(&self) -> Option<Bounds> {
        match (self.phase, self.fence) {
            (Phase::Empty, _) => None,
            (_, Fence::Set { .. }) => Some(self.bounds.clone()),
            (_, Fence::Open) => {
                let last = self.total().map_or(u128::MAX, |total| total - 1);
                Some(Bounds { first: Rank::ZERO, last: Rank::Small(last) })
            }
        }
    }

    /// The first and last rank, if there are items and a [`Rank`] can hold both.
    pub(super) fn ends(&self) -> Option<Bounds> {
        let ends = self.small_ends()?;
        if self.fence != Fence::Open || ends.last != Rank::Small(u128::MAX) {
            return Some(ends);
        }
        #[cfg(feature = "bigint")]
        return Some(Bounds { last: (self.total_big() - 1u8).into(), ..ends });
        #[cfg(not(feature = "bigint"))]
        None
    }

    /// Notes that the order has jumped to `rank`, which lies within any bounds.
    pub(super) fn place_fence(&mut self, rank: &Rank) {
        if self.fence != Fence::Open {
            let near =
                |high: &Rank, low| high.minus(low).is_some_and(|gap| gap < Rank::Small(1 << 63));
            let (near_first, near_last) =
                (near(rank, &self.bounds.first), near(&self.bounds.last, rank));
            (self.fence, self.low_rank) = (Fence::Set { near_first, near_last }, rank.low_word());
        }
    }

    #[inline(always)]
    fn is_near_fence(&self, dir: Dir) -> bool {
        matches!(self.fence, Fence::Set { near_first, near_last } if dir.pick(near_last, near_first))
    }

    #[inline(always)]
    pub(super) fn is_at_fence(&self, dir: Dir) -> bool {
        self.is_near_fence(dir) && self.low_rank == self.bounds.end(dir).low_word()
    }

    /// How many of `most` items the fence allows, counting from the present one.
    #[inline(always)]
    pub(super) fn allowance(&self, most: u64) -> u64 {
        if !self.is_near_fence(Dir::Forward) {
            return most;
        }
        most.min(self.bounds.last.low_word().wrapping_sub(self.low_rank).saturating_add(1))
    }
}
