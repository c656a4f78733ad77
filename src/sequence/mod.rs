//! Numeric sequences, as std iterators that need neither `std` nor a heap.
//!
//! Each float is computed from its index, so error does not build up.

mod accumulate;
mod endless;
mod geometric;
mod indexed;
mod spaced;
mod stepped;

pub use accumulate::{accumulate, accumulate_from, accumulate_with};
#[doc(no_inline)]
pub use core::iter::repeat;
pub use endless::{Counter, Cycle, Number, counter, cycle};
pub use geometric::{Geomspace, geomspace};
pub use indexed::Indexed;
pub use spaced::{DEFAULT_LEN, Interval, Linspace, Logspace, linspace, logspace};
pub use stepped::{FloatRange, IntRange, float_range, int_range};
