//! The bounded families, at sizes where only their counts can be checked.

use combinate::*;

const MAX: usize = usize::MAX;

#[test]
fn totals_are_the_known_ones() {
    assert_eq!(bounded_partitions(5, 3..=3, ..).to_vecs().unwrap(), [[3, 1, 1], [2, 2, 1]]);
    let totals = [
        bounded_partitions(50, 10.., ..).total(),
        BoundedPartitions::new_in(1_000_000, 2..=2, .., Fixed::<2>).unwrap().total(),
        BoundedPartitions::new_in(5000, 3..=3, .., Fixed::<3>).unwrap().total(),
        strict_partitions(50, .., ..).total(),
        bounded_set_partitions(12, .., 4..=4).total(),
        bounded_set_partitions(10, 3..=3, ..).total(),
        bounded_compositions(20, &vec![1..=6; 5]).total(),
        distinct_subsets([2, 2, 2, 3, 3, 5], ..).total(),
        dyck_words(15).total(),
        motzkin_words(15).total(),
    ];
    assert_eq!(
        totals,
        [158_414, 500_000, 2_083_333, 3658, 5775, 9330, 651, 24, 9_694_845, 310_572].map(Some)
    );
}

#[test]
fn colex_ranks_do_not_depend_on_the_pool() {
    let mut endless = colex_combinations(0..u64::MAX, 2);
    assert!(endless.clone().into_iter().take(4).eq([[0, 1], [0, 2], [1, 2], [0, 3]]));
    let high = 1u64 << 62;
    assert_eq!(endless.seek(u128::from(high) * u128::from(high - 1) / 2 + 7), Some(&[7, high][..]));
}

#[test]
fn huge_sums_in_few_parts_have_their_closed_forms() {
    let n = MAX as u128;
    assert_eq!(bounded_partitions(MAX, 2..=2, ..=MAX).total(), Some(n / 2));
    assert_eq!(bounded_partitions(MAX, 3..=3, ..).total(), Some((n * n + 6) / 12));
    assert_eq!(strict_partitions(MAX, 3..=3, ..).total(), Some(((n - 3) * (n - 3) + 6) / 12));
    assert_eq!(bounded_compositions(MAX, &[0..=MAX, 0..=MAX]).total(), Some(n + 1));
    // Three equal dice reach their middle sum in 3h² + 3h + 1 ways, where h is half a die.
    let half = 1usize << 40;
    assert_eq!(
        bounded_compositions(3 * half, &vec![0..=2 * half; 3]).total(),
        Some(3 * (1 << 80) + 3 * (1 << 40) + 1)
    );
    let mixed = [0..=2 * half, 0..=half, 1..=6, 1..=6, 1..=6];
    assert_eq!(bounded_compositions(half + 99, &mixed).total(), Some(216 * (half as u128 + 1)));
}

#[test]
fn ranks_hold_where_the_total_is_beyond_u128() {
    for (parts, greatest) in [(4, MAX), (4, 1 << 57)] {
        let mut sums = bounded_partitions(1 << 58, parts..=parts, ..=greatest);
        assert_eq!(sums.total(), None);
        let item = sums.seek(1 << 126).unwrap().to_vec();
        assert!(sums.next().is_some_and(|next| *next < *item));
        assert_eq!(sums.rank(), Some((1 << 126) + 1));
        #[cfg(feature = "bigint")]
        assert_eq!(sums.rank_big(), Some(((1u128 << 126) + 1).into()));
    }
}

#[test]
fn a_huge_first_part_leaves_the_rest_free() {
    let n = 1 << 40;
    let rank = 1 << 20;
    for (fewest, least) in [(1, 1), (30, 1), (25, 3)] {
        let mut sums = bounded_partitions(n, fewest..=1000, least..);
        let mut small = bounded_partitions(400, fewest.., least..);
        assert_eq!(sums.seek(rank).unwrap()[1..], small.seek(rank).unwrap()[1..]);
        assert_eq!((sums.total(), sums.rank()), (None, Some(rank)));
    }
    let mut sums = strict_partitions(n, ..1000, ..);
    let mut small = strict_partitions(400, .., ..);
    assert_eq!(sums.seek(rank).unwrap()[1..], small.seek(rank).unwrap()[1..]);
    assert_eq!(sums.rank(), Some(rank));
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "they are the bad input")]
fn bounds_that_nothing_meets_give_no_items() {
    let totals = [
        bounded_partitions(9, 3..=2, ..).total(),
        bounded_partitions(9, .., 0..1).total(),
        bounded_partitions(MAX, MAX..=MAX, 2..).total(),
        bounded_partitions(MAX, .., 2..=2).total(),
        strict_partitions(MAX, MAX.., ..).total(),
        bounded_compositions(MAX, &[MAX..=MAX, 1..=MAX]).total(),
        bounded_compositions(3, &[0..=9, 2..=1]).total(),
        bounded_set_partitions(MAX, .., 2..=2).total(),
        bounded_set_partitions(9, MAX.., MAX..).total(),
        distinct_subsets(0..9, 10..).total(),
    ];
    assert_eq!(totals, [Some(0); 10]);
}

