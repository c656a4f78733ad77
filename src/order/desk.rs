//! What an order works on: the indices, its notes and the sizes of the pools.
//!
//! The accessors ignore a place that does not exist, where indexing would panic. Debug builds
//! assert that none occurs; release builds then hold no panic path, which firmware relies on.

use core::ops::Range;

use super::Dir;
use crate::pool::{Lane, View};

/// A generator's buffers, for reading.
#[derive(Clone, Copy)]
pub struct Spot<'a, V> {
    /// The index at each place.
    pub(crate) at: &'a [usize],
    /// The order's columns of notes, one after another, each as long as `at`.
    pub(crate) notes: &'a [usize],
    pub(crate) pool: V,
}

impl<'a, V: View> Spot<'a, V> {
    #[inline(always)]
    pub(crate) fn room(self) -> usize {
        self.at.len()
    }

    /// The size of the pool.
    #[inline(always)]
    pub(crate) fn n(self) -> usize {
        self.size(0)
    }

    /// The size of the pool that `place` draws from.
    #[inline(always)]
    pub(crate) fn size(self, place: usize) -> usize {
        self.pool.lane(place).size()
    }

    #[inline(always)]
    pub(crate) fn get(self, place: usize) -> usize {
        read(self.at, place)
    }

    #[inline(always)]
    pub(crate) fn note(self, column: usize, place: usize) -> usize {
        read(self.notes, column * self.at.len() + place)
    }

    /// The same, with only the first `len` places. The notes do not carry over.
    #[inline(always)]
    pub(crate) fn narrow(self, len: usize) -> Self {
        Self { at: self.at.get(..len).unwrap_or_default(), notes: &[], pool: self.pool }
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
pub struct Desk<'a, V: View> {
    pub(crate) at: &'a mut [usize],
    pub(crate) notes: &'a mut [usize],
    /// The element at each place. Empty where only indices are wanted.
    pub(crate) items: &'a mut [V::Element],
    pub(crate) pool: V,
}

impl<V: View> Desk<'_, V> {
    #[inline(always)]
    pub(crate) fn spot(&self) -> Spot<'_, V> {
        Spot { at: self.at, notes: self.notes, pool: self.pool }
    }

    #[inline(always)]
    pub(crate) fn room(&self) -> usize {
        self.at.len()
    }

    #[inline(always)]
    pub(crate) fn n(&self) -> usize {
        self.pool.lane(0).size()
    }

    #[inline(always)]
    pub(crate) fn get(&self, place: usize) -> usize {
        read(self.at, place)
    }

    /// Puts `index` at `place`, and its element with it.
    #[inline(always)]
    pub(crate) fn set(&mut self, place: usize, index: usize) {
        debug_assert!(place < self.at.len());
        if place < self.at.len() {
            self.at[place] = index;
        }
        if place < self.items.len()
            && let Some(element) = self.pool.lane(place).element(index)
        {
            self.items[place] = element;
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
        debug_assert!(a.max(b) < self.at.len());
        exchange(self.at, a, b);
        exchange(self.items, a, b);
    }

    /// Looks up the element of every place, after a jump.
    pub(crate) fn reload(&mut self) {
        for place in 0..self.room() {
            self.set(place, self.get(place));
        }
    }

    #[inline(always)]
    pub(crate) fn item(&self, span: Range<usize>) -> &[V::Element] {
        self.items.get(span).unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn note(&self, column: usize, place: usize) -> usize {
        self.spot().note(column, place)
    }

    #[inline(always)]
    pub(crate) fn set_note(&mut self, column: usize, place: usize, value: usize) {
        let index = column * self.at.len() + place;
        debug_assert!(index < self.notes.len());
        if index < self.notes.len() {
            self.notes[index] = value;
        }
    }

    /// A whole column of notes.
    #[inline(always)]
    pub(crate) fn column(&mut self, column: usize) -> &mut [usize] {
        let room = self.at.len();
        self.notes.get_mut(column * room..(column + 1) * room).unwrap_or_default()
    }

    /// A copy to hand to another function, so that this one can stay in registers.
    #[inline(always)]
    pub(crate) fn reborrow(&mut self) -> Desk<'_, V> {
        Desk { at: self.at, notes: self.notes, items: self.items, pool: self.pool }
    }

    /// The same, with only the first `len` places. The notes do not carry over.
    #[inline(always)]
    pub(crate) fn narrow(&mut self, len: usize) -> Desk<'_, V> {
        Desk {
            at: self.at.get_mut(..len).unwrap_or_default(),
            notes: &mut [],
            items: self.items.get_mut(..len).unwrap_or_default(),
            pool: self.pool,
        }
    }
}
