//! The walk over a stack of iterators, each of which moves on where it lies.

use crate::listing::buffers::Places;
use crate::search::{Branch, Branches, Test};
use crate::storage::shorten;

/// No walk passes so many endless successors, and an iterator such as `a..` would overflow on the way.
const ENDLESS: usize = if usize::BITS < 64 { usize::MAX } else { usize::MAX / 4 };

/// The nodes that have yet to stand at a place.
#[derive(Clone)]
pub(super) struct Successors<I> {
    pub(super) later: I,
    /// Whether the `size_hint` of all of them had an upper bound. Progress must not switch to one that comes later.
    /// Bare metal takes that for granted, since a hint can take more flash than the search.
    pub(super) is_bounded: bool,
}

/// The buffers of a [`PathListing`](super::PathListing). The first node is always the start.
pub(super) struct PathTree<'a, I: Iterator, X, G> {
    pub(super) places: Places<'a, I::Item, ()>,
    pub(super) stack: &'a mut [Option<Successors<I>>],
    pub(super) successors: &'a X,
    pub(super) is_goal: &'a G,
}

impl<I: Iterator, J: IntoIterator<IntoIter = I>, X: Fn(&[I::Item]) -> J, G> PathTree<'_, I, X, G> {
    /// The successors of the first `place` nodes.
    #[inline(always)]
    fn open(&mut self, place: usize) -> Successors<I> {
        let later = (*self.successors)(self.places.prefix(place).1).into_iter();
        Successors { is_bounded: cfg!(bare_metal) || later.size_hint().1.is_some(), later }
    }

    #[inline(always)]
    fn push(&mut self, place: usize, index: usize, siblings: Successors<I>) {
        self.places.indices[place] = index;
        self.stack[place] = Some(siblings);
    }

    /// Whether all the buffers have `place`.
    #[inline(always)]
    fn has(&self, place: usize) -> bool {
        place < self.places.items.len()
            && place < self.places.indices.len()
            && place < self.stack.len()
    }
}

/// Puts each of the `later` nodes at the end of `path`, until `test` enters one. Gives its number, counted from `index`.
#[inline(always)]
fn first_entered<N>(
    path: &mut [N],
    later: &mut impl Iterator<Item = N>,
    mut index: usize,
    mut test: impl Test<(), N>,
) -> Option<usize> {
    loop {
        *path.last_mut()? = later.next()?;
        match test(&(), path, index) {
            Branch::Enter(()) => return Some(index),
            Branch::Skip => index += 1,
            Branch::SkipRest => return None,
        }
    }
}

impl<I, J, X, G> Branches for PathTree<'_, I, X, G>
where
    I: Iterator,
    J: IntoIterator<IntoIter = I>,
    X: Fn(&[I::Item]) -> J,
    G: Fn(&[I::Item]) -> bool,
{
    type Element = I::Item;
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.stack.fill_with(|| None);
        true
    }

    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, mut test: impl Test<(), I::Item>) -> bool {
        if !self.has(place) {
            return false;
        }
        if is_filled {
            let Some(siblings) = &mut self.stack[place] else { return false };
            let found = first_entered(
                self.places.items.get_mut(..=place).unwrap_or_default(),
                &mut siblings.later,
                self.places.indices[place] + 1,
                test,
            );
            match found {
                Some(index) => self.places.indices[place] = index,
                None => self.vacate(place),
            }
            return found.is_some();
        }
        if place == 0 {
            return test(&(), self.places.prefix(1).1, 0) == Branch::Enter(());
        }
        let mut siblings = self.open(place);
        let found = first_entered(
            self.places.items.get_mut(..=place).unwrap_or_default(),
            &mut siblings.later,
            0,
            test,
        );
        let Some(index) = found else { return false };
        self.push(place, index, siblings);
        true
    }

    #[inline(always)]
    fn vacate(&mut self, place: usize) {
        if let Some(siblings) = self.stack.get_mut(place).filter(|_| core::mem::needs_drop::<I>()) {
            *siblings = None;
        }
    }

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        depth > 0 && self.places.items.get(..depth).is_some_and(self.is_goal)
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&(), &[I::Item]) {
        self.places.prefix(depth)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn siblings(&self, _: usize, _: bool) -> Option<crate::order::part::Siblings> {
        crate::order::part::Siblings::NONE
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.places.indices.get(place).copied().unwrap_or(0)
    }

    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let Some(&index) = indices.get(place).filter(|_| self.has(place)) else { return false };
        if place == 0 {
            return index == 0;
        }
        let mut siblings = self.open(place);
        let is_reachable =
            index < if siblings.later.size_hint().1.is_some() { usize::MAX } else { ENDLESS };
        let Some(node) = is_reachable.then(|| siblings.later.nth(index)).flatten() else {
            return false;
        };
        self.places.items[place] = node;
        self.push(place, index, siblings);
        true
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let places = self.places.narrow(places.min(self.stack.len()));
        shorten(&mut self.stack, places);
        places
    }
}
