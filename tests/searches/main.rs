//! The unranked generators.

#![allow(clippy::incompatible_msrv, reason = "only the library builds on the oldest compiler")]

#[allow(dead_code, unused_imports, unused_macros, reason = "other test programs use the rest")]
#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code, unused_imports, unused_macros, reason = "other test programs use the rest")]
#[path = "../harness/mod.rs"]
mod harness;

mod arrangements;
mod boards;
mod bounds;
mod deadlines;
mod drift;
#[cfg(feature = "rand")]
mod estimates;
mod ledgers;
#[cfg(feature = "memo")]
mod memos;
mod mistakes;
#[cfg(feature = "rayon")]
mod parallel;
mod paths;
mod pauses;
mod prices;
mod properties;
mod solvers;
mod stored;
mod sums;
mod symmetries;
