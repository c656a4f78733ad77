//! Branch and bound: the items that beat all before them.

use core::convert::identity;

use super::listing::laid_over_below;
use super::prune::Underlay;
use super::record::Record;
use super::{Event, Listing, Nature, Prunable, Resumes, SealedListing, Unranked};
use crate::error::or_panic;
use crate::owned_item::{OwnedItem, copy};
use crate::search::{Bar, Best, Bounded, Branch, Branches, ByMove, ByRule, Cut, Layered, Meter};

/// The [`Unranked`] generator that [`Unranked::minimize`] makes of a generator `G`, costs `C`, and the closures
/// `F` and `B` that give a cost and a bound.
pub type Minimized<G, C, F, B> = Optimized<G, C, F, B, false>;

/// As [`Minimized`], for [`Unranked::maximize`].
pub type Maximized<G, C, F, B> = Optimized<G, C, F, B, true>;

/// As [`Minimized`], for [`Unranked::minimize_with`] and its rule `R`.
pub type MinimizedWith<G, C, F, R> = Minimized<G, C, F, ByRule<R>>;

/// As [`Minimized`], for [`Unranked::maximize_with`] and its rule `R`.
pub type MaximizedWith<G, C, F, R> = Maximized<G, C, F, ByRule<R>>;

/// As [`Minimized`], for [`Unranked::minimize_by_move`] and its rule `R`.
pub type MinimizedByMove<G, C, F, R> = Minimized<G, C, F, ByMove<R>>;

/// As [`Minimized`], for [`Unranked::maximize_by_move`] and its rule `R`.
pub type MaximizedByMove<G, C, F, R> = Maximized<G, C, F, ByMove<R>>;

/// A [`Minimized`], or if it is to `MAXIMIZE`, a [`Maximized`].
pub type Optimized<G, C, F, B, const MAXIMIZE: bool> = Unranked<Optimize<G, C, F, B, MAXIMIZE>>;

/// An item with its cost.
pub(super) type Scored<L, C> = (C, OwnedItem<<L as Listing>::Element, <L as Listing>::Storage>);

/// The [`Listing`] of [`Minimized`] and [`Maximized`]. `T` is the table of `skip_dominated`, if there is one.
#[derive(Clone)]
pub struct Optimize<G: Underlay, C, F, B, const MAXIMIZE: bool, T = ()> {
    pub(super) below: G::Whole,
    pub(super) cost: F,
    pub(super) bound: B,
    pub(super) record: Record<G::Of, G::In, C>,
    pub(super) table: T,
}

/// The [`Listing`] that `minimize` and its kin give, before any `skip_dominated`.
#[diagnostic::on_unimplemented(
    message = "this call must come straight after `minimize`, `maximize` or their kin",
    note = "call `skip_dominated` after the optimiser, and once; to enter no dead end twice, call `skip_dead_ends` before it",
    note = "`top` cannot follow `skip_dominated`, which cuts the next best items; call `best` or `all_best`"
)]
pub trait Optimizing: Listing {
    /// The type of the costs or values.
    type Score;

    #[doc(hidden)]
    type With<T>;

    #[doc(hidden)]
    fn with<T>(self, table: T) -> Self::With<T>;
}

#[diagnostic::do_not_recommend]
impl<G: Underlay, C, F, B, const MAXIMIZE: bool> Optimizing for Optimize<G, C, F, B, MAXIMIZE>
where
    Self: Listing,
{
    type Score = C;
    type With<T> = Optimize<G, C, F, B, MAXIMIZE, T>;

    #[inline]
    fn with<T>(self, table: T) -> Self::With<T> {
        let Self { below, cost, bound, record, table: () } = self;
        Optimize { below, cost, bound, record, table }
    }
}

/// What an optimiser remembers of the states `T`, the elements `E` and the scores `C` of prefixes: `()`, or the table of
/// `skip_dominated`.
pub trait ScoreTable<T, E, C> {
    #[doc(hidden)]
    const IS_KEPT: bool = false;

    /// Lays its cuts over a branch and bound. They leave every item of the best score if those `TIES` are wanted.
    #[doc(hidden)]
    #[inline(always)]
    fn over<B, F, D, P, M: Meter, const MAXIMIZE: bool, const TIES: bool>(
        &mut self,
        tree: Layered<B, Bounded<'_, C, F, D, P, M, MAXIMIZE>>,
    ) -> impl Branches<Element = E, State = T>
    where
        B: Branches<Element = E, State = T>,
        C: PartialOrd + Copy,
        F: FnMut(&T, &[E]) -> C,
        D: Cut<T, E, C>,
        P: FnMut(C, &[E]) -> Bar<C, MAXIMIZE>,
    {
        tree
    }

    #[doc(hidden)]
    fn clear(&mut self) {}
}

