//! All that needs a rank: counts, jumps and ranges.

mod count;
mod range;
mod seek;
mod seek_item;
mod window;

#[cfg(feature = "bigint")]
mod big;

pub(super) use window::{Bounds, Window};
