//! Sums of money as ledgers have it: mostly whole amounts, with some cents, credits and repeats.

use std::task::Poll;

use allocation_counter::measure;
use combinate::*;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// The length of the first item, which must come within so many prefixes.
#[track_caller]
fn first_within(steps: usize, mut search: Unranked<impl Resumable>) -> Option<usize> {
    let Poll::Ready(item) = search.next_within(steps) else { panic!("no answer in {steps} steps") };
    item.map(<[_]>::len)
}

fn whole(i: i64) -> i64 {
    (i * i * 7919 % 4990 + 10) * 100
}

#[test]
fn a_few_cents_among_whole_amounts_are_no_dead_end() {
    let first = |amounts: &[i64], sum| {
        first_within(20_000_000, subsets_with_sum(amounts, .., sum..=sum, |&cents| cents))
    };
    let invoices: Vec<_> =
        (1..=200).map(|i| whole(i) + if i % 10 == 0 { i * i * i / 7 % 100 } else { 0 }).collect();
    assert_eq!(first(&invoices, invoices[..10].iter().sum()), Some(35));
    assert_eq!(first(&(2..=100).map(whole).chain([499_999]).collect::<Vec<_>>(), 6_683_501), None);
    assert_eq!(first(&(1..=1000).map(|i| 100 * i + 99).collect::<Vec<_>>(), 499_950), Some(50));
}

/// The ways to make each sum from `low` up, or `u128::MAX` if they are more.
fn ways(amounts: &[i64], low: i64, high: i64) -> Vec<u128> {
    let mut ways = vec![0u128; (high - low + 1) as usize];
    ways[-low as usize] = 1;
    for &amount in amounts {
        let before = ways.clone();
        let (to, from) = (
            &mut ways[(amount.max(0) as usize).min(before.len())..],
            &before[-amount.min(0) as usize..],
        );
        to.iter_mut().zip(from).for_each(|(ways, more)| *ways = ways.saturating_add(*more));
    }
    ways
}

#[test]
fn ledgers_agree_with_a_dynamic_program() {
    let rng = &mut StdRng::seed_from_u64(1);
    let mut unreachable = 0;
    for len in [20, 30, 45, 60, 100, 300].repeat(4) {
        let mut amounts: Vec<i64> = Vec::new();
        for _ in 0..len {
            amounts.push(match rng.random_range(0..len) {
                0 | 1 => rng.random_range(1..6000),
                2 => -rng.random_range(1..40) * 25,
                kind if kind % 4 == 0 && !amounts.is_empty() => amounts[amounts.len() / 2],
                _ => rng.random_range(1..60) * 100,
            });
        }
        let sum = amounts[..10].iter().sum::<i64>().max(0) + [0, 37][rng.random_range(0..2)];
        let low: i64 = amounts.iter().filter(|&&amount| amount < 0).sum();
        let ways = ways(&amounts, low, sum - low + 6000);
        let ways_to = |sum: i64| ways.get((sum - low) as usize).copied().unwrap_or(0);
        let distance =
            (0..).find(|distance| ways_to(sum - distance).max(ways_to(sum + distance)) > 0);
        unreachable += usize::from(ways_to(sum) == 0);

        let subsets = subsets_with_sum(&amounts, .., sum..=sum, |&cents| cents);
        let counts = counts_with_sum(&amounts, .., sum..=sum, |&cents| (cents, 0..=1));
        let total = Ok(Some(ways_to(sum)).filter(|&ways| ways < u128::MAX));
        assert_eq!([subsets.try_total(), counts.try_total()], [total; 2], "{amounts:?} for {sum}");
        let found =
            [first_within(1_000_000, subsets).is_some(), first_within(1_000_000, counts).is_some()];
        assert_eq!(found, [ways_to(sum) > 0; 2], "{amounts:?} for {sum}");

        let mut subsets = subsets_with_sum(&amounts, .., .., |&cents| cents);
        let mut counts = counts_with_sum(&amounts, .., .., |&cents| (cents, 0..=1));
        let _ = (subsets.nearest(sum), counts.nearest(sum));
        assert_eq!(
            [subsets.weight(), counts.weight()].map(|near| Some((near? - sum).abs())),
            [distance; 2]
        );
    }
    assert!((3..21).contains(&unreachable));
}

