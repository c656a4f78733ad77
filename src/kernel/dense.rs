//! Combinations whose places are packed against the end of the pool, as when `k` is near `n`.
//!
//! Most steps there move one place to its greatest index, and leave the later ones as they are.
//! Remembering the last place that can move spares the search for it, as in Knuth's 7.2.1.3 T.

use super::{Budget, Visit};
use crate::order::StateMut;
use crate::pool::{Elements, View};

/// Walks indices that rise, `STRICT`ly or not, and of which the first is at most `top`.
#[inline]
pub(crate) fn walk<const STRICT: bool, V: View, A, E>(
    state: &mut StateMut<'_, V>,
    top: usize,
    budget: &mut Budget<'_>,
    mut acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, E> {
    let (gap, pool, k) = (usize::from(STRICT), state.pool.elements(0), state.width());
    let (indices, Some(item)) = (&mut *state.indices, state.items.get_mut(..k)) else {
        return Ok(acc);
    };
    let mut pivot = (0..k).rfind(|&place| indices[place] < top + place * gap).unwrap_or(usize::MAX);
    let (mut allowed, mut lent) = (budget.for_block(), 0);
    let result = loop {
        lent += 1;
        acc = match visit(acc, item) {
            Ok(acc) if pivot < k => acc,
            stopped => break stopped,
        };
        if lent == allowed {
            if !budget.spend(core::mem::take(&mut lent)) {
                break Ok(acc);
            }
            allowed = budget.for_block();
        }
        let (index, is_last) = (indices[pivot] + 1, pivot + 1 == k);
        indices[pivot] = index;
        item[pivot] = pool.element(index).unwrap_or(item[pivot]);
        if index == top + pivot * gap {
            pivot = pivot.wrapping_sub(1);
        } else if !is_last {
            for (offset, place) in (1..).zip(pivot + 1..k) {
                indices[place] = index + offset * gap;
                item[place] = pool.element(indices[place]).unwrap_or(item[place]);
            }
            pivot = k - 1;
        }
    };
    budget.spend(lent);
    result
}
