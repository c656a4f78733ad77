//! The counts of derangements.

use crate::count::Count;
use crate::order::{Node, State, StateMut};
use crate::pool::View;
use crate::sort::sort;

/// Any this many vacant places can be filled in more than `u128::MAX` ways.
const COUNTLESS: usize = 36;

/// The ways to fill `vacant` places, of which `barred` have their own index still free.
///
/// Each other place can be paired with a spare index, and then keeps it or joins a derangement.
fn completions<C: Count>(vacant: usize, barred: usize) -> C {
    if let (COUNTLESS.., Some(overflow)) = (vacant, C::OVERFLOW) {
        return overflow;
    }
    let mut derangements = C::of(1);
    let mut following = C::of(0);
    let mut choices = C::of(1);
    C::sum_of((0..=vacant).filter_map(|moved| {
        let next = following.clone().plus(&derangements).times_small(moved + 1);
        let ways = core::mem::replace(&mut derangements, core::mem::replace(&mut following, next));
        let joined = moved.checked_sub(barred)?;
        let more = choices.clone().scaled((vacant - moved) as u128, joined as u128 + 1);
        Some(ways.times(&core::mem::replace(&mut choices, more)))
    }))
}

/// A prefix of a derangement. Its branches are the free indices in ascending order: those below the
/// place, perhaps its own, which holds no items, and those above.
pub(crate) struct DerangementNode<C> {
    place: usize,
    vacant: usize,
    /// How many of the vacant places have their own index still free, and whether the first has.
    barred: usize,
    is_barred: bool,
    /// The places before this hold the indices below it, so need never be searched.
    closed: usize,
    greatest: usize,
    /// The items under a lower index and under a higher one. A count with a ceiling, which could not
    /// subtract, works them out when they are wanted.
    sizes: Option<[C; 2]>,
}

impl<C: Count> DerangementNode<C> {
    pub(super) fn new(n: usize) -> Self {
        let mut root = Self {
            place: 0,
            vacant: n,
            barred: n,
            is_barred: true,
            closed: 0,
            greatest: 0,
            sizes: None,
        };
        if C::OVERFLOW.is_none() && n > 0 {
            root.sizes = Some([completions(n - 1, n - 1), completions(n - 1, n.saturating_sub(2))]);
        }
        root
    }

    /// How many free indices lie above the place.
    fn higher(&self) -> usize {
        self.barred - usize::from(self.is_barred)
    }

    /// The sizes at this node, from `all` its items and the `eased` count with one place less barred.
    fn split(&self, all: C, eased: C) -> [C; 2] {
        let lower = self.vacant - self.barred;
        let higher = self.higher();
        let rest = |all: C, known: &C, branches, others| match others {
            0 => C::of(0),
            _ => all.minus(&known.clone().times_small(branches)).scaled(1, others as u128),
        };
        if self.barred == 0 {
            return [all.scaled(1, lower as u128), C::of(0)];
        }
        // The ways that easing adds are those in which the eased place keeps its own index.
        let kept = eased.minus(&all);
        if self.is_barred {
            let above = rest(all, &kept, lower, higher);
            [kept, above]
        } else {
            [rest(all, &kept, higher, lower), kept]
        }
    }
}

impl<C: Count> Node<C> for DerangementNode<C> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        self.vacant.checked_sub(1)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        let index = state.get(self.place);
        index
            - self.closed
            - state.indices[self.closed..self.place].iter().filter(|&&used| used < index).count()
    }

    fn under(&mut self, _: State<'_, impl View>, branch: usize) -> C {
        let lower = self.vacant - self.barred;
        if self.is_barred && branch == lower {
            return C::of(0);
        }
        let side = usize::from(branch >= lower);
        match &self.sizes {
            Some(sizes) => sizes[side].clone(),
            None => completions(self.vacant - 1, self.higher() - side),
        }
    }

    fn last_alike(&self, branch: usize) -> usize {
        match (self.vacant - self.barred).checked_sub(branch) {
            Some(1..) => self.vacant - self.barred - 1,
            Some(0) if self.is_barred => branch,
            _ => self.vacant - 1,
        }
    }

    fn open(&self, state: &mut StateMut<'_, impl View>) {
        match self.place {
            0 => state.indices.iter_mut().zip(0..).for_each(|(index, free)| *index = free),
            place => sort(&mut state.indices[place..]),
        }
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        state.indices[self.place..=self.place + branch].rotate_right(1);
    }

    fn descend(&mut self, state: State<'_, impl View>, _: usize) {
        let index = state.get(self.place);
        let higher = self.higher();
        let is_higher = index > self.place;
        self.place += 1;
        self.vacant -= 1;
        self.greatest = self.greatest.max(index);
        if self.greatest < self.place {
            self.closed = self.place;
        }
        self.barred = higher - usize::from(is_higher);
        self.is_barred = !state.indices[self.closed..self.place].contains(&self.place);
        if let Some([below, above]) = self.sizes.take().filter(|_| self.vacant > 0) {
            let vacant = self.vacant;
            let barred = self.barred;
            self.sizes = Some(match is_higher {
                false => self.split(below, above),
                true if barred == 0 => self.split(above, C::of(0)),
                // With D(b) for the count with b barred: b D(b - 1) = (b + 1) D(b) - (v - b) (D(b) - D(b + 1)).
                true => {
                    let step = above.clone().minus(&below).times_small(vacant - barred);
                    let eased = above
                        .clone()
                        .times_small(barred + 1)
                        .minus(&step)
                        .scaled(1, barred as u128);
                    self.split(above, eased)
                }
            });
        }
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        completions(self.vacant, self.barred)
    }
}
