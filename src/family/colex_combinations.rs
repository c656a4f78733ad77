//! Combinations in colexicographic order.

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::kernel::low_pairs::FirstTwo;
use crate::order::rising::{Layout, Rising};

family! {
    /// Every choice of `k` elements, in order of the last position, then the one before it, and so on.
    ///
    /// ```
    /// let pairs = combinate::colex_combinations(b"abcd", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"ab", b"ac", b"bc", b"ad", b"bd", b"cd"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The items are those of `combinations`. A rank does not depend on the pool's size, so the longest
    /// range of integers serves as an endless pool.
    #[doc(alias = "combinadic", alias = "combinatorial_number_system")]
    fn colex_combinations[P: Pool,](pool: P, k: usize) -> ColexCombinations[P];
    order: ColexOrder,
    source: P = pool,
    plan: |n| Plan::new(ColexOrder, k).only_if(k <= n),
    width: k,
}

default_is_empty!(ColexCombinations, 0);

/// Rising indices, of which the first moves fastest.
#[derive(Clone, Copy, Debug, Default)]
pub struct ColexOrder;

impl Order for ColexOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;

    fn is_last(&self, state: State<'_, impl View>) -> bool {
        CombinationOrder::<true>.is_last(state)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        CombinationOrder::<true>.set_indices(state, indices)
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        CombinationOrder::<true>.draw::<S>(state, random);
    }
}

impl Counted for ColexOrder {
    type Node<'t, C: Count> = Rising<C>;

    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        Rising::new(
            state.n() - state.width(),
            state.width(),
            Layout::Downward { alternates: false },
        )
    }
}

impl Steps for ColexOrder {
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        CombinationOrder::<true>.start(state, dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        for place in 0..state.width() {
            let ceiling = state.indices.get(place + 1).copied().unwrap_or(state.n());
            if state.nudge(place, dir.pick(ceiling - 1, place), dir) {
                let first = dir.pick(0, state.get(place) - place);
                (0..place).for_each(|lower| state.set(lower, first + lower));
                return true;
            }
        }
        false
    }
}

impl Tuned for ColexOrder {
    fold!(|S, walk, acc, visit| walk.by_blocks::<S, _, _, _>(FirstTwo::<false>, acc, visit));
}

impl FixedWidth for ColexOrder {}
