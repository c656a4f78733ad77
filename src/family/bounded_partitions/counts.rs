//! Partitions with bounds on the number and size of their parts: which part can come next, and the counts.

use core::ops::{Range, RangeInclusive};

use super::boxes::{by_carries, can_bound_slack, in_box, is_countless};
use crate::count::{Count, SURE_TABLE, Symmetric, bisect};
use crate::order::{Node, State, StateMut, pick_by_bisection};
use crate::pool::View;

/// What is left to do: `sum` in `fewest..=most` falling parts, each within `least..=greatest`.
/// If they are `STRICT`, no two are equal.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Remainder<const STRICT: bool> {
    pub(super) sum: usize,
    pub(super) fewest: usize,
    pub(super) most: usize,
    pub(super) least: usize,
    pub(super) greatest: usize,
}

impl<const STRICT: bool> Remainder<STRICT> {
    /// How much `parts` parts must differ from being all alike.
    #[inline]
    fn stairs(parts: usize) -> u128 {
        if STRICT { parts as u128 * parts.saturating_sub(1) as u128 / 2 } else { 0 }
    }

    /// The least sum of so many parts.
    #[inline]
    pub(super) fn floor(self, parts: usize) -> u128 {
        (parts as u128 * self.least as u128).saturating_add(Self::stairs(parts))
    }

    /// Whether so many parts, which have enough sizes to choose from, can reach the sum.
    #[inline]
    fn reaches(self, parts: usize) -> bool {
        parts as u128 * self.greatest as u128 >= self.sum as u128 + Self::stairs(parts)
    }

    /// The numbers of parts that can do it, if there are any.
    #[inline(never)]
    pub(super) fn lengths(self) -> Option<RangeInclusive<usize>> {
        let sizes = self.greatest.checked_sub(self.least).map_or(0, |span| span + 1);
        let limit = self.most.min(if STRICT || sizes == 0 { sizes } else { usize::MAX });
        let most = bisect(0..limit, |parts| self.floor(parts + 1) <= self.sum as u128);
        let fewest = bisect(self.fewest.min(most)..most, |parts| !self.reaches(parts));
        (self.fewest <= most && self.reaches(most)).then_some(fewest..=most)
    }

    /// The same, with no part above `greatest`.
    #[inline]
    pub(super) fn up_to(self, greatest: usize) -> Self {
        Self { greatest, ..self }
    }

    /// What is left after `part`.
    #[inline]
    pub(super) fn after(self, part: usize) -> Self {
        let sum = self.sum - part;
        let greatest = part - usize::from(STRICT);
        Self {
            sum,
            fewest: self.fewest.saturating_sub(1),
            most: self.most - 1,
            least: self.least,
            greatest,
        }
    }

    /// The greatest part that can come next, where the sum is not 0 and allows the fewest parts.
    #[inline]
    pub(super) fn greatest_part(self) -> Option<usize> {
        if self.least > 1 {
            return self.lengths().map(|lengths| self.leaving(*lengths.start()));
        }
        // With parts of 1 allowed, the sums of successive lengths leave no gaps.
        let part = self.leaving(self.fewest);
        let most = if STRICT { self.most.min(part) } else { self.most };
        (most >= self.fewest && self.up_to(part).reaches(most)).then_some(part)
    }

    /// The same, where it is known that there is one.
    #[inline]
    pub(super) fn first_part(self) -> usize {
        if self.least > 1 {
            self.greatest_part().unwrap_or(self.sum)
        } else {
            self.leaving(self.fewest)
        }
    }

    /// The greatest part that leaves enough for so many `parts` in all, which the sum allows.
    #[inline]
    pub(super) fn leaving(self, parts: usize) -> usize {
        self.greatest.min(self.sum - self.floor(parts.saturating_sub(1)) as usize)
    }

    /// The least part from `from` up that can come next, where the sum is not 0 and can be done.
    pub(super) fn least_part(self, from: usize) -> Option<usize> {
        let (fewest, most) = self.lengths()?.into_inner();
        let rest = self.sum.checked_sub(from)? as u128;
        let parts = bisect(0..most, |others| self.floor(others) <= rest);
        let least = (self.sum as u128 + Self::stairs(parts)).div_ceil(parts as u128) as usize;
        (parts >= fewest && from <= self.greatest).then_some(least.max(from))
    }

