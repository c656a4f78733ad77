//! Ordered sums in which each part has its own range.

mod counts;
mod wide;

use super::prelude::*;
use crate::kernel::tails;
use crate::order::pick_by_bisection;

family! {
    /// Every way to write `n` as an ordered sum of one part from each of `ranges`, in lexicographic order.
    ///
    /// ```
    /// let throws = combinate::bounded_compositions(10, &[1..=6, 1..=6]).to_vecs()?;
    /// assert_eq!(throws, [[4, 6], [5, 5], [6, 4]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// A part may be 0. Ranges that cannot reach `n` give no items. The generator copies the ranges.
    #[doc(alias = "dice", alias = "restricted_compositions")]
    fn bounded_compositions[](n: usize, ranges: &[RangeInclusive<usize>]) -> BoundedCompositions[];
    order: BoundedCompositionOrder,
    source: Numbers = Numbers,
    plan: |_| plan(n, ranges),
    prepare: |_, state| copy_ranges(state, ranges),
}

/// The least of each part, how far it may exceed that, and how far all those after it may.
const LEAST: usize = 0;
const SPAN: usize = 1;
const LATER: usize = 2;

fn plan(n: usize, ranges: &[RangeInclusive<usize>]) -> Plan<BoundedCompositionOrder> {
    let spare = ranges
        .iter()
        .try_fold(n, |rest, range| rest.checked_sub(*range.start()).filter(|_| !range.is_empty()));
    let reach = ranges.iter().fold(0usize, |sum, range| sum.saturating_add(*range.end()));
    let order = BoundedCompositionOrder { n, spare: spare.unwrap_or(0), left: 0 };
    Plan::new(order, ranges.len()).only_if(spare.is_some() && reach >= n)
}

fn copy_ranges(state: &mut StateMut<'_, impl View>, ranges: &[RangeInclusive<usize>]) {
    let mut later = 0usize;
    for (place, range) in ranges.iter().enumerate().rev() {
        let span = range.end() - range.start();
        for (column, value) in [(LEAST, *range.start()), (SPAN, span), (LATER, later)] {
            state.set_scratch(column, place, value);
        }
        later = later.saturating_add(span);
    }
}

/// The least and the most that `place` can take of what is `left`.
#[inline]
fn shares(state: State<'_, impl View>, place: usize, left: usize) -> (usize, usize) {
    (left.saturating_sub(state.scratch_at(LATER, place)), left.min(state.scratch_at(SPAN, place)))
}

/// How far `place` is above its least.
#[inline]
fn share(state: State<'_, impl View>, place: usize) -> usize {
    state.get(place) - state.scratch_at(LEAST, place)
}

/// Parts with a given sum, in lexicographic order.
#[derive(Clone, Copy, Debug, Default)]
pub struct BoundedCompositionOrder {
    n: usize,
    /// What there is to share out once each part has its least.
    spare: usize,
    /// What the filled places have left of it.
    left: usize,
}

impl Order for BoundedCompositionOrder {
    type ScratchWords = [usize; 3];

    const MATCHING: Matching = Matching::Any;

    // A rank takes a table as long as the spare sum at each place. Two places need none.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 2 || self.spare.saturating_mul(width) <= 1 << 14
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        let mut left = self.spare;
        (0..state.width()).all(|place| {
            let (_, most) = shares(state, place, left);
            left -= share(state, place);
            share(state, place) == most
        })
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        let least = |place| state.scratch_at(LEAST, place);
        check::within(indices, |place| {
            least(place)..=least(place) + state.scratch_at(SPAN, place)
        })?;
        check::sum(indices, self.n)?;
        state.indices.copy_from_slice(indices);
        self.left = 0;
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        draw(self.spare, state, random);
        self.left = 0;
    }
}

/// Writes random parts that share out `spare`. The widest makes up the rest.
#[cfg(feature = "rand")]
fn draw(spare: usize, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
    use crate::random::boltzmann::{Decay, steer};

    let span = |state: &StateMut<'_, _>, place| state.scratch_at(SPAN, place);
    let Some(widest) = (0..state.width()).max_by_key(|&place| span(state, place)) else { return };
    // Odds that fall reach only the lower half of the sums. The upper half is its mirror image.
    let unused =
        (0..state.width()).map(|place| span(state, place) as u128).sum::<u128>() - spare as u128;
    let sum = unused.min(spare as u128) as usize;

    steer(libm::log((sum as f64 + 0.5) / state.width() as f64), u64::MAX, |log_scale| {
        let decay = Decay::new(log_scale);
        let mut rest = sum;
        for place in (0..state.width()).filter(|&place| place != widest) {
            state.indices[place] = decay.count(1, span(state, place).min(sum), random);
            let Some(left) = rest.checked_sub(state.get(place)) else {
                return core::cmp::Ordering::Greater;
            };
            rest = left;
        }
        state.indices[widest] = rest;
        decay.judge(rest, rest <= span(state, widest), random)
    });
    for place in 0..state.width() {
        let share =
            if sum == spare { state.get(place) } else { span(state, place) - state.get(place) };
        state.indices[place] = state.scratch_at(LEAST, place) + share;
    }
}

