//! Working tables for the length of one call: the counts of a family, or the states of a search.

/// The heap memory of a table, which a caller that makes many calls can keep.
#[derive(Clone, Debug, Default)]
pub(crate) struct HeapTable<T>(
    #[cfg(feature = "alloc")] pub(super) alloc::vec::Vec<T>,
    #[cfg(not(feature = "alloc"))] core::marker::PhantomData<T>,
);

/// Calls `work` with `len` values, in the smallest of a few stack frames that holds them.
/// `len` is at most `ROWS * N`, or 4.
#[inline]
pub(super) fn on_stack<const ROWS: usize, const N: usize, T: Default, R>(
    len: usize,
    work: &mut dyn FnMut(&mut [T]) -> R,
) -> R {
    macro_rules! try_frames {
        ($($size:literal)*) => {$(
            if const { $size < N || N == 0 && $size == 4 } && len <= $size {
                return in_frame::<1, $size, T, R>(len, work);
            }
        )*};
    }
    try_frames!(4 16 64 256 1024 4096);
    if len <= N { in_frame::<1, N, T, R>(len, work) } else { in_frame::<ROWS, N, T, R>(len, work) }
}

/// As a function of its own, it takes its stack only if it is called.
#[inline(never)]
pub(super) fn in_frame<const ROWS: usize, const N: usize, T: Default, R>(
    len: usize,
    work: &mut dyn FnMut(&mut [T]) -> R,
) -> R {
    let mut rows: [[T; N]; ROWS] = core::array::from_fn(|_| core::array::from_fn(|_| T::default()));
    work(rows.as_flattened_mut().get_mut(..len).unwrap_or_default())
}
