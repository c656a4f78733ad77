//! Opening 15 valves against a clock, for the greatest flow. The size is the number of minutes.

use combinate::{masks, paths};

const VALVES: usize = 15;

/// The flow of each valve, and the minutes that it takes to reach and open each from each, or from the start.
fn cave() -> (Vec<u64>, Vec<Vec<u32>>) {
    let minutes = |row: Vec<u32>| row.into_iter().map(|distance| 3 + distance / 120).collect();
    (super::numbers(VALVES, 3..26), super::distances(VALVES + 1).into_iter().map(minutes).collect())
}

pub fn ours(minutes: usize) -> u64 {
    let (flows, times) = &cave();
    let plans = paths(
        (VALVES, !(!0u32 << VALVES), minutes as u32, 0),
        VALVES + 1,
        |path| {
            let (at, closed, left, released) = path[path.len() - 1];
            let times = &times[at][..];
            masks::members(closed).filter(move |&to| times[to] < left).map(move |to| {
                let left = left - times[to];
                (to, closed ^ 1 << to, left, released + u64::from(left) * flows[to])
            })
        },
        |_| true,
    );
    plans.fold(0, |most, path| most.max(path[path.len() - 1].3))
}

pub fn by_hand(minutes: usize) -> u64 {
    fn most(flows: &[u64], times: &[Vec<u32>], at: usize, closed: u32, left: u32) -> u64 {
        let mut best = 0;
        for to in masks::members(closed) {
            if times[at][to] < left {
                let left = left - times[at][to];
                best = best.max(
                    u64::from(left) * flows[to] + most(flows, times, to, closed ^ 1 << to, left),
                );
            }
        }
        best
    }
    let (flows, times) = cave();
    most(&flows, &times, VALVES, !(!0 << VALVES), minutes as u32)
}
