//! Containers that live in a fixed number of bytes, whatever the size of their elements.
//!
//! A `SmallVec` holds a fixed number of elements, which would overflow the stack for large ones, and it
//! needs `alloc`. Its elements also move with a spill, where the ladder and a copied item need constant
//! addresses. A type's size cannot follow a `size_of` in safe code, so these containers need `unsafe`.

mod slots;
mod spilling;
mod vec;

pub(crate) use spilling::{Heap, Spilling};
pub(crate) use vec::InlineVec;
