//! A generator's own *part* of a table's key: all that its endings depend on, beside the length of the prefix.

use alloc::vec::Vec;

/// A part in one word, or the mark of a longer one, which is then in the [`Parts`] that made it.
#[derive(Clone, Copy, PartialEq)]
pub struct Part(u64);

impl Part {
    /// The part of a generator whose endings depend on nothing more.
    pub(crate) const NONE: Self = Self(0);

    /// The bit that no short part has. A table numbers the long ones from here.
    pub(crate) const LONG: u64 = 1 << 63;

    #[inline(always)]
    pub(crate) fn short(self) -> Option<u64> {
        (self.0 < Self::LONG).then_some(self.0)
    }
}

/// The parts of the values at one place, where a table can work them out before any is entered.
#[derive(Clone, Copy)]
pub struct Siblings {
    /// The values that are free before this place. Each takes itself away.
    free: u64,
}

impl Siblings {
    /// Those of a generator that has no part.
    pub(crate) const NONE: Option<Self> = Some(Self { free: 0 });

    #[inline(always)]
    pub(crate) fn among(free: u64) -> Option<Self> {
        (free < Part::LONG).then_some(Self { free })
    }

    #[inline(always)]
    pub(crate) fn part(self, branch: usize) -> u64 {
        self.free & !(1 << (branch % 64))
    }
}

/// Makes parts, and holds the words of the last long one. A generator always calls the same method, and that gives
/// equal parts only for equal arguments.
#[derive(Clone, Default)]
pub struct Parts(Vec<u64>);

impl Parts {
    #[inline(always)]
    pub(crate) fn one(&mut self, word: u64) -> Part {
        if word < Part::LONG { Part(word) } else { self.many([word]) }
    }

    #[inline(always)]
    pub(crate) fn two(&mut self, a: usize, b: u64) -> Part {
        let a = a as u64;
        if a >> 23 == 0 && b >> 40 == 0 { Part(a << 40 | b) } else { self.many([a, b]) }
    }

    #[inline(never)]
    pub(crate) fn many(&mut self, words: impl IntoIterator<Item = u64>) -> Part {
        self.0.clear();
        self.0.extend(words);
        Part(Part::LONG)
    }

    pub(crate) fn list(&mut self, values: &[usize]) -> Part {
        self.many(values.iter().map(|&value| value as u64))
    }

    /// The part of some different `values`, in any order.
    pub(crate) fn set(&mut self, values: &[usize]) -> Part {
        let add = |set: u64, &value: &usize| (value < 63).then(|| set | 1 << value);
        values.iter().try_fold(0, add).map(Part).unwrap_or_else(|| {
            let part = self.list(values);
            self.0.sort_unstable();
            part
        })
    }

    /// A part that equals no other, for the prefix with this address.
    pub(crate) fn unique(&mut self, address: impl Iterator<Item = usize>) -> Part {
        // No generator's own part ends with four of these.
        self.many(address.map(|branch| branch as u64).chain([u64::MAX; 4]))
    }

    /// The words of the last long part.
    pub(crate) fn words(&self) -> &[u64] {
        &self.0
    }
}
