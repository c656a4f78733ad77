//! The one driver of the folds. It alone starts, stops, counts the budget and catches up.

use core::ops::Range;

use super::copies::{BlockCopy, pick};
use super::{Budget, Tuned, Visit, is_tuned};
use crate::order::{Change, Dir, StateMut, Steps, Tree};
use crate::pool::View;
use crate::storage::Storage;

/// A fold in progress.
///
/// Each way to run it lends the present item and those after it, until the order or the budget ends or the
/// closure fails. It then stands on the last item lent, and has taken all those lent off the budget.
pub(crate) struct Walk<'a, O, V: View> {
    pub(crate) order: O,
    pub(crate) state: StateMut<'a, V>,
    /// The width of `state`, in a form that the compiler may see as a constant.
    pub(crate) width: usize,
    /// At the start of a walk it allows at least one item.
    pub(crate) budget: Budget<'a>,
}

/// What the driver does next.
pub(crate) enum Next<B> {
    /// Lend a block. It has fewer items than [`Budget::for_block`].
    Block(B),
    /// Lend up to so many items one by one, from the one that the order stands on.
    Steps(u64),
    /// Stop. The order stands on its last item.
    End,
}

/// A way to cut the items of an order `O` into *blocks*: runs of items that differ in only a few places.
///
/// While a block is lent, the order need only have filled the places that do not change.
pub(crate) trait Kernel<O, V: View> {
    /// What `lend` needs to know about one block.
    type Block: Copy;

    /// The least and the greatest item length that have a copy of `lend` to themselves.
    const SHORTEST: usize;
    const LONGEST: usize;

