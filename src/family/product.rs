//! Cartesian products, and the order of an odometer.

use super::prelude::*;
use crate::kernel::{nest, row_copy, tails};
use crate::order::digits;
use crate::pool::{Elements, Pools};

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
    /// statement, give the list a name, as above, or use [`product_of`](crate::product_of).
    #[doc(alias = "cartesian_product", alias = "multi_cartesian_product", alias = "iproduct")]
    // The compiler quotes the next line to someone who passes anything but a slice.
    fn product['a, P: Pool,](pools: &'a [P]) -> Product['a, P]; // For an iterator, call `product_of`.
    order: ProductOrder<false>,
    source: Pools<&'a [P]> = Pools(pools),
    plan: |_| Plan::new(ProductOrder, pools.len()).only_if(Pools(pools).all_have_elements()),
}

/// Every index at every place, the last place fastest.
///
/// `SHARED` says that the places have one pool. It is never read, but it gives the two families different
/// types, so that each can have a `new_in` of its own.
#[derive(Clone, Copy, Debug, Default)]
pub struct ProductOrder<const SHARED: bool>;

impl<const SHARED: bool> Order for ProductOrder<SHARED> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Any;

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..state.width()).rev().all(|place| state.get(place) + 1 == state.size(place))
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::within(indices, |place| 0..=state.as_ref().size(place) - 1)?;
        state.indices.copy_from_slice(indices);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        for place in 0..state.width() {
            state.indices[place] = random.index(state.as_ref().size(place));
        }
    }
}

impl<const SHARED: bool> Ranks for ProductOrder<SHARED> {
    fn total<C: Count>(&self, state: State<'_, impl View>, _: &mut [C]) -> C {
        C::product_of((0..state.width()).map(|place| state.size(place)))
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        C::from_digits(
            (0..state.width())
                .map(|place| (dir.passed(state.get(place), state.size(place)), state.size(place))),
        )
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, rank: C, _: &mut [C]) {
        let pool = state.pool;
        let mut digits =
            digits::of(rank, (0..state.width()).rev().map(|place| pool.elements(place).size()));
        state.indices.iter_mut().rev().for_each(|index| *index = digits.next().unwrap_or(0));
    }

    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, _: &mut [Capped]) {
        let pool = state.pool;
        digits::add(state.indices, |place| pool.elements(place).size(), n);
    }
}

impl<const SHARED: bool> Tree for ProductOrder<SHARED> {
    crate::order::tree::part!(none);

    #[inline(always)]
    fn consecutive(&self, state: State<'_, impl View>, place: usize) -> Option<Range<usize>> {
        Some(0..state.size(place))
    }

    #[inline(always)]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        state.set(place, dir.pick(0, state.as_ref().size(place) - 1));
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        state.nudge(place, dir.pick(state.as_ref().size(place) - 1, 0), dir)
    }
}

/// Every index of a pool of this size.
#[derive(Clone, Copy)]
pub(crate) struct Every(usize);

impl nest::Rule for Every {
    #[inline]
    fn after(self, _: usize) -> Range<usize> {
        0..self.0
    }
}

impl<const SHARED: bool> nest::Consecutive for ProductOrder<SHARED> {
    type Rule = Every;

    #[inline]
    fn rule(state: State<'_, impl View>, place: usize) -> Every {
        Every(state.size(place))
    }

    #[inline]
    fn fanout(state: State<'_, impl View>, place: usize) -> (usize, usize) {
        (state.size(place), 1)
    }
}

impl<const SHARED: bool> row_copy::RowCopy for ProductOrder<SHARED> {
    const EXCHANGES: bool = false;

    #[inline]
    fn subtree<C: Count>(&self, state: State<'_, impl View>, place: usize) -> C {
        C::product_of((place + 1..state.width()).map(|place| state.size(place)))
    }
}

impl<const SHARED: bool> tails::Recurring<6> for ProductOrder<SHARED> {
    const LONGEST: usize = 24;

    #[inline]
    fn key(&self, _: State<'_, impl View>, _: usize) -> Option<u64> {
        Some(0)
    }
}

impl<const SHARED: bool> Tuned for ProductOrder<SHARED> {
    const LOOPS: usize = 8;

    fold!(|S, walk, acc, visit| {
        // Loops over such small pools would turn too few times.
        let is_binary = |place| walk.state.as_ref().size(place) <= 2;
        if walk.width > Self::LOOPS && (walk.width - 6..walk.width).all(is_binary) {
            tails::fold::<6, S, _, _, _, _>(walk, acc, visit)
        } else {
            nest::fold::<S, _, _, _, _, _>(walk, acc, visit)
        }
    });

    fill_by_row_copy!();
}

impl<const SHARED: bool> Lexicographic for ProductOrder<SHARED> {}
impl<const SHARED: bool> FixedWidth for ProductOrder<SHARED> {}
