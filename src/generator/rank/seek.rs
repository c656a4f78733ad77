//! Ranks and jumps.

use crate::count::{Capped, Count, Rank};
use crate::error::{Error, or_panic};
use crate::generator::{Family, Generator, Phase};
use crate::order::{Dir, Query};
use crate::pool::Source;
use crate::storage::{HeapTable, Storage, with_counts};

/// About how many steps take as long as the fixed part of a jump, and as its work for each place.
const JUMP_STEPS: usize = 32;
const STEPS_PER_PLACE: usize = 8;
/// The longest move that is stepped because a jump would be slower, or on bare metal, would need a large table.
/// It takes a desktop some milliseconds.
const MOST_STEPS_FOR_SPEED: usize = 1 << if usize::BITS > 22 { 22 } else { 15 };
/// The longest move that is stepped because a jump is out of reach. It takes about a second.
const MOST_STEPS_FOR_REACH: u128 = 1 << 26;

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
    #[doc(alias = "index")]
    #[must_use]
    pub fn rank(&self) -> Option<u128> {
        self.phase.is_on_item().then(|| or_panic(self.passed::<Capped>(Dir::Forward)))?.to_u128()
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
        or_panic(self.seek_rank(&Rank::Small(rank)));
        self.current()
    }

    /// Passes over `n` items, and lends the next.
    ///
    /// ```
    /// let mut orderings = combinate::permutations(0..20, 20);
    /// assert_eq!(orderings.nth(1 << 30).map(|item| item[7]), Some(9));
    /// ```
    ///
    /// A short move is stepped. A long one is a jump, also at ranks beyond `u128`.
    #[doc(alias = "advance_by")]
    pub fn nth(&mut self, n: usize) -> Option<&[P::Element]> {
        // The last move is always a step, so that `change` does not depend on the distance.
        if self.prefers_steps(n) || !jumped(self.try_jump_ahead(n), n) {
            (0..n).try_for_each(|_| self.next().map(|_| ()))?;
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
        if self.phase == Phase::EMPTY {
            return Err(Error::NoItems);
        }
        let saved = match self.window.is_some() && self.phase.is_on_item() {
            true => self.locate()?.map(|rank| (rank, self.buffers.order, self.phase)),
            false => None,
        };
        {
            let is_on_item = self.phase.is_on_item();
            let (order, mut state) = self.parts();
            crate::order::check::length(indices, order.lengths(state.width()))?;
            if !is_on_item {
                // An order that refuses goes back to its item, and the buffers may be blank or from another request.
                order.start(&mut state, Dir::Forward);
            }
            order.set_indices(&mut state, indices)?;
        }
        if let Err(error) = self.check_window() {
            if let Some((rank, order, phase)) = saved {
                self.phase = Phase::Lost;
                self.jump(&rank)?;
                self.buffers.order = order;
                self.phase = phase;
            }
            return Err(error);
        }
        self.finish_jump();
        Ok(self.item())
    }

    /// Whether `n` steps cost less than a jump. In a family that counts by a table, a jump passes over
    /// that table at least once for each place. std's `skip` and `step_by` come here with no count asked for.
    pub(crate) fn prefers_steps(&self, n: usize) -> bool {
        n <= JUMP_STEPS || self.phase == Phase::EMPTY || {
            let table = self.buffers.order.table_len::<Capped>(self.state(), Query::Unrank);
            let jump = table.saturating_add(STEPS_PER_PLACE).saturating_mul(self.width());
            n - JUMP_STEPS <= MOST_STEPS_FOR_SPEED
                && (n - JUMP_STEPS <= jump || self.table_risks_stack())
        }
    }

    /// Whether `n` steps cost less than a jump beyond `u128`, which takes time in the square of the length.
    fn prefers_steps_to_big_ranks(&self, n: usize) -> bool {
        n <= self.width().saturating_mul(self.width())
    }

    /// Goes back by `n` items. If there are fewer, it stands before the first.
    pub(crate) fn go_back(&mut self, n: usize) {
        if self.prefers_steps(n) || !jumped(self.try_jump_back(n), n) {
            (0..n).all(|_| self.advance(Dir::Backward));
        }
    }

    /// Jumps back by `n` items, and returns true, unless steps are the better way.
    fn try_jump_back(&mut self, n: usize) -> Result<bool, Error> {
        if self.prefers_steps_to_big_ranks(n) && self.passed::<Capped>(Dir::Forward)?.overflowed() {
            return Ok(false);
        }
        let Some(rank) = self.locate()? else { return Ok(false) };
        match rank.minus(&Rank::Small(n as u128)) {
            Some(target) => self.jump(&target)?,
            None => self.reset(),
        }
        Ok(true)
    }

    /// Jumps ahead by `n > 0` items, and returns true, unless steps are the better way.
    fn try_jump_ahead(&mut self, n: usize) -> Result<bool, Error> {
        if self.try_remaining()?.is_some_and(|remaining| remaining <= n as u128) {
            self.pass_end();
            return Ok(true);
        }
        if self.is_open() {
            let is_new = self.phase == Phase::BEFORE && self.try_advance()?;
            return self
                .jump_ahead((n - usize::from(is_new)) as u128, &mut HeapTable::default())
                .map(|()| true);
        }
        let (from, distance) = match (self.phase, &self.window) {
            (Phase::BEFORE, Some(window)) => (Some(window.bounds.first.clone()), n - 1),
            (Phase::BEFORE, None) => (Some(Rank::ZERO), n - 1),
            (_, window)
                if self.passed::<Capped>(Dir::Forward)?.plus(&Capped::of(n)).overflowed() =>
            {
                if self.prefers_steps_to_big_ranks(n) {
                    return Ok(false);
                }
                if window.is_none() {
                    return self.jump_ahead(n as u128, &mut HeapTable::default()).map(|()| true);
                }
                (self.locate()?, n)
            }
            _ => (self.locate()?, n),
        };
        match from.and_then(|rank| rank.plus(&Rank::Small(distance as u128))) {
            Some(target) => self.jump(&target).map(|()| true),
            None => Ok(false),
        }
    }

    /// Moves forwards by `n` items, with no need of the present one's rank.
    pub(crate) fn jump_ahead(
        &mut self,
        n: u128,
        heap: &mut HeapTable<Capped>,
    ) -> Result<(), Error> {
        {
            let (order, mut state) = self.parts();
            let len = order.table_len::<Capped>(state.as_ref(), Query::JumpAhead);
            with_counts::<S, _, ()>(len, heap, |table| order.jump_ahead(&mut state, n, table))?;
        }
        if let Some(window) = self.window.as_mut().filter(|window| window.is_open) {
            window.place_after(n.checked_add(window.steps_left(Dir::Backward).into()));
        }
        self.finish_jump();
        Ok(())
    }

    /// Stands on the item that is `offset` after the first of the range, which has that many more.
    #[cfg(feature = "rand")]
    pub(crate) fn jump_past_first(
        &mut self,
        offset: u128,
        heap: &mut HeapTable<Capped>,
    ) -> Result<(), Error> {
        let first = self.window.as_ref().map_or(Rank::ZERO, |window| window.bounds.first.clone());
        match first.to_u128().and_then(|first| first.checked_add(offset)) {
            Some(rank) => self.jump_reusing(&Rank::Small(rank), heap),
            None => {
                self.jump_reusing(&first, heap)?;
                if offset == 0 { Ok(()) } else { self.jump_ahead(offset, heap) }
            }
        }
    }

    /// Stands on the item of `rank`, or beyond the end on its side.
    pub(crate) fn seek_rank(&mut self, rank: &Rank) -> Result<(), Error> {
        match if rank.to_u128().is_some() { self.small_ends()? } else { self.ends()? } {
            Some(ends) if *rank < ends.first => self.reset(),
            Some(ends) if *rank <= ends.last => self.jump(rank)?,
            _ => self.seek_end(),
        }
        Ok(())
    }

    /// Stands where a walk in `dir` ends.
    #[inline]
    fn go_beyond(&mut self, dir: Dir) {
        if self.phase != Phase::EMPTY {
            self.phase = dir.pick(Phase::After, Phase::BEFORE);
        }
    }

    /// Jumps to the item of the window that a walk in `dir` begins with.
    pub(crate) fn jump_into_window(&mut self, dir: Dir) {
        or_panic(self.try_jump_into_window(dir));
    }

    pub(crate) fn try_jump_into_window(&mut self, dir: Dir) -> Result<(), Error> {
        let Some(window) = &self.window else { return Ok(()) };
        if window.is_open && dir == Dir::Backward {
            let before = self.try_total()?.map(|total| total - 1);
            let (order, mut state) = self.parts();
            order.start(&mut state, dir);
            self.window.iter_mut().for_each(|window| window.place_after(before));
            self.phase = Phase::Landed;
            return Ok(());
        }
        self.jump(&dir.pick(&window.bounds.first, &window.bounds.last).clone())
    }

    /// As a step forwards, but with an error where the jump into a window would panic.
    pub(crate) fn try_advance(&mut self) -> Result<bool, Error> {
        match &self.window {
            Some(window) if self.phase == Phase::BEFORE => {
                (window.try_jump_in)(self, Dir::Forward).map(|()| true)
            }
            _ => Ok(self.advance(Dir::Forward)),
        }
    }

    /// Stands on the item of `rank`, which is one of this generator's. On an error nothing moves.
    pub(crate) fn jump(&mut self, rank: &Rank) -> Result<(), Error> {
        self.jump_reusing(rank, &mut HeapTable::default())
    }

    /// As `jump`, with any table of counts in `heap`, which a caller that jumps often can keep.
    pub(crate) fn jump_reusing(
        &mut self,
        rank: &Rank,
        heap: &mut HeapTable<Capped>,
    ) -> Result<(), Error> {
        match rank {
            Rank::Small(rank) => self.unrank(&Capped::Exact(*rank), heap)?,
            #[cfg(feature = "bigint")]
            Rank::Big(rank) => self.unrank(&**rank, &mut HeapTable::default())?,
        }
        if let Some(window) = &mut self.window {
            window.place(rank);
        }
        self.finish_jump();
        Ok(())
    }

    fn unrank<C: Count>(&mut self, rank: &C, heap: &mut HeapTable<C>) -> Result<(), Error> {
        let (order, mut state) = self.parts();
        let len = order.table_len::<C>(state.as_ref(), Query::Unrank);
        with_counts::<S, C, ()>(len, heap, |table| order.unrank(&mut state, rank.clone(), table))
    }

    /// Looks up the elements of the item that the order has jumped to. Any window already knows its rank.
    pub(crate) fn finish_jump(&mut self) {
        self.parts().1.reload();
        self.phase = Phase::Landed;
    }

    /// After the order has moved by an unknown number of items, finds its place in any window. It is an
    /// error if the item lies outside.
    pub(crate) fn check_window(&mut self) -> Result<(), Error> {
        let rank = if self.window.is_some() { self.locate()? } else { None };
        match (&mut self.window, rank) {
            (None, _) => {}
            (Some(window), Some(rank)) if window.contains(&rank) => window.place(&rank),
            // The item's rank is beyond `u128`, so it is far from the start unless that is nearly so too.
            (Some(window), None) if window.is_open => {
                let is_far = window.bounds.first <= Rank::Small(u128::MAX - u128::from(u64::MAX));
                is_far.then(|| window.place_after(None)).ok_or(Error::TooManyItems)?;
            }
            (Some(window), rank) => {
                let first = window.bounds.first.to_u128();
                let last = window.bounds.last.to_u128().filter(|_| !window.is_open);
                return Err(Error::OutsideRange {
                    rank: rank.and_then(|rank| rank.to_u128()),
                    first,
                    last,
                });
            }
        }
        Ok(())
    }
}

/// Reads the `result` of a jump over `n` items. An error becomes false if steps can do it, and otherwise a panic.
#[track_caller]
fn jumped(result: Result<bool, Error>, n: usize) -> bool {
    or_panic(
        result.or_else(
            |error| if n as u128 <= MOST_STEPS_FOR_REACH { Ok(false) } else { Err(error) },
        ),
    )
}
