//! Stepping, and reading the present item.

use super::{Family, Generator, Phase};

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
        let shape = self.shape();
        // Each common step returns by itself, so that the compiler knows the item's address there.
        if self.rearrange_inline(shape) {
            return self.buffers.item(shape.width);
        }
        if self.turn_inline(shape) {
            return self.buffers.item(shape.width);
        }
        let moved = self.step_otherwise(shape, Self::step_forward);
        self.restate(shape);
        if moved { self.buffers.item(shape.width) } else { None }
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
        self.advance(Dir::Backward).then(|| self.item())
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
        self.phase.is_on_item().then(|| self.item())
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
        if !self.phase.is_on_item() {
            return self.phase == Phase::BEFORE;
        }
        self.steps_left(Dir::Forward) > 0 && !self.buffers.order.is_last(self.state())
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
    #[inline(always)]
    pub fn indices(&self) -> &[usize] {
        let indices = self.buffers.indices.values(self.width()).filter(|_| self.phase.is_on_item());
        indices.and_then(|all| all.get(self.buffers.order.span(all.len()))).unwrap_or_default()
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

    #[inline(always)]
    pub(crate) fn is_before_first(&self) -> bool {
        self.phase == Phase::BEFORE
    }

    /// How many steps in `dir` the window allows.
    #[inline(always)]
    pub(super) fn steps_left(&self, dir: Dir) -> u64 {
        match &self.window {
            Some(window) => window.steps_left(dir),
            None => u64::MAX,
        }
    }

    #[inline(always)]
    pub(super) fn count_steps(&mut self, steps: u64, dir: Dir) {
        if let Some(window) = &mut self.window {
            window.count_steps(steps, dir);
        }
    }

    /// Moves by one in `dir`, and returns whether that is onto an item.
    #[inline]
    pub(super) fn advance(&mut self, dir: Dir) -> bool {
        if dir == Dir::Forward { self.step_forward() } else { self.step(Dir::Backward) }
    }

    #[inline(never)]
    pub(super) fn step_forward(&mut self) -> bool {
        self.step(Dir::Forward)
    }

    #[inline(always)]
    fn step(&mut self, dir: Dir) -> bool {
        if !self.phase.is_on_item() {
            return self.walk_in(dir);
        }
        let moved = self.steps_left(dir) > 0 && self.step_order(self.width(), dir);
        if moved {
            self.count_steps(1, dir);
        }
        self.phase = if moved { Phase::Stepped } else { dir.pick(Phase::After, Phase::BEFORE) };
        moved
    }

    #[inline(always)]
    pub(super) fn step_order(&mut self, width: usize, dir: Dir) -> bool {
        match self.buffers.walking(width, self.pool.view()) {
            (order, Some(mut state)) => order.step(&mut state, dir),
            (_, None) => false,
        }
    }

    /// Moves onto the item that a walk in `dir` begins with, if the generator stands next to it.
    #[inline]
    fn walk_in(&mut self, dir: Dir) -> bool {
        if self.phase != dir.pick(Phase::BEFORE, Phase::After) {
            return false;
        }
        if let Some(window) = &self.window {
            (window.jump_in)(self, dir);
        } else {
            let (order, mut state) = self.parts();
            order.start(&mut state, dir);
        }
        self.phase = Phase::Landed;
        true
    }
}
