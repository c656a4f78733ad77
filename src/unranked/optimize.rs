//! Branch and bound: the items that beat all before them.

use core::convert::identity;

use super::{Listing, Phase, Prunable, Resumable, SealedListing, SealedResumable, Unranked};
use crate::error::or_panic;
use crate::owned_item::{OwnedItem, copy};
use crate::search::{Bar, Bounded, Branches};
use crate::storage::{Buffer, SealedStorage};

/// The [`Unranked`] generator that [`Unranked::minimize`] makes of a generator `G`, costs `C`, and the closures
/// `F` and `B` that give a cost and a bound.
pub type Minimized<G, C, F, B> = Unranked<Optimize<G, C, F, B, false>>;

/// As [`Minimized`], for [`Unranked::maximize`].
pub type Maximized<G, C, F, B> = Unranked<Optimize<G, C, F, B, true>>;

/// An item with its cost.
pub(super) type Scored<L, C> = (C, OwnedItem<<L as Listing>::Element, <L as Listing>::Storage>);

/// The [`Listing`] of [`Minimized`] and [`Maximized`].
pub struct Optimize<G: Listed, C, F, B, const MAXIMIZE: bool> {
    pub(super) listing: G::Listing,
    pub(super) cost: F,
    pub(super) bound: B,
    pub(super) record: Record<G::Listing, C>,
}

/// An unranked generator, by which its listing can be named.
pub trait Listed {
    type Listing: Listing;
}

impl<L: Listing> Listed for Unranked<L> {
    type Listing = L;
}

/// What a search has to beat.
#[derive(Clone)]
pub(super) struct Record<L: Listing, C> {
    /// The score that `better_than` gave.
    pub(super) known: Option<C>,
    /// The score and the length of the best item so far, which beats that.
    best: Option<(C, usize)>,
    elements: <L::Storage as SealedStorage>::ElementBuffer<L::Element>,
    longest: usize,
}

impl<L: Listing, C: Copy> Record<L, C> {
    pub(super) fn best(&self) -> Option<(C, &[L::Element])> {
        self.best.map(|(score, len)| (score, self.elements.head(self.longest, len)))
    }

    #[inline]
    fn score(&self) -> Option<C> {
        self.best.map(|(score, _)| score).or(self.known)
    }

    #[cold]
    fn keep(&mut self, score: C, item: &[L::Element]) {
        let cells = self.elements.values_mut(self.longest).unwrap_or_default();
        cells.iter_mut().zip(item).for_each(|(cell, &element)| *cell = element);
        self.best = Some((score, item.len()));
    }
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

    #[track_caller]
    #[inline]
    fn optimize<C, F, B, const MAXIMIZE: bool>(
        self,
        cost: F,
        bound: B,
    ) -> Unranked<Optimize<Self, C, F, B, MAXIMIZE>> {
        let Self { listing, phase, position } = self;
        let longest = listing.longest();
        // Every place of the listing's buffer holds some element, vacant or not.
        let any_element = listing.prefix(1).0.first().copied();
        let elements = or_panic(Buffer::filled(longest, any_element));
        let record = Record { known: None, best: None, elements, longest };
        let phase = if phase == Phase::On { Phase::Paused } else { phase };
        Unranked { listing: Optimize { listing, cost, bound, record }, phase, position }
    }
}

/// # The best item
impl<L, C, F, B, const MAXIMIZE: bool> Unranked<Optimize<Unranked<L>, C, F, B, MAXIMIZE>>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: FnMut(&L::State, &[L::Element]) -> C,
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

impl<L: Listing + Clone, C: Clone, F: Clone, B: Clone, const MAXIMIZE: bool> Clone
    for Optimize<Unranked<L>, C, F, B, MAXIMIZE>
{
    fn clone(&self) -> Self {
        Self {
            listing: self.listing.clone(),
            cost: self.cost.clone(),
            bound: self.bound.clone(),
            record: self.record.clone(),
        }
    }
}

impl<L, C, F, B, const MAXIMIZE: bool> Listing for Optimize<Unranked<L>, C, F, B, MAXIMIZE>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: FnMut(&L::State, &[L::Element]) -> C,
{
    type Element = L::Element;
    type Storage = L::Storage;
    type State = L::State;
}

impl<L, C, F, B, const MAXIMIZE: bool> SealedListing<L::Element, L::State>
    for Optimize<Unranked<L>, C, F, B, MAXIMIZE>
where
    L: Prunable,
    C: PartialOrd + Copy,
    F: FnMut(&L::State, &[L::Element]) -> C,
    B: FnMut(&L::State, &[L::Element]) -> C,
{
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        let Self { listing, cost, bound, record } = self;
        let bar = Bar::<C, MAXIMIZE>::at(record.score());
        let keep = identity(
            #[inline(always)]
            move |score, item: &[L::Element]| {
                record.keep(score, item);
                Bar::at(Some(score))
            },
        );
        Bounded { tree: listing.branches(), bar, cost, bound, keep }
    }

    fn unbounded(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        self.listing.branches()
    }

    fn forget(&mut self) {
        self.record.best = None;
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[L::Element], &[usize]) {
        self.listing.prefix(depth)
    }
}

impl<L: Prunable, C, F, B, const MAXIMIZE: bool> Resumable
    for Optimize<Unranked<L>, C, F, B, MAXIMIZE>
where
    Self: Listing,
{
}

impl<L: Prunable, C, F, B, const MAXIMIZE: bool> SealedResumable
    for Optimize<Unranked<L>, C, F, B, MAXIMIZE>
{
    const HAS_RULES: bool = L::HAS_RULES;
    #[cfg(feature = "rayon")]
    const IS_SERIAL: bool = true;

    fn longest(&self) -> usize {
        self.listing.longest()
    }

    fn progress(&self, depth: usize) -> f64 {
        self.listing.progress(depth)
    }
}
