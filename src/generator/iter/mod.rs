//! The std and lending iterators of a family.

mod far_end;
mod generate;
mod into_iter;
mod mapped;

#[cfg(feature = "alloc")]
mod collect;

pub use generate::Generate;
pub use into_iter::IntoIter;
#[cfg(feature = "alloc")]
pub use mapped::IntoVecs;
pub use mapped::MapIntoIter;
