//! Storage: where a generator's buffers live.

use crate::error::Error;

/// The longest item that any storage holds.
const LIMIT: usize = 1 << 24;

/// Where a generator keeps its buffers: [`Fixed`] or `Growable`. The trait is sealed.
pub trait Storage: Widths + Copy + Default + Send + Sync + 'static {
    #[doc(hidden)]
    type Buffer<T>: Buffer<T>;
}

/// The lengths that an item can have, so that no code is compiled for the others.
pub trait Widths {
    const MIN_LEN: usize = 0;
    const MAX_LEN: usize;
}

/// Any length, with no code for particular ones.
pub(crate) struct AnyWidth;

impl Widths for AnyWidth {
    const MAX_LEN: usize = 0;
}

/// Initialised room for at least as many values as were asked for. No method panics.
pub trait Buffer<T>: Sized {
    /// The room that needs no allocation.
    fn inline(fill: impl FnMut() -> T) -> Self;

    /// Makes room for `len` values, which the storage allows, and keeps those it holds.
    #[inline(always)]
    fn grow(&mut self, _len: usize, _fill: impl FnMut() -> T) -> Result<(), Error> {
        Ok(())
    }

    /// The first `len` values, if there are so many.
    fn exact(&self, len: usize) -> Option<&[T]>;

    fn exact_mut(&mut self, len: usize) -> Option<&mut [T]>;

    /// The first `len` values, for which there is room.
    #[inline(always)]
    fn head(&self, len: usize) -> &[T] {
        self.exact(len).unwrap_or_default()
    }

    #[inline(always)]
    fn head_mut(&mut self, len: usize) -> &mut [T] {
        self.exact_mut(len).unwrap_or_default()
    }

    fn duplicate(&self) -> Self
    where
        T: Copy;

    /// A working buffer for the length of one call.
    ///
    /// Its callers have no way to report an error, so it fails as `Vec` does when memory runs out.
    #[inline]
    fn temporary(len: usize, mut fill: impl FnMut() -> T) -> Self {
        let mut buffer = Self::inline(&mut fill);
        crate::error::or_panic(buffer.grow(len, fill));
        buffer
    }
}

/// Storage in plain arrays, for items of up to `N` elements. It never touches the heap.
///
/// ```
/// use combinate::{Combinations, Fixed};
///
/// let mut picks = Combinations::new_in(0..1000, 3, Fixed::<4>)?;
/// assert_eq!(picks.next(), Some(&[0, 1, 2][..]));
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// `N` bounds the item, not the pool, except in the two `distinct_*` families.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fixed<const N: usize>;

impl<const N: usize> Widths for Fixed<N> {
    const MAX_LEN: usize = if N < LIMIT { N } else { LIMIT };
}

impl<const N: usize> Storage for Fixed<N> {
    type Buffer<T> = Array<T, N, false>;
}

/// Storage for items of exactly `N` elements, which makes every length a constant.
#[derive(Clone, Copy, Debug, Default)]
pub struct Exactly<const N: usize>;

impl<const N: usize> Widths for Exactly<N> {
    const MIN_LEN: usize = N;
    const MAX_LEN: usize = Fixed::<N>::MAX_LEN;
}

impl<const N: usize> Storage for Exactly<N> {
    type Buffer<T> = Array<T, N, true>;
}

/// An array, of which the `WHOLE` may always be in use.
pub struct Array<T, const N: usize, const WHOLE: bool>([T; N]);

impl<T, const N: usize, const WHOLE: bool> Buffer<T> for Array<T, N, WHOLE> {
    #[inline(always)]
    fn inline(mut fill: impl FnMut() -> T) -> Self {
        // On bare metal, eight bytes of equal values would be made by a 64-bit multiplication, which costs flash.
        let hidden = cfg!(target_os = "none") && matches!(size_of::<T>(), 1 | 2);
        Self(core::array::from_fn(|_| if hidden { core::hint::black_box(fill()) } else { fill() }))
    }

    #[inline(always)]
    fn exact(&self, len: usize) -> Option<&[T]> {
        self.0.get(..if WHOLE { N } else { len })
    }

    #[inline(always)]
    fn exact_mut(&mut self, len: usize) -> Option<&mut [T]> {
        self.0.get_mut(..if WHOLE { N } else { len })
    }

    #[inline]
    fn duplicate(&self) -> Self
    where
        T: Copy,
    {
        Self(self.0)
    }
}

/// The default storage: inline for items of up to 16 elements, on the heap up to 2^24.
///
/// ```
/// use combinate::{Combinations, Growable};
///
/// assert!(Combinations::new_in(0..100, 50, Growable).is_ok());
/// assert!(Combinations::new_in(0..u32::MAX, 1 << 25, Growable).is_err());
/// ```
///
/// It allocates when the generator is built, and again only if `reset_with` needs more room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Growable;

/// An empty vector with room for `len` values, unless the allocator refuses.
#[cfg(feature = "alloc")]
pub(crate) fn try_with_capacity<T>(len: usize) -> Result<alloc::vec::Vec<T>, Error> {
    let mut vector = alloc::vec::Vec::new();
    let bytes = len as u128 * size_of::<T>() as u128;
    vector.try_reserve_exact(len).map_err(|_| Error::OutOfMemory { bytes })?;
    Ok(vector)
}

#[cfg(feature = "alloc")]
mod growable {
    use smallvec::SmallVec;

    use super::{Buffer, Error, Growable, LIMIT, Storage, Widths};

    const INLINE: usize = 16;

    impl Widths for Growable {
        const MAX_LEN: usize = LIMIT;
    }

    impl Storage for Growable {
        type Buffer<T> = SmallVec<[T; INLINE]>;
    }

    impl<T> Buffer<T> for SmallVec<[T; INLINE]> {
        #[inline(always)]
        fn inline(mut fill: impl FnMut() -> T) -> Self {
            Self::from_buf(core::array::from_fn(|_| fill()))
        }

        #[inline(always)]
        fn grow(&mut self, len: usize, fill: impl FnMut() -> T) -> Result<(), Error> {
            if len <= INLINE { Ok(()) } else { spill(self, len, fill) }
        }

        #[inline(always)]
        fn exact(&self, len: usize) -> Option<&[T]> {
            self.as_slice().get(..len)
        }

        #[inline(always)]
        fn exact_mut(&mut self, len: usize) -> Option<&mut [T]> {
            self.as_mut_slice().get_mut(..len)
        }

        #[inline]
        fn duplicate(&self) -> Self
        where
            T: Copy,
        {
            Self::from_slice(self)
        }
    }

    #[cold]
    fn spill<T>(
        buffer: &mut SmallVec<[T; INLINE]>,
        len: usize,
        fill: impl FnMut() -> T,
    ) -> Result<(), Error> {
        let more = len.saturating_sub(buffer.len());
        let bytes = len as u128 * size_of::<T>() as u128;
        buffer.try_reserve_exact(more).map_err(|_| Error::OutOfMemory { bytes })?;
        buffer.extend(core::iter::repeat_with(fill).take(more));
        Ok(())
    }
}
