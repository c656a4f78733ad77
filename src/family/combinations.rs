//! Combinations, and the order of ascending indices.

use super::prelude::*;
use crate::count::multisets;
use crate::kernel::{crowd, echo, nest};
use crate::order::multiset;

family! {
    /// Every choice of `k` elements, in lexicographic order of their positions.
    ///
    /// ```
    /// let pairs = combinate::combinations(b"abc", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"ab", b"ac", b"bc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are C(n, k): one empty item for `k = 0`, and none for `k > n`. Memory depends on `k` alone.
    #[doc(alias = "choose", alias = "binomial", alias = "tuple_combinations")]
    fn combinations[P: Pool,](pool: P, k: usize) -> Combinations[P];
    order: CombinationOrder<true>,
    source: P = pool,
    plan: |n| (k <= n).then_some((CombinationOrder, k)),
}

/// Indices that rise, `STRICT`ly or not, in lexicographic order.
#[derive(Clone, Copy, Debug, Default)]
pub struct CombinationOrder<const STRICT: bool>;

impl<const STRICT: bool> CombinationOrder<STRICT> {
    /// The least difference between neighbours.
    const GAP: usize = STRICT as usize;

    /// The greatest index at the first place.
    #[inline(always)]
    fn top(spot: Spot<'_, impl View>) -> usize {
        spot.n().wrapping_sub(if STRICT { spot.room() } else { spot.room().min(1) })
    }

    #[inline(always)]
    fn least(spot: Spot<'_, impl View>, place: usize) -> usize {
        if place == 0 { 0 } else { spot.get(place - 1) + Self::GAP }
    }

    #[inline(always)]
    fn greatest(spot: Spot<'_, impl View>, place: usize) -> usize {
        Self::top(spot) + place * Self::GAP
    }

    /// Turns a weakly rising sequence into indices.
    fn spread(values: &mut [usize]) {
        values.iter_mut().enumerate().for_each(|(place, value)| *value += place * Self::GAP);
    }

    /// Whether `indices` are an item of `k` from `n`.
    pub(crate) fn check(indices: &[usize], n: usize, k: usize) -> Result<(), Error> {
        check::positions(indices, k..=k, n)?;
        if STRICT {
            return check::rising(indices);
        }
        check::each(indices, "the indices must be in non-decreasing order", |place| {
            place == 0 || indices[place - 1] <= indices[place]
        })
    }
}

impl<const STRICT: bool> Order for CombinationOrder<STRICT> {
    type Notes = [usize; 0];

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        self.complete(desk, 0, dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        self.step_whole::<W>(desk, dir)
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        spot.at.first().is_none_or(|&first| first == Self::top(spot))
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        multisets(Self::top(spot), spot.room())
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        let values = spot.at.iter().enumerate().map(|(place, index)| index - place * Self::GAP);
        multiset::rank(Self::top(spot), values, dir)
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, rank: C) {
        multiset::unrank(Self::top(desk.spot()), desk.at, rank);
        Self::spread(desk.at);
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        Self::check(indices, desk.n(), desk.room())?;
        desk.at.copy_from_slice(indices);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        multiset::draw(Self::top(desk.spot()), desk.at, dice);
        Self::spread(desk.at);
    }
}

impl<const STRICT: bool> Tree for CombinationOrder<STRICT> {
    #[inline(always)]
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) {
        desk.set(
            place,
            dir.pick(Self::least(desk.spot(), place), Self::greatest(desk.spot(), place)),
        );
    }

    #[inline(always)]
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool {
        let end = dir.pick(Self::greatest(desk.spot(), place), Self::least(desk.spot(), place));
        desk.nudge(place, end, dir)
    }

    #[inline(always)]
    fn complete(&mut self, desk: &mut Desk<'_, impl View>, depth: usize, dir: Dir) {
        let mut index =
            dir.pick(Self::least(desk.spot(), depth), Self::greatest(desk.spot(), depth));
        for place in depth..desk.room() {
            desk.set(place, index);
            index += Self::GAP;
        }
    }
}

/// The indices above the one before, up to `end`.
#[derive(Clone, Copy)]
pub struct Above<const STRICT: bool> {
    end: usize,
}

impl<const STRICT: bool> nest::Rule for Above<STRICT> {
    #[inline(always)]
    fn after(self, previous: usize) -> Range<usize> {
        previous + usize::from(STRICT)..self.end
    }
}

impl<const STRICT: bool> nest::Nest for CombinationOrder<STRICT> {
    type Rule = Above<STRICT>;

    #[inline(always)]
    fn rule(&self, spot: Spot<'_, impl View>, place: usize) -> Above<STRICT> {
        Above { end: Self::greatest(spot, place) + 1 }
    }

    #[inline(always)]
    fn fanout(&self, spot: Spot<'_, impl View>, place: usize) -> (usize, usize) {
        (Self::top(spot).saturating_add(place + 1), place + 1)
    }

    #[inline(always)]
    fn walk_narrow<V: View, A, E>(
        &mut self,
        desk: &mut Desk<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        let top = Self::top(desk.spot());
        crowd::walk::<STRICT, _, _, _>(desk, top, acc, run)
    }
}

impl<const STRICT: bool> echo::Echo for CombinationOrder<STRICT> {
    const EXCHANGES: bool = false;

    #[inline]
    fn subtree<C: Count>(&self, spot: Spot<'_, impl View>, place: usize) -> C {
        multisets(Self::greatest(spot, place) - spot.get(place), spot.room() - place - 1)
    }
}

impl<const STRICT: bool> Walk for CombinationOrder<STRICT> {
    #[inline(always)]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        desk: &mut Desk<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        nest::walk::<W, _, _, _, _>(self, desk, acc, run)
    }

    #[inline]
    fn copy_rows<V: View>(
        &mut self,
        desk: &mut Desk<'_, V>,
        rows: &mut [V::Element],
    ) -> Option<usize> {
        echo::copy_rows(self, desk, rows)
    }
}

impl<const STRICT: bool> Lexicographic for CombinationOrder<STRICT> {}
impl<const STRICT: bool> FixedWidth for CombinationOrder<STRICT> {}
