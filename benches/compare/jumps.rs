//! Counts and jumps in spaces of thousands of elements, each at a third of its total.

use std::hint::black_box;
use std::time::Instant;

use combinate::*;

/// The median milliseconds of `work`.
fn time<T>(mut work: impl FnMut() -> T) -> f64 {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < 9 && start.elapsed().as_millis() < 500 {
        let start = Instant::now();
        black_box(work());
        times.push(start.elapsed().as_secs_f64() * 1e3);
    }
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// The milliseconds of `total_big`, `seek_big` and `rank_big`.
fn measure<F: Family, P: Source>(mut generator: Generator<F, P, Growable>) -> [f64; 3] {
    let third = generator.total_big() / 3u8;
    let times = [
        time(|| generator.total_big()),
        time(|| generator.seek_big(&third).is_some()),
        time(|| generator.rank_big()),
    ];
    assert_eq!(generator.rank_big(), Some(third));
    times
}

/// A space of any size `n`, and the size that it is first measured at.
pub struct Row {
    pub name: &'static str,
    pub n: usize,
    pub measure: fn(usize) -> [f64; 3],
}

pub fn rows() -> Vec<Row> {
    fn letters(len: usize, kinds: usize) -> Vec<usize> {
        (0..len).map(|i| i % kinds).collect()
    }
    macro_rules! rows {
        ($($name:literal, $size:literal: |$n:ident| $generator:expr;)*) => {
            vec![$(Row { name: $name, n: $size, measure: |$n| measure($generator) }),*]
        };
    }
    rows! {
        "`combinations`, half of `n`", 4000: |n| combinations(0..n, n / 2);
        "`revolving_door`, half of `n`", 4000: |n| revolving_door(0..n, n / 2);
        "`weak_compositions(n, n)`", 2000: |n| weak_compositions(n, n);
        "`powerset`", 4000: |n| powerset(0..n);
        "`gray_subsets`", 4000: |n| gray_subsets(0..n);
        "`permutations`", 1500: |n| permutations(0..n, n);
        "`permuted_subsets`", 1500: |n| permuted_subsets(0..n);
        "`derangements`", 1500: |n| derangements(0..n);
        "`distinct_permutations`, `n` of 20 kinds", 2000: |n| distinct_permutations(letters(n, 20), n);
        "`distinct_combinations`, `n` from three each of `n`", 250: |n| distinct_combinations(letters(3 * n, n), n);
        "`integer_partitions`", 2000: |n| integer_partitions(n);
        "`set_partitions`", 200: |n| set_partitions(n);
    }
}
