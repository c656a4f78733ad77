//! The remaining items of a generator, as a tree that a search walks with no regard for ranks.

use super::buffers::IndexBuffers;
use super::{Family, Generator, Lexicographic, Phase};
use crate::count::{Count, Rounded};
use crate::error::{Error, or_panic};
use crate::order::{Dir, StateMut};
use crate::pool::Source;
use crate::search::{Edges, OrderTree, alike, progress};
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
        self.buffer.head(self.width, self.len)
    }
}

/// A generator whose buffers a search has taken over, and the ends of the items that it had left.
#[derive(Clone)]
pub struct Remaining<F: Family, P: Source, S: Storage> {
    pub(crate) generator: Generator<F, P, S>,
    /// `None` if no item was left.
    first: Option<IndexBuffers<F, S>>,
    /// `None` for the end of the order.
    last: Option<SavedIndices<S>>,
    edges: Edges,
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// The length of the longest item.
    pub(crate) fn longest(&self) -> usize {
        if self.phase == Phase::EMPTY { 0 } else { *self.buffers.order.lengths(self.width()).end() }
    }

    /// The indices of the last item of any window.
    pub(super) fn last_indices(&self) -> Result<Option<SavedIndices<S>>, Error> {
        let Some(window) = &self.window else { return Ok(None) };
        let mut last = self.fork()?;
        last.jump(&window.bounds.last)?;
        last.saved_indices().map(Some)
    }

    fn saved_indices(&self) -> Result<SavedIndices<S>, Error> {
        let buffer = self.buffers.indices.try_clone()?;
        Ok(SavedIndices { buffer, width: self.width(), len: self.indices().len() })
    }
}

impl<F: Family, P: Source, S: Storage> Remaining<F, P, S> {
    #[inline]
    pub(crate) fn of(mut generator: Generator<F, P, S>) -> Result<Self, Error> {
        let first =
            generator.try_advance()?.then(|| generator.buffers.copy_indices()).transpose()?;
        let mut last = None;
        if let Some(window) = generator.window.as_ref().filter(|_| first.is_some()) {
            (window.try_jump_in)(&mut generator, Dir::Backward)?;
            last = Some(generator.saved_indices()?);
        }
        Ok(Self { generator, first, last, edges: Edges::default() })
    }
}

impl<F: Lexicographic, P: Source, S: Storage> Remaining<F, P, S> {
    /// The tree, which must restart before its first walk.
    #[inline(always)]
    pub(crate) fn tree(&mut self) -> OrderTree<'_, F, P::PoolView<'_>> {
        let width = self.generator.width();
        let pool = self.generator.pool.view();
        let first = self.first.as_ref().map(|first| (&first.order, first.state(width, pool)));
        let last = self.last.as_ref().map(SavedIndices::as_slice);
        OrderTree::new(self.generator.buffers.parts(width, pool), &mut self.edges, first, last)
    }

    /// The share of the items that come before the prefix of `depth` places.
    pub(crate) fn progress(&self, depth: usize) -> f64 {
        if self.edges.filled > 0 {
            return 0.0;
        }
        let is_quick = self.generator.ranks_unasked();
        is_quick
            .then(|| self.progress_by_ranks(depth).ok())
            .flatten()
            .unwrap_or_else(|| self.progress_by_branches(depth))
    }

    fn progress_by_ranks(&self, depth: usize) -> Result<f64, Error> {
        let mut copy = self.generator.fork()?;
        let mut rank_of = |stand: &dyn Fn(&mut F, &mut StateMut<'_, _>) -> Result<(), Error>| {
            let (order, mut state) =
                copy.buffers.parts(self.generator.width(), self.generator.pool.view());
            stand(order, &mut state)?;
            copy.passed::<Rounded>(Dir::Forward)
        };
        let present = rank_of(&|order, state| {
            order.complete(state, depth, Dir::Forward);
            Ok(())
        })?;
        let first = rank_of(&|order, state| {
            let first = self.first.as_ref().ok_or(Error::NoItems)?;
            *order = first.order;
            state.load(first.state(state.width(), state.pool));
            Ok(())
        })?;
        let end = match &self.last {
            Some(last) => rank_of(&|order, state| order.set_indices(state, last.as_slice()))?
                .plus(&Count::of(1)),
            None => self.generator.whole_total()?,
        };
        Ok(if end > first { present.minus(&first).part_of(end.minus(&first)) } else { 0.0 })
    }

    /// Weighs the branch numbers of each place alike.
    fn progress_by_branches(&self, depth: usize) -> f64 {
        let mut copy = or_panic(self.generator.fork());
        let (order, mut state) = copy.parts();
        progress(depth, |place| {
            let branch = order.branch(state.as_ref(), place);
            order.vacate(&mut state, place);
            let [first, last] = [Dir::Forward, Dir::Backward].map(|dir| {
                order.enter(&mut state, place, dir);
                let branch = order.branch(state.as_ref(), place);
                order.vacate(&mut state, place);
                branch
            });
            alike(branch..branch.saturating_add(1), first..last.saturating_add(1))
        })
    }

    /// The elements and the indices in the first `depth` places.
    #[inline]
    pub(crate) fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        let Generator { buffers, width, .. } = &self.generator;
        (buffers.items.head(*width, depth), buffers.indices.head(*width, depth))
    }
}
