//! Pruning, sums and cheapest items: known results, edges and bad input.

use std::panic::{AssertUnwindSafe, catch_unwind};

use allocation_counter::measure;
use combinate::*;
use itertools::Itertools;

pub fn count(items: Unranked<impl Listing>) -> usize {
    items.into_iter().count()
}

fn totals<L: Listing<Element = i32>>(items: Unranked<L>) -> Vec<i32> {
    items.into_iter().map(|item| item.iter().sum()).collect()
}

#[test]
fn sums_give_the_known_results() {
    assert_eq!(count(subsets_with_sum(1..=5, .., ..=7, |&n| n)), 16);
    assert!(
        subsets_with_sum([5, 4, -3, -2, 1], 2..=2, 2..=2, |&n| n)
            .into_iter()
            .eq([[-3, 5], [-2, 4]])
    );
    assert!(multisets_with_sum(-1..=1, 2..=2, 0..=0, |&n| n).into_iter().eq([[-1, 1], [0, 0]]));
    assert_eq!(
        count(multisets_with_sum([1, 2, 5, 10, 20, 50, 100, 200], .., 200..=200, |&coin| coin)),
        73_682
    );
    assert_eq!(count(multisets_with_sum([-1, -2], .., -5..-4, |&debt| debt)), 3);
}

#[test]
fn the_cheapest_give_the_known_totals() {
    assert_eq!(totals(cheapest_subsets([4, -1, 2], .., |&n| n)), (-1..=6).collect_vec());
    assert_eq!(totals(cheapest_product(&[&[1, 5][..], &[2, 3, 9]], |&n| n)), [3, 4, 7, 8, 10, 14]);
    let first = cheapest_subsets(1..=100, .., |&n| n).into_iter().take(7);
    assert!(first.map(|item| item.iter().sum::<i32>()).eq([0, 1, 2, 3, 3, 4, 4]));
}

#[test]
fn a_rule_of_precedence_keeps_its_orderings() {
    let needs = [0, 1 << 0, 1 << 1, 0, 1 << 3, 0, 1 << 5];
    let in_turn = |done: &u32, prefix: &[usize]| match prefix[prefix.len() - 1] {
        task if needs[task] & !done == 0 => Branch::Enter(done | 1 << task),
        _ => Branch::Skip,
    };
    assert_eq!(count(permutations(0..7, 7).prune(0, in_turn)), 210);
    assert_eq!(count(permutations(0..7, 7).range(720..).prune(0, in_turn)), 210 - 90);
}

#[test]
fn a_sum_never_wraps() {
    let bytes = [200u8, 100, 56];
    assert_eq!(count(subsets_with_sum(bytes, .., ..=255, |&n| n)), 5);
    assert_eq!(count(subsets_with_sum(bytes, .., 255.., |&n| n)), 3);
    assert_eq!(count(subsets_with_sum([u64::MAX; 3], .., ..=u64::MAX, |&n| n)), 4);
    assert_eq!(count(subsets_with_sum([u128::MAX, u128::MAX, 1], .., u128::MAX.., |&n| n)), 6);
    assert_eq!(
        count(subsets_with_sum(
            [i128::MIN, i128::MIN, i128::MAX, i128::MAX, 2],
            1..,
            0..=0,
            |&n| n
        )),
        1
    );
    assert_eq!(count(multisets_with_sum([i64::MIN, i64::MAX], ..=4, -2..0, |&n| n)), 2);

    let mut heavy = cheapest_subsets([i128::MIN, i128::MIN + 1], .., |&n| n);
    let weights = [(); 4].map(|()| heavy.next().is_some().then(|| heavy.weight()).unwrap());
    assert_eq!(weights, [None, Some(i128::MIN), Some(i128::MIN + 1), Some(0)]);
}

#[test]
fn floats_are_added_as_an_item_would_add_them() {
    let pool = [-1e16, -0.7, -0.1, 0.1, 0.2, 0.3, 0.4, 0.7, 1.0, 1e16, f64::INFINITY];
    for pool in [&pool[1..9], &pool] {
        let sums = lexicographic_subsets(pool, ..)
            .into_iter()
            .map(|item| item.iter().sum::<f64>())
            .collect_vec();
        let mut all = subsets_with_sum(pool, .., .., |&x| x);
        assert!(
            std::iter::from_fn(|| all.next().is_some().then(|| all.weight())?).eq(sums.clone())
        );
        let mut cheapest = cheapest_subsets(pool, .., |&x| x);
        let weights =
            std::iter::from_fn(|| cheapest.next().is_some().then(|| cheapest.weight())?);
        assert!(weights.eq(sums.iter().copied().sorted_by(f64::total_cmp)));
    }
}

#[test]
fn hopeless_prefixes_are_cut() {
    assert_eq!(count(subsets_with_sum(1..=1000, .., 500_497.., |&n| n)), 5);
    assert_eq!(count(subsets_with_sum(-500..500, .., ..-125_248, |&n| n)), 6);
    assert_eq!(count(subsets_with_sum(1..=1000, 500..=500, ..=125_252, |&n| n)), 4);
    assert_eq!(count(subsets_with_sum(1..=200, .., 10_001..=10_001, |&n| 2 * n)), 0);
}

