//! Pairs and grids. Here the other form is that of itertools.

use std::sync::LazyLock;

use crate::Job;
use crate::solvers::pairs::*;

/// Many short lists, one long one, and one that makes 300 large elements. `main` makes them before it counts.
pub static LISTS: LazyLock<[Vec<Vec<u32>>; 3]> = LazyLock::new(|| [0, 500, 18 * 300].map(lists));

macro_rules! site {
    ($name:literal, $site:ident, $lists:literal) => {
        ($name, || $site.0(&LISTS[$lists]), || $site.1(&LISTS[$lists]))
    };
}

pub const JOBS: &[Job] = &[
    site!("for, pairs of a few", PAIRS, 0),
    site!("for, pairs of many", PAIRS, 1),
    site!("for, pairs of references", REFERENCES, 1),
    site!("for, pairs of 72 bytes", LARGE, 2),
    site!("for, pairs by combinate", CHAIN, 0),
    site!("for, small grids", GRID, 0),
    site!("for, a large grid", GRID, 1),
    site!("for, grids by combinate", GRID_CHAIN, 0),
    site!("collect, pairs", COLLECTED_PAIRS, 1),
    site!("collect, a grid", COLLECTED_GRID, 1),
    site!("collect, triples of references", COLLECTED_TRIPLES, 0),
    site!("find, pairs by combinate", FOUND, 1),
    site!("for, arrays by combinate", CLONES, 1),
];
