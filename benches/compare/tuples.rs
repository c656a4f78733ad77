//! Pairs, triples and grids against itertools' cheapest forms, which allocate nothing either.

use std::hint::black_box;

use combinate::{array_combinations, combinations, tuple_product};
use itertools::{Itertools, iproduct};

use crate::common::race::Race;

/// Many pools of 3 to 6, or one of `large`.
fn pools(large: Option<u32>) -> &'static [Vec<u32>] {
    let pool = |seed: u32, len| {
        (0..len).map(|i: u32| (seed ^ i << 16).wrapping_mul(0x9e37_79b9) >> 20).collect()
    };
    let small = || {
        (0..20_000u32).map(|seed| pool(seed, 3 + (seed.wrapping_mul(0x85eb_ca6b) >> 30))).collect()
    };
    large.map_or_else(small, |len| vec![pool(1, len)]).leak()
}

/// One contender in each of the three forms.
macro_rules! forms {
    ($pool:ident in $pools:ident, $items:expr, $item:pat, $score:expr) => {
        (
            move || {
                let mut sum = 0;
                for $pool in black_box($pools) {
                    for $item in $items {
                        sum += u64::from($score);
                    }
                }
                sum
            },
            move || {
                let rare = black_box(1 << 20);
                $pools.iter().filter(|$pool| $items.find(|&$item| $score == rare).is_some()).count()
                    as u64
            },
            move || {
                let count =
                    |$pool: &Vec<u32>| $items.filter(|&$item| $score % 4 == 0).count() as u64;
                black_box($pools).iter().map(count).sum()
            },
        )
    };
}

/// The races of one shape: under `for`, `find`, and `filter` then `count`, in small pools and a large one.
macro_rules! races {
    ($name:literal, $large:literal, |$pool:ident| $ours:expr, $our_item:pat, $peer:literal: $theirs:expr, $their_item:pat, $score:expr) => {
        [("pools of 3 to 6", pools(None)), (concat!("a pool of ", $large), pools(Some($large)))]
            .map(|(size, pools)| {
                let items = pools.iter().map(|$pool| $theirs.count() as u128).sum();
                let race = |form: &str| Race::new(format!("{}, {form}, {size}", $name), items);

                let ours = forms!($pool in pools, $ours, $our_item, $score);
                let theirs = forms!($pool in pools, $theirs, $their_item, $score);
                [
                    race("`for`").with("ours", ours.0).with($peer, theirs.0),
                    race("`find`").with("ours", ours.1).with($peer, theirs.1),
                    race("`filter`, `count`").with("ours", ours.2).with($peer, theirs.2),
                ]
            })
    };
}

#[expect(deprecated, reason = "it is the form that existing code uses")]
pub fn races() -> Vec<Race> {
    let shapes = [
        races!("pairs", 2000, |pool| array_combinations(&pool[..]), [a, b], "`tuple_combinations`": pool.iter().copied().tuple_combinations::<(_, _)>(), (a, b), a.abs_diff(b)),
        races!("triples", 300, |pool| array_combinations(&pool[..]), [a, b, c], "`tuple_combinations`": pool.iter().copied().tuple_combinations::<(_, _, _)>(), (a, b, c), (a + b).abs_diff(c)),
        races!("grid of two", 2000, |pool| tuple_product((&pool[..], &pool[1..])), (a, b), "`iproduct!`": iproduct!(pool.iter().copied(), pool[1..].iter().copied()), (a, b), a.abs_diff(b)),
        races!("grid of three", 300, |pool| tuple_product((&pool[..], &pool[1..], &pool[..])), (a, b, c), "`iproduct!`": iproduct!(pool.iter().copied(), pool[1..].iter().copied(), pool.iter().copied()), (a, b, c), (a + b).abs_diff(c)),
    ];
    shapes.into_iter().flatten().flatten().chain([from_iterators()]).collect()
}

/// What a port through `pool` costs.
fn from_iterators() -> Race {
    let pools = pools(None);
    let odd = |pool: &'static Vec<u32>| pool.iter().map(|number| number | 1);
    Race::new("pairs from `pool(iterator)`, `for`, pools of 3 to 6", pools.len() as u128)
        .with("ours", move || {
            let mut sum = 0;
            for pool in black_box(pools) {
                for pair in combinations(combinate::pool(odd(pool)), 2) {
                    sum += u64::from(pair[0].abs_diff(pair[1]));
                }
            }
            sum
        })
        .with("itertools' `combinations`", move || {
            let mut sum = 0;
            for pool in black_box(pools) {
                for pair in odd(pool).combinations(2) {
                    sum += u64::from(pair[0].abs_diff(pair[1]));
                }
            }
            sum
        })
}
