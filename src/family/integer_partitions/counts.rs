//! The counts of integer partitions.

use crate::count::{Count, Series};
use crate::order::{Dir, Node, Query, State, StateMut};
use crate::pool::View;

/// The greatest number whose partitions `u128` can count.
const COUNTABLE: usize = 1458;

/// The partitions of any greater number are beyond `u128` even with no part above [`SMALL_PART`].
const COUNTLESS: usize = 2 * COUNTABLE + 2;
const SMALL_PART: usize = 100;

pub(super) fn table_len<C: Count>(state: State<'_, impl View>, query: Query) -> usize {
    let n = state.width();
    let greatest = state.indices.first().copied().unwrap_or_default();
    match query {
        _ if C::OVERFLOW.is_none() => n,
        Query::Total if n > COUNTABLE => 0,
        Query::Rank(Dir::Forward) => (n - greatest).min(COUNTLESS),
        Query::Rank(Dir::Backward) if n > COUNTLESS && greatest > SMALL_PART + 1 => 0,
        Query::Unrank => n.min(COUNTLESS),
        _ => n,
    }
}

/// A prefix of a partition. It takes one more of the greatest part allowed, or else forbids that part.
pub(crate) struct PartitionNode<'t, C> {
    len: usize,
    rest: usize,
    part: usize,
    /// The partitions of each number into parts up to `counted`. Those below `exact` have not overflowed.
    ways: Series<'t, C>,
    counted: usize,
    exact: usize,
}

impl<'t, C: Count> PartitionNode<'t, C> {
    pub(super) fn new(n: usize, table: &'t mut [C]) -> Self {
        Self { len: 0, rest: n, part: n, ways: Series::one(table), counted: 0, exact: 0 }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The partitions of `sum` into parts up to `part`.
    fn count(&mut self, sum: usize, part: usize) -> C {
        let is_countless = sum > COUNTLESS && part > SMALL_PART || sum > COUNTABLE && part >= sum;
        if let (true, Some(overflow)) = (is_countless, C::OVERFLOW) {
            return overflow;
        }
        if sum >= self.exact || part.min(sum) > self.counted {
            let len = self.rest.min(self.ways.len());
            self.exact = match C::OVERFLOW.map_or(len, |_| len.min(COUNTABLE)) {
                countable if sum <= countable && part >= sum.isqrt() * 4 => {
                    self.counted = countable;
                    self.ways.count_partitions(countable);
                    countable + 1
                }
                _ => {
                    self.counted = part;
                    self.ways.reset(len);
                    (1..=part).for_each(|part| self.ways.divide(part, len));
                    crate::count::bisect(0..len + 1, |sum| !self.ways.get(sum).overflowed())
                }
            };
        }
        // While no part is forbidden, as at the first place, the table serves as it is.
        while self.counted > part && part < sum {
            self.exact = self.exact.min(self.rest + 1);
            self.ways.multiply(self.counted, self.exact - 1);
            self.counted -= 1;
        }
        self.ways.get(sum).clone()
    }
}

impl<C: Count> Node<C> for PartitionNode<'_, C> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        (self.rest > 0).then_some(usize::from(self.part > 1))
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        usize::from(state.get(self.len) != self.part)
    }

    fn under(&mut self, _: State<'_, impl View>, branch: usize) -> C {
        match branch {
            0 => self.count(self.rest - self.part, self.part),
            _ => {
                // Forbidding the part now would cost the table that taking it again needs.
                let all = self.count(self.rest, self.part);
                if all.overflowed() {
                    return self.count(self.rest, self.part - 1);
                }
                all.minus(&self.count(self.rest - self.part, self.part))
            }
        }
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        if branch == 0 {
            state.indices[self.len] = self.part;
        }
    }

    fn descend(&mut self, _: State<'_, impl View>, branch: usize) {
        match branch {
            0 => (self.len, self.rest) = (self.len + 1, self.rest - self.part),
            _ => self.part -= 1,
        }
        self.part = self.part.min(self.rest);
    }

    fn total(&mut self, _: State<'_, impl View>) -> C {
        self.count(self.rest, self.part)
    }
}
