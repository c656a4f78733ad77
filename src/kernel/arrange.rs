//! Every ordering of the item's last five elements: the kernel of full permutations.

use super::{Run, Visit, catch_up, is_tuned, lend, localise, plain, set_from_end};
use crate::order::{Desk, Dir, Spot, Tree};
use crate::pool::View;
use crate::storage::{AnyWidth, Widths};

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 5;

/// An order of the arrangements of a whole pool, in which some elements may count as equal.
pub trait Arrange: Tree {
    const TIES: bool;

    /// What the order sorts the element at `place` by. Equal elements have equal keys.
    fn key(&self, spot: Spot<'_, impl View>, place: usize) -> usize;
}

#[inline(always)]
pub(crate) fn walk<W: Widths, O: Arrange, V: View, A, E>(
    order: &mut O,
    desk: &mut Desk<'_, V>,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    if const { !is_tuned::<V::Element>() } {
        return plain(order, desk, acc, run);
    }
    let k = desk.room();
    let block = match O::TIES {
        true => block_for!(block::<true, _, _, _>, k, W, 3),
        false => block_for!(block::<false, _, _, _>, k, W, 3),
    };
    let depth = k.saturating_sub(DEPTH);
    loop {
        // A block starts where its places are in ascending order, and lends at most 5! items.
        let (mut ascending, mut ties) = (k >= 3 && run.budget > 120, 0);
        for place in depth + 1..k {
            let (before, key) = (order.key(desk.spot(), place - 1), order.key(desk.spot(), place));
            ascending &= before <= key;
            ties = ties << 1 | u8::from(O::TIES && before == key);
        }
        let more = if ascending {
            let before = run.budget;
            acc = block(desk.items, ties, acc, run)
                .inspect_err(|_| catch_up(order, desk, before - run.budget))?;
            order.vacate_all(desk, depth..k);
            order.leave(desk, depth, Dir::Forward)
        } else {
            acc = lend(order, desk, acc, run)?;
            run.budget > 0 && order.step::<AnyWidth>(desk, Dir::Forward)
        };
        if !more {
            return Ok(acc);
        }
    }
}

/// Ascending elements. Bit `i` of the mask is set if the one with `i` after it equals the one before it.
type Sorted<T, const N: usize> = ([T; N], u8);

/// Splits the element with `after` others behind it from the rest, unless it equals the one before.
#[inline(always)]
fn choose<T: Copy, const N: usize, const M: usize>(
    (elements, ties): Sorted<T, N>,
    after: usize,
) -> Option<(T, Sorted<T, M>)> {
    let chosen = M - after;
    let rest = core::array::from_fn(|i| if i < chosen { elements[i] } else { elements[i + 1] });
    // The element behind the chosen one now follows a smaller one.
    let behind = ties & ((1 << after) - 1) >> 1;
    (ties >> after & 1 == 0)
        .then_some((elements[chosen % N], (rest, ties >> (after + 1) << after | behind)))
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
    let k = item.len();
    let five: [T; DEPTH] = core::array::from_fn(|i| item[(k + i).saturating_sub(DEPTH).min(k - 1)]);
    let choices = |places: usize| (if k >= places { 0 } else { places - 1 }..places).rev();
    for after in choices(5) {
        let Some((element, four)) = choose::<T, 5, 4>((five, if TIES { ties } else { 0 }), after)
        else {
            continue;
        };
        set_from_end(item, 4, element);
        for after in choices(4) {
            let Some((element, ([a, b, c], ties))) = choose::<T, 4, 3>(four, after) else {
                continue;
            };
            set_from_end(item, 3, element);
            macro_rules! lend_unless_tied {
                ($($tail:expr, $tied:expr;)*) => {$(
                    if !TIES || ties & $tied == 0 {
                        if let Some(end) = item.last_chunk_mut() {
                            *end = $tail;
                        }
                        run.budget -= 1;
                        acc = (run.visit)(acc, item, None)?;
                    }
                )*};
            }
            if let Some(end) = item.last_chunk_mut() {
                *end = [a, b, c];
            }
            run.budget -= 1;
            acc = (run.visit)(acc, item, None)?;
            lend_unless_tied!([a, c, b], 1; [b, a, c], 2; [b, c, a], 2; [c, a, b], 1; [c, b, a], 3;);
        }
    }
    Ok(acc)
}