#[test]
fn tight_bounds_leave_no_dead_ends() {
    let calls = std::cell::Cell::new(0);
    let counted = |(): &(), _: &[usize]| {
        calls.set(calls.get() + 1);
        Branch::Enter(())
    };
    let found = bounded_set_partitions(3000, 1000..=1000, ..=3)
        .prune((), counted)
        .map(|item| item[2999])
        .next();
    assert_eq!((found, calls.get()), (Some(999), 3000));
    assert_eq!(bounded_partitions(1_000_000_007, 1000..=1000, 1_000_000..).into_iter().count(), 15);
    assert_eq!(strict_partitions(500_505, 1000.., ..).into_iter().count(), 7);
    assert_eq!(bounded_compositions(5999, &vec![1..=6; 1000]).into_iter().count(), 1000);
    assert_eq!(bounded_set_partitions(2000, 1999.., ..).total(), Some(1_999_001));
}

#[test]
fn ordinary_budgets_are_counted() {
    let tens = vec![0..=20_000; 10];
    let mixed = [vec![0..=4000; 3], vec![0..=30_000; 7]].concat();
    let open = [vec![0..=5000; 4], vec![0..=MAX]].concat();
    let uneven = [0..=1 << 60, 0..=1 << 60, 0..=9999, 0..=9999, 0..=9999];
    let cases = [
        (100_000, &tens[..], 220473086056514201732236597278448145001),
        (100_000, &mixed, 21406930377396375622466462193277316651),
        (1_000_000_000_000, &open, 625500150020001),
        // For each sum `s` of the narrow parts, the wide ones have `2^60 - s + 1` ways.
        (1 << 60, &uneven, 10u128.pow(12) * ((1 << 60) + 1) - 10u128.pow(12) / 2 * 3 * 9999),
    ];
    for (sum, ranges, total) in cases {
        let mut budgets = BoundedCompositions::new_in(sum, ranges, Fixed::<10>).unwrap();
        assert_eq!(budgets.try_total(), Ok(Some(total)));
        assert!(budgets.seek(total / 3).is_some());
        assert_eq!(budgets.rank(), Some(total / 3));
    }
    #[cfg(feature = "bigint")]
    assert_eq!(
        bounded_compositions(10_000, &vec![0..=5000; 25]).total_big().to_string(),
        "1660779110025030474662910288951269789846747537567360734727676549695806251"
    );
}

#[test]
#[cfg(feature = "bigint")]
fn budgets_agree_with_a_running_sum() {
    for (sum, parts, widths) in
        itertools::iproduct!([900, 20_000], [3, 9, 14], [[1, 2], [700, 1], [6000, 1500], [31, 977]])
    {
        let ranges: Vec<_> = (0..parts).map(|part| 0..=widths[0] + part / 2 * widths[1]).collect();
        let mut ways = vec![BigUint::ZERO; sum + 1];
        ways[0] = 1u8.into();
        for range in &ranges {
            for reached in 1..=sum {
                let (before, rest) = ways.split_at_mut(reached);
                rest[0] += &before[reached - 1];
            }
            for reached in (range.end() + 1..=sum).rev() {
                let (before, rest) = ways.split_at_mut(reached);
                rest[0] -= &before[reached - range.end() - 1];
            }
        }
        let budgets = bounded_compositions(sum, &ranges);
        assert_eq!(budgets.total(), (&ways[sum]).try_into().ok(), "{sum} over {ranges:?}");
        assert_eq!(budgets.total_big(), ways[sum], "{sum} over {ranges:?}");
    }
}

#[test]
fn a_count_that_is_out_of_reach_is_an_error() {
    let ranges: Vec<_> = (0..60).map(|part| 0..=(1 << 40) + part).collect();
    let budgets = bounded_compositions(30 << 40, &ranges);
    assert_eq!(budgets.try_total(), Ok(None));
    assert!(matches!(budgets.to_vecs(), Err(Error::TooLargeToCollect { .. })));
    #[cfg(feature = "bigint")]
    assert!(
        matches!(budgets.shard(0, 2), Err(Error::TooHardToCount { needed, limit, .. }) if needed > limit)
    );
}
