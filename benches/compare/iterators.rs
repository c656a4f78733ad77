//! `for` loops, iterator chains and their kin. The first contender is measured against the second.

use std::hint::black_box;

use combinate::{Combinations, combinations, tuple_product};
use itertools::Itertools;

use crate::common::consumers::{Consumer, Mix};
use crate::common::race::Race;
use crate::{add_up, pool};

const HANDS: u128 = 2_598_960;

#[inline(always)]
fn hands() -> Combinations<&'static [u32]> {
    combinations(pool(52), black_box(5))
}

#[cfg(feature = "rayon")]
#[inline(always)]
fn is_hit(hand: &[u32]) -> bool {
    Mix::score(hand) & 0x30 == 0
}

pub fn races() -> Vec<Race> {
    macro_rules! for_loops {
        ($name:literal, $k:expr) => {
            Race::new($name, HANDS)
                .with("ours", || {
                    add_up!(Mix, |visit| for hand in combinations(pool(52), $k) {
                        visit(&hand)
                    })
                })
                .with("itertools", || {
                    add_up!(Mix, |visit| for hand in pool(52).iter().copied().combinations($k) {
                        visit(&hand)
                    })
                })
        };
    }
    // No hand has this score, so every one is tried.
    let absent = || black_box(1 << 25);
    let mut races = vec![
        for_loops!("`for`, 5 of 52", black_box(5)),
        for_loops!("`for`, a literal 5 of 52", 5),
        Race::new("`min_by_key`, keeping the item", HANDS)
            .with("ours", || {
                hands()
                    .into_iter()
                    .min_by_key(|hand| Mix::score(hand) as u16)
                    .map_or(0, |hand| Mix::score(&hand))
            })
            .with("`fold`", || {
                let keep = |best: (u32, [u32; 5]), hand: &[u32]| match (
                    u32::from(Mix::score(hand) as u16),
                    hand.first_chunk(),
                ) {
                    (key, Some(&hand)) if key < best.0 => (key, hand),
                    _ => best,
                };
                Mix::score(&hands().fold((u32::MAX, [0; 5]), keep).1)
            }),
        Race::new("`into_iter`, `any`", HANDS)
            .with("ours", move || {
                let absent = absent();
                hands().into_iter().any(|hand| Mix::score(&hand) == absent).into()
            })
            .with("the generator's `any`", move || {
                let absent = absent();
                hands().any(|hand| Mix::score(hand) == absent).into()
            }),
        Race::new("`any`", HANDS)
            .with("ours", move || {
                let absent = absent();
                hands().any(|hand| Mix::score(hand) == absent).into()
            })
            .with("`fold`", move || {
                let absent = absent();
                hands().fold(0, |count, hand| count + u64::from(Mix::score(hand) == absent))
            }),
        Race::new("`find`", HANDS)
            .with("ours", move || {
                let absent = absent();
                hands().find(|hand| Mix::score(hand) == absent).is_some().into()
            })
            .with("`fold`", move || {
                let absent = absent();
                hands().fold(0, |count, hand| count + u64::from(Mix::score(hand) == absent))
            }),
        Race::new("collecting 5 of 52", HANDS)
            .with("ours", || black_box(hands().into_iter().collect_vec()).len() as u64)
            .with("itertools", || {
                black_box(pool(52).iter().copied().combinations(black_box(5)).collect_vec()).len()
                    as u64
            }),
        tuples(),
    ];
    races.extend(cfg_select! {
        feature = "rayon" => Some(parallel()),
        _ => None,
    });
    races
}

/// Each chain against its plain form, which is last, and against itertools.
pub fn chains() -> Vec<Race> {
    let race = |(name, ours, plain, itertools): crate::jobs::chains::Job| {
        Race::new(name, 1)
            .with("ours", move || ours(pool(40)))
            .with("itertools", move || itertools(pool(40)))
            .with("the plain form", move || plain(pool(40)))
    };
    crate::jobs::chains::jobs().into_iter().map(race).collect()
}

fn tuples() -> Race {
    let (bytes, words): (&[u8], &[u64]) =
        ((0..200).collect_vec().leak(), (0..100).collect_vec().leak());
    let score = |a: u8, b: u32, c: u64| Mix::score(&[a.into(), b.into(), c]);
    Race::new("`tuple_product`'s `fold`", 200 * 150 * 100)
        .with("ours", move || {
            tuple_product(black_box((bytes, pool(150), words)))
                .fold(0, |sum, (a, b, c)| sum + score(a, b, c))
        })
        .with("nested loops", move || {
            let mut sum = 0;
            let (bytes, middle, words) = black_box((bytes, pool(150), words));
            for &a in bytes {
                for &b in middle {
                    for &c in words {
                        sum += score(a, b, c);
                    }
                }
            }
            sum
        })
}

#[cfg(feature = "rayon")]
fn parallel() -> Race {
    use rayon::prelude::*;
    Race::new("`into_par_iter`, `filter`, `count`", HANDS)
        .with("ours", || hands().into_par_iter().filter(|hand| is_hit(hand)).count() as u64)
        .with("`par_fold`", || {
            hands().par_fold(|| 0, |count, hand| count + u64::from(is_hit(hand)), |a, b| a + b)
        })
}
