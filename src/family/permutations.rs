//! Permutations, whole and partial.

use super::prelude::*;
use crate::kernel::{arrange, echo, triples};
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
    plan: |n| (k <= n).then_some((PermutationOrder::default(), k)),
}

/// Distinct indices, in lexicographic order.
#[derive(Clone, Copy, Debug, Default)]
pub struct PermutationOrder {
    taken: Taken,
}

impl PermutationOrder {
    /// Out of line, so that its calls do not cost the step in a small pool its registers.
    #[inline(never)]
    fn step_unmasked(&mut self, mut desk: Desk<'_, impl View>, dir: Dir) -> bool {
        self.step_whole::<AnyWidth>(&mut desk, dir)
    }
}

impl Order for PermutationOrder {
    type Notes = [usize; 1];

    #[inline(always)]
    fn walks_by_notes(n: usize) -> bool {
        n > MASKED
    }

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        let (n, k) = (desk.n(), desk.room());
        self.taken.reset(desk, dir.pick(0..k, n - k..n));
        (0..k).for_each(|place| desk.set(place, dir.passed(place, n)));
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        if desk.room() == desk.n() {
            // Every index is taken, before and after.
            lehmer::rearrange(desk, 0, dir)
        } else if desk.n() <= MASKED || W::MIN_LEN > 0 {
            self.step_whole::<W>(desk, dir)
        } else {
            self.step_unmasked(desk.reborrow(), dir)
        }
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        spot.at.iter().enumerate().rev().all(|(place, &index)| index == spot.n() - 1 - place)
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        C::product_of((0..spot.room()).map(|place| spot.n() - place))
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        lehmer::rank(spot.n(), spot.room(), |place| spot.get(place), dir)
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, rank: C) {
        lehmer::unrank(desk.n(), desk.at, rank);
        self.taken.rebuild(desk, desk.room(), |desk, place| desk.get(place));
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        check::positions(indices, desk.room()..=desk.room(), desk.n())?;
        let checked = check::unrepeated(indices, desk.column(SORTED));
        if checked.is_ok() {
            desk.at.copy_from_slice(indices);
        }
        self.taken.rebuild(desk, desk.room(), |desk, place| desk.get(place));
        checked
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        super::combinations::CombinationOrder::<true>.draw(desk, dice);
        dice.shuffle(desk.at);
        self.taken.rebuild(desk, desk.room(), |desk, place| desk.get(place));
    }
}

impl Tree for PermutationOrder {
    #[inline(always)]
    fn enter(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) {
        let index = self.taken.first_free(desk, place, dir);
        self.taken.take(desk, place, index);
        desk.set(place, index);
    }

    #[inline(always)]
    fn turn(&mut self, desk: &mut Desk<'_, impl View>, place: usize, dir: Dir) -> bool {
        let old = desk.get(place);
        let Some(new) = self.taken.free_after(desk, place + 1, old, dir) else {
            return false;
        };
        self.taken.exchange(desk, place + 1, old, new);
        desk.set(place, new);
        true
    }

    #[inline(always)]
    fn vacate(&mut self, desk: &mut Desk<'_, impl View>, place: usize) {
        self.taken.release(desk, place + 1, desk.get(place));
    }

    #[inline(always)]
    fn scan<V: View, R>(
        &mut self,
        desk: &mut Desk<'_, V>,
        place: usize,
        filled: bool,
        test: impl FnMut(&[V::Element]) -> Option<R>,
    ) -> Option<R> {
        self.taken.scan(desk, place, filled, test)
    }

    #[inline(always)]
    fn can_scan(n: usize) -> bool {
        n <= MASKED
    }
}

impl arrange::Arrange for PermutationOrder {
    const TIES: bool = false;

    #[inline(always)]
    fn key(&self, spot: Spot<'_, impl View>, place: usize) -> usize {
        spot.get(place)
    }
}

impl triples::Triples for PermutationOrder {
    #[inline(always)]
    fn taken(&mut self) -> &mut Taken {
        &mut self.taken
    }
}

impl echo::Echo for PermutationOrder {
    const EXCHANGES: bool = true;

    #[inline]
    fn subtree<C: Count>(&self, spot: Spot<'_, impl View>, place: usize) -> C {
        C::product_of((place + 1..spot.room()).map(|place| spot.n() - place))
    }
}

impl Walk for PermutationOrder {
    #[inline(always)]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        desk: &mut Desk<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        if desk.room() == desk.n() {
            arrange::walk::<W, _, _, _, _>(self, desk, acc, run)
        } else {
            triples::walk::<W, _, _, _, _>(self, desk, acc, run)
        }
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

impl Lexicographic for PermutationOrder {}
impl FixedWidth for PermutationOrder {}
