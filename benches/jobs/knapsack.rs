//! A knapsack of `n` things whose values follow their weights. The bound fills the room at the last thing's rate.

use combinate::{Branch, lexicographic_subsets};

#[derive(Clone, Copy)]
struct Thing {
    weight: u64,
    value: u64,
    /// The value of a unit of weight, in 1024ths and rounded up.
    rate: u64,
}

/// The things by falling rate, and the room.
fn things(n: usize) -> (Vec<Thing>, u64) {
    let weights = super::numbers(n, 100..1000);
    let thing = |&weight| Thing {
        weight,
        value: weight + 100,
        rate: ((weight + 100) << 10).div_ceil(weight),
    };
    let mut things: Vec<_> = weights.iter().map(thing).collect();
    things.sort_by_key(|thing| std::cmp::Reverse(thing.rate));
    (things, weights.iter().sum::<u64>() / 2)
}

pub fn ours(n: usize) -> u64 {
    let (things, room) = things(n);
    let loads = lexicographic_subsets(&things, ..).prune((room, 0), |&(room, value), load| {
        let thing = load[load.len() - 1];
        if thing.weight <= room {
            Branch::Enter((room - thing.weight, value + thing.value))
        } else {
            Branch::Skip
        }
    });
    let bound = |&(room, value): &(u64, u64), load: &[Thing]| {
        value + ((room * load[load.len() - 1].rate) >> 10)
    };
    loads.maximize(|&(_, value), _| value, bound).best().map_or(0, |(value, _)| value)
}

pub fn by_hand(n: usize) -> u64 {
    fn pack(things: &[Thing], room: u64, value: u64, best: &mut u64) {
        *best = value.max(*best);
        for (i, thing) in things.iter().enumerate().filter(|(_, thing)| thing.weight <= room) {
            let room = room - thing.weight;
            let value = value + thing.value;
            if value + ((room * thing.rate) >> 10) > *best {
                pack(&things[i + 1..], room, value, best);
            }
        }
    }
    let (things, room) = things(n);
    let mut best = 0;
    pack(&things, room, 0, &mut best);
    best
}