impl Counted for BoundedCompositionOrder {
    type Node<'t, C: Count> = Shares<'t, C>;

    fn count_table_len<C: Count>(&self, state: State<'_, impl View>, _: Query) -> usize {
        counts::table_len::<C>(
            (0..state.width()).map(|place| state.scratch_at(SPAN, place)),
            self.spare,
        )
    }

    fn root<'t, C: Count>(&self, _: State<'_, impl View>, table: &'t mut [C]) -> Self::Node<'t, C> {
        Shares { place: 0, left: self.spare, table }
    }

    fn stand_on_leaf<C: Count>(&mut self, _: &mut StateMut<'_, impl View>, _: Self::Node<'_, C>) {
        self.left = 0;
    }
}

/// A prefix. Its branches are the shares that the next place can take.
pub(crate) struct Shares<'t, C> {
    place: usize,
    left: usize,
    table: &'t mut [C],
}

impl<C> Shares<'_, C> {
    fn least(&self, state: State<'_, impl View>) -> usize {
        shares(state, self.place, self.left).0
    }
}

impl<C: Count> Node<C> for Shares<'_, C> {
    fn last_branch(&self, state: State<'_, impl View>) -> Option<usize> {
        (self.place < state.width())
            .then(|| shares(state, self.place, self.left).1 - self.least(state))
    }

    fn present_branch(&self, state: State<'_, impl View>) -> usize {
        share(state, self.place) - self.least(state)
    }

    fn under(&mut self, state: State<'_, impl View>, branch: usize) -> C {
        self.between(state, branch, branch)
    }

    fn write(&self, state: &mut StateMut<'_, impl View>, branch: usize) {
        state.indices[self.place] =
            state.scratch_at(LEAST, self.place) + self.least(state.as_ref()) + branch;
    }

    fn descend(&mut self, state: State<'_, impl View>, branch: usize) {
        (self.place, self.left) = (self.place + 1, self.left - self.least(state) - branch);
    }

    fn between(&mut self, state: State<'_, impl View>, first: usize, last: usize) -> C {
        let later = (self.place + 1..state.width()).map(|place| state.scratch_at(SPAN, place));
        counts::count(
            later.chain([last - first]),
            self.left - self.least(state) - first,
            self.table,
        )
    }

    fn pick(&mut self, state: State<'_, impl View>, from: usize, rank: &mut C) -> usize {
        if rank.is_zero() {
            return from;
        }
        let last = Node::<C>::last_branch(self, state).unwrap_or(from);
        pick_by_bisection(self, state, from..=last, rank)
    }
}

impl Tree for BoundedCompositionOrder {
    crate::order::tree::part!(|self, _, _, parts| parts.one(self.left as u64));

    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.left = self.spare;
        self.complete(state, 0, dir);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let (least, most) = shares(state.as_ref(), place, self.left);
        self.left -= dir.pick(least, most);
        state.set(place, state.scratch_at(LEAST, place) + dir.pick(least, most));
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let (least, most) = shares(state.as_ref(), place, self.left + share(state.as_ref(), place));
        let turns = state.nudge(place, state.scratch_at(LEAST, place) + dir.pick(most, least), dir);
        if turns {
            self.left = self.left.wrapping_add_signed(dir.pick(-1, 1));
        }
        turns
    }

    fn may_turn_to(&self, state: State<'_, impl View>, place: usize, index: usize) -> bool {
        let (_, most) = shares(state, place, self.left + share(state, place));
        (state.get(place)..=state.scratch_at(LEAST, place) + most).contains(&index)
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.left += share(state.as_ref(), place);
    }
}

impl tails::Recurring<4> for BoundedCompositionOrder {
    #[inline]
    fn key(&self, _: State<'_, impl View>, _: usize) -> Option<u64> {
        (self.left < 256).then_some(self.left as u64)
    }
}

impl Tuned for BoundedCompositionOrder {
    fold!(|S, walk, acc, visit| tails::fold::<4, S, _, _, _, _>(walk, acc, visit));
}

impl Lexicographic for BoundedCompositionOrder {}
impl FixedWidth for BoundedCompositionOrder {}
