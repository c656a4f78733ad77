//! Every item once, in random order.

use lending_iterator::prelude::*;

use crate::count::{Capped, iterator_count, size_hint};
use crate::error::{Error, or_panic};
use crate::generator::{Family, Generator, Phase};
use crate::owned_item::{OwnedItem, copy};
use crate::pool::Source;
#[cfg(feature = "bigint")]
use crate::storage::try_filled;
use crate::storage::{HeapTable, Storage};

/// A keyed permutation of `0..len`: a Feistel network, applied until the result is in range.
#[derive(Clone, Debug)]
struct Cipher {
    len: u128,
    keys: [u64; 8],
}

impl Cipher {
    fn permute(&self, mut value: u128) -> u128 {
        // Narrower halves would leave the orders of a few items visibly uneven.
        let half = (u128::BITS - (self.len - 1).leading_zeros()).div_ceil(2).max(3);
        let mask = u64::MAX >> (u64::BITS - half);
        loop {
            let halves = ((value >> half) as u64, value as u64 & mask);
            let (high, low) = self
                .keys
                .iter()
                .fold(halves, |(high, low), key| (low, high ^ scramble(low ^ key) & mask));
            value = u128::from(high) << half | u128::from(low);
            if value < self.len {
                return value;
            }
        }
    }
}

/// The output function of SplitMix64 (Steele, Lea and Flood, with Stafford's constants).
fn scramble(word: u64) -> u64 {
    let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}

/// # Shuffling
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Lends every item once, in random order and constant memory.
    ///
    /// ```
    /// let mut pairs = combinate::combinations(b"abc", 2).shuffled(&mut rand::rng())?;
    /// let mut seen = Vec::new();
    /// while let Some(pair) = pairs.next() {
    ///     seen.push(pair.to_vec());
    /// }
    /// seen.sort();
    /// assert_eq!(seen, [b"ab", b"ac", b"bc"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// It covers the whole range, wherever the generator stands. The order is a permutation of the
    /// ranks under a key from `rng`, so the same random numbers repeat it. It is not uniform over all orderings of the
    /// items, of which some never occur, and it is not meant for cryptography.
    ///
    /// # Errors
    ///
    /// If the total exceeds `u128`. Use [`sample`](Self::sample) there: it will not repeat an item.
    /// Also if the allocator refuses a table for counting.
    pub fn shuffled<R: rand::Rng + ?Sized>(mut self, rng: &mut R) -> Result<Shuffled<Self>, Error> {
        let len = self.try_total()?.ok_or(Error::TooManyItems)?;
        // One jump allocates any table that the others will need.
        let mut table = HeapTable::default();
        if len > 0 {
            self.jump_past_first(0, &mut table)?;
        }
        #[cfg(feature = "bigint")]
        let far_start =
            self.window.as_ref().is_some_and(|window| window.bounds.last.to_u128().is_none());
        #[cfg(feature = "bigint")]
        let far_start =
            far_start.then(|| try_filled(self.indices().iter().copied())).transpose()?;
        self.reset();
        Ok(Shuffled {
            generator: self,
            #[cfg(feature = "bigint")]
            far_start,
            cipher: Cipher { len, keys: core::array::from_fn(|_| rng.next_u64()) },
            lent: 0,
            table,
        })
    }
}

/// The walk that [`Generator::shuffled`] makes of a generator `G`. Each item costs a seek.
#[derive(Clone, Debug)]
#[must_use = "a generator does nothing until it is walked"]
pub struct Shuffled<G> {
    generator: G,
    cipher: Cipher,
    lent: u128,
    table: HeapTable<Capped>,
    /// The first indices of a shard beyond `u128`. A jump ahead from them needs no large rank, and so no heap.
    #[cfg(feature = "bigint")]
    far_start: Option<alloc::vec::Vec<usize>>,
}

impl<F: Family, P: Source, S: Storage> Shuffled<Generator<F, P, S>> {
    /// Moves to the next item and lends it. After the last it returns `None` again and again.
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    pub fn next(&mut self) -> Option<&[P::Element]> {
        self.nth(0)
    }

    /// Passes over `n` items at once, and lends the next.
    pub fn nth(&mut self, n: usize) -> Option<&[P::Element]> {
        let Some(turn) = self.lent.checked_add(n as u128).filter(|&turn| turn < self.cipher.len)
        else {
            self.lent = self.cipher.len;
            self.generator.phase = Phase::EMPTY;
            return None;
        };
        self.lent = turn + 1;
        or_panic(self.stand_on(self.cipher.permute(turn)));
        self.generator.current()
    }

    /// Stands on the item that is `offset` after the first.
    fn stand_on(&mut self, offset: u128) -> Result<(), Error> {
        #[cfg(feature = "bigint")]
        if let Some(indices) = &self.far_start {
            {
                let (order, mut state) = self.generator.parts();
                order.set_indices(&mut state, indices)?;
            }
            self.generator.finish_jump();
            return if offset == 0 {
                Ok(())
            } else {
                self.generator.jump_ahead(offset, &mut self.table)
            };
        }
        self.generator.jump_past_first(offset, &mut self.table)
    }

    /// Makes a std [`Iterator`] of copies of the remaining items. A `for` loop calls it.
    #[expect(
        clippy::should_implement_trait,
        reason = "it does, but `LendingIterator` has the name too"
    )]
    pub fn into_iter(self) -> ShuffledIntoIter<Generator<F, P, S>> {
        ShuffledIntoIter(self)
    }

    /// Calls `f` with each remaining item.
    pub fn for_each(mut self, mut f: impl FnMut(&[P::Element])) {
        while let Some(item) = self.next() {
            f(item);
        }
    }

    crate::adaptors::filter_map_methods!(P::Element);

    /// The number of items still to come.
    #[must_use]
    pub fn remaining(&self) -> u128 {
        self.cipher.len - self.lent
    }

    /// The [`indices`](Generator::indices) of the present item.
    #[must_use]
    pub fn indices(&self) -> &[usize] {
        self.generator.indices()
    }

    /// The [`rank`](Generator::rank) of the present item in the family's own order.
    #[must_use]
    pub fn rank(&self) -> Option<u128> {
        self.generator.rank()
    }
}

#[gat]
impl<F: Family, P: Source, S: Storage> LendingIterator for Shuffled<Generator<F, P, S>> {
    type Item<'next> = &'next [P::Element];

    fn next(&mut self) -> Option<&[P::Element]> {
        Self::next(self)
    }

    fn nth(&mut self, n: usize) -> Option<Item<'_, Self>> {
        Self::nth(self, n)
    }

    fn count(self) -> usize {
        iterator_count(Some(self.remaining()))
    }
}

impl<F: Family, P: Source, S: Storage> IntoIterator for Shuffled<Generator<F, P, S>> {
    type Item = OwnedItem<P::Element, S>;
    type IntoIter = ShuffledIntoIter<Generator<F, P, S>>;

    fn into_iter(self) -> Self::IntoIter {
        Self::into_iter(self)
    }
}

/// The iterator that [`Shuffled::into_iter`] makes.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ShuffledIntoIter<G>(Shuffled<G>);

impl<F: Family, P: Source, S: Storage> Iterator for ShuffledIntoIter<Generator<F, P, S>> {
    type Item = OwnedItem<P::Element, S>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(copy)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.0.nth(n).map(copy)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint(Some(self.0.remaining()))
    }

    fn count(self) -> usize {
        self.0.count()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.0.lent = self.0.lent.max(self.0.cipher.len.saturating_sub(1));
        self.next()
    }
}

impl<G> core::iter::FusedIterator for ShuffledIntoIter<G> where Self: Iterator {}
