//! The 128-bit and 256-bit vectors of x86-64.

use core::arch::x86_64::*;
use std::is_x86_feature_detected;

use super::{Copier, Edit, Vectors, Word, copy};

macro_rules! vectors {
    ($name:ident, $feature:tt, $vector:ty, $and:ident, $xor:ident, $equal8:ident, $equal32:ident) => {
        /// Made only by `copy`, which runs only where the feature was detected.
        #[derive(Clone, Copy)]
        struct $name(());

        impl $name {
            fn copier<W: Word>() -> Option<Copier<W>> {
                is_x86_feature_detected!($feature).then_some(|source, dest, edit| {
                    // SAFETY: this closure is handed out only if the processor has the feature.
                    unsafe { Self::copy(source, dest, edit) }
                })
            }

            /// # Safety
            ///
            /// The processor must have the feature.
            #[target_feature(enable = $feature)]
            unsafe fn copy<W: Word>(source: &[W], dest: &mut [W], edit: &Edit<'_, W>) {
                copy(Self(()), source, dest, edit);
            }
        }

        impl<W: Word> Vectors<W> for $name {
            type Vector = $vector;
            const LANES: usize = size_of::<$vector>() / size_of::<W>();

            #[inline(always)]
            fn load(self, words: &[W]) -> $vector {
                let words = &words[..<Self as Vectors<W>>::LANES];
                // SAFETY: `words` is a vector's worth of initialised integers.
                unsafe { words.as_ptr().cast::<$vector>().read_unaligned() }
            }

            #[inline(always)]
            fn store(self, words: &mut [W], vector: $vector) {
                let words = &mut words[..<Self as Vectors<W>>::LANES];
                // SAFETY: `words` is a vector's worth of integers, for which any bits are valid.
                unsafe { words.as_mut_ptr().cast::<$vector>().write_unaligned(vector) }
            }

            #[inline(always)]
            fn splat(self, word: W) -> $vector {
                self.load(&[word; size_of::<$vector>()])
            }

            #[inline(always)]
            fn and(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` is proof of the feature.
                unsafe { $and(a, b) }
            }

            #[inline(always)]
            fn xor(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` is proof of the feature.
                unsafe { $xor(a, b) }
            }

            #[inline(always)]
            fn equal(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` is proof of the feature.
                unsafe { if size_of::<W>() == 1 { $equal8(a, b) } else { $equal32(a, b) } }
            }
        }
    };
}

vectors!(Ssse3, "ssse3", __m128i, _mm_and_si128, _mm_xor_si128, _mm_cmpeq_epi8, _mm_cmpeq_epi32);
vectors!(
    Avx2,
    "avx2",
    __m256i,
    _mm256_and_si256,
    _mm256_xor_si256,
    _mm256_cmpeq_epi8,
    _mm256_cmpeq_epi32
);

pub(super) fn copiers<W: Word>() -> impl Iterator<Item = Copier<W>> {
    Avx2::copier().into_iter().chain(Ssse3::copier())
}