impl<T, E, C> ScoreTable<T, E, C> for () {}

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
    ///
    /// At each new best item, the walk asks the bound about that item's prefixes, and panics if the item beats one.
    /// It does so where the costs are primitive numbers or `Duration`s, and allows floats a thousandth for rounding.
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
    /// The rule is asked about every prefix but the empty one, also before there is a score to beat, so it may also refuse
    /// what is not allowed. Nothing checks it, so a deliberate heuristic belongs here. On a board it fails to build: call
    /// [`minimize_by_move`](Self::minimize_by_move).
    ///
    /// # Panics
    ///
    /// If the allocator refuses, as in `minimize`.
    #[track_caller]
    #[inline]
    pub fn minimize_with<C, F, R>(self, cost: F, rule: R) -> MinimizedWith<Self, C, F, R>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        R: Fn(&L::State, &[L::Element], Best<C>) -> Branch<()>,
    {
        const {
            assert!(
                !L::NATURE.is_board,
                "the state is a board, so call `minimize_by_move`, whose rule judges a move before it is made"
            )
        };
        self.optimize(cost, ByRule(rule))
    }

    /// As [`minimize_with`](Self::minimize_with), for the greatest value.
    ///
    /// # Panics
    ///
    /// If the allocator refuses, as in `minimize`.
    #[track_caller]
    #[inline]
    pub fn maximize_with<C, F, R>(self, value: F, rule: R) -> MaximizedWith<Self, C, F, R>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        R: Fn(&L::State, &[L::Element], Best<C>) -> Branch<()>,
    {
        const {
            assert!(
                !L::NATURE.is_board,
                "the state is a board, so call `maximize_by_move`, whose rule judges a move before it is made"
            )
        };
        self.optimize(value, ByRule(rule))
    }

    /// As [`minimize_with`](Self::minimize_with), where the state is a board. A move that the rule cuts is never made.
    ///
    /// ```
    /// use combinate::{Board, Branch, Moves, backtrack};
    ///
    /// /// What is left to pay, with coins of 4, 3 and 1.
    /// struct Bill(u32);
    ///
    /// impl Board for Bill {
    ///     type Move = u32;
    ///     type Undo = ();
    ///     fn moves(&mut self, moves: &mut impl Moves<u32>) { moves.extend([4, 3, 1]) }
    ///     fn make(&mut self, coin: u32) { self.0 -= coin }
    ///     fn undo(&mut self, coin: u32, (): ()) { self.0 += coin }
    ///     fn is_goal(&self) -> bool { self.0 == 0 }
    /// }
    /// let fewest = backtrack(Bill(6), 6).minimize_by_move(|_, coins| coins.len(), |bill, made, coin, best| {
    ///     if coin > bill.0 || best.rules_out(made.len() + 1) { Branch::Skip } else { Branch::Enter(()) }
    /// });
    /// assert_eq!(fewest.best().unwrap().1, [3, 3]);
    /// ```
    ///
    /// `rule(&board, made, next, best)` gets the board after the moves `made`, and judges the move `next`. It is always asked.
    ///
    /// # Panics
    ///
    /// If the allocator refuses, as in `minimize`.
    #[track_caller]
    #[inline]
    pub fn minimize_by_move<C, F, R>(self, cost: F, rule: R) -> MinimizedByMove<Self, C, F, R>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        R: Fn(&L::State, &[L::Element], L::Element, Best<C>) -> Branch<()>,
    {
        const { assert!(L::NATURE.is_board, "the state is no board, so call `minimize_with`") };
        self.optimize(cost, ByMove(rule))
    }

    /// As [`minimize_by_move`](Self::minimize_by_move), for the greatest value.
    ///
    /// # Panics
    ///
    /// If the allocator refuses, as in `minimize`.
    #[track_caller]
    #[inline]
    pub fn maximize_by_move<C, F, R>(self, value: F, rule: R) -> MaximizedByMove<Self, C, F, R>
    where
        C: PartialOrd + Copy,
        F: FnMut(&L::State, &[L::Element]) -> C,
        R: Fn(&L::State, &[L::Element], L::Element, Best<C>) -> Branch<()>,
    {
        const { assert!(L::NATURE.is_board, "the state is no board, so call `maximize_with`") };
        self.optimize(value, ByMove(rule))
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
        self.lay(|below| Optimize { below, cost, bound, record, table: () })
    }
}

/// # The best item
impl<L, C, F, B, T, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: Cut<L::State, L::Element, C>,
    T: ScoreTable<L::State, L::Element, C>,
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

impl<L, C, F, B, T, const MAXIMIZE: bool> SealedListing
    for Optimize<Unranked<L>, C, F, B, MAXIMIZE, T>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: Cut<L::State, L::Element, C>,
    T: ScoreTable<L::State, L::Element, C>,
{
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = Resumes;

    laid_over_below!(Nature {
        is_serial: true,
        has_rules: L::NATURE.has_rules || B::IS_RULE,
        ..L::NATURE
    });

    #[inline(always)]
    fn metered(
        &mut self,
        meter: impl Meter,
    ) -> impl Branches<Element = L::Element, State = L::State> {
        let Self { below, cost, bound, record, table } = self;
        let bar = Bar::<C, MAXIMIZE>::at(record.score());
        let keep = identity(
            #[inline(always)]
            move |score, item: &[L::Element]| {
                record.keep(score, item);
                Bar::at(Some(score))
            },
        );
        table.over::<_, _, _, _, _, MAXIMIZE, false>(Layered(
            below.metered(meter),
            Bounded { bar, cost, bound, keep, meter },
        ))
    }

    fn unbounded(
        &mut self,
        meter: impl Meter,
    ) -> impl Branches<Element = L::Element, State = L::State> {
        let Self { below, cost, bound, .. } = self;
        let bar = Bar::<C, MAXIMIZE>::at(None);
        Layered(
            below.metered(meter),
            Bounded { bar, cost, bound, keep: move |_, _: &[_]| bar, meter },
        )
    }

    fn react(&mut self, event: Event) {
        if event == Event::Reset {
            self.record.best = None;
        }
        // After a move, the prefixes on the way were not walked whole.
        if matches!(event, Event::Reset | Event::Moved) {
            self.table.clear();
        }
    }
}
