//! The unranked generators, a file each: its constructor, its tree and its docs.

// The reference lists the operations of the sums before any constructor.
pub(crate) mod sums;

pub(crate) mod backtrack;
pub(crate) mod bracelets;
mod buffers;
#[cfg(feature = "alloc")]
pub(crate) mod cheapest;
pub(crate) mod distinct_derangements;
pub(crate) mod multiset_partitions;
pub(crate) mod necklaces;
pub(crate) mod paths;
pub(crate) mod pattern;
pub(crate) mod weight;
