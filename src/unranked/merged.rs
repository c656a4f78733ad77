//! The items of a search whose prefixes are counted once for each key, which gives it ranks.

use core::hash::Hash;

use super::listing::laid_over_below;
use super::prune::Underlay;
use super::{
    Countable, Drift, Listing, Phase, Prunable, SealedListing, Stateful, TakesRules, Tally,
    Unranked,
};
use crate::count::{Count, Rounded};
use crate::error::{Error, or_panic};
use crate::search::memo::{Endings, Merging};
use crate::search::{Branches, Layered, Meter, Position};

/// The [`Unranked`] generator that [`Unranked::merged`] makes of a generator `G`, and a closure `X` that gives keys `K`.
pub type Merged<G, K, X> = Unranked<Merge<G, K, X>>;

/// The listing of [`Merged`].
#[derive(Clone)]
pub struct Merge<G: Underlay, K, X> {
    below: G::Whole,
    counts: Endings<K, X>,
    total: Rounded,
    reached_longest: bool,
}

/// # Prefixes that are alike
impl<L: Prunable> Unranked<L> {
    /// Endings all the items, from the first, and counts under each `key` only once.
    ///
    /// ```
    /// use combinate::{Branch, permutations};
    ///
    /// // Nobody draws their own name. The rule reads only the last place, so the key needs nothing.
    /// let draws = permutations(0..16, 16).prune((), |(), draw| match draw[draw.len() - 1] {
    ///     name if name == draw.len() - 1 => Branch::Skip,
    ///     _ => Branch::Enter(()),
    /// });
    /// let mut draws = draws.merged(1 << 16, |(), _| ())?;
    /// assert_eq!(draws.total(), Some(7_697_064_251_745));
    /// assert_eq!(draws.seek(7_697_064_251_744).map(|draw| draw[0]), Some(15));
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// `key` gets the state and the elements of a prefix, never the empty one. It gives all that your own closures will
    /// read of that prefix later on. The library adds the length, and whatever the generator needs, such as the set of
    /// elements that are taken. Prefixes that are equal in all this must have the same *endings*, which are the ways to
    /// go on to an item. A key cannot see the state of an earlier rule, or a board under a rule, so that fails to build.
    ///
    /// The result lists the same items in the same order, and enters no prefix that leads to none. It also has
    /// [`total`](Self::total), [`seek`](#method.seek) and, with the `rand` feature, `sample`.
    ///
    /// # Errors
    ///
    /// If there are more than `most` keys over all lengths, or if the allocator refuses. It also counts under some
    /// merged prefixes again, and gives [`Error::UnlikePrefixes`] if the key has broken its promise.
    #[doc(alias = "memo", alias = "memoize", alias = "dynamic_programming")]
    #[inline]
    pub fn merged<K, X>(mut self, most: usize, key: X) -> Result<Merged<Self, K, X>, Error>
    where
        K: Hash + Eq,
        X: Fn(&L::State, &[L::Element]) -> K,
    {
        const { L::NATURE.check_table() };
        self.reset();
        let mut below = self.listing;
        let (counts, total) = Endings::of(below.branches(), most, key)?;
        Ok(Unranked::of(Merge { reached_longest: below.reached_longest(), below, counts, total }))
    }
}

/// # Ranks of a [`Merged`] search
impl<L: Prunable, K: Hash + Eq, X: Fn(&L::State, &[L::Element]) -> K> Merged<Unranked<L>, K, X> {
    /// Stands on the item that has `rank` items before it, and lends it.
    ///
    /// It tries at most the values of each place on the way, and the total need not fit `u128`. Past the end it returns
    /// `None`, and stands past the last item.
    ///
    /// # Panics
    ///
    /// If it finds that the key has broken its promise. Also on a board whose moves change their order, which has no ranks.
    #[doc(alias = "unrank")]
    pub fn seek(&mut self, rank: u128) -> Option<&[L::Element]> {
        or_panic(Drift::check(self.listing.drift()));
        self.pass_over(rank)
    }

    /// Goes from the root past `rank` items, in the order that the tree has now, and lends the next.
    fn pass_over(&mut self, mut rank: u128) -> Option<&[L::Element]> {
        self.phase = Phase::After;
        if self.total().is_some_and(|total| rank >= total) {
            return None;
        }
        let wanted = rank;
        let is_found = self.descend(|endings| {
            endings
                .to_u128()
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
    /// If it finds that the key has broken its promise.
    #[cfg(feature = "rand")]
    #[doc(alias = "random", alias = "choose")]
    pub fn sample<R: rand::Rng + ?Sized>(&mut self, rng: &mut R) -> Option<&[L::Element]> {
        let mut words = || rng.next_u64();
        let mut random = crate::random::Random(&mut words);
        let total = self.listing.total;
        if let Some(total) = total.to_u128() {
            return self.pass_over(random.up_to(total.saturating_sub(1)));
        }
        // Each prefix draws among its own endings, so small counts keep their digits.
        let (mut draw, mut exponent) = (random.below(total.mantissa), total.exponent);
        let is_found = self.descend(|endings| match draw.checked_sub(endings.at(exponent)) {
            Some(left) => {
                draw = left;
                false
            }
            None => {
                (draw, exponent) = (random.below(endings.mantissa), endings.exponent);
                true
            }
        });
        assert!(
            is_found,
            "a prefix has too few endings, so the key of `merged` leaves something out"
        );
        self.current()
    }

    /// Stands on the item that [`Endings::descend`] finds, and returns whether it found one.
    fn descend(&mut self, takes: impl FnMut(Rounded) -> bool) -> bool {
        self.phase = Phase::After;
        let Merge { below, counts, .. } = &mut self.listing;
        let Some(depth) = counts.descend(&mut below.branches(), takes) else { return false };
        (self.phase, self.position) = (Phase::On, Position::on(depth));
        true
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
        Ok(self.total.to_u128())
    }
}

impl<L: Prunable, K: Hash + Eq, X: Fn(&L::State, &[L::Element]) -> K> SealedListing
    for Merge<Unranked<L>, K, X>
{
    type Of = L::Element;
    type In = L::Storage;
    type Kept = L::State;
    type Grade = TakesRules;

    laid_over_below!(L::NATURE);

    #[inline(always)]
    fn metered(
        &mut self,
        meter: impl Meter,
    ) -> impl Branches<Element = L::Element, State = L::State> {
        Layered(self.below.metered(meter), Merging(&mut self.counts, meter))
    }

    fn has_seen_longest(&self) -> bool {
        self.reached_longest
    }

    fn count_by_table(&self, _: u64) -> Tally {
        Tally::Counted(self.total.to_u128())
    }
}
