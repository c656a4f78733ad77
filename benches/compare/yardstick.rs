//! Each family's fold, against the same consumer reading items that are already in the cache.

use std::hint::black_box;

use combinate::{Family, Generator, Growable, Source};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::common::consumers::{Consumer, Mix, Word};
use crate::common::race::Race;
use crate::common::walks::{by_for_each, by_next};

/// How many items are stored. They are seeded samples of the space.
const STORED: u128 = 256;

fn race<F: Family, P: Source<Element: Word + 'static>>(
    name: &str,
    make: impl Fn() -> Generator<F, P, Growable> + Copy + 'static,
) -> Race {
    let mut generator = make();
    let total = make().total().expect("the space can be walked");
    let mut rng = StdRng::seed_from_u64(1);
    let stored: Vec<_> = (0..STORED)
        .map(|_| generator.seek(rng.random_range(0..total)).expect("it is an item").to_vec())
        .collect();
    // The stored items are others, so that contender gives the answer that stepping does.
    let answer = by_next::<Mix, _, _, _>(make());
    Race::new(name, total).with("ours", move || by_for_each::<Mix, _, _, _>(make())).with(
        "stored items",
        move || {
            for _ in 0..total / STORED {
                black_box(
                    black_box(&stored)
                        .iter()
                        .fold(0u64, |sum, item| sum.wrapping_add(Mix::score(item))),
                );
            }
            answer
        },
    )
}

/// Calls `$race` with a name and a space of some millions of items, for each family.
macro_rules! every_family {
    ($race:ident) => {{
        use std::hint::black_box;

        use combinate::*;

        use $crate::pool;

        let k = black_box::<usize>;
        let letters = |kinds: u32, copies: u32| {
            black_box((0..kinds * copies).map(|i| i % kinds).collect::<Vec<_>>())
        };
        let pools: &[&[u32]] = vec![pool(6); 8].leak();
        vec![
            $race("`combinations`, 7 of 30", move || combinations(pool(30), k(7))),
            $race("`combinations_with_replacement`, 8 of 20", move || {
                combinations_with_replacement(pool(20), k(8))
            }),
            $race("`colex_combinations`, 7 of 30", move || colex_combinations(pool(30), k(7))),
            $race("`revolving_door`, 7 of 30", move || revolving_door(pool(30), k(7))),
            $race("`distinct_combinations`, 10 from three each of 15", move || {
                distinct_combinations(letters(15, 3), k(10))
            }),
            $race("`permutations` of 10", move || permutations(pool(10), k(10))),
            $race("`permutations_with_replacement`, 21 of 2", move || {
                permutations_with_replacement(pool(2), k(21))
            }),
            $race("`distinct_permutations`, 8 from two each of 7", move || {
                distinct_permutations(letters(7, 2), k(8))
            }),
            $race("`derangements` of 10", move || derangements(pool(10))),
            $race("`plain_changes` of 10", move || plain_changes(pool(10))),
            $race("`product`, 8 pools of 6", move || product(black_box(pools))),
            $race("`gray_product`, 8 pools of 6", move || gray_product(black_box(pools))),
            $race("`powerset` of 21", move || powerset(pool(21))),
            $race("`subsets`, up to 7 of 30", move || subsets(pool(30), ..=k(7))),
            $race("`lexicographic_subsets` of 21", move || lexicographic_subsets(pool(21), ..)),
            $race("`subsequences` of 21", move || subsequences(pool(21))),
            $race("`gray_subsets` of 21", move || gray_subsets(pool(21))),
            $race("`permuted_subsets` of 9", move || permuted_subsets(pool(9))),
            $race("`distinct_subsets`, two each of 13", move || {
                distinct_subsets(letters(13, 2), ..)
            }),
            $race("`integer_partitions` of 65", move || integer_partitions(k(65))),
            $race("`bounded_partitions`, 110 in 8", move || {
                bounded_partitions(k(110), k(8)..=k(8), ..)
            }),
            $race("`strict_partitions` of 120", move || strict_partitions(k(120), .., ..)),
            $race("`compositions`, 30 in 8", move || compositions(k(30), k(8))),
            $race("`weak_compositions`, 22 in 8", move || weak_compositions(k(22), k(8))),
            $race("`bounded_compositions`, 35 by ten dice", move || {
                bounded_compositions(k(35), &vec![1..=6; k(10)])
            }),
            $race("`set_partitions` of 12", move || set_partitions(k(12))),
            $race("`bounded_set_partitions`, 16 in fours", move || {
                bounded_set_partitions(k(16), .., k(4)..=k(4))
            }),
            $race("`groups` of 2, 3, 4 and 6", move || groups(&black_box([2, 3, 4, 6]))),
            $race("`dyck_words` of 14", move || dyck_words(k(14))),
            $race("`motzkin_words` of 17", move || motzkin_words(k(17))),
        ]
    }};
}

pub(crate) use every_family;

pub fn races() -> Vec<Race> {
    every_family!(race)
}
