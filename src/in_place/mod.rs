//! Rearranging a slice of your own, whatever its elements are, with no heap.
//!
//! The elements only ever trade places, so the slice holds each of them once even if a closure panics.
//! Each `for_each_*` leaves them in their first order. If its `try_` form stops early, they stand as the closure
//! last saw them.
//!
//! ```
//! use combinate::in_place::for_each_pair;
//!
//! let mut friends = [("Ada", 0), ("Bo", 0), ("Cy", 0)].map(|(name, met)| (String::from(name), met));
//! for_each_pair(&mut friends, |a, b| {
//!     a.1 += 1;
//!     b.1 += 1;
//! });
//! assert!(friends.iter().all(|(_, met)| *met == 2));
//! ```

mod every_ordering;
mod sorted_order;
mod splits;

pub use every_ordering::{for_each_permutation, try_for_each_permutation};
pub use sorted_order::{
    next_permutation, next_permutation_by, prev_permutation, prev_permutation_by,
};
pub use splits::{for_each_pair, for_each_split, try_for_each_pair, try_for_each_split};
