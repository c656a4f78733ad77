//! For each sum, the last suffix of the terms that can make it. So one entry serves every suffix.
//!
//! A bit set holds the sums so far. Each term, from the last back, shifts it, and the bits that are new get their entry.

use alloc::vec::Vec;
use core::ops::Range;

use crate::listing::sums::target::{Mass, Term};
use crate::storage::{try_filled, try_with_capacity};

const BITS: usize = u64::BITS as usize;

/// How many words are shifted at once.
const BLOCK: usize = 16;

/// The table waits for one step of the walk for so many words that it shifts, and for so many entries that it clears
/// or writes. So a long walk spends about as much time on the table as on itself.
const WORDS_PER_STEP: usize = 8;
const ENTRIES_PER_STEP: usize = 4;

/// The low bytes of the tags tell so many terms apart.
const ONE_BYTE: usize = u8::MAX as usize - 1;

/// Sums are counted in a `unit` that divides every mass, and with the least count of each term left out.
pub(super) struct Dense {
    unit: Mass,
    /// The number of entries, and that of the sum 0.
    len: usize,
    origin: usize,
    /// What the least counts of each suffix add up to.
    bases: Vec<Mass>,
    /// The entry of a sum is its suffix's [`tag`](Self::tag), or below every tag while it has none. These are the low
    /// bytes, and the high ones if the tags differ in them.
    entries: [Vec<u8>; 2],
    bits: Vec<u64>,
    /// The greatest entry of each word of bits, by which a query passes over a wide gap.
    greatest: Vec<u16>,
    /// The words that may have any bits.
    used: Range<usize>,
    /// The longest suffix that is done, and how many copies of the term before it the bits cover.
    first: usize,
    copies: usize,
}

impl Dense {
    /// The bytes that so many `sums` of so many `terms` take.
    pub(super) fn bytes(sums: i128, terms: usize) -> i128 {
        sums * (1 + i128::from(terms > ONE_BYTE)) + sums / 6
    }

    /// Reserves space for the sums from `low` to `high` units, unless the allocator refuses.
    pub(super) fn reserve(terms: &[Term], unit: Mass, [low, high]: [i128; 2]) -> Option<Self> {
        let mut bases = try_filled(core::iter::repeat_n(0, terms.len() + 1)).ok()?;
        for (first, term) in terms.iter().enumerate().rev() {
            bases[first] = bases[first + 1] + term.base() as Mass;
        }
        Self::with_space(unit, (high - low + 1) as usize, -low as usize, bases)
    }

    fn with_space(unit: Mass, len: usize, origin: usize, bases: Vec<Mass>) -> Option<Self> {
        let words = len.div_ceil(BITS);
        let high = if bases.len() - 1 > ONE_BYTE { words * BITS } else { 0 };
        let entries = [try_with_capacity(words * BITS).ok()?, try_with_capacity(high).ok()?];
        let (bits, greatest) = (try_with_capacity(words).ok()?, try_with_capacity(words).ok()?);
        let (used, first) = (0..0, usize::MAX);
        Some(Self { unit, len, origin, bases, entries, bits, greatest, used, first, copies: 0 })
    }

    /// A copy with as much space, unless the allocator refuses.
    pub(super) fn copy(&self) -> Option<Self> {
        let bases = try_filled(self.bases.iter().copied()).ok()?;
        let mut copy = Self::with_space(self.unit, self.len, self.origin, bases)?;
        copy.entries.iter_mut().zip(&self.entries).for_each(|(copy, bytes)| copy.extend(bytes));
        copy.bits.extend_from_slice(&self.bits);
        copy.greatest.extend_from_slice(&self.greatest);
        Some(Self { used: self.used.clone(), first: self.first, copies: self.copies, ..copy })
    }

    /// The first term from which the sums are known.
    #[inline]
    pub(super) fn first_listed(&self) -> usize {
        self.first
    }

    /// A number that falls as suffixes grow. It is 0 for one that is too long to have entries.
    #[inline(always)]
    fn tag(&self, first: usize) -> u16 {
        u16::MAX.saturating_sub((self.bases.len() - 1 - first).try_into().unwrap_or(u16::MAX))
    }

    #[inline(always)]
    fn entry(&self, sum: usize) -> u16 {
        u16::from_le_bytes([self.entries[0][sum], *self.entries[1].get(sum).unwrap_or(&u8::MAX)])
    }

    /// Whether the terms from `first` on have a sum within these ends. They must be listed.
    #[inline(always)]
    pub(super) fn reaches(&self, first: usize, ends: [Mass; 2]) -> bool {
        let [mut low, mut high] = ends.map(|end| end - self.bases[first]);
        if self.unit > 1 {
            [low, high] = [-(-low).div_euclid(self.unit), high.div_euclid(self.unit)];
        }
        let [start, end] = [low, high + 1]
            .map(|sum| (sum + self.origin as Mass).clamp(0, self.len as Mass) as usize);
        let tag = self.tag(first);
        if end == start + 1 { self.entry(start) >= tag } else { self.any_within(start..end, tag) }
    }

