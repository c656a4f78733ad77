//! Copying with an edit, written once over a small vector trait.

mod portable;
#[cfg(all(target_arch = "x86_64", feature = "std"))]
mod x86;

use core::any::TypeId;
use core::ops::{BitAnd, BitXor};

/// The most words in a vector.
pub(super) const MOST_LANES: usize = 32;

/// The longest row that a [`Mask`] serves.
pub(super) const WIDEST_ROW: usize = 32;

/// The length of a [`Mask`]: its longest period, and room for a read that starts a row or two and a vector later.
const MASK_WORDS: usize = (MOST_LANES + 2) * WIDEST_ROW + MOST_LANES;

/// An integer that vectors can hold. Other elements may have padding, and never enter a vector.
pub(super) trait Word:
    Copy + Eq + BitAnd<Output = Self> + BitXor<Output = Self> + 'static
{
    const ZERO: Self;
    const ONES: Self;
    type Signed: 'static;

    /// `elements` as words, if they are words or their signed twins.
    #[inline(always)]
    fn cast<T>(elements: &mut [T]) -> Option<&mut [Self]> {
        let id = typeid::of::<T>();
        (id == TypeId::of::<Self>() || id == TypeId::of::<Self::Signed>()).then(|| {
            // SAFETY: `T` is a primitive integer of the size and alignment of `Self`, and every bit
            // pattern is valid for both. The result takes over the exclusive borrow.
            unsafe { core::slice::from_raw_parts_mut(elements.as_mut_ptr().cast(), elements.len()) }
        })
    }
}

impl Word for u8 {
    const ZERO: Self = 0;
    const ONES: Self = !0;
    type Signed = i8;
}

impl Word for u32 {
    const ZERO: Self = 0;
    const ONES: Self = !0;
    type Signed = i32;
}

/// A set of vector instructions. A value of the type is proof that the processor has them.
trait Vectors<W: Word>: Copy {
    type Vector: Copy;
    const LANES: usize;

    /// The first `LANES` of `words`. Panics if there are fewer, as `store` does.
    fn load(self, words: &[W]) -> Self::Vector;
    fn store(self, words: &mut [W], vector: Self::Vector);
    fn splat(self, word: W) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// All ones in the lanes that are equal.
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
}

/// All ones in every `k`th word, for long enough to cover whole vectors and whole rows at once.
pub(super) struct Mask<W> {
    words: [W; MASK_WORDS],
    k: usize,
    period: usize,
}

/// A column of a [`Mask`]: `words[i]` is set if word `i` of the rows lies in it.
#[derive(Clone, Copy)]
pub(super) struct Column<'a, W> {
    words: &'a [W],
    k: usize,
    period: usize,
}

impl<W: Word> Mask<W> {
    /// The mask for rows of `k` words. With `k = 0` it is blank.
    #[inline(always)]
    pub(super) fn new(k: usize) -> Self {
        let lanes = MOST_LANES / size_of::<W>();
        let period = k * lanes * (WIDEST_ROW / k.max(1));
        let mut mask = Self { words: [W::ZERO; MASK_WORDS], k, period };
        if k > 0 {
            mask.words[..period + 2 * k + lanes]
                .iter_mut()
                .step_by(k)
                .for_each(|word| *word = W::ONES);
        }
        mask
    }

    #[inline(always)]
    pub(super) fn column(&self, place: usize) -> Column<'_, W> {
        Column { words: &self.words[self.k - place..], k: self.k, period: self.period }
    }
}

/// How a copy differs from its source.
#[derive(Clone, Copy)]
pub(super) enum Edit<'a, W> {
    /// A column holds this word.
    Replace(Column<'a, W>, W),
    /// These two different words trade places.
    Exchange(W, W),
}

