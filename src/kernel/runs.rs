//! Runs: stretches of items in which a step of `next` changes only the end of the item.
//!
//! A run is a range of numbers, one for each step. The generator counts through it, and checks nothing else.

use core::ops::Range;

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

    #[inline(always)]
    pub(crate) fn swap_last_two(&mut self) {
        // Writing them anew is faster than a swap, whose wide load would wait for narrow stores.
        if let [.., a, b] = *self.indices {
            self.set(1, b);
            self.set(0, a);
        }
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

    /// Begins a run at the present item, and returns the numbers of its steps.
    fn begin(order: &mut O, state: State<'_, impl View>) -> Range<usize>;

    /// Takes the next of those steps.
    fn step(order: &mut O, tail: Tail<'_, impl View>, number: usize);
}

impl<O> Runs<O> for () {
    const EXIST: bool = false;

    fn begin(_: &mut O, _: State<'_, impl View>) -> Range<usize> {
        0..0
    }

    fn step(_: &mut O, _: Tail<'_, impl View>, _: usize) {}
}

/// The last place counts up.
pub(crate) struct LastPlace;

impl<O: Nest> Runs<O> for LastPlace {
    #[inline]
    fn begin(order: &mut O, state: State<'_, impl View>) -> Range<usize> {
        let Some(last) = state.width().checked_sub(1) else { return 0..0 };
        state.get(last) + 1..order.rule(state, last).after(state.get(last.saturating_sub(1))).end
    }

    #[inline(always)]
    fn step(_: &mut O, mut tail: Tail<'_, impl View>, index: usize) {
        tail.set(0, index);
    }
}
