//! What the far end of an iterator keeps.

use crate::generator::buffers::IndexBuffers;
use crate::generator::{Buffers, Family, Generator};
use crate::order::Order;
use crate::pool::Source;
use crate::storage::{Buffer, SealedStorage, Storage};

/// What the far end keeps: an order, its indices and its scratch words.
pub(crate) trait EndBuffers {
    type Family: Family;
    type Storage: Storage;

    fn indices(&self, width: usize) -> &[usize];

    fn words(&mut self) -> Words<'_, Self::Family, Self::Storage>;
}

/// An order, its indices and its scratch words.
type Words<'a, F, S> = (
    &'a mut F,
    &'a mut <S as SealedStorage>::WordBuffer<usize>,
    &'a mut <S as SealedStorage>::WordBuffer<<F as Order>::ScratchWords>,
);

/// Every iterator has space for a far end on the stack, so that keeps no elements.
impl<F: Family, S: Storage> EndBuffers for IndexBuffers<F, S> {
    type Family = F;
    type Storage = S;

    fn indices(&self, width: usize) -> &[usize] {
        self.indices
            .values(width)
            .and_then(|all| all.get(self.order.span(width)))
            .unwrap_or_default()
    }

    fn words(&mut self) -> Words<'_, F, S> {
        (&mut self.order, &mut self.indices, &mut self.scratch)
    }
}

/// `MapIntoIter` can name no type but that of its generator, so its far end keeps a clone of that.
impl<F: Family, P: Source, S: Storage> EndBuffers for Generator<F, P, S> {
    type Family = F;
    type Storage = S;

    fn indices(&self, width: usize) -> &[usize] {
        let Buffers { order, indices, .. } = &self.buffers;
        indices.values(width).and_then(|all| all.get(order.span(width))).unwrap_or_default()
    }

    fn words(&mut self) -> Words<'_, F, S> {
        (&mut self.buffers.order, &mut self.buffers.indices, &mut self.buffers.scratch)
    }
}
