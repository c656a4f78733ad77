//! The one error type.

use core::fmt;

/// What was wrong with the input of a call, with the numbers.
///
/// A call that borrows a generator and returns an error leaves it as it was. `shard` and `shuffled`
/// consume theirs either way.
///
/// ```
/// use combinate::{Combinations, Error, Fixed};
///
/// let error = Combinations::new_in(0..20, 9, Fixed::<8>).unwrap_err();
/// assert!(matches!(error, Error::ItemTooLong { len: 9, capacity: 8, .. }));
/// assert_eq!(error.to_string(), "an item of 9 elements is longer than the storage's limit of 8");
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// The longest item does not fit the storage.
    #[non_exhaustive]
    ItemTooLong {
        /// The length of the longest item.
        len: usize,
        /// The most that the storage holds.
        capacity: usize,
    },
    /// The family needs a place for each pool element, and the pool does not fit the storage.
    #[non_exhaustive]
    PoolTooLong {
        /// The length of the pool.
        len: usize,
        /// The most that the storage holds.
        capacity: usize,
    },
    /// A range of integers has more than `usize::MAX` elements.
    #[non_exhaustive]
    RangeTooLong {
        /// The position of its last element.
        last: u128,
    },
    /// A range under `step_by` or `rev` has more than `usize::MAX` values, so std does not count what is left of them.
    SpanTooLong,
    /// The allocator refused a request.
    #[non_exhaustive]
    OutOfMemory {
        /// The size of the request.
        bytes: u128,
    },
    /// Counting would take a larger table, or more steps, than is allowed.
    #[non_exhaustive]
    TooHardToCount {
        /// About how many counts or steps it would take, at the least.
        needed: u128,
        /// The most that are allowed.
        limit: u128,
    },
    /// The items would take more than 4 GiB to collect.
    #[non_exhaustive]
    TooLargeToCollect {
        /// How many items there are, or `None` beyond `u128`. An unranked generator gives those up to the limit.
        items: Option<u128>,
        /// The size of the longest item, with any vector of its own. An unranked generator gives that of the last.
        item_bytes: u128,
    },
    /// The operation needs the number of items, which exceeds `u128`.
    TooManyItems,
    /// A shard's number is not below the number of shards.
    #[non_exhaustive]
    NoSuchShard {
        /// The shard asked for.
        index: usize,
        /// The number of shards.
        of: usize,
    },
    /// Indices were given to a generator that has no items.
    NoItems,
    /// There are too few or too many indices for an item.
    #[non_exhaustive]
    WrongLength {
        /// How many were given.
        len: usize,
        /// The length of the shortest item.
        min: usize,
        /// The length of the longest item.
        max: usize,
    },
    /// An index lies outside the values that its place can hold.
    #[non_exhaustive]
    IndexOutOfRange {
        /// Its place in the item.
        place: usize,
        /// The index.
        index: usize,
        /// The least value allowed.
        min: usize,
        /// The greatest value allowed.
        max: usize,
    },
    /// An index breaks the rule of the family.
    #[non_exhaustive]
    IndexMisplaced {
        /// Its place in the item.
        place: usize,
        /// The index.
        index: usize,
        /// The rule, in words meant for people.
        rule: &'static str,
    },
    /// A value equals no element of its pool.
    #[non_exhaustive]
    ValueNotInPool {
        /// Its place in the item.
        place: usize,
        /// The length of the pool.
        len: usize,
    },
    /// A value is in the pool, but at no position that the family allows after those before it.
    #[non_exhaustive]
    ValueMisplaced {
        /// Its place in the item.
        place: usize,
        /// The rule, in words meant for people.
        rule: &'static str,
    },
    /// The parts do not add up to the number being split.
    #[non_exhaustive]
    WrongSum {
        /// What they add up to.
        sum: u128,
        /// The number being split.
        expected: usize,
    },
    /// The indices name an item outside the generator's range or shard.
    #[non_exhaustive]
    OutsideRange {
        /// The item's rank, or `None` beyond `u128`.
        rank: Option<u128>,
        /// The first rank of the range, likewise.
        first: Option<u128>,
        /// The last rank of the range, likewise.
        last: Option<u128>,
    },
    /// The indices name no item of an unranked generator, or for `resume_after`, no prefix of one.
    #[non_exhaustive]
    NoSuchItem {
        /// How many were given.
        len: usize,
        /// How many places were filled when the search for the item ended.
        matched: usize,
    },
    /// A weight is NaN, or is an infinity whose opposite is a weight too.
    #[non_exhaustive]
    InvalidWeight {
        /// The position of its element, counted through all the pools.
        position: usize,
    },
    /// An end of a range of sums is NaN.
    InvalidSums,
    /// Elements could repeat without end, since neither the sums nor the sizes stop them.
    #[non_exhaustive]
    EndlessItems {
        /// The position of an element that could.
        position: usize,
    },
    /// An element's 128-bit weight, taken as often as it may be, reaches 2^160.
    #[non_exhaustive]
    SumTooLarge {
        /// The position of the element.
        position: usize,
        /// Its greatest count.
        count: usize,
    },
    /// The sizes of groups, or the counts of a sum, add up to more than `usize::MAX`.
    #[non_exhaustive]
    SizesOverflow {
        /// What they add up to.
        sum: u128,
    },
    /// `merged` met more different keys than it may keep.
    #[non_exhaustive]
    TooManyKeys {
        /// The most that it may keep.
        most: usize,
    },
    /// Two prefixes have one key for `merged`, but differ in their endings.
    #[non_exhaustive]
    UnlikePrefixes {
        /// The indices of the earlier prefix, and of the later one.
        prefixes: [Excerpt; 2],
        /// How many items start with the later one.
        endings: u128,
        /// How many start with the earlier one.
        earlier: u128,
    },
    /// A board listed the moves of a position differently after an `undo`, so it cannot find a move by its number.
    #[non_exhaustive]
    MovesReordered {
        /// How many moves led to that position.
        depth: usize,
    },
    /// A GSL combination was asked to hold more elements than there are.
    #[non_exhaustive]
    SubsetTooLarge {
        /// The number of elements to choose from.
        n: usize,
        /// The number to choose.
        k: usize,
    },
    /// Two GSL combinations differ in `n` or `k`.
    #[non_exhaustive]
    SizeMismatch {
        /// `(n, k)` of the source.
        source: (usize, usize),
        /// `(n, k)` of the destination.
        dest: (usize, usize),
    },
    /// A mask type has too few bits.
    #[non_exhaustive]
    MaskTooNarrow {
        /// The number of bits needed.
        n: usize,
        /// The number of bits in the type.
        bits: u32,
    },
    /// The step of a range is zero, infinite or NaN.
    #[non_exhaustive]
    InvalidStep {
        /// The step.
        step: f64,
    },
    /// A bound of a range is NaN.
    #[non_exhaustive]
    InvalidBounds {
        /// The first bound.
        start: f64,
        /// The second bound.
        stop: f64,
    },
    /// The ends of a geometric sequence are zero, not finite, or of different signs.
    #[non_exhaustive]
    InvalidEnds {
        /// The first end.
        start: f64,
        /// The second end.
        stop: f64,
    },
    /// A stepped range has more than `usize::MAX` values.
    #[non_exhaustive]
    TooManyValues {
        /// About how many it has.
        len: f64,
    },
}

