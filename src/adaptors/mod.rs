//! The iterators and iterator methods that `Generator` and `Unranked` share.

mod borrowed;
mod filter_map;
mod overrides;

pub use borrowed::BorrowedIter;
pub(crate) use borrowed::borrowed_iter;
pub(crate) use filter_map::filter_map_methods;
pub use filter_map::{FilterMapIntoIter, FilterMapToMut, FilterMapToRef};
pub(crate) use overrides::{best, best_methods, finding_methods};
