//! The counts of splits into groups.

use super::{ALIKE, SIZE, share};
use crate::count::{Count, binomial};
use crate::order::{Node, State, StateMut};
use crate::pool::View;

/// A prefix of group numbers. Its branches are the groups, each of which has its [`share`] of the items.
pub(crate) struct GroupNode<'t, C> {
    /// How many members each group lacks.
    lacking: &'t mut [C],
    place: usize,
    vacant: usize,
    all: C,
}

impl<'t, C: Count> GroupNode<'t, C> {
    pub(super) fn new(state: State<'_, impl View>, n: usize, lacking: &'t mut [C]) -> Self {
        for (group, count) in lacking.iter_mut().enumerate() {
            *count = C::of(state.scratch_at(SIZE, group));
        }
        let mut root = Self { lacking, place: 0, vacant: n, all: C::ZERO };
        root.all = root.count(state, None);
        root
    }

    fn share(&self, state: State<'_, impl View>, group: usize) -> usize {
        share(state, group, |group| self.lacking[group].index())
    }

    /// Counts afresh the ways to fill the vacant places, once one has perhaps `joined` a group.
    fn count(&self, state: State<'_, impl View>, joined: Option<usize>) -> C {
        let lacking =
            |group: usize| self.lacking[group].index() - usize::from(joined == Some(group));
        let mut count = C::of(1);
        let mut dealt = 0;
        for group in 0..self.lacking.len() {
            // An open group and its empty twins take their places together.
            let places = share(state, group, lacking);
            dealt += places;
            count = count.times(&binomial(dealt, places));
            // Among those of the empty twins, each takes the first that is left, and chooses the others.
            let size = state.scratch_at(SIZE, group);
            if size > 0 && lacking(group) == size {
                count = count.times(&binomial(size * state.scratch_at(ALIKE, group) - 1, size - 1));
            }
            if count.overflowed() {
                break;
            }
        }
        count
    }
}

impl<C: Count> Node<C> for GroupNode<'_, C> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        (self.vacant > 0).then(|| self.lacking.len() - 1)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        state.get(self.place)
    }

    fn under(&mut self, state: State<'_, impl View>, group: usize) -> C {
        match self.share(state, group) {
            0 => C::ZERO,
            _ if self.all.overflowed() => self.count(state, Some(group)),
            share => self.all.clone().scaled(share as u128, self.vacant as u128),
        }
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, group: usize) {
        state.indices[self.place] = group;
    }

    fn descend(&mut self, state: State<'_, impl View>, group: usize) {
        self.all = self.under(state, group);
        self.lacking[group].update(|lacking| lacking.minus(&C::of(1)));
        self.place += 1;
        self.vacant -= 1;
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.all.clone()
    }
}
