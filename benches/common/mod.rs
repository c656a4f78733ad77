//! What the benchmarks share: consumers, contenders and the clock.

#[expect(dead_code, reason = "the names of the categories are not printed")]
#[path = "../../examples/cards/mod.rs"]
pub mod cards;
pub mod consumers;
pub mod race;
pub mod walks;
