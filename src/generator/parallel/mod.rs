//! The operations of a family that run on every core.

mod folds;
mod iter;
mod rounds;
