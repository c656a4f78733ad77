//! The three tables: `merged`, `skip_dead_ends` and `skip_dominated`.
//!
//! They share one promise: prefixes of one length with equal keys have the same endings. A table adds the length and
//! the generator's own part to the caller's key. It cuts a prefix only after every rule has seen it, so what it knows
//! never changes which siblings a rule is asked about.

mod check;
mod count;
mod dead_ends;
mod dominated;
mod merged;

use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};

use hashbrown::{DefaultHashBuilder, HashMap, HashTable};

use super::Branches;
use crate::error::Error;
use crate::order::part::{Part, Parts, Siblings};
use crate::storage::try_reserve;
use check::Witnesses;
pub(crate) use count::Endings;
pub use dead_ends::DeadEnds;
pub use dominated::Dominance;
pub(crate) use dominated::Dominating;
pub(crate) use merged::Merging;

/// All that a table knows a prefix by, but for its length.
#[derive(Clone, PartialEq)]
struct Name<K> {
    hash: u64,
    part: u64,
    key: K,
}

/// A value `V` for each of some prefixes, by their keys `K`. `W` is what the check of keys notes about a few.
#[derive(Clone)]
struct Memo<K, V, W = ()> {
    levels: Vec<Level<K, V, W>>,
    /// The parts that do not fit a word, each with the word that stands for it.
    long_parts: HashMap<Vec<u64>, u64>,
    hasher: DefaultHashBuilder,
    len: usize,
}

/// What is known of the prefixes of one length. A table waits on the cache, so its entries are as small as can be.
#[derive(Clone)]
struct Level<K, V, W> {
    /// The entries whose part is 0, as it always is in a generator that has none, and the others.
    plain: HashTable<((), K, V)>,
    parted: HashTable<([u32; 2], K, V)>,
    witnesses: Witnesses<W>,
}

/// A part as an entry holds it, where it needs no padding.
#[inline(always)]
fn halves(part: u64) -> [u32; 2] {
    [part as u32, (part >> 32) as u32]
}

#[inline(always)]
fn add<T>(
    table: &mut HashTable<T>,
    hash: u64,
    entry: T,
    hasher: impl Fn(&T) -> u64,
) -> Result<(), Error> {
    let bytes = 2 * (table.len() as u128 + 1) * size_of::<T>() as u128;
    table.try_reserve(1, &hasher).map_err(|_| Error::OutOfMemory { bytes })?;
    table.insert_unique(hash, entry, hasher);
    Ok(())
}

#[inline(always)]
fn hash_of(hasher: &DefaultHashBuilder, part: u64, key: &impl Hash) -> u64 {
    if part == 0 { hasher.hash_one(key) } else { hasher.hash_one((part, key)) }
}

impl<K, V, W> Default for Memo<K, V, W> {
    fn default() -> Self {
        Self { levels: Vec::new(), long_parts: HashMap::new(), hasher: Default::default(), len: 0 }
    }
}

/// The generator's part for the prefix of `depth` places, which are all the filled ones.
#[inline(always)]
fn part_of(tree: &impl Branches, depth: usize, parts: &mut Parts) -> Part {
    if tree.is_on_edge(depth) {
        return parts.unique((0..depth).map(|place| tree.branch(place)));
    }
    tree.part(depth, parts)
}

/// The parts that a scan of `place` will meet, if they are known beforehand.
#[inline(always)]
fn siblings_of(tree: &impl Branches, place: usize, is_filled: bool) -> Option<Siblings> {
    tree.siblings(place, is_filled).filter(|_| !tree.is_on_edge(place))
}

impl<K: Hash + Eq, V, W> Memo<K, V, W> {
    /// The value of a prefix that a scan has yet to enter, unless the check of keys is due, which must enter it.
    #[inline(always)]
    fn peek(&mut self, depth: usize, part: u64, key: K) -> Option<&mut V> {
        let name = Name { hash: hash_of(&self.hasher, part, &key), part, key };
        let (value, witnesses) = self.get_mut(depth, &name)?;
        (!witnesses.checking.is_due()).then_some(value)
    }

    /// The name of a prefix, unless its part is a long one that the table has not met.
    #[inline(always)]
    fn known_name(&self, part: Part, parts: &Parts, key: K) -> Option<Name<K>> {
        let part = part.short().or_else(|| self.long_parts.get(parts.words()).copied())?;
        Some(Name { hash: hash_of(&self.hasher, part, &key), part, key })
    }

    /// The name of a prefix. It notes a new long part if it has fewer than `most`, and the allocator allows.
    #[inline(always)]
    fn name(&mut self, part: Part, parts: &Parts, key: K, most: usize) -> Option<Name<K>> {
        let part = part.short().or_else(|| self.number(parts.words(), most))?;
        Some(Name { hash: hash_of(&self.hasher, part, &key), part, key })
    }

    #[inline(never)]
    fn number(&mut self, words: &[u64], most: usize) -> Option<u64> {
        self.long_parts.get(words).copied().or_else(|| {
            let number = (self.long_parts.len() < most)
                .then_some(Part::LONG + self.long_parts.len() as u64)?;
            self.long_parts.try_reserve(1).ok()?;
            self.long_parts.insert(crate::storage::try_filled(words.iter().copied()).ok()?, number);
            Some(number)
        })
    }

    #[inline(always)]
    fn get(&self, depth: usize, name: &Name<K>) -> Option<&V> {
        let Level { plain, parted, .. } = self.levels.get(depth)?;
        Some(match name.part {
            0 => &plain.find(name.hash, |entry| entry.1 == name.key)?.2,
            part => {
                &parted.find(name.hash, |entry| entry.0 == halves(part) && entry.1 == name.key)?.2
            }
        })
    }

    /// The value of a prefix, and the witnesses of its length.
    #[inline(always)]
    fn get_mut(&mut self, depth: usize, name: &Name<K>) -> Option<(&mut V, &mut Witnesses<W>)> {
        let Level { plain, parted, witnesses } = self.levels.get_mut(depth)?;
        let value = match name.part {
            0 => &mut plain.find_mut(name.hash, |entry| entry.1 == name.key)?.2,
            part => {
                &mut parted
                    .find_mut(name.hash, |entry| entry.0 == halves(part) && entry.1 == name.key)?
                    .2
            }
        };
        Some((value, witnesses))
    }

    /// Adds a prefix that it does not have, and gives the witnesses of its length.
    #[inline(always)]
    fn insert(
        &mut self,
        depth: usize,
        Name { hash, part, key }: Name<K>,
        value: V,
    ) -> Result<&mut Witnesses<W>, Error> {
        if self.levels.len() <= depth {
            self.add_levels(depth + 1)?;
        }
        let (Level { plain, parted, witnesses }, hasher) = (&mut self.levels[depth], &self.hasher);
        match part {
            0 => add(plain, hash, ((), key, value), |entry| hash_of(hasher, 0, &entry.1))?,
            _ => add(parted, hash, (halves(part), key, value), |([low, high], key, _)| {
                hash_of(hasher, u64::from(*high) << 32 | u64::from(*low), key)
            })?,
        }
        self.len += 1;
        Ok(witnesses)
    }

    #[cold]
    fn add_levels(&mut self, len: usize) -> Result<(), Error> {
        let more = len - self.levels.len();
        try_reserve(&mut self.levels, more)?;
        self.levels.resize_with(len, || Level {
            plain: HashTable::new(),
            parted: HashTable::new(),
            witnesses: Witnesses::default(),
        });
        Ok(())
    }
}
