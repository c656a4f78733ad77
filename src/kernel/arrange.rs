//! Every ordering of the item's last five elements: the kernel of full permutations.

use super::{Budget, Kernel, Lengths, Local, Visit, catch_up, localise, set_from_end, step};
use crate::order::{State, StateMut, Steps};
use crate::pool::View;

/// How many places a block covers, or all of a shorter item.
const DEPTH: usize = 5;

/// An order of the arrangements of a whole pool or subset, in which some elements may count as equal.
pub(crate) trait Arrange: Steps {
    const TIES: bool;

    /// What the order sorts the element at `place` by. Equal elements have equal keys.
    fn key(&self, state: State<'_, impl View>, place: usize) -> usize;

    /// Moves from the first item that has the present places before `depth` to the first that has not.
    fn pass(&mut self, state: &mut StateMut<'_, impl View>, depth: usize) -> bool;
}

/// The kernel of an [`Arrange`] order.
pub(crate) struct LastFive;

impl<O: Arrange> Kernel<O> for LastFive {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        mut acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        // More than 12! items are seldom walked, and the copies for them would only add code.
        macro_rules! pick {
            ($len:expr) => {
                if const { O::TIES } {
                    block_for!(block::<true, _, _, _, _>, $len, S, [5 6 7 8 9 10 11 12 13 14 15 16])
                } else {
                    block_for!(block::<false, _, _, _, _>, $len, S, [3 4 5 6 7 8 9 10 11 12])
                }
            };
        }
        loop {
            let (span, mut lent) = (order.span(width), 0);
            let more = if let Some(ties) = block_ties(order, state.as_ref(), budget) {
                let block = pick!(if const { O::FILLS_WIDTH } { width } else { span.len() });
                let item = state.items.get_mut(span.clone()).unwrap_or_default();
                acc = block(item, ties, &mut lent, acc, visit)
                    .inspect_err(|_| catch_up(order, state, budget, lent))?;
                budget.spend(lent);
                order.pass(state, width.saturating_sub(DEPTH).max(span.start))
            } else {
                let goes_on = budget.spend(1);
                acc = visit(acc, state.item(span))?;
                goes_on && step(order, state)
            };
            if !more {
                return Ok(acc);
            }
        }
    }
}

/// The ties of the block that begins at the present item, if one does: its places are in ascending
/// order there. It lends at most 5! items, and must leave some of the budget.
#[inline(never)]
fn block_ties<O: Arrange>(
    order: &O,
    state: State<'_, impl View>,
    budget: &Budget<'_>,
) -> Option<u8> {
    let (k, span) = (state.width(), order.span(state.width()));
    let (mut ascending, mut ties) = (span.len() >= 3 && budget.for_block() > 120, 0);
    for place in k.saturating_sub(DEPTH).max(span.start) + 1..k {
        let (before, key) = (order.key(state, place - 1), order.key(state, place));
        ascending &= before <= key;
        ties = ties << 1 | u8::from(O::TIES && before == key);
    }
    ascending.then_some(ties)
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

#[inline]
fn block<const K: usize, const TIES: bool, T: Copy, A, E, F: Visit<T, A, E>>(
    row: &mut [T],
    ties: u8,
    lent: &mut u64,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let (mut local, mut acc) = (None, Local::Held(acc));
    let Some(item @ [_, _, _, ..]) = localise::<T, K>(row, &mut local) else {
        return Ok(acc.take());
    };
    // A closure's wide loads would wait for narrow stores just before them. So items of small elements
    // take turns with a twin, and two are written before either is lent.
    let has_twin = const { K > 0 && size_of::<T>() <= 8 };
    let mut twin = [item[0]; K];
    if has_twin {
        twin.copy_from_slice(item);
    }
    // A shorter item is padded in front, and only the padding is ever chosen for those places.
    let (k, mut count) = (item.len(), 0);
    let mut five: [T; DEPTH] =
        core::array::from_fn(|i| *item.get((k + i).wrapping_sub(DEPTH)).unwrap_or(&item[0]));
    let choices = |places: usize| (if k >= places { 0 } else { places - 1 }..places).rev();
    for after in choices(5) {
        let Some(ties) = choose(&mut five, if TIES { ties } else { 0 }, after) else {
            continue;
        };
        let [element, mut four @ ..] = five;
        set_from_end(item, 4, element);
        set_from_end(&mut twin, 4, element);
        for after in choices(4) {
            let Some(ties) = choose(&mut four, ties, after) else {
                continue;
            };
            let [element, ref a, ref b, ref c] = four;
            set_from_end(item, 3, element);
            set_from_end(&mut twin, 3, element);
            let set_tail = |row: &mut [T], [a, b, c]: [&T; 3]| {
                if let [.., x, y, z] = row {
                    *x = *a;
                    *y = *b;
                    *z = *c;
                }
            };
            macro_rules! lend {
                ($row:expr, $is_new:expr) => {
                    if !TIES || $is_new {
                        count += 1;
                        acc = Local::Held(visit(acc.take(), $row).inspect_err(|_| *lent = count)?);
                    }
                };
            }
            macro_rules! lend_pairs {
                ($($first:expr, $first_is_new:expr, $second:expr, $second_is_new:expr;)*) => {$(
                    set_tail(item, $first);
                    if has_twin {
                        set_tail(&mut twin, $second);
                    }
                    lend!(item, $first_is_new);
                    if !has_twin {
                        set_tail(item, $second);
                    }
                    lend!(if has_twin { &twin } else { item }, $second_is_new);
                )*};
            }
            let (a_below_b, b_below_c) = (ties & 2 == 0, ties & 1 == 0);
            lend_pairs! {
                [a, b, c], true, [a, c, b], b_below_c;
                [b, a, c], a_below_b, [b, c, a], a_below_b;
                [c, a, b], b_below_c, [c, b, a], a_below_b && b_below_c;
            }
        }
    }
    *lent = count;
    Ok(acc.take())
}
