//! The best item so far.

use crate::error::{Error, or_panic};
use crate::storage::{Buffer, Storage};

/// What a search has to beat.
#[derive(Clone)]
pub(super) struct Record<E: Copy, S: Storage, C> {
    /// The score that `better_than` gave.
    pub(super) known: Option<C>,
    /// The score and the length of the best item so far, which beats that.
    pub(super) best: Option<(C, usize)>,
    elements: S::ElementBuffer<E>,
    longest: usize,
}

impl<E: Copy, S: Storage, C: Copy> Record<E, S, C> {
    /// Space for an item of `longest` elements. With no element to fill it with, `keep` makes it.
    #[inline]
    pub(super) fn new(longest: usize, any: Option<E>) -> Result<Self, Error> {
        Ok(Self { known: None, best: None, elements: Buffer::filled(longest, any)?, longest })
    }

    pub(super) fn best(&self) -> Option<(C, &[E])> {
        self.best.map(|(score, len)| (score, self.elements.head(self.longest, len)))
    }

    #[inline]
    pub(super) fn score(&self) -> Option<C> {
        self.best.map(|(score, _)| score).or(self.known)
    }

    #[cold]
    pub(super) fn keep(&mut self, score: C, item: &[E]) {
        or_panic(self.elements.reserve(self.longest, item.first().copied()));
        self.elements.initialise(|| item.first().copied());
        let cells = self.elements.values_mut(self.longest).unwrap_or_default();
        cells.iter_mut().zip(item).for_each(|(cell, &element)| *cell = element);
        self.best = Some((score, item.len()));
    }
}
