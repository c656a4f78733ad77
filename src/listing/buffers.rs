//! The buffers of a listing: an element, an index and a frame for each place.

use crate::error::Error;
use crate::pool::Elements;
use crate::storage::{Buffer, Storage, shorten};

/// Space for prefixes of up to `width` elements `E`, with a frame `F` for each.
#[derive(Clone)]
pub(crate) struct Buffers<E: Copy, F: Copy + Default, S: Storage> {
    pub(super) width: usize,
    indices: S::WordBuffer<usize>,
    items: S::ElementBuffer<E>,
    frames: S::WordBuffer<F>,
}

impl<E: Copy, F: Copy + Default, S: Storage> Buffers<E, F, S> {
    /// Gets the memory, and gives a closure that builds the buffers in it. They then pass through no `Result`,
    /// which a small chip would pay for in stack and flash. `any` is any element.
    #[inline(always)]
    pub(super) fn allocate(width: usize, any: Option<E>) -> Result<impl FnOnce() -> Self, Error> {
        if width > S::MAX_LEN {
            return Err(Error::ItemTooLong { len: width, capacity: S::MAX_LEN });
        }
        let items = S::ElementBuffer::allocate(width, any)?;
        let build = Self::allocate_beside(width)?;
        Ok(
            #[inline(always)]
            move || {
                let mut items = S::ElementBuffer::<E>::new(items);
                items.initialise(|| any);
                build(items)
            },
        )
    }

    /// As `allocate`, where the caller has the elements. The storage holds `width` places.
    #[inline(always)]
    pub(super) fn allocate_beside(
        width: usize,
    ) -> Result<impl FnOnce(S::ElementBuffer<E>) -> Self, Error> {
        let indices = S::WordBuffer::allocate(width, Some(0usize))?;
        let frames = S::WordBuffer::allocate(width, Some(F::default()))?;
        Ok(
            #[inline(always)]
            move |items| Self {
                width,
                indices: Buffer::new(indices),
                items,
                frames: Buffer::new(frames),
            },
        )
    }

    /// The elements and the indices of the first `depth` places.
    #[inline]
    pub(super) fn prefix(&self, depth: usize) -> (&[E], &[usize]) {
        (self.items.head(self.width, depth), self.indices.head(self.width, depth))
    }

    #[inline]
    pub(super) fn frames(&self, depth: usize) -> &[F] {
        self.frames.head(self.width, depth)
    }

    #[inline(always)]
    pub(super) fn places(&mut self) -> Places<'_, E, F> {
        let mut places = Places {
            indices: self.indices.values_mut(self.width).unwrap_or_default(),
            items: self.items.values_mut(self.width).unwrap_or_default(),
            frames: self.frames.values_mut(self.width).unwrap_or_default(),
        };
        // Only `paths` has no frames. Its search narrows the buffers, and to do so twice would leave a panic path.
        if size_of::<F>() > 0 {
            places.narrow(usize::MAX);
        }
        places
    }
}

/// The buffers, for a walk. They have one length, so the compiler checks a place once for all.
pub(crate) struct Places<'a, E, F> {
    pub(super) indices: &'a mut [usize],
    pub(super) items: &'a mut [E],
    pub(super) frames: &'a mut [F],
}

impl<E, F> Places<'_, E, F> {
    /// Cuts the buffers to at most `len` places, and returns how many they have.
    #[inline(always)]
    pub(super) fn narrow(&mut self, len: usize) -> usize {
        let len = len.min(self.indices.len()).min(self.items.len()).min(self.frames.len());
        shorten(&mut self.indices, len);
        shorten(&mut self.items, len);
        shorten(&mut self.frames, len);
        len
    }

    /// The first `depth` places, as a tree with no state gives them.
    #[inline(always)]
    pub(super) fn prefix(&self, depth: usize) -> (&(), &[E]) {
        (&(), self.items.get(..depth).unwrap_or_default())
    }

    /// Puts `index` at `place`, and with it that element of `pool`.
    #[inline(always)]
    pub(super) fn set(&mut self, place: usize, index: usize, pool: impl Elements<Element = E>) {
        self.indices[place] = index;
        if let Some(element) = pool.element(index) {
            self.items[place] = element;
        }
    }
}

/// What the last index is until a walk enters a prefix of the greatest length. So a walk need not note that.
pub(super) const UNREACHED: usize = usize::MAX;

#[inline(always)]
pub(super) fn forget_longest(indices: &mut [usize]) {
    if let Some(last) = indices.last_mut() {
        *last = UNREACHED;
    }
}

/// Writes the methods of a listing that its field `buffers` answers.
macro_rules! held_in_buffers {
    () => {
        #[inline]
        fn prefix(&self, depth: usize) -> (&[Self::Of], &[usize]) {
            self.buffers.prefix(depth)
        }

        fn longest(&self) -> usize {
            self.buffers.width
        }
    };
}
pub(super) use held_in_buffers;
