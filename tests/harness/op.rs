//! The operations of a random test.

use super::{Choices, Links, Move};

/// One call on a generator.
#[derive(Clone, Debug)]
pub enum Op {
    Next,
    Prev,
    First,
    Reset,
    SeekEnd,
    Nth(usize),
    Seek(u128),
    /// The indices of this rank, where one place may be overwritten, added or cut off.
    SeekIndices(usize, Option<(usize, usize)>),
    Range(u128, u128),
    Shard(usize, usize),
    Clone,
    /// A fold that passes this many items, and fails on the next.
    Fold(usize),
    /// Into a buffer of this many elements.
    Fill(usize),
    SkipPrefix(usize),
    /// Each way to walk a pruned copy, with a seed that decides what is pruned.
    Prune(usize),
    /// Each way to take all remaining items from a copy, with a seed.
    Drain(usize),
    /// Calls on the std iterators of a copy.
    Iterate(Vec<Move>),
    /// A chain on a copy.
    Chain(Links),
    #[cfg(feature = "rand")]
    Sample(u64),
    #[cfg(feature = "rand")]
    Shuffle(u64),
}

impl Op {
    /// An operation for a space of `len` items.
    pub fn pick(input: &mut impl Choices, len: usize) -> Self {
        let mut rank =
            || if input.below(16) == 15 { input.extreme() } else { input.below(len + 2) as u128 };
        let a = rank();
        let b = rank();
        let small = input.below(9);
        match input.below(28) {
            0..=2 => Self::Next,
            3..=5 => Self::Prev,
            6 => [Self::First, Self::Reset, Self::SeekEnd, Self::Clone][small % 4].clone(),
            7 => Self::Nth(a as usize >> small),
            8 | 9 => Self::Seek(a),
            10 => Self::SeekIndices(a as usize, None),
            11 => Self::SeekIndices(
                a as usize,
                Some((small, if b % 16 == 0 { !b as usize } else { b as usize % 9 })),
            ),
            12 => Self::Range(a >> small, b),
            13 => Self::Shard(small / 3, if b % 16 == 0 { a as usize } else { b as usize % 4 }),
            14 | 15 => Self::Fill(a as usize % (len + 2) * small + b as usize % 8),
            16 => Self::SkipPrefix(if a % 16 == 0 { !b as usize } else { small }),
            17 | 21 => Self::Prune(b as usize),
            24 => Self::Iterate((0..small).map(|_| Move::pick(input)).collect()),
            25 | 26 => Self::Chain(Links::pick(input)),
            18 => Self::Drain(a as usize),
            #[cfg(feature = "rand")]
            19 => Self::Sample(a as u64),
            #[cfg(feature = "rand")]
            20 if small == 0 => Self::Shuffle(a as u64),
            _ => Self::Fold(a as usize >> small),
        }
    }
}

impl Op {
    /// The same operation with smaller numbers.
    pub fn simpler(&self) -> Vec<Self> {
        let less =
            |n: usize| [0, n / 2, n.saturating_sub(1)].into_iter().filter(move |&less| less < n);
        match *self {
            Self::Nth(n) => less(n).map(Self::Nth).collect(),
            Self::Fold(n) => less(n).map(Self::Fold).collect(),
            Self::Fill(n) => less(n).map(Self::Fill).collect(),
            Self::SkipPrefix(n) => less(n).map(Self::SkipPrefix).collect(),
            Self::Seek(rank) => less(rank as usize).map(|rank| Self::Seek(rank as u128)).collect(),
            _ => Vec::new(),
        }
    }
}
