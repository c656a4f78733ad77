//! Containers that live in a fixed number of bytes, whatever the size of their elements.
//!
//! An array of a fixed number of elements, which is what a `SmallVec` holds, would overflow the stack for
//! large ones. A type's size cannot follow a `size_of` in any other way, so these need `unsafe`.

#[cfg(feature = "alloc")]
mod item;
mod slots;
mod vec;

#[cfg(feature = "alloc")]
pub(crate) use item::InlineItem;
pub(crate) use vec::InlineVec;