    #[inline(never)]
    fn any_within(&self, sums: Range<usize>, tag: u16) -> bool {
        let mut words =
            (sums.start / BITS..sums.end.div_ceil(BITS)).filter(|&word| self.greatest[word] >= tag);
        words.any(|word| {
            (sums.start.max(word * BITS)..sums.end.min((word + 1) * BITS))
                .any(|sum| self.entry(sum) >= tag)
        })
    }

    /// How many steps of the walk the next [`grow`](Self::grow) waits for, if there is one.
    pub(super) fn wait(&self) -> Option<usize> {
        match self.first {
            usize::MAX => Some(self.len / ENTRIES_PER_STEP),
            0 => None,
            first => (self.tag(first - 1) > 0).then_some(self.used.len() / WORDS_PER_STEP),
        }
    }

    /// Doubles the copies of the next term that are covered. Returns the steps that its new entries are worth.
    pub(super) fn grow(&mut self, terms: &[Term]) -> usize {
        if self.first == usize::MAX {
            let words = self.len.div_ceil(BITS);
            self.entries.iter_mut().for_each(|bytes| bytes.resize(bytes.capacity(), 0));
            self.bits.resize(words, 0);
            self.greatest.resize(words, 0);
            (self.first, self.used) = (terms.len(), self.origin / BITS..self.origin / BITS + 1);
            return self.add(self.origin / BITS, 1 << (self.origin % BITS), u16::MAX);
        }
        let Term { mass, most, .. } = terms[self.first - 1].beyond_least();
        let step = (mass / self.unit).unsigned_abs().try_into().unwrap_or(usize::MAX);
        let most = most.min(self.len.checked_div(step).unwrap_or(0));
        let more = (self.copies + 1).min(most - self.copies);
        let written =
            if more > 0 { self.shift(step * more, mass < 0, self.tag(self.first - 1)) } else { 0 };
        self.copies += more;
        if self.copies == most {
            (self.first, self.copies) = (self.first - 1, 0);
        }
        written / ENTRIES_PER_STEP
    }

    /// Adds each sum that lies `by` above one of the set, or below, and returns how many are new.
    fn shift(&mut self, by: usize, is_down: bool, tag: u16) -> usize {
        let Range { start, end } = self.used;
        // Each word takes its sums from two neighbours, of which the lower lies `offset` words away.
        let bits = if is_down { by as isize } else { -(by as isize) };
        let (offset, part) =
            (bits.div_euclid(BITS as isize), bits.rem_euclid(BITS as isize) as u32);
        let moved = |word: usize| word.saturating_add_signed(-offset).min(self.bits.len());
        let reached = moved(start).saturating_sub(1)..moved(end);
        self.used = start.min(reached.start)..end.max(reached.end);
        // The blocks go against the shift, so that each is read before any sum is added to it.
        let blocks =
            reached.clone().step_by(BLOCK).map(|first| first..reached.end.min(first + BLOCK));
        let mut written = 0;
        let shift_block = |block| written += self.shift_block(block, offset, part, tag);
        if is_down {
            blocks.for_each(shift_block)
        } else {
            blocks.rev().for_each(shift_block)
        }
        written
    }

    /// Does that for some words. Most blocks have no new sum, and vector instructions soon show it.
    #[inline(always)]
    fn shift_block(&mut self, block: Range<usize>, offset: isize, part: u32, tag: u16) -> usize {
        let from = block.start.wrapping_add_signed(offset);
        let whole = self.bits.get(from..).and_then(<[u64]>::first_chunk::<{ BLOCK + 1 }>).copied();
        let source = whole.unwrap_or_else(|| {
            core::array::from_fn(|word| {
                self.bits.get(from.wrapping_add(word)).copied().unwrap_or(0)
            })
        });
        let sums: [u64; BLOCK] = core::array::from_fn(|word| {
            source[word] >> part | source[word + 1] << 1 << (u64::BITS - 1 - part)
        });
        let is_known = |known: &[u64; BLOCK]| {
            sums.iter().zip(known).fold(0, |new, (sums, known)| new | sums & !known) == 0
        };
        if self.bits[block.start..].first_chunk().is_some_and(is_known) {
            return 0;
        }
        block.zip(sums).map(|(word, sums)| self.add(word, sums, tag)).sum()
    }

    /// Adds the `sums` of one word, and returns how many are new.
    #[inline(always)]
    fn add(&mut self, word: usize, sums: u64, tag: u16) -> usize {
        let new = sums & !self.bits[word];
        if new == 0 {
            return 0;
        }
        self.bits[word] |= new;
        self.greatest[word] = self.greatest[word].max(tag);
        for (bytes, byte) in self.entries.iter_mut().zip(tag.to_le_bytes()) {
            let Some(bytes) = bytes.get_mut(word * BITS..(word + 1) * BITS) else { break };
            crate::masks::members(new).for_each(|bit| bytes[bit % BITS] = byte);
        }
        new.count_ones() as usize
    }
}
