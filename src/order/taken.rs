//! The set of values that the filled places of an arrangement hold.

#[cfg(feature = "memo")]
use super::part::{Part, Parts, Siblings};
use super::tree::first_passing;
use super::{Dir, StateMut};
use crate::count::bisect;
use crate::pool::{Elements, View};
use crate::sort::sort;

/// The column of scratch that holds the taken values in ascending order, where the pool is large.
pub(crate) const SORTED: usize = 0;

/// A small chip has no 64-bit shifts.
#[cfg(bare_metal)]
type Mask = u32;
#[cfg(not(bare_metal))]
type Mask = u64;

/// Whether the mask serves a pool of `n`.
#[inline(always)]
pub(crate) fn is_masked(n: usize) -> bool {
    n <= Mask::BITS as usize
}

/// Finds the free values of `0..n` in memory that depends on the item's length alone.
///
/// A small pool has a mask of its free values. A large one has the taken values in [`SORTED`].
/// Throughout, `held` is how many values are taken.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Taken {
    free: Mask,
}

impl Taken {
    /// Makes `values` the taken ones. They are consecutive.
    #[inline]
    pub(crate) fn reset(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        values: core::ops::Range<usize>,
    ) {
        let below = |end: usize| !Mask::MAX.checked_shl(end as u32).unwrap_or(0);
        if is_masked(state.n()) {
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
        if is_masked(state.n()) {
            (0..held).for_each(|place| self.free ^= 1 << value(state, place));
        } else {
            (0..held).for_each(|place| state.set_scratch(SORTED, place, value(state, place)));
            sort(&mut state.column(SORTED)[..held]);
        }
    }

    #[cfg_attr(bare_metal, inline(always))]
    #[cfg_attr(not(bare_metal), inline)]
    pub(crate) fn take(&mut self, state: &mut StateMut<'_, impl View>, held: usize, value: usize) {
        if is_masked(state.n()) {
            self.free &= !(1 << value);
        } else {
            insert(state.scratch, held, value);
        }
    }

    #[cfg_attr(bare_metal, inline(always))]
    #[cfg_attr(not(bare_metal), inline)]
    pub(crate) fn release(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        held: usize,
        value: usize,
    ) {
        if is_masked(state.n()) {
            self.free |= 1 << value;
        } else {
            remove(state.scratch, held, value);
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
    #[allow(clippy::useless_conversion, reason = "a mask is narrower on some targets")]
    #[inline]
    pub(crate) fn mask(self, n: usize) -> Option<u64> {
        is_masked(n).then_some(self.free.into())
    }

    /// [`Tree::part`](super::Tree::part), which is the set of the `held` values.
    #[cfg(feature = "memo")]
    #[inline(always)]
    pub(crate) fn part(
        self,
        state: super::State<'_, impl View>,
        held: usize,
        parts: &mut Parts,
    ) -> Part {
        match self.mask(state.n()) {
            Some(free) => parts.one(free),
            None => parts.list(&state.scratch[..held]),
        }
    }

    /// [`Tree::siblings`](super::Tree::siblings), in a pool of `n`.
    #[cfg(feature = "memo")]
    #[inline(always)]
    pub(crate) fn siblings(self, n: usize, value: Option<usize>) -> Option<Siblings> {
        Siblings::among(self.mask(n)? | value.map_or(0, |value| 1 << value))
    }

    /// The free value that a walk in `dir` meets first. There is one.
    #[inline]
    pub(crate) fn first_free(
        self,
        state: &StateMut<'_, impl View>,
        held: usize,
        dir: Dir,
    ) -> usize {
        if is_masked(state.n()) {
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
        if is_masked(state.n()) {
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

    /// The same for a pool of any size, by one short loop that counts no zeros. It suits a small chip.
    #[inline(always)]
    pub(crate) fn scan_each<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        test: impl FnMut(&[V::Element], usize) -> Option<R>,
    ) -> Option<R> {
        let mut from = 0;
        if filled {
            from = state.get(place) + 1;
            self.release(state, place + 1, from - 1);
        }
        let (pool, sorted) = (state.pool.elements(0), &*state.scratch);
        let mut untried = from..pool.size();
        let mut taken =
            if is_masked(pool.size()) { (!self.free).wrapping_shr(from as u32) } else { 0 };
        let elements = core::iter::from_fn(
            #[inline(always)]
            move || loop {
                let is_taken = taken & 1 == 1;
                taken >>= 1;
                let value = untried.next()?;
                if !is_taken
                    && (is_masked(untried.end) || {
                        let free = next_free(sorted, place, value);
                        untried.start = free.max(untried.start);
                        free == value
                    })
                {
                    return Some((value, pool.element(value)?));
                }
            },
        );
        let (value, result) = first_passing(state.items.get_mut(..=place)?, elements, test)?;
        self.take(state, place, value);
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
        if is_masked(state.n()) {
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
fn nearest(mask: Mask, dir: Dir) -> usize {
    dir.pick(mask.trailing_zeros(), mask.leading_zeros() ^ (Mask::BITS - 1)) as usize
}

/// [`skip_taken`] forward, in the least code. It takes time in `held`, as [`insert`] does.
#[cold]
#[inline(never)]
fn next_free(sorted: &[usize], held: usize, from: usize) -> usize {
    sorted.iter().take(held).fold(from, |value, &word| value + usize::from(word == value))
}

#[cfg_attr(bare_metal, cold, inline(never))]
fn insert(sorted: &mut [usize], held: usize, value: usize) {
    let mut words = sorted.iter_mut().take(held + 1).rev();
    let Some(mut gap) = words.next() else { return };
    for word in words.take_while(|word| **word > value) {
        *gap = *word;
        gap = word;
    }
    *gap = value;
}

#[cfg_attr(bare_metal, cold, inline(never))]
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
