//! Every ordering of the item's last five elements: the kernel of full permutations.

use super::{Run, Visit, catch_up, leave, lend, localise, set_from_end};
use crate::order::{State, StateMut, Tree};
use crate::pool::View;
use crate::storage::Widths;

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 5;

/// An order of the arrangements of a whole pool, in which some elements may count as equal.
pub trait Arrange: Tree {
    const TIES: bool;

    /// What the order sorts the element at `place` by. Equal elements have equal keys.
    fn key(&self, state: State<'_, impl View>, place: usize) -> usize;
}

#[inline(always)]
pub(crate) fn walk<W: Widths, O: Arrange, V: View, A, E>(
    order: &mut O,
    state: &mut StateMut<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let k = state.width();
    // More than 12! items are seldom walked, and the copies for them would only add code.
    let block = if const { O::TIES } {
        block_for!(block::<true, _, _, _>, k, W, 5..=16)
    } else {
        block_for!(block::<false, _, _, _>, k, W, 3..=12)
    };
    let depth = k.saturating_sub(DEPTH);
    loop {
        // A block starts where its places are in ascending order, and lends at most 5! items.
        let (mut ascending, mut ties) = (k >= 3 && run.budget > 120, 0);
        for place in depth + 1..k {
            let (before, key) =
                (order.key(state.as_ref(), place - 1), order.key(state.as_ref(), place));
            ascending &= before <= key;
            ties = ties << 1 | u8::from(O::TIES && before == key);
        }
        let more = if ascending {
            let before = run.budget;
            acc = block(state.items, ties, acc, run)
                .inspect_err(|_| catch_up(order, state, before - run.budget))?;
            leave(order, state, depth)
        } else {
            acc = lend(order, state, acc, run)?;
            run.budget > 0 && leave(order, state, k)
        };
        if !more {
            return Ok(acc);
        }
    }
}

/// Brings the element with `after` others behind it to the front of ascending `elements`, whose
/// earlier ones have each had their turn there. The rest stay ascending.
///
/// Bit `i` of `ties` is set if the element with `i` behind it equals the one before it. Returns the
/// ties of the rest, unless the chosen element repeats an earlier choice.
#[inline(always)]
fn choose<T, const N: usize>(elements: &mut [T; N], ties: u8, after: usize) -> Option<u8> {
    if let [front, rest @ ..] = &mut elements[..]
        && let Some(chosen) = rest.get_mut((N - 2).wrapping_sub(after))
    {
        core::mem::swap(front, chosen);
    }
    // The element behind the chosen one now follows a smaller one.
    let behind = ties & ((1 << after) - 1) >> 1;
    (ties >> after & 1 == 0).then_some(ties >> (after + 1) << after | behind)
}

fn block<const K: usize, const TIES: bool, T: Copy, A, E>(
    row: &mut [T],
    ties: u8,
    mut acc: A,
    run: &mut Run<impl Visit<T, A, E>>,
) -> Result<A, E> {
    let mut local = None;
    let Some(item @ [_, _, _, ..]) = localise::<T, K>(row, &mut local) else {
        return Ok(acc);
    };
    // A shorter item is padded in front, and only the padding is ever chosen for those places.
    let (k, mut budget) = (item.len(), run.budget);
    let mut five: [T; DEPTH] =
        core::array::from_fn(|i| *item.get((k + i).wrapping_sub(DEPTH)).unwrap_or(&item[0]));
    let choices = |places: usize| (if k >= places { 0 } else { places - 1 }..places).rev();
    for after in choices(5) {
        let Some(ties) = choose(&mut five, if TIES { ties } else { 0 }, after) else {
            continue;
        };
        let [element, mut four @ ..] = five;
        set_from_end(item, 4, element);
        for after in choices(4) {
            let Some(ties) = choose(&mut four, ties, after) else {
                continue;
            };
            let [element, a, b, c] = four;
            set_from_end(item, 3, element);
            macro_rules! lend_each_new {
                ($($tail:expr, $is_new:expr;)*) => {$(
                    if !TIES || $is_new {
                        if let Some(end) = item.last_chunk_mut() {
                            *end = $tail;
                        }
                        budget -= 1;
                        acc = (run.visit)(acc, item, None).inspect_err(|_| run.budget = budget)?;
                    }
                )*};
            }
            let (a_below_b, b_below_c) = (ties & 2 == 0, ties & 1 == 0);
            lend_each_new! {
                [a, b, c], true;
                [a, c, b], b_below_c;
                [b, a, c], a_below_b;
                [b, c, a], a_below_b;
                [c, a, b], b_below_c;
                [c, b, a], a_below_b && b_below_c;
            }
        }
    }
    run.budget = budget;
    Ok(acc)
}
