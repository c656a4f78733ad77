//! The remaining items of a generator, as a tree that a search walks with no regard for ranks.

use super::{Family, Generator, Phase};
use crate::error::Error;
use crate::order::StateMut;
use crate::pool::Source;
use crate::storage::{Buffer, Storage};

/// The indices of an item that starts at the first place.
#[derive(Clone)]
pub(crate) struct SavedIndices<S: Storage> {
    buffer: S::WordBuffer<usize>,
    width: usize,
    len: usize,
}

impl<S: Storage> SavedIndices<S> {
    #[inline]
    pub(crate) fn as_slice(&self) -> &[usize] {
        self.buffer.values(self.width).and_then(|all| all.get(..self.len)).unwrap_or_default()
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The length of the longest item.
    pub(crate) fn longest(&self) -> usize {
        if self.phase == Phase::EMPTY { 0 } else { *self.buffers.order.lengths(self.width()).end() }
    }

    fn save_indices(&self) -> Result<SavedIndices<S>, Error> {
        Ok(SavedIndices {
            buffer: self.buffers.indices.try_clone()?,
            width: self.width(),
            len: self.indices().len(),
        })
    }

    /// Steps onto the next item, if there is one, and gives its indices.
    pub(crate) fn next_indices(&mut self) -> Result<Option<SavedIndices<S>>, Error> {
        self.try_advance()?.then(|| self.save_indices()).transpose()
    }

    /// The indices of the last item of any window.
    pub(crate) fn last_indices(&self) -> Result<Option<SavedIndices<S>>, Error> {
        let Some(window) = &self.window else { return Ok(None) };
        let mut last = self.fork()?;
        last.jump(&window.bounds.last)?;
        last.save_indices().map(Some)
    }

    /// The order and its state, for a search that keeps track of where they stand.
    #[inline(always)]
    pub(crate) fn detach(&mut self) -> (&mut F, StateMut<'_, P::PoolView<'_>>) {
        self.parts()
    }

    /// The elements and the indices in the first `depth` places.
    #[inline]
    pub(crate) fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        let items = self.buffers.items.values(self.width()).and_then(|all| all.get(..depth));
        (items.unwrap_or_default(), self.state().indices.get(..depth).unwrap_or_default())
    }
}
