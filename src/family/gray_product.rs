//! Cartesian products in the order of the reflected Gray code.

use super::prelude::*;
use super::product::ProductOrder;
use crate::pool::Pools;

family! {
    /// Every way to take one element from each pool, each one move of one place from the one before.
    ///
    /// ```
    /// let pools = [0..2, 0..3];
    /// let cells = combinate::gray_product(&pools).to_vecs()?;
    /// assert_eq!(cells, [[0, 0], [0, 1], [0, 2], [1, 2], [1, 1], [1, 0]]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The items are those of `product`. Each place sweeps to and fro across its pool, the last fastest,
    /// and [`change`](crate::Generator::change) says which moved.
    #[doc(alias = "boustrophedon", alias = "mixed_radix_gray_code")]
    fn gray_product['a, P: Pool,](pools: &'a [P]) -> GrayProduct['a, P];
    order: GrayProductOrder,
    source: Pools<&'a [P]> = Pools(pools),
    plan: |_| Plan::new(GrayProductOrder::default(), pools.len()).only_if(Pools(pools).all_have_elements()),
}

/// A place sweeps backwards while the indices before it have an odd sum.
#[derive(Clone, Copy, Debug, Default)]
pub struct GrayProductOrder {
    /// The sum of all the indices, modulo 2.
    parity: usize,
    /// What the last step did.
    moved: [usize; 3],
}

/// The order of the digits of the rank.
fn odometer() -> ProductOrder<false> {
    ProductOrder
}

/// The digit that an index stands for, or the other way round, after indices of this `parity`.
#[inline]
fn reflect(state: State<'_, impl View>, place: usize, parity: usize) -> usize {
    if parity == 0 { state.get(place) } else { state.size(place) - 1 - state.get(place) }
}

/// The digit of each place, and its radix.
fn digits(state: State<'_, impl View>) -> impl Iterator<Item = (usize, usize)> {
    (0..state.width()).scan(0, move |parity, place| {
        let digit = reflect(state, place, *parity);
        *parity ^= state.get(place) & 1;
        Some((digit, state.size(place)))
    })
}

impl GrayProductOrder {
    /// Turns the digits that the places hold into indices.
    fn encode(&mut self, state: &mut StateMut<'_, impl View>) {
        self.parity = 0;
        for place in 0..state.width() {
            state.set(place, reflect(state.as_ref(), place, self.parity));
            self.parity ^= state.get(place) & 1;
        }
    }
}

impl Order for GrayProductOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        digits(state).all(|(digit, radix)| digit + 1 == radix)
    }

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        odometer().adopt(state, indices)?;
        self.parity = indices.iter().fold(0, |parity, index| parity ^ index & 1);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<M: Tables>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        odometer().draw::<M>(state, random);
        self.encode(state);
    }
}

impl Ranks for GrayProductOrder {
    fn total<C: Count>(&self, state: State<'_, impl View>, table: &mut [C]) -> C {
        odometer().total(state, table)
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        C::from_digits(digits(state).map(|(digit, radix)| (dir.passed(digit, radix), radix)))
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, rank: C, table: &mut [C]) {
        odometer().unrank(state, rank, table);
        self.encode(state);
    }

    fn leap(&mut self, state: &mut StateMut<'_, impl View>, n: usize, table: &mut [Capped]) {
        for place in (0..state.width()).rev() {
            self.parity ^= state.get(place) & 1;
            state.indices[place] = reflect(state.as_ref(), place, self.parity);
        }
        odometer().leap(state, n, table);
        self.encode(state);
    }
}

impl Steps for GrayProductOrder {
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        odometer().start(state, dir);
        self.encode(state);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        let mut parity = self.parity;
        for place in (0..state.width()).rev() {
            let from = state.get(place);
            parity ^= from & 1;
            let sweep = if parity == 0 { dir } else { dir.reverse() };
            if state.nudge(place, sweep.pick(state.as_ref().size(place) - 1, 0), sweep) {
                (self.parity, self.moved) = (self.parity ^ 1, [place, from, state.get(place)]);
                return true;
            }
        }
        false
    }
}

impl Tuned for GrayProductOrder {
    type Runs = ();
    type Loops = ();
    type Kernel = ();
    type Rows = ();
}

impl Changes for GrayProductOrder {
    #[inline]
    fn last_change(&self) -> Change {
        let [place, from, to] = self.moved;
        Change::Moved { place, from, to }
    }
}

impl FixedWidth for GrayProductOrder {}
impl MinimalChange for GrayProductOrder {}
