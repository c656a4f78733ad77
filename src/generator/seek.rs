//! Ranks and jumps.

use super::{Family, Fence, Generator, Phase};
use crate::count::{Capped, Count, Rank};
use crate::error::Error;
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// The most items that `nth` steps over. A jump costs about as much.
const SHORT_HOP: usize = 32;

/// # Jumping
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Goes back to before the first item. A range or shard stays in force.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2);
    /// pairs.nth(1);
    /// pairs.reset();
    /// assert_eq!(pairs.next(), Some(&b"ab"[..]));
    /// ```
    #[doc(alias = "rewind", alias = "restart")]
    #[inline]
    pub fn reset(&mut self) {
        self.go_beyond(Dir::Backward);
    }

    /// Goes past the last item, from where [`prev`](Self::prev) walks back.
    ///
    /// ```
    /// let mut orderings = combinate::permutations(b"abc", 3);
    /// orderings.seek_end();
    /// assert_eq!(orderings.prev(), Some(&b"cba"[..]));
    /// ```
    #[doc(alias = "last")]
    #[inline]
    pub fn seek_end(&mut self) {
        self.go_beyond(Dir::Forward);
    }

    /// Restarts, and lends the first item.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2);
    /// pairs.seek_end();
    /// assert_eq!(pairs.first(), Some(&b"ab"[..]));
    /// ```
    #[inline]
    pub fn first(&mut self) -> Option<&[P::Element]> {
        self.reset();
        self.next()
    }

    /// How many items of the whole order come before the present one.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(0..5, 2);
    /// pairs.seek_indices(&[1, 3])?;
    /// assert_eq!(pairs.rank(), Some(5));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// It is `None` off an item, and beyond `u128`. A rank means the same in every release.
    #[doc(alias = "index", alias = "position")]
    #[must_use]
    pub fn rank(&self) -> Option<u128> {
        (self.phase == Phase::On).then(|| self.passed::<Capped>(Dir::Forward))?.to_u128()
    }

    /// Stands on the item of `rank`, and lends it.
    ///
    /// ```
    /// let mut triples = combinate::combinations(0..4_000_000_000u32, 3);
    /// assert_eq!(triples.seek(3_999_999_998), Some(&[0, 2, 3][..]));
    /// ```
    ///
    /// The cost does not depend on the distance, and the total need not fit `u128`. Past the end it
    /// returns `None` and stands past the last item; below a range or shard, before the first.
    #[doc(alias = "unrank", alias = "nth_combination", alias = "nth_permutation")]
    pub fn seek(&mut self, rank: u128) -> Option<&[P::Element]> {
        self.seek_rank(&Rank::Small(rank));
        self.current()
    }

    /// Passes over `n` items, and lends the next.
    ///
    /// ```
    /// let mut orderings = combinate::permutations(0..20, 20);
    /// assert_eq!(orderings.nth(1 << 30).map(|item| item[7]), Some(9));
    /// ```
    ///
    /// It is a jump. Only at ranks beyond `u128`, without the `bigint` feature, does it walk.
    #[doc(alias = "skip", alias = "advance_by")]
    pub fn nth(&mut self, n: usize) -> Option<&[P::Element]> {
        // The last move is always a step, so that `change` does not depend on the distance.
        if n <= SHORT_HOP || !self.leap(n) {
            (0..n).try_for_each(|_| self.advance(Dir::Forward).then_some(()))?;
        }
        self.next()
    }

    /// Stands on the item with these [`indices`](Self::indices), and lends it.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2);
    /// assert_eq!(pairs.seek_indices(&[0, 2])?, b"ac");
    /// assert!(pairs.seek_indices(&[2, 0]).is_err());
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If they are not those of an item, or of one in the range or shard. Nothing moves.
    #[doc(alias = "resume")]
    pub fn seek_indices(&mut self, indices: &[usize]) -> Result<&[P::Element], Error> {
        if self.phase == Phase::Empty {
            return Err(Error::NoItems);
        }
        let must_undo = self.fence != Fence::Open && self.phase != Phase::Lost;
        let (saved_order, saved_phase, saved_rank) =
            (self.order, self.phase, must_undo.then(|| self.locate()));
        {
            let (order, mut state) = self.parts();
            order.adopt(&mut state, indices)?;
        }
        if self.fence != Fence::Open && !self.mend_fence() {
            let rank = self.passed::<Capped>(Dir::Forward).to_u128();
            if let Some(saved_rank) = saved_rank.flatten() {
                self.jump(&saved_rank);
                (self.order, self.phase) = (saved_order, saved_phase);
            }
            let (first, last) = (self.bounds.first.to_u128(), self.bounds.last.to_u128());
            return Err(Error::OutsideRange { rank, first, last });
        }
        self.land();
        Ok(self.item())
    }

    /// Does the work of `n > 0` steps, unless that needs a rank that cannot be had.
    fn leap(&mut self, n: usize) -> bool {
        if self.remaining().is_some_and(|remaining| remaining <= n as u128) {
            if self.phase != Phase::Lost {
                self.seek_end();
            }
            return true;
        }
        let distance = Rank::Small((n - usize::from(self.phase == Phase::Before)) as u128);
        self.locate()
            .and_then(|rank| rank.plus(&distance))
            .inspect(|target| self.jump(target))
            .is_some()
    }

    /// Stands on the item of `rank`, or beyond the end on its side.
    pub(super) fn seek_rank(&mut self, rank: &Rank) {
        match if rank.to_u128().is_some() { self.small_ends() } else { self.ends() } {
            Some(ends) if *rank < ends.first => self.reset(),
            Some(ends) if *rank <= ends.last => self.jump(rank),
            _ => self.seek_end(),
        }
    }

    /// Stands where a walk in `dir` ends.
    #[inline]
    fn go_beyond(&mut self, dir: Dir) {
        match (self.phase, self.fence) {
            (Phase::Empty, _) => return,
            (_, Fence::Set { .. }) => self.jump(&self.bounds.end(dir).clone()),
            (_, Fence::Open) => {
                let (order, mut state) = self.parts();
                order.start(&mut state, dir.reverse());
            }
        }
        self.step_off(dir);
    }

    /// Stands on the item of `rank`, which is one of this generator's.
    pub(super) fn jump(&mut self, rank: &Rank) {
        {
            let (order, mut state) = self.parts();
            match rank {
                Rank::Small(rank) => order.unrank::<_, S>(&mut state, Capped::Exact(*rank)),
                #[cfg(feature = "bigint")]
                Rank::Big(_) => order.unrank::<_, S>(&mut state, rank.to_big()),
            }
        }
        self.place_fence(rank);
        self.land();
    }

    /// Stands on the item that the order has jumped to.
    pub(super) fn land(&mut self) {
        self.parts().1.reload();
        self.order.forget_change();
        self.phase = Phase::On;
    }

    /// How many items a walk over the whole order in `dir` passes before the order's item.
    pub(super) fn passed<C: Count>(&self, dir: Dir) -> C {
        self.order.rank::<C, S>(self.state(), dir)
    }

    /// The rank of the order's item, if a [`Rank`] can hold it.
    pub(super) fn locate(&self) -> Option<Rank> {
        let rank = self.passed::<Capped>(Dir::Forward).to_u128().map(Rank::Small);
        // Beyond a range that ends within `u128`, the exact value is of no use.
        #[cfg(feature = "bigint")]
        if rank.is_none() && (self.fence == Fence::Open || self.bounds.last.to_u128().is_none()) {
            return Some(self.passed::<num_bigint::BigUint>(Dir::Forward).into());
        }
        rank
    }

    /// Places a set fence after the order has moved uncounted. Returns whether it is within the bounds.
    pub(super) fn mend_fence(&mut self) -> bool {
        let within =
            self.locate().filter(|rank| (&self.bounds.first..=&self.bounds.last).contains(&rank));
        within.inspect(|rank| self.place_fence(rank)).is_some()
    }
}
