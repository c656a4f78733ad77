//! The remaining items of a generator, as a tree that a search walks with no regard for ranks.

use super::buffers::IndexBuffers;
use super::{Family, Generator, Lexicographic, Phase};
use crate::count::{Count, Rounded};
use crate::error::{Error, or_panic};
use crate::order::{Dir, StateMut, Tree};
use crate::pool::{Source, View};
use crate::search::{Branches, Edges, OrderTree, Start, Step, alike, progress};
use crate::storage::{Buffer, Storage};

/// The indices of an item that starts at the first place.
#[derive(Clone)]
struct SavedIndices<S: Storage> {
    buffer: S::WordBuffer<usize>,
    width: usize,
    len: usize,
}

impl<S: Storage> SavedIndices<S> {
    #[inline]
    fn as_slice(&self) -> &[usize] {
        self.buffer.head(self.width, self.len)
    }
}

/// The indices, the scratch words and the elements of a generator over a pool `P`, and that pool.
type Fields<'a, P> = (&'a mut [usize], &'a mut [usize], &'a mut [<P as Source>::Element], &'a P);

/// [`Edges::step`]. Behind a pointer, it is linked only into a program that may prune a part of an order.
type EdgePointer<F, P> =
    fn(&mut Edges, &mut F, Fields<'_, P>, Option<&[usize]>, usize, Step) -> bool;

/// A generator whose buffers a search has taken over, and the ends of the items that it had left.
#[derive(Clone)]
pub struct Remaining<F: Family, P: Source, S: Storage> {
    pub(crate) generator: Generator<F, P, S>,
    /// It is `None` if no item had been taken from the whole order, so that the tree has no edges.
    edge_step: Option<EdgePointer<F, P>>,
    /// The first item of any other tree. It is `None` if none was left.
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

    fn saved_indices(&self) -> Result<SavedIndices<S>, Error> {
        let buffer = self.buffers.indices.try_clone()?;
        Ok(SavedIndices { buffer, width: self.width(), len: self.indices().len() })
    }
}

impl<F: Lexicographic, P: Source, S: Storage> Remaining<F, P, S> {
    #[inline(always)]
    pub(crate) fn of(mut generator: Generator<F, P, S>) -> Result<Self, Error> {
        if generator.is_before_first() && generator.window.is_none() {
            generator.buffers.initialise(generator.pool.view());
            return Ok(Self {
                generator,
                edge_step: None,
                first: None,
                last: None,
                edges: Edges::default(),
            });
        }
        Self::of_part(generator)
    }

    fn of_part(mut generator: Generator<F, P, S>) -> Result<Self, Error> {
        let first =
            generator.try_advance()?.then(|| generator.buffers.copy_indices()).transpose()?;
        let mut last = None;
        if let Some(window) = generator.window.as_ref().filter(|_| first.is_some()) {
            (window.try_jump_in)(&mut generator, Dir::Backward)?;
            last = Some(generator.saved_indices()?);
        }
        let edge_step: EdgePointer<F, P> =
            |edges, order, (indices, scratch, items, pool), last, place, step| {
                edges.step(
                    order,
                    StateMut { indices, scratch, items, pool: pool.view() },
                    last,
                    place,
                    step,
                )
            };
        Ok(Self { generator, edge_step: Some(edge_step), first, last, edges: Edges::default() })
    }

    /// The tree, which must restart before its first walk.
    #[inline(always)]
    pub(crate) fn tree(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        let width = self.generator.width();
        let pool = self.generator.pool.view();
        let start = match &self.first {
            _ if self.edge_step.is_none() => Start::Root,
            Some(first) => Start::Item(&first.order, first.state(width, pool)),
            None => Start::Nowhere,
        };
        let last = self.last.as_ref().map(SavedIndices::as_slice);
        let (pointer, source) = (self.edge_step, &self.generator.pool);
        let edge_step = move |edges: &mut Edges,
                              order: &mut F,
                              state: StateMut<'_, _>,
                              last: Option<&[usize]>,
                              place,
                              step| {
            let StateMut { indices, scratch, items, .. } = state;
            pointer.is_some_and(|call| {
                call(edges, order, (indices, scratch, items, source), last, place, step)
            })
        };
        let (order, state) = self.generator.buffers.walking(width, pool);
        let state = state.unwrap_or(StateMut::of_indices(&mut [], pool));
        OrderTree::new((order, state), (&mut self.edges, edge_step), start, last)
    }

    /// The share of the items that come before the prefix of `depth` places.
    pub(crate) fn progress(&self, depth: usize) -> f64 {
        if self.edges.filled > 0 || depth == 0 {
            return 0.0;
        }
        // On a small chip, ranks would take four times the flash.
        let is_quick = !cfg!(bare_metal) && self.generator.ranks_unasked();
        is_quick
            .then(|| self.progress_by_ranks(depth).ok())
            .flatten()
            .unwrap_or_else(|| or_panic(self.progress_by_branches(depth)))
    }

    /// Moves a copy of the order and its state to the first item, or else the last, if the tree has that edge.
    fn stand_on_edge(
        &self,
        order: &mut F,
        state: &mut StateMut<'_, impl View>,
        is_first: bool,
    ) -> Result<bool, Error> {
        match (&self.first, &self.last) {
            (Some(first), _) if is_first => {
                *order = first.order;
                state.load(first.state(state.width(), state.pool));
            }
            (_, Some(last)) if !is_first => order.set_indices(state, last.as_slice())?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn progress_by_ranks(&self, depth: usize) -> Result<f64, Error> {
        let mut copy = self.generator.fork()?;
        {
            let (order, mut state) = copy.parts();
            order.complete(&mut state, depth, Dir::Forward);
        }
        let present = copy.passed::<Rounded>(Dir::Forward)?;
        let mut rank_of_edge = |is_first| {
            let has_edge = {
                let (order, mut state) = copy.parts();
                self.stand_on_edge(order, &mut state, is_first)?
            };
            has_edge.then(|| copy.passed::<Rounded>(Dir::Forward)).transpose()
        };
        let first = rank_of_edge(true)?.unwrap_or(Rounded::ZERO);
        let end = match rank_of_edge(false)? {
            Some(last) => last.plus(&Count::of(1)),
            None => self.generator.whole_total()?,
        };
        Ok(if end > first { present.minus(&first).part_of(end.minus(&first)) } else { 0.0 })
    }

    /// Weighs the branch numbers of each place alike.
    fn progress_by_branches(&self, depth: usize) -> Result<f64, Error> {
        let mut copy = self.generator.buffers.try_clone()?;
        let (order, mut state) = copy.parts(self.generator.width(), self.generator.pool.view());
        let present = share_before(order, &mut state, depth);
        let mut ends = [0.0, 1.0];
        for (end, is_first) in ends.iter_mut().zip([true, false]).filter(|_| self.first.is_some()) {
            // An order takes new indices only while it stands on an item.
            order.restart(&mut state, Dir::Forward);
            if self.stand_on_edge(order, &mut state, is_first)? {
                let depth = order.span(state.width()).end;
                *end = share_before(order, &mut state, depth);
            }
        }
        let [first, end] = ends;
        Ok(if end > first { ((present - first) / (end - first)).clamp(0.0, 1.0) } else { 0.0 })
    }

    /// The elements and the indices in the first `depth` places.
    #[inline]
    pub(crate) fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        let Generator { buffers, width, .. } = &self.generator;
        (buffers.items.head(*width, depth), buffers.indices.head(*width, depth))
    }
}

/// The share of an order's branches before its `depth` filled places, which it vacates.
fn share_before(order: &mut impl Tree, state: &mut StateMut<'_, impl View>, depth: usize) -> f64 {
    progress(depth, |place| {
        let branch = order.branch(state.as_ref(), place);
        order.vacate(state, place);
        let [first, last] = [Dir::Forward, Dir::Backward].map(|dir| {
            order.enter(state, place, dir);
            let branch = order.branch(state.as_ref(), place);
            order.vacate(state, place);
            branch
        });
        alike(branch..branch.saturating_add(1), first..last.saturating_add(1))
    })
}
