//! The choices that make a random test.

use arbitrary::Unstructured;

/// Numbers drawn from a fuzzer's input. Once it runs out, every choice is 0.
pub trait Choices {
    /// One of `0..bound`.
    fn below(&mut self, bound: usize) -> usize;

    /// A number of any size, often next to a power of two.
    fn extreme(&mut self) -> u128 {
        match self.below(4) {
            0 => self.below(256) as u128,
            1 => (0..16).fold(0, |word, _| word << 8 | self.below(256) as u128) >> self.below(128),
            2 => [0, 1 << 32, 1 << 63, 1 << 64][self.below(4)] + 8u128,
            _ => 1u128 << self.below(128),
        }
        .wrapping_sub(self.below(256).saturating_sub(128) as u128 % 16)
    }
}

impl Choices for Unstructured<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.choose_index(bound).unwrap_or(0)
    }
}
