//! The types that the aliases, such as [`Combinations`](crate::Combinations), pass to [`Generator`](crate::Generator)
//! and [`Unranked`](crate::Unranked).
//!
//! Most programs name only the aliases. These serve code that is generic over them.

pub use crate::family::{
    bounded_compositions::BoundedCompositionOrder, bounded_partitions::BoundedPartitionOrder,
    bounded_set_partitions::BoundedSetPartitionOrder, colex_combinations::ColexOrder,
    combinations::CombinationOrder, compositions::CompositionOrder, derangements::DerangementOrder,
    distinct_combinations::DistinctCombinationOrder,
    distinct_permutations::DistinctPermutationOrder, distinct_subsets::DistinctSubsetOrder,
    dyck_words::PathOrder, gray_product::GrayProductOrder, gray_subsets::GraySubsetOrder,
    groups::GroupOrder, integer_partitions::IntegerPartitionOrder,
    lexicographic_subsets::LexicographicSubsetOrder, permutations::PermutationOrder,
    permuted_subsets::PermutedSubsetOrder, plain_changes::PlainChangeOrder, product::ProductOrder,
    revolving_door::RevolvingDoorOrder, set_partitions::SetPartitionOrder,
    subsequences::SubsequenceOrder, subsets::SubsetOrder,
};
#[cfg(feature = "alloc")]
pub use crate::listing::cheapest::Cheapest;
pub use crate::listing::{
    backtrack::BoardListing,
    bracelets::LeastReflection,
    distinct_derangements::NoValueKept,
    multiset_partitions::SortedBlocks,
    necklaces::LeastRotation,
    paths::PathListing,
    pattern::Patterned,
    sums::{choices::Choices, counts::Counts},
};
pub use crate::pool::{Emptiable, Numbers, Ordinal, Pools};
pub use crate::port::grid::{Cloned, Rows};
#[cfg(feature = "memo")]
pub use crate::search::memo::Dominance;
pub use crate::search::{ByMove, ByRule, Cut};
pub use crate::storage::Exactly;
pub use crate::unranked::{
    Resumes, Stateful, TakesRules,
    optimize::{Optimize, ScoreTable},
    prune::{Prune, Underlay},
};
#[cfg(feature = "memo")]
pub use crate::unranked::{dead_ends::SkipDeadEnds, merged::Merge};