/// Copies the first slice to the second, which is as long.
type Copier<W> = fn(&[W], &mut [W], &Edit<'_, W>);

/// Each copier that this processor can run, the fastest first.
pub(super) fn copiers<W: Word>() -> impl Iterator<Item = Copier<W>> {
    // For bytes, the portable one is slower than a fold.
    let portable: Copier<W> = |source, dest, edit| copy(portable::Portable, source, dest, edit);
    let portable = (size_of::<W>() > 1).then_some(portable);
    #[cfg(all(target_arch = "x86_64", feature = "std"))]
    return x86::copiers().chain(portable);
    #[cfg(not(all(target_arch = "x86_64", feature = "std")))]
    portable.into_iter()
}

#[inline(always)]
fn copy<W: Word, V: Vectors<W>>(v: V, source: &[W], dest: &mut [W], edit: &Edit<'_, W>) {
    let len = source.len();
    if len < V::LANES {
        for (i, (&word, cell)) in source.iter().zip(dest).enumerate() {
            *cell = match *edit {
                Edit::Replace(column, new) if column.words[i] == W::ONES => new,
                Edit::Exchange(a, b) if word == a || word == b => word ^ a ^ b,
                _ => word,
            };
        }
        return;
    }
    // A vector at each end, which may overlap the body, lets the body's stores be aligned.
    let body = dest.as_ptr().addr().wrapping_neg() / size_of::<W>() % V::LANES;
    let last = len - V::LANES;
    match *edit {
        Edit::Replace(column, new) => {
            let new = v.splat(new);
            let masks = |start: usize| &column.words[phase(start, column.k)..];
            for start in [0, last] {
                replace(v, &source[start..][..V::LANES], &mut dest[start..], masks(start), new);
            }
            let masks = &masks(body)[..column.period];
            let mut start = body;
            while start < last {
                replace(v, &source[start..], &mut dest[start..], masks, new);
                start += column.period;
            }
        }
        Edit::Exchange(a, b) => {
            let (a, b, flip) = (v.splat(a), v.splat(b), v.splat(a ^ b));
            for (start, end) in [(0, V::LANES), (body, len), (last, len)] {
                for (source, dest) in source[start..end]
                    .chunks_exact(V::LANES)
                    .zip(dest[start..end].chunks_exact_mut(V::LANES))
                {
                    let words = v.load(source);
                    v.store(
                        dest,
                        v.xor(words, v.and(v.xor(v.equal(words, a), v.equal(words, b)), flip)),
                    );
                }
            }
        }
    }
}

/// `start % k`, by the faster narrow division where both fit it.
#[inline(always)]
fn phase(start: usize, k: usize) -> usize {
    match (u32::try_from(start), u32::try_from(k)) {
        (Ok(start), Ok(k)) => (start % k) as usize,
        _ => start % k,
    }
}

/// Copies as many whole vectors as the shortest slice holds, with `new` wherever `masks` is set.
#[inline(always)]
fn replace<W: Word, V: Vectors<W>>(
    v: V,
    source: &[W],
    dest: &mut [W],
    masks: &[W],
    new: V::Vector,
) {
    let vectors = source.chunks_exact(V::LANES).zip(dest.chunks_exact_mut(V::LANES));
    for ((source, dest), mask) in vectors.zip(masks.chunks_exact(V::LANES)) {
        let words = v.load(source);
        v.store(dest, v.xor(words, v.and(v.xor(words, new), v.load(mask))));
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    /// Every copier agrees with a word-by-word model, at each alignment, and writes nothing else.
    fn matches_the_model<W: Word + core::fmt::Debug + From<u8>>() {
        for k in [1, 2, 3, 5, 8, 13, 17, 31, WIDEST_ROW] {
            let mask = Mask::<W>::new(k);
            for (rows, offset) in [1, 2, 3, 7, 33, 70, 600].into_iter().zip([0, 1, 5, 31, 16, 7, 3])
            {
                let source: Vec<W> = (0..rows * k).map(|i| W::from((i * i % 7) as u8)).collect();
                let place = rows % k;
                let [a, b, guard] = [2, 4, 99].map(W::from);
                let replaced =
                    source.iter().enumerate().map(|(i, &w)| if i % k == place { b } else { w });
                let exchanged = source.iter().map(|&w| {
                    if w == a {
                        b
                    } else if w == b {
                        a
                    } else {
                        w
                    }
                });
                let cases: [(_, Vec<W>); 2] = [
                    (Edit::Replace(mask.column(place), b), replaced.collect()),
                    (Edit::Exchange(a, b), exchanged.collect()),
                ];
                for (edit, expected) in cases {
                    for copy in copiers::<W>() {
                        let mut buffer = std::vec![guard; source.len() + 64];
                        let mut whole = buffer.clone();
                        whole[offset..][..source.len()].copy_from_slice(&expected);
                        copy(&source, &mut buffer[offset..][..source.len()], &edit);
                        assert_eq!(buffer, whole, "{rows} rows of {k}");
                    }
                }
            }
        }
    }

    #[test]
    fn every_copier_matches_the_model() {
        matches_the_model::<u8>();
        matches_the_model::<u32>();
    }

    #[test]
    #[cfg(target_pointer_width = "64")]
    fn columns_stay_in_phase_beyond_four_gibibytes() {
        assert_eq!([(1 << 32) - 1, 1 << 32, (1 << 33) + 2].map(|start| phase(start, 5)), [0, 1, 4]);
    }

    #[test]
    fn only_integers_become_words() {
        assert_eq!(u32::cast(&mut [-1i32]), Some(&mut [u32::MAX][..]));
        assert_eq!(u32::cast(&mut [(1u8, 2u16)]), None);
        assert_eq!(u32::cast(&mut ['a']), None);
        assert_eq!(u8::cast(&mut [true]), None);
    }
}
