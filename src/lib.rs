//! Combinations, permutations, products, subsets and partitions at the speed of nested loops.
//!
//! A *generator* walks over *items*, such as the pairs of a list, and lends each from one buffer. So `next`
//! and the folds allocate nothing. A `for` loop copies each item, which allocates only above 256 bytes, and
//! [`Fixed`] storage needs no heap at all. **The [`manual`] is the place to start.**
//!
//! ```
//! use combinate::{Combinations, Fixed, array_combinations, combinations, refs};
//!
//! for pair in combinations(&[1, 2, 3], 2) {
//!     assert!(pair[0] < pair[1]); // no allocation
//! }
//!
//! // A chain on the lent items, which runs as fast as a fold.
//! assert_eq!(combinations(1..=6, 2).filter(|pair| pair[0] + pair[1] == 7).count(), 3);
//!
//! // A fold, which is the fastest form, over elements that are not `Copy`.
//! let names = [String::from("ash"), String::from("elm")];
//! combinations(refs(&names), 2).for_each(|pair| assert_eq!(pair[1], "elm"));
//!
//! // A std iterator of arrays.
//! assert_eq!(array_combinations(1..=3).map(|[a, b]| a * b).max(), Some(6));
//!
//! // No heap, and no panic.
//! let picks = Combinations::new_in(0..20, 3, Fixed::<8>)?;
//! assert_eq!(picks.total(), Some(1140));
//! # Ok::<(), combinate::Error>(())
//! ```
//!
//! Every family is a [`Generator`], and **that page lists the operations**: stepping, folds, chains, jumps,
//! shards, pruning, sampling and parallel runs. Each is built by the function of its name, or by
//! `new_in` on its type.
//!
//! | Items | Families |
//! |---|---|
//! | `k` of a pool, in no order | [`Combinations`], [`CombinationsWithReplacement`], [`DistinctCombinations`], [`RevolvingDoor`], [`ColexCombinations`] |
//! | orderings | [`Permutations`], [`PermutationsWithReplacement`], [`DistinctPermutations`], [`Derangements`], [`PlainChanges`] |
//! | one from each pool | [`Product`], [`GrayProduct`] |
//! | subsets | [`Powerset`], [`Subsets`], [`LexicographicSubsets`], [`Subsequences`], [`GraySubsets`], [`PermutedSubsets`], [`DistinctSubsets`] |
//! | sums | [`IntegerPartitions`], [`BoundedPartitions`], [`StrictPartitions`], [`Compositions`], [`WeakCompositions`], [`BoundedCompositions`] |
//! | blocks and brackets | [`SetPartitions`], [`BoundedSetPartitions`], [`Groups`], [`DyckWords`], [`MotzkinWords`] |
//!
//! The generators below have no cheap count, and so no ranks. [`Unranked`] lists their operations.
//!
//! | Items | Generators |
//! |---|---|
//! | those that a rule of your own keeps | [`Generator::prune`] |
//! | the paths of a tree of your own | [`Paths`] |
//! | the moves on a board of your own | [`Backtrack`] |
//! | the best, by branch and bound | [`Unranked::minimize`], [`Unranked::maximize`] |
//! | those with a given sum | [`SubsetsWithSum`], [`MultisetsWithSum`], [`CountsWithSum`] |
//! | the cheapest first | `cheapest_subsets`, `cheapest_product` |
//! | each once, up to a symmetry | [`Necklaces`], [`Bracelets`], [`DistinctDerangements`], [`MultisetPartitions`] |
//!
//! The module [`in_place`] rearranges a slice of your own. Elsewhere, the elements come from a [`Pool`], and the buffers live in a [`Storage`].
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | GSL files, and vector instructions chosen at run time; implies `alloc` |
//! | `lending-iterator` (default) | the trait `LendingIterator` of that crate, on everything that lends items |
//! | `alloc` | the free functions, vectors of items, and `gsl` |
//! | `rand` | `sample` and `shuffled` |
//! | `bigint` | totals, ranks and shards beyond `u128` |
//! | `memo` | `merged`, `skip_dead_ends` and `skip_dominated`; implies `alloc` |
//! | `rayon` | `into_par_iter` and the `par_*` methods; implies `std` and `bigint` |
//! | `defmt` | logging an [`Error`], an [`OwnedItem`], a [`Branch`] or a [`Change`] from firmware |
//! | `serde` | writing and reading an [`OwnedItem`] or a `Flat` as a sequence |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod array;
mod bounds;
mod chain;
mod count;
mod error;
#[cfg(feature = "alloc")]
mod flat;
#[cfg(feature = "alloc")]
pub mod gsl;
pub mod in_place;
#[allow(unsafe_code)]
mod inline;
mod kernel;
pub mod masks;
mod order;
mod overrides;
mod owned_item;
mod pool;
mod port;
#[cfg(feature = "rand")]
mod random;
mod sealed;
mod search;
pub mod sequence;
mod sort;
mod storage;
mod subsequence_iters;
#[cfg(feature = "rayon")]
mod threads;
mod tuple_product;

// The reference lists methods in the order of their modules. The operations come first, and the constructors last.
mod generator;
mod unranked;

mod family;
mod listing;

#[cfg(feature = "bigint")]
#[doc(no_inline)]
pub use num_bigint::BigUint;

