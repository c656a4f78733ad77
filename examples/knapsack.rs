//! Packs a knapsack by branch and bound: `cargo run --release --example knapsack`.
//!
//! The things come by falling value for their weight. The bound is Dantzig's: take them in that order while they
//! fit, and then a part of the next. No load that starts the same way is worth more.

use combinate::{Branch, lexicographic_subsets};

#[derive(Clone, Copy)]
struct Thing {
    weight: u64,
    value: u64,
}

/// So many things, whose values are loosely tied to their weights.
fn things(len: u64) -> Vec<Thing> {
    let thing = |i: u64| {
        let weight = 1 + i * i * 7919 % 997;
        Thing { weight, value: weight + i * i * i * 31 % 199 }
    };
    (1..=len).map(thing).collect()
}

/// The most that the `things`, in order, can add to a knapsack with so much `room`.
fn dantzig(things: &[Thing], mut room: u64) -> u64 {
    let mut value = 0;
    for thing in things {
        let Some(left) = room.checked_sub(thing.weight) else {
            return value + room * thing.value / thing.weight;
        };
        (room, value) = (left, value + thing.value);
    }
    value
}

/// The greatest value within `capacity`, and the things that give it.
fn pack(mut things: Vec<Thing>, capacity: u64) -> (u64, Vec<Thing>) {
    things.sort_by(|a, b| (b.value * a.weight).cmp(&(a.value * b.weight)));
    let loads =
        lexicographic_subsets(0..things.len(), ..).prune((capacity, 0), |&(room, value), load| {
            let thing = things[load[load.len() - 1]];
            room.checked_sub(thing.weight)
                .map_or(Branch::Skip, |room| Branch::Enter((room, value + thing.value)))
        });
    let search = loads.maximize_with(
        |&(_, value), _| value,
        |&(room, value), load, best| {
            // A later thing in this place has a lower bound still.
            let bound = value + dantzig(&things[load[load.len() - 1] + 1..], room);
            if best.rules_out(bound) { Branch::SkipRest } else { Branch::Enter(()) }
        },
    );
    let (value, load) = search.best().expect("the empty load always fits");
    (value, load.iter().map(|&thing| things[thing]).collect())
}

fn main() {
    let (value, load) = pack(things(500), 25_000);
    let weight: u64 = load.iter().map(|thing| thing.weight).sum();
    println!("take {} of the 500 things, which weigh {weight} and are worth {value}", load.len());
}

#[test]
fn agrees_with_dynamic_programming() {
    let mut best = vec![0; 25_001];
    for Thing { weight, value } in things(500) {
        let weight = weight as usize;
        (weight..best.len())
            .rev()
            .for_each(|room| best[room] = best[room].max(best[room - weight] + value));
    }
    for capacity in [0, 50, 2500, 25_000] {
        let (value, load) = pack(things(500), capacity);
        assert_eq!(
            [value, load.iter().map(|thing| thing.value).sum()],
            [best[capacity as usize]; 2]
        );
        assert!(load.iter().map(|thing| thing.weight).sum::<u64>() <= capacity);
    }
}
