//! The iterators and iterator methods that `Generator` and `Unranked` share.

mod filter_map;
mod finding;
mod overrides;
mod traits;

pub(crate) use filter_map::filter_map_methods;
pub use filter_map::{FilterMapIntoIter, FilterMapToMut, FilterMapToRef};
pub(crate) use finding::finding;
pub(crate) use overrides::{best, best_methods, collect_method, finding_methods};
pub use traits::BorrowedIter;
pub(crate) use traits::iterator_traits;
