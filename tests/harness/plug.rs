//! Builds the generator of a space. A new family adds a line here, and one to the model.

use combinate::*;

use super::elements::{Bulky, Element, NUMBERS, Padded};
use super::subject::{Boxed, Plugged};
use super::{Kind, Space};

/// A choice of pool, element and storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Build {
    /// A range of `usize`, in `Growable`, with the std iterators and the chains.
    Range,
    /// A `Vec<u32>`, in `Fixed<8>`, with the parallel folds.
    Fixed,
    Bytes,
    Words,
    Padded,
    Refs,
    Nothing,
    Bulky,
}

impl Build {
    /// All but the first two serve one family of each kernel.
    pub const ALL: [Self; 8] = [
        Self::Range,
        Self::Fixed,
        Self::Bytes,
        Self::Words,
        Self::Padded,
        Self::Refs,
        Self::Nothing,
        Self::Bulky,
    ];
}

fn vector<T: Element>(first: usize, len: usize) -> Vec<T> {
    (first..first + len).map(T::of).collect()
}

/// Calls `check` with the generator of a space, which must be one that can be built.
#[track_caller]
pub fn with_subject(space: &Space, check: &mut dyn FnMut(Boxed<'_>)) {
    assert!(with_build(space, Build::Range, check), "{space:?} cannot be built");
}

/// Calls `check` with the generator, unless `build` cannot hold the space. Returns whether it could.
#[must_use = "a test that ignores this passes when nothing was checked"]
pub fn with_build(space: &Space, build: Build, check: &mut dyn FnMut(Boxed<'_>)) -> bool {
    let arg = |i: usize| space.args.get(i).copied().unwrap_or_default();
    let n = arg(0);
    let k = arg(1);

    macro_rules! plug {
        ($generator:expr $(, $extra:ident)*) => {
            $generator.map(|generator| check(Box::new(Plugged::new(generator)$(.$extra())*))).is_ok()
        };
    }
    macro_rules! kernels {
        ($pool:expr, $storage:expr, $others:expr $(, $extra:ident)*) => {{
            let pool = $pool;
            match space.kind {
                Kind::Combinations => plug!(Combinations::new_in(pool(Space::BASE, n), k, $storage), rows $(, $extra)*),
                Kind::Permutations => plug!(Permutations::new_in(pool(Space::BASE, n), k, $storage), rows $(, $extra)*),
                Kind::Product => {
                    let pools: Vec<_> = (Space::BASE..).zip(&space.args).map(|(first, &len)| pool(first, len)).collect();
                    plug!(Product::new_in(&pools, $storage), rows $(, $extra)*)
                }
                _ => $others(pool(Space::BASE, n)),
            }
        }};
    }
    macro_rules! odd_elements {
        ($pool:expr) => {
            kernels!($pool, Growable, |pool| space.kind == Kind::Subsequences
                && plug!(Subsequences::new_in(pool, Growable)))
        };
    }
    macro_rules! every_family {
        ($pool:expr, $storage:expr $(, $extra:ident)*) => {{
            let values = || space.args[1..].to_vec();
            match space.kind {
                Kind::DistinctCombinations => plug!(DistinctCombinations::new_in(values(), n, $storage), rows, tree $(, $extra)*),
                Kind::DistinctPermutations => plug!(DistinctPermutations::new_in(values(), n, $storage), rows, tree $(, $extra)*),
                Kind::DistinctSubsets => plug!(DistinctSubsets::new_in(space.args[2..].to_vec(), n..=k, $storage) $(, $extra)*),
                Kind::BoundedPartitions => plug!(BoundedPartitions::new_in(n, k..=arg(2), arg(3)..=arg(4), $storage), tree $(, $extra)*),
                Kind::StrictPartitions => plug!(StrictPartitions::new_in(n, k..=arg(2), arg(3)..=arg(4), $storage), tree $(, $extra)*),
                Kind::BoundedSetPartitions => plug!(BoundedSetPartitions::new_in(n, k..=arg(2), arg(3)..=arg(4), $storage), rows, tree $(, $extra)*),
                Kind::BoundedCompositions => {
                    let ranges: Vec<_> = space.args[1..].as_chunks().0.iter().map(|&[least, most]| least..=most).collect();
                    plug!(BoundedCompositions::new_in(n, &ranges, $storage), rows, tree $(, $extra)*)
                }
                Kind::Groups => plug!(Groups::new_in(&space.args, $storage), rows, tree $(, $extra)*),
                Kind::DyckWords => plug!(DyckWords::new_in(n, $storage), rows, tree $(, $extra)*),
                Kind::MotzkinWords => plug!(MotzkinWords::new_in(n, $storage), rows, tree $(, $extra)*),
                Kind::GrayProduct => {
                    let pools: Vec<_> = (Space::BASE..).zip(&space.args).map(|(first, &len)| $pool(first, len)).collect();
                    plug!(GrayProduct::new_in(&pools, $storage), rows, changes $(, $extra)*)
                }
                Kind::IntegerPartitions => plug!(IntegerPartitions::new_in(n, $storage), tree $(, $extra)*),
                Kind::Compositions => plug!(Compositions::new_in(n, k, $storage), rows, tree $(, $extra)*),
                Kind::WeakCompositions => plug!(WeakCompositions::new_in(n, k, $storage), rows, tree $(, $extra)*),
                Kind::SetPartitions => plug!(SetPartitions::new_in(n, $storage), rows, tree $(, $extra)*),
                _ => kernels!($pool, $storage, |pool| match space.kind {
                    Kind::CombinationsWithReplacement => plug!(CombinationsWithReplacement::new_in(pool, k, $storage), rows, tree $(, $extra)*),
                    Kind::PermutationsWithReplacement => plug!(PermutationsWithReplacement::new_in(pool, k, $storage), rows, tree $(, $extra)*),
                    Kind::ColexCombinations => plug!(ColexCombinations::new_in(pool, k, $storage), rows $(, $extra)*),
                    Kind::Powerset => plug!(Powerset::new_in(pool, $storage) $(, $extra)*),
                    Kind::Subsets => plug!(Subsets::new_in(pool, k..=arg(2), $storage) $(, $extra)*),
                    Kind::LexicographicSubsets => plug!(LexicographicSubsets::new_in(pool, k..=arg(2), $storage), tree $(, $extra)*),
                    Kind::Subsequences => plug!(Subsequences::new_in(pool, $storage) $(, $extra)*),
                    Kind::GraySubsets => plug!(GraySubsets::new_in(pool, $storage), changes $(, $extra)*),
                    Kind::PermutedSubsets => plug!(PermutedSubsets::new_in(pool, $storage) $(, $extra)*),
                    Kind::RevolvingDoor => plug!(RevolvingDoor::new_in(pool, k, $storage), rows, changes $(, $extra)*),
                    Kind::PlainChanges => plug!(PlainChanges::new_in(pool, $storage), rows, changes $(, $extra)*),
                    Kind::Derangements => plug!(Derangements::new_in(pool, $storage), rows, tree $(, $extra)*),
                    kind => unreachable!("{kind:?} is plugged above"),
                }, tree $(, $extra)*),
            }
        }};
    }

    match build {
        Build::Range => every_family!(|first, len| first..first + len, Growable, iterators),
        Build::Fixed => every_family!(vector::<u32>, Fixed::<8>, parallel),
        Build::Bytes => odd_elements!(vector::<u8>),
        Build::Words => odd_elements!(|first, len| first as u32..(first + len) as u32),
        Build::Padded => odd_elements!(vector::<Padded>),
        Build::Refs => {
            space.args.iter().all(|&len| len < 200)
                && odd_elements!(|first, len| refs(&NUMBERS[first..first + len]))
        }
        Build::Nothing => odd_elements!(vector::<()>),
        Build::Bulky => odd_elements!(vector::<Bulky>),
    }
}
