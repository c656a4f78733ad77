//! Sums that a walk with no table would not finish, and the edges of the operations on sums.

use combinate::*;

use crate::solvers::count;

fn prices() -> Vec<u32> {
    (1..=50).map(|step| 100 * step + 99).collect()
}

const SIX: [u32; 6] = [499, 999, 1499, 1999, 2499, 2999];

/// The size and the sum of the first subset with this sum.
fn first(amounts: &[u32], sum: u32) -> Option<(usize, u32)> {
    let mut matches = subsets_with_sum(amounts, .., sum..=sum, |&amount| amount);
    matches.next().map(|item| (item.len(), item.iter().sum()))
}

#[test]
fn shop_prices_have_no_dead_ends() {
    assert_eq!([24_990, 25_000].map(|sum| first(&prices(), sum)), [Some((10, 24_990)), None]);
    assert_eq!(first(&[499, 999, 1499].repeat(20), 14_990), Some((10, 14_990)));
    let coins: Vec<_> = (100_000..100_200).collect();
    assert_eq!([5_000_000, 5_005_000].map(|sum| first(&coins, sum)), [None, Some((50, 5_005_000))]);
    let mut any = multisets_with_sum(SIX, .., 199_900..=199_900, |&price| price);
    assert_eq!(any.next().map(|item| item.iter().sum()), Some(199_900));

    assert_eq!(count(subsets_with_sum(prices(), .., -25_000..=-25_000, |&n| -i64::from(n))), 0);
    assert_eq!(
        count(subsets_with_sum(prices(), .., 249.999..250.001, |&n| f64::from(n) / 100.0)),
        0
    );
}

#[test]
fn rounding_and_an_infinity_leave_the_cuts_on() {
    let weight = |&n: &u16| if n == 0 { f32::NEG_INFINITY } else { n.into() };
    for from in [0, 1] {
        let top = subsets_with_sum(from..=2000, 5..=5, 9990.0.., weight);
        assert!(top.into_iter().eq([[1996, 1997, 1998, 1999, 2000]]));
    }
}

#[test]
fn totals_are_the_known_ones() {
    let coins = [1, 2, 5, 10, 20, 50, 100, 200];
    let purse = counts_with_sum(coins, .., 100..=100, |&coin| (coin, ..=10));
    assert_eq!((purse.total(), purse.fold(0, |count, _| count + 1)), (Some(698), 698));
    let dollars = [1, 5, 10, 25, 50, 100, 200, 500, 1000, 2000, 5000];
    let ways = multisets_with_sum(dollars, .., 10_000..=10_000, |&cents| cents);
    assert_eq!(ways.total(), Some(9_823_546_661_905));
    assert_eq!(
        counts_with_sum(dollars, .., 10_000..=10_000, |&cents| (cents, ..)).total(),
        ways.total()
    );
    let euros = multisets_with_sum(coins, .., 100_000..=100_000, |&cents| cents);
    assert_eq!(euros.total(), Some(10_056_050_940_818_192_726_001));
    assert_eq!(count(subsets_with_sum(prices(), .., 24_990..=24_990, |&n| n)), 91_914_582);
    assert_eq!(multisets_with_sum(SIX, .., 199_900..=199_900, |&n| n).total(), Some(436_548));
    assert_eq!(subsets_with_sum(1..=49, 6..=6, 152..=152, |&n| n).total(), Some(165_490));
    let halves = subsets_with_sum(1..=100, .., 2525..=2525, |&n| n);
    assert_eq!(halves.total(), Some(1_731_024_005_948_725_016_633_786_324));
    assert_eq!(subsets_with_sum(0..127, 1.., .., |_| 1).total(), Some(u128::MAX / 2));
    assert_eq!(subsets_with_sum(0..129, .., .., |_| 1).total(), None);
    assert_eq!(subsets_with_sum(1..=90u64, .., .., |n| n.pow(7)).total(), Some(1 << 90));
    let pence = subsets_with_sum(1..=52, 26..=26, ..1e6, |&n| f64::from(n) / 100.0);
    assert_eq!(pence.total(), combinations(0..52, 26).total());
    assert_eq!(subsets_with_sum(0..200, .., 199.., |_| 1).total(), Some(201));
}

#[test]
fn the_nearest_sum_is_found_without_a_walk_of_all() {
    let mut discs = subsets_with_sum([15, 79, 99, 6, 69, 82, 32], .., .., |&size| size);
    assert_eq!(discs.nearest(150), Some(&[69, 82][..]));
    let mut baskets = subsets_with_sum(prices(), .., .., |&price| price);
    assert_eq!(baskets.nearest(25_000).map(|basket| basket.iter().sum()), Some(24_994));

    let mut loads = subsets_with_sum([1.0, 2.0, 4.0], .., .., |&load: &f64| load);
    assert_eq!(loads.nearest(1.5), Some(&[1.0][..]));
    assert_eq!(loads.nearest(f64::INFINITY), Some(&[1.0, 2.0, 4.0][..]));
    assert_eq!(loads.nearest(f64::NEG_INFINITY), Some(&[][..]));
    assert_eq!(loads.nearest(f64::NAN), None);
}

#[test]
fn a_weight_that_does_not_fit_its_type_is_none() {
    let mut pairs = subsets_with_sum([200u8, 50, 100], 2..=2, .., |&n| n);
    let weights = [0; 5].map(|_| (pairs.weight(), pairs.next().is_some()).0);
    assert_eq!(weights, [None, Some(150), Some(250), None, None]);
}

#[test]
fn counts_may_be_vast_but_must_be_bounded() {
    let sum = 3 * (1u64 << 30) + 1;
    let mut ways = counts_with_sum([1, 3], .., sum..=sum, |&coin| (coin, ..));
    assert_eq!(ways.next(), Some(&[(3, 1 << 30), (1, 1)][..]));
    assert_eq!(ways.weight(), Some(sum));

    let message = |pool: [i128; 2], most: usize| {
        let built = CountsWithSum::new_in(pool, .., 0..=9, |&n| (n, ..=most), Fixed::<2>);
        built.unwrap_err().to_string()
    };
    assert!(message([3, 0], usize::MAX).contains("element 1 could repeat without end"));
    assert!(message([3, -2], usize::MAX).contains("element 0 could repeat without end"));
    assert!(message([0, 0], usize::MAX - 1).contains(&(2 * (usize::MAX as u128 - 1)).to_string()));
    #[cfg(target_pointer_width = "64")]
    assert!(message([i128::MAX, -i128::MAX], 1 << 40).contains("1099511627776"));
}

#[test]
fn least_counts_beyond_the_sizes_leave_no_items() {
    assert_eq!(count(counts_with_sum([1u8, 2, 3], ..=5, .., |&n| (n, usize::MAX - 1..))), 0);
}

#[test]
fn a_count_that_rounding_hides_is_listed() {
    for sign in [1.0, -1.0] {
        let terms = [(sign * 1e17, 2..=2), (sign * -1e-6, 1..=5)];
        let ways = counts_with_sum(0..2, .., sign * 2e17..=sign * 2e17, |&term: &usize| {
            terms[term].clone()
        });
        assert_eq!(count(ways), 5);
    }
}
