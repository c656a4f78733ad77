//! How many items a walk may lend.

/// The most items between two looks at whether a walk should stop. They take some microseconds.
const BETWEEN_LOOKS: u64 = 4096;

/// A number of items, and perhaps a test that stops the walk sooner.
#[derive(Clone, Copy)]
pub(crate) struct Budget<'a> {
    left: u64,
    stop: Option<&'a dyn Fn() -> bool>,
}

impl<'a> Budget<'a> {
    /// More items than any walk lives to lend.
    pub(crate) const ALL: Self = Self { left: u64::MAX, stop: None };

    #[inline]
    pub(crate) fn new(items: u64) -> Self {
        Self { left: items, stop: None }
    }

    #[cfg(feature = "rayon")]
    pub(crate) fn until(items: u64, stop: &'a dyn Fn() -> bool) -> Self {
        Self { left: items, stop: Some(stop) }
    }

    #[inline]
    pub(crate) fn left(&self) -> u64 {
        self.left
    }

    /// A block must have fewer items than this, so the last item of a walk is always lent by itself.
    /// Once the walk is to stop it is 1.
    #[inline]
    pub(crate) fn for_block(&self) -> u64 {
        match self.stop {
            None => self.left,
            Some(stop) => self.left.min(if stop() { 1 } else { BETWEEN_LOOKS }),
        }
    }

    /// Pays for items that were lent.
    #[inline]
    pub(crate) fn spend(&mut self, items: u64) {
        self.left -= items;
    }

    #[inline]
    pub(crate) fn may_go_on(&self) -> bool {
        self.left > 0 && !self.stop.is_some_and(|stop| stop())
    }

    /// Lowers the budget to at most `items`, and returns how many it took off, for `restore`.
    #[inline]
    pub(crate) fn hold_back(&mut self, items: u64) -> u64 {
        let held_back = self.left.saturating_sub(items);
        self.left -= held_back;
        held_back
    }

    #[inline]
    pub(super) fn restore(&mut self, held_back: u64) {
        self.left += held_back;
    }
}
