//! Branch and bound: the items that beat all before them.

use core::convert::identity;

use super::listing::laid_over_below;
use super::prune::Underlay;
use super::record::Record;
use super::{Event, Listing, Nature, Prunable, Resumes, SealedListing, Unranked};
use crate::error::or_panic;
use crate::owned_item::{OwnedItem, copy};
use crate::search::{Bar, Best, Bounded, Branch, Branches, ByRule, Cut, Layered};

/// The [`Unranked`] generator that [`Unranked::minimize`] makes of a generator `G`, costs `C`, and the closures
/// `F` and `B` that give a cost and a bound.
pub type Minimized<G, C, F, B> = Optimized<G, C, F, B, false>;

/// As [`Minimized`], for [`Unranked::maximize`].
pub type Maximized<G, C, F, B> = Optimized<G, C, F, B, true>;

/// As [`Minimized`], for [`Unranked::minimize_with`] and its rule `R`.
pub type MinimizedWith<G, C, F, R> = Minimized<G, C, F, ByRule<R>>;

/// As [`Minimized`], for [`Unranked::maximize_with`] and its rule `R`.
pub type MaximizedWith<G, C, F, R> = Maximized<G, C, F, ByRule<R>>;

/// A [`Minimized`], or if it is to `MAXIMIZE`, a [`Maximized`].
pub type Optimized<G, C, F, B, const MAXIMIZE: bool> = Unranked<Optimize<G, C, F, B, MAXIMIZE>>;

/// An item with its cost.
pub(super) type Scored<L, C> = (C, OwnedItem<<L as Listing>::Element, <L as Listing>::Storage>);

/// The [`Listing`] of [`Minimized`] and [`Maximized`].
#[derive(Clone)]
pub struct Optimize<G: Underlay, C, F, B, const MAXIMIZE: bool> {
    pub(super) below: G::Whole,
    pub(super) cost: F,
    pub(super) bound: B,
    pub(super) record: Record<G::Of, G::In, C>,
}

/// # Branch and bound
impl<L: Prunable> Unranked<L> {
    /// Lends each remaining item that costs less than all before it, so the last is the cheapest.
    ///
    /// ```
    /// use combinate::{Branch, permutations};
    ///
    /// // Each worker takes one task. The state is the cost so far, and no later place lowers it.
    /// let hours = [[4, 1, 3], [2, 0, 5], [3, 2, 2]];
    /// let plans = permutations(0..3, 3).prune(0, |sum, tasks: &[usize]| {
    ///     let worker = tasks.len() - 1;
    ///     Branch::Enter(sum + hours[worker][tasks[worker]])
    /// });
    /// let (cost, tasks) = plans.minimize(|&sum, _| sum, |&sum, _| sum).best().unwrap();
    /// assert_eq!((cost, &tasks[..]), (5, &[1, 0, 2][..]));
    /// ```
    ///
    /// Both closures get the state of the last rule, or `&()` if there is none. `cost` is asked about items.
    /// `bound` is asked about prefixes, never the empty one, and promises that no item with that prefix costs less,
    /// the prefix itself included. A prefix whose bound cannot beat the best so far is cut. A NaN never wins,
    /// and never cuts.
    ///
    /// The result is a [`Minimized`]. It can pause and resume, and [`reset`](Self::reset) also forgets the best item.
    ///
    /// # Panics
    ///
    /// If the allocator refuses space for the best item, with the message of
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    #[doc(alias = "branch_and_bound", alias = "minimise")]
    #[track_caller]
    #[inline]
    pub fn minimize<C, F, B>(self, cost: F, bound: B) -> Minimized<Self, C, F, B>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        B: FnMut(&L::State, &[L::Element]) -> C,
    {
        self.optimize(cost, bound)
    }

    /// As [`minimize`](Self::minimize), for the greatest value. `bound` promises that no item with the prefix
    /// is worth more.
    ///
    /// # Panics
    ///
    /// As `minimize`.
    #[doc(alias = "maximise")]
    #[track_caller]
    #[inline]
    pub fn maximize<C, F, B>(self, value: F, bound: B) -> Maximized<Self, C, F, B>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        B: FnMut(&L::State, &[L::Element]) -> C,
    {
        self.optimize(value, bound)
    }

