//! Splits into groups of given sizes.

mod counts;
#[cfg(feature = "rand")]
mod fenwick;

use super::prelude::*;
use crate::kernel::tails;
use crate::sort::sort_by;
use counts::GroupNode;

family! {
    /// Every way to split elements into groups with these `sizes`, as a group number for each element, in
    /// lexicographic order.
    ///
    /// ```
    /// let splits = combinate::groups(&[1, 2, 1]).to_vecs()?;
    /// assert_eq!(splits, [[0, 1, 1, 2], [0, 1, 2, 1], [0, 2, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 1, 0, 2]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// Group `g` has `sizes[g]` members, so one of size 0 stays empty, and no sizes give one empty item. Groups
    /// of one size are alike, and are numbered in the order of their first members. To tell them apart, use
    /// `distinct_permutations`. The storage must hold a place for each element, and for each group.
    #[doc(alias = "teams", alias = "combo_groups")]
    fn groups[](sizes: &[usize]) -> Groups[];
    order: GroupOrder,
    source: Numbers = Numbers,
    check: check_sum(sizes),
    plan: |_| plan(sizes),
    prepare: |order, state| order.prepare(state, sizes),
}

/// For each group: its size, and how many members it still lacks.
const SIZE: usize = 0;
const LACKING: usize = 1;

/// For each group: the one before it of the same size, and the one after. Where there is none, it is itself.
const EARLIER: usize = 2;
const LATER: usize = 3;

/// For each group: how many from it on have its size.
const ALIKE: usize = 4;

/// The last item.
const LAST: usize = 5;

/// While a sample is drawn: a Fenwick tree of each group's [`share`].
#[cfg(feature = "rand")]
const SHARES: usize = 6;

fn check_sum(sizes: &[usize]) -> Result<(), Error> {
    let sum: u128 = sizes.iter().map(|&size| size as u128).sum();
    if usize::try_from(sum).is_ok() { Ok(()) } else { Err(Error::SizesOverflow { sum }) }
}

fn plan(sizes: &[usize]) -> Plan<GroupOrder> {
    let order = GroupOrder { n: sizes.iter().sum(), count: sizes.len() };
    Plan::new(order, order.n.max(order.count))
}

/// Each of `n` places holds one of `count` groups that lacks a member, and whose earlier twin has one.
#[derive(Clone, Copy, Debug, Default)]
pub struct GroupOrder {
    n: usize,
    count: usize,
}

/// How many of the vacant places a next member of `group` stands for, or 0 if it cannot have one.
///
/// The first member of a group stands for those of all its empty twins, since any of them could be its own.
#[inline(always)]
fn share(state: State<'_, impl View>, group: usize, lacking: impl Fn(usize) -> usize) -> usize {
    let size = state.scratch_at(SIZE, group);
    let earlier = state.scratch_at(EARLIER, group);
    match lacking(group) {
        lacks if lacks < size => lacks,
        _ if earlier != group && lacking(earlier) == size => 0,
        _ => size * state.scratch_at(ALIKE, group),
    }
}

#[inline(always)]
fn present_share(state: State<'_, impl View>, group: usize) -> usize {
    share(state, group, |group| state.scratch_at(LACKING, group))
}

#[inline(always)]
fn join(state: &mut StateMut<'_, impl View>, place: usize, group: usize) {
    state.set_scratch(LACKING, group, state.scratch_at(LACKING, group) - 1);
    state.set(place, group);
}

/// The first of `groups` that a walk in `dir` meets and that can take a member.
#[inline(always)]
fn first_open(state: State<'_, impl View>, mut groups: Range<usize>, dir: Dir) -> Option<usize> {
    let is_open = |&group: &usize| present_share(state, group) > 0;
    if dir == Dir::Forward { groups.find(is_open) } else { groups.rfind(is_open) }
}

impl GroupOrder {
    /// Fills in the columns that never change.
    fn prepare(&mut self, state: &mut StateMut<'_, impl View>, sizes: &[usize]) {
        state.column(SIZE)[..self.count].copy_from_slice(sizes);
        let by_size = &mut state.indices[..self.count];
        by_size.iter_mut().zip(0..).for_each(|(word, group)| *word = group);
        sort_by(by_size, |&a, &b| (sizes[a], a).cmp(&(sizes[b], b)));
        for turn in (0..self.count).rev() {
            let group = state.get(turn);
            let twin = |turn: usize| {
                state.indices[..self.count]
                    .get(turn)
                    .copied()
                    .filter(|&twin| sizes[twin] == sizes[group])
            };
            let [earlier, later] = [twin(turn.wrapping_sub(1)), twin(turn + 1)];
            state.set_scratch(EARLIER, group, earlier.unwrap_or(group));
            state.set_scratch(LATER, group, later.unwrap_or(group));
            state.set_scratch(
                ALIKE,
                group,
                later.map_or(1, |later| state.scratch_at(ALIKE, later) + 1),
            );
        }
        self.restart(state, Dir::Backward);
        (0..self.n).for_each(|place| state.set_scratch(LAST, place, state.get(place)));
    }

