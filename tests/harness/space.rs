//! A family with its arguments.

use std::str::FromStr;

use super::Choices;

/// The families.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Combinations,
    CombinationsWithReplacement,
    Permutations,
    PermutationsWithReplacement,
    Product,
    Powerset,
    Subsets,
    Subsequences,
    GraySubsets,
    PermutedSubsets,
    RevolvingDoor,
    PlainChanges,
    Derangements,
    DistinctCombinations,
    DistinctPermutations,
    IntegerPartitions,
    Compositions,
    WeakCompositions,
    SetPartitions,
    ColexCombinations,
    GrayProduct,
    DistinctSubsets,
    BoundedPartitions,
    StrictPartitions,
    BoundedCompositions,
    BoundedSetPartitions,
    DyckWords,
    MotzkinWords,
    LexicographicSubsets,
    Groups,
}
use Kind::*;

impl Kind {
    pub const ALL: [Self; 30] = [
        Combinations,
        CombinationsWithReplacement,
        Permutations,
        PermutationsWithReplacement,
        Product,
        Powerset,
        Subsets,
        Subsequences,
        GraySubsets,
        PermutedSubsets,
        RevolvingDoor,
        PlainChanges,
        Derangements,
        DistinctCombinations,
        DistinctPermutations,
        IntegerPartitions,
        Compositions,
        WeakCompositions,
        SetPartitions,
        ColexCombinations,
        GrayProduct,
        DistinctSubsets,
        BoundedPartitions,
        StrictPartitions,
        BoundedCompositions,
        BoundedSetPartitions,
        DyckWords,
        MotzkinWords,
        LexicographicSubsets,
        Groups,
    ];
}

/// A family and its arguments, as `tests/data/README.md` describes them.
#[derive(Clone, Debug)]
pub struct Space {
    pub kind: Kind,
    pub args: Vec<usize>,
}

impl Space {
    /// The first element of a pool. It is not 0, so that an index is never taken for an element.
    pub const BASE: usize = 5;

    /// The element that `index` stands for at `place`.
    pub fn element(&self, place: usize, index: usize) -> usize {
        match self.kind {
            Product | GrayProduct => Self::BASE + place + index,
            DistinctCombinations | DistinctPermutations => self.args[1 + index],
            DistinctSubsets => self.args[2 + index],
            IntegerPartitions | Compositions | WeakCompositions | SetPartitions
            | BoundedPartitions | StrictPartitions | BoundedCompositions | BoundedSetPartitions
            | DyckWords | MotzkinWords | Groups => index,
            _ => Self::BASE + index,
        }
    }

    /// A space of at most some thousands of items.
    pub fn small(input: &mut impl Choices) -> Self {
        let kind = Kind::ALL[input.below(Kind::ALL.len())];
        let a = input.below(8);
        let b = input.below(4);
        let long = input.below(21);
        let args = match (kind, input.below(3)) {
            (Combinations | ColexCombinations | RevolvingDoor | Compositions, 0) => {
                vec![long + b, long]
            }
            (CombinationsWithReplacement, 0) => vec![b, long],
            (WeakCompositions, 0) => vec![b.min(2), long],
            (Permutations | RevolvingDoor, 1) => vec![55 + long, b.min(2)],
            (PermutationsWithReplacement, _) => vec![b, a],
            (Product | GrayProduct, _) => (0..long)
                .map(|place| if place + 6 < long { 1 } else { input.below(40).div_ceil(10) })
                .collect(),
            (Groups, _) => (0..b + 1).map(|group| input.below(4 - group / 2)).collect(),
            (Subsets | LexicographicSubsets, _) => vec![a + b, input.below(6), long],
            (Powerset | Subsequences | GraySubsets | IntegerPartitions, 0) => vec![a + b],
            (IntegerPartitions, _) => vec![long],
            (PermutedSubsets | PlainChanges, _) => vec![a.min(6)],
            (DistinctCombinations | DistinctPermutations, whole) => {
                let k = if whole == 0 { a } else { input.below(8) };
                [k].into_iter().chain((0..a).map(|_| input.below(b + 2))).collect()
            }
            (DistinctSubsets, _) => {
                [b, long].into_iter().chain((0..a).map(|_| input.below(4))).collect()
            }
            (BoundedPartitions | StrictPartitions, _) => {
                vec![long + a, b, input.below(24), input.below(4), input.below(24)]
            }
            (BoundedSetPartitions, _) => {
                vec![a + 1, b, input.below(9), input.below(4), input.below(9)]
            }
            (BoundedCompositions, _) => [long]
                .into_iter()
                .chain((0..a.min(5)).flat_map(|_| [input.below(3), input.below(9)]))
                .collect(),
            _ => vec![a, input.below(8)],
        };
        Self { kind, args }
    }

    /// A space that may be far too large to list, with a pool of up to `usize::MAX`.
    pub fn vast(input: &mut impl Choices) -> Self {
        let kind = Kind::ALL[input.below(Kind::ALL.len())];
        let n = input.extreme() as usize;
        let k = input.below(70);
        let args = match kind {
            Combinations
            | CombinationsWithReplacement
            | Permutations
            | PermutationsWithReplacement
            | ColexCombinations
            | RevolvingDoor => vec![n.min(usize::MAX - Self::BASE), k],
            Compositions | WeakCompositions => vec![n, k],
            Groups => (0..k / 3).map(|_| input.below(9)).collect(),
            Subsets | LexicographicSubsets => {
                vec![n.min(usize::MAX - Self::BASE), input.below(70), k]
            }
            Product | GrayProduct => {
                (0..k / 4).map(|_| (input.extreme() as usize).min(usize::MAX - 99)).collect()
            }
            DistinctCombinations | DistinctPermutations => {
                [k].into_iter().chain((0..k + n % 9).map(|_| input.below(n % 50 + 1))).collect()
            }
            DistinctSubsets => [k / 2, n % 99]
                .into_iter()
                .chain((0..k * 2).map(|_| input.below(n % 50 + 1)))
                .collect(),
            BoundedPartitions | StrictPartitions if k.is_multiple_of(2) => vec![
                n,
                input.below(3),
                k % 5,
                input.extreme() as usize >> 8,
                input.extreme() as usize,
            ],
            BoundedPartitions | StrictPartitions => {
                vec![n % 90, input.below(9), k, input.below(4), input.below(99)]
            }
            BoundedSetPartitions => {
                vec![n % 30, input.below(5), k, input.below(4), input.below(20)]
            }
            BoundedCompositions if k.is_multiple_of(2) => [n]
                .into_iter()
                .chain((0..k % 3).flat_map(|_| [input.below(9), input.extreme() as usize]))
                .collect(),
            BoundedCompositions => [n % 99]
                .into_iter()
                .chain((0..k / 2).flat_map(|_| [input.below(2), 1 + input.below(9)]))
                .collect(),
            _ => vec![k + n % 70],
        };
        Self { kind, args }
    }
}

impl FromStr for Space {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut words = text.split_whitespace();
        let name = words.next().unwrap_or_default().replace('_', "");
        let kind =
            Kind::ALL.into_iter().find(|kind| format!("{kind:?}").eq_ignore_ascii_case(&name));
        let args = words
            .map(str::parse)
            .collect::<Result<_, _>>()
            .map_err(|error| format!("{text}: {error}"))?;
        Ok(Self { kind: kind.ok_or(format!("no family in {text:?}"))?, args })
    }
}
