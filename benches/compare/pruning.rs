//! Pruned walks against recursions that make the same cuts, and cheapest items against a heap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;

use combinate::*;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::add_up;
use crate::common::consumers::Mix;
use crate::common::race::Race;
use crate::jobs::baskets::{baskets, within};
use crate::jobs::columns;

const MILLION: usize = 1_000_000;

/// A race of a fold and a `for` loop over what `$make` gives, against the peer.
macro_rules! race {
    ($name:expr, $make:expr, $peer:literal: |$visit:ident| $by_hand:expr) => {
        Race::new($name, $make.into_iter().count() as u128)
            .with("ours", move || add_up!(Mix, |visit| $make.for_each(visit)))
            .with("for", move || {
                add_up!(Mix, |visit| for item in $make {
                    visit(&item);
                })
            })
            .with($peer, move || add_up!(Mix, |$visit| $by_hand))
    };
}

pub(crate) use race;

/// So many seeded weights in `range`, sorted.
fn weights(len: usize, range: std::ops::Range<u32>) -> &'static [u32] {
    let mut rng = StdRng::seed_from_u64(range.end.into());
    let mut weights: Vec<_> = (0..len).map(|_| rng.random_range(range.clone())).collect();
    weights.sort_unstable();
    weights.leak()
}

pub fn races() -> Vec<Race> {
    let k = black_box::<usize>;
    let sum = black_box::<u32>;
    let prices = weights(1000, 100..10_000);
    let mut races = vec![
        race!("12 queens by `prune`", permutations(0..sum(12), k(12)).prune((0, 0), columns::rule),
            "a recursion": |visit| queens(!(!0 << k(12)), (0, 0), &mut vec![0; k(12)], 0, &mut visit)),
        race!("baskets within a budget, from 1,000", lexicographic_subsets(black_box(prices), ..).prune(0, within(sum(1600))),
            "a recursion": |visit| baskets(black_box(prices), sum(1600), &mut vec![0; prices.len()], 0, &mut visit)),
        cheapest_of_100(),
        cheapest_of_a_product(),
    ];
    #[cfg(feature = "rayon")]
    races.push(lopsided(prices));
    races.push(growth());
    races
}

fn queens(
    free: u64,
    attacks: (u64, u64),
    item: &mut [u32],
    place: usize,
    visit: &mut impl FnMut(&[u32]),
) {
    if free == 0 {
        return visit(item);
    }
    let mut untried = free;
    while untried != 0 {
        item[place] = untried.trailing_zeros();
        untried &= untried - 1;
        if let Some(attacks) = columns::place(attacks, item[place]) {
            queens(free ^ 1 << item[place], attacks, item, place + 1, visit);
        }
    }
}

/// Items of equal weight may come in any order, so the answer is the sum of all their elements.
fn total(item: &[u32]) -> u64 {
    item.iter().map(|&weight| u64::from(weight)).sum()
}

fn first_totals(mut items: Unranked<impl Listing<Element = u32>>, count: usize) -> u64 {
    let add = |(sum, seen), item: &[u32]| {
        if seen < count { Ok((sum + total(item), seen + 1)) } else { Err(sum) }
    };
    items.try_fold((0, 0), add).expect_err("there are more")
}

fn cheapest_race<L: Listing<Element = u32>>(
    name: &str,
    make: impl Fn() -> Unranked<L> + Copy + 'static,
    by_hand: impl Fn() -> u64 + 'static,
) -> Race {
    Race::new(name, MILLION as u128)
        .with("ours", move || first_totals(make(), MILLION))
        .with("for", move || {
            let mut sum = 0;
            for item in make().into_iter().take(MILLION) {
                sum += total(&item);
            }
            sum
        })
        .with("a `BinaryHeap`", by_hand)
}

fn cheapest_of_100() -> Race {
    let pool = weights(100, 1000..100_000);
    cheapest_race(
        "the million cheapest subsets of 100",
        move || cheapest_subsets(pool, .., |&n| n),
        move || {
            // A subset is its last position, and a link to the subset of the others.
            let mut heap = BinaryHeap::from([Reverse((u64::from(pool[0]), 0u32, u32::MAX))]);
            let mut links = Vec::new();
            let mut item = Vec::new();
            let mut sum = 0;
            for _ in 1..MILLION {
                let Reverse((weight, last, link)) = heap.pop().expect("there are more");
                item.clear();
                let path = std::iter::successors(Some((last, link)), |&(_, link)| {
                    links.get(link as usize).copied()
                });
                item.extend(path.map(|(position, _)| pool[position as usize]));
                sum += total(&item);
                if let Some(&next) = pool.get(last as usize + 1) {
                    let more = weight + u64::from(next);
                    heap.push(Reverse((more, last + 1, links.len() as u32)));
                    heap.push(Reverse((more - u64::from(pool[last as usize]), last + 1, link)));
                    links.push((last, link));
                }
            }
            sum
        },
    )
}

fn cheapest_of_a_product() -> Race {
    let pools: &[&[u32]] =
        (0..8).map(|seed| weights(50, 1..100_000 + seed)).collect::<Vec<_>>().leak();
    cheapest_race(
        "the million cheapest of 8 pools of 50",
        move || cheapest_product(pools, |&n| n),
        move || {
            // Each item comes from one other, by a step in its last pool that has moved, or in a later one.
            let first = pools.iter().map(|pool| u64::from(pool[0])).sum::<u64>();
            let mut heap = BinaryHeap::from([(Reverse(first), [0u8; 8])]);
            let mut sum = 0;
            for _ in 0..MILLION {
                let (Reverse(weight), positions) = heap.pop().expect("there are more");
                let item: [u32; 8] =
                    std::array::from_fn(|place| pools[place][usize::from(positions[place])]);
                sum += total(&item);
                for place in positions.iter().rposition(|&position| position > 0).unwrap_or(0)..8 {
                    let mut next = positions;
                    next[place] += 1;
                    if let Some(&element) = pools[place].get(usize::from(next[place])) {
                        heap.push((Reverse(weight + u64::from(element - item[place])), next));
                    }
                }
            }
            sum
        },
    )
}

/// Most of the baskets lie under the first few prices.
#[cfg(feature = "rayon")]
fn lopsided(prices: &'static [u32]) -> Race {
    use rayon::prelude::*;

    use crate::common::consumers::Consumer;

    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .expect("the threads can be started");
        let baskets = move || lexicographic_subsets(prices, ..).prune(0, within(black_box(1700)));
        move || {
            pool.install(|| {
                baskets()
                    .into_par_iter()
                    .map(|basket| Mix::score(&basket))
                    .reduce(|| 0, u64::wrapping_add)
            })
        }
    };
    Race::new("`into_par_iter` on two cores, a lopsided tree", 1)
        .with("ours", on(2))
        .with("one core", on(1))
}

/// The answers differ, so each gives whether it found anything.
fn growth() -> Race {
    let pool = weights(100, 1000..100_000);
    let first = move |count| first_totals(cheapest_subsets(pool, .., |&n| n), count).min(1);
    Race::new("the million cheapest subsets, for their growth", MILLION as u128)
        .with("ours", move || first(MILLION))
        .with("ten times a tenth of them", move || (0..10).map(|_| first(MILLION / 10)).product())
}
