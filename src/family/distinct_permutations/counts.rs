//! The [`Node`] of the orderings of a pool with equal elements.

use super::picks::Picks;
use crate::count::{Count, binomial};
use crate::order::classes::{self, class, put, slot};
use crate::order::{Node, State, StateMut};
use crate::pool::View;

/// What is left of the pool as the places are filled. A branch is the first slot of a class.
pub(crate) struct Stock<'t, C> {
    /// How many have been used of the class that starts at each slot.
    used: &'t mut [C],
    elements: usize,
    depth: usize,
    vacant: usize,
    /// Where the item takes the whole stock, or all but one, its orderings. Each class has its share of them.
    orderings: Option<C>,
    /// Elsewhere, classes with as many left have as many items. It is 0 until it is known.
    sizes: &'t mut [C],
    table: &'t mut [C],
}

impl<'t, C: Count> Stock<'t, C> {
    pub(super) fn table_len(n: usize, k: usize) -> usize {
        if k + 1 >= n { n } else { n + 2 * k }
    }

    pub(super) fn new(state: State<'_, impl View>, k: usize, table: &'t mut [C]) -> Self {
        let n = state.width();
        let (used, rest) = table.split_at_mut(n);
        let (sizes, table) = rest.split_at_mut(rest.len() / 2);
        used.iter_mut().chain(&mut *sizes).for_each(|count| *count = C::default());
        let mut stock =
            Self { used, elements: n, depth: 0, vacant: k, orderings: None, sizes, table };
        stock.orderings = (k + 1 >= n).then(|| multinomial(lefts(stock.used, state, None)));
        stock
    }

    fn left(&self, state: State<'_, impl View>, start: usize) -> usize {
        class(state, start).len() - self.used[start].index()
    }

    fn share(&self, left: usize) -> Option<C> {
        let orderings = self.orderings.as_ref().filter(|orderings| !orderings.overflowed())?;
        Some(orderings.clone().scaled(left as u128, self.elements as u128))
    }
}

/// How many are left of each class that has any, once one more is taken of the class at `taking`.
fn lefts<C: Count>(
    used: &[C],
    state: State<'_, impl View>,
    taking: Option<usize>,
) -> impl Iterator<Item = usize> {
    let left = move |class: core::ops::Range<usize>| {
        class.len() - used[class.start].index() - usize::from(taking == Some(class.start))
    };
    classes::from_slot(state, 0).map(left).filter(|&left| left > 0)
}

/// The orderings of classes of these sizes.
fn multinomial<C: Count>(sizes: impl Iterator<Item = usize>) -> C {
    let mut count = C::of(1);
    let mut elements = 0;
    for size in sizes {
        elements += size;
        count = count.times(&binomial(elements, size));
        if count.overflowed() {
            break;
        }
    }
    count
}

/// The classes that start from `first` to `last`.
fn starts(state: State<'_, impl View>, first: usize, last: usize) -> impl Iterator<Item = usize> {
    let skipped = usize::from(class(state, first).start != first);
    classes::from_slot(state, first)
        .skip(skipped)
        .map(|class| class.start)
        .take_while(move |&start| start <= last)
}

impl<C: Count> Node<C> for Stock<'_, C> {
    fn last_branch(&self, state: State<'_, impl View>) -> Option<usize> {
        (self.vacant > 0).then(|| state.width() - 1)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        class(state, slot(state, self.depth)).start
    }

    fn under(&mut self, state: State<'_, impl View>, start: usize) -> C {
        let left = self.left(state, start);
        let rest = lefts(self.used, state, Some(start));
        let Some(known) = left.min(self.vacant).checked_sub(1) else { return C::of(0) };
        if self.orderings.is_some() {
            return self.share(left).unwrap_or_else(|| multinomial(rest));
        }
        if self.sizes[known].is_zero() {
            self.sizes[known] = Picks::count(self.elements - 1, self.vacant - 1, rest, self.table);
        }
        self.sizes[known].clone()
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, start: usize) {
        put(state, self.depth, start + self.used[start].index());
    }

    fn descend(&mut self, state: State<'_, impl View>, start: usize) {
        match self.orderings {
            Some(_) => self.orderings = Some(self.under(state, start)),
            None => self.sizes[..self.vacant].fill(C::default()),
        }
        self.used[start].update(|used| used.plus(&C::of(1)));
        self.elements -= 1;
        self.depth += 1;
        self.vacant -= 1;
    }

    fn between(&mut self, state: State<'_, impl View>, first: usize, last: usize) -> C {
        if self.orderings.as_ref().is_some_and(|orderings| !orderings.overflowed()) {
            return self
                .share(starts(state, first, last).map(|start| self.left(state, start)).sum())
                .unwrap_or_default();
        }
        C::sum_of(starts(state, first, last).map(|start| self.under(state, start)))
    }

    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        let mut starts = starts(state, from, state.width());
        // The rank's fraction of all the orderings is the fraction of the stock that comes before its class.
        let known = self.orderings.as_ref().filter(|orderings| !orderings.overflowed());
        let scaled = known
            .map(|_| rank.clone().times_small(self.elements))
            .filter(|scaled| !scaled.overflowed());
        if let Some((orderings, scaled)) = known.zip(scaled) {
            let element = scaled.div_rem(orderings).0.index();
            let mut passed = 0;
            let found = starts.find(|&start| {
                let left = self.left(state, start);
                let holds_it = passed + left > element;
                if !holds_it {
                    passed += left;
                }
                holds_it
            });
            rank.take(&self.share(passed).unwrap_or_default());
            return found.unwrap_or(from);
        }
        starts.find(|&start| !rank.take(&self.under(state, start))).unwrap_or(from)
    }

    fn total(&mut self, state: State<'_, impl View>) -> C {
        let all =
            || Picks::count(self.elements, self.vacant, lefts(self.used, state, None), self.table);
        self.orderings.clone().unwrap_or_else(all)
    }
}
