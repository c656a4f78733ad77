//! Combinations, and the order of ascending indices.

use super::prelude::*;
use crate::count::multisets;
use crate::kernel::{nest, row_copy};
use crate::order::rising::{Layout, Rising};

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
    plan: |n| Plan::new(CombinationOrder, k).only_if(k <= n),
    width: k,
}

default_is_empty!(Combinations, 0);

/// Indices that rise, `STRICT`ly or not, in lexicographic order.
#[derive(Clone, Copy, Debug, Default)]
pub struct CombinationOrder<const STRICT: bool>;

impl<const STRICT: bool> CombinationOrder<STRICT> {
    /// The least difference between neighbours.
    const GAP: usize = STRICT as usize;

    /// The greatest index at the first place.
    #[inline(always)]
    fn top(state: State<'_, impl View>) -> usize {
        state.n().wrapping_sub(if STRICT { state.width() } else { state.width().min(1) })
    }

    #[inline(always)]
    fn least(state: State<'_, impl View>, place: usize) -> usize {
        if place == 0 { 0 } else { state.get(place - 1) + Self::GAP }
    }

    #[inline(always)]
    fn greatest(state: State<'_, impl View>, place: usize) -> usize {
        Self::top(state) + place * Self::GAP
    }

    /// Whether `indices` are an item of `k` from `n`.
    pub(crate) fn check(indices: &[usize], n: usize) -> Result<(), Error> {
        check::positions(indices, n)?;
        if STRICT {
            return check::rising(indices);
        }
        check::each(indices, "the indices must be in non-decreasing order", |place| {
            place == 0 || indices[place - 1] <= indices[place]
        })
    }
}

impl<const STRICT: bool> Order for CombinationOrder<STRICT> {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = if STRICT { Matching::Rising } else { Matching::NotFalling };

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state.indices.first().is_none_or(|&first| first == Self::top(state))
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        Self::check(indices, state.n())?;
        state.indices.copy_from_slice(indices);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        crate::order::multiset::draw(Self::top(state.as_ref()), state.indices, random);
        state.indices.iter_mut().enumerate().for_each(|(place, value)| *value += place * Self::GAP);
    }
}

impl<const STRICT: bool> Counted for CombinationOrder<STRICT> {
    type Node<'t, C: Count> = Rising<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        Rising::new(Self::top(state), state.width(), Layout::Spread { gap: Self::GAP })
    }
}

impl<const STRICT: bool> Tree for CombinationOrder<STRICT> {
    crate::order::tree::part!(|self, state, depth, parts| parts.one(state.get(depth - 1) as u64));

    #[inline(always)]
    fn consecutive(&self, state: State<'_, impl View>, place: usize) -> Option<Range<usize>> {
        Some(Self::least(state, place)..Self::greatest(state, place) + 1)
    }

    #[inline(always)]
    fn enter(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) {
        state.set(
            place,
            dir.pick(Self::least(state.as_ref(), place), Self::greatest(state.as_ref(), place)),
        );
    }

    #[inline(always)]
    fn turn(&mut self, state: &mut StateMut<'_, impl View>, place: usize, dir: Dir) -> bool {
        let end =
            dir.pick(Self::greatest(state.as_ref(), place), Self::least(state.as_ref(), place));
        state.nudge(place, end, dir)
    }

    #[inline(always)]
    fn complete(&mut self, state: &mut StateMut<'_, impl View>, depth: usize, dir: Dir) {
        let mut index =
            dir.pick(Self::least(state.as_ref(), depth), Self::greatest(state.as_ref(), depth));
        for place in depth..state.width() {
            state.set(place, index);
            index += Self::GAP;
        }
    }
}

/// The indices above the one before, up to `end`.
#[derive(Clone, Copy)]
pub(crate) struct Above<const STRICT: bool> {
    end: usize,
}

impl<const STRICT: bool> nest::Rule for Above<STRICT> {
    #[inline]
    fn after(self, previous: usize) -> Range<usize> {
        // A loop may ask about the index after its last, which can be `usize::MAX`.
        previous.wrapping_add(STRICT.into())..self.end
    }
}

impl<const STRICT: bool> nest::Consecutive for CombinationOrder<STRICT> {
    type Rule = Above<STRICT>;

    #[inline]
    fn rule(state: State<'_, impl View>, place: usize) -> Above<STRICT> {
        Above { end: Self::greatest(state, place) + 1 }
    }

    #[inline]
    fn fanout(state: State<'_, impl View>, place: usize) -> (usize, usize) {
        (Self::top(state).saturating_add(place + 1), place + 1)
    }

    /// With `k` near `n`, most steps move one place to its greatest index and leave the later ones as they
    /// are. Remembering the last place that can move spares the search for it, as in Knuth's 7.2.1.3 T.
    #[inline]
    fn fold_narrow<V: View, A, E>(
        walk: &mut Walk<'_, Self, V>,
        acc: A,
        visit: &mut impl Visit<V::Element, A, E>,
    ) -> Result<A, E> {
        let top = Self::top(walk.state.as_ref());
        let can_move = |&place: &usize| walk.state.get(place) < top + place * Self::GAP;
        let mut pivot = (0..walk.width).rfind(can_move).unwrap_or(usize::MAX);
        let step = move |order: &mut Self, state: &mut StateMut<'_, V>| {
            let Some(&index) = state.indices.get(pivot) else { return false };
            state.set(pivot, index + 1);
            if index + 1 == top + pivot * Self::GAP {
                pivot = pivot.wrapping_sub(1);
            } else if pivot + 1 < state.width() {
                order.complete(state, pivot + 1, Dir::Forward);
                pivot = state.width() - 1;
            }
            true
        };
        walk.by_steps_of(step, acc, visit)
    }
}

impl<const STRICT: bool> row_copy::RowCopy for CombinationOrder<STRICT> {
    const EXCHANGES: bool = false;

    #[inline]
    fn subtree<C: Count>(&self, state: State<'_, impl View>, place: usize) -> C {
        multisets(Self::greatest(state, place) - state.get(place), state.width() - place - 1)
    }
}

impl<const STRICT: bool> Tuned for CombinationOrder<STRICT> {
    const LOOPS: usize = 6;

    #[inline(always)]
    fn loop_indices(previous: Option<usize>, size: usize, inner: usize) -> Range<usize> {
        previous.map_or(0, |index| index + Self::GAP)..size.saturating_sub(inner * Self::GAP)
    }

    #[inline(always)]
    fn loop_count(outer: u128, size: u128, place: u128) -> Option<u128> {
        Some(
            outer.checked_mul(if Self::GAP == 1 { size - place } else { size + place })?
                / (place + 1),
        )
    }

    fold!(|S, walk, acc, visit| nest::fold::<S, _, _, _, _, _>(walk, acc, visit));

    fill_by_row_copy!();
}

impl<const STRICT: bool> Lexicographic for CombinationOrder<STRICT> {}
impl<const STRICT: bool> FixedWidth for CombinationOrder<STRICT> {}
