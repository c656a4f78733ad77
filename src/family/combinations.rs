//! Combinations, and the order of ascending indices.

use super::prelude::*;
use crate::count::multisets;
use crate::kernel::{dense, nest, row_copy};
use crate::order::multiset;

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
    plan: |n| (k <= n).then_some((CombinationOrder, k)),
}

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

    /// Turns a weakly rising sequence into indices.
    fn spread(values: &mut [usize]) {
        values.iter_mut().enumerate().for_each(|(place, value)| *value += place * Self::GAP);
    }

    /// Whether `indices` are an item of `k` from `n`.
    pub(crate) fn check(indices: &[usize], n: usize, k: usize) -> Result<(), Error> {
        check::positions(indices, k..=k, n)?;
        if STRICT {
            return check::rising(indices);
        }
        check::each(indices, "the indices must be in non-decreasing order", |place| {
            place == 0 || indices[place - 1] <= indices[place]
        })
    }
}

impl<const STRICT: bool> Order for CombinationOrder<STRICT> {
    type Scratch = [usize; 0];

    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.complete(state, 0, dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        self.step_whole::<W>(state, dir)
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state.indices.first().is_none_or(|&first| first == Self::top(state))
    }

    fn total<C: Count, S: Storage>(&self, state: State<'_, impl View>) -> C {
        multisets(Self::top(state), state.width())
    }

    fn rank<C: Count, S: Storage>(&self, state: State<'_, impl View>, dir: Dir) -> C {
        let values =
            state.indices.iter().enumerate().map(|(place, index)| index - place * Self::GAP);
        multiset::rank(Self::top(state), values, dir)
    }

    fn unrank<C: Count, S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, rank: C) {
        multiset::unrank(Self::top(state.as_ref()), state.indices, rank);
        Self::spread(state.indices);
    }

    fn adopt(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        Self::check(indices, state.n(), state.width())?;
        state.indices.copy_from_slice(indices);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        multiset::draw(Self::top(state.as_ref()), state.indices, random);
        Self::spread(state.indices);
    }
}

impl<const STRICT: bool> Tree for CombinationOrder<STRICT> {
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
pub struct Above<const STRICT: bool> {
    end: usize,
}

impl<const STRICT: bool> nest::Rule for Above<STRICT> {
    #[inline(always)]
    fn after(self, previous: usize) -> Range<usize> {
        previous + usize::from(STRICT)..self.end
    }
}

impl<const STRICT: bool> nest::Nest for CombinationOrder<STRICT> {
    type Rule = Above<STRICT>;

    #[inline(always)]
    fn rule(&self, state: State<'_, impl View>, place: usize) -> Above<STRICT> {
        Above { end: Self::greatest(state, place) + 1 }
    }

    #[inline(always)]
    fn fanout(&self, state: State<'_, impl View>, place: usize) -> (usize, usize) {
        (Self::top(state).saturating_add(place + 1), place + 1)
    }

    #[inline(always)]
    fn walk_narrow<V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        let top = Self::top(state.as_ref());
        dense::walk::<STRICT, _, _, _>(state, top, acc, run)
    }
}

impl<const STRICT: bool> row_copy::RowCopy for CombinationOrder<STRICT> {
    const EXCHANGES: bool = false;

    #[inline]
    fn subtree<C: Count>(&self, state: State<'_, impl View>, place: usize) -> C {
        multisets(Self::greatest(state, place) - state.get(place), state.width() - place - 1)
    }
}

impl<const STRICT: bool> Walk for CombinationOrder<STRICT> {
    #[inline(always)]
    fn walk<W: Widths, V: View, A, E>(
        &mut self,
        state: &mut StateMut<'_, V>,
        acc: A,
        run: &mut Run<impl Visit<V::Element, A, E>>,
    ) -> Result<A, E> {
        nest::walk::<W, _, _, _, _>(self, state, acc, run)
    }

    #[inline]
    fn copy_rows<V: View>(
        &mut self,
        state: &mut StateMut<'_, V>,
        rows: &mut [V::Element],
    ) -> Option<usize> {
        row_copy::copy_rows(self, state, rows)
    }
}

impl<const STRICT: bool> Lexicographic for CombinationOrder<STRICT> {}
impl<const STRICT: bool> FixedWidth for CombinationOrder<STRICT> {}