#[test]
fn bad_weights_and_endless_requests_are_errors() {
    let message = |pool: &[f64], most: usize, sum: f64| {
        MultisetsWithSum::new_in(pool, ..=most, ..=sum, |&x| x, Fixed::<4>).unwrap_err().to_string()
    };
    assert!(message(&[1.0, f64::NAN], 3, 2.0).contains("element 1 is NaN"));
    assert!(message(&[1.0], 3, f64::NAN).contains("sums is NaN"));
    assert!(message(&[1.0, 0.0], usize::MAX, 2.0).contains("element 1 could repeat without end"));
    assert!(message(&[-1.0], usize::MAX, 2.0).contains("element 0 could repeat without end"));
    assert!(message(&[1.0], usize::MAX, 9.0).contains("an item of 9 elements"));
    assert!(message(&[1.0; 5], 1, 9.0).contains("all 5 pool elements"));
    let panic = catch_unwind(|| _ = multisets_with_sum([3, -2], .., 1..=1, |&n| n)).unwrap_err();
    assert!(panic.downcast::<String>().unwrap().contains("without end"));

    let errors = [
        CheapestSubsets::new([1.0, 2.0, f32::NAN], .., |&x| x).unwrap_err(),
        CheapestSubsets::new([f32::NEG_INFINITY, 2.0, f32::INFINITY], .., |&x| x).unwrap_err(),
        CheapestProduct::new(&[[1.0, 2.0], [f32::NAN, 0.0]], |&x| x).unwrap_err(),
    ];
    assert!(errors.iter().all(|error| matches!(error, Error::InvalidWeight { position: 2, .. })));
    assert!(matches!(
        CheapestSubsets::new(0..u32::MAX, .., |&n| n),
        Err(Error::PoolTooLong { .. })
    ));
}

#[test]
fn each_weight_is_asked_for_once() {
    let mut calls = 0;
    let mut weigh = |&n: &i32| {
        calls += 1;
        n
    };
    count(subsets_with_sum(0..9, .., 9..20, &mut weigh));
    count(cheapest_subsets(0..9, .., &mut weigh));
    count(cheapest_product(&[0..4, 0..5], &mut weigh));
    assert_eq!(calls, 27);
}

#[test]
fn short_or_fixed_searches_need_no_heap() {
    let few =
        |size: &u32, _: &[u32]| if *size < 2 { Branch::Enter(size + 1) } else { Branch::SkipRest };
    let used = measure(|| {
        assert_eq!(count(lexicographic_subsets(0..16, ..).prune(0, few)), 137);
        assert_eq!(
            count(LexicographicSubsets::new_in(0..40, .., Fixed::<40>).unwrap().prune(0, few)),
            821
        );
        let mut change =
            MultisetsWithSum::new_in([1, 5], .., 30..=30, |&coin| coin, Fixed::<30>).unwrap();
        assert!(change.seek_indices(&[1; 6]).is_ok() && change.seek_indices(&[1; 5]).is_err());
        assert_eq!(count(subsets_with_sum(1..=16, .., 5..=5, |&n| n)), 3);
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn the_memory_of_the_cheapest_follows_the_items_lent() {
    for items in [1000, 100_000] {
        let subsets =
            measure(|| assert!(cheapest_subsets(1..=100u32, .., |&n| n).nth(items).is_some()));
        let choices =
            measure(|| assert!(cheapest_product(&[[1u32, 4, 9]; 30], |&n| n).nth(items).is_some()));
        assert!(
            subsets.bytes_max.max(choices.bytes_max) <= 200 * items as u64,
            "{subsets:?} {choices:?}"
        );
    }
}

#[test]
fn reset_mends_a_walk_whose_closure_panicked() {
    let mut moved = distinct_derangements(b"aabbc");
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        moved.any(|word| word[0] == b'c' && crate::common::unwind())
    }));
    assert!(outcome.is_err() && moved.current().is_none() && moved.next().is_none());
    moved.reset();
    assert_eq!(count(moved), 4);
}

#[test]
fn the_chains_and_the_iterator_work() {
    let rings = || necklaces(0..2, 4);
    assert_eq!(rings().skip(3).next(), Some(&[0, 1, 0, 1][..]));
    assert_eq!(rings().filter(|ring| ring[2] == 1).count(), 3);
    assert!(rings().filter_map(|ring| ring.iter().position(|&bead| bead == 1)).eq([3, 2, 1, 1, 0]));
    assert_eq!(rings().into_iter().min_by_key(|ring| ring[2] - ring[1]).unwrap(), [0, 1, 0, 1]);
    assert_eq!(format!("{:?}", rings()), "Unranked { phase: Before, indices: [], .. }");
}

#[test]
fn an_item_that_is_too_long_is_given_its_length() {
    fn length<W: Weight>(pool: [W; 2], sum: W) -> usize {
        match MultisetsWithSum::new_in(pool, .., sum..=sum, |&weight| weight, Growable) {
            Err(Error::ItemTooLong { len, .. }) => len,
            other => panic!("{other:?}"),
        }
    }
    assert_eq!(length([1u64, 5], 1_000_000_000_000), 1_000_000_000_000);
    assert_eq!(length([-5i32, -2], -2_000_000_000), 1_000_000_000);
    assert_eq!(length([3u128 << 80, 5 << 80], 1 << 120), (1 << 40) / 3);
    assert_eq!(length([0.5, 2.0], 1e12), 2_000_000_000_000);
}

#[test]
fn an_infinite_weight_outweighs_a_sum_that_overflowed() {
    let mut all = cheapest_subsets([f64::MIN, f64::MIN, f64::INFINITY], 3.., |&x| x);
    assert!(all.next().is_some() && all.weight() == Some(f64::INFINITY));
    for pools in permutations([[f64::MAX; 2], [f64::MAX; 2], [f64::NEG_INFINITY; 2]], 3) {
        let mut choices = cheapest_product(&pools, |&x| x);
        for _ in 0..8 {
            assert!(choices.next().is_some() && choices.weight() == Some(f64::NEG_INFINITY));
        }
    }
}
