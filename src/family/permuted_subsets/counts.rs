//! The counts of the orderings of all subsets.

use crate::count::Count;
use crate::order::{Node, State, StateMut};
use crate::pool::View;
use crate::sort::sort;

/// The orderings of all the subsets that hold `held` elements, and any of `open` more.
fn count<C: Count>(open: usize, held: usize) -> C {
    // 35! is beyond `u128`.
    if let (35.., Some(overflow)) = (open + held, C::OVERFLOW) {
        return overflow;
    }
    let mut term = C::product_of(1..=held);
    C::sum_of((0..=open).map(|more| {
        let next = term
            .clone()
            .scaled((open - more) as u128 * (held + more + 1) as u128, more as u128 + 1);
        core::mem::replace(&mut term, next)
    }))
}

/// First each position, from the highest, is a member or not, in Gray order. The members gather at the
/// back of the scratch words. Then each place takes one of the members that are left.
pub(crate) struct SubsetOrderings<C> {
    /// How many positions are undecided, how many are members, and how many of those have a place.
    open: usize,
    pub(super) held: usize,
    placed: usize,
    /// The length of the present item.
    present: usize,
    /// The items under this node, and those that there would be with one more member.
    all: C,
    fuller: C,
}

impl<C: Count> SubsetOrderings<C> {
    pub(super) fn new(n: usize, present: usize) -> Self {
        Self { open: n, held: 0, placed: 0, present, all: count(n, 0), fuller: count(n, 1) }
    }

    /// Under an even number of members, the subsets without a position come first.
    fn is_member(&self, branch: usize) -> bool {
        branch != self.held % 2
    }

    /// The items in which the next position is a member, unless the counts have overflowed.
    /// With F for `count`: F(o, h + 1) = (h + 1) F(o, h) + o F(o - 1, h + 1).
    fn with_member(&self) -> Option<C> {
        let without_open = self.all.clone().times_small(self.held + 1);
        (!self.fuller.overflowed())
            .then(|| self.fuller.clone().minus(&without_open).scaled(1, self.open as u128))
    }

    /// The first place that has no member yet.
    fn place(&self, width: usize) -> usize {
        width - self.held + self.placed
    }
}

impl<C: Count> Node<C> for SubsetOrderings<C> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        if self.open > 0 { Some(1) } else { (self.held - self.placed).checked_sub(1) }
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        if self.open > 0 {
            let is_member = self.held < self.present
                && state.scratch_at(0, state.width() - 1 - self.held) == self.open - 1;
            return usize::from(is_member == self.is_member(1));
        }
        let rest = &state.indices[self.place(state.width())..];
        rest.iter().filter(|&&later| later < rest[0]).count()
    }

    fn under(&mut self, _: State<'_, impl View>, branch: usize) -> C {
        let left = self.held - self.placed;
        let is_member = self.is_member(branch);
        match self.open.checked_sub(1) {
            None if self.all.overflowed() => C::product_of(1..left),
            None => self.all.clone().scaled(1, left as u128),
            Some(open) => match self.with_member() {
                Some(with) if is_member => with,
                Some(with) => self.all.clone().minus(&with),
                None => count(open, self.held + usize::from(is_member)),
            },
        }
    }

    fn last_alike(&self, branch: usize) -> usize {
        if self.open > 0 { branch } else { self.held - self.placed - 1 }
    }

    fn open(&self, state: &mut StateMut<'_, impl View>) {
        let place = self.place(state.width());
        if self.open > 0 {
            state.indices[place..].copy_from_slice(&state.scratch[place..]);
        }
        sort(&mut state.indices[place..]);
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        let place = self.place(state.width());
        if self.open == 0 {
            state.indices[place..=place + branch].rotate_right(1);
        } else if self.is_member(branch) {
            state.indices[place - 1] = self.open - 1;
            state.scratch[place - 1] = self.open - 1;
        }
    }

    fn descend(&mut self, state: State<'_, impl View>, branch: usize) {
        let all = self.under(state, branch);
        if self.open == 0 {
            self.all = all;
            self.placed += 1;
            return;
        }
        let is_member = self.is_member(branch);
        self.open -= 1;
        self.held += usize::from(is_member);
        self.fuller = match self.fuller.overflowed() {
            true => count(self.open, self.held + 1),
            false if is_member => core::mem::take(&mut self.fuller).minus(&all),
            false => core::mem::take(&mut self.all).minus(&all),
        };
        self.all = all;
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.all.clone()
    }
}
