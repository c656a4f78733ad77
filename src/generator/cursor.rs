//! Stepping, and reading the present item.

use super::{Family, Fence, Generator, Phase};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::{Buffer, Storage};

/// # Stepping
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Moves to the next item and lends it.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(1..=3, 2);
    /// while let Some(pair) = pairs.next() {
    ///     assert!(pair[0] < pair[1]);
    /// }
    /// assert_eq!(pairs.next(), None);
    /// ```
    ///
    /// Past the last item it returns `None` again and again. [`for_each`](Self::for_each) is faster.
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<&[P::Element]> {
        self.step(Dir::Forward)
    }

    /// Moves to the item before and lends it.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2);
    /// pairs.seek_end();
    /// assert_eq!(pairs.prev(), Some(&b"bc"[..]));
    /// assert_eq!(pairs.prev(), Some(&b"ac"[..]));
    /// ```
    ///
    /// Before the first item it returns `None` again and again.
    #[doc(alias = "prev_permutation", alias = "rev", alias = "next_back")]
    #[inline]
    pub fn prev(&mut self) -> Option<&[P::Element]> {
        self.step(Dir::Backward)
    }

    /// Lends the present item again, if the generator stands on one.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2);
    /// assert_eq!(pairs.current(), None);
    /// pairs.next();
    /// assert_eq!(pairs.current(), Some(&b"ab"[..]));
    /// ```
    #[must_use]
    #[inline]
    pub fn current(&self) -> Option<&[P::Element]> {
        (self.phase == Phase::On).then(|| self.item())
    }

    /// Whether [`next`](Self::next) would lend an item.
    ///
    /// ```
    /// let mut all = combinate::combinations(b"abc", 3);
    /// assert!(all.has_next());
    /// all.next();
    /// assert!(!all.has_next());
    /// ```
    #[must_use]
    #[inline]
    pub fn has_next(&self) -> bool {
        match self.phase {
            Phase::On => !self.is_at_fence(Dir::Forward) && !self.order.is_last(self.state()),
            phase => phase == Phase::Before,
        }
    }

    /// The pool positions of the present item's elements.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2);
    /// pairs.nth(1);
    /// assert_eq!(pairs.indices(), [0, 2]);
    /// ```
    ///
    /// Off an item they are empty. A family with no pool gives the item itself.
    #[must_use]
    #[inline]
    pub fn indices(&self) -> &[usize] {
        match self.phase {
            Phase::On => {
                self.indices.head(self.width).get(self.order.span(self.width)).unwrap_or_default()
            }
            _ => &[],
        }
    }

    /// Calls `f` with each of the [`indices`](Self::indices), so that one generator drives several arrays.
    ///
    /// ```
    /// let (names, prices) = (["tea", "jam", "bun"], [3, 4, 2]);
    /// let mut baskets = combinate::combinations(0..3, 2);
    /// baskets.next();
    /// let (mut label, mut cost) = (String::new(), 0);
    /// baskets.visit(|i| {
    ///     label += names[i];
    ///     cost += prices[i];
    /// });
    /// assert_eq!((label.as_str(), cost), ("teajam", 7));
    /// ```
    #[inline]
    pub fn visit(&self, f: impl FnMut(usize)) {
        self.indices().iter().copied().for_each(f);
    }

    /// Moves by one in `dir`, and returns whether that is onto an item.
    #[inline(always)]
    pub(super) fn advance(&mut self, dir: Dir) -> bool {
        self.step(dir).is_some()
    }

    /// Moves by one in `dir`, and lends the item.
    // On bare metal one copy serves every loop.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn step(&mut self, dir: Dir) -> Option<&[P::Element]> {
        if !matches!(self.phase, Phase::On) {
            core::hint::cold_path();
            return self.step_on(dir).then(|| self.item());
        }
        if let Fence::Set { .. } = self.fence {
            if self.is_at_fence(dir) {
                self.step_off(dir);
                return None;
            }
            self.low_rank = self.low_rank.wrapping_add_signed(dir.pick(1, -1));
        }
        let (order, mut state, phase) = self.hot_parts()?;
        if !order.step::<S>(&mut state, dir) {
            core::hint::cold_path();
            *phase = off_items(order, dir);
            return None;
        }
        state.items.get(order.span(state.indices.len()))
    }

    /// The same, from off the items.
    #[inline(always)]
    pub(super) fn step_on(&mut self, dir: Dir) -> bool {
        let enters = self.phase == dir.pick(Phase::Before, Phase::After);
        if enters {
            self.phase = Phase::On;
        }
        enters
    }

    /// Leaves the order's item, with which a walk in `dir` ends.
    #[inline(always)]
    pub(super) fn step_off(&mut self, dir: Dir) {
        self.phase = off_items(&mut self.order, dir);
    }
}

#[inline(always)]
fn off_items(order: &mut impl Family, dir: Dir) -> Phase {
    order.forget_change();
    dir.pick(Phase::After, Phase::Before)
}