    /// What to do from the item that the order stands on.
    fn begin(&mut self, walk: &mut Walk<'_, O, V>) -> Next<Self::Block>;

    /// Writes each item of the block to `item`, and lends it. `K` is the length of `item`, or 0.
    fn lend<const K: usize, A, E>(
        &mut self,
        block: Self::Block,
        item: &mut [V::Element],
        acc: A,
        visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E>;

    /// Moves past a block that has been lent.
    fn pass(&mut self, block: Self::Block, walk: &mut Walk<'_, O, V>) -> Next<Self::Block>;

    /// Moves past an item that was lent by itself.
    #[inline]
    fn step(&mut self, walk: &mut Walk<'_, O, V>) -> Next<Self::Block>
    where
        O: Steps,
    {
        if walk.step() { self.begin(walk) } else { Next::End }
    }

    /// Stands on an item of the block, at most `passed` after its first, and returns how far in that is.
    /// The driver steps the rest of the way.
    #[inline]
    fn stand_within(
        &mut self,
        _block: Self::Block,
        _walk: &mut Walk<'_, O, V>,
        _passed: u64,
    ) -> u64 {
        0
    }

    /// The places of the buffers that a block works on, where the present item has `span`.
    #[inline]
    fn row(&self, span: Range<usize>) -> Range<usize> {
        span
    }

    /// The change that leads to the item that is `passed` after the first of the block.
    #[inline(always)]
    fn change(_block: Self::Block, _passed: u64) -> Option<Change> {
        None
    }
}

impl<O: Steps, V: View> Walk<'_, O, V> {
    /// Runs the order's own kernel, where kernels pay.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn run<S: Storage, A, E>(
        &mut self,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E>
    where
        O: Tuned,
    {
        if const { is_tuned::<V::Element>() } {
            O::fold::<S, V, A, E>(self, acc, visit)
        } else {
            self.by_steps(acc, visit)
        }
    }

    /// Runs `kernel`. The copy of its block is picked here, at the call site, where a length may be a literal.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn by_blocks<S: Storage, B: Kernel<O, V>, A, E>(
        &mut self,
        mut kernel: B,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        let copy = pick::<S, B, O, V, A, E, _>(self.width);
        self.drive::<S, B, A, E, _>(&mut kernel, copy, acc, visit)
    }

    /// Runs `kernel`. `copy` lends the blocks, unless the items differ in length: then each block picks its own.
    #[inline]
    pub(super) fn drive<S: Storage, B: Kernel<O, V>, A, E, F: Visit<V::Element, A, E>>(
        &mut self,
        kernel: &mut B,
        copy: BlockCopy<B, O, V, A, E, F>,
        mut acc: A,
        visit: &mut F,
    ) -> Result<A, E> {
        let mut next = kernel.begin(self);
        loop {
            // A block is read where it lies: a copy would have to wait for the stores that made it.
            while let Next::Block(block) = &next {
                let places = kernel.row(self.order.span(self.width));
                let row = self.state.items.get_mut(places).unwrap_or_default();
                let copy = if const { O::FILLS_WIDTH } {
                    copy
                } else {
                    pick::<S, B, O, V, A, E, F>(row.len())
                };
                let mut lent = 0;
                let result = copy(kernel, block, row, &mut lent, acc, visit);
                self.budget.spend(lent);
                acc = result.inspect_err(|_| self.catch_up(kernel, *block, lent - 1))?;
                next = kernel.pass(*block, self);
            }
            let Next::Steps(items) = next else {
                self.retrace();
                return Ok(acc);
            };
            acc = self.limited(items, |walk| walk.by_steps(acc, visit))?;
            if !self.budget.may_go_on() {
                return Ok(acc);
            }
            next = kernel.step(self);
        }
    }

    /// Runs with no kernel, by the order's own step.
    #[inline]
    pub(crate) fn by_steps<A, E>(
        &mut self,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        self.by_steps_of(
            #[inline(always)]
            |order, state| order.step(state, Dir::Forward),
            acc,
            visit,
        )
    }

    /// Runs with no kernel, by another form of the order's step.
    #[inline]
    pub(crate) fn by_steps_of<A, E>(
        &mut self,
        mut step: impl FnMut(&mut O, &mut StateMut<'_, V>) -> bool,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        // Copies can stay in registers.
        let mut order = self.order;
        let mut state = self.state.reborrow();
        let mut allowed = self.budget.for_block();
        let mut lent = 0;
        let result = loop {
            lent += 1;
            acc = match visit(acc, state.item(order.span(state.width())), order.last_change()) {
                Ok(acc) => acc,
                failed => break failed,
            };
            if lent == allowed {
                self.budget.spend(core::mem::take(&mut lent));
                if !self.budget.may_go_on() {
                    break Ok(acc);
                }
                allowed = self.budget.for_block();
            }
            if !step(&mut order, &mut state) {
                break Ok(acc);
            }
        };
        self.budget.spend(lent);
        self.order = order;
        result
    }

    /// Calls `run` with at most `items` of the budget.
    #[inline]
    pub(super) fn limited<R>(&mut self, items: u64, run: impl FnOnce(&mut Self) -> R) -> R {
        let held_back = self.budget.hold_back(items);
        let result = run(self);
        self.budget.restore(held_back);
        result
    }

    /// Takes a step between blocks. It does not depend on the closure, so it is compiled once.
    #[inline(never)]
    pub(crate) fn step(&mut self) -> bool {
        self.order.step(&mut self.state, Dir::Forward)
    }

    /// Moves to the first item after those that share the present one's first `depth` places.
    #[inline(never)]
    pub(crate) fn leave(&mut self, depth: usize) -> bool
    where
        O: Tree,
    {
        if depth > 0 {
            self.order.vacate_all(&mut self.state, depth..self.width);
        }
        self.order.leave(&mut self.state, depth, Dir::Forward)
    }

    /// Stands on the item that is `passed` after the first of `block`.
    #[cold]
    pub(super) fn catch_up<B: Kernel<O, V>>(
        &mut self,
        kernel: &mut B,
        block: B::Block,
        passed: u64,
    ) {
        let reached = kernel.stand_within(block, self, passed);
        self.state.reload();
        for _ in reached..passed {
            self.step();
        }
    }

    /// Steps back and forth in an order that reports changes, so that it knows the last one. Blocks do not record it.
    #[inline]
    fn retrace(&mut self) {
        if self.order.last_change().is_some() && self.order.step(&mut self.state, Dir::Backward) {
            self.step();
        }
    }
}
