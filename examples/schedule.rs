//! Orders the jobs of a kitchen refit for one fitter: `cargo run --release --example schedule`.
//!
//! Some jobs must wait for others, and some have a deadline. Of the orders that meet both, the best keeps the
//! client waiting least. `prune` drops an order at its first bad job, so most of the 9! are never made.

use combinate::{Branch, permutations};

struct Job {
    name: &'static str,
    days: u32,
    /// The jobs that must be done first.
    after: &'static [usize],
    deadline: u32,
    /// What each day costs until the job is done.
    urgency: u32,
}

const JOBS: [Job; 9] = [
    Job { name: "strip out", days: 2, after: &[], deadline: 30, urgency: 1 },
    Job { name: "plumbing", days: 3, after: &[0], deadline: 9, urgency: 4 },
    Job { name: "wiring", days: 2, after: &[0], deadline: 30, urgency: 5 },
    Job { name: "window", days: 1, after: &[], deadline: 6, urgency: 1 },
    Job { name: "plaster", days: 3, after: &[1, 2, 3], deadline: 30, urgency: 1 },
    Job { name: "floor", days: 2, after: &[1], deadline: 30, urgency: 2 },
    Job { name: "cabinets", days: 4, after: &[4, 5], deadline: 30, urgency: 3 },
    Job { name: "paint", days: 2, after: &[4], deadline: 17, urgency: 1 },
    Job { name: "cooker", days: 1, after: &[6], deadline: 30, urgency: 9 },
];

/// How things stand after the first jobs of an order.
#[derive(Clone, Copy, Default)]
struct Progress {
    day: u32,
    cost: u32,
}

/// Takes on the last job of `order`, unless it comes too early or too late.
fn take_on(progress: &Progress, order: &[usize]) -> Branch<Progress> {
    let job = &JOBS[order[order.len() - 1]];
    let day = progress.day + job.days;
    if day <= job.deadline && job.after.iter().all(|earlier| order.contains(earlier)) {
        Branch::Enter(Progress { day, cost: progress.cost + job.urgency * day })
    } else {
        Branch::Skip
    }
}

/// Every order that works, with its cost.
fn schedules() -> Vec<(u32, Vec<usize>)> {
    let mut orders = permutations(0..JOBS.len(), JOBS.len()).prune(Progress::default(), take_on);
    let mut found = Vec::new();
    while let Some(order) = orders.next().map(<[usize]>::to_vec) {
        found.extend(orders.state().map(|progress| (progress.cost, order)));
    }
    found
}

fn main() {
    let all = schedules();
    match all.iter().min() {
        Some((cost, order)) => {
            let names: Vec<_> = order.iter().map(|&job| JOBS[job].name).collect();
            println!("{} orders work. The best costs {cost}: {}", all.len(), names.join(", "));
        }
        None => println!("no order meets the deadlines"),
    }
}

#[test]
fn agrees_with_trying_every_order() {
    let expected = permutations(0..9, 9).into_iter().filter_map(|order| {
        let mut ends = [0; 9];
        order.iter().fold(0, |day, &job| {
            ends[job] = day + JOBS[job].days;
            ends[job]
        });
        let jobs = || JOBS.iter().zip(ends);
        let works = jobs().all(|(job, end)| {
            end <= job.deadline && job.after.iter().all(|&earlier| ends[earlier] < end)
        });
        works.then(|| (jobs().map(|(job, end)| job.urgency * end).sum(), order.to_vec()))
    });
    assert!(schedules().len() > 1 && expected.eq(schedules()));
}
