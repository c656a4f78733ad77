//! What the far end of an iterator keeps.

use crate::error::or_panic;
use crate::generator::{Buffers, Family, Generator};
use crate::pool::Source;
use crate::storage::{Buffer, Storage};

/// What a second cursor keeps: an order, its indices and its scratch words.
pub(crate) trait Cursor<F: Family, S: Storage> {
    fn indices(&self, width: usize) -> &[usize];

    fn words(&mut self)
    -> (&mut F, &mut S::WordBuffer<usize>, &mut S::WordBuffer<F::ScratchWords>);
}

/// A cursor that keeps nothing else, since every iterator has space for it on the stack.
#[derive(Clone)]
pub(crate) struct Bare<F: Family, S: Storage> {
    order: F,
    indices: S::WordBuffer<usize>,
    scratch: S::WordBuffer<F::ScratchWords>,
}

impl<F: Family, S: Storage> Bare<F, S> {
    pub(crate) fn of(generator: &Generator<F, impl Source, S>) -> Self {
        let Buffers { order, indices, scratch, .. } = &generator.buffers;
        Self {
            order: *order,
            indices: or_panic(indices.try_clone()),
            scratch: or_panic(scratch.try_clone()),
        }
    }
}

impl<F: Family, S: Storage> Cursor<F, S> for Bare<F, S> {
    fn indices(&self, width: usize) -> &[usize] {
        self.indices
            .values(width)
            .and_then(|all| all.get(self.order.span(width)))
            .unwrap_or_default()
    }

    fn words(
        &mut self,
    ) -> (&mut F, &mut S::WordBuffer<usize>, &mut S::WordBuffer<F::ScratchWords>) {
        (&mut self.order, &mut self.indices, &mut self.scratch)
    }
}

/// `MapIntoIter` can name no type but that of its generator, so its cursor is a clone of that.
impl<F: Family, P: Source, S: Storage> Cursor<F, S> for Generator<F, P, S> {
    fn indices(&self, width: usize) -> &[usize] {
        let Buffers { order, indices, .. } = &self.buffers;
        indices.values(width).and_then(|all| all.get(order.span(width))).unwrap_or_default()
    }

    fn words(
        &mut self,
    ) -> (&mut F, &mut S::WordBuffer<usize>, &mut S::WordBuffer<F::ScratchWords>) {
        (&mut self.buffers.order, &mut self.buffers.indices, &mut self.buffers.scratch)
    }
}
