//! Pairs, grids and collecting, against itertools' cheapest forms. The ledger in `benches/sweep` has many more.

use std::hint::black_box;

use combinate::{combinations, powerset};
use itertools::Itertools;

use crate::common::race::Race;
use crate::jobs::pairs::*;
use crate::pool;

pub fn races() -> Vec<Race> {
    let mut races = Vec::new();
    for &(name, (ours, theirs), lens) in SITES {
        races.extend(lens.iter().map(|&[_, len]| {
            let lists = &*lists(len).leak();
            Race::new(title(name, len), 1)
                .with("ours", move || ours(lists))
                .with("itertools", move || theirs(lists))
        }));
    }
    races.extend([
        Race::new("`to_flat`, 5 of 40", 658_008)
            .with("ours", || {
                combinations(pool(40), black_box(5))
                    .to_flat()
                    .map_or(0, |all| black_box(all).len() as u64)
            })
            .with("itertools", || {
                black_box(pool(40).iter().copied().combinations(black_box(5)).collect_vec()).len()
                    as u64
            }),
        Race::new("`to_flat`, the powerset of 18", 1 << 18)
            .with("ours", || {
                powerset(pool(18)).to_flat().map_or(0, |all| black_box(all).len() as u64)
            })
            .with("itertools", || {
                black_box(pool(18).iter().copied().powerset().collect_vec()).len() as u64
            }),
    ]);
    races
}
