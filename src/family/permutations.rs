//! Permutations, whole and partial.

mod triples;

use super::prelude::*;
use crate::kernel::arrange::{FullOrderings, LastFive};
use crate::kernel::{cold_path, row_copy};
use crate::order::lehmer;
use crate::order::taken::{SORTED, Taken, is_masked};
use triples::LastThree;

family! {
    /// Every ordering of `k` of the elements, in lexicographic order of their positions.
    ///
    /// ```
    /// let pairs = combinate::permutations(b"abc", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"ab", b"ac", b"ba", b"bc", b"ca", b"cb"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are n! / (n − k)!: one empty item for `k = 0`, and none for `k > n`. Memory depends on
    /// `k` alone. Equal elements count as different, unlike in `distinct_permutations`.
    #[doc(alias = "next_permutation", alias = "k_permutation", alias = "arrangements")]
    fn permutations[P: Pool,](pool: P, k: usize) -> Permutations[P];
    order: PermutationOrder,
    source: P = pool,
    plan: |n| Plan::new(PermutationOrder::default(), k).only_if(k <= n),
    width: k,
}

default_is_empty!(Permutations, 0);

/// Distinct indices, in lexicographic order.
#[derive(Clone, Copy, Debug, Default)]
pub struct PermutationOrder {
    taken: Taken,
}

impl PermutationOrder {
    /// Out of line, so that its calls do not cost the step in a small pool its registers.
    #[inline(never)]
    fn step_unmasked(&mut self, mut state: StateMut<'_, impl View>, dir: Dir) -> bool {
        self.step_by_turns(&mut state, dir)
    }
}

impl Order for PermutationOrder {
    type ScratchWords = [usize; 1];

    const MATCHING: Matching = Matching::Unused;

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state.indices.iter().enumerate().rev().all(|(place, &index)| index == state.n() - 1 - place)
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, state.n())?;
        let checked = check::unrepeated(indices, state.column(SORTED));
        if checked.is_ok() {
            state.indices.copy_from_slice(indices);
        }
        self.taken.rebuild(state, state.width(), |state, place| state.get(place));
        checked
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        super::combinations::CombinationOrder::<true>.draw::<S>(state, random);
        random.shuffle(state.indices);
        self.taken.rebuild(state, state.width(), |state, place| state.get(place));
    }
}

impl Ranks for PermutationOrder {
    fn total<C: Count>(&self, state: State<'_, impl View>, _: &mut [C]) -> C {
        C::product_of((0..state.width()).map(|place| state.n() - place))
    }

    fn rank<C: Count>(&self, state: State<'_, impl View>, dir: Dir, _: &mut [C]) -> C {
        lehmer::rank(state.n(), state.width(), |place| state.get(place), dir)
    }

    fn unrank<C: Count>(&mut self, state: &mut StateMut<'_, impl View>, rank: C, _: &mut [C]) {
        lehmer::unrank(state.n(), state.indices, rank);
        self.taken.rebuild(state, state.width(), |state, place| state.get(place));
    }

    fn jump_ahead(&mut self, state: &mut StateMut<'_, impl View>, n: u128, _: &mut [Capped]) {
        lehmer::jump_ahead(state.n(), state.indices, n);
        self.taken.rebuild(state, state.width(), |state, place| state.get(place));
    }
}

impl Tree for PermutationOrder {
    crate::order::tree::part!(taken);

    #[inline]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        let n = state.n();
        let k = state.width();
        self.taken.reset(state, dir.pick(0..k, n - k..n));
        (0..k).for_each(|place| state.set(place, dir.passed(place, n)));
    }

    #[inline]
    fn return_to_root(&mut self, state: &mut StateMut<'_, impl View>) {
        self.taken.reset(state, 0..0);
    }

    #[inline(always)]
    fn advance(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if state.width() == state.n() {
            // Every index is taken, before and after.
            lehmer::rearrange(state, 0, dir)
        } else if cfg!(bare_metal) || is_masked(state.n()) {
            self.step_by_turns(state, dir)
        } else {
            self.step_unmasked(state.reborrow(), dir)
        }
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let index = self.taken.first_free(state, place, dir);
        self.taken.take(state, place, index);
        state.set(place, index);
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let old = state.get(place);
        let Some(new) = self.taken.free_after(state, place + 1, old, dir) else {
            return false;
        };
        self.taken.exchange(state, place + 1, old, new);
        state.set(place, new);
        true
    }

    #[inline(always)]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.taken.release(state, place + 1, state.get(place));
    }

    fn may_turn_to(&self, state: State<'_, impl View>, place: usize, index: usize) -> bool {
        (state.get(place)..state.n()).contains(&index) && !state.indices[..place].contains(&index)
    }

    #[inline(always)]
    fn scan<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        test: impl FnMut(&[V::Element], usize) -> Option<R>,
    ) -> Option<R> {
        if cfg!(bare_metal) {
            self.taken.scan_each(state, place, filled, test)
        } else if is_masked(state.n()) {
            self.taken.scan(state, place, filled, test)
        } else {
            // These turns are calls. They get copies, so that a small pool's search can stay in registers.
            cold_path();
            let mut order = *self;
            let found = order.scan_by_turns(&mut state.reborrow(), place, filled, test);
            *self = order;
            found
        }
    }
}

impl FullOrderings for PermutationOrder {
    #[inline]
    fn pass(walk: &mut Walk<'_, Self, impl View>, depth: usize) -> bool {
        walk.leave(depth)
    }
}

impl row_copy::RowCopy for PermutationOrder {
    const EXCHANGES: bool = true;

    #[inline]
    fn subtree<C: Count>(&self, state: State<'_, impl View>, place: usize) -> C {
        C::product_of((place + 1..state.width()).map(|place| state.n() - place))
    }
}

impl Tuned for PermutationOrder {
    // Bare metal has no kernel to take over.
    const LOOPS: usize = if cfg!(bare_metal) { 4 } else { 3 };
    const SKIPS_TAKEN: bool = true;

    #[inline(always)]
    fn loop_count(outer: u128, size: u128, place: u128) -> Option<u128> {
        outer.checked_mul(size - place)
    }

    #[inline]
    fn follow_indices(&mut self, state: &mut StateMut<'_, impl View>) {
        self.taken.reset(state, 0..0);
        (0..state.width()).for_each(|place| self.taken.take(state, place, state.get(place)));
    }

    fold!(|S, walk, acc, visit| {
        if walk.width == walk.state.n() {
            return walk.by_blocks::<S, _, _, _>(LastFive, acc, visit);
        }
        match walk.state.items.first() {
            Some(&any) => walk.by_blocks::<S, _, _, _>(LastThree::new(any), acc, visit),
            None => walk.by_steps(acc, visit),
        }
    });

    fill_by_row_copy!();
}

impl Lexicographic for PermutationOrder {}
impl FixedWidth for PermutationOrder {}
