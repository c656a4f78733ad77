//! Totals, ranks and jumps at any size.

use num_bigint::BigUint;

use crate::error::or_panic;
use crate::generator::{Family, Generator, Phase};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::Storage;

/// # Beyond `u128`
///
/// These allocate as `BigUint` does. Most take a small product and quotient of such a number for each element.
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// As [`total`](Self::total), at any size.
    ///
    /// ```
    /// assert_eq!(combinate::powerset(0..200).total_big(), combinate::BigUint::from(2u8).pow(200));
    /// ```
    #[must_use]
    pub fn total_big(&self) -> BigUint {
        match &self.window {
            _ if self.phase == Phase::EMPTY => BigUint::ZERO,
            Some(window) if window.is_open => {
                or_panic(self.whole_total::<BigUint>()) - window.bounds.first.to_big()
            }
            Some(window) => window.bounds.last.to_big() - window.bounds.first.to_big() + 1u8,
            None => or_panic(self.whole_total()),
        }
    }

    /// As [`rank`](Self::rank), at any size: `None` only off an item.
    ///
    /// ```
    /// let mut decks = combinate::permutations(0..52, 52);
    /// decks.seek_end();
    /// decks.prev();
    /// assert_eq!(decks.rank_big(), Some(decks.total_big() - 1u8));
    /// ```
    #[must_use]
    pub fn rank_big(&self) -> Option<BigUint> {
        self.phase.is_on_item().then(|| or_panic(self.passed(Dir::Forward)))
    }

    /// As [`seek`](Self::seek), at any size.
    ///
    /// ```
    /// let mut decks = combinate::permutations(0..52, 52);
    /// let middle = decks.total_big() / 2u8;
    /// assert_eq!(decks.seek_big(&middle).map(|deck| deck[0]), Some(26));
    /// ```
    pub fn seek_big(&mut self, rank: &BigUint) -> Option<&[P::Element]> {
        or_panic(self.seek_rank(&rank.clone().into()));
        self.current()
    }
}
