//! The score to beat, and the ways in which a caller cuts by it.

use super::Branch;

/// The best score so far, as the rule of [`minimize_with`](crate::Unranked::minimize_with) and its kin gets it.
#[derive(Clone, Copy, Debug)]
pub struct Best<C> {
    pub(super) score: Option<C>,
    pub(super) is_greatest: bool,
    /// Whether it is enough to equal the score.
    pub(super) admits_ties: bool,
}

impl<C: PartialOrd + Copy> Best<C> {
    /// Whether a prefix can be cut, if none of its items is better than `bound`.
    ///
    /// It knows whether the search is for the least or the greatest, and whether a tie is still wanted, as it is
    /// by `all_best` and by a thread that works on earlier items. It is false while there is no score to beat, and for a NaN.
    #[must_use]
    #[inline(always)]
    pub fn rules_out(self, bound: C) -> bool {
        self.score.is_some_and(|score| is_better(self.is_greatest, score, bound, !self.admits_ties))
    }

    /// The score to beat, if there is one yet.
    ///
    /// A rule that cuts ties by this still gets an optimum from threads, but perhaps not the earliest. It hides
    /// ties from `all_best`.
    #[must_use]
    #[inline(always)]
    pub fn score(self) -> Option<C> {
        self.score
    }
}

/// Whether `a` is better than `b`, or `or_equal`. It is false if either is NaN.
#[inline(always)]
pub(super) fn is_better<C: PartialOrd>(is_greatest: bool, a: C, b: C, or_equal: bool) -> bool {
    let [low, high] = if is_greatest { [b, a] } else { [a, b] };
    low < high || or_equal && low == high
}

/// What cuts prefixes by the best score `C` so far: the bound of `minimize`, or a [`ByRule`] or [`ByMove`].
///
/// A bound is any closure that takes a state `&T` and a prefix `&[E]`, and gives a `C`.
pub trait Cut<T, E, C> {
    /// Whether it is a rule, which is always asked. A bound is asked only once there is a score to beat.
    #[doc(hidden)]
    const IS_RULE: bool = true;

    /// Whether a board asks it before the last move is made.
    #[doc(hidden)]
    const IS_EARLY: bool = false;

    /// Gives the answer of a rule, or else a bound.
    #[doc(hidden)]
    fn ask(&mut self, state: &T, prefix: &[E], best: Best<C>) -> Result<Branch<()>, C>;
}

/// The rule `R` of `minimize_with`.
#[derive(Clone)]
pub struct ByRule<R>(pub(crate) R);

impl<T, E, C, R: Fn(&T, &[E], Best<C>) -> Branch<()>> Cut<T, E, C> for ByRule<R> {
    #[inline(always)]
    fn ask(&mut self, state: &T, prefix: &[E], best: Best<C>) -> Result<Branch<()>, C> {
        Ok((self.0)(state, prefix, best))
    }
}

/// The rule `R` of `minimize_by_move`.
#[derive(Clone)]
pub struct ByMove<R>(pub(crate) R);

impl<T, E: Copy, C, R: Fn(&T, &[E], E, Best<C>) -> Branch<()>> Cut<T, E, C> for ByMove<R> {
    const IS_EARLY: bool = true;

    #[inline(always)]
    fn ask(&mut self, board: &T, moves: &[E], best: Best<C>) -> Result<Branch<()>, C> {
        Ok(moves
            .split_last()
            .map_or(Branch::Skip, |(&next, made)| (self.0)(board, made, next, best)))
    }
}

impl<T, E, C, B: FnMut(&T, &[E]) -> C> Cut<T, E, C> for B {
    const IS_RULE: bool = false;

    #[inline(always)]
    fn ask(&mut self, state: &T, prefix: &[E], _: Best<C>) -> Result<Branch<()>, C> {
        Err((*self)(state, prefix))
    }
}
