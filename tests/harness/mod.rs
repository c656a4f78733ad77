//! The harness that every family plugs into. The fuzz targets share it.
//!
//! A [`Space`] names a family and its arguments. `model` lists its items from the definition,
//! `plug` builds its generator behind the [`Subject`] trait, and a [`Player`] applies each [`Op`] to
//! both and compares all that can be observed.

mod bills;
mod board;
mod cases;
pub mod chains;
mod choices;
mod elements;
mod iterators;
mod layers;
#[cfg(feature = "memo")]
mod memos;
mod model;
mod moves;
mod op;
mod player;
mod plug;
mod requests;
mod space;
pub mod subject;
mod unranked;
mod vast;

pub use bills::Bill;
pub use board::Trail;
pub use cases::{Game, Probe};
pub use chains::Links;
pub use choices::Choices;
pub use iterators::Iteration;
pub use moves::Move;
pub use op::Op;
pub use player::Player;
pub use plug::{Build, with_build, with_subject};
pub use requests::Request;
pub use space::{Kind, Space};
pub use subject::Subject;
pub use vast::probe;

/// The indices or elements of an item.
pub type Item = Vec<usize>;
