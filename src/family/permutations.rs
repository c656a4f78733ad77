//! Permutations, whole and partial.

use super::prelude::*;
use crate::kernel::{arrange, loops, row_copy, triples};
use crate::order::lehmer;
use crate::order::taken::{MASKED, SORTED, Taken};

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

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, state.width()..=state.width(), state.n())?;
        let checked = check::unrepeated(indices, state.column(SORTED));
        if checked.is_ok() {
            state.indices.copy_from_slice(indices);
        }
        self.taken.rebuild(state, state.width(), |state, place| state.get(place));
        checked
    }

    #[cfg(feature = "rand")]
    fn draw<M: Tables>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        super::combinations::CombinationOrder::<true>.draw::<M>(state, random);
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

    fn leap(&mut self, state: &mut StateMut<'_, impl View>, n: u128, _: &mut [Capped]) {
        lehmer::leap(state.n(), state.indices, n);
        self.taken.rebuild(state, state.width(), |state, place| state.get(place));
    }
}

impl Tree for PermutationOrder {
    #[inline]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        let (n, k) = (state.n(), state.width());
        self.taken.reset(state, dir.pick(0..k, n - k..n));
        (0..k).for_each(|place| state.set(place, dir.passed(place, n)));
    }

    #[inline(always)]
    fn advance(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if state.width() == state.n() {
            // Every index is taken, before and after.
            lehmer::rearrange(state, 0, dir)
        } else if state.n() <= MASKED {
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

    #[inline]
    fn vacate(&mut self, state: &mut StateMut<'_, impl View>, place: usize) {
        self.taken.release(state, place + 1, state.get(place));
    }

    #[inline(always)]
    fn scan<V: View, R>(
        &mut self,
        state: &mut StateMut<'_, V>,
        place: usize,
        filled: bool,
        test: impl FnMut(&[V::Element]) -> Option<R>,
    ) -> Option<R> {
        self.taken.scan(state, place, filled, test)
    }

    #[inline]
    fn can_scan(n: usize) -> bool {
        n <= MASKED
    }
}

impl arrange::Arrange for PermutationOrder {
    const TIES: bool = false;

    #[inline]
    fn key(&self, state: State<'_, impl View>, place: usize) -> usize {
        state.get(place)
    }

    #[inline]
    fn pass(&mut self, state: &mut StateMut<'_, impl View>, depth: usize) -> bool {
        crate::kernel::leave(self, state, depth)
    }
}

impl triples::Triples for PermutationOrder {
    #[inline]
    fn taken(&mut self) -> &mut Taken {
        &mut self.taken
    }
}

impl loops::ForLoops for PermutationOrder {
    const LONGEST: usize = 3;
    const SKIPS_TAKEN: bool = true;

    #[inline]
    fn indices(_: Option<usize>, size: usize, _: usize) -> Range<usize> {
        0..size
    }

    #[inline]
    fn follow(&mut self, state: &mut StateMut<'_, impl View>) {
        self.taken.reset(state, 0..0);
        (0..state.width()).for_each(|place| self.taken.take(state, place, state.get(place)));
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
    type Loops = loops::Nested;
    type Kernel = Self;
    type Rows = row_copy::Subtrees;
}

impl Kernel<Self> for PermutationOrder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk<S: Lengths, V: View, A, E>(
        order: &mut Self,
        state: &mut StateMut<'_, V>,
        width: usize,
        budget: &mut Budget<'_>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        if width == state.n() {
            arrange::LastFive::walk::<S, _, _, _>(order, state, width, budget, acc, visit)
        } else {
            triples::LastThree::walk::<S, _, _, _>(order, state, width, budget, acc, visit)
        }
    }
}

impl Lexicographic for PermutationOrder {}
impl FixedWidth for PermutationOrder {}
