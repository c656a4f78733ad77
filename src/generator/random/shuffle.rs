//! Every item once, in random order.

use crate::chain::{AsOwned, Chain, Map, SealedLend};
use crate::count::{Capped, size_hint};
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
        Ok(Chain(Shuffle {
            generator: self,
            #[cfg(feature = "bigint")]
            far_start,
            cipher: Cipher { len, keys: core::array::from_fn(|_| rng.next_u64()) },
            lent: 0,
            table,
        }))
    }
}

/// The walk that [`Generator::shuffled`] makes of a generator `G`. It is a [`Chain`], and each item costs a seek.
pub type Shuffled<G> = Chain<Shuffle<G>>;

/// The iterator that `into_iter` makes of a [`Shuffled`].
pub type ShuffledIntoIter<G> = Map<Shuffle<G>, AsOwned>;

/// What a [`Shuffled`] draws its items from.
#[derive(Clone, Debug)]
pub struct Shuffle<G> {
    generator: G,
    cipher: Cipher,
    lent: u128,
    table: HeapTable<Capped>,
    /// The first indices of a shard beyond `u128`. A jump ahead from them needs no large rank, and so no heap.
    #[cfg(feature = "bigint")]
    far_start: Option<alloc::vec::Vec<usize>>,
}

impl<F: Family, P: Source, S: Storage> SealedLend for Shuffle<Generator<F, P, S>> {
    type Of = P::Element;
    type In = S;

    fn lent(&self) -> Option<&[P::Element]> {
        self.generator.current()
    }

    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        mut acc: A,
        mut f: impl FnMut(A, &[P::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        while let Some(item) = self.lend_next() {
            acc = f(acc, item)?;
        }
        Ok(acc)
    }

    fn lend_hint(&self) -> (usize, Option<usize>) {
        size_hint(Some(self.cipher.len - self.lent))
    }

    fn pass_all(&mut self) -> Option<u128> {
        let left = self.cipher.len - core::mem::replace(&mut self.lent, self.cipher.len);
        self.lend_next();
        Some(left)
    }

    fn pass_to_last(&mut self) -> Option<OwnedItem<P::Element, S>> {
        self.lent = self.lent.max(self.cipher.len.saturating_sub(1));
        self.lend_next().map(copy)
    }

    fn lend_next(&mut self) -> Option<&[P::Element]> {
        self.lend_nth(0)
    }

    fn lend_nth(&mut self, n: usize) -> Option<&[P::Element]> {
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
}

impl<F: Family, P: Source, S: Storage> Shuffle<Generator<F, P, S>> {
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
}

/// # A shuffle
impl<F: Family, P: Source, S: Storage> Shuffled<Generator<F, P, S>> {
    /// The number of items still to come.
    #[must_use]
    pub fn remaining(&self) -> u128 {
        self.0.cipher.len - self.0.lent
    }

    /// The [`indices`](Generator::indices) of the present item.
    #[must_use]
    pub fn indices(&self) -> &[usize] {
        self.0.generator.indices()
    }

    /// The [`rank`](Generator::rank) of the present item in the family's own order.
    #[must_use]
    pub fn rank(&self) -> Option<u128> {
        self.0.generator.rank()
    }
}
