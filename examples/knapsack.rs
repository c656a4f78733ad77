//! Packs a knapsack by branch and bound: `cargo run --release --example knapsack`.
//!
//! The things come by falling value for their weight. So no later thing fills the room that is left at a better
//! rate than the last one taken, which bounds the value of every load that starts the same way.

use combinate::{Branch, lexicographic_subsets};

const WEIGHTS: [usize; 20] =
    [23, 31, 29, 44, 53, 38, 63, 85, 89, 82, 12, 7, 41, 58, 19, 70, 35, 26, 64, 47];
const VALUES: [usize; 20] =
    [92, 57, 49, 68, 60, 43, 67, 84, 87, 72, 31, 9, 77, 95, 28, 99, 50, 33, 81, 66];

/// The greatest value within `capacity`, and the things that give it.
fn pack(capacity: usize) -> (usize, Vec<usize>) {
    let mut things: Vec<_> = (0..WEIGHTS.len()).collect();
    things.sort_by(|&a, &b| (VALUES[b] * WEIGHTS[a]).cmp(&(VALUES[a] * WEIGHTS[b])));

    let loads = lexicographic_subsets(things, ..).prune((capacity, 0), |&(room, value), load| {
        let thing = load[load.len() - 1];
        match room.checked_sub(WEIGHTS[thing]) {
            Some(room) => Branch::Enter((room, value + VALUES[thing])),
            None => Branch::Skip,
        }
    });
    let bound = |&(room, value): &(usize, usize), load: &[usize]| {
        let last = load[load.len() - 1];
        value + room * VALUES[last] / WEIGHTS[last]
    };
    let best = loads.maximize(|&(_, value), _| value, bound).best();
    best.map(|(value, load)| (value, load.to_vec())).expect("the empty load always fits")
}

fn main() {
    let (value, things) = pack(300);
    println!("take things {things:?}, worth {value}");
}

#[test]
fn agrees_with_dynamic_programming() {
    let mut best = [0; 1001];
    for (weight, value) in WEIGHTS.into_iter().zip(VALUES) {
        (weight..best.len())
            .rev()
            .for_each(|room| best[room] = best[room].max(best[room - weight] + value));
    }
    for capacity in [0, 50, 300, 1000] {
        let (value, things) = pack(capacity);
        assert_eq!(
            (value, things.iter().map(|&i| VALUES[i]).sum()),
            (best[capacity], best[capacity])
        );
        assert!(things.iter().map(|&i| WEIGHTS[i]).sum::<usize>() <= capacity);
    }
}
