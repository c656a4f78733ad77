//! Ranks as the generator keeps them.

#[cfg(feature = "bigint")]
use {alloc::boxed::Box, num_bigint::BigUint};

/// A rank, or a distance between two. It touches the heap only beyond `u128`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    Small(u128),
    /// Always above `u128::MAX`, which makes the derived order right.
    #[cfg(feature = "bigint")]
    Big(Box<BigUint>),
}

impl Rank {
    pub(crate) const ZERO: Self = Self::Small(0);
    pub(crate) const ONE: Self = Self::Small(1);

    #[inline]
    pub(crate) fn to_u128(&self) -> Option<u128> {
        match *self {
            Self::Small(value) => Some(value),
            #[cfg(feature = "bigint")]
            Self::Big(_) => None,
        }
    }

    /// How far this is above `lower`, saturating. It does not allocate.
    pub(crate) fn steps_from(&self, lower: &Self) -> u64 {
        if let (Some(high), Some(low)) = (self.to_u128(), lower.to_u128()) {
            return (high - low).try_into().unwrap_or(u64::MAX);
        }
        let mut steps = 0;
        let mut borrow = false;
        let mut lower = lower.words();
        for (place, word) in self.words().enumerate() {
            let difference = i128::from(word)
                - i128::from(lower.next().unwrap_or_default())
                - i128::from(borrow);
            borrow = difference < 0;
            let difference = difference as u64;
            match place {
                0 => steps = difference,
                _ if difference != 0 => return u64::MAX,
                _ => {}
            }
        }
        steps
    }

    /// The digits in base 2^64, from the lowest.
    fn words(&self) -> impl Iterator<Item = u64> {
        let small =
            self.to_u128().into_iter().flat_map(|value| [value as u64, (value >> 64) as u64]);
        #[cfg(feature = "bigint")]
        let small = small.chain(
            match self {
                Self::Small(_) => None,
                Self::Big(value) => Some(value.iter_u64_digits()),
            }
            .into_iter()
            .flatten(),
        );
        small
    }

    /// The sum, unless it needs the `bigint` feature and that is off.
    pub(crate) fn plus(&self, other: &Self) -> Option<Self> {
        let sum = self.small(other, u128::checked_add);
        #[cfg(feature = "bigint")]
        let sum = sum.or_else(|| Some((self.to_big() + other.to_big()).into()));
        sum
    }

    /// The difference, unless it is negative.
    pub(crate) fn minus(&self, other: &Self) -> Option<Self> {
        let difference = self.small(other, u128::checked_sub);
        #[cfg(feature = "bigint")]
        let difference =
            difference.or_else(|| (self >= other).then(|| (self.to_big() - other.to_big()).into()));
        difference
    }

    /// Where the first `index` of `of` parts of this length end, if the longer parts come first.
    pub(crate) fn cut(&self, index: usize, of: usize) -> Self {
        let index = index as u128;
        let of = of as u128;
        match self {
            Self::Small(len) => Self::Small(len / of * index + index.min(len % of)),
            #[cfg(feature = "bigint")]
            Self::Big(len) => (&**len / of * index + (&**len % of).min(index.into())).into(),
        }
    }

    fn small(&self, other: &Self, operation: fn(u128, u128) -> Option<u128>) -> Option<Self> {
        operation(self.to_u128()?, other.to_u128()?).map(Self::Small)
    }

    #[cfg(feature = "bigint")]
    pub(crate) fn to_big(&self) -> BigUint {
        match self {
            Self::Small(value) => (*value).into(),
            Self::Big(value) => (**value).clone(),
        }
    }
}

#[cfg(feature = "bigint")]
impl From<BigUint> for Rank {
    fn from(value: BigUint) -> Self {
        u128::try_from(&value).map_or_else(|_| Self::Big(Box::new(value)), Self::Small)
    }
}
