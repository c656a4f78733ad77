//! Counts and jumps in spaces of thousands of elements, each near a third of its total.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use combinate::*;

/// The median milliseconds of `work`.
fn time<T>(mut work: impl FnMut() -> T) -> f64 {
    let start = Instant::now();
    let mut times = Vec::new();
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
    // An exact third has mostly zeros for digits in some orders.
    let third = generator.total_big() / 3u8 + generator.total_big().sqrt();
    let times = [
        time(|| generator.total_big()),
        time(|| generator.seek_big(&third).is_some()),
        time(|| generator.rank_big()),
    ];
    assert_eq!(generator.rank_big(), Some(third));
    times
}

/// A space of any size `n`, and the size that it is first measured at.
struct Row {
    name: &'static str,
    n: usize,
    measure: fn(usize) -> [f64; 3],
}

fn rows() -> Vec<Row> {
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
        "`colex_combinations`, half of `n`", 4000: |n| colex_combinations(0..n, n / 2);
        "`dyck_words`", 2000: |n| dyck_words(n);
        "`motzkin_words`", 100: |n| motzkin_words(n);
        "`bounded_partitions` in `n / 20` parts", 100: |n| bounded_partitions(n, n / 20..=n / 20, ..);
        "`strict_partitions`", 100: |n| strict_partitions(n, .., ..);
        "`bounded_compositions`, `n` dice", 20: |n| bounded_compositions(3 * n, &vec![1..=6; n]);
        "`bounded_set_partitions` in fours", 12: |n| bounded_set_partitions(n, .., 4..=4);
        "`set_partitions`", 200: |n| set_partitions(n);
        "`lexicographic_subsets`, up to half of `n`", 1000: |n| lexicographic_subsets(0..n, ..=n / 2);
        "`groups` of 1, 2, 3 and 4 in turn", 100: |n| groups(&Vec::from_iter((1..=4).cycle().take(n / 10 * 4)));
    }
}

/// The least milliseconds that Python's more-itertools takes to seek and to rank, where it is installed.
fn python(total: &str, seek: &str, rank: &str) -> Option<[f64; 2]> {
    let script = format!(
        "from more_itertools import *; from math import *; from timeit import repeat
rank = {total} // 3 + isqrt({total}); item = {seek}
print(*[min(repeat(work, number=1)) * 1e3 for work in [lambda: {seek}, lambda: {rank}]])"
    );
    let output = Command::new("python3").args(["-c", &script]).output().ok()?;
    let times: Vec<f64> =
        String::from_utf8_lossy(&output.stdout).split_whitespace().flat_map(str::parse).collect();
    times.try_into().ok()
}

/// A table of the time of one sample in spaces whose counts are slow, and of one slow seek.
pub fn samples() -> String {
    fn sample<F: Family, P: Source>(mut generator: Generator<F, P, Growable>) -> f64 {
        let mut rng = <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1);
        // The number of attempts varies, so this is the mean of ten.
        time(|| (0..10).for_each(|_| assert!(generator.sample(&mut rng).is_some()))) / 10.0
    }
    macro_rules! rows {
        ($($space:expr,)*) => { [$(format!("| `{}` | {:.2} |\n", stringify!($space), sample($space))),*] };
    }
    let rows = rows![
        bounded_set_partitions(1000, .., 4..=6),
        bounded_set_partitions(200, .., 2..),
        bounded_compositions(100_000, &vec![0..=10_000; 20]),
        bounded_compositions(1750, &vec![1..=6; 500]),
        bounded_partitions(4096, .., ..),
        bounded_partitions(10_000, 100..=100, ..),
        bounded_partitions(2000, 60..=80, ..=50),
        strict_partitions(5000, .., ..),
        distinct_subsets(0..10_000, 1..),
    ];
    let mut words = motzkin_words(5000);
    let middle = words.total_big() / 2u8;
    format!(
        "\n| One `sample` of | Milliseconds |\n|---|--:|\n{}\n`seek_big` to the middle of `motzkin_words(5000)` takes {:.0} ms.\n",
        rows.concat(),
        time(|| words.seek_big(&middle).is_some())
    )
}

/// A table of the times at each size and at ten times that, and the comparison with Python.
pub fn report() -> String {
    let show = |times: [f64; 3]| {
        times
            .map(|ms| format!("{ms:.*}", usize::from(ms < 10.0) + usize::from(ms < 1.0)))
            .join(" / ")
    };
    let mut text = String::from(
        "| Milliseconds of `total_big` / `seek_big` / `rank_big` | `n` | At `n` | At ten times `n` |\n|---|--:|--:|--:|\n",
    );
    for Row { name, n, measure } in rows() {
        text += &format!("| {name} | {n} | {} | {} |\n", show(measure(n)), show(measure(10 * n)));
    }
    text += &format!(
        "\n`integer_partitions(20_000).total_big()` takes {:.0} ms.\n",
        time(|| integer_partitions(20_000).total_big())
    );
    text += &samples();
    let peers = [
        (
            "2000 of 4000",
            measure(combinations(0..4000, 2000)),
            python(
                "comb(4000, 2000)",
                "nth_combination(range(4000), 2000, rank)",
                "combination_index(item, range(4000))",
            ),
        ),
        (
            "the orderings of 1500",
            measure(permutations(0..1500, 1500)),
            python(
                "factorial(1500)",
                "nth_permutation(range(1500), 1500, rank)",
                "permutation_index(item, range(1500))",
            ),
        ),
    ];
    for (name, [_, seek, rank], theirs) in peers {
        if let Some([their_seek, their_rank]) = theirs {
            text += &format!(
                "In {name}, a seek takes {:.2} of more-itertools' time, and a rank {:.3}.\n",
                seek / their_seek,
                rank / their_rank
            );
        }
    }
    text
}
