//! Permutations in minimal-change order: Knuth's Algorithm 7.2.1.2 P.

use super::prelude::*;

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
    plan: |n| Some((PlainChangeOrder::default(), n)),
}

default_is_empty!(PlainChanges);

/// How far each index is through its sweep, from 0 to the index. These are the digits of the rank.
const DIGIT: usize = 0;
/// 1 if an index sweeps towards the end of the item, else 0.
const RETURNING: usize = 1;

/// Each index sweeps to and fro across the smaller ones, the greatest fastest.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlainChangeOrder {
    change: Option<Change>,
}

/// How many smaller indices stand behind `index`, given its digit, or the other way round.
#[inline(always)]
fn reflect(spot: Spot<'_, impl View>, index: usize, count: usize) -> usize {
    if spot.note(RETURNING, index) == 0 { count } else { index - count }
}

/// Sets each index's digit to what `digit` makes of it, once its direction is known.
fn orient<V: View>(desk: &mut Desk<'_, V>, digit: impl Fn(Spot<'_, V>, usize) -> usize) {
    // An index returns after an odd number of sweeps, which is the rank of the smaller ones.
    let mut parity = 0;
    for index in 0..desk.room() {
        desk.set_note(RETURNING, index, parity);
        desk.set_note(DIGIT, index, digit(desk.spot(), index));
        parity = (parity * (index + 1) + desk.note(DIGIT, index)) % 2;
    }
}

/// Derives the indices from the digits.
fn arrange(desk: &mut Desk<'_, impl View>) {
    orient(desk, |spot, index| spot.note(DIGIT, index));
    for index in 0..desk.room() {
        let behind = reflect(desk.spot(), index, desk.note(DIGIT, index));
        desk.at[index] = index;
        desk.at[index - behind..=index].rotate_right(1);
    }
}

/// Derives the notes from the indices. A Fenwick tree counts the smaller indices behind each.
fn annotate(desk: &mut Desk<'_, impl View>) {
    let n = desk.room();
    let (behind, tree) = desk.notes.split_at_mut(n);
    tree.fill(0);
    for &index in desk.at.iter().rev() {
        let below = core::iter::successors(Some(index), |end| Some(end & (end.wrapping_sub(1))));
        behind[index] = below.take_while(|&end| end > 0).map(|end| tree[end - 1]).sum();
        let above = core::iter::successors(Some(index), |node| Some(node | (node + 1)));
        above.take_while(|&node| node < n).for_each(|node| tree[node] += 1);
    }
    orient(desk, |spot, index| reflect(spot, index, spot.note(DIGIT, index)));
}

impl Order for PlainChangeOrder {
    type Notes = [usize; 2];

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        (0..desk.room()).for_each(|index| desk.set_note(DIGIT, index, dir.pick(0, index)));
        arrange(desk);
        desk.reload();
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        let n = desk.room();
        let Some(index) = (1..n).rfind(|&index| desk.note(DIGIT, index) != dir.pick(index, 0))
        else {
            return false;
        };
        // The greater indices have ended their sweeps, each at one end of the smaller ones.
        let mut in_front = 0;
        for greater in index + 1..n {
            in_front += usize::from(reflect(desk.spot(), greater, desk.note(DIGIT, greater)) > 0);
            desk.set_note(DIGIT, greater, dir.pick(0, greater));
            desk.set_note(RETURNING, greater, desk.note(RETURNING, greater) ^ 1);
        }
        let old = desk.note(DIGIT, index);
        let new = old.wrapping_add_signed(dir.pick(1, -1));
        desk.set_note(DIGIT, index, new);
        let place = in_front + index
            - reflect(desk.spot(), index, old).max(reflect(desk.spot(), index, new));
        let (first, second) = (desk.get(place), desk.get(place + 1));
        desk.set(place, second);
        desk.set(place + 1, first);
        self.change = Some(Change::Swapped(place, place + 1));
        true
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        (1..spot.room()).rev().all(|index| spot.note(DIGIT, index) == index)
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        C::product_of(1..=spot.room())
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        C::from_digits(
            (0..spot.room())
                .map(|index| (dir.passed(spot.note(DIGIT, index), index + 1), index + 1)),
        )
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        (0..desk.room())
            .rev()
            .for_each(|index| desk.set_note(DIGIT, index, rank.take_digit(index + 1)));
        arrange(desk);
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        check::positions(indices, desk.room()..=desk.room(), desk.room())?;
        let checked = check::unrepeated(indices, desk.notes);
        if checked.is_ok() {
            desk.at.copy_from_slice(indices);
        }
        annotate(desk);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        desk.at.iter_mut().zip(0..).for_each(|(index, position)| *index = position);
        dice.shuffle(desk.at);
        annotate(desk);
    }

    #[inline(always)]
    fn change(&self) -> Option<Change> {
        self.change
    }

    #[inline(always)]
    fn forget_change(&mut self) {
        self.change = None;
    }
}

impl Walk for PlainChangeOrder {}
impl FixedWidth for PlainChangeOrder {}
impl MinimalChange for PlainChangeOrder {}
