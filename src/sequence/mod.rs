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
pub use geometric::{Geometric, Geomspace, geomspace};
pub use indexed::{Formula, Indexed};
pub use spaced::{DEFAULT_LEN, Interval, Linear, Linspace, Logspace, Powers, linspace, logspace};
pub use stepped::{FloatRange, FloatSteps, IntRange, IntSteps, float_range, int_range};
