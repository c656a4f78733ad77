//! Counting the items, and the tables that counts need.

use crate::count::{Capped, Count, Rank, size_hint};
use crate::error::{Error, or_panic};
use crate::generator::{Bounds, Family, Generator, Phase};
use crate::kernel::loops;
use crate::order::{Dir, Query};
use crate::pool::Source;
use crate::storage::{HeapTable, Storage, with_counts};

/// How many steps `count_rest` tries before a slow count, which takes longer than they do.
const STEPS_BEFORE_A_COUNT: usize = 1024;

/// The most stack that a table takes on bare metal, unless the caller asked for a count.
const UNASKED_TABLE_BYTES: usize = 1024;

/// # Counting
///
/// Where a count or a jump needs a table on the heap and the allocator refuses, a method that
/// returns a `Result` gives [`Error::OutOfMemory`], and any other panics with its message. The same
/// goes for [`Error::TooHardToCount`] in the `bounded_*` families, at sizes that the manual's limits give.
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The exact number of items, wherever the generator stands.
    ///
    /// ```
    /// assert_eq!(combinate::combinations(0..52, 5).total(), Some(2_598_960));
    /// assert_eq!(combinate::permutations(0..35, 35).total(), None);
    /// ```
    ///
    /// It is `None` only if the true number exceeds `u128`. A range or shard counts its own items.
    #[doc(alias = "Len")]
    #[must_use]
    pub fn total(&self) -> Option<u128> {
        or_panic(self.try_total())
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
        or_panic(self.try_remaining())
    }

    /// As [`total`](Self::total), with an error where that would panic.
    ///
    /// ```
    /// let budgets = combinate::bounded_compositions(100_000, &vec![0..=20_000; 10]);
    /// assert_eq!(budgets.try_total()?, Some(220473086056514201732236597278448145001));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the count needs a table that the storage cannot hold, or that the allocator refuses.
    pub fn try_total(&self) -> Result<Option<u128>, Error> {
        Ok(match &self.window {
            _ if self.phase == Phase::EMPTY => Some(0),
            Some(window) if window.is_open => (window.count_open)(self)?,
            Some(window) => window.bounds.len().and_then(|len| len.to_u128()),
            None => self.whole_total::<Capped>()?.to_u128(),
        })
    }

    /// The most memory that a table takes while this generator counts, ranks or seeks within `u128`.
    ///
    /// ```
    /// use combinate::{BoundedCompositions, Combinations, Fixed};
    ///
    /// assert_eq!(Combinations::new_in(0..99, 4, Fixed::<4>)?.table_bytes(), 0);
    /// let shares = BoundedCompositions::new_in(800, &[0..=400, 0..=401, 0..=402, 0..=403], Fixed::<4>)?;
    /// assert!(shares.table_bytes() > 16 << 10);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// In [`Fixed`](crate::Fixed) storage that memory is stack, so firmware can ask this first. It needs no table itself.
    #[doc(alias = "stack")]
    #[must_use]
    pub fn table_bytes(&self) -> usize {
        if self.phase == Phase::EMPTY {
            return 0;
        }
        // A rank from the start needs no more than a seek, and needs an item to stand on.
        let queries = [Query::Total, Query::Unrank, Query::JumpAhead, Query::Rank(Dir::Backward)];
        let len = |query| self.buffers.order.table_len::<Capped>(self.state(), query);
        let longest = queries.into_iter().map(len).max().unwrap_or(0);
        S::counts_space(longest).saturating_mul(size_of::<Capped>())
    }

    /// Whether a rank is cheap enough to work out where the caller did not ask for one.
    pub(crate) fn ranks_unasked(&self) -> bool {
        self.buffers.order.ranks_quickly(self.width()) && !self.table_risks_stack()
    }

    /// Whether a table would take more of a small chip's stack than it may unasked.
    pub(super) fn table_risks_stack(&self) -> bool {
        cfg!(bare_metal) && self.table_bytes() > UNASKED_TABLE_BYTES
    }

    pub(crate) fn try_remaining(&self) -> Result<Option<u128>, Error> {
        Ok(match &self.window {
            _ if self.phase == Phase::BEFORE => self.try_total()?,
            _ if !self.has_next() => Some(0),
            Some(_) if self.has_exact_steps() => Some(self.steps_left(Dir::Forward).into()),
            Some(window) if !window.is_open => {
                self.locate()?.and_then(|rank| window.bounds.last.minus(&rank)?.to_u128())
            }
            _ => self.passed::<Capped>(Dir::Backward)?.to_u128(),
        })
    }

    /// The number of items from the start of its window to the end of the order, or `None` beyond `u128`.
    pub(super) fn count_open(&self) -> Result<Option<u128>, Error> {
        let rank =
            self.window.as_ref().and_then(|window| window.bounds.first.to_u128()).unwrap_or(0);
        let mut copy = self.buffers.try_clone()?;
        let (order, mut state) = copy.parts(self.width(), self.pool.view());
        let heap = &mut HeapTable::default();
        let len = order.table_len::<Capped>(state.as_ref(), Query::Unrank);
        with_counts::<S, Capped, ()>(len, heap, |table| {
            order.unrank(&mut state, Capped::Exact(rank), table)
        })?;
        let len = order.table_len::<Capped>(state.as_ref(), Query::Rank(Dir::Backward));
        let later = with_counts::<S, Capped, Capped>(len, heap, |table| {
            order.rank(state.as_ref(), Dir::Backward, table)
        })?;
        Ok(later.to_u128().and_then(|later| later.checked_add(1)))
    }

    /// Whether the window's count of the steps ahead is exact. In a vast window it starts at `u64::MAX`, and no
    /// walk takes half of those.
    fn has_exact_steps(&self) -> bool {
        self.steps_left(Dir::Forward) < u64::MAX / 2
    }

    /// Whether [`remaining`](Self::remaining) is quick enough for a `size_hint`.
    pub(crate) fn counts_quickly(&self) -> bool {
        !self.has_next()
            || self.ranks_unasked()
            || self.window.is_some()
                && !self.is_open()
                && (self.phase == Phase::BEFORE || self.has_exact_steps())
    }

    /// The `size_hint` of the remaining items. It is loose where an exact one would be slow.
    #[inline(always)]
    pub(crate) fn size_hint(&self) -> (usize, Option<usize>) {
        if !F::LOOPS_BY_SIZE
            && Self::suits_loops(self.width(), self.phase == Phase::BEFORE && self.window.is_none())
        {
            return size_hint(loops::count::<F>(self.pool.view(), self.width()));
        }
        if self.counts_quickly() { size_hint(self.remaining()) } else { (1, None) }
    }

    /// As `remaining`, but where counting is slow it first steps, in case the end is near.
    pub(crate) fn count_rest(&mut self) -> Option<u128> {
        let steps = if self.counts_quickly() { 0 } else { STEPS_BEFORE_A_COUNT };
        let walked = (0..steps).take_while(|_| self.advance(Dir::Forward)).count();
        self.remaining()?.checked_add(walked as u128)
    }

    /// The number of items, whatever the window.
    pub(crate) fn whole_total<C: Count>(&self) -> Result<C, Error> {
        let order = &self.buffers.order;
        let state = self.state();
        let len = order.table_len::<C>(state, Query::Total);
        with_counts::<S, C, C>(len, &mut HeapTable::default(), |table| order.total(state, table))
    }

    /// How many items a walk over the whole order in `dir` passes before the order's item.
    pub(crate) fn passed<C: Count>(&self, dir: Dir) -> Result<C, Error> {
        let order = &self.buffers.order;
        let state = self.state();
        let len = order.table_len::<C>(state, Query::Rank(dir));
        with_counts::<S, C, C>(len, &mut HeapTable::default(), |table| {
            order.rank(state, dir, table)
        })
    }

    /// The rank of the order's item, if a [`Rank`] can hold it.
    pub(crate) fn locate(&self) -> Result<Option<Rank>, Error> {
        let rank = self.passed::<Capped>(Dir::Forward)?.to_u128().map(Rank::Small);
        // Beyond a range that ends within `u128`, the exact value is of no use.
        #[cfg(feature = "bigint")]
        if rank.is_none()
            && self
                .window
                .as_ref()
                .is_none_or(|window| window.is_open || window.bounds.last.to_u128().is_none())
        {
            return Ok(Some(self.passed::<num_bigint::BigUint>(Dir::Forward)?.into()));
        }
        Ok(rank)
    }

    /// The first and last rank, if there are items. A whole space or an open range is cut off at `u128::MAX`.
    pub(crate) fn small_ends(&self) -> Result<Option<Bounds>, Error> {
        Ok(match &self.window {
            _ if self.phase == Phase::EMPTY => None,
            Some(window) => Some(window.bounds.clone()),
            None => {
                let last = self.try_total()?.map_or(u128::MAX, |total| total - 1);
                Some(Bounds { first: Rank::ZERO, last: Rank::Small(last) })
            }
        })
    }

    /// The first and last rank, if there are items and a [`Rank`] can hold both.
    pub(crate) fn ends(&self) -> Result<Option<Bounds>, Error> {
        match self.small_ends()? {
            Some(ends)
                if self.is_open()
                    || self.window.is_none() && ends.last == Rank::Small(u128::MAX) =>
            {
                #[cfg(feature = "bigint")]
                let last = Some((self.whole_total::<num_bigint::BigUint>()? - 1u8).into());
                #[cfg(not(feature = "bigint"))]
                let last = None;
                Ok(last.map(|last| Bounds { last, ..ends }))
            }
            ends => Ok(ends),
        }
    }
}
