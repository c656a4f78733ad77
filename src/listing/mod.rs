//! The unranked generators, a file each: its constructor, its tree and its docs.

pub(crate) mod bracelets;
#[cfg(feature = "alloc")]
pub(crate) mod cheapest;
pub(crate) mod distinct_derangements;
pub(crate) mod multiset_partitions;
pub(crate) mod necklaces;
pub(crate) mod paths;
mod pattern;
pub(crate) mod sums;
pub(crate) mod weight;
