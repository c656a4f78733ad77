//! Random items: one, or all in a random order.

mod sample;
mod shuffle;

pub use shuffle::{Shuffle, Shuffled, ShuffledIntoIter};
