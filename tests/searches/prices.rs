//! Float sums, against the same requests in integers.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::task::Poll;

use combinate::*;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::solvers::count;

#[test]
fn a_sum_within_rounding_of_an_end_is_that_end() {
    assert_eq!(count(subsets_with_sum([0.1, 0.2], .., 0.3..=0.3, |&x| x)), 1);
    assert_eq!(count(subsets_with_sum([0.1, 0.7], 2..=2, ..0.8, |&x| x)), 0);
    assert_eq!(count(multisets_with_sum([0.1], .., 0.3..=0.3, |&x| x)), 1);
    assert_eq!(count(counts_with_sum([0.1f32], .., 0.7..=0.7, |&x| (x, ..))), 1);
    assert_eq!(count(subsets_with_sum([0.1, 0.2, -0.3], 1.., 0.0..=0.0, |&x| x)), 1);
    // A range that is narrower than the error keeps its middle.
    let prices = [90_000.01, 90_000.02, 90_000.04];
    assert_eq!(
        count(subsets_with_sum(prices, .., 270_000.07 - 1e-10..270_000.07 + 1e-10, |&x| x)),
        1
    );
}

#[test]
fn the_error_is_that_of_the_item_and_whole_numbers_have_none() {
    let pool = [-1e16, 0.1, 0.2, 0.4, 1e16];
    assert!(
        subsets_with_sum(pool, ..=2, 0.3..=0.3, |&x| x).filter(|item| item[0] > 0.0).to_vecs()
            == Ok(vec![vec![0.1, 0.2]])
    );
    assert_eq!(count(subsets_with_sum([-1e6, 0.1, 0.2, 1e6], ..=2, 0.05..0.3 + 1e-13, |&x| x)), 3);
    let whole = (0..12).map(|i| 1_000_000.0 + i as f32).collect::<Vec<_>>();
    assert_eq!(count(subsets_with_sum(&whole, .., 10_000_046.0..=10_000_046.0, |&x| x)), 1);
    assert_eq!(count(subsets_with_sum(&whole, 10..=10, ..10_000_046.0, |&x| x)), 1);
}

/// The indices of each item, the total, and the indices of the nearest item.
type Answers = (Vec<Vec<usize>>, Option<u128>, Vec<usize>);

fn answers<L: Summed>(mut items: Unranked<L>, target: L::Weight) -> Answers {
    let all = std::iter::from_fn(|| items.next().is_some().then(|| items.indices().to_vec()));
    let all = all.collect();
    let _ = items.nearest(target);
    (all, items.total(), items.indices().to_vec())
}

/// Some cents, the ends of the range, and a target in half cents.
struct Bill(Vec<i32>, [Bound<i32>; 2], i32);

impl Bill {
    /// The answers of the three sums, where `weight` gets half cents.
    fn answers<W: Weight>(&self, weight: impl Fn(i32) -> W) -> [Answers; 3] {
        let Self(cents, ends, target) = self;
        let (of, target) = (|&cents: &i32| weight(2 * cents), weight(*target));
        let sums = (ends[0].as_ref().map(of), ends[1].as_ref().map(of));
        [
            answers(subsets_with_sum(cents, .., sums, of), target),
            answers(multisets_with_sum(&cents[..5], ..=5, sums, of), target),
            answers(counts_with_sum(&cents[..5], .., sums, |cents| (of(cents), 0..=3)), target),
        ]
    }
}

#[test]
fn random_bills_have_the_answers_that_they_have_in_cents() {
    let rng = &mut StdRng::seed_from_u64(4);
    let mut matches = 0;
    for round in 0..240 {
        let most = [12, 300, 20_000][round % 3];
        let cents: Vec<i32> =
            (0..9).map(|_| rng.random_range([1, -most / 2][round % 2]..most)).collect();
        let mut sum = || cents[..5].iter().filter(|_| rng.random()).sum::<i32>();
        let ([low, other], target) = ([sum(), sum()], 2 * sum() + round as i32 % 4);
        let ends = [low, [low, other.max(low)][round / 6 % 2]];
        let ends = ends.map(|end| {
            [Included(end), Included(end), Excluded(end), Unbounded][rng.random_range(0..4)]
        });
        let bill = Bill(cents, ends, target);
        let expected = bill.answers(|halves| halves);
        matches += expected[0].0.len();
        assert_eq!(bill.answers(|halves| f64::from(halves) / 200.0), expected, "{round}");
        assert_eq!(bill.answers(|halves| f64::from(halves) * 0.005), expected, "{round}");
        assert_eq!(bill.answers(|halves| halves as f32 / 200.0), expected, "{round}");
        // These are no decimals.
        assert_eq!(bill.answers(|halves| f64::from(halves) / 14.0), expected, "{round}");
        let sevenths = bill.answers(|halves| halves as f32 / 14.0);
        assert!(sevenths.iter().zip(&expected).all(|(a, b)| a.0 == b.0 && a.1 == b.1), "{round}");
    }
    assert!(matches > 10_000);
}

#[test]
fn a_total_that_was_added_up_is_matched_in_any_order() {
    let rng = &mut StdRng::seed_from_u64(5);
    for _ in 0..100 {
        let prices: Vec<f32> =
            (0..12).map(|_| rng.random_range(1..900_000) as f32 / 100.0).collect();
        let sum: f32 = prices.iter().sum();
        assert_eq!(count(subsets_with_sum(&prices, 12.., sum..=sum, |&x| x)), 1);
        assert_eq!(count(subsets_with_sum(&prices, 12.., ..sum, |&x| x)), 0);
    }
}

#[test]
fn decimals_have_the_tables_of_integers() {
    let cents = |&i: &i32| 100 * (i * 737 % 190 + 5) + if i % 25 == 0 { 99 } else { 0 };
    let price = |i: &i32| f64::from(cents(i)) / 100.0;
    let mut none = subsets_with_sum(1..=100, .., 2707.37..=2707.37, price);
    assert_eq!(none.next_within(2_000_000), Poll::Ready(None));
    let sum: f64 = (1..=25).map(|i| price(&i)).sum();
    let exact: i32 = (1..=25).map(|i| cents(&i)).sum();
    let total = subsets_with_sum(1..=60, .., exact..=exact, cents).total();
    assert!(total > Some(1 << 40));
    assert_eq!(subsets_with_sum(1..=60, .., sum..=sum, price).try_total(), Ok(total));
}
