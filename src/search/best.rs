//! The score to beat, and the two ways in which a caller cuts by it.

use super::Branch;

/// The best score so far, as the rule of [`minimize_with`](crate::Unranked::minimize_with) or `maximize_with` gets it.
#[derive(Clone, Copy, Debug)]
pub struct Best<C> {
    pub(super) score: C,
    pub(super) is_greatest: bool,
    /// Whether it is enough to equal the score.
    pub(super) admits_ties: bool,
}

impl<C: PartialOrd + Copy> Best<C> {
    /// Whether a prefix can be cut, if none of its items is better than `bound`.
    ///
    /// It knows whether the search is for the least or the greatest, and whether a tie is still wanted, as it is
    /// by `all_best` and by a thread that works on earlier items. A NaN rules out nothing.
    #[must_use]
    #[inline(always)]
    pub fn rules_out(self, bound: C) -> bool {
        is_better(self.is_greatest, self.score, bound, !self.admits_ties)
    }

    /// The score to beat.
    ///
    /// A rule that cuts ties by this still gets an optimum from threads, but perhaps not the earliest. It hides
    /// ties from `all_best`.
    #[must_use]
    #[inline(always)]
    pub fn score(self) -> C {
        self.score
    }
}

/// Whether `a` is better than `b`, or `or_equal`. It is false if either is NaN.
#[inline(always)]
pub(super) fn is_better<C: PartialOrd>(is_greatest: bool, a: C, b: C, or_equal: bool) -> bool {
    let [low, high] = if is_greatest { [b, a] } else { [a, b] };
    low < high || or_equal && low == high
}

/// What cuts prefixes by the best score `C` so far: the bound of `minimize`, or the rule of `minimize_with`.
///
/// A bound is any closure that takes a state `&T` and a prefix `&[E]`, and gives a `C`.
pub trait Cut<T, E, C> {
    /// Whether a board asks it before the last move is made.
    #[doc(hidden)]
    const IS_EARLY: bool;

    #[doc(hidden)]
    fn cut(&mut self, state: &T, prefix: &[E], best: Best<C>) -> Branch<()>;
}

/// The rule `R` of `minimize_with`.
#[derive(Clone)]
pub struct ByRule<R>(pub(crate) R);

impl<T, E, C, R: FnMut(&T, &[E], Best<C>) -> Branch<()>> Cut<T, E, C> for ByRule<R> {
    const IS_EARLY: bool = true;

    #[inline(always)]
    fn cut(&mut self, state: &T, prefix: &[E], best: Best<C>) -> Branch<()> {
        (self.0)(state, prefix, best)
    }
}

/// A bound is the rule that skips whatever the best rules out.
impl<T, E, C: PartialOrd + Copy, B: FnMut(&T, &[E]) -> C> Cut<T, E, C> for B {
    const IS_EARLY: bool = false;

    #[inline(always)]
    fn cut(&mut self, state: &T, prefix: &[E], best: Best<C>) -> Branch<()> {
        if best.rules_out((*self)(state, prefix)) { Branch::Skip } else { Branch::Enter(()) }
    }
}
