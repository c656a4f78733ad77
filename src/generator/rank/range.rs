//! Keeping to a range of the items.

use core::ops::{Bound, RangeBounds};

use crate::bounds;
use crate::count::Rank;
use crate::error::{Error, or_panic};
use crate::generator::{Bounds, Family, Generator, Phase, Window};
use crate::pool::Source;
use crate::storage::Storage;

/// # Splitting
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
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
    /// a range is their overlap. A range with no end keeps every later item, also in a space beyond `u128`.
    ///
    /// # Panics
    ///
    /// As [`total`](Self::total), if the allocator refuses a table for counting. Also if the range would start at a rank
    /// beyond `u128`, which takes an excluded start of `u128::MAX`.
    #[doc(alias = "slice", alias = "islice")]
    pub fn range(mut self, ranks: impl RangeBounds<u128>) -> Self {
        let ends = bounds::ends(&ranks);
        if ranks.end_bound() == Bound::Unbounded {
            return self.starting_from(ends.map(|(first, _)| first));
        }
        let overlap = || {
            let (first, last) = ends?;
            let own = or_panic(self.small_ends())?;
            Some(Bounds {
                first: own.first.max(Rank::Small(first)),
                last: own.last.min(Rank::Small(last)),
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
    /// Also if the allocator refuses a table for counting. The call takes the generator either way, so
    /// shard a clone to keep it.
    #[doc(alias = "split", alias = "partition")]
    pub fn shard(mut self, index: usize, of: usize) -> Result<Self, Error> {
        if index >= of {
            return Err(Error::NoSuchShard { index, of });
        }
        if of == 1 || self.phase == Phase::EMPTY {
            return Ok(self.restarted());
        }
        let own = self.ends()?.ok_or(Error::TooManyItems)?;
        let len = own.len().ok_or(Error::TooManyItems)?;
        let piece = || {
            let last = own.first.plus(&len.cut(index + 1, of).minus(&Rank::ONE)?)?;
            Some(Bounds { first: own.first.plus(&len.cut(index, of))?, last })
        };
        self.confine(piece());
        Ok(self)
    }

    /// Restarts on the items from the rank `first` on, where `None` is 2^128.
    fn starting_from(mut self, first: Option<u128>) -> Self {
        if first == Some(0) {
            return self.restarted();
        }
        let Some(own) = or_panic(self.small_ends()) else { return self };
        let is_open = match &self.window {
            Some(window) => window.is_open,
            None => {
                own.last == Rank::Small(u128::MAX)
                    && self.seek(u128::MAX).is_some()
                    && self.has_next()
            }
        };
        if first.is_none() && (is_open || own.last.to_u128().is_none()) {
            panic!("a range cannot start after the rank {}; call `shard` or `seek_big`", u128::MAX);
        }
        self.confine(
            first.map(|first| Bounds { first: own.first.max(Rank::Small(first)), last: own.last }),
        );
        if let Some(window) = &mut self.window {
            window.is_open = is_open;
        }
        self
    }

    /// Whether it keeps to a range that ends with its order, at a rank beyond `u128`.
    #[inline]
    pub(crate) fn is_open(&self) -> bool {
        self.window.as_ref().is_some_and(|window| window.is_open)
    }

    fn restarted(mut self) -> Self {
        self.reset();
        self
    }

    /// Restarts on `bounds`, which lie within the items unless they are empty.
    pub(crate) fn confine(&mut self, bounds: Option<Bounds>) {
        self.window = bounds.filter(|bounds| bounds.first <= bounds.last).map(Window::new);
        self.is_unconfined = false;
        self.phase = if self.window.is_some() { Phase::BEFORE } else { Phase::EMPTY };
    }
}
