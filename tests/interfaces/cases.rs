//! Faults that users of other libraries have met.

use combinate::*;

#[test]
fn a_count_does_not_overflow_on_the_way_to_a_small_answer() {
    assert_eq!(combinations(0..23, 2).total(), Some(253));
    assert_eq!(combinations(0..25, 20).total(), Some(53130));
    assert_eq!(combinations(0..1_000_000, 999_998).total(), Some(499_999_500_000));
}

#[test]
fn a_count_never_wraps() {
    assert_eq!(permutations(0..21, 21).total(), Some(51090942171709440000));
    assert_eq!(permutations(0..34, 34).total(), Some((1..=34).product()));
    assert_eq!(permutations(0..35, 35).total(), None);
    let values: Vec<_> = (0..45).map(|i| i % 3).collect();
    assert_eq!(distinct_permutations(values, 45).total(), Some(53494979785374631680));
}

#[test]
fn one_item_too_many_to_count_leaves_a_countable_rest() {
    let mut all = subsequences(0..128);
    assert_eq!((all.total(), all.remaining()), (None, None));
    all.next();
    assert_eq!(all.remaining(), Some(u128::MAX));
    assert_eq!(all.seek(u128::MAX).map(<[_]>::len), Some(128));
    assert_eq!((all.rank(), all.remaining(), all.next()), (Some(u128::MAX), Some(0), None));
}

#[test]
fn a_small_rank_does_not_need_the_total() {
    let expected: Vec<_> = (0..19).chain([20, 19]).collect();
    assert_eq!(permutations(0..21, 21).seek(1), Some(&expected[..]));
    assert_eq!(permutations(0..500, 500).seek(1).map(|item| item[499]), Some(498));
}

#[test]
fn a_space_too_large_to_count_is_built() {
    assert_eq!(product(&[[0, 1]; 64]).total(), Some(1 << 64));
    let mut huge = product(&[[0, 1]; 200]);
    assert_eq!(
        (huge.total(), huge.nth(3).map(|item| item[197..].to_vec())),
        (None, Some(vec![0, 1, 1]))
    );
}

#[test]
fn k_above_n_is_no_error() {
    for k in [4, 1 << 30, usize::MAX] {
        assert_eq!(combinations(0..3, k).total(), Some(0));
        assert_eq!(Permutations::new_in(0..3, k, Fixed::<2>).unwrap().next(), None);
    }
    let mut multisets = combinations_with_replacement(0..3, 5);
    assert_eq!((multisets.total(), multisets.seek(10)), (Some(21), Some(&[0, 1, 1, 1, 1][..])));
}

#[test]
fn the_empty_cases_give_one_empty_item() {
    let walks: [&mut dyn Generate<Element = usize>; 3] =
        [&mut combinations(0..3, 0), &mut product::<[usize; 1]>(&[]), &mut integer_partitions(0)];
    for walk in walks {
        assert_eq!(walk.next(), Some(&[][..]));
        (0..3).for_each(|_| assert_eq!(walk.next(), None));
    }
}

#[test]
fn a_finished_generator_stays_finished() {
    let mut pairs = product(&[[0, 1], [0, 1]]);
    assert_eq!(
        [(); 7].map(|()| pairs.next().is_some()),
        [true, true, true, true, false, false, false]
    );
}

#[test]
fn shards_neither_overlap_nor_leave_a_gap() {
    let [first, second] =
        [0, 1].map(|index| combinations(0..6, 3).shard(index, 2).unwrap().to_vecs().unwrap());
    assert_eq!((&first[9..], &second[0]), (&[vec![0, 4, 5]][..], &vec![1, 2, 3]));
}

#[test]
fn ranges_reach_the_ends_of_their_types() {
    assert_eq!(
        combinations(i8::MIN..=i8::MAX, 1).into_vecs().flatten().collect::<Vec<_>>(),
        Vec::from_iter(i8::MIN..=i8::MAX)
    );
    assert_eq!(
        combinations(u128::MAX - 2..=u128::MAX, 2).nth(2),
        Some(&[u128::MAX - 1, u128::MAX][..])
    );
    assert_eq!(combinations(std::ops::Range { start: 5, end: 2 }, 1).total(), Some(0));
    let mut pairs = combinations(isize::MIN..isize::MAX, 2);
    pairs.seek_end();
    assert_eq!(pairs.prev(), Some(&[isize::MAX - 2, isize::MAX - 1][..]));
}

#[test]
fn every_form_of_range_bounds_is_understood() {
    use std::ops::Bound::{Excluded, Included, Unbounded};
    let bounds = [
        Unbounded,
        Included(0),
        Excluded(0),
        Included(2),
        Excluded(2),
        Included(usize::MAX),
        Excluded(usize::MAX),
    ];
    for [start, end] in array_product([bounds, bounds]) {
        let inside = (0..5)
            .filter(|i| std::ops::RangeBounds::contains(&(start, end), i))
            .collect::<Vec<_>>();
        let widen = |bound: std::ops::Bound<usize>| {
            bound.map(|rank| if rank == usize::MAX { u128::MAX } else { rank as u128 })
        };
        assert_eq!(
            combinations(0..5, 1).range((widen(start), widen(end))).to_vecs().unwrap().concat(),
            inside
        );
        let mut sizes: Vec<_> = subsets(0..4, (start, end)).map(<[_]>::len).collect();
        sizes.dedup();
        assert_eq!(sizes, inside);
    }
    assert_eq!(powerset(0..200).range(..).total(), None);
}

