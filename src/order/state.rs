//! What an order works on: the indices, its scratch and the sizes of the pools.
//!
//! The accessors ignore a place that does not exist, where indexing would panic. Debug builds
//! assert that none occurs; release builds then hold no panic path, which firmware relies on.

use core::ops::Range;

use super::Dir;
use crate::pool::{Elements, View};

/// A generator's buffers, for reading.
#[derive(Clone, Copy)]
pub(crate) struct State<'a, V> {
    /// The index at each place.
    pub(crate) indices: &'a [usize],
    /// The order's columns of scratch words, one after another, each as long as `indices`.
    pub(crate) scratch: &'a [usize],
    pub(crate) pool: V,
}

impl<'a, V: View> State<'a, V> {
    #[inline(always)]
    pub(crate) fn width(self) -> usize {
        self.indices.len()
    }

    /// The size of the pool.
    #[inline(always)]
    pub(crate) fn n(self) -> usize {
        self.size(0)
    }

    /// The size of the pool that `place` draws from.
    #[inline(always)]
    pub(crate) fn size(self, place: usize) -> usize {
        self.pool.elements(place).size()
    }

    #[inline(always)]
    pub(crate) fn get(self, place: usize) -> usize {
        read(self.indices, place)
    }

    #[inline(always)]
    pub(crate) fn scratch_at(self, column: usize, place: usize) -> usize {
        read(self.scratch, column * self.indices.len() + place)
    }
}

#[inline(always)]
fn read(words: &[usize], index: usize) -> usize {
    debug_assert!(index < words.len());
    if index < words.len() { words[index] } else { 0 }
}

#[inline(always)]
fn exchange<T: Copy>(values: &mut [T], a: usize, b: usize) {
    if a < values.len() && b < values.len() {
        (values[a], values[b]) = (values[b], values[a]);
    }
}

/// A generator's buffers, for writing.
pub(crate) struct StateMut<'a, V: View> {
    pub(crate) indices: &'a mut [usize],
    pub(crate) scratch: &'a mut [usize],
    /// The element at each place. Empty where only indices are wanted.
    pub(crate) items: &'a mut [V::Element],
    pub(crate) pool: V,
}

impl<'a, V: View> StateMut<'a, V> {
    /// A state with no elements and no scratch words.
    #[inline(always)]
    pub(crate) fn of_indices(indices: &'a mut [usize], pool: V) -> Self {
        Self { indices, scratch: &mut [], items: &mut [], pool }
    }

    #[inline(always)]
    pub(crate) fn as_ref(&self) -> State<'_, V> {
        State { indices: self.indices, scratch: self.scratch, pool: self.pool }
    }

    #[inline(always)]
    pub(crate) fn width(&self) -> usize {
        self.indices.len()
    }

    #[inline(always)]
    pub(crate) fn n(&self) -> usize {
        self.pool.elements(0).size()
    }

    #[inline(always)]
    pub(crate) fn get(&self, place: usize) -> usize {
        read(self.indices, place)
    }

    /// Puts `index` at `place`, and its element with it.
    // Inlined in a debug build, each use would keep copies of the element in the caller's frame.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn set(&mut self, place: usize, index: usize) {
        debug_assert!(place < self.indices.len());
        if place < self.indices.len() {
            self.indices[place] = index;
        }
        if place < self.items.len() {
            if let Some(element) = self.pool.elements(place).element(index) {
                self.items[place] = element;
            }
        }
    }

    /// Moves the index at `place` by one in `dir`, unless it is `end`. Returns whether it moved.
    #[inline(always)]
    pub(crate) fn nudge(&mut self, place: usize, end: usize, dir: Dir) -> bool {
        let index = self.get(place);
        if index != end {
            self.set(place, index.wrapping_add_signed(dir.pick(1, -1)));
        }
        index != end
    }

    /// Exchanges two places.
    #[inline(always)]
    pub(crate) fn swap(&mut self, a: usize, b: usize) {
        debug_assert!(a.max(b) < self.indices.len());
        exchange(self.indices, a, b);
        exchange(self.items, a, b);
    }

    /// Looks up the element of every place, after a jump.
    pub(crate) fn reload(&mut self) {
        for place in 0..self.width() {
            self.set(place, self.get(place));
        }
    }

    /// Copies the words of `other`, which has the same width, and looks up the elements.
    pub(crate) fn load(&mut self, other: State<'_, V>) {
        self.scratch.iter_mut().zip(other.scratch).for_each(|(word, &saved)| *word = saved);
        other.indices.iter().enumerate().for_each(|(place, &index)| self.set(place, index));
    }

    #[inline(always)]
    pub(crate) fn item(&self, span: Range<usize>) -> &[V::Element] {
        self.items.get(span).unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn scratch_at(&self, column: usize, place: usize) -> usize {
        self.as_ref().scratch_at(column, place)
    }

    #[inline(always)]
    pub(crate) fn set_scratch(&mut self, column: usize, place: usize, value: usize) {
        let index = column * self.indices.len() + place;
        debug_assert!(index < self.scratch.len());
        if index < self.scratch.len() {
            self.scratch[index] = value;
        }
    }

    /// A whole column of scratch.
    #[inline(always)]
    pub(crate) fn column(&mut self, column: usize) -> &mut [usize] {
        let width = self.indices.len();
        self.scratch.get_mut(column * width..(column + 1) * width).unwrap_or_default()
    }

    /// A copy to hand to another function, so that this one can stay in registers.
    #[inline(always)]
    pub(crate) fn reborrow(&mut self) -> StateMut<'_, V> {
        StateMut {
            indices: self.indices,
            scratch: self.scratch,
            items: self.items,
            pool: self.pool,
        }
    }

    /// The same, with only the first `len` places. It has no scratch words.
    #[inline(always)]
    pub(crate) fn narrow(&mut self, len: usize) -> StateMut<'_, V> {
        StateMut {
            indices: self.indices.get_mut(..len).unwrap_or_default(),
            scratch: &mut [],
            items: self.items.get_mut(..len).unwrap_or_default(),
            pool: self.pool,
        }
    }
}
