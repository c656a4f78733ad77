//! The std iterators of a family.

mod far_end;
mod generate;
mod into_iter;

#[cfg(feature = "alloc")]
mod collect;

#[cfg(feature = "alloc")]
pub use collect::IntoVecs;
pub use generate::Generate;
pub use into_iter::IntoIter;
