//! Each size in turn: what the subset families share that list the smaller subsets first.

use core::ops::RangeBounds;

use super::prelude::*;
use crate::bounds::inclusive;

/// The sizes to go through, and the present one.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sizes {
    pub(super) least: usize,
    pub(super) greatest: usize,
    pub(super) len: usize,
}

/// The state as the order `O` of one size sees it.
#[inline(always)]
fn part<'a, O: Order, V: View>(state: &'a mut StateMut<'_, V>, len: usize) -> StateMut<'a, V> {
    if O::FILLS_WIDTH { state.narrow(len) } else { state.reborrow() }
}

impl Sizes {
    /// Those of `sizes` that a pool of `n` allows.
    pub(super) fn new(sizes: impl RangeBounds<usize>, n: usize) -> Self {
        let (least, greatest) = inclusive(sizes).into_inner();
        Self { least, greatest: greatest.min(n), len: least }
    }

    pub(super) fn all(self) -> RangeInclusive<usize> {
        self.least..=self.greatest
    }

    /// [`Steps::start`], where `of_size` gives the order of one size.
    #[inline]
    pub(super) fn start<O: Steps>(
        &mut self,
        of_size: impl Fn(usize) -> O,
        state: &mut StateMut<'_, impl View>,
        dir: Dir,
    ) {
        self.len = dir.pick(self.least, self.greatest);
        of_size(self.len).start(&mut part::<O, _>(state, self.len), dir);
    }

    /// [`Steps::step`], likewise.
    #[inline(always)]
    pub(super) fn step<O: Steps>(
        &mut self,
        of_size: impl Fn(usize) -> O,
        state: &mut StateMut<'_, impl View>,
        dir: Dir,
    ) -> bool {
        // The length always fits. Saying so spares the narrow state its own checks.
        if self.len <= state.width()
            && of_size(self.len).step(&mut part::<O, _>(state, self.len), dir)
        {
            return true;
        }
        if self.len == dir.pick(self.greatest, self.least) {
            return false;
        }
        self.len = self.len.wrapping_add_signed(dir.pick(1, -1));
        of_size(self.len).start(&mut part::<O, _>(state, self.len), dir);
        true
    }
}

/// [`Tuned::fold`], by the kernel of each size.
#[inline]
pub(super) fn fold<S: Storage, O: Tuned, V: View, A, E>(
    walk: &mut Walk<'_, impl Steps, V>,
    of_size: impl Fn(usize) -> O,
    mut acc: A,
    visit: &mut impl Visit<V::Element, A, E>,
) -> Result<A, E> {
    loop {
        let len = walk.order.span(walk.width).end;
        let state = part::<O, V>(&mut walk.state, len);
        let mut one_size =
            Walk { order: of_size(len), width: state.width(), state, budget: walk.budget };
        let result = one_size.run::<S, A, E>(acc, visit);
        let lent = walk.budget.left() - one_size.budget.left();
        walk.budget.spend(lent);
        acc = result?;
        if !walk.budget.may_go_on() || !walk.step() {
            return Ok(acc);
        }
    }
}
