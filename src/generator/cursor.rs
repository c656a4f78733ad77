//! Stepping, and reading the present item.

use super::{Buffers, Family, Generator, Phase};
use crate::kernel::{Runs, Tail, is_tuned};
use crate::order::{Dir, Scratch};
use crate::pool::Source;
use crate::storage::{Buffer, Storage};

/// The most steps in a run within a window. Any limit will do that leaves a window's counts far from saturating.
const LONGEST_RUN: usize = u16::MAX as usize;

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
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn next(&mut self) -> Option<&[P::Element]> {
        let width = self.width();
        if self.step_in_run(width) {
            return self.buffers.item(width);
        }
        core::hint::cold_path();
        let moved = self.start_run();
        // The call might have changed the width, for all that the compiler knows. Now it stays in a
        // register, and a literal length stays a constant.
        self.width = width;
        if moved { self.buffers.item(width) } else { None }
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
    #[inline]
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

    #[inline]
    pub(crate) fn is_before_first(&self) -> bool {
        self.phase == Phase::BEFORE
    }

    /// Takes a step of the run, if it has one.
    #[inline(always)]
    pub(super) fn step_in_run(&mut self, width: usize) -> bool {
        if const { !is_tuned::<P::Element>() } || self.run.start == self.run.end {
            return false;
        }
        let pool = self.pool.view();
        if F::Runs::EXIST {
            let Buffers { order, items, indices, scratch } = &mut self.buffers;
            let (Some(items), Some(indices)) = (items.inline_mut(), indices.inline_mut()) else {
                return false;
            };
            if width > items.len() {
                return false;
            }
            let number = self.run.start;
            self.run.start += 1;
            let scratch = match const { size_of::<F::ScratchWords>() } {
                0 => &mut [],
                _ => Scratch::flat_mut(scratch.inline_mut().unwrap_or_default()),
            };
            F::Runs::step(order, Tail { indices, scratch, items, width, pool }, number);
            return true;
        }
        let (order, Some(mut state)) = self.buffers.walking(width, pool) else { return false };
        let moved = order.step(&mut state, Dir::Forward);
        if moved {
            self.run.start += 1;
            self.phase = Phase::Stepped;
        }
        moved
    }

    /// Steps forwards with every check, and finds how many more steps need none.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub(super) fn start_run(&mut self) -> bool {
        let width = self.width();
        if const { !is_tuned::<P::Element>() } {
            return self.step_forward();
        }
        // The commonest case, in which the compiler knows where the buffers are.
        if F::Runs::EXIST
            && self.phase == Phase::Stepped
            && self.window.is_none()
            && width <= S::ElementBuffer::<P::Element>::INLINE
            && let (order, Some(mut state)) = self.buffers.walking(width, self.pool.view())
        {
            let moved = order.step(&mut state, Dir::Forward);
            if moved {
                self.run = F::Runs::begin(order, state.as_ref());
            } else {
                (self.run, self.phase) = (0..0, Phase::After);
            }
            return moved;
        }
        self.start_any_run()
    }

    #[inline(never)]
    fn start_any_run(&mut self) -> bool {
        if !self.step_forward() {
            return false;
        }
        let (width, most) =
            (self.width(), self.steps_left(Dir::Forward).min(LONGEST_RUN as u64) as usize);
        let run = match self.buffers.walking(width, self.pool.view()) {
            _ if !F::Runs::EXIST => 0..most,
            (order, Some(state)) if width <= S::ElementBuffer::<P::Element>::INLINE => {
                F::Runs::begin(order, state.as_ref())
            }
            _ => 0..0,
        };
        self.run = run.start..run.start + run.len().min(most);
        self.count_steps(self.run_len(), Dir::Forward);
        true
    }

    #[inline(always)]
    fn run_len(&self) -> u64 {
        (self.run.end - self.run.start) as u64
    }

    /// Gives the steps of the run that were not taken back to the window.
    #[inline(always)]
    pub(super) fn end_run(&mut self) {
        if const { is_tuned::<P::Element>() } {
            self.count_steps(self.run_len(), Dir::Backward);
            self.run = 0..0;
        }
    }

    /// How many steps in `dir` the window allows.
    #[inline(always)]
    pub(super) fn steps_left(&self, dir: Dir) -> u64 {
        match &self.window {
            Some(window) => match dir {
                Dir::Forward => window.steps_left(dir).saturating_add(self.run_len()),
                Dir::Backward => window.steps_left(dir) - self.run_len(),
            },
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
    fn step_forward(&mut self) -> bool {
        self.step(Dir::Forward)
    }

    #[inline(always)]
    fn step(&mut self, dir: Dir) -> bool {
        if !self.phase.is_on_item() {
            return self.walk_in(dir);
        }
        self.end_run();
        let may_move = self.window.as_ref().is_none_or(|window| window.steps_left(dir) > 0);
        let moved = may_move
            && match self.buffers.walking(self.width(), self.pool.view()) {
                (order, Some(mut state)) => order.step(&mut state, dir),
                (_, None) => false,
            };
        if moved {
            self.count_steps(1, dir);
        }
        self.phase = if moved { Phase::Stepped } else { dir.pick(Phase::After, Phase::BEFORE) };
        moved
    }

    /// Moves onto the item that a walk in `dir` begins with, if the generator stands next to it.
    #[inline]
    fn walk_in(&mut self, dir: Dir) -> bool {
        if self.phase != dir.pick(Phase::BEFORE, Phase::After) {
            return false;
        }
        if let Some(window) = &self.window {
            (window.enter)(self, dir);
        } else {
            let (order, mut state) = self.parts();
            order.start(&mut state, dir);
        }
        self.phase = Phase::Landed;
        true
    }
}
