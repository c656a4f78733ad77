//! The buffers of a generator, and the two that are plain arrays.

use crate::error::Error;

/// Space for the values of one item. No method panics.
///
/// An item of up to `INLINE` values lies at the *end* of the inline space, so that its last places
/// have a constant address whatever its length.
pub(crate) trait Buffer<T: Copy>: Clone {
    const INLINE: usize;

    /// What the buffer keeps on the heap.
    type Heap: Default;

    /// Allocates `len` copies of `fill`, unless so many fit inline. `len` is within the storage's limit.
    #[inline]
    fn allocate(_len: usize, _fill: Option<T>) -> Result<Self::Heap, Error> {
        Ok(Default::default())
    }

    fn new(heap: Self::Heap) -> Self;

    /// A buffer that is ready for an item of `len` values. `fill` is any value of their type.
    #[inline]
    fn filled(len: usize, fill: Option<T>) -> Result<Self, Error> {
        let mut buffer = Self::new(Self::allocate(len, fill)?);
        buffer.initialise(|| fill);
        Ok(buffer)
    }

    /// Makes space for `len` values, and keeps those that it holds.
    #[inline]
    fn reserve(&mut self, _len: usize, _fill: Option<T>) -> Result<(), Error> {
        Ok(())
    }

    #[inline]
    fn try_clone(&self) -> Result<Self, Error> {
        Ok(self.clone())
    }

    /// Initialises the inline space, if it is not yet. Until then it holds nothing.
    fn initialise(&mut self, fill: impl FnOnce() -> Option<T>);

    /// The whole inline space.
    fn inline(&self) -> Option<&[T]>;

    fn inline_mut(&mut self) -> Option<&mut [T]>;

    /// The values of an item that is `len` long.
    #[inline(always)]
    fn values(&self, len: usize) -> Option<&[T]> {
        match self.inline() {
            Some(inline) if len <= Self::INLINE => Some(&inline[Self::INLINE - len..]),
            _ => [].get(..len),
        }
    }

    /// The first `len` values of an item that is `width` long.
    #[inline(always)]
    fn head(&self, width: usize, len: usize) -> &[T] {
        self.values(width).and_then(|all| all.get(..len)).unwrap_or_default()
    }

    #[inline(always)]
    fn values_mut(&mut self, len: usize) -> Option<&mut [T]> {
        match self.inline_mut() {
            Some(inline) if len <= Self::INLINE => Some(&mut inline[Self::INLINE - len..]),
            _ => [].get_mut(..len),
        }
    }
}

impl<T: Copy + Default, const N: usize> Buffer<T> for [T; N] {
    const INLINE: usize = N;

    type Heap = ();

    #[inline(always)]
    fn new((): ()) -> Self {
        [T::default(); N]
    }

    /// `clone` would build the array elsewhere first.
    #[inline(always)]
    fn try_clone(&self) -> Result<Self, Error> {
        Ok(*self)
    }

    #[inline(always)]
    fn initialise(&mut self, _: impl FnOnce() -> Option<T>) {}

    #[inline(always)]
    fn inline(&self) -> Option<&[T]> {
        Some(self)
    }

    #[inline(always)]
    fn inline_mut(&mut self) -> Option<&mut [T]> {
        Some(self)
    }
}

impl<T: Copy, const N: usize> Buffer<T> for Option<[T; N]> {
    const INLINE: usize = N;

    type Heap = ();

    #[inline(always)]
    fn new((): ()) -> Self {
        None
    }

    #[inline(always)]
    fn initialise(&mut self, fill: impl FnOnce() -> Option<T>) {
        if let Some(fill) = self.is_none().then(fill).flatten() {
            // On bare metal, eight bytes of equal values would be made by a 64-bit multiplication, which costs flash.
            let hidden = cfg!(bare_metal) && (size_of::<T>() == 1 || size_of::<[T; N]>() <= 8);
            *self = Some(if hidden {
                core::array::from_fn(|_| core::hint::black_box(fill))
            } else {
                [fill; N]
            });
        }
    }

    #[inline(always)]
    fn inline(&self) -> Option<&[T]> {
        match self {
            Some(array) => Some(array),
            None => None,
        }
    }

    #[inline(always)]
    fn inline_mut(&mut self) -> Option<&mut [T]> {
        match self {
            Some(array) => Some(array),
            None => None,
        }
    }
}

/// Cuts `values` to its first `len`, which it has. Where the compiler inlines little, an index would leave a panic
/// path. A desktop keeps the index, since it then sees that the length is `len`.
#[inline(always)]
pub(crate) fn shorten<T>(values: &mut &mut [T], len: usize) {
    let all = core::mem::take(values);
    *values =
        if cfg!(bare_metal) { all.get_mut(..len).unwrap_or_default() } else { &mut all[..len] };
}