    fn clear(&self, state: &mut StateMut<'_, impl View>) {
        (0..self.count)
            .for_each(|group| state.set_scratch(LACKING, group, state.scratch_at(SIZE, group)));
    }
}

impl Order for GroupOrder {
    type ScratchWords = [usize; if cfg!(feature = "rand") { 7 } else { 6 }];

    const MATCHING: Matching = Matching::Any;
    const FILLS_WIDTH: bool = false;

    // A rank takes a pass over the groups at each place.
    fn ranks_quickly(&self, width: usize) -> bool {
        width <= 128
    }

    #[inline]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.n
    }

    fn lengths(&self, _: usize) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..self.n).rev().all(|place| state.get(place) == state.scratch_at(LAST, place))
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, self.count)?;
        self.clear(state);
        let rule = "the group is full, or an earlier one of its size has no member yet";
        let checked = check::each(indices, rule, |place| {
            let group = indices[place];
            let is_open = present_share(state.as_ref(), group) > 0;
            state.column(LACKING)[group] -= usize::from(is_open);
            is_open
        });
        if checked.is_ok() {
            state.indices[..self.n].copy_from_slice(indices);
        }
        state.column(LACKING).fill(0);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.clear(state);
        state.column(SHARES).fill(0);
        let note = |state: &mut StateMut<'_, _>, group: usize, before: usize| {
            let change = present_share(state.as_ref(), group).wrapping_sub(before);
            fenwick::add(state.column(SHARES), group, change);
        };
        (0..self.count).for_each(|group| note(state, group, 0));
        for place in 0..self.n {
            let group = fenwick::find(state.column(SHARES), random.index(self.n - place));
            let later = state.scratch_at(LATER, group);
            let before = [group, later].map(|group| present_share(state.as_ref(), group));
            join(state, place, group);
            note(state, group, before[0]);
            if later != group {
                note(state, later, before[1]);
            }
        }
    }
}

impl Counted for GroupOrder {
    type Node<'t, C: Count> = GroupNode<'t, C>;

    fn count_table_len<C: Count>(&self, _: State<'_, impl View>, _: Query) -> usize {
        self.count
    }

    fn root<'t, C: Count>(
        &self,
        state: State<'_, impl View>,
        table: &'t mut [C],
    ) -> Self::Node<'t, C> {
        GroupNode::new(state, self.n, table)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        state.column(LACKING).fill(0);
    }
}

impl Tree for GroupOrder {
    crate::order::tree::part!(|self, state, _, parts| parts
        .many((0..self.count).map(|group| state.scratch_at(LACKING, group) as u64)));

    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.clear(state);
        self.complete(state, 0, dir);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        if let Some(group) = first_open(state.as_ref(), 0..self.count, dir) {
            join(state, place, group);
        }
    }

    // A member opens no group but the next twin of its own, so each scan goes on from the one before.
    #[inline]
    fn complete(&mut self, state: &mut StateMut<'_, impl View>, depth: usize, dir: Dir) {
        let mut groups = 0..self.count;
        for place in depth..self.n {
            let Some(group) = first_open(state.as_ref(), groups, dir) else { return };
            join(state, place, group);
            groups = dir.pick(group..self.count, 0..state.scratch_at(LATER, group) + 1);
        }
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let old = state.get(place);
        self.vacate(state, place);
        let new = first_open(state.as_ref(), dir.pick(old + 1..self.count, 0..old), dir);
        join(state, place, new.unwrap_or(old));
        new.is_some()
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        let group = state.get(place);
        state.set_scratch(LACKING, group, state.scratch_at(LACKING, group) + 1);
    }
}

impl tails::Recurring<5> for GroupOrder {
    const LONGEST: usize = 20;

    #[inline]
    fn key(&self, state: State<'_, impl View>, _: usize) -> Option<u64> {
        // No group lacks more than the five vacant places, so three bits say how many.
        let lacking = (0..self.count).map(|group| state.scratch_at(LACKING, group) as u64);
        (self.count <= 21).then(|| lacking.fold(0, |key, lacking| key << 3 | lacking))
    }
}

impl Tuned for GroupOrder {
    fold!(|S, walk, acc, visit| tails::fold::<5, S, _, _, _, _>(walk, acc, visit));
}

impl Lexicographic for GroupOrder {}

impl FixedWidth for GroupOrder {}
