//! Combinations of a pool with equal elements.

use super::prelude::*;
use crate::count::{Picks, bisect};
use crate::order::classes::{self, class, put, slot, slot_of};

family! {
    /// Every different choice of `k` values, in lexicographic order of the values.
    ///
    /// ```
    /// let pairs = combinate::distinct_combinations(b"baca", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"aa", b"ab", b"ac", b"bc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// No repeat is generated and thrown away. Of equal elements, an item holds the earliest. The
    /// storage must hold the whole pool, and counting takes a table of `k` counts.
    #[doc(alias = "multiset_combinations", alias = "unique")]
    fn distinct_combinations[P: Pool<Element: Ord>,](pool: P, k: usize) -> DistinctCombinations[P];
    order: DistinctCombinationOrder,
    source: P = pool,
    plan: |n| classes::room(n, k).map(|room| (DistinctCombinationOrder { k }, room)),
    prepare: classes::sort,
}

/// Rising slots, each the next after the one before or the first of a class.
#[derive(Clone, Copy, Debug, Default)]
pub struct DistinctCombinationOrder {
    k: usize,
}

/// The least slot that `place` can hold.
#[inline(always)]
fn floor(spot: Spot<'_, impl View>, place: usize) -> usize {
    if place == 0 { 0 } else { slot(spot, place - 1) + 1 }
}

/// The choices of `len` from the slots from `from` on.
fn choices<C: Count, S: Storage>(spot: Spot<'_, impl View>, from: usize, len: usize) -> C {
    Picks::<C, S, false>::count(
        spot.room() - from,
        len,
        classes::from_slot(spot, from).map(|class| class.len()),
    )
}

impl Order for DistinctCombinationOrder {
    type Notes = classes::Notes;

    const HOLDS_POOL: bool = true;

    #[inline(always)]
    fn span(&self, _: usize) -> Range<usize> {
        0..self.k
    }

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        self.complete(desk, 0, dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        self.leave(desk, self.k, dir)
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        (0..self.k)
            .rev()
            .all(|place| class(spot, slot(spot, place)).end + self.k - place > spot.room())
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        choices::<C, S>(spot, 0, self.k)
    }

    // Of the items that agree on the classes before one, those that take more of it come first.
    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        let mut later = Picks::<C, S, false>::new(spot.room(), self.k);
        let (mut end, mut place) = (spot.room(), self.k);
        C::sum_of(core::iter::from_fn(|| {
            let class = class(spot, end.checked_sub(1)?);
            let taken =
                (0..place).rev().take_while(|&place| slot(spot, place) >= class.start).count();
            (end, place) = (class.start, place - taken);
            let passed =
                later.with_class(self.k - place, dir.pick(taken + 1..class.len() + 1, 0..taken));
            later.add_class(class.len());
            Some(passed)
        }))
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        self.start(desk, Dir::Forward);
        let mut place = 0;
        // The item is the first under its prefix up to `place`, and `rank` counts from it.
        while !rank.is_zero() {
            let spot = desk.spot();
            let under = |place| choices::<C, S>(spot, slot(spot, place) + 1, self.k - place - 1);
            place = bisect(place..self.k, |place| under(place) > rank);
            let (len, mut next) = (self.k - place, class(spot, slot(spot, place)).end);
            let all = choices::<C, S>(spot, slot(spot, place), len);
            let passed = if all.overflowed() {
                under(place)
            } else {
                let before =
                    |slot| all.clone().minus(&choices::<C, S>(spot, class(spot, slot).start, len));
                next = class(
                    spot,
                    bisect(next..spot.room() - len + 1, |slot| before(slot) <= rank) - 1,
                )
                .start;
                before(next)
            };
            rank = rank.minus(&passed);
            put(desk, place, next);
            self.complete(desk, place + 1, Dir::Forward);
        }
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        let spot = desk.spot();
        check::positions(indices, self.k..=self.k, spot.n())?;
        check::each(
            indices,
            "the values must be in sorted order, and equal ones taken from the earliest on",
            |place| {
                let (slot, floor) = (
                    slot_of(spot, indices[place]),
                    indices[..place].last().map_or(0, |&index| slot_of(spot, index) + 1),
                );
                slot == floor.max(class(spot, slot).start)
            },
        )?;
        (0..self.k).for_each(|place| put(desk, place, slot_of(desk.spot(), indices[place])));
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        classes::draw::<false>(desk, self.k, dice);
    }
}

impl Tree for DistinctCombinationOrder {
    #[inline(always)]
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) {
        let floor = floor(desk.spot(), place);
        let slot = match dir {
            Dir::Forward => floor,
            Dir::Backward => floor.max(class(desk.spot(), desk.room() - (self.k - place)).start),
        };
        put(desk, place, slot);
    }

    #[inline(always)]
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool {
        let (spot, old) = (desk.spot(), slot(desk.spot(), place));
        let new = match dir {
            Dir::Forward if class(spot, old).end + self.k - place <= spot.room() => {
                class(spot, old).end
            }
            Dir::Backward if old > floor(spot, place) => {
                floor(spot, place).max(class(spot, old - 1).start)
            }
            _ => return false,
        };
        put(desk, place, new);
        true
    }
}

impl Walk for DistinctCombinationOrder {}
impl Lexicographic for DistinctCombinationOrder {}
impl FixedWidth for DistinctCombinationOrder {}
