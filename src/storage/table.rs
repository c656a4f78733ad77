//! Working tables for the length of one call: the counts of a family, or the states of a search.

use super::Storage;
use crate::count::{Count, SURE_TABLE};
use crate::error::Error;

/// What a table starts with. As a constant it is written in place, where a call would build copies on the stack.
pub(crate) trait Blank {
    const BLANK: Self;
}

impl<T> Blank for Option<T> {
    const BLANK: Self = None;
}

impl Blank for usize {
    const BLANK: Self = 0;
}

impl Blank for u128 {
    const BLANK: Self = 0;
}

impl<C: Count> Blank for C {
    const BLANK: Self = C::ZERO;
}

/// The heap memory of a table, which a caller that makes many calls can keep.
#[derive(Clone, Debug, Default)]
pub(crate) struct HeapTable<T>(
    #[cfg(feature = "alloc")] pub(super) alloc::vec::Vec<T>,
    #[cfg(not(feature = "alloc"))] core::marker::PhantomData<T>,
);

/// Calls a macro with the lengths of the stack frames. Above 16, each is at most half as long again as
/// the one before, and the last is [`SURE_TABLE`].
macro_rules! with_frame_sizes {
    ($then:ident) => {
        $then!(4 16 24 32 48 64 96 128 192 256 384 512 768 1024 1536 2048 3072 4096 6144 8192 12288 16384)
    };
}

/// Calls `work` with `len` values, in the smallest of a few stack frames that holds them.
/// `len` must not exceed both 4 and `ROWS * N`.
#[inline]
pub(super) fn on_stack<const ROWS: usize, const N: usize, T: Blank, R>(
    len: usize,
    work: &mut dyn FnMut(&mut [T]) -> R,
) -> R {
    macro_rules! try_frames {
        ($($size:literal)*) => {$(
            if const { $size < ROWS * N || N == 0 && $size == 4 } && len <= $size {
                return in_frame::<1, $size, T, R>(len, work);
            }
        )*};
    }
    with_frame_sizes!(try_frames);
    in_frame::<ROWS, N, T, R>(len, work)
}

/// As [`on_stack`], for a table of counts. It may hold `4 * N` or [`SURE_TABLE`] of them, whichever is more.
#[inline]
pub(super) fn counts_on_stack<const N: usize, T: Blank, R>(
    len: usize,
    work: &mut dyn FnMut(&mut [T]) -> R,
) -> Result<R, Error> {
    if len <= 4 * N {
        return Ok(on_stack::<4, N, T, R>(len, work));
    }
    macro_rules! try_frames {
        ($($size:literal)*) => {$( // A frame that the target cannot address would not compile.
            if const { $size > 4 * N && (size_of::<T>() as u64 * $size as u64) < isize::MAX as u64 / 2 } && len <= $size {
                return Ok(in_frame::<1, { $size }, T, R>(len, work));
            }
        )*};
    }
    with_frame_sizes!(try_frames);
    Err(Error::TooHardToCount { needed: len as u128, limit: SURE_TABLE.max(4 * N) as u128 })
}

/// The length of the frame that `counts_on_stack` takes for `len` counts, where one frame has `own` of them.
pub(super) fn frame_len(len: usize, own: usize) -> usize {
    macro_rules! array {
        ($($size:literal)*) => { [0, $($size),*] };
    }
    const SIZES: &[u16] = &with_frame_sizes!(array);
    let sizes = SIZES.iter().map(|&size| size.into()).chain([own]);
    sizes.filter(|&size| size >= len).min().unwrap_or(len)
}

/// Calls `work` with the start of an array. It is never inlined, so the array takes stack only if it is used.
#[inline(never)]
fn in_frame<const ROWS: usize, const N: usize, T: Blank, R>(
    len: usize,
    work: &mut dyn FnMut(&mut [T]) -> R,
) -> R {
    let mut rows = [const { [const { T::BLANK }; N] }; ROWS];
    work(rows.as_flattened_mut().get_mut(..len).unwrap_or_default())
}

/// Calls `work` with a table of `len` zeros.
#[inline]
pub(crate) fn with_counts<S: Storage, C: Count, R>(
    len: usize,
    heap: &mut HeapTable<C>,
    mut work: impl FnMut(&mut [C]) -> R,
) -> Result<R, Error> {
    if len == 0 { Ok(work(&mut [])) } else { S::with_counts(len, heap, &mut work) }
}