#[test]
fn an_open_range_keeps_the_end_of_a_vast_space() {
    let decks = || permutations(0..52, 52);
    let last: Vec<_> = (0..52).rev().collect();
    for first in [1, 1 << 100, u128::MAX] {
        let mut open = decks().range(first..);
        assert_eq!(
            (open.total(), open.clone().into_iter().next_back().unwrap().to_vec()),
            (None, last.clone())
        );
        assert_eq!(open.clone().range(2..).into_iter().last().unwrap(), last);
        assert_eq!(open.next(), decks().seek(first));
        assert_eq!((open.clone().range(..=first).total(), open.prev()), (Some(1), None));

        let mut whole = decks();
        whole.seek(first);
        assert_eq!(open.nth(1 << 40), whole.nth((1 << 40) - 1));
        open.reset();
        open.nth(100);
        assert_eq!(std::iter::from_fn(|| open.prev().map(|_| ())).take(200).count(), 100);
    }
    let mut open = decks().range(1..);
    assert!(open.seek_item(&last).is_ok() && open.remaining() == Some(0) && open.next().is_none());
    assert!(open.seek_item(&Vec::from_iter(0..52)).is_err());
    let from_51 =
        |(): &(), deck: &[i32]| if deck[0] == 51 { Branch::Enter(()) } else { Branch::Skip };
    assert_eq!(decks().range(1..).prune((), from_51).next().map(|deck| deck[1]), Some(0));
}

/// There are 2^128 + 2^64 of these, so a late range has ranks beyond `u128` but a total within it.
#[test]
fn an_open_range_counts_its_items_where_they_fit() {
    let pools = [0..274_177usize, 0..67_280_421_310_721, 0..1 << 32, 0..1 << 32];
    let open = || product(&pools).range(u128::MAX..);
    assert_eq!(
        (open().total(), powerset(0..128).range(1..).total()),
        (Some((1 << 64) + 1), Some(u128::MAX))
    );
    assert_eq!(open().into_iter().last().unwrap(), pools.clone().map(|pool| pool.end - 1));
    #[cfg(feature = "rand")]
    {
        let rng = &mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1);
        assert_eq!(open().sample(rng).unwrap()[..2], [274_176, 67_280_421_310_720]);
        assert_eq!(
            open().shuffled(rng).unwrap().next().unwrap()[..2],
            [274_176, 67_280_421_310_720]
        );
        let firsts = (0..99).map(|_| permutations(0..52, 52).range(1..).sample(rng).unwrap()[0]);
        assert!(firsts.max() > Some(40));
    }
    #[cfg(feature = "bigint")]
    {
        assert_eq!(open().total_big(), BigUint::from((1u128 << 64) + 1));
        let half = permutations(0..52, 52).range(1..).shard(1, 2).unwrap();
        assert_eq!(half.range(1..).into_iter().last().unwrap()[0], 51);
    }
}

#[test]
fn a_bound_far_from_the_item_is_not_mistaken_for_a_near_one() {
    let mut far = subsequences(0..100).range(5..(1 << 64) + 8);
    assert_eq!(far.try_fold(0, |seen, _| if seen < 20 { Ok(seen + 1) } else { Err(()) }), Err(()));
    far.seek((1 << 64) + 6);
    assert!((0..3).all(|_| far.prev().is_some()));
    assert_eq!(far.fold(0, |seen, _| seen + 1), 4);
}

#[test]
fn fill_tells_equal_elements_apart() {
    let pool = [3u8, 1, 3, 2, 1, 0, 9];
    let mut buffer = vec![0; 5040 * 7];
    assert_eq!(permutations(pool, 7).fill(&mut buffer), 5040);
    assert_eq!(buffer, permutations(pool, 7).to_vecs().unwrap().concat());
}

#[test]
fn partitions_are_counted_right_up_to_the_end_of_u128() {
    assert_eq!(
        [1458, 1459].map(|n| integer_partitions(n).total()),
        [Some(336988065393447621514574974879775699372), None]
    );
    let mut vast = integer_partitions(3000);
    let item = vast.seek(u128::MAX).unwrap();
    assert_eq!((&item[..6], item.len()), (&[1642, 142, 103, 85, 61, 54][..], 135));
    assert_eq!((vast.rank(), vast.remaining()), (Some(u128::MAX), None));
    vast.seek_end();
    vast.prev();
    vast.prev();
    assert_eq!((vast.rank(), vast.remaining()), (None, Some(1)));
}

#[test]
fn fill_is_right_on_both_sides_of_the_limits_of_its_vector_copy() {
    for (n, k) in [(2, 32), (2, 33), (2, 70), (256, 2), (257, 2), (1000, 3)] {
        let mut words = permutations_with_replacement(0..n, k);
        let expected: Vec<u32> = words.clone().into_iter().take(2000).flatten().collect();
        let mut rows = vec![0; expected.len()];
        assert_eq!(words.fill(&mut rows), 2000);
        assert!(rows == expected, "{k} of {n}");
    }
}
