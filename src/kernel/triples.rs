//! Every ordered triple of the unused elements: the kernel of partial permutations.

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, leave, localise, set_from_end};
use crate::order::taken::Taken;
use crate::order::{StateMut, Tree};
use crate::pool::{Elements, View};

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 3;

/// The most elements that a block chooses from.
const FREE: usize = 64;

/// An order whose last place runs over the indices that no other place holds.
pub(crate) trait Triples: Tree {
    fn taken(&mut self) -> &mut Taken;
}

/// The kernel of a [`Triples`] order.
pub(crate) struct LastThree;

impl<O: Triples> Kernel<O> for LastThree {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        let block = block_for!(block::<_, _, _, _>, width, S, [2 3 4 5 6 7 8]);
        let Some(&filler) = state.items.first() else {
            budget.spend(1);
            return visit(acc, &[]);
        };
        let mut choices = Choices { free: [filler; FREE], len: 0, turns: [1; 2], reached: None };
        loop {
            choices.gather(order, state, budget);
            let (free, mut lent) = (choices.free.get_mut(..choices.len).unwrap_or_default(), 0);
            acc = block(state.items, free, choices.turns, &mut lent, acc, visit)
                .inspect_err(|_| catch_up(order, state, budget, lent))?;
            if !choices.leave(order, state, budget.spend(lent)) {
                return Ok(acc);
            }
        }
    }
}

/// What a block chooses from.
struct Choices<T> {
    /// The item's last three elements, then the unused ones that its last place has yet to meet.
    /// A shorter item leaves the first unused.
    free: [T; FREE],
    len: usize,
    turns: [usize; 2],
    /// The index that the last place ends at, unless the outer two places run as well.
    reached: Option<usize>,
}

impl<T: Copy> Choices<T> {
    #[inline(never)]
    fn gather(
        &mut self,
        order: &mut impl Triples,
        state: &StateMut<'_, impl View<Element = T>>,
        budget: &Budget<'_>,
    ) {
        let (k, pool, filler) = (state.width(), state.pool.elements(0), self.free[0]);
        let present = [3, 2, 1].map(|from_end| state.get(k.saturating_sub(from_end)));
        let (mut len, mut reached) = (DEPTH, present[2]);
        for (cell, index) in self.free.iter_mut().zip(present) {
            *cell = pool.element(index).unwrap_or(filler);
        }
        let most = budget.for_block().min((FREE - 2) as u64) as usize + 2;
        order.taken().visit_free(state, k, present[2], |index| {
            let fits = len < most;
            if fits {
                self.free[len % FREE] = pool.element(index).unwrap_or(filler);
                (len, reached) = (len + 1, index);
            }
            fits
        });
        // If those are all there are, the outer places can run over them too.
        let whole = present.is_sorted()
            && len - DEPTH == state.n() - k
            && budget.for_block() > (len as u64).pow(3);
        self.turns = [if whole && k > 2 { len } else { 1 }, if whole && k > 1 { len } else { 1 }];
        (self.len, self.reached) = (len, (!whole).then_some(reached));
    }

    /// Moves past the block, and returns whether that is onto an item. Unless the walk `goes_on`, it
    /// may stand on the block's last item instead.
    #[inline(never)]
    fn leave(
        &self,
        order: &mut impl Triples,
        state: &mut StateMut<'_, impl View>,
        goes_on: bool,
    ) -> bool {
        let k = state.width();
        let Some(reached) = self.reached else {
            return leave(order, state, k.saturating_sub(DEPTH));
        };
        order.taken().exchange(state, k, state.get(k - 1), reached);
        state.set(k - 1, reached);
        goes_on && leave(order, state, k)
    }
}

/// Lends the ordered triples of `free`, with at most so many `turns` of the two outer places.
#[inline]
fn block<const K: usize, T: Copy, A, E, F: Visit<T, A, E>>(
    row: &mut [T],
    free: &mut [T],
    turns: [usize; 2],
    lent: &mut u64,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let (mut local, mut acc) = (None, Local::Held(acc));
    let (Some(item), [head, rest @ ..]) = (localise::<T, K>(row, &mut local), free) else {
        return Ok(acc.take());
    };
    let (mut head, mut count) = (*head, 0);
    for turn in 0..turns[0] {
        set_from_end(item, 2, head);
        for (chosen, &second) in rest.iter().enumerate().take(turns[1]) {
            set_from_end(item, 1, second);
            for (i, (&low, &high)) in
                rest.iter().zip(rest.get(1..).unwrap_or(&rest[..0])).enumerate()
            {
                set_from_end(item, 0, core::hint::select_unpredictable(i < chosen, low, high));
                count += 1;
                acc = Local::Held(visit(acc.take(), item).inspect_err(|_| *lent = count)?);
            }
        }
        // The next head leaves the rest, and the old one takes its place, which keeps them in order.
        if let Some(next) = rest.get_mut(turn) {
            core::mem::swap(&mut head, next);
        }
    }
    *lent = count;
    Ok(acc.take())
}