    /// As [`minimize`](Self::minimize), with a rule in place of the bound. The rule sees the [`Best`] so far, and can
    /// end the later siblings too.
    ///
    /// ```
    /// use combinate::{Branch, paths};
    ///
    /// // The least sum of three numbers, each above twice the one before.
    /// let sum = |(): &(), path: &[u32]| path.iter().sum::<u32>();
    /// let search = paths(1, 3, |path| 2 * path[path.len() - 1] + 1.., |path| path.len() == 3).minimize_with(sum, |state, path, best| {
    ///     // The successors rise, so no later one does better.
    ///     if best.rules_out(sum(state, path)) { Branch::SkipRest } else { Branch::Enter(()) }
    /// });
    /// assert_eq!(search.best().unwrap().1, [1, 3, 7]);
    /// ```
    ///
    /// The rule is asked only once there is a score to beat, and never about the empty prefix. On a
    /// [`Backtrack`](crate::Backtrack) it is asked **before** the prefix's last move is made, and gets the board as it
    /// was, so a move that it cuts costs nothing. Elsewhere it gets the state of the prefix itself.
    ///
    /// # Panics
    ///
    /// As `minimize`.
    #[track_caller]
    #[inline]
    pub fn minimize_with<C, F, R>(self, cost: F, rule: R) -> MinimizedWith<Self, C, F, R>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        R: FnMut(&L::State, &[L::Element], Best<C>) -> Branch<()>,
    {
        self.optimize(cost, ByRule(rule))
    }

    /// As [`minimize_with`](Self::minimize_with), for the greatest value.
    ///
    /// # Panics
    ///
    /// As `minimize`.
    #[track_caller]
    #[inline]
    pub fn maximize_with<C, F, R>(self, value: F, rule: R) -> MaximizedWith<Self, C, F, R>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        R: FnMut(&L::State, &[L::Element], Best<C>) -> Branch<()>,
    {
        self.optimize(value, ByRule(rule))
    }

    #[track_caller]
    #[inline]
    fn optimize<C: Copy, F, B, const MAXIMIZE: bool>(
        self,
        cost: F,
        bound: B,
    ) -> Optimized<Self, C, F, B, MAXIMIZE> {
        // Every place of the listing's buffer holds some element, vacant or not.
        let any_element = self.listing.prefix(1).0.first().copied();
        let record = or_panic(Record::new(self.listing.longest(), any_element));
        self.lay(|below| Optimize { below, cost, bound, record })
    }
}

/// # The best item
impl<L, C, F, B, const MAXIMIZE: bool> Optimized<Unranked<L>, C, F, B, MAXIMIZE>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: Cut<L::State, L::Element, C>,
{
    /// The cost or value of the best item so far, or else that of [`better_than`](Self::better_than).
    #[must_use]
    #[inline]
    pub fn score(&self) -> Option<C> {
        self.listing.record.score()
    }

    /// Looks only for items that beat a known `score`, such as that of a quick guess or of an earlier run.
    ///
    /// ```
    /// let rings = || combinate::necklaces(1..=3, 3).minimize(|(), ring| ring[2], |(), _| 0);
    /// assert_eq!(rings().better_than(2).best().unwrap().0, 1);
    /// assert_eq!(rings().better_than(1).best(), None);
    /// ```
    #[inline]
    pub fn better_than(mut self, score: C) -> Self {
        let record = &mut self.listing.record;
        if Bar::<C, MAXIMIZE>::at(record.known).admits(score) {
            record.known = Some(score);
            record.best =
                record.best.filter(|&(best, _)| Bar::<C, MAXIMIZE>::at(Some(score)).admits(best));
        }
        self
    }

    /// Walks to the end, and gives the best item with its cost or value. Of equal items, the earliest wins.
    ///
    /// An item that was lent before counts too. It is `None` if no item beats [`better_than`](Self::better_than).
    #[must_use]
    #[inline]
    pub fn best(mut self) -> Option<Scored<L, C>> {
        self.all(|_| true);
        self.listing.record.best().map(|(score, item)| (score, copy(item)))
    }
}

impl<L, C, F, B, const MAXIMIZE: bool> SealedListing for Optimize<Unranked<L>, C, F, B, MAXIMIZE>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: Cut<L::State, L::Element, C>,
{
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = Resumes;

    laid_over_below!(L, Nature { is_serial: true, ..Nature::CLOSURES });

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        let Self { below, cost, bound, record } = self;
        let bar = Bar::<C, MAXIMIZE>::at(record.score());
        let keep = identity(
            #[inline(always)]
            move |score, item: &[L::Element]| {
                record.keep(score, item);
                Bar::at(Some(score))
            },
        );
        Layered(below.branches(), Bounded { bar, cost, bound, keep })
    }

    fn unbounded(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        self.below.branches()
    }

    fn react(&mut self, event: Event) {
        if event == Event::Reset {
            self.record.best = None;
        }
    }
}
