//! The cheapest ways to take one element from each pool.
//!
//! The pools take turns, in order of what their second element costs over their first. A successor takes the
//! next element of the latest pool, or the second of the next pool, with or in place of the latest one's second.

use alloc::vec::Vec;

use super::frontier::{Candidate, Choice};
use super::{Cheapest, Entry, compare, weigh};
use crate::error::{Error, or_panic};
use crate::listing::weight::{Total, Weight};
use crate::pool::{Pool, View};
use crate::storage::try_with_capacity;
use crate::unranked::Unranked;

/// Every way to take one element from each pool, by rising total weight.
///
/// ```
/// let mut meals = combinate::cheapest_product(&[&[5, 1][..], &[2, 3, 9]], |&price| price);
/// assert_eq!(meals.next(), Some(&[1, 2][..]));
/// assert_eq!(meals.nth(1), Some(&[5, 2][..]));
/// assert_eq!((meals.weight(), meals.indices()), (Some(7), &[0, 0][..]));
/// ```
///
/// The items are those of `product`, and the costs those of [`cheapest_subsets`](crate::cheapest_subsets).
/// Float totals are added in another order than an item's, so they are right only to within rounding.
///
/// # Panics
///
/// Where [`CheapestProduct::new`](CheapestProduct#method.new) returns an error, with its message. A step
/// panics if the allocator refuses, with the message of [`Error::OutOfMemory`].
#[doc(alias = "k_smallest_pairs", alias = "best_first")]
#[track_caller]
pub fn cheapest_product<P: Pool, W: Weight>(
    pools: &[P],
    weight: impl FnMut(&P::Element) -> W,
) -> CheapestProduct<P::Element, W> {
    or_panic(CheapestProduct::new(pools, weight))
}

/// The [`Unranked`] generator of [`cheapest_product`], for elements `T` and weights `W`. It copies its pools.
pub type CheapestProduct<T, W> = Unranked<Cheapest<T, W, true>>;

/// A pool: its place in an item, and where its entries lie.
#[derive(Clone, Copy)]
pub(super) struct Factor {
    place: usize,
    pub(super) start: usize,
    end: usize,
}

/// What the entry in `slot` weighs over the one before it. Equal infinities differ by nothing.
#[inline(always)]
fn rise<T, U: Total>(entries: &[Entry<T, U>], slot: usize) -> U {
    let [low, high] = [entries[slot - 1].weight, entries[slot].weight];
    if U::IS_EXACT || low != high { high - low } else { U::default() }
}

/// # Building [`CheapestProduct`]
impl<T: Copy, W: Weight> CheapestProduct<T, W> {
    /// Builds the generator.
    ///
    /// # Errors
    ///
    /// If a weight is NaN, or two are opposite infinities; if the pools have more than 2^24 elements in all;
    /// or if the allocator refuses.
    pub fn new(
        pools: &[impl Pool<Element = T>],
        mut weight: impl FnMut(&T) -> W,
    ) -> Result<Self, Error> {
        let mut entries = Vec::new();
        let mut factors = try_with_capacity(pools.len())?;
        for (place, pool) in pools.iter().enumerate() {
            pool.check_len()?;
            let start = entries.len();
            weigh(pool.view().elements(0), &mut weight, &mut entries)?;
            factors.push(Factor { place, start, end: entries.len() });
        }
        let has_items = factors.iter().all(|factor| factor.start < factor.end);
        // A pool of one has no turn, so it comes last.
        let first_rise = |factor: &Factor| {
            (factor.end - factor.start > 1).then(|| rise(&entries, factor.start + 1))
        };
        factors.sort_unstable_by(|a, b| match (first_rise(a), first_rise(b)) {
            (Some(a), Some(b)) => compare(a, b),
            (a, b) => b.is_some().cmp(&a.is_some()),
        });
        Cheapest::build(entries, pools.len()..pools.len() + usize::from(has_items), factors)
    }
}

impl<T: Copy, W: Weight, const PRODUCT: bool> Cheapest<T, W, PRODUCT> {
    /// A choice's `place` is the turn of its pool.
    pub(super) fn seed_product(&mut self) {
        if !self.sizes.is_empty() {
            self.len = self.factors.len();
            let total = self
                .factors
                .iter()
                .fold(W::Sum::default(), |sum, factor| sum.plus(self.entries[factor.start].weight));
            let slot = self.factors.first().map_or(0, |factor| factor.start as u32);
            self.frontier.add(total, Choice { place: 0, slot, link: Choice::NO_LINK });
        }
    }

    #[inline(always)]
    pub(super) fn take_product(&mut self, Candidate { total, choice }: Candidate<W::Sum>) {
        let Some(&latest) = self.factors.get(choice.place as usize) else { return };
        for turn in 0..self.factors.len() {
            self.set(self.factors[turn].place, self.factors[turn].start);
        }
        let mut next = Some(choice);
        while let Some(earlier) = next {
            self.set(self.factors[earlier.place as usize].place, earlier.slot as usize);
            next = self.frontier.before(earlier);
        }
        let slot = choice.slot as usize;
        if slot + 1 < latest.end {
            self.add_product(
                total + rise(&self.entries, slot + 1),
                Choice { slot: choice.slot + 1, ..choice },
            );
        }
        let following = self
            .factors
            .get(choice.place as usize + 1)
            .filter(|factor| factor.end - factor.start > 1);
        if let Some(second) =
            following.filter(|_| slot > latest.start).map(|factor| factor.start + 1)
        {
            let more = total + rise(&self.entries, second);
            let link = self.frontier.keep(choice);
            let following = Choice { place: choice.place + 1, slot: second as u32, link };
            self.add_product(more, following);
            if slot == latest.start + 1 {
                self.add_product(
                    more - rise(&self.entries, slot),
                    Choice { link: choice.link, ..following },
                );
            }
        }
    }

    /// Adds a candidate whose total is `estimate`, unless that is a float. Then it is added afresh, so that it
    /// has no error from earlier items, and is kept from falling below the present one.
    #[inline(always)]
    fn add_product(&mut self, estimate: W::Sum, choice: Choice) {
        if W::Sum::IS_EXACT {
            return self.frontier.add(estimate, choice);
        }
        let mut next = Some(choice);
        let mut total = W::Sum::default();
        for (turn, factor) in self.factors.iter().enumerate().rev() {
            let chosen = next.filter(|choice| choice.place as usize == turn);
            next = chosen.map_or(next, |choice| self.frontier.before(choice));
            total = total.plus(
                self.entries[chosen.map_or(factor.start, |choice| choice.slot as usize)].weight,
            );
        }
        self.frontier.add(if total > self.total { total } else { self.total }, choice);
    }
}
