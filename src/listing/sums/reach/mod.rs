//! The table that tells a walk which prefixes cannot reach the range. It grows only as the walk spends steps.

mod lists;

#[cfg(feature = "rayon")]
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard};

use super::target::{Key, Target, Term, bits_of};
use crate::storage::Storage;
use lists::{Aim, Lists};

/// A tree of up to 2^16 prefixes is walked in a fraction of a millisecond, and has no table.
const SMALL_TREE_BITS: u32 = 16;

/// A step that searches a list takes about as long as so many that do not.
const STEPS_PER_QUERY: usize = 12;

/// A generator's table, which may have no space.
#[derive(Default)]
pub(crate) struct Reach {
    lists: Lists,
    /// How many steps the walk has left before it pays in, and how many it had at the last time.
    left: usize,
    period: usize,
    /// What the threads of a parallel walk read instead.
    #[cfg(feature = "rayon")]
    shared: Option<Arc<RwLock<Lists>>>,
}

impl Clone for Reach {
    fn clone(&self) -> Self {
        Self {
            lists: self.lists.copy(),
            #[cfg(feature = "rayon")]
            shared: self.shared.clone(),
            ..*self
        }
    }
}

impl Reach {
    /// Reserves space for so many `terms`, if the storage has a heap and the tree has many prefixes. `bits`
    /// gives about the logarithm of their number. Meeting in the middle takes the square root of that.
    #[inline]
    pub(super) fn reserve<S: Storage>(terms: usize, bits: impl FnOnce() -> u32) -> Self {
        let bits = S::HAS_HEAP.then(bits).filter(|&bits| bits > SMALL_TREE_BITS);
        let lists = bits.and_then(|bits| Lists::reserve(1 << (bits / 2 + 5).min(24), terms));
        Self { lists: lists.unwrap_or_default(), ..Self::default() }
    }

    /// Starts the table afresh for `target`, whose keys are at most `largest`. If the range `may_narrow`, the
    /// table keeps every gap. Otherwise a range that is wider than any key has no gaps, and needs none.
    #[inline]
    pub(super) fn aim<U>(&mut self, target: &Target<U>, largest: Key, may_narrow: bool) {
        let window = target.window;
        let gap = if may_narrow { 0 } else { (window.ceiling - window.floor).max(0) };
        let most = (target.sizes_matter && bits_of(target.most) < 32).then_some(target.most as u32);
        self.lists.restart((gap < largest).then_some(Aim { window, gap, most }));
        self.left = 0;
        self.period = 0;
    }

    #[inline(always)]
    pub(super) fn open(&mut self) -> OpenReach<'_> {
        #[cfg(feature = "rayon")]
        if let Some(shared) = &self.shared {
            let lists = shared.read().unwrap_or_else(PoisonError::into_inner);
            self.left = usize::MAX;
            return OpenReach {
                first_listed: lists.first_listed(),
                left: &mut self.left,
                access: Access::Shared(lists),
            };
        }
        OpenReach {
            first_listed: self.lists.first_listed(),
            left: &mut self.left,
            access: Access::Own(&mut self.lists, &mut self.period),
        }
    }

    /// Lets every later clone read this table, and grows it by the `steps` that they have taken.
    #[cfg(feature = "rayon")]
    pub(super) fn share(&mut self, steps: usize, term: &dyn Fn(usize) -> Term) {
        let shared = self
            .shared
            .get_or_insert_with(|| Arc::new(RwLock::new(core::mem::take(&mut self.lists))));
        shared.write().unwrap_or_else(PoisonError::into_inner).spend(steps, term);
    }
}

/// The table, for the length of a walk.
pub(super) struct OpenReach<'a> {
    first_listed: usize,
    left: &'a mut usize,
    access: Access<'a>,
}

enum Access<'a> {
    Own(&'a mut Lists, &'a mut usize),
    #[cfg(feature = "rayon")]
    Shared(RwLockReadGuard<'a, Lists>),
}

impl OpenReach<'_> {
    /// Whether the terms from `first` on have a list.
    #[inline(always)]
    pub(super) fn lists(&self, first: usize) -> bool {
        first >= self.first_listed
    }

    /// Whether the table shows that the terms from `first` on have no sum and size within these ends.
    #[inline(always)]
    pub(super) fn rules_out(&self, first: usize, sums: [Key; 2], sizes: [usize; 2]) -> bool {
        let lists: &Lists = match &self.access {
            Access::Own(lists, _) => lists,
            #[cfg(feature = "rayon")]
            Access::Shared(lists) => lists,
        };
        self.lists(first) && !lists.reaches(first, sums, sizes)
    }

    /// Forgives the steps that an item of `len` elements is worth. A walk with few dead ends then fills no table.
    #[inline(always)]
    pub(super) fn count_item(&mut self, len: usize) {
        *self.left = self.left.saturating_add(len);
    }

    /// Counts a step of the walk, which may ask about the terms from `first` on, and grows the table once the
    /// steps pay for it.
    #[inline(always)]
    pub(super) fn count_step(&mut self, first: usize, term: impl Fn(usize) -> Term + Copy) {
        let steps = if self.lists(first) { STEPS_PER_QUERY } else { 1 };
        let left = self.left.checked_sub(steps);
        *self.left = match (left, &mut self.access) {
            (Some(left), _) => left,
            (None, Access::Own(lists, period)) => {
                **period = lists.spend(period.saturating_add(steps - *self.left), &{ term });
                self.first_listed = lists.first_listed();
                **period
            }
            #[cfg(feature = "rayon")]
            (None, Access::Shared(_)) => usize::MAX,
        };
    }
}
