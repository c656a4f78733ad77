//! Samples and shuffles are uniform, by seeded chi-square tests.

use std::collections::HashMap;
use std::hash::Hash;

use combinate::*;
use rand::rngs::{StdRng, Xoshiro256PlusPlus};
use rand::{Rng, SeedableRng};

use crate::harness::{Space, with_subject};

const SPACES: [&str; 24] = [
    "combinations 6 3",
    "combinations_with_replacement 3 4",
    "permutations 4 3",
    "permutations_with_replacement 3 2",
    "product 2 3 5",
    "powerset 4",
    "subsets 7 1 2",
    "subsets 7 5 7",
    "subsequences 4",
    "gray_subsets 4",
    "permuted_subsets 3",
    "revolving_door 6 2",
    "plain_changes 4",
    "derangements 5",
    "distinct_combinations 3 0 0 0 0 1 2 2",
    "distinct_combinations 6 0 0 0 0 1 2 2 3",
    "distinct_permutations 3 0 0 0 0 1 2 2",
    "distinct_permutations 4 0 1 1 2",
    "distinct_permutations 4 0 0 0 1 1",
    "integer_partitions 9",
    "compositions 7 3",
    "weak_compositions 4 3",
    "set_partitions 2",
    "set_partitions 4",
];

/// The families that came later. They have a digest of their own.
const MORE_SPACES: [&str; 10] = [
    "colex_combinations 6 3",
    "gray_product 2 3 4",
    "distinct_subsets 0 9 0 0 1 2 2",
    "distinct_subsets 1 2 0 0 1 2 2",
    "bounded_partitions 12 2 4 1 7",
    "strict_partitions 14 0 9 1 14",
    "bounded_compositions 7 1 3 0 4 1 6",
    "bounded_set_partitions 5 2 3 1 3",
    "dyck_words 4",
    "motzkin_words 6",
];
const TREES: [&str; 3] =
    ["lexicographic_subsets 5 0 9", "lexicographic_subsets 6 2 3", "groups 2 1 2"];

/// Draws outcomes, which must occur in proportion to `weights`.
#[track_caller]
fn check_odds<T: Hash + Eq>(
    weights: HashMap<T, f64>,
    draws: usize,
    mut draw: impl FnMut(&mut StdRng) -> T,
) {
    let (mut rng, mut seen) = (StdRng::seed_from_u64(7), HashMap::<T, f64>::new());
    (0..draws).for_each(|_| *seen.entry(draw(&mut rng)).or_default() += 1.0);
    assert!(seen.keys().all(|outcome| weights.contains_key(outcome)));
    let scale = draws as f64 / weights.values().sum::<f64>();
    let chi_square: f64 = weights
        .iter()
        .map(|(outcome, weight)| {
            (seen.get(outcome).unwrap_or(&0.0) - weight * scale).powi(2) / (weight * scale)
        })
        .sum();
    // The point that chance exceeds once in 30,000 times, after Wilson and Hilferty.
    let freedom = (weights.len() - 1) as f64;
    let limit =
        freedom * (1.0 - 2.0 / (9.0 * freedom) + 4.0 * (2.0 / (9.0 * freedom)).sqrt()).powi(3);
    assert!(chi_square < limit, "{chi_square} is above {limit}");
}

fn even<T: Hash + Eq>(outcomes: impl IntoIterator<Item = T>) -> HashMap<T, f64> {
    outcomes.into_iter().map(|outcome| (outcome, 1.0)).collect()
}

#[test]
fn every_family_is_sampled_evenly() {
    for text in SPACES.into_iter().chain(MORE_SPACES).chain(TREES) {
        println!("{text}");
        let space: Space = text.parse().unwrap();
        with_subject(&space, &mut |mut subject| {
            check_odds(even(space.listing()), 8000, |rng| {
                (subject.sample(rng), subject.indices()).1
            });
        });
    }
}

#[test]
fn a_range_is_sampled_evenly() {
    let mut some = combinations(0..9, 4).range(17..28);
    check_odds(even(17..28), 4000, |rng| (some.sample(rng).is_some(), some.rank().unwrap()).1);
    let mut wide = subsequences(0..100).range(..3 << 70);
    check_odds(even(0..12), 2000, |rng| (wide.sample(rng).is_some(), wide.rank().unwrap() >> 68).1);
}

#[test]
fn a_deck_is_sampled_evenly() {
    let mut decks = permutations(0..52, 52);
    [0, 51]
        .into_iter()
        .for_each(|place| check_odds(even(0..52), 3000, |rng| decks.sample(rng).unwrap()[place]));
}