pub use array::{
    array_combinations, array_combinations_with_replacement, array_permutations,
    array_permutations_with_replacement, array_product,
};
pub use chain::{Chain, Lend};
pub use error::{Error, Excerpt};
pub use family::{
    bounded_compositions::BoundedCompositions, bounded_partitions::BoundedPartitions,
    bounded_set_partitions::BoundedSetPartitions, colex_combinations::ColexCombinations,
    combinations::Combinations, combinations_with_replacement::CombinationsWithReplacement,
    compositions::Compositions, derangements::Derangements,
    distinct_combinations::DistinctCombinations, distinct_permutations::DistinctPermutations,
    distinct_subsets::DistinctSubsets, dyck_words::DyckWords, gray_product::GrayProduct,
    gray_subsets::GraySubsets, groups::Groups, integer_partitions::IntegerPartitions,
    lexicographic_subsets::LexicographicSubsets, motzkin_words::MotzkinWords,
    permutations::Permutations, permutations_with_replacement::PermutationsWithReplacement,
    permuted_subsets::PermutedSubsets, plain_changes::PlainChanges, powerset::Powerset,
    product::Product, revolving_door::RevolvingDoor, set_partitions::SetPartitions,
    strict_partitions::StrictPartitions, subsequences::Subsequences, subsets::Subsets,
    weak_compositions::WeakCompositions,
};
#[cfg(feature = "alloc")]
pub use family::{
    bounded_compositions::bounded_compositions,
    bounded_partitions::bounded_partitions,
    bounded_set_partitions::bounded_set_partitions,
    colex_combinations::colex_combinations,
    combinations::combinations,
    combinations_with_replacement::combinations_with_replacement,
    compositions::compositions,
    derangements::derangements,
    distinct_combinations::{distinct_combinations, distinct_combinations_by},
    distinct_permutations::{distinct_permutations, distinct_permutations_by},
    distinct_subsets::{distinct_subsets, distinct_subsets_by},
    dyck_words::dyck_words,
    gray_product::gray_product,
    gray_subsets::gray_subsets,
    groups::groups,
    integer_partitions::integer_partitions,
    lexicographic_subsets::lexicographic_subsets,
    motzkin_words::motzkin_words,
    permutations::permutations,
    permutations_with_replacement::permutations_with_replacement,
    permuted_subsets::permuted_subsets,
    plain_changes::plain_changes,
    powerset::powerset,
    product::product,
    product_of::{ProductOf, product_of},
    revolving_door::revolving_door,
    set_partitions::set_partitions,
    strict_partitions::strict_partitions,
    subsequences::subsequences,
    subsets::subsets,
    weak_compositions::weak_compositions,
};
#[cfg(feature = "alloc")]
pub use flat::Flat;
#[cfg(feature = "rand")]
pub use generator::Shuffled;
pub use generator::{Family, FixedWidth, Generate, Generator, Lexicographic, MinimalChange};
#[cfg(feature = "alloc")]
pub use listing::{
    backtrack::backtrack,
    bracelets::bracelets,
    cheapest::{CheapestProduct, CheapestSubsets, cheapest_product, cheapest_subsets},
    distinct_derangements::distinct_derangements,
    multiset_partitions::multiset_partitions,
    necklaces::necklaces,
    paths::paths,
    sums::{counts::counts_with_sum, multisets_with_sum, subsets_with_sum},
};
pub use listing::{
    backtrack::{Backtrack, Board, Moves},
    bracelets::Bracelets,
    distinct_derangements::DistinctDerangements,
    multiset_partitions::MultisetPartitions,
    necklaces::Necklaces,
    paths::Paths,
    sums::{MultisetsWithSum, SubsetsWithSum, counts::CountsWithSum, operations::Summed},
    weight::Weight,
};
pub use order::Change;
pub use owned_item::OwnedItem;
pub use pool::{Collected, Pool, Refs, Source, pool, refs};
pub use port::{Combinate, Combinator, tuples::Tuple};
pub use search::{Best, Branch};
#[cfg(feature = "alloc")]
pub use storage::Growable;
pub use storage::{Fixed, Storage};
pub use subsequence_iters::subsequence_iters;
pub use tuple_product::{PoolTuple, tuple_product};
#[cfg(feature = "rand")]
pub use unranked::Estimate;
pub use unranked::{
    Countable, Listing, Outcome, Prunable, Resumable, Unranked,
    optimize::{
        Maximized, MaximizedByMove, MaximizedWith, Minimized, MinimizedByMove, MinimizedWith,
        Optimized, Optimizing,
    },
    prune::Pruned,
};
#[cfg(feature = "memo")]
pub use unranked::{dead_ends::WithoutDeadEnds, dominated::Undominated, merged::Merged};

/// The types of the iterators that the generators and the `array_*` functions return, and of the links of a [`Chain`].
/// You seldom need to name them.
pub mod iterators {
    pub use crate::array::{
        ArrayCombinations, ArrayCombinationsWithReplacement, ArrayPermutations,
        ArrayPermutationsWithReplacement, ArrayProduct, Arrays,
    };
    #[cfg(feature = "alloc")]
    pub use crate::chain::AsVec;
    pub use crate::chain::{
        AsOwned, BorrowedIter, Filter, FilterMap, Map, Mapping, Skip, SkipWhile, StepBy, Take,
        TakeWhile,
    };
    #[cfg(feature = "alloc")]
    pub use crate::flat::FlatIter;
    pub use crate::generator::IntoIter;
    #[cfg(feature = "alloc")]
    pub use crate::generator::IntoVecs;
    #[cfg(feature = "rand")]
    pub use crate::generator::{Shuffle, ShuffledIntoIter};
    pub use crate::owned_item::IntoElements;
    pub use crate::port::{arrays::ClonedArrays, grid::Grid, tuples::Tuples};
    #[cfg(feature = "rayon")]
    pub use crate::threads::ParIter;
    pub use crate::tuple_product::TupleProduct;
    pub use crate::unranked::UnrankedIntoIter;
}

#[cfg(any(doc, doctest))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod manual;
pub mod parameters;
