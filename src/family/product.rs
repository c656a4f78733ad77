//! Cartesian products, and the order of an odometer.

use super::prelude::*;
use crate::kernel::{echo, nest};
use crate::pool::Pools;

family! {
    /// Every way to take one element from each pool. The last pool moves fastest.
    ///
    /// ```
    /// let pools = [&b"ab"[..], b"xyz"];
    /// let pairs = combinate::product(&pools).to_vecs()?;
    /// assert_eq!(pairs, [b"ax", b"ay", b"az", b"bx", b"by", b"bz"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// No pools give one empty item, and an empty pool gives none. The pools have one type, so pass
    /// arrays of different lengths as slices. The generator borrows the list: to keep it beyond one
    /// statement, give the list a name, as above.
    #[doc(alias = "cartesian_product", alias = "multi_cartesian_product", alias = "iproduct")]
    fn product['a, P: Pool,](pools: &'a [P]) -> Product['a, P];
    order: ProductOrder<false>,
    source: Pools<&'a [P]> = Pools(pools),
    plan: |_| Pools(pools).all_have_elements().then_some((ProductOrder, pools.len())),
}

/// Every index at every place, the last place fastest. The places may have a `SHARED` pool.
#[derive(Clone, Copy, Debug, Default)]
pub struct ProductOrder<const SHARED: bool>;

impl<const SHARED: bool> Order for ProductOrder<SHARED> {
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
        (0..spot.room()).rev().all(|place| spot.get(place) + 1 == spot.size(place))
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        C::product_of((0..spot.room()).map(|place| spot.size(place)))
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        C::from_digits(
            (0..spot.room())
                .map(|place| (dir.passed(spot.get(place), spot.size(place)), spot.size(place))),
        )
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        for place in (0..desk.room()).rev() {
            desk.at[place] = rank.take_digit(desk.spot().size(place));
        }
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        check::length(indices, desk.room()..=desk.room())?;
        check::within(indices, |place| 0..=desk.spot().size(place) - 1)?;
        desk.at.copy_from_slice(indices);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        for place in 0..desk.room() {
            desk.at[place] = dice.index(desk.spot().size(place));
        }
    }
}

impl<const SHARED: bool> Tree for ProductOrder<SHARED> {
    #[inline(always)]
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) {
        desk.set(place, dir.pick(0, desk.spot().size(place) - 1));
    }

    #[inline(always)]
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool {
        desk.nudge(place, dir.pick(desk.spot().size(place) - 1, 0), dir)
    }
}

/// Every index of a pool of this size.
#[derive(Clone, Copy)]
pub struct Every(usize);

impl nest::Rule for Every {
    #[inline(always)]
    fn after(self, _: usize) -> Range<usize> {
        0..self.0
    }
}

impl<const SHARED: bool> nest::Nest for ProductOrder<SHARED> {
    type Rule = Every;

    #[inline(always)]
    fn rule(&self, spot: Spot<'_, impl View>, place: usize) -> Every {
        Every(spot.size(place))
    }

    #[inline(always)]
    fn fanout(&self, spot: Spot<'_, impl View>, place: usize) -> (usize, usize) {
        (spot.size(place), 1)
    }
}

impl<const SHARED: bool> echo::Echo for ProductOrder<SHARED> {
    const EXCHANGES: bool = false;

    #[inline]
    fn subtree<C: Count>(&self, spot: Spot<'_, impl View>, place: usize) -> C {
        C::product_of((place + 1..spot.room()).map(|place| spot.size(place)))
    }
}

impl<const SHARED: bool> Walk for ProductOrder<SHARED> {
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

impl<const SHARED: bool> Lexicographic for ProductOrder<SHARED> {}
impl<const SHARED: bool> FixedWidth for ProductOrder<SHARED> {}
