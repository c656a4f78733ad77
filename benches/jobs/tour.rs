//! The shortest round tour of `n` towns. Each town that has yet to be left adds at least its shortest road.

use combinate::{Branch, Growable, Minimized, Prunable, Unranked, masks, permutations};

pub struct Map {
    miles: Vec<Vec<u32>>,
    shortest: Vec<u32>,
}

impl Map {
    pub fn new(n: usize) -> Self {
        let miles = super::distances(n);
        let shortest = miles
            .iter()
            .map(|row| row.iter().copied().filter(|&miles| miles > 0).min().unwrap_or(0))
            .collect();
        Self { miles, shortest }
    }
}

/// The last town, the miles so far, and the least that are still to come.
type Route = (usize, u32, u32);

pub trait Score: FnMut(&Route, &[usize]) -> u32 + Clone + Send {}

impl<F: FnMut(&Route, &[usize]) -> u32 + Clone + Send> Score for F {}

#[inline(always)]
pub fn search(
    map: &Map,
) -> Minimized<
    Unranked<impl Prunable<Element = usize, State = Route, Storage = Growable> + Clone + Send>,
    u32,
    impl Score,
    impl Score,
> {
    let n = map.miles.len();
    let tours = permutations(1..n, n - 1).prune(
        (0, 0, map.shortest.iter().sum()),
        |&(at, miles, rest): &Route, towns| {
            let to = towns[towns.len() - 1];
            Branch::Enter((to, miles + map.miles[at][to], rest - map.shortest[at]))
        },
    );
    tours.minimize(
        |&(at, miles, _), _| miles + map.miles[at][0],
        |&(_, miles, rest), _| miles + rest,
    )
}

pub fn ours(n: usize) -> u64 {
    search(&Map::new(n)).best().map_or(0, |(miles, _)| miles.into())
}

pub fn by_hand(n: usize) -> u64 {
    fn visit(map: &Map, unseen: u32, (at, miles, rest): Route, best: &mut u32) {
        if unseen == 0 {
            *best = (miles + map.miles[at][0]).min(*best);
        }
        let rest = rest - map.shortest[at];
        for to in masks::members(unseen) {
            let miles = miles + map.miles[at][to];
            if miles + rest < *best {
                visit(map, unseen ^ 1 << to, (to, miles, rest), best);
            }
        }
    }
    let map = Map::new(n);
    let mut best = u32::MAX;
    visit(&map, !(!0 << n) - 1, (0, 0, map.shortest.iter().sum()), &mut best);
    best.into()
}
