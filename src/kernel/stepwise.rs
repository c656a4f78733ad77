//! The kernel of any order: a step at a time.

use super::{Budget, Kernel, Lengths, Visit};
use crate::order::{Dir, StateMut, Steps};
use crate::pool::View;

impl<O: Steps> Kernel<O> for () {
    #[inline]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut O,
        state: &mut StateMut<'_, V>,
        _: usize,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        walk(order, state, budget, acc, |_, acc, item| visit(acc, item))
    }
}

/// As [`Kernel::walk`], with the order for the closure to read.
#[inline]
pub(super) fn walk<O: Steps, V: View, A, E>(
    shared: &mut O,
    state: &mut StateMut<'_, V>,
    budget: &mut Budget<'_>,
    mut acc: A,
    mut visit: impl FnMut(&O, A, &[V::Element]) -> Result<A, E>,
) -> Result<A, E> {
    // Copies can stay in registers.
    let (mut order, mut state) = (*shared, state.reborrow());
    let (mut allowed, mut lent) = (budget.for_block(), 0);
    let result = loop {
        lent += 1;
        acc = match visit(&order, acc, state.item(order.span(state.width()))) {
            Ok(acc) => acc,
            failed => break failed,
        };
        if lent == allowed {
            if !budget.spend(core::mem::take(&mut lent)) {
                break Ok(acc);
            }
            allowed = budget.for_block();
        }
        if !order.step(&mut state, Dir::Forward) {
            break Ok(acc);
        }
    };
    budget.spend(lent);
    *shared = order;
    result
}
