//! The candidates for the next item, and the choices that they share.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::error::Error;
use crate::listing::weight::Total;
use crate::storage::{try_reserve, try_with_capacity};

/// One choice that differs from the lightest item's, after the choices that `link` leads to.
///
/// No pool or item has more than 2^24 elements, so their numbers fit `u32`.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub(super) place: u32,
    pub(super) slot: u32,
    pub(super) link: usize,
}

impl Choice {
    /// The link of a first choice.
    pub(super) const NO_LINK: usize = usize::MAX;
}

/// An item that has yet to be lent, by its latest choice. The lightest is the greatest.
#[derive(Clone, Copy)]
pub(super) struct Candidate<U> {
    pub(super) total: U,
    pub(super) choice: Choice,
}

impl<U: Total> Ord for Candidate<U> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        super::compare(other.total, self.total)
    }
}

impl<U: Total> PartialOrd for Candidate<U> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<U: Total> PartialEq for Candidate<U> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<U: Total> Eq for Candidate<U> {}

/// Each item that is lent adds at most two candidates and one choice.
#[derive(Clone)]
pub(super) struct Frontier<U> {
    heap: BinaryHeap<Candidate<U>>,
    choices: Vec<Choice>,
}

impl<U: Total> Frontier<U> {
    pub(super) fn with_capacity(candidates: usize) -> Result<Self, Error> {
        Ok(Self { heap: try_with_capacity(candidates)?.into(), choices: Vec::new() })
    }

    pub(super) fn clear(&mut self) {
        self.heap.clear();
        self.choices.clear();
    }

    /// Makes space for what one more item adds.
    #[inline(always)]
    pub(super) fn reserve(&mut self) -> Result<(), Error> {
        let bytes = 2 * (self.heap.len() as u128 + 2) * size_of::<Candidate<U>>() as u128;
        self.heap.try_reserve(2).map_err(|_| Error::OutOfMemory { bytes })?;
        try_reserve(&mut self.choices, 1)
    }

    #[inline(always)]
    pub(super) fn lightest(&mut self) -> Option<Candidate<U>> {
        self.heap.pop()
    }

    #[inline(always)]
    pub(super) fn add(&mut self, total: U, choice: Choice) {
        self.heap.push(Candidate { total, choice });
    }

    /// Keeps `choice` for later ones to build on, and returns their link.
    #[inline(always)]
    pub(super) fn keep(&mut self, choice: Choice) -> usize {
        self.choices.push(choice);
        self.choices.len() - 1
    }

    /// The choice before `choice`, if there is one.
    #[inline(always)]
    pub(super) fn before(&self, choice: Choice) -> Option<Choice> {
        self.choices.get(choice.link).copied()
    }
}
