//! Runs each job in our form and then by hand, and prints its name. `.ci/speed` counts the instructions.

mod by_hand;
mod folds;
mod pairs;
mod searches;
#[path = "../../solvers/mod.rs"]
mod solvers;
mod steps;

use std::hint::black_box;

/// A name, our form of some work, and the form that is written by hand. Both give the same answer.
type Job = (&'static str, fn() -> u64, fn() -> u64);

/// Callgrind counts only inside this function, and writes a file after each call.
#[inline(never)]
fn measured(work: &dyn Fn() -> u64) -> u64 {
    black_box(black_box(work)())
}

/// The numbers below `n`, hidden from the optimiser.
fn numbers(n: u32) -> Vec<u32> {
    black_box((0..n).collect())
}

/// Reads every element, in order.
#[inline(always)]
fn mix<T: Copy + TryInto<u64>>(item: &[T]) -> u64 {
    item.iter().fold(0, |hash, &element| hash.rotate_left(5) ^ element.try_into().unwrap_or(0))
}

/// Adds up the `mix` of each item that `$walk` hands to the closure `$visit`.
macro_rules! add_up {
    (|$visit:ident| $walk:expr) => {{
        let mut sum = 0u64;
        #[allow(unused_mut, reason = "only some walks borrow it")]
        let mut $visit = |item: &[_]| sum = sum.wrapping_add($crate::mix(item));
        $walk;
        sum
    }};
}
use add_up;

fn main() {
    std::sync::LazyLock::force(&pairs::LISTS);
    for &(name, ours, by_hand) in
        [folds::JOBS, steps::JOBS, pairs::JOBS, searches::JOBS].concat().iter()
    {
        assert_eq!(measured(&ours), measured(&by_hand), "the answers differ in {name}");
        println!("{name}");
    }
    let pool = numbers(30);
    for (name, chain, plain, _) in solvers::chains::jobs() {
        assert_eq!(
            measured(&|| chain(&pool)),
            measured(&|| plain(&pool)),
            "the answers differ in {name}"
        );
        println!("{name}");
    }
}
