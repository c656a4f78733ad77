//! Contenders that do the same work, timed by turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Does the work once, and returns its answer and the time taken.
pub type Run = Box<dyn Fn() -> (u64, Duration)>;

/// One piece of work, and the contenders that do it.
pub struct Race {
    pub name: String,
    pub items: u128,
    pub contenders: Vec<(&'static str, Run)>,
}

impl Race {
    pub fn new(name: impl Into<String>, items: u128) -> Self {
        Self { name: name.into(), items, contenders: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, work: impl Fn() -> u64 + 'static) -> Self {
        let timed = move || {
            let start = Instant::now();
            (black_box(work()), start.elapsed())
        };
        self.contenders.push((name, Box::new(timed)));
        self
    }

    /// Times each contender once a round, over at least `least`. They must give the same answer.
    pub fn run(&self, rounds: usize, least: Duration) -> Times {
        let mut times: Vec<_> =
            self.contenders.iter().map(|(name, _)| (*name, Vec::new())).collect();
        let mut expected = None;
        for _ in 0..rounds {
            for ((name, run), (_, samples)) in self.contenders.iter().zip(&mut times) {
                let mut runs = 0;
                let mut total = Duration::ZERO;
                while runs == 0 || total < least {
                    let (answer, time) = run();
                    assert_eq!(
                        answer,
                        *expected.get_or_insert(answer),
                        "{name} is wrong on {}",
                        self.name
                    );
                    (runs, total) = (runs + 1, total + time);
                }
                samples.push(total.as_secs_f64() * 1e9 / (self.items * runs) as f64);
            }
        }
        Times(times)
    }
}

/// Each contender's nanoseconds per item, round by round.
pub struct Times(Vec<(&'static str, Vec<f64>)>);

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

impl Times {
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|(name, _)| *name)
    }

    fn samples(&self, name: &str) -> &[f64] {
        &self
            .0
            .iter()
            .find(|(other, _)| *other == name)
            .unwrap_or_else(|| panic!("{name} did not run"))
            .1
    }

    pub fn of(&self, name: &str) -> f64 {
        median(self.samples(name).to_vec())
    }

    /// How many times faster `ours` is. Each round gives a ratio, so a slow spell cancels out.
    pub fn lead(&self, ours: &str, rival: &str) -> f64 {
        median(
            self.samples(ours)
                .iter()
                .zip(self.samples(rival))
                .map(|(ours, rival)| rival / ours)
                .collect(),
        )
    }

    /// The smallest lead over those of `rivals` that ran, and over which.
    pub fn least_lead(&self, ours: &str, rivals: &[&str]) -> Option<(f64, &'static str)> {
        let leads = self
            .names()
            .filter(|name| rivals.contains(name))
            .map(|name| (self.lead(ours, name), name));
        leads.min_by(|a, b| a.0.total_cmp(&b.0))
    }
}

/// The arguments after `--`, without the flags that cargo adds.
pub fn arguments() -> Vec<String> {
    std::env::args().skip(1).filter(|argument| argument != "--bench").collect()
}
