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

    /// Each contender's best time. They run by turns, so that a slow spell hits them all, and they
    /// must give the same answer.
    pub fn run(&self, rounds: usize) -> Times {
        let mut times: Vec<_> =
            self.contenders.iter().map(|(name, _)| (*name, f64::INFINITY)).collect();
        let mut expected = None;
        for _ in 0..rounds {
            for ((name, run), (_, best)) in self.contenders.iter().zip(&mut times) {
                let (answer, time) = run();
                assert_eq!(
                    answer,
                    *expected.get_or_insert(answer),
                    "{name} is wrong on {}",
                    self.name
                );
                *best = best.min(time.as_secs_f64() * 1e9 / self.items as f64);
            }
        }
        Times(times)
    }
}

/// Nanoseconds per item, by contender.
pub struct Times(pub Vec<(&'static str, f64)>);

impl Times {
    /// The fastest of those `names` that ran.
    pub fn best(&self, names: &[&str]) -> Option<(&'static str, f64)> {
        self.0
            .iter()
            .copied()
            .filter(|(name, _)| names.contains(name))
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    pub fn of(&self, name: &str) -> f64 {
        self.best(&[name]).unwrap_or_else(|| panic!("{name} did not run")).1
    }
}

/// The arguments after `--`, without the flags that cargo adds.
pub fn arguments() -> Vec<String> {
    std::env::args().skip(1).filter(|argument| argument != "--bench").collect()
}
