//! The kernel of plain changes. The greatest element sweeps to and fro across the others, and after each
//! sweep the second greatest moves one place. A block is one whole sweep of that second element.

use super::{DIGIT, PlainChangeOrder, RETURNING};
use crate::kernel::{Kernel, Next, Walk, localise};
use crate::order::Dir;
use crate::pool::View;

pub(super) struct WholeSweep;

impl<V: View> Kernel<PlainChangeOrder, V> for WholeSweep {
    /// The ways that the two elements cross.
    type Block = [Dir; 2];

    // More than 12! items are seldom walked.
    const SHORTEST: usize = 3;
    const LONGEST: usize = 12;

    #[inline]
    fn begin(&mut self, walk: &mut Walk<'_, PlainChangeOrder, V>) -> Next<[Dir; 2]> {
        let Walk { state, width: n, budget, .. } = walk;
        if *n < 3 || *n as u64 * (*n as u64 - 1) >= budget.for_block() {
            return Next::Steps(u64::MAX);
        }
        let movers = [*n - 1, *n - 2];
        if movers.iter().any(|&index| state.scratch_at(DIGIT, index) > 0) {
            return Next::Steps(1);
        }
        Next::Block(movers.map(|index| {
            if state.scratch_at(RETURNING, index) == 0 { Dir::Backward } else { Dir::Forward }
        }))
    }

    #[inline]
    fn pass(
        &mut self,
        [dir, second_dir]: [Dir; 2],
        walk: &mut Walk<'_, PlainChangeOrder, V>,
    ) -> Next<[Dir; 2]> {
        let state = &mut walk.state;
        // For so few, this is faster than `rotate_left` and `rotate_right`.
        let cross = |indices: &mut [usize], dir: Dir| {
            let len = indices.len();
            let mut crossing = indices[dir.passed(0, indices.len())];
            for passed in (0..len).rev() {
                core::mem::swap(&mut indices[dir.passed(passed, len)], &mut crossing);
            }
        };
        let greatest = state.width() - 1;
        let second = state.width() - 2;
        cross(&mut state.indices[dir.pick(1, 0)..][..greatest], second_dir);
        if greatest % 2 == 1 {
            cross(state.indices, dir);
        } else {
            state.set_scratch(RETURNING, greatest, usize::from(dir == Dir::Backward));
        }
        state.set_scratch(DIGIT, greatest, greatest);
        state.set_scratch(DIGIT, second, second);
        state.reload();
        self.step(walk)
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        [mut dir, second_dir]: [Dir; 2],
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let len = item.len();
        for crossed in 0..len.saturating_sub(1) {
            if crossed > 0 {
                let behind =
                    usize::from(dir == Dir::Forward) + second_dir.passed(crossed - 1, len - 2);
                if let Some([a, b, ..]) = item.get_mut(behind..) {
                    (*a, *b) = (*b, *a);
                }
            }
            let mut copy = None;
            let Some(moving) = localise::<_, K>(item, &mut copy) else { break };
            // A loop for each way can be unrolled, which gives the moving element a constant place.
            macro_rules! sweep {
                ($dir:expr) => {
                    for passed in 0..len {
                        if passed > 0 {
                            let [from, to] =
                                [$dir.passed(passed - 1, len), $dir.passed(passed, len)];
                            (moving[from], moving[to]) = (moving[to], moving[from]);
                        }
                        acc = visit(acc, moving)?;
                    }
                };
            }
            match dir {
                Dir::Forward => sweep!(Dir::Forward),
                Dir::Backward => sweep!(Dir::Backward),
            }
            if let Some(copy) = copy {
                item.copy_from_slice(&copy);
            }
            dir = dir.reverse();
        }
        Ok(acc)
    }
}