/// The samples fall evenly into eighths of the ranks.
#[cfg(feature = "bigint")]
fn check_eighths<F: Family, P: Source>(mut generator: Generator<F, P, Growable>) {
    generator.next();
    let first = generator.rank_big().unwrap();
    let total = generator.total_big();
    check_odds(even((0..8u8).map(BigUint::from)), 300, |rng| {
        generator.sample(rng);
        (generator.rank_big().unwrap() - &first) * 8u8 / &total
    });
}

#[cfg(feature = "bigint")]
#[test]
fn large_spaces_are_sampled_evenly() {
    check_eighths(set_partitions(16));
    check_eighths(integer_partitions(60));
    check_eighths(subsets(0..200, 90..120));
    check_eighths(distinct_combinations((0..60).map(|i| i * i % 23).collect::<Vec<_>>(), 20));
    check_eighths(distinct_permutations(b"mississippi river", 9));
    check_eighths(distinct_subsets(0..140, 60..=75));
    check_eighths(bounded_compositions(70, &vec![0..=69; 68]));
    check_eighths(bounded_set_partitions(54, .., 3..=3));
    check_eighths(dyck_words(80));
    check_eighths(groups(&[20, 30, 20, 9]));
    check_eighths(lexicographic_subsets(0..140, 60..=75));
    check_eighths(motzkin_words(100));
    check_eighths(permutations(0..52, 52).shard(3, 7).unwrap());
}

#[test]
fn a_shuffle_is_even_and_repeats_for_its_seed() {
    let ranks = |len: u128, rng: &mut StdRng| {
        let mut shuffled = subsequences(0..128).range(..len).shuffled(rng).unwrap();
        std::iter::from_fn(|| shuffled.next().is_some().then(|| shuffled.rank().unwrap()))
            .take(4)
            .collect::<Vec<_>>()
    };
    check_odds(even(permutations(0..4, 4).into_vecs()), 1500, |rng| ranks(4, rng));
    check_odds(even(0..8), 300, |rng| ranks(u128::MAX, rng)[3] >> 125);
    let [a, b, c] = [1, 1, 2].map(|seed| ranks(1000, &mut StdRng::seed_from_u64(seed)));
    assert!(a == b && a != c);
}

#[test]
fn a_shuffle_counts_and_skips() {
    let mut shuffled = combinations(0..6usize, 2).shuffled(&mut StdRng::seed_from_u64(1)).unwrap();
    let mut all = Vec::new();
    shuffled.clone().for_each(|pair| all.push(pair.to_vec()));
    assert_eq!(shuffled.nth(9), Some(&all[9][..]));
    assert_eq!(shuffled.next(), Some(&all[10][..]));
    assert_eq!((shuffled.indices(), shuffled.remaining()), (&all[10][..], 4));
    assert!(shuffled.nth(4).is_none() && shuffled.next().is_none());
    assert_eq!((shuffled.rank(), shuffled.remaining()), (None, 0));
    assert_eq!(
        powerset(0..128).shuffled(&mut StdRng::seed_from_u64(1)).err(),
        Some(Error::TooManyItems)
    );
}

/// The digest is this crate's own output on x86-64. It changes if a sampler reads other random words.
#[test]
fn a_seed_gives_the_same_items_on_every_machine() {
    let digest = |spaces: &[&str]| {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        let mut digest = 0u64;
        let mut note = |value: u128| digest = digest.wrapping_mul(31).wrapping_add(value as u64);
        for text in spaces {
            with_subject(&text.parse().unwrap(), &mut |mut subject| {
                for _ in 0..20 {
                    subject.sample(&mut rng);
                    note(subject.rank().unwrap());
                }
                subject
                    .range(0..999)
                    .shuffled(&mut rng)
                    .unwrap()
                    .into_iter()
                    .for_each(|(_, rank)| note(rank));
            });
        }
        digest ^ rng.next_u64()
    };
    let by_attempts = [
        "bounded_partitions 130 0 99 20 30",
        "strict_partitions 130 15 15 1 99",
        "bounded_set_partitions 25 24 25 1 9",
    ];
    assert_eq!(
        [&SPACES[..], &MORE_SPACES, &by_attempts, &TREES].map(digest),
        [1316995038351625697, 6751786378976878076, 3513535460147605691, 6271710317882960755]
    );
}

