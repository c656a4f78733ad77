//! Running a kernel on a generator's buffers, and noting where it stopped.

use super::{Family, Generator, Phase};
use crate::kernel::{Budget, Visit, Walk};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Lends items from the present one by the family's kernel, within `budget` and the window.
    /// Stands on the last item lent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn walk<A, E>(
        &mut self,
        width: usize,
        budget: Budget<'_>,
        acc: A,
        visit: &mut impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        self.with_walk(
            width,
            budget,
            Ok(acc),
            #[inline(always)]
            |walk, acc| walk.run::<S, A, E>(acc?, visit),
        )
    }

    /// Calls `run` with a walk from the present item and with `value`, and returns its result.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn with_walk<R>(
        &mut self,
        width: usize,
        mut budget: Budget<'_>,
        value: R,
        run: impl FnOnce(&mut Walk<'_, F, P::PoolView<'_>>, R) -> R,
    ) -> R {
        budget.hold_back(self.steps_left(Dir::Forward).saturating_add(1));
        let (order, Some(state)) = self.buffers.walking(width, self.pool.view()) else {
            return value;
        };
        let phase = core::mem::replace(&mut self.phase, Phase::Lost);
        let mut walk = Walk { order: *order, state, width, budget };
        let result = run(&mut walk, value);
        *order = walk.order;
        let steps = (budget.left() - walk.budget.left()).saturating_sub(1);
        self.count_steps(steps, Dir::Forward);
        self.phase = if steps == 0 { phase } else { Phase::Stepped };
        result
    }
}
