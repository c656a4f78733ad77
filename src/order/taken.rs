//! The set of values that the filled places of an arrangement hold.

use super::tree::first_passing;
use super::{Dir, StateMut};
use crate::count::bisect;
use crate::pool::{Elements, View};

/// The column of scratch that holds the taken values in ascending order, where the pool is large.
pub(crate) const SORTED: usize = 0;

/// The largest pool that the mask serves.
pub(crate) const MASKED: usize = u64::BITS as usize;

/// Finds the free values of `0..n` in memory that depends on the item's length alone.
///
/// A small pool has a mask of its free values. A large one has the taken values in [`SORTED`].
/// Throughout, `held` is how many values are taken.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Taken {
    free: u64,
}

impl Taken {
    /// Makes `values` the taken ones. They are consecutive.
    #[inline]
    pub(crate) fn reset(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        values: core::ops::Range<usize>,
    ) {
        let below = |end: usize| !u64::MAX.checked_shl(end as u32).unwrap_or(0);
        if state.n() <= MASKED {
            self.free = below(state.n()) ^ below(values.end) ^ below(values.start);
        } else {
            state.column(SORTED).iter_mut().zip(values).for_each(|(word, value)| *word = value);
        }
    }

    /// Makes `value(state, 0..held)` the taken ones.
    pub(crate) fn rebuild<V: View>(
        &mut self,
        state: &mut StateMut<'_, V>,
        held: usize,
        value: impl Fn(&StateMut<'_, V>, usize) -> usize,
    ) {
        self.reset(state, 0..0);
        if state.n() <= MASKED {
            (0..held).for_each(|place| self.free ^= 1 << value(state, place));
        } else {
            (0..held).for_each(|place| state.set_scratch(SORTED, place, value(state, place)));
            state.column(SORTED)[..held].sort_unstable();
        }
    }

    #[inline]
    pub(crate) fn take(&mut self, state: &mut StateMut<'_, impl View>, held: usize, value: usize) {
        if state.n() <= MASKED {
            self.free &= !(1 << value);
        } else {
            insert(state.column(SORTED), held, value);
        }
    }

    #[inline]
    pub(crate) fn release(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        held: usize,
        value: usize,
    ) {
        if state.n() <= MASKED {
            self.free |= 1 << value;
        } else {
            remove(state.column(SORTED), held, value);
        }
    }

    /// Releases `old` and takes `new`.
    #[inline]
    pub(crate) fn exchange(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        held: usize,
        old: usize,
        new: usize,
    ) {
        self.release(state, held, old);
        self.take(state, held - 1, new);
    }

    /// The free values as a mask, if a pool of `n` has one.
    #[inline]
    pub(crate) fn mask(self, n: usize) -> Option<u64> {
        (n <= MASKED).then_some(self.free)
    }

    /// The free value that a walk in `dir` meets first. There is one.
    #[inline]
    pub(crate) fn first_free(
        self,
        state: &StateMut<'_, impl View>,
        held: usize,
        dir: Dir,
    ) -> usize {
        if state.n() <= MASKED {
            return nearest(self.free, dir);
        }
        skip_taken(state.scratch, held, dir.pick(0, state.n() - 1), dir).unwrap_or_default()
    }

    /// The free value that a walk in `dir` meets first after `value`.
    #[inline(always)]
    pub(crate) fn free_after(
        self,
        state: &StateMut<'_, impl View>,
        held: usize,
        value: usize,
        dir: Dir,
    ) -> Option<usize> {
        if state.n() <= MASKED {
            let beyond = self.free & dir.pick(!1 << value, (1 << value) - 1);
            return if beyond == 0 { None } else { Some(nearest(beyond, dir)) };
        }
        let from = dir.pick(Some(value + 1), value.checked_sub(1))?;
        skip_taken(state.scratch, held, from, dir).filter(|&free| free < state.n())
    }

    /// [`Tree::scan`](super::Tree::scan) over the free values of a small pool. Only a value that
    /// passes is taken.
    #[inline(always)]
    pub(crate) fn scan<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        test: impl FnMut(&[V::Element], usize) -> Option<R>,
    ) -> Option<R> {
        let mut untried = self.free;
        if filled {
            untried &= !1 << state.get(place);
            self.free |= 1 << state.get(place);
        }
        let pool = state.pool.elements(0);
        let elements = core::iter::from_fn(
            #[inline(always)]
            move || {
                let value = (untried != 0).then(|| nearest(untried, Dir::Forward))?;
                untried &= untried - 1;
                Some((value, pool.element(value)?))
            },
        );
        let (value, result) = first_passing(state.items.get_mut(..=place)?, elements, test)?;
        self.free ^= 1 << value;
        *state.indices.get_mut(place)? = value;
        Some(result)
    }

    /// Calls `visit` with each free value after `value`, in order, until it returns false.
    #[inline]
    pub(crate) fn visit_free(
        self,
        state: &StateMut<'_, impl View>,
        held: usize,
        value: usize,
        mut visit: impl FnMut(usize) -> bool,
    ) {
        if state.n() <= MASKED {
            let mut free = self.free & (!1 << value);
            while free != 0 && visit(nearest(free, Dir::Forward)) {
                free &= free - 1;
            }
            return;
        }
        let sorted = state.scratch.get(..held).unwrap_or_default();
        let mut from = value + 1;
        for &stop in sorted.iter().filter(|&&taken| taken > value).chain([&state.n()]) {
            if !(from..stop).all(&mut visit) {
                return;
            }
            from = stop.saturating_add(1);
        }
    }
}

#[inline]
fn nearest(mask: u64, dir: Dir) -> usize {
    dir.pick(mask.trailing_zeros(), mask.leading_zeros() ^ 63) as usize
}

fn insert(sorted: &mut [usize], held: usize, value: usize) {
    let mut words = sorted.iter_mut().take(held + 1).rev();
    let Some(mut gap) = words.next() else { return };
    for word in words.take_while(|word| **word > value) {
        *gap = *word;
        gap = word;
    }
    *gap = value;
}

fn remove(sorted: &mut [usize], held: usize, value: usize) {
    let mut above = 0;
    for word in sorted.iter_mut().take(held).rev() {
        above = core::mem::replace(word, above);
        if above == value {
            break;
        }
    }
}

/// The first value from `from` on that is not among the first `held` of `sorted`.
fn skip_taken(sorted: &[usize], held: usize, from: usize, dir: Dir) -> Option<usize> {
    let value = |index: usize| sorted.get(index).copied().unwrap_or_default();
    // Distinct sorted values never fall behind a count, so the run from `from` can be bisected.
    match dir {
        Dir::Forward => {
            let first = bisect(0..held, |index| value(index) < from);
            Some(from + bisect(0..held - first, |run| value(first + run) - run == from))
        }
        Dir::Backward => {
            let end = bisect(0..held, |index| value(index) <= from);
            from.checked_sub(bisect(0..end, |run| value(end - 1 - run) + run == from))
        }
    }
}
