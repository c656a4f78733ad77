//! Every ordered triple of the unused elements: the kernel of partial permutations.

use super::PermutationOrder;
use crate::kernel::{Kernel, Next, Walk, set_from_end};
use crate::pool::{Elements, View};

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 3;

/// The most elements that a block chooses from. A larger pool has long runs of the last place alone.
const FREE: usize = 64;

/// The kernel, with what its block chooses from: the item's last three elements, then the unused ones that
/// its last place has yet to meet. A shorter item leaves the first unused.
pub(super) struct LastThree<T>([T; FREE]);

impl<T: Copy> LastThree<T> {
    #[inline]
    pub(super) fn new(any: T) -> Self {
        Self([any; FREE])
    }
}

/// How many elements a block chooses from, and how far it runs.
#[derive(Clone, Copy)]
pub(super) struct Choices {
    len: usize,
    /// The index that the last place ends at, unless the outer two places run as well.
    reached: Option<usize>,
}

impl<V: View> Kernel<PermutationOrder, V> for LastThree<V::Element> {
    type Block = Choices;

    const SHORTEST: usize = 2;
    const LONGEST: usize = 8;

    #[inline(never)]
    fn begin(&mut self, walk: &mut Walk<'_, PermutationOrder, V>) -> Next<Choices> {
        let Walk { order, state, width: k, budget } = walk;
        let allowed = budget.for_block();
        if allowed == 1 {
            return Next::Steps(1);
        }
        let pool = state.pool.elements(0);
        let present = [3, 2, 1].map(|from_end| state.get(k.saturating_sub(from_end)));
        for (cell, index) in self.0.iter_mut().zip(present) {
            *cell = pool.element(index).unwrap_or(*cell);
        }
        let most = allowed.saturating_add(1).min(FREE as u64) as usize;
        let mut len = DEPTH;
        let mut reached = present[2];
        order.taken.visit_free(state, *k, present[2], |index| {
            let Some((cell, element)) = self.0[..most].get_mut(len).zip(pool.element(index)) else {
                return false;
            };
            *cell = element;
            len += 1;
            reached = index;
            true
        });
        // If those are all there are, the outer places can run over them too.
        let has_all_triples =
            present.is_sorted() && len - DEPTH == state.n() - *k && allowed > (len as u64).pow(3);
        Next::Block(Choices { len, reached: (!has_all_triples).then_some(reached) })
    }

    #[inline]
    fn pass(&mut self, block: Choices, walk: &mut Walk<'_, PermutationOrder, V>) -> Next<Choices> {
        let k = walk.width;
        let mut depth = k.saturating_sub(DEPTH);
        if let Some(reached) = block.reached {
            let first = walk.state.get(k - 1);
            walk.order.taken.exchange(&mut walk.state, k, first, reached);
            walk.state.set(k - 1, reached);
            depth = k;
        }
        if walk.leave(depth) { self.begin(walk) } else { Next::End }
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        Choices { len, reached }: Choices,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let Some(&mut [mut head, ref mut rest @ ..]) = self.0.get_mut(..len) else {
            return Ok(acc);
        };
        let turns = |places| if reached.is_none() && item.len() >= places { len } else { 1 };
        let (heads, seconds) = (turns(3), turns(2));
        for turn in 0..heads {
            set_from_end(item, 2, head);
            for (chosen, &second) in rest.iter().enumerate().take(seconds) {
                set_from_end(item, 1, second);
                for (i, (&low, &high)) in
                    rest.iter().zip(rest.get(1..).unwrap_or(&rest[..0])).enumerate()
                {
                    set_from_end(item, 0, if i < chosen { low } else { high });
                    acc = visit(acc, item)?;
                }
            }
            // The next head leaves the rest, and the old one takes its place, which keeps them in order.
            if let Some(next) = rest.get_mut(turn) {
                core::mem::swap(&mut head, next);
            }
        }
        Ok(acc)
    }
}
