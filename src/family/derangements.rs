//! Permutations that move every element.

mod counts;

use super::prelude::*;
use crate::kernel::tails;
use crate::order::taken::{SORTED, Taken};
use counts::DerangementNode;

family! {
    /// Every ordering that leaves no element in its place, in lexicographic order of positions.
    ///
    /// ```
    /// let moved = combinate::derangements(b"abc").to_vecs()?;
    /// assert_eq!(moved, [b"bca", b"cab"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are about n! / e: one empty item for an empty pool, and none for a pool of one.
    fn derangements[P: Pool,](pool: P) -> Derangements[P];
    order: DerangementOrder,
    source: P = pool,
    plan: |n| Plan::new(DerangementOrder::default(), n).only_if(n != 1),
}

default_is_empty!(Derangements);

/// Distinct indices, none at its own place, in lexicographic order.
///
/// The only dead end is to leave the last index for the last place.
#[derive(Clone, Copy, Debug, Default)]
pub struct DerangementOrder {
    taken: Taken,
}

/// The index at `place` in the item that a walk in `dir` begins with.
#[inline]
fn opening(n: usize, place: usize, dir: Dir) -> usize {
    let odd = n % 2 == 1;
    match dir {
        // Neighbours trade places, and an odd one out joins the last pair.
        Dir::Forward if odd && place + 3 >= n => {
            if place + 1 == n {
                n - 3
            } else {
                place + 1
            }
        }
        Dir::Forward => place ^ 1,
        // All is reversed, and a middle one trades with the next.
        Dir::Backward if odd && (place == n / 2 || place == n / 2 + 1) => place - 1,
        Dir::Backward => n - 1 - place,
    }
}

impl Order for DerangementOrder {
    type ScratchWords = [usize; 1];

    const MATCHING: Matching = Matching::Moved;

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        (0..state.width())
            .rev()
            .all(|place| state.get(place) == opening(state.width(), place, Dir::Backward))
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        let n = state.width();
        check::positions(indices, n)?;
        check::each(indices, "no element may keep its place", |place| indices[place] != place)?;
        let checked = check::unrepeated(indices, state.column(SORTED));
        if checked.is_ok() {
            state.indices.copy_from_slice(indices);
        }
        self.taken.reset(state, 0..n);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        self.start(state, Dir::Forward);
        loop {
            random.shuffle(state.indices);
            if state.indices.iter().zip(0..).all(|(&index, place)| index != place) {
                return;
            }
        }
    }
}

impl Counted for DerangementOrder {
    type Node<'t, C: Count> = DerangementNode<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        DerangementNode::new(state.width())
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        self.taken.reset(state, 0..state.width());
    }
}

impl Tree for DerangementOrder {
    crate::order::tree::part!(taken);

    #[inline]
    fn restart(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        let n = state.width();
        self.taken.reset(state, 0..n);
        (0..n).for_each(|place| state.set(place, opening(n, place, dir)));
    }

    #[inline]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        let n = state.width();
        let first = self.taken.first_free(state, place, dir);
        let index = match self.taken.free_after(state, place, first, dir) {
            Some(second) if first == place || (place + 2 == n && second + 1 == n) => second,
            _ => first,
        };
        self.taken.take(state, place, index);
        state.set(place, index);
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let n = state.width();
        let old = state.get(place);
        let mut next = self.taken.free_after(state, place + 1, old, dir);
        if next == Some(place) {
            next = self.taken.free_after(state, place + 1, place, dir);
        }
        let Some(new) = next.filter(|_| place + 2 != n || old + 1 != n) else {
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
}

impl tails::Recurring<4> for DerangementOrder {
    #[inline]
    fn key(&self, state: State<'_, impl View>, _: usize) -> Option<u64> {
        self.taken.mask(state.n())
    }
}

impl Tuned for DerangementOrder {
    fold!(|S, walk, acc, visit| tails::fold::<4, S, _, _, _, _>(walk, acc, visit));
}

impl Lexicographic for DerangementOrder {}
impl FixedWidth for DerangementOrder {}
