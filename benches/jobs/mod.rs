//! The jobs that `benches/compare` times, and whose instructions `benches/speed` counts. Each has our form and a rival's,
//! which give the same answer.

pub mod baskets;
mod by_hand;
pub mod chains;
pub mod clique;
pub mod colouring;
pub mod columns;
pub mod flow_shop;
pub mod folds;
pub mod golomb;
pub mod grid;
pub mod knapsack;
pub mod langford;
pub mod line_ups;
#[cfg(feature = "memo")]
pub mod memos;
pub mod pairings;
pub mod pairs;
pub mod queens;
pub mod rings;
pub mod searches;
pub mod steps;
pub mod sudoku;
pub mod sums;
pub mod tightest;
pub mod tour;
pub mod valves;

use std::hint::black_box;

/// A name, our form of some work, and the form that is written by hand.
pub type Job = (&'static str, fn() -> u64, fn() -> u64);

/// The numbers below `n`, hidden from the optimiser.
pub fn below(n: u32) -> Vec<u32> {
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
        let mut $visit = |item: &[_]| sum = sum.wrapping_add($crate::jobs::mix(item));
        $walk;
        sum
    }};
}
use add_up;

/// So many seeded numbers in `range`, hidden from the optimiser. They come from Knuth's 64-bit generator.
pub fn numbers(len: usize, range: std::ops::Range<u64>) -> Vec<u64> {
    let mut state = range.end;
    let mut next = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        range.start + ((u128::from(state) * u128::from(range.end - range.start)) >> 64) as u64
    };
    black_box((0..len).map(|_| next()).collect())
}

/// The distances between `n` random points.
pub fn distances(n: usize) -> Vec<Vec<u32>> {
    let points = numbers(2 * n, 0..1000);
    let between = |a: &[u64], b: &[u64]| {
        (a[0].abs_diff(b[0]).pow(2) + a[1].abs_diff(b[1]).pow(2)).isqrt() as u32
    };
    points.chunks(2).map(|a| points.chunks(2).map(|b| between(a, b)).collect()).collect()
}

/// Both directions of each edge of a random graph of `n` vertices, in which a pair is joined with so many `percent`.
pub fn edges(n: usize, percent: u64) -> impl Iterator<Item = (usize, usize)> {
    let draws = numbers(n * n, 0..100);
    let pairs = (0..n).flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs.filter(move |(a, b)| draws[a * n + b] < percent).flat_map(|(a, b)| [(a, b), (b, a)])
}
