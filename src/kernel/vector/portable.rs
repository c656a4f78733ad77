//! Vectors as arrays, for the compiler to map to any processor.

use core::array::from_fn;

use super::{Vectors, Word};

const LANES: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl<W: Word> Vectors<W> for Portable {
    type Vector = [W; LANES];
    const LANES: usize = LANES;

    #[inline(always)]
    fn load(self, words: &[W]) -> [W; LANES] {
        from_fn(|lane| words[lane])
    }

    #[inline(always)]
    fn store(self, words: &mut [W], vector: [W; LANES]) {
        words[..LANES].copy_from_slice(&vector);
    }

    #[inline(always)]
    fn splat(self, word: W) -> [W; LANES] {
        [word; LANES]
    }

    #[inline(always)]
    fn and(self, a: [W; LANES], b: [W; LANES]) -> [W; LANES] {
        from_fn(|lane| a[lane] & b[lane])
    }

    #[inline(always)]
    fn xor(self, a: [W; LANES], b: [W; LANES]) -> [W; LANES] {
        from_fn(|lane| a[lane] ^ b[lane])
    }

    #[inline(always)]
    fn equal(self, a: [W; LANES], b: [W; LANES]) -> [W; LANES] {
        from_fn(|lane| if a[lane] == b[lane] { W::ONES } else { W::ZERO })
    }
}