/// Spaces that are sampled by attempts, though they have few items.
#[test]
fn attempts_are_even_under_every_kind_of_bound() {
    fn check<F: Family, P: Source<Element = usize>>(mut generator: Generator<F, P, Growable>) {
        let items = generator.to_vecs().unwrap();
        assert!((5..300).contains(&items.len()), "{} items", items.len());
        let draws = 15 * items.len();
        check_odds(even(items), draws, |rng| generator.sample(rng).unwrap().to_vec());
    }
    check(bounded_partitions(130, .., 23..=27));
    check(bounded_partitions(130, .., 1..=2));
    check(bounded_partitions(130, 70.., 1..=2));
    check(bounded_partitions(130, 5..=5, 24..));
    check(bounded_partitions(130, ..=4, ..=35));
    check(strict_partitions(130, .., 18..=28));
    check(strict_partitions(130, 15..=15, ..));
    check(bounded_compositions(20, &[1..=6, 0..=9, 3..=3, 2..=5]));
    check(bounded_compositions(1 << 40, &[0..=3, 0..=usize::MAX, 1..=5]));
    check(distinct_subsets([0, 0, 1, 2, 2, 2, 3], 5..));
    check(distinct_subsets([0, 0, 1, 2, 2, 2, 3], 2..=5));
}

/// The number of blocks has the odds of the exact counts, and no element is favoured.
#[test]
fn large_set_partitions_have_the_odds_of_their_counts() {
    let count = |blocks| bounded_set_partitions(26, blocks..=blocks, 2..=6).total().unwrap() as f64;
    let mut splits = bounded_set_partitions(26, 6..=10, 2..=6);
    check_odds((6..=10).map(|blocks| (blocks, count(blocks))).collect(), 3000, |rng| {
        splits.sample(rng).unwrap().iter().max().unwrap() + 1
    });
    let total = splits.total().unwrap();
    check_odds(even(0..8), 300, |rng| {
        splits.sample(rng);
        splits.rank().unwrap() * 8 / total
    });
}

#[test]
fn ordinary_large_spaces_give_samples_that_are_items() {
    fn check<F: Family, P: Source + Clone>(mut generator: Generator<F, P, Growable>) {
        let mut other = generator.clone();
        generator.sample(&mut StdRng::seed_from_u64(1));
        assert!(other.seek_indices(generator.indices()).is_ok());
        assert_eq!(generator.next().is_some(), other.next().is_some());
        assert_eq!(generator.indices(), other.indices());
    }
    check(bounded_set_partitions(1000, .., 4..=6));
    check(bounded_set_partitions(200, .., 2..));
    check(bounded_set_partitions(3000, 2..=3, 900..));
    check(bounded_compositions(100_000, &vec![0..=10_000; 20]));
    check(bounded_compositions(1750, &vec![1..=6; 500]));
    check(bounded_partitions(4096, .., ..));
    check(bounded_partitions(10_000, 100..=100, ..));
    check(bounded_partitions(usize::MAX, 17..=17, ..));
    check(strict_partitions(1000, .., ..));
    check(distinct_subsets(0..10_000, 1..));
}

#[cfg(feature = "bigint")]
#[test]
fn a_shard_beyond_u128_is_shuffled_with_no_heap() {
    fn check<F: Family, P: Source + Clone>(whole: Generator<F, P, Growable>) {
        let mut shard = whole.shard(5, 7).unwrap();
        while shard.total().is_none() {
            shard = shard.shard(1, 2).unwrap();
        }
        let seeded = || StdRng::seed_from_u64(1);
        let mut shuffled = shard.clone().shuffled(&mut seeded()).unwrap();
        // One key shuffles all ranges of one length alike.
        let offsets = subsequences(0..128).range(..shard.total().unwrap());
        let mut offsets = offsets.shuffled(&mut seeded()).unwrap();
        shard.next();
        let first = shard.rank_big().unwrap();
        for turn in 0..4 {
            let used = allocation_counter::measure(|| assert!(shuffled.next().is_some()));
            assert!(turn == 0 || used.count_total == 0);
            offsets.next();
            shard.seek_big(&(&first + offsets.rank().unwrap()));
            assert_eq!(shuffled.indices(), shard.indices());
        }
    }
    check(permutations(0..40, 40));
    check(combinations(0..150, 75));
    check(gray_subsets(0..140));
    check(subsequences(0..140));
    check(product(&[0..u64::MAX, 0..7, 0..u64::MAX, 0..9]));
    check(set_partitions(46));
}

#[test]
fn many_groups_are_sampled_at_once() {
    let mut pairings = combinate::groups(&vec![2; 300_000]);
    let drawn = pairings.sample(&mut StdRng::seed_from_u64(1)).unwrap().to_vec();
    assert_eq!(pairings.seek_indices(&drawn), Ok(&drawn[..]));
    assert!(!drawn.is_sorted());
}
