//! The items of a search whose prefixes are counted once for each key, which gives it ranks.

use core::hash::Hash;

use super::listing::{laid_over_below, renew};
use super::prune::Underlay;
use super::{
    Countable, Listing, Nature, Phase, Prunable, SealedListing, Stateful, TakesRules, Tally,
    Unranked,
};
use crate::error::Error;
use crate::search::merged::{Counts, Endings, Fault};
use crate::search::{Branches, Layered, Position};

/// The [`Unranked`] generator that [`Unranked::merged`] makes of a generator `G`, and a closure `X` that gives keys `K`.
pub type Merged<G, K, X> = Unranked<Merge<G, K, X>>;

/// The listing of [`Merged`].
pub struct Merge<G: Underlay, K, X> {
    below: G::Whole,
    counts: Counts<K, X>,
    total: Endings,
}

/// # Prefixes that are alike
impl<L: Prunable> Unranked<L> {
    /// Counts all the items, from the first, and counts under each `key` only once.
    ///
    /// ```
    /// use combinate::{Branch, permutations};
    ///
    /// // Nobody draws their own name. What may follow depends only on the names that are taken.
    /// let draws = permutations(0..16, 16).prune(0u32, |&taken, draw| match draw[draw.len() - 1] {
    ///     name if name == draw.len() - 1 => Branch::Skip,
    ///     name => Branch::Enter(taken | 1 << name),
    /// });
    /// let mut draws = draws.merged(1 << 16, |&taken, _| taken)?;
    /// assert_eq!(draws.total(), Some(7_697_064_251_745));
    /// assert_eq!(draws.seek(7_697_064_251_744).map(|draw| draw[0]), Some(15));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// `key` gets the state and the elements of a prefix, never the empty one. It promises that prefixes of one length
    /// with equal keys have the same *endings*: the same ways to go on to an item. **A key that leaves something out gives
    /// wrong counts.** The manual says [what each kind of generator needs in it](crate::manual::searching#how-many-are-there).
    /// A debug build counts the children of some merged prefixes again, and gives an error if they differ.
    ///
    /// The result lists the same items in the same order, and enters no prefix that leads to none. It also has
    /// [`total`](Self::total), [`seek`](#method.seek) and, with the `rand` feature, `sample`. It does not compile after
    /// `skip_dominated`, whose cuts depend on the order of the walk.
    ///
    /// # Errors
    ///
    /// If there are more than `most` keys over all lengths, if the allocator refuses, or if that check fails.
    #[doc(alias = "memo", alias = "memoize", alias = "dynamic_programming")]
    #[inline]
    pub fn merged<K, X>(mut self, most: usize, key: X) -> Result<Merged<Self, K, X>, Error>
    where
        K: Hash + Eq,
        X: FnMut(&L::State, &[L::Element]) -> K,
    {
        const { assert!(!L::NATURE.is_serial, "`merged` cannot follow `skip_dominated`") };
        self.reset();
        let (mut below, mut counts) = (self.listing, Counts::new(most, key));
        let total = counts.count_all(below.branches()).map_err(|fault| match fault {
            Fault::Refused(error) => error,
            Fault::Unlike { depth, endings, earlier } => Error::UnlikePrefixes {
                indices: below.prefix(depth).1.to_vec().leak(),
                endings,
                earlier,
            },
        })?;
        Ok(Unranked::of(Merge { below, counts, total }))
    }
}

/// # Ranks of a [`Merged`] search
impl<L: Prunable, K: Hash + Eq, X: FnMut(&L::State, &[L::Element]) -> K> Merged<Unranked<L>, K, X> {
    /// Stands on the item that has `rank` items before it, and lends it.
    ///
    /// It tries at most the values of each place on the way, and the total need not fit `u128`. Past the end it returns
    /// `None`, and stands past the last item.
    ///
    /// # Panics
    ///
    /// If it finds that the key has broken its promise.
    #[doc(alias = "unrank")]
    pub fn seek(&mut self, mut rank: u128) -> Option<&[L::Element]> {
        self.phase = Phase::After;
        if self.total().is_some_and(|total| rank >= total) {
            return None;
        }
        let wanted = rank;
        let is_found = self.descend(|endings| {
            endings
                .exact()
                .and_then(|passed| rank.checked_sub(passed))
                .map(|left| rank = left)
                .is_none()
        });
        assert!(
            is_found,
            "no item has the rank {wanted}, so the key of `merged` leaves something out"
        );
        self.current()
    }

    /// Stands on a random item, and lends it. It is `None` only if there are no items.
    ///
    /// Each item is exactly as likely as any other. Beyond `u128`, the odds are rounded to 128 bits.
    ///
    /// # Panics
    ///
    /// As [`seek`](#method.seek).
    #[cfg(feature = "rand")]
    #[doc(alias = "random", alias = "choose")]
    pub fn sample<R: rand::Rng + ?Sized>(&mut self, rng: &mut R) -> Option<&[L::Element]> {
        let mut words = || rng.next_u64();
        let mut random = crate::random::Random(&mut words);
        let total = self.listing.total;
        if let Some(total) = total.exact() {
            return self.seek(random.up_to(total.saturating_sub(1)));
        }
        // Each prefix draws among its own endings, so small counts keep their digits.
        let (mut draw, mut exponent) = (random.below(total.mantissa()), total.exponent);
        let is_found = self.descend(|endings| match draw.checked_sub(endings.at(exponent)) {
            Some(left) => {
                draw = left;
                false
            }
            None => {
                (draw, exponent) = (random.below(endings.mantissa()), endings.exponent);
                true
            }
        });
        assert!(
            is_found,
            "a prefix has too few endings, so the key of `merged` leaves something out"
        );
        self.current()
    }

    /// Stands on the item that [`Counts::descend`] finds, and returns whether it found one.
    fn descend(&mut self, takes: impl FnMut(Endings) -> bool) -> bool {
        self.phase = Phase::After;
        let Merge { below, counts, .. } = &mut self.listing;
        let Some(depth) = counts.descend(&mut below.branches(), takes) else { return false };
        (self.phase, self.position) = (Phase::On, Position { depth, is_new: false });
        true
    }
}

impl<L: Listing + Clone, K: Clone, X: Clone> Clone for Merge<Unranked<L>, K, X> {
    fn clone(&self) -> Self {
        Self { below: self.below.clone(), counts: self.counts.clone(), total: self.total }
    }

    fn clone_from(&mut self, source: &Self) {
        renew(&mut self.below, &source.below);
    }
}

impl<L: Listing + Stateful, K, X> Stateful for Merge<Unranked<L>, K, X> {
    type Held = L::Held;

    fn state(&self, depth: usize) -> &L::Held {
        self.below.state(depth)
    }
}

impl<L: Listing, K, X> Countable for Merge<Unranked<L>, K, X>
where
    Self: Listing,
{
    fn count_all(&self, _: u64) -> Result<Option<u128>, Error> {
        Ok(self.total.exact())
    }
}

impl<L: Prunable, K: Hash + Eq, X: FnMut(&L::State, &[L::Element]) -> K> SealedListing
    for Merge<Unranked<L>, K, X>
{
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = TakesRules;

    laid_over_below!(L, Nature::CLOSURES);

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = L::Element, State = L::State> {
        Layered(self.below.branches(), &mut self.counts)
    }

    fn count_by_table(&self, _: u64) -> Tally {
        Tally::Counted(self.total.exact())
    }
}
