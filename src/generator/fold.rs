//! The folds, which run the kernels.

use core::convert::Infallible;

use super::{Family, Generator, Phase};
use crate::kernel::{Run, Visit, is_tuned, plain};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::{Storage, Widths};

/// # Running at full speed
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Calls `f` with each remaining item, on the tuned path.
    ///
    /// ```
    /// let mut sevens = 0;
    /// combinate::combinations(1..=6, 2).for_each(|pair| sevens += u32::from(pair[0] + pair[1] == 7));
    /// assert_eq!(sevens, 3);
    /// ```
    #[inline]
    pub fn for_each(mut self, f: impl FnMut(&[P::Element])) {
        self.visit_all(f);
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
    #[inline]
    pub fn visit_all(&mut self, mut f: impl FnMut(&[P::Element])) {
        let Ok(()) = self.lend_all::<_, Infallible>((), move |(), item, _| {
            f(item);
            Ok(())
        });
    }

    /// Folds the remaining items into one value, on the tuned path.
    ///
    /// ```
    /// let best = combinate::combinations(&[3, 9, 4], 2).fold(0, |best, pair| best.max(pair[0] * pair[1]));
    /// assert_eq!(best, 36);
    /// ```
    #[inline]
    pub fn fold<A>(mut self, init: A, mut f: impl FnMut(A, &[P::Element]) -> A) -> A {
        let Ok(acc) = self.lend_all::<A, Infallible>(init, move |acc, item, _| Ok(f(acc, item)));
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
    #[inline]
    pub fn try_for_each<E>(
        &mut self,
        mut f: impl FnMut(&[P::Element]) -> Result<(), E>,
    ) -> Result<(), E> {
        self.lend_all::<(), E>((), move |(), item, _| f(item))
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
    #[inline]
    pub fn try_fold<A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[P::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        self.lend_all::<A, E>(init, move |acc, item, _| f(acc, item))
    }

    /// Lends the remaining items, by the kernels if they pay.
    #[inline(always)]
    fn lend_all<A, E>(
        &mut self,
        mut acc: A,
        mut visit: impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        if const { is_tuned::<P::Element>() } {
            return self.run_out::<S, A, E>(acc, visit);
        }
        while let Some(item) = self.next() {
            acc = visit(acc, item, None)?;
        }
        Ok(acc)
    }

    /// Lends the remaining items and their changes, with a kernel for each length that `W` allows.
    #[inline(always)]
    pub(super) fn run_out<W: Widths, A, E>(
        &mut self,
        acc: A,
        visit: impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        if !self.advance(Dir::Forward) {
            return Ok(acc);
        }
        let acc = self.run::<W, A, E>(u64::MAX, acc, visit)?;
        self.step_off(Dir::Forward);
        Ok(acc)
    }

    /// Lends the present item and those after it, `most` at the most, and stands on the last one lent.
    #[inline(always)]
    pub(super) fn run<W: Widths, A, E>(
        &mut self,
        most: u64,
        acc: A,
        visit: impl Visit<P::Element, A, E>,
    ) -> Result<A, E> {
        let budget = self.allowance(most);
        let mut run = Run { visit, budget };
        let Some((order, mut state, phase)) = self.hot_parts() else {
            return Ok(acc);
        };
        *phase = Phase::Lost;
        let result = if const { is_tuned::<P::Element>() } {
            order.walk::<W, _, A, E>(&mut state, acc, &mut run)
        } else {
            plain(order, &mut state, acc, &mut run)
        };
        *phase = Phase::On;

        self.low_rank = self.low_rank.wrapping_add(budget - run.budget - 1);
        result
    }
}