#[test]
fn a_table_of_dense_sums_cuts_no_item() {
    let rng = &mut StdRng::seed_from_u64(2);
    for round in 0..30 {
        let term = |_| {
            let least = rng.random_range(0..6) / 5;
            (rng.random_range(-20..90) * 3, least..=least + rng.random_range(1..5))
        };
        let terms: Vec<(i32, _)> = (0..10).map(term).collect();
        let sums = 30 * round..=30 * round + round % 4;
        // `Fixed` storage has no table.
        let untabled = CountsWithSum::new_in(
            0..10,
            ..,
            sums.clone(),
            |&i: &usize| terms[i].clone(),
            Fixed::<10>,
        );
        assert!(
            counts_with_sum(0..10, .., sums, |&i: &usize| terms[i].clone())
                .into_iter()
                .eq(untabled.unwrap())
        );
    }
}

#[test]
fn a_small_request_reserves_little() {
    let few = measure(|| assert_eq!(subsets_with_sum(1..=40, .., ..=3, |&n| n).total(), Some(5)));
    let coins = [1, 2, 5, 10, 20, 50, 100, 200];
    let change = measure(|| drop(multisets_with_sum(coins, .., 200..=200, |&coin| coin)));
    assert!(few.bytes_max < 16 << 10 && change.bytes_max < 16 << 10, "{few:?}, {change:?}");
    let mut search = subsets_with_sum(
        (1..=60).map(whole).chain([99]).collect::<Vec<_>>(),
        ..,
        400_001..=400_001,
        |&n| n,
    );
    assert_eq!(measure(|| assert!(search.next().is_none())).count_total, 0);
}

#[test]
fn float_sums_that_differ_only_by_rounding_are_equal() {
    let rng = &mut StdRng::seed_from_u64(3);
    let mut cents: Vec<u32> = (0..40).map(|_| rng.random_range(1..50_000)).collect();
    cents[0] += 1 - cents.iter().sum::<u32>() % 2;
    let prices: Vec<_> = cents.iter().map(|&cents| f64::from(cents) / 100.0).collect();
    let half = prices.iter().sum::<f64>() / 2.0;
    let mut halves = subsets_with_sum(prices, .., .., |&price| price);
    let mut exact = subsets_with_sum(&cents, .., .., |&cents| 2 * cents);
    let _ = (halves.nearest(half), exact.nearest(cents.iter().sum()));
    assert!(
        halves.indices() == exact.indices() && (halves.weight().unwrap() - half).abs() < 0.00501
    );
    // The later 0.3 is nearer only by rounding.
    assert_eq!(
        subsets_with_sum([0.1, 0.2, 0.3], .., .., |&n| n).nearest(0.3),
        Some(&[0.1, 0.2][..])
    );
    let thirds: Vec<_> = (1..=30).map(|n| f64::from(n) / 3.0).collect();
    let mut sums = subsets_with_sum(thirds, .., .., |&third| third);
    assert!(sums.nearest(70.1).is_some() && (sums.weight().unwrap() - 70.0).abs() < 1e-9);
}

#[test]
fn the_nearest_among_repeated_prices_is_found() {
    let amounts = [499, 999, 1499, 1999, 2499].repeat(200);
    let mut baskets = subsets_with_sum(amounts, .., .., |&price| price);
    assert!(baskets.nearest(20_037).is_some() && baskets.weight() == Some(19_992));
    let mut counts = counts_with_sum(1..=1000, .., .., |&i| (whole(i), 0..=1));
    assert!(counts.nearest(2_000_037).is_some() && counts.weight() == Some(2_000_000));
}

#[test]
fn a_count_that_no_table_makes_is_given_up() {
    let roots = subsets_with_sum(1..=60u32, .., ..150.0, |&n| f64::from(n).sqrt());
    assert!(matches!(roots.try_total(), Err(Error::TooHardToCount { .. })));
    assert_eq!(subsets_with_sum(0..128, ..128, .., |_| 1).try_total(), Ok(Some(u128::MAX)));
}

#[test]
fn a_million_in_cents_has_its_entries_within_256_mib() {
    for (amounts, sizes, bytes) in [(250, 250, 100..180), (600, 600, 200..256), (600, 90, 200..256)]
    {
        let search = || {
            subsets_with_sum(1..=amounts, ..=sizes, 100_000_000..=100_000_000, |&i| {
                9 * whole(i) + i % 2
            })
        };
        assert!(bytes.contains(&(measure(|| drop(search())).bytes_max >> 20)));
    }
}
