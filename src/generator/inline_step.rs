//! The part of `next` that is inlined into the caller's loop.

use super::{Family, Generator, Phase};
use crate::kernel::ladder::{Ladder, RUNGS, climbs};
use crate::kernel::{cold_path, is_tuned};
use crate::order::Dir;
use crate::pool::{Elements, Source, View};
use crate::storage::{Buffer, Storage};

/// The fields of a generator that no step changes.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) width: usize,
    pub(super) is_unconfined: bool,
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    const STEPS_INLINE: bool = is_tuned::<P::Element>() || climbs::<F, P::Element, S>();

    #[inline(always)]
    pub(super) fn shape(&self) -> Shape {
        Shape { width: self.width(), is_unconfined: self.is_unconfined }
    }

    /// Writes the unchanged shape back at the end of a step. The compiler must assume that the step's calls
    /// changed it. After this store it knows a literal length for a constant in every turn of the caller's
    /// loop. It can then drop those calls, and keep the rest of the generator in registers.
    #[inline(always)]
    pub(super) fn restate(&mut self, shape: Shape) {
        if Self::STEPS_INLINE {
            self.width = shape.width;
            self.is_unconfined = shape.is_unconfined;
        }
    }

    /// Steps from one item to the next, unless that takes more than the ladder or the order's own step.
    #[inline(always)]
    pub(super) fn step_inline(&mut self, shape: Shape) -> bool {
        self.rearrange_inline(shape) || self.turn_inline(shape)
    }

    /// The part of `step_inline` for the orderings of a whole pool.
    #[inline(always)]
    pub(super) fn rearrange_inline(&mut self, shape: Shape) -> bool {
        let moved = self.orders_whole_pool(shape.width)
            && self.may_step_inline(shape)
            && self
                .buffers
                .ladder(shape.width, self.pool.view())
                .and_then(Ladder::rearrange)
                .is_some();
        if moved && !shape.is_unconfined {
            self.count_steps(1, Dir::Forward);
        }
        moved
    }

    /// The part of `step_inline` for any other items.
    #[inline(always)]
    pub(super) fn turn_inline(&mut self, shape @ Shape { width, is_unconfined }: Shape) -> bool {
        if self.orders_whole_pool(width) || !self.may_step_inline(shape) {
            return false;
        }
        let moved = if const { climbs::<F, P::Element, S>() } {
            match self.buffers.ladder(width, self.pool.view()) {
                Some(ladder) => ladder.climb::<F>().is_some(),
                None => false,
            }
        } else {
            self.phase = Phase::Stepped;
            let moved = self.step_order(width, Dir::Forward);
            self.restate(shape);
            moved
        };
        if moved && !is_unconfined {
            self.count_steps(1, Dir::Forward);
        }
        moved
    }

    /// Whether it stands on an item, and any range has another.
    #[inline(always)]
    fn may_step_inline(&self, shape: Shape) -> bool {
        Self::STEPS_INLINE
            && self.phase.is_on_item()
            && (shape.is_unconfined || self.steps_left(Dir::Forward) > 0)
    }

    /// Whether the items are orderings of the whole pool, and can use the ladder's step for those.
    #[inline(always)]
    fn orders_whole_pool(&self, width: usize) -> bool {
        F::SKIPS_TAKEN
            && width == self.pool.view().elements(0).size()
            && (4..=S::ElementBuffer::<P::Element>::INLINE).contains(&width)
    }

    /// Steps where `step_inline` did not. A whole space that fits the ladder begins and ends here, and any
    /// other calls `out_of_line`.
    #[inline(always)]
    pub(super) fn step_otherwise(
        &mut self,
        Shape { width, is_unconfined }: Shape,
        out_of_line: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        if const { !climbs::<F, P::Element, S>() } || !is_unconfined || width == 0 || width > RUNGS
        {
            cold_path();
            return out_of_line(self);
        }
        if self.phase.is_on_item() {
            self.phase = Phase::After;
        }
        if !matches!(self.phase, Phase::BEFORE) {
            return false;
        }
        self.buffers.initialise(self.pool.view());
        if let Some(ladder) = self.buffers.ladder(width, self.pool.view()) {
            ladder.start::<F>();
        }
        self.phase = Phase::Landed;
        true
    }
}
