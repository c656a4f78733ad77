//! Runs: stretches of items in which a step of `next` changes only the end of the item.
//!
//! The generator asks how long a run is, counts its steps down, and checks nothing else.

use super::nest::{Nest, Rule};
use crate::order::State;
use crate::pool::{Elements, View};

/// The whole inline buffers of a generator. The item lies at their end, so its last places have
/// constant addresses.
pub(crate) struct Tail<'a, V: View> {
    pub(crate) indices: &'a mut [usize],
    pub(crate) scratch: &'a mut [usize],
    pub(crate) items: &'a mut [V::Element],
    pub(crate) width: usize,
    pub(crate) pool: V,
}

impl<V: View> Tail<'_, V> {
    #[inline(always)]
    pub(crate) fn last(&self) -> usize {
        if let [.., last] = *self.indices { last } else { 0 }
    }

    /// Puts `index` and its element at the place that has `after` others behind it.
    #[inline(always)]
    pub(crate) fn set(&mut self, after: usize, index: usize) {
        super::set_from_end(self.indices, after, index);
        if let Some(element) = self.pool.elements(self.width.wrapping_sub(after + 1)).element(index)
        {
            super::set_from_end(self.items, after, element);
        }
    }
}

/// The runs of an order `O`.
pub(crate) trait Runs<O> {
    /// If not, `next` takes the order's own step.
    const EXIST: bool = true;

    /// Begins a run at the present item, and returns how many steps it has.
    fn begin(order: &mut O, state: State<'_, impl View>) -> usize;

    /// Takes one of those steps.
    fn step(order: &mut O, tail: Tail<'_, impl View>);
}

impl<O> Runs<O> for () {
    const EXIST: bool = false;

    fn begin(_: &mut O, _: State<'_, impl View>) -> usize {
        0
    }

    fn step(_: &mut O, _: Tail<'_, impl View>) {}
}

/// The last place counts up.
pub(crate) struct LastPlace;

impl<O: Nest> Runs<O> for LastPlace {
    #[inline]
    fn begin(order: &mut O, state: State<'_, impl View>) -> usize {
        let Some(last) = state.width().checked_sub(1) else { return 0 };
        order.rule(state, last).after(state.get(last.saturating_sub(1))).end - 1 - state.get(last)
    }

    #[inline(always)]
    fn step(_: &mut O, mut tail: Tail<'_, impl View>) {
        tail.set(0, tail.last() + 1);
    }
}
