//! Things up to a symmetry: known counts, and edges.

use allocation_counter::measure;
use combinate::*;

use crate::solvers::count;

#[test]
fn the_counts_are_the_known_ones() {
    assert_eq!(count(necklaces(0..3, 14)), 341_802);
    assert_eq!([count(necklaces(0..3, 6)), count(bracelets(0..3, 6))], [130, 92]);
    assert_eq!([count(bracelets(0..2, 18)), count(bracelets(0..4, 9))], [7685, 15_084]);
    assert_eq!(count(distinct_derangements(b"books")), 12);
    assert_eq!(count(distinct_derangements(b"bcdefghaaaaaaaa")), 0);
    assert_eq!(count(multiset_partitions(b"mississippi", ..)), 6033);
    assert_eq!(count(multiset_partitions(b"mississippi", 3..=3)), 609);
    assert_eq!(groups(&[1, 1, 2, 4, 6]).total(), Some(1_261_260));
    assert_eq!(groups(&[1, 1, 2, 4, 6]).fold(0, |count, _| count + 1), 1_261_260);
}

#[test]
fn equal_elements_are_partitioned_as_their_number_is() {
    for (n, fewest, most) in [(30, 0, 30), (60, 3, 4), (200, 197, 198), (2000, 2, 2)] {
        let expected = bounded_partitions(n, fewest..=most, ..).total().unwrap();
        assert_eq!(count(multiset_partitions(vec![7; n], fewest..=most)) as u128, expected);
    }
}

#[test]
fn long_items_meet_no_dead_ends() {
    let half: Vec<_> = (0..20_000).map(|i: u32| i.min(10_000)).collect();
    assert!(distinct_derangements(half).nth(100).is_some());
    assert!(distinct_derangements(0..100_000).nth(100).is_some());
    assert!(groups(&[1; 50_000]).next().unwrap().is_sorted());
    assert!(bracelets(0..2, 100_000).nth(100).is_some());
    assert_eq!(
        necklaces(0..u32::MAX, 2).seek_indices(&[3_000_000_000, 4_000_000_000]),
        Ok(&[3_000_000_000, 4_000_000_000][..])
    );
}

#[test]
fn empty_requests_agree_with_the_families() {
    let nothing: &[u8] = &[];
    assert_eq!(
        [count(necklaces(nothing, 0)), count(bracelets(b"ab", 0)), count(necklaces(nothing, 1))],
        [1, 1, 0]
    );
    assert_eq!([count(distinct_derangements(nothing)), count(distinct_derangements(b"a"))], [1, 0]);
    assert_eq!(
        [count(multiset_partitions(nothing, ..)), count(multiset_partitions(nothing, 1..))],
        [1, 0]
    );
    assert_eq!(
        [count(multiset_partitions(b"ab", ..1)), count(multiset_partitions(b"ab", 3..))],
        [0, 0]
    );
    assert_eq!([groups(&[]).total(), groups(&[0, 0]).total()], [Some(1); 2]);
    assert!(groups(&[0, 1, 0, 1]).into_iter().eq([[1, 3]]));
}

#[test]
fn sizes_that_overflow_are_an_error() {
    let mut some = groups(&[1, 2]);
    let error = some.reset_with(&[usize::MAX, 2]).unwrap_err();
    assert!(matches!(error, Error::SizesOverflow { sum, .. } if sum == usize::MAX as u128 + 2));
    assert_eq!(some.total(), Some(3));
    assert!(matches!(
        Bracelets::new_in(0..2, 9, Fixed::<8>),
        Err(Error::ItemTooLong { len: 9, .. })
    ));
}

#[test]
fn fixed_storage_needs_no_heap() {
    let word = b"abracadabra alakazam";
    let used = measure(|| {
        assert!(Necklaces::new_in(0..3, 20, Fixed::<20>).unwrap().nth(999).is_some());
        assert!(Bracelets::new_in(0..3, 20, Fixed::<20>).unwrap().nth(999).is_some());
        assert!(DistinctDerangements::new_in(word, Fixed::<20>).unwrap().nth(999).is_some());
        assert!(
            MultisetPartitions::new_in(word, .., Fixed::<20>)
                .unwrap()
                .into_iter()
                .nth(999)
                .is_some()
        );
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn an_order_that_is_not_total_loses_no_element() {
    /// Rock, paper and scissors.
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Hand(u8);

    impl Ord for Hand {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            ((self.0 + 4 - other.0) % 3).cmp(&1)
        }
    }

    impl PartialOrd for Hand {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }

    for pool in permutations_with_replacement([0, 1, 2].map(Hand), 5) {
        let sum = |hands: &[Hand]| hands.iter().map(|hand| 8u32.pow(hand.0.into())).sum::<u32>();
        assert!(distinct_derangements(&pool[..]).all(|hands| sum(hands) == sum(&pool)));
        assert!(multiset_partitions(&pool[..], ..).all(|blocks| blocks.len() == 5));
        let mut hands = pool.to_vec();
        (0..200).for_each(|_| _ = in_place::next_permutation(&mut hands));
        assert_eq!(sum(&hands), sum(&pool));
    }
}

/// The least derangement by values: each place takes the least value that leaves Hall's condition true.
fn least_derangement(pool: &[usize]) -> Option<Vec<usize>> {
    let mut unused = vec![0; pool.len()];
    pool.iter().for_each(|&value| unused[value] += 1);
    let mut held = unused.clone();
    let pick = |(place, &own): (usize, &usize)| {
        held[own] -= 1;
        let fits = |value| {
            (0..pool.len())
                .all(|v| unused[v] - usize::from(v == value) + held[v] < pool.len() - place)
        };
        let value =
            (0..pool.len()).find(|&value| value != own && unused[value] > 0 && fits(value))?;
        unused[value] -= 1;
        Some(value)
    };
    pool.iter().enumerate().map(pick).collect()
}

#[test]
fn large_classes_of_equal_elements_are_deranged_at_once() {
    for (copies, others) in itertools::iproduct!([20, 30, 45], [1, 2, 30]) {
        for (mut pool, turn) in itertools::iproduct!([(0..90).collect::<Vec<_>>()], [0, 25, 60]) {
            pool[..copies].fill(89);
            pool[copies..copies + others].fill(3);
            pool.rotate_left(turn);
            let first = distinct_derangements(&pool).next().map(Vec::from);
            assert_eq!(first, least_derangement(&pool));
        }
    }
    let third: Vec<_> = (0..600_000).map(|i: u32| i.min(400_000)).collect();
    let mut moved = distinct_derangements(&third);
    assert!(moved.nth(3).unwrap().iter().zip(&third).all(|(new, old)| new != old));
}

#[test]
fn a_long_pool_is_split_into_many_blocks_at_once() {
    let n = 600_000;
    let mut splits = multiset_partitions(0..n, n / 2..=n / 2);
    assert_eq!(splits.nth(3).unwrap().iter().max(), Some(&(n / 2 - 1)));
}
