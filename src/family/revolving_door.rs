//! Combinations in minimal-change order: Knuth's Algorithm 7.2.1.3 R.

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::order::multiset;

family! {
    /// Every choice of `k` elements, each one replacement away from the one before.
    ///
    /// ```
    /// let pairs = combinate::revolving_door(b"abc", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"ab", b"bc", b"ac"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The items are those of `combinations`, in the order of Knuth's Algorithm 7.2.1.3 R. A step
    /// takes constant time, and [`change`](crate::Generator::change) says what it replaced.
    fn revolving_door[P: Pool,](pool: P, k: usize) -> RevolvingDoor[P];
    order: RevolvingDoorOrder,
    source: P = pool,
    plan: |n| (k <= n).then_some((RevolvingDoorOrder::default(), k)),
}

/// The last place rises slowest, the one before it falls, and so on by turns.
#[derive(Clone, Copy, Debug, Default)]
pub struct RevolvingDoorOrder {
    /// How many places hold their own number. All but the last of them cannot move.
    packed: usize,
    change: Option<Change>,
}

impl RevolvingDoorOrder {
    /// Counts the packed places, of which there are at least `known`.
    #[inline(always)]
    fn repack(&mut self, spot: Spot<'_, impl View>, known: usize) {
        self.packed = known;
        while spot.at.get(self.packed) == Some(&self.packed) {
            self.packed += 1;
        }
    }
}

/// The index that `place` stays under.
#[inline(always)]
fn ceiling(spot: Spot<'_, impl View>, place: usize) -> usize {
    spot.at.get(place + 1).copied().unwrap_or(spot.n())
}

/// The way that `place` moves in a walk in `dir`.
#[inline(always)]
fn motion(k: usize, place: usize, dir: Dir) -> Dir {
    if (k - place) % 2 == 1 { dir } else { dir.reverse() }
}

impl Order for RevolvingDoorOrder {
    type Notes = [usize; 0];

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        CombinationOrder::<true>.start(desk, Dir::Forward);
        if dir == Dir::Backward && desk.room() > 0 {
            desk.set(desk.room() - 1, desk.n() - 1);
        }
        self.repack(desk.spot(), 0);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        for place in self.packed.saturating_sub(1)..desk.room() {
            let (index, before) = (desk.get(place), place.saturating_sub(1));
            let (removed, added) = match motion(desk.room(), place, dir) {
                Dir::Forward if index + 1 < ceiling(desk.spot(), place) => {
                    let removed = desk.get(before);
                    desk.set(before, index);
                    desk.set(place, index + 1);
                    (removed, index + 1)
                }
                Dir::Backward if index > place => {
                    desk.set(before, before);
                    desk.set(place, index - 1);
                    (index, desk.get(before))
                }
                _ => continue,
            };
            self.change = Some(Change::Replaced { removed, added });
            self.repack(desk.spot(), self.packed.min(before));
            return true;
        }
        false
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        spot.at.last().is_none_or(|&last| last + 1 == spot.n() && self.packed + 1 >= spot.room())
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        CombinationOrder::<true>.total::<C, S>(spot)
    }

    // Counted down from its ceiling, a place is the first value of a weakly rising sequence.
    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        C::sum_of((0..spot.room()).rev().map(|place| {
            let highest = ceiling(spot, place) - 1;
            multiset::passed(
                highest - place,
                place + 1,
                highest - spot.get(place),
                motion(spot.room(), place, dir).reverse(),
            )
        }))
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        for place in (0..desk.room()).rev() {
            let (highest, dir) =
                (ceiling(desk.spot(), place) - 1, motion(desk.room(), place, Dir::Backward));
            desk.at[place] =
                highest - multiset::take_first(highest - place, place + 1, &mut rank, dir);
        }
        self.repack(desk.spot(), 0);
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        CombinationOrder::<true>.adopt(desk, indices)?;
        self.repack(desk.spot(), 0);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        CombinationOrder::<true>.draw(desk, dice);
        self.repack(desk.spot(), 0);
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

impl Walk for RevolvingDoorOrder {}
impl FixedWidth for RevolvingDoorOrder {}
impl MinimalChange for RevolvingDoorOrder {}
