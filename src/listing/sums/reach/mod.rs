//! The table that tells a walk which prefixes cannot reach the range of sums.
//!
//! A short walk needs no table, and nothing says beforehand how long a walk will be. So the walk counts its *steps*,
//! which are the values that it tries, and the table grows by an amount of work in proportion to them.

mod dense;
mod lists;
mod table;

#[cfg(feature = "rayon")]
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard};

use super::target::{Mass, Target, Term};
use crate::storage::Storage;
use table::Reachable;

/// A step that asks the table takes about as long as so many that do not.
const STEPS_PER_QUERY: usize = 12;

/// A generator's table, which may have no space.
#[derive(Default)]
pub(crate) struct Reach {
    table: Reachable,
    /// The steps until the table next grows.
    left: usize,
    /// What `left` was when the table last grew.
    period: usize,
    /// What the threads of a parallel walk read instead.
    #[cfg(feature = "rayon")]
    shared: Option<Arc<RwLock<Reachable>>>,
}

impl Clone for Reach {
    fn clone(&self) -> Self {
        Self {
            table: self.table.copy(),
            #[cfg(feature = "rayon")]
            shared: self.shared.clone(),
            ..*self
        }
    }
}

impl Reach {
    /// Reserves what `target` can use, if the storage has a heap. If the range may shrink, `gap` is the greatest
    /// distance at which sums need not be told apart.
    #[inline]
    pub(super) fn new<S: Storage, U>(
        target: &Target<U>,
        terms: impl ExactSizeIterator<Item = Term> + Clone,
        gap: Option<Mass>,
    ) -> Self {
        let table =
            (S::HAS_HEAP && target.has_items).then(|| Reachable::reserve(target, terms, gap));
        Self { table: table.flatten().unwrap_or_default(), ..Self::default() }
    }

    #[inline(always)]
    pub(super) fn open(&mut self) -> OpenReach<'_> {
        #[cfg(feature = "rayon")]
        if let Some(shared) = &self.shared {
            let table = shared.read().unwrap_or_else(PoisonError::into_inner);
            self.left = usize::MAX;
            return OpenReach {
                first_listed: table.first_listed(),
                left: &mut self.left,
                access: Access::Shared(table),
            };
        }
        OpenReach {
            first_listed: self.table.first_listed(),
            left: &mut self.left,
            access: Access::Own(&mut self.table, &mut self.period),
        }
    }

    /// The steps of the walk that have led to no item.
    pub(super) fn steps(&self) -> u64 {
        self.table.steps.saturating_add(self.period.saturating_sub(self.left) as u64)
    }

    /// Whether a longer walk would make the table larger.
    #[cfg(feature = "rayon")]
    pub(super) fn is_growing(&self) -> bool {
        self.period < usize::MAX
    }

    /// Lets every later clone read this table, and grows it for the `prefixes` that they have visited.
    #[cfg(feature = "rayon")]
    pub(super) fn share(&mut self, prefixes: usize) {
        let shared = self
            .shared
            .get_or_insert_with(|| Arc::new(RwLock::new(core::mem::take(&mut self.table))));
        shared
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .grow_by(prefixes.saturating_mul(STEPS_PER_PREFIX));
    }
}

/// Threads count only the prefixes that they enter. Each stands for about so many steps.
#[cfg(feature = "rayon")]
const STEPS_PER_PREFIX: usize = 4;

/// The table, borrowed by one walk. It grows its own table, and only reads one that threads share.
pub(super) struct OpenReach<'a> {
    /// [`Reachable::first_listed`].
    first_listed: usize,
    left: &'a mut usize,
    access: Access<'a>,
}

enum Access<'a> {
    Own(&'a mut Reachable, &'a mut usize),
    #[cfg(feature = "rayon")]
    Shared(RwLockReadGuard<'a, Reachable>),
}

impl OpenReach<'_> {
    /// Whether the table knows the sums of the terms from `first` on.
    #[inline(always)]
    pub(super) fn lists(&self, first: usize) -> bool {
        first >= self.first_listed
    }

    /// Whether the table shows that the terms from `first` on have no sum and size within these ends.
    #[inline(always)]
    pub(super) fn rules_out(&self, first: usize, sums: [Mass; 2], sizes: [usize; 2]) -> bool {
        let table: &Reachable = match &self.access {
            Access::Own(table, _) => table,
            #[cfg(feature = "rayon")]
            Access::Shared(table) => table,
        };
        self.lists(first) && !table.reaches(first, sums, sizes)
    }

    /// Takes back the `len` steps that led to an item. Only dead ends count, so a walk with few fills no table.
    #[inline(always)]
    pub(super) fn count_item(&mut self, len: usize) {
        *self.left = self.left.saturating_add(len);
    }

    /// Counts a step of the walk, which may ask about the terms from `first` on, and grows the table once
    /// there have been enough.
    #[inline(always)]
    pub(super) fn count_step(&mut self, first: usize) {
        let steps = if self.lists(first) { STEPS_PER_QUERY } else { 1 };
        let left = self.left.checked_sub(steps);
        *self.left = match (left, &mut self.access) {
            (Some(left), _) => left,
            (None, Access::Own(table, period)) => {
                **period = table.grow_by(period.saturating_add(steps - *self.left));
                self.first_listed = table.first_listed();
                **period
            }
            #[cfg(feature = "rayon")]
            (None, Access::Shared(_)) => usize::MAX,
        };
    }
}
