//! Classifies every poker hand.
//!
//! Five cards: `cargo run --release --example poker`.
//! Seven, on every core: `cargo run --release --features rayon --example poker -- 7`.

mod cards;

use std::process::ExitCode;
use std::time::Instant;

use cards::{CATEGORIES, category};
use combinate::combinations;

type Counts = [u64; CATEGORIES.len()];

fn five_cards() -> Counts {
    let mut counts = Counts::default();
    combinations(0..52, 5).for_each(|hand| counts[category(hand.iter().copied())] += 1);
    counts
}

#[cfg(feature = "rayon")]
fn seven_cards() -> Counts {
    const STAGES: usize = 100;
    let hands = combinations(0..52, 7);
    let add = |a: Counts, b: Counts| std::array::from_fn(|i| a[i] + b[i]);
    let tally = |mut counts: Counts, hand: &[u8]| {
        counts[category(hand.iter().copied())] += 1;
        counts
    };
    // The bar moves between shards, so it costs the loop nothing.
    let stages = indicatif::ProgressIterator::progress(0..STAGES);
    let shards =
        stages.map(|stage| hands.clone().shard(stage, STAGES).expect("a stage is below STAGES"));
    shards.map(|shard| shard.par_fold(Counts::default, tally, add)).fold(Counts::default(), add)
}

fn main() -> ExitCode {
    let start = Instant::now();
    let counts = match std::env::args().nth(1).as_deref() {
        None | Some("5") => five_cards(),
        #[cfg(feature = "rayon")]
        Some("7") => seven_cards(),
        Some(other) => {
            eprintln!("cannot deal {other} cards: give 5, or 7 with `--features rayon`");
            return ExitCode::FAILURE;
        }
    };
    let time = start.elapsed();
    for (name, count) in CATEGORIES.iter().zip(counts) {
        println!("{name:<16}{count:>10}");
    }
    println!("{} hands in {time:.1?}", counts.iter().sum::<u64>());
    ExitCode::SUCCESS
}

#[test]
fn five_cards_give_the_published_counts() {
    assert_eq!(five_cards(), [1302540, 1098240, 123552, 54912, 10200, 5108, 3744, 624, 40]);
}

#[cfg(feature = "rayon")]
#[test]
#[cfg_attr(debug_assertions, ignore = "takes minutes without --release")]
fn seven_cards_give_the_published_counts() {
    assert_eq!(
        seven_cards(),
        [23294460, 58627800, 31433400, 6461620, 6180020, 4047644, 3473184, 224848, 41584]
    );
}
