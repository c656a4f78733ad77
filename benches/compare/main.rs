//! The comparison with the peers. docs/benchmarks.md has the method.
//!
//! After `cargo bench --all-features --bench compare --`:
//! - nothing, or criterion's arguments, runs criterion;
//! - `ratios [NAME..]` prints the times of the races whose names hold one of those;
//! - `jumps` prints the times of counts and jumps in large spaces, and `samples` only their last part;
//! - `publish` rewrites the tables and the chart.

#![allow(clippy::incompatible_msrv, reason = "only the library builds on the oldest compiler")]

mod chart;
#[expect(dead_code, reason = "the sweep uses the rest")]
#[path = "../common/mod.rs"]
mod common;
mod for_loops;
mod foreign;
mod headline;
mod iterators;
#[path = "../jobs/mod.rs"]
mod jobs;
#[cfg(all(feature = "bigint", feature = "rand"))]
mod jumps;
mod kit;
mod operations;
mod pruning;
mod publish;
mod rearranging;
mod recursions;
mod searches;
mod stepping;
mod symmetries;
mod tuples;
mod whole_jobs;
mod yardstick;

use std::hint::black_box;
use std::time::Duration;

use common::race::{Race, arguments};
use common::walks::add_up;
use criterion::{Criterion, SamplingMode, Throughput};

/// How many times each contender runs for a published figure.
const ROUNDS: usize = 15;

/// The least time that one sample takes.
const SAMPLE: Duration = Duration::from_millis(20);

/// The numbers below `n`, hidden from the optimiser.
fn pool(n: usize) -> &'static [u32] {
    static NUMBERS: [u32; 300] = {
        let mut numbers = [0; 300];
        let mut i = 0;
        while i < numbers.len() {
            numbers[i] = i as u32;
            i += 1;
        }
        numbers
    };
    black_box(&NUMBERS[..n])
}

fn run_criterion(races: impl Iterator<Item = Race>) {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    for race in races {
        let mut group = criterion.benchmark_group(&race.name);
        let checked = std::cell::OnceCell::new();
        group.throughput(Throughput::Elements(race.items as u64)).sampling_mode(SamplingMode::Flat);
        for (name, run) in &race.contenders {
            group.bench_function(*name, |bencher| {
                checked.get_or_init(|| race.run(1, Duration::ZERO));
                bencher.iter_custom(|runs| (0..runs).map(|_| run().1).sum());
            });
        }
    }
    criterion.final_summary();
}

fn main() {
    let tables = [
        whole_jobs::races(),
        headline::races().into_iter().chain(headline::short_runs()).collect(),
        [
            tuples::races(),
            stepping::races(),
            iterators::races(),
            operations::races(),
            kit::races(),
            recursions::races(),
            rearranging::races(),
        ]
        .into_iter()
        .flatten()
        .collect(),
        [searches::races(), pruning::races(), symmetries::races()].into_iter().flatten().collect(),
        yardstick::races(),
        for_loops::races(),
        iterators::chains(),
        searches::walks(),
    ];
    match arguments().split_first() {
        Some((mode, names)) if mode == "ratios" => {
            let chosen = |race: &&Race| {
                names.is_empty() || names.iter().any(|name| race.name.contains(name))
            };
            for race in tables.iter().flatten().filter(chosen) {
                let times = race.run(ROUNDS / 3, SAMPLE);
                let first = race.contenders[0].0;
                let cells: Vec<_> = times
                    .names()
                    .map(|name| {
                        format!("{name} {:.2} ns ({:.2}×)", times.of(name), times.lead(first, name))
                    })
                    .collect();
                println!("{}: {}", race.name, cells.join(", "));
            }
        }
        #[cfg(all(feature = "bigint", feature = "rand"))]
        Some((mode, _)) if mode == "jumps" => print!("{}", jumps::report()),
        #[cfg(all(feature = "bigint", feature = "rand"))]
        Some((mode, _)) if mode == "samples" => print!("{}", jumps::samples()),
        Some((mode, _)) if mode == "publish" => {
            publish::publish(&tables).expect("the docs can be rewritten")
        }
        _ => run_criterion(tables.into_iter().flatten()),
    }
}
