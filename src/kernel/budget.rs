//! How many items a walk may lend.

/// The most items between two looks at whether a walk should stop.
const BETWEEN_LOOKS: u64 = 4096;

/// A number of items, and perhaps a test that stops the walk sooner.
pub(crate) struct Budget<'a> {
    left: u64,
    stop: Option<&'a dyn Fn() -> bool>,
}

impl<'a> Budget<'a> {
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

    #[inline]
    pub(crate) fn limit(&mut self, items: u64) {
        self.left = self.left.min(items);
    }

    /// The most items that the next block may lend. Once the walk is to stop it is 1, so a kernel
    /// that looks only here comes to an item that it can stand on.
    #[inline]
    pub(super) fn for_block(&self) -> u64 {
        match self.stop {
            None => self.left,
            Some(stop) => self.left.min(if stop() { 1 } else { BETWEEN_LOOKS }),
        }
    }

    /// Pays for items that were lent, and returns whether the walk may go on.
    #[inline]
    pub(crate) fn spend(&mut self, items: u64) -> bool {
        self.left -= items;
        self.left > 0 && !self.stop.is_some_and(|stop| stop())
    }

    /// Calls `walk` with a budget of at most `items`, and pays for what it lent.
    #[inline]
    pub(super) fn lend_out<R>(&mut self, items: u64, walk: impl FnOnce(&mut Budget<'a>) -> R) -> R {
        let held_back = self.left.saturating_sub(items);
        self.left -= held_back;
        let result = walk(self);
        self.left += held_back;
        result
    }
}
