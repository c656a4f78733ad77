#![doc = include_str!("../docs/front.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod array;
mod count;
mod error;
mod family;
mod generator;
#[cfg(feature = "alloc")]
pub mod gsl;
mod kernel;
pub mod masks;
mod order;
mod pool;
pub mod sequence;
mod storage;
mod subsequence_iters;

pub use lending_iterator;
#[cfg(feature = "bigint")]
#[doc(no_inline)]
pub use num_bigint::BigUint;

pub use array::{
    ArrayCombinations, ArrayCombinationsWithReplacement, ArrayPermutations, ArrayProduct, Arrays,
    array_combinations, array_combinations_with_replacement, array_permutations, array_product,
};
pub use error::Error;
pub use family::{
    combinations::Combinations, combinations_with_replacement::CombinationsWithReplacement,
    compositions::Compositions, derangements::Derangements,
    distinct_combinations::DistinctCombinations, distinct_permutations::DistinctPermutations,
    gray_subsets::GraySubsets, integer_partitions::IntegerPartitions, permutations::Permutations,
    permutations_with_replacement::PermutationsWithReplacement, permuted_subsets::PermutedSubsets,
    plain_changes::PlainChanges, powerset::Powerset, product::Product,
    revolving_door::RevolvingDoor, set_partitions::SetPartitions, subsequences::Subsequences,
    subsets::Subsets, weak_compositions::WeakCompositions,
};
#[cfg(feature = "alloc")]
pub use family::{
    combinations::combinations, combinations_with_replacement::combinations_with_replacement,
    compositions::compositions, derangements::derangements,
    distinct_combinations::distinct_combinations, distinct_permutations::distinct_permutations,
    gray_subsets::gray_subsets, integer_partitions::integer_partitions, permutations::permutations,
    permutations_with_replacement::permutations_with_replacement,
    permuted_subsets::permuted_subsets, plain_changes::plain_changes, powerset::powerset,
    product::product, revolving_door::revolving_door, set_partitions::set_partitions,
    subsequences::subsequences, subsets::subsets, weak_compositions::weak_compositions,
};
#[cfg(feature = "alloc")]
pub use generator::IntoVecs;
#[cfg(feature = "rand")]
pub use generator::Shuffled;
pub use generator::{
    Family, FixedWidth, Generate, Generator, Lexicographic, MapIntoIter, MinimalChange,
};
pub use order::Change;
pub use pool::{Pool, Refs, Source, refs};
#[cfg(feature = "alloc")]
pub use storage::Growable;
pub use storage::{Fixed, Storage};
pub use subsequence_iters::subsequence_iters;
