//! Pairing `n` players at the least cost.

use combinate::{masks, paths};

pub fn ours(n: usize) -> u64 {
    let costs = &super::distances(n);
    let pairings = paths(
        (!(!0u32 << n), 0),
        n / 2 + 1,
        |path| {
            let (unpaired, cost) = path[path.len() - 1];
            let costs = &costs[unpaired.trailing_zeros() as usize][..];
            let others = unpaired & (unpaired - 1);
            masks::members(others).map(move |other| (others ^ 1 << other, cost + costs[other]))
        },
        |path| path[path.len() - 1].0 == 0,
    );
    let best = pairings
        .minimize(|(), path| path[path.len() - 1].1, |(), path| path[path.len() - 1].1)
        .best();
    best.map_or(0, |(cost, _)| cost.into())
}

pub fn by_hand(n: usize) -> u64 {
    fn pair(costs: &[Vec<u32>], unpaired: u32, cost: u32, best: &mut u32) {
        if unpaired == 0 {
            *best = cost;
            return;
        }
        let first = &costs[unpaired.trailing_zeros() as usize];
        let others = unpaired & (unpaired - 1);
        for other in masks::members(others) {
            if cost + first[other] < *best {
                pair(costs, others ^ 1 << other, cost + first[other], best);
            }
        }
    }
    let mut best = u32::MAX;
    pair(&super::distances(n), !(!0 << n), 0, &mut best);
    best.into()
}
