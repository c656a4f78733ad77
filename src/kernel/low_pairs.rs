//! Two nested loops over the first two places: the kernel of the combinations in which those move fastest.

use super::{Kernel, Next, Tuned, Walk};
use crate::order::Dir;
use crate::pool::{Elements, View};

/// The kernel of rising indices, of which the first two run over every pair below the third.
///
/// If the order `ALTERNATES`, its last place rises, the one before falls, and so on. Otherwise all rise.
pub(crate) struct FirstTwo<const ALTERNATES: bool>;

/// The first and the last pair below `ceiling`, in an item of `len` elements.
#[inline]
fn ends<const ALTERNATES: bool>(len: usize, ceiling: usize) -> [[usize; 2]; 2] {
    let top = ceiling.wrapping_sub(1);
    match len % 2 {
        _ if !ALTERNATES => [[0, 1], [top.wrapping_sub(1), top]],
        0 => [[0, 1], [0, top]],
        _ => [[0, top], [0, 1]],
    }
}

impl<const ALTERNATES: bool, O: Tuned, V: View> Kernel<O, V> for FirstTwo<ALTERNATES> {
    /// The pool, and the index that the pairs lie below.
    type Block = (V::Elements, usize);

    const SHORTEST: usize = 2;
    const LONGEST: usize = 16;

    #[inline(always)]
    fn begin(&mut self, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        let Walk { state, width, budget, .. } = walk;
        // With `k` near `n`, the third index seldom leaves room for a block.
        if *width < 2 || state.n() - *width < *width / 4 {
            return Next::Steps(u64::MAX);
        }
        let ceiling = state.indices.get(2).copied().unwrap_or(state.n());
        let pairs = (ceiling as u64).saturating_mul(ceiling.saturating_sub(1) as u64) / 2;
        let [first, _] = ends::<ALTERNATES>(*width, ceiling);
        if state.indices.first_chunk() == Some(&first) && pairs < budget.for_block() {
            Next::Block((state.pool.elements(0), ceiling))
        } else {
            Next::Steps(1)
        }
    }

    #[inline]
    fn pass(&mut self, (_, ceiling): Self::Block, walk: &mut Walk<'_, O, V>) -> Next<Self::Block> {
        let [_, last] = ends::<ALTERNATES>(walk.width, ceiling);
        walk.state.set(0, last[0]);
        walk.state.set(1, last[1]);
        walk.order.follow_indices(&mut walk.state);
        if walk.step() { self.begin(walk) } else { Next::End }
    }

    #[inline(always)]
    fn lend<const K: usize, A, E>(
        &mut self,
        (pool, ceiling): Self::Block,
        item: &mut [V::Element],
        mut acc: A,
        mut visit: impl FnMut(A, &[V::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let [_, _, ..] = item else { return Ok(acc) };
        let motion = |place| {
            if ALTERNATES && item.len() % 2 == place { Dir::Backward } else { Dir::Forward }
        };
        let [inner, outer] = [motion(0), motion(1)];
        for turn in 0..ceiling - 1 {
            let second = 1 + outer.passed(turn, ceiling - 1);
            let Some(element) = pool.element(second) else { break };
            item[1] = element;
            for turn in 0..second {
                let Some(element) = pool.element(inner.passed(turn, second)) else { break };
                item[0] = element;
                acc = visit(acc, item)?;
            }
        }
        Ok(acc)
    }
}