/// The first few indices of a prefix, as an [`Error`] holds them for its message. `Debug` prints them.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Excerpt {
    /// They take no more space than the other errors do.
    indices: [u16; 6 + size_of::<usize>()],
    len: u8,
    has_more: bool,
}

impl Excerpt {
    #[cfg(feature = "memo")]
    pub(crate) fn of(all: &[usize]) -> Self {
        let mut indices = [0; 6 + size_of::<usize>()];
        let fitting = all.iter().map_while(|&index| u16::try_from(index).ok());
        let len = indices.iter_mut().zip(fitting).map(|(cell, index)| *cell = index).count();
        Self { indices, len: len as u8, has_more: len < all.len() }
    }
}

impl fmt::Debug for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        list.entries(self.indices.iter().take(self.len.into()));
        if self.has_more { list.finish_non_exhaustive() } else { list.finish() }
    }
}

/// Prints a count that may exceed `u128`.
pub(crate) struct Amount(pub(crate) Option<u128>);

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(amount) => amount.fmt(f),
            None => f.write_str("2^128 or more"),
        }
    }
}

/// Prints the errors of building a generator. On bare metal, a call that panics then links no other message,
/// and none of the large code that prints floats.
struct Building(Error);

impl fmt::Display for Building {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = usize::MAX;
        match self.0 {
            Error::ItemTooLong { len, capacity } => write!(
                f,
                "an item of {len} elements is longer than the storage's limit of {capacity}"
            ),
            Error::PoolTooLong { len, capacity } => write!(
                f,
                "this family needs room for all {len} pool elements, \
                 but the storage's limit is {capacity}"
            ),
            Error::RangeTooLong { last } => write!(
                f,
                "a pool holds at most {most} elements, but this range has {}",
                Amount(last.checked_add(1))
            ),
            Error::SpanTooLong => write!(
                f,
                "the range under a stepped pool has more than {most} values; collect the steps by `pool`"
            ),
            Error::OutOfMemory { bytes } => write!(f, "could not allocate {bytes} bytes"),
            Error::TooHardToCount { needed, limit } => write!(
                f,
                "counting these items takes {needed} or more partial counts, but the limit is {limit}"
            ),
            Error::InvalidWeight { position } => {
                write!(f, "the weight of element {position} is NaN, or would make a sum NaN")
            }
            Error::InvalidSums => f.write_str("an end of the range of sums is NaN"),
            Error::EndlessItems { position } => write!(
                f,
                "element {position} could repeat without end, since the sums do not stop it; give a greatest size"
            ),
            Error::SumTooLarge { position, count } => {
                write!(
                    f,
                    "{count} of element {position} weigh about 2^160 or more; give a lower count"
                )
            }
            Error::SizesOverflow { sum } => {
                write!(f, "the sizes add up to {sum}, which is more than {most}")
            }
            _ => f.write_str(
                "the request was refused; its form that returns a `Result` gives the cause",
            ),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = usize::MAX;
        match *self {
            Self::ItemTooLong { .. }
            | Self::PoolTooLong { .. }
            | Self::RangeTooLong { .. }
            | Self::SpanTooLong
            | Self::TooHardToCount { .. }
            | Self::InvalidWeight { .. }
            | Self::InvalidSums
            | Self::EndlessItems { .. }
            | Self::SumTooLarge { .. }
            | Self::SizesOverflow { .. }
            | Self::OutOfMemory { .. } => Building(*self).fmt(f),
            Self::TooLargeToCollect { items, item_bytes } => write!(
                f,
                "{} items of up to {item_bytes} bytes exceed the limit of 4 GiB; \
                 use `into_vecs` to take them one at a time",
                Amount(items)
            ),
            Self::TooManyItems => f.write_str(
                "there are 2^128 or more items; narrow them with `range`, \
                 or with `shard` and the `bigint` feature",
            ),
            Self::NoSuchShard { index, of: 0 } => {
                write!(f, "there is no shard {index} of 0: the number of shards must be at least 1")
            }
            Self::NoSuchShard { index, of } => {
                write!(f, "there is no shard {index} of {of}: they are numbered 0 to {}", of - 1)
            }
            Self::NoSuchItem { len, matched } => {
                write!(
                    f,
                    "these {len} indices name no item; the search for one ended after {matched} of them"
                )
            }
            Self::NoItems => f.write_str("the generator has 0 items, so no indices name one"),
            Self::WrongLength { len, min, max } if min == max => {
                write!(f, "got {len} indices, but an item has length {min}")
            }
            Self::WrongLength { len, min, max } => {
                write!(f, "got {len} indices, but an item has length {min} to {max}")
            }
            Self::IndexOutOfRange { place, index, min, max } => {
                write!(f, "index {index} at place {place} is out of the range {min}..={max}")
            }
            Self::IndexMisplaced { place, index, rule } => {
                write!(f, "index {index} cannot stand at place {place}: {rule}")
            }
            Self::ValueNotInPool { place, len } => {
                write!(f, "the value at place {place} is none of the {len} in its pool")
            }
            Self::ValueMisplaced { place, rule } => {
                write!(f, "the value at place {place} cannot stand there: {rule}")
            }
            Self::InvalidEnds { start, stop } => write!(
                f,
                "the ends must be finite, not zero and of one sign, but are {start} and {stop}"
            ),
            Self::WrongSum { sum, expected } => {
                write!(f, "the parts add up to {sum}, not {expected}")
            }
            Self::OutsideRange { rank, first, last } => write!(
                f,
                "the item has rank {}, outside the generator's range of {} to {}",
                Amount(rank),
                Amount(first),
                Amount(last)
            ),
            Self::TooManyKeys { most } => write!(
                f,
                "the prefixes have more than {most} different keys; allow more, or make the key coarser"
            ),
            Self::UnlikePrefixes { prefixes: [first, second], endings, earlier } => write!(
                f,
                "the key leaves something out: the prefixes with the indices {first:?} and {second:?} have one key, \
                 but {earlier} and {endings} endings"
            ),
            Self::MovesReordered { depth } => write!(
                f,
                "after an `undo`, the board listed other moves or another order at depth {depth}, so it cannot \
                 find a move by its number; restore the order in `undo`, or sort the list in `moves`"
            ),
            Self::SubsetTooLarge { n, k } => write!(f, "cannot choose {k} of {n} elements"),
            Self::SizeMismatch { source, dest } => write!(
                f,
                "cannot copy a combination of {} from {} to one of {} from {}",
                source.1, source.0, dest.1, dest.0
            ),
            Self::MaskTooNarrow { n, bits } => {
                write!(f, "{n} elements do not fit a mask of {bits} bits")
            }
            Self::InvalidStep { step } => {
                write!(f, "the step must be finite and not zero, but is {step}")
            }
            Self::InvalidBounds { start, stop } => {
                write!(f, "the bounds must be numbers, but are {start} and {stop}")
            }
            Self::TooManyValues { len } => {
                write!(f, "a range holds at most {most} values, but this one has {len:e}")
            }
        }
    }
}

impl core::error::Error for Error {}

/// Unwraps for the calls that promise to panic with the error's message.
#[track_caller]
#[inline(always)]
pub(crate) fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) if cfg!(bare_metal) => panic!("{}", Building(error)),
        Err(error) => panic!("{error}"),
    }
}
