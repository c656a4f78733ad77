//! The folds, which run the kernels.

use core::convert::{Infallible, identity};

use super::{Family, Generator, Phase};
use crate::kernel::loops::{self, LoopIndices};
use crate::kernel::{Budget, Visit, has_loops, is_tuned};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// # Running at full speed
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Calls `f` with each remaining item.
    ///
    /// ```
    /// let mut sevens = 0;
    /// combinate::combinations(1..=6, 2).for_each(|pair| sevens += u32::from(pair[0] + pair[1] == 7));
    /// assert_eq!(sevens, 3);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn for_each(self, mut f: impl FnMut(&[P::Element])) {
        let shape = self.width_and_start();
        self.consume(
            shape,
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

    /// Folds the remaining items into one value.
    ///
    /// ```
    /// let best = combinate::combinations(&[3, 9, 4], 2).fold(0, |best, pair| best.max(pair[0] * pair[1]));
    /// assert_eq!(best, 36);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fold<A>(self, init: A, f: impl FnMut(A, &[P::Element]) -> A) -> A {
        let shape = self.width_and_start();
        self.consume(shape, init, f)
    }

    /// Folds the remaining items until `f` fails.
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
        self.lend(
            self.width_and_start(),
            init,
            #[inline(always)]
            move |acc, item: &[P::Element], _| f(acc, item),
        )
    }

    /// Does the work of `try_fold`. It takes [`Self::width_and_start`] as an argument, so that rustc sees
    /// constants there; see [`Self::assemble`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend<A, E>(
        &mut self,
        (width, is_new): (usize, bool),
        init: A,
        mut f: impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        let width = S::EXACT_LEN.unwrap_or(width);
        if self.phase == Phase::EMPTY {
            return Ok(init);
        }
        if !Self::suits_loops(width, is_new) {
            return self.lend_blocks(width, init, f);
        }
        self.phase = Phase::Lost;
        match loops::fold::<S, F, _, _, _>(
            (self.buffers.order, self.pool.view()),
            width,
            init,
            &mut f,
        ) {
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

    /// As `lend`, for a generator that need not know afterwards where it stands.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn consume<A>(
        self,
        (width, is_new): (usize, bool),
        init: A,
        mut f: impl FnMut(A, &[P::Element]) -> A,
    ) -> A {
        let width = S::EXACT_LEN.unwrap_or(width);
        let mut visit = identity(
            #[inline(always)]
            move |acc, item: &[P::Element], _| Ok::<A, Infallible>(f(acc, item)),
        );
        if self.phase == Phase::EMPTY {
            return init;
        }
        if !Self::suits_loops(width, is_new) {
            // The braces move `self`, and only the moved value is borrowed. So the path of the plain loops
            // need never put the generator in memory.
            let Ok(acc) = { self }.lend_blocks(width, init, visit);
            return acc;
        }
        let (order, pool) = (self.buffers.order, self.into_pool());
        let Ok(acc) = loops::fold::<S, F, _, _, _>((order, pool.view()), width, init, &mut visit);
        acc
    }

    /// The width, and whether the generator stands at the start of its whole order.
    #[inline(always)]
    fn width_and_start(&self) -> (usize, bool) {
        (self.width, matches!(self, Self { phase: Phase::Start { .. }, window: None, .. }))
    }

    #[inline(always)]
    fn into_pool(self) -> P {
        self.pool
    }

    /// Whether the remaining items are a whole space that the family has plain nested loops for.
    #[inline(always)]
    pub(super) fn suits_loops(width: usize, is_new: bool) -> bool {
        let (least, most) = const { loops::lengths::<F, P::Element, S>() };
        (const { has_loops::<P::Element, S>() }) && is_new && least <= width && width <= most
    }

    /// Stands on the item at which the loops stopped.
    #[inline(always)]
    fn stand_on(&mut self, (indices, len): LoopIndices) {
        let (order, mut state) = self.parts();
        order.follow_size(len);
        for (place, index) in (0..state.width()).zip(indices) {
            state.set(place, index);
        }
        order.follow_indices(&mut state);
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
            if self.advance(Dir::Forward) {
                acc = self.walk(width, Budget::ALL, acc, &mut visit)?;
                self.phase = Phase::After;
            }
            return Ok(acc);
        }
        while self.step_forward() {
            acc = visit(acc, self.buffers.item(width).unwrap_or_default(), None)?;
        }
        Ok(acc)
    }
}

/// # Stopping early
///
/// These are folds. The generator then stands on the deciding item, or else past its last.
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    crate::chain::finding_methods!(P::Element);
}