    /// The box that the partitions of so many parts fill, above their floor: its width, and what is in it.
    fn above_floor(self, parts: usize) -> (usize, usize) {
        let width = self.greatest - self.least - if STRICT { parts - 1 } else { 0 };
        (width, self.sum - self.floor(parts) as usize)
    }

    fn count<C: Count>(self, table: &mut [C]) -> C {
        let Some(lengths) = self.lengths() else { return C::of(0) };
        let (fewest, most) = lengths.clone().into_inner();
        if self.sum == 0 {
            return C::of(1);
        }
        if most - fewest > 1 {
            let parts = (self.sum / self.least).isqrt().clamp(fewest, most);
            let (width, sum) = self.above_floor(parts);
            let half = (parts as u128 * width as u128 - sum as u128).min(sum as u128) as usize;
            if let Some(overflow) = C::OVERFLOW.filter(|_| is_countless(parts, width, half)) {
                return overflow;
            }
            if !STRICT && self.least == 1 {
                let all: C = in_box(most, self.greatest, self.sum, table);
                if !all.overflowed() {
                    return all.minus(&in_box(fewest - 1, self.greatest, self.sum, table));
                }
            }
            if self.sum < table.len()
                && (Self { fewest: 0, most: usize::MAX, ..self }).lengths() == Some(lengths.clone())
            {
                return self.count_any_length(&mut table[..=self.sum]);
            }
            if !STRICT && self.sum < table.len() {
                // The boxes have one width, so each comes from the one before.
                let width = self.greatest - self.least;
                let mut ways = Symmetric::one(table);
                ways.reset(self.above_floor(fewest).1);
                return C::sum_of((1..=most).filter_map(|parts| {
                    ways.multiply(width as u128 + parts as u128, parts);
                    (parts >= fewest).then(|| {
                        ways.get(self.above_floor(parts).1 as u128)
                            .or(C::OVERFLOW)
                            .unwrap_or_default()
                    })
                }));
            }
        }
        C::sum_of(lengths.map(|parts| {
            let (width, sum) = self.above_floor(parts);
            in_box(parts, width, sum, table)
        }))
    }

    /// The ways to do it for every sum up to this one, which the table holds, with no greatest part.
    fn count_up_to<C: Count>(self, ways: &mut [C]) -> C {
        let spare = |parts: usize| {
            (self.sum as u128)
                .checked_sub(self.floor(parts.max(self.fewest)))
                .map(|spare| spare as usize)
        };
        ways[..=self.sum].fill(C::of(1));
        C::sum_of((0..=self.most).map_while(|parts| {
            let spare = spare(parts)?;
            for sum in (parts..=spare).take_while(|_| parts > 0) {
                ways[sum] = core::mem::take(&mut ways[sum]).plus(&ways[sum - parts]);
            }
            Some(if parts >= self.fewest || ways[spare].overflowed() {
                ways[spare].clone()
            } else {
                C::of(0)
            })
        }))
    }

    /// The count where the number of parts is free: the ways to reach each sum, as each size is let in.
    fn count_any_length<C: Count>(self, ways: &mut [C]) -> C {
        ways.fill(C::of(0));
        ways[0] = C::of(1);
        for part in self.least..=self.greatest.min(self.sum) {
            let sums: Range<usize> = part..ways.len();
            let add =
                |sum: usize| ways[sum] = core::mem::take(&mut ways[sum]).plus(&ways[sum - part]);
            if STRICT { sums.rev().for_each(add) } else { sums.for_each(add) }
        }
        ways[self.sum].clone()
    }
}

/// A prefix of such a partition. Its branches are the next parts, from the greatest allowed down.
pub(crate) struct BoundedPartitionNode<'t, C, const STRICT: bool> {
    rest: Remainder<STRICT>,
    pub(super) len: usize,
    /// A branch, and how many items lie under those from it on.
    tail: Option<(usize, C)>,
    table: &'t mut [C],
}

