//! The 150 best line-ups of eight players under a cap on their wages. The size is the number of players for a place.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use combinate::{Branch, product};

const PLACES: usize = 8;
const KEPT: usize = 150;
const CAP: u64 = 50_000;

/// A player's wage and points.
type Player = (u64, u64);

struct League {
    /// The players for each place, by rising wage.
    places: Vec<Vec<Player>>,
    /// The least wages and the most points of the places from each on.
    rest: Vec<Player>,
}

fn league(n: usize) -> League {
    let luck = super::numbers(PLACES * n, 0..900);
    let wages = super::numbers(PLACES * n, 3000..10_000);
    let players: Vec<Player> =
        wages.iter().zip(luck).map(|(&wage, luck)| (wage, wage / 4 + luck)).collect();
    let mut places: Vec<_> = players.chunks(n).map(Vec::from).collect();
    places.iter_mut().for_each(|place| place.sort_unstable());
    let add = |(wages, points), place: &Vec<Player>| {
        (wages + place[0].0, points + place.iter().map(|player| player.1).max().unwrap_or(0))
    };
    let rest = (0..=PLACES).map(|from| places[from..].iter().fold((0, 0), add)).collect();
    League { places, rest }
}

pub fn ours(n: usize) -> u64 {
    let League { places, rest } = &league(n);
    let line_ups = product(places).prune((0, 0), |&(wages, points), chosen| {
        let (wage, more) = chosen[chosen.len() - 1];
        if wages + wage + rest[chosen.len()].0 <= CAP {
            Branch::Enter((wages + wage, points + more))
        } else {
            Branch::SkipRest
        }
    });
    let best = line_ups
        .maximize(|&(_, points), _| points, |&(_, points), chosen| points + rest[chosen.len()].1);
    best.top(KEPT).iter().map(|(points, _)| points).sum()
}

pub fn by_hand(n: usize) -> u64 {
    type Heap = BinaryHeap<Reverse<(u64, [Player; PLACES])>>;
    fn choose(
        league: &League,
        chosen: &mut [Player; PLACES],
        place: usize,
        (wages, points): Player,
        heap: &mut Heap,
        bar: &mut u64,
    ) {
        if place == PLACES {
            heap.push(Reverse((points, *chosen)));
            if heap.len() > KEPT {
                heap.pop();
            }
            *bar = heap.peek().filter(|_| heap.len() == KEPT).map_or(0, |worst| worst.0.0);
            return;
        }
        let (least, most) = league.rest[place + 1];
        for &(wage, more) in
            league.places[place].iter().take_while(|player| wages + player.0 + least <= CAP)
        {
            if points + more + most > *bar {
                chosen[place] = (wage, more);
                choose(league, chosen, place + 1, (wages + wage, points + more), heap, bar);
            }
        }
    }
    let mut heap = Heap::new();
    choose(&league(n), &mut [(0, 0); PLACES], 0, (0, 0), &mut heap, &mut 0);
    heap.iter().map(|kept| kept.0.0).sum()
}
