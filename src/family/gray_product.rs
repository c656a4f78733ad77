//! Cartesian products in the order of the reflected Gray code.

use super::prelude::*;
use super::product::ProductOrder;
use crate::kernel::tails;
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
    /// The sum of the filled places, modulo 2.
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
    /// The way that the first vacant place sweeps, in a walk in `dir`.
    #[inline]
    fn sweep(&self, dir: Dir) -> Dir {
        if self.parity == 0 { dir } else { dir.reverse() }
    }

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

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        odometer().set_indices(state, indices)?;
        self.parity = indices.iter().fold(0, |parity, index| parity ^ index & 1);
        Ok(())
    }

    #[inline]
    fn last_change(&self) -> Option<Change> {
        let [place, from, to] = self.moved;
        Some(Change::Moved { place, from, to })
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        odometer().draw::<S>(state, random);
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

    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, table: &mut [Capped]) {
        for place in (0..state.width()).rev() {
            self.parity ^= state.get(place) & 1;
            state.indices[place] = reflect(state.as_ref(), place, self.parity);
        }
        odometer().jump_ahead(state, n, table);
        self.encode(state);
    }
}

impl Tree for GrayProductOrder {
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.parity = 0;
        self.complete(state, 0, dir);
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let index = self.sweep(dir).pick(0, state.as_ref().size(place) - 1);
        state.set(place, index);
        self.parity ^= index & 1;
    }

    #[inline]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let from = state.get(place);
        let sweep = self.sweep(if from % 2 == 0 { dir } else { dir.reverse() });
        let turns = state.nudge(place, sweep.pick(state.as_ref().size(place) - 1, 0), sweep);
        if turns {
            self.parity ^= 1;
            self.moved = [place, from, state.get(place)];
        }
        turns
    }

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.parity ^= state.get(place) & 1;
    }
}

impl tails::Recurring<3> for GrayProductOrder {
    #[inline]
    fn key(&self, _: State<'_, impl View>, _: usize) -> Option<u64> {
        Some(self.parity as u64)
    }
}

impl Tuned for GrayProductOrder {
    fold!(|S, walk, acc, visit| tails::fold::<3, S, _, _, _, _>(walk, acc, visit));
}

impl FixedWidth for GrayProductOrder {}
impl MinimalChange for GrayProductOrder {}
