//! Permutations in minimal-change order: Knuth's Algorithm 7.2.1.2 P.

mod sweeps;

use super::prelude::*;
use crate::order::digits;

family! {
    /// Every ordering, each one swap of neighbours away from the one before.
    ///
    /// ```
    /// let orderings = combinate::plain_changes(b"abc").to_vecs()?;
    /// assert_eq!(orderings, [b"abc", b"acb", b"cab", b"cba", b"bca", b"bac"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are n!, in Steinhaus–Johnson–Trotter order. A step takes amortised constant time, and
    /// [`change`](crate::Generator::change) says which places it swapped.
    #[doc(alias = "steinhaus_johnson_trotter", alias = "heap_recursive")]
    fn plain_changes[P: Pool,](pool: P) -> PlainChanges[P];
    order: PlainChangeOrder,
    source: P = pool,
    plan: |n| Plan::new(PlainChangeOrder::default(), n),
}

default_is_empty!(PlainChanges);

/// How far each index is through its sweep, from 0 to the index. These are the digits of the rank.
const DIGIT: usize = 0;
/// 1 if an index sweeps towards the end of the item, else 0.
const RETURNING: usize = 1;

/// Each index sweeps to and fro across the smaller ones, the greatest fastest.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlainChangeOrder {
    /// The lower of the two places that the last step swapped.
    swapped: usize,
}

/// How many smaller indices stand behind `index`, given its digit, or the other way round.
#[inline]
fn reflect(state: State<'_, impl View>, index: usize, count: usize) -> usize {
    if state.scratch_at(RETURNING, index) == 0 { count } else { index - count }
}

/// Sets each index's digit to what `digit` makes of it, once its direction is known.
fn orient<V: View>(state: &mut StateMut<'_, V>, digit: impl Fn(State<'_, V>, usize) -> usize) {
    // An index returns after an odd number of sweeps, which is the rank of the smaller ones.
    let mut parity = 0;
    for index in 0..state.width() {
        state.set_scratch(RETURNING, index, parity);
        state.set_scratch(DIGIT, index, digit(state.as_ref(), index));
        parity = (parity * (index + 1) + state.scratch_at(DIGIT, index)) % 2;
    }
}

/// Derives the indices from the digits.
fn arrange(state: &mut StateMut<'_, impl View>) {
    orient(state, |state, index| state.scratch_at(DIGIT, index));
    for index in 0..state.width() {
        let behind = reflect(state.as_ref(), index, state.scratch_at(DIGIT, index));
        state.indices[index] = index;
        state.indices[index - behind..=index].rotate_right(1);
    }
}

/// Derives the scratch words from the indices. A Fenwick tree counts the smaller indices behind each.
fn annotate(state: &mut StateMut<'_, impl View>) {
    let n = state.width();
    let (behind, tree) = state.scratch.split_at_mut(n);
    tree.fill(0);
    for &index in state.indices.iter().rev() {
        let below = core::iter::successors(Some(index), |end| Some(end & (end.wrapping_sub(1))));
        behind[index] = below.take_while(|&end| end > 0).map(|end| tree[end - 1]).sum();
        let above = core::iter::successors(Some(index), |node| Some(node | (node + 1)));
        above.take_while(|&node| node < n).for_each(|node| tree[node] += 1);
    }
    orient(state, |state, index| reflect(state, index, state.scratch_at(DIGIT, index)));
}

impl Order for PlainChangeOrder {
    type ScratchWords = [usize; 2];

    const MATCHING: Matching = Matching::Unused;

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (1..state.width()).rev().all(|index| state.scratch_at(DIGIT, index) == index)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, state.width())?;
        let checked = check::unrepeated(indices, state.scratch);
        if checked.is_ok() {
            state.indices.copy_from_slice(indices);
        }
        annotate(state);
        checked
    }

    #[inline]
    fn last_change(&self) -> Option<Change> {
        Some(Change::Swapped(self.swapped, self.swapped + 1))
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        state.indices.iter_mut().zip(0..).for_each(|(index, position)| *index = position);
        random.shuffle(state.indices);
        annotate(state);
    }
}

impl Ranks for PlainChangeOrder {
    fn total<C: Count>(&self, state: State<'_, impl View>, _: &mut [C]) -> C {
        C::product_of(1..=state.width())
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        C::from_digits(
            (0..state.width())
                .map(|index| (dir.passed(state.scratch_at(DIGIT, index), index + 1), index + 1)),
        )
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, rank: C, _: &mut [C]) {
        let mut digits = digits::of(rank, (1..state.width() + 1).rev());
        state.column(DIGIT).iter_mut().rev().for_each(|digit| *digit = digits.next().unwrap_or(0));
        arrange(state);
    }

    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, _: &mut [Capped]) {
        digits::add(state.column(DIGIT), |index| index + 1, n);
        arrange(state);
    }
}

impl Steps for PlainChangeOrder {
    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        (0..state.width()).for_each(|index| state.set_scratch(DIGIT, index, dir.pick(0, index)));
        arrange(state);
        state.reload();
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        let n = state.width();
        let Some(index) =
            (1..n).rfind(|&index| state.scratch_at(DIGIT, index) != dir.pick(index, 0))
        else {
            return false;
        };
        // The greater indices have ended their sweeps, each at one end of the smaller ones.
        let mut in_front = 0;
        for greater in index + 1..n {
            in_front +=
                usize::from(reflect(state.as_ref(), greater, state.scratch_at(DIGIT, greater)) > 0);
            state.set_scratch(DIGIT, greater, dir.pick(0, greater));
            state.set_scratch(RETURNING, greater, state.scratch_at(RETURNING, greater) ^ 1);
        }
        let old = state.scratch_at(DIGIT, index);
        let new = old.wrapping_add_signed(dir.pick(1, -1));
        state.set_scratch(DIGIT, index, new);
        let place = in_front + index
            - reflect(state.as_ref(), index, old).max(reflect(state.as_ref(), index, new));
        let first = state.get(place);
        let second = state.get(place + 1);
        state.set(place, second);
        state.set(place + 1, first);
        self.swapped = place;
        true
    }
}

impl Tuned for PlainChangeOrder {
    fold!(|S, walk, acc, visit| walk.by_blocks::<S, _, _, _>(sweeps::WholeSweep, acc, visit));
}

impl FixedWidth for PlainChangeOrder {}
impl MinimalChange for PlainChangeOrder {}
