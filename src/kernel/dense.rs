//! Combinations whose places crowd against the end of the pool, as when `k` is near `n`.
//!
//! Most steps there move one place to its greatest index, and leave the later ones as they are.
//! Remembering the last place that can move spares the search for it, as in Knuth's 7.2.1.3 T.

use super::{Run, Visit};
use crate::order::StateMut;
use crate::pool::{Elements, View};

/// Walks indices that rise, `STRICT`ly or not, and of which the first is at most `top`.
#[inline(always)]
pub(crate) fn walk<const STRICT: bool, V: View, A, E>(
    state: &mut StateMut<'_, V>,
    top: usize,
    mut acc: A,
    run: &mut Run<impl Visit<V::Element, A, E>>,
) -> Result<A, E> {
    let (gap, pool, k) = (usize::from(STRICT), state.pool.elements(0), state.width());
    let (at, Some(item)) = (&mut *state.indices, state.items.get_mut(..k)) else {
        return Ok(acc);
    };
    let mut pivot = (0..k).rfind(|&place| at[place] < top + place * gap).unwrap_or(usize::MAX);
    let mut budget = run.budget;
    let result = loop {
        budget -= 1;
        acc = match (run.visit)(acc, item, None) {
            Ok(acc) if budget > 0 && pivot < k => acc,
            stopped => break stopped,
        };
        let (index, is_last) = (at[pivot] + 1, pivot + 1 == k);
        at[pivot] = index;
        item[pivot] = pool.element(index).unwrap_or(item[pivot]);
        if index == top + pivot * gap {
            pivot = pivot.wrapping_sub(1);
        } else if !is_last {
            for (offset, place) in (1..).zip(pivot + 1..k) {
                at[place] = index + offset * gap;
                item[place] = pool.element(at[place]).unwrap_or(item[place]);
            }
            pivot = k - 1;
        }
    };
    run.budget = budget;
    result
}