impl<'t, C: Count, const STRICT: bool> BoundedPartitionNode<'t, C, STRICT> {
    pub(super) fn new(whole: Remainder<STRICT>, table: &'t mut [C]) -> Self {
        let mut root = Self { rest: whole, len: 0, tail: None, table };
        root.tighten();
        root
    }

    fn tighten(&mut self) {
        if self.rest.sum > 0 {
            self.rest.greatest = self.rest.greatest_part().unwrap_or(0);
        }
    }

    fn tail(&mut self, branch: usize) -> &C {
        self.tail.take_if(|(known, _)| *known != branch);
        &self
            .tail
            .get_or_insert_with(|| {
                (branch, self.rest.up_to(self.rest.greatest - branch).count(self.table))
            })
            .1
    }

    /// The items under the branches from `first` to `last`, if that can be told from those whose part
    /// is more than all the later ones together, and so does not bound them.
    fn under_large_parts(&mut self, first: usize, last: usize) -> Option<C> {
        let later = self.rest.after(self.rest.greatest - first);
        let wanted = later.sum + (last - first);
        let reach = wanted.min((self.rest.sum - 1) / 2).min(self.table.len().checked_sub(1)?);
        let mut up_to = |sum| Remainder { sum, ..later }.count_up_to(self.table);
        let high: C = (reach >= later.sum).then(|| up_to(reach))?;
        let low = later.sum.checked_sub(1).map_or(C::of(0), up_to);
        match high.overflowed() {
            true => low.is_zero().then_some(high),
            false => (reach == wanted).then(|| high.minus(&low)),
        }
    }

    /// Whether the branches from `first` on must be counted one by one.
    fn must_scan(&mut self, first: usize) -> bool {
        let most = self.rest.lengths().map_or(0, |lengths| *lengths.end());
        self.tail(first).overflowed()
            && !(self.rest.sum > SURE_TABLE && can_bound_slack(most, self.table.len()))
    }
}

impl<C: Count, const STRICT: bool> Node<C> for BoundedPartitionNode<'_, C, STRICT> {
    fn last_branch(&self, _: State<'_, impl View>) -> Option<usize> {
        Some(self.rest.greatest - self.rest.least_part(1)?)
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        self.rest.greatest - state.get(self.len)
    }

    fn under(&mut self, _: State<'_, impl View>, branch: usize) -> C {
        self.rest.after(self.rest.greatest - branch).count(self.table)
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        state.indices[self.len] = self.rest.greatest - branch;
    }

    fn descend(&mut self, _: State<'_, impl View>, branch: usize) {
        self.rest = self.rest.after(self.rest.greatest - branch);
        self.len += 1;
        self.tail = None;
        self.tighten();
    }

    fn between(&mut self, state: State<'_, impl View>, first: usize, last: usize) -> C {
        if self.last_branch(state) == Some(last) {
            return self.tail(first).clone();
        }
        if first < last && self.tail(first).overflowed() {
            if let Some(count) = self.under_large_parts(first, last) {
                return count;
            }
        }
        if first == last || self.must_scan(first) {
            return C::sum_of((first..=last).map(|branch| self.under(state, branch)));
        }
        let all = self.tail(first).clone();
        let rest = self.rest.up_to(self.rest.greatest - first);
        if !all.overflowed() {
            return all.minus(&rest.up_to(self.rest.greatest - last - 1).count(self.table));
        }
        C::sum_of(rest.lengths().into_iter().flatten().map(|parts| {
            let (width, sum) = rest.above_floor(parts);
            by_carries(parts, width, sum, Some(last - first), self.table)
        }))
    }

    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        if rank.is_zero() && from == 0 {
            return 0;
        }
        let last = self.last_branch(state).unwrap_or(from);
        if self.must_scan(from) && self.under_large_parts(from, last).is_none() {
            return (from..).find(|&branch| !rank.take(&self.under(state, branch))).unwrap_or(from);
        }
        pick_by_bisection(self, state, from..=last, rank)
    }
}
