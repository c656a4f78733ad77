//! Pairs, grids and collecting, against itertools' cheapest forms. The ledger in `benches/sweep` has many more.

use std::hint::black_box;

use combinate::{combinations, powerset};
use itertools::Itertools;

use crate::common::race::Race;
use crate::pool;
use crate::solvers::pairs::*;

pub fn races() -> Vec<Race> {
    let sites = [
        ("pairs, `for`", PAIRS),
        ("pairs of references, `for`", REFERENCES),
        ("pairs by `combinate()`, `for`", CHAIN),
        ("a grid, `for`", GRID),
        ("a grid by `combinate()`, `for`", GRID_CHAIN),
        ("pairs, `collect`", COLLECTED_PAIRS),
        ("a grid, `collect`", COLLECTED_GRID),
    ];
    let race = |name: String, (ours, theirs): Site, len| {
        let lists = &*lists(len).leak();
        Race::new(name, 1)
            .with("ours", move || ours(lists))
            .with("itertools", move || theirs(lists))
    };
    let sizes = [("pools of 3 to 6", 0), ("a pool of 2000", 2000)];
    let grid = sites.into_iter().cartesian_product(sizes);
    let mut races = grid
        .map(|((name, site), (size, len))| race(format!("{name}, {size}"), site, len))
        .collect_vec();
    races.extend([
        race("pairs of 72 bytes, `for`, a pool of 500".into(), LARGE, 18 * 500),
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
