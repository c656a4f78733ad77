//! The tests of the public API, in one program so that the kernels are compiled once.

mod harness;
mod orders;
mod walks;
