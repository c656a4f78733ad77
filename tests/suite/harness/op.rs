//! The operations of a random test, and how bytes choose them.

/// Bytes that make choices. Once they run out, every choice is 0.
pub struct Bytes<'a>(pub &'a [u8]);

impl Bytes<'_> {
    /// One of `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        let width = if bound > 256 { 3 } else { 1 };
        (0..width)
            .fold(0, |word, _| word << 8 | usize::from(*self.0.split_off_first().unwrap_or(&0)))
            % bound
    }

    /// A number of any size, often next to a power of two.
    pub fn extreme(&mut self) -> u128 {
        match self.below(4) {
            0 => self.below(256) as u128,
            1 => (0..16).fold(0, |word, _| word << 8 | self.below(256) as u128) >> self.below(128),
            2 => [0, 1 << 32, 1 << 63, 1 << 64][self.below(4)] + 8u128,
            _ => 1u128 << self.below(128),
        }
        .wrapping_sub(self.below(256).saturating_sub(128) as u128 % 16)
    }
}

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
    /// With a seed that decides what is pruned, and how many leaves it passes before it breaks.
    Search(usize, usize),
    /// Each way to take all remaining items from a copy, with a seed.
    Drain(usize),
    #[cfg(feature = "rand")]
    Sample(u64),
    #[cfg(feature = "rand")]
    Shuffle(u64),
}

impl Op {
    /// An operation for a space of `len` items.
    pub fn pick(bytes: &mut Bytes<'_>, len: usize) -> Self {
        let mut rank =
            || if bytes.below(16) == 15 { bytes.extreme() } else { bytes.below(len + 2) as u128 };
        let (a, b) = (rank(), rank());
        let small = bytes.below(9);
        match bytes.below(24) {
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
            17 => Self::Search(b as usize, a as usize >> small),
            18 => Self::Drain(a as usize),
            #[cfg(feature = "rand")]
            19 => Self::Sample(a as u64),
            #[cfg(feature = "rand")]
            20 if small == 0 => Self::Shuffle(a as u64),
            _ => Self::Fold(a as usize >> small),
        }
    }
}
