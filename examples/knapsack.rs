//! Packs a knapsack by trying every subset: `cargo run --release --example knapsack`.
//!
//! Each subset differs from the one before by one thing, so the totals are updated, not recomputed.

use combinate::{Change, gray_subsets};

const WEIGHTS: [usize; 20] =
    [23, 31, 29, 44, 53, 38, 63, 85, 89, 82, 12, 7, 41, 58, 19, 70, 35, 26, 64, 47];
const VALUES: [usize; 20] =
    [92, 57, 49, 68, 60, 43, 67, 84, 87, 72, 31, 9, 77, 95, 28, 99, 50, 33, 81, 66];

/// The greatest value within `capacity`, and the things that give it.
fn pack(capacity: usize) -> (usize, Vec<usize>) {
    let mut weight = 0;
    let mut value = 0;
    let mut best = (0, Vec::new());
    gray_subsets(0..WEIGHTS.len()).for_each_with_change(|things, change| {
        match change {
            Some(Change::Added(i)) => (weight, value) = (weight + WEIGHTS[i], value + VALUES[i]),
            Some(Change::Removed(i)) => (weight, value) = (weight - WEIGHTS[i], value - VALUES[i]),
            _ => {}
        }
        if weight <= capacity && value > best.0 {
            best = (value, things.to_vec());
        }
    });
    best
}

fn main() {
    let (value, things) = pack(300);
    println!("take things {things:?}, worth {value}");
}

#[test]
fn agrees_with_dynamic_programming() {
    let mut best = [0; 1001];
    for (weight, value) in WEIGHTS.into_iter().zip(VALUES) {
        (weight..best.len())
            .rev()
            .for_each(|room| best[room] = best[room].max(best[room - weight] + value));
    }
    for capacity in [0, 50, 300, 1000] {
        let (value, things) = pack(capacity);
        assert_eq!(
            (value, things.iter().map(|&i| VALUES[i]).sum()),
            (best[capacity], best[capacity])
        );
        assert!(things.iter().map(|&i| WEIGHTS[i]).sum::<usize>() <= capacity);
    }
}
