//! The iterators, items, errors and smaller interfaces, which need no model.

#![allow(clippy::incompatible_msrv, reason = "only the library builds on the oldest compiler")]

#[allow(dead_code, unused_imports, unused_macros, reason = "other test programs use the rest")]
#[path = "../common/mod.rs"]
mod common;

mod allocation;
mod arrays;
mod bounded;
mod cases;
mod chains;
mod combinator;
mod errors;
mod flat;
mod gsl;
mod in_place;
#[cfg(feature = "lending-iterator")]
mod lending;
mod masks;
mod owned;
#[cfg(feature = "rayon")]
mod parallel;
mod ports;
mod sequences;
mod short_moves;
mod traits;
