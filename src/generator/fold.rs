//! The folds, which run the kernels.

use core::convert::Infallible;

use super::{Family, Generator, Phase};
use crate::kernel::{self, Budget, Loops, Visit, is_tuned};
use crate::order::{Dir, StateMut};
use crate::pool::Source;
use crate::storage::Storage;

/// # Running at full speed
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Calls `f` with each remaining item, on the tuned path.
    ///
    /// ```
    /// let mut sevens = 0;
    /// combinate::combinations(1..=6, 2).for_each(|pair| sevens += u32::from(pair[0] + pair[1] == 7));
    /// assert_eq!(sevens, 3);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn for_each(self, mut f: impl FnMut(&[P::Element])) {
        self.fold(
            (),
            #[inline(always)]
            move |(), item| f(item),
        );
    }

    /// As [`for_each`](Self::for_each), but leaves the generator past its last item, for reuse.
    ///
    /// ```
    /// let (mut pairs, mut seen) = (combinate::combinations(0..4, 2), 0);
    /// pairs.visit_all(|_| seen += 1);
    /// pairs.reset_with(0..5, 2)?;
    /// pairs.visit_all(|_| seen += 1);
    /// assert_eq!(seen, 6 + 10);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn visit_all(&mut self, mut f: impl FnMut(&[P::Element])) {
        let Ok(()) = self.try_fold::<(), Infallible>(
            (),
            #[inline(always)]
            move |(), item| {
                f(item);
                Ok(())
            },
        );
    }

    /// Folds the remaining items into one value, on the tuned path.
    ///
    /// ```
    /// let best = combinate::combinations(&[3, 9, 4], 2).fold(0, |best, pair| best.max(pair[0] * pair[1]));
    /// assert_eq!(best, 36);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fold<A>(self, init: A, mut f: impl FnMut(A, &[P::Element]) -> A) -> A {
        let Ok(acc) = self.consume::<A, Infallible>(
            init,
            #[inline(always)]
            move |acc, item: &[P::Element]| Ok(f(acc, item)),
        );
        acc
    }

    /// Calls `f` with each remaining item until it fails, on the tuned path.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(1..=6, 2);
    /// let found = pairs.try_for_each(|pair| if pair[0] * pair[1] == 12 { Err(pair[0]) } else { Ok(()) });
    /// assert_eq!(found, Err(2));
    /// assert_eq!(pairs.current(), Some(&[2, 6][..]));
    /// ```
    ///
    /// # Errors
    ///
    /// The first that `f` returns. The generator then stands on that item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_for_each<E>(
        &mut self,
        mut f: impl FnMut(&[P::Element]) -> Result<(), E>,
    ) -> Result<(), E> {
        self.try_fold(
            (),
            #[inline(always)]
            move |(), item| f(item),
        )
    }

    /// Folds the remaining items until `f` fails, on the tuned path.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(100..=102u8, 2);
    /// assert_eq!(pairs.try_fold(0u8, |sum, pair| sum.checked_add(pair[0]).ok_or(sum)), Err(200));
    /// ```
    ///
    /// # Errors
    ///
    /// The first that `f` returns. The generator then stands on that item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_fold<A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[P::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        let width = self.width();
        if self.phase == Phase::Empty {
            return Ok(init);
        }
        if !self.suits_loops() {
            return self.lend_blocks(width, init, f);
        }
        self.phase = Phase::Lost;
        match F::Loops::fold::<S, _, _, _>(self.pool.view(), width, init, &mut f) {
            Ok(acc) => {
                self.phase = Phase::After;
                Ok(acc)
            }
            Err((error, indices)) => {
                self.stand_on(indices);
                Err(error)
            }
        }
    }

    /// As `try_fold`, for a generator that need not know afterwards where it stands.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn consume<A, E>(self, init: A, mut visit: impl Visit<P::Element, A, E>) -> Result<A, E> {
        let width = self.width();
        if self.phase == Phase::Empty {
            return Ok(init);
        }
        if !self.suits_loops() {
            // Only this copy is ever borrowed, so the compiler is free to dissolve `self`.
            return { self }.lend_blocks(width, init, visit);
        }
        let pool = self.into_pool();
        F::Loops::fold::<S, _, _, _>(pool.view(), width, init, &mut visit)
            .map_err(|(error, _)| error)
    }

    #[inline(always)]
    fn into_pool(self) -> P {
        self.pool
    }

    /// Whether the remaining items are a whole space that the family has plain nested loops for.
    #[inline(always)]
    fn suits_loops(&self) -> bool {
        (const { is_tuned::<P::Element>() })
            && self.phase == Phase::Before
            && self.window.is_none()
            && F::Loops::serve(self.width())
    }

    /// Stands on the item at which the loops stopped.
    #[cold]
    fn stand_on(&mut self, indices: kernel::LoopIndices) {
        let (order, mut state) = self.parts();
        F::Loops::resume(order, &mut state, &indices);
        self.phase = Phase::Landed;
    }

    /// Lends the remaining items by the family's kernel, if kernels pay.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_blocks<A, E>(
        &mut self,
        width: usize,
        mut acc: A,
        mut visit: impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        if const { is_tuned::<P::Element>() } {
            return self.lend_rest(
                acc,
                #[inline(always)]
                |order, state, budget, acc| {
                    kernel::walk::<S, _, _, _, _>(order, state, width, budget, acc, &mut visit)
                },
            );
        }
        while let Some(item) = self.next() {
            acc = visit(acc, item)?;
        }
        Ok(acc)
    }

    /// Runs `walk` over the remaining items, and stands past the last unless it fails.
    #[inline(always)]
    pub(super) fn lend_rest<A, E>(
        &mut self,
        acc: A,
        walk: impl FnOnce(
            &mut F,
            &mut StateMut<'_, P::PoolView<'_>>,
            &mut Budget<'_>,
            A,
        ) -> Result<A, E>,
    ) -> Result<A, E> {
        if !self.advance(Dir::Forward) {
            return Ok(acc);
        }
        let acc = self.lend_some(&mut Budget::new(u64::MAX), acc, walk)?;
        self.phase = Phase::After;
        Ok(acc)
    }

    /// Runs `walk` from the present item, within `budget` and the window, and stands on the last item lent.
    #[inline(always)]
    pub(super) fn lend_some<A, E>(
        &mut self,
        budget: &mut Budget<'_>,
        acc: A,
        walk: impl FnOnce(
            &mut F,
            &mut StateMut<'_, P::PoolView<'_>>,
            &mut Budget<'_>,
            A,
        ) -> Result<A, E>,
    ) -> Result<A, E> {
        self.end_run();
        budget.limit(self.steps_left(Dir::Forward).saturating_add(1));
        let allowed = budget.left();
        let phase = core::mem::replace(&mut self.phase, Phase::Lost);
        let result = match self.buffers.walking(self.width(), self.pool.view()) {
            (order, Some(mut state)) => walk(order, &mut state, budget, acc),
            (_, None) => Ok(acc),
        };
        let steps = (allowed - budget.left()).saturating_sub(1);
        self.count_steps(steps, Dir::Forward);
        self.phase = if steps == 0 { phase } else { Phase::Stepped };
        result
    }
}
