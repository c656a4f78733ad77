//! The orders are those of other implementations, and stored ranks keep their meaning.

use itertools::Itertools;

use crate::harness::{Item, Kind, Space, probe, with_subject};

fn item(text: &str) -> Item {
    text.trim()
        .split(',')
        .filter(|&index| index != "-")
        .map(|index| index.parse().unwrap())
        .collect()
}

/// Each space of `orders.txt`, and its items.
pub fn vectors() -> impl Iterator<Item = (Space, Vec<Item>)> {
    include_str!("../data/orders.txt").lines().map(|line| {
        let (space, items) = line.split_once(':').unwrap();
        (space.parse().unwrap(), items.split_whitespace().map(item).collect())
    })
}

fn listed(space: &Space) -> Vec<Item> {
    let mut all = Vec::new();
    with_subject(space, &mut |mut subject| {
        while let Some(item) = subject.next() {
            let by_value = matches!(
                space.kind,
                Kind::DistinctCombinations | Kind::DistinctPermutations | Kind::DistinctSubsets
            );
            all.push(if by_value { item } else { subject.indices() });
        }
    });
    all
}

#[test]
fn listings_match_the_vectors() {
    vectors().for_each(|(space, items)| assert_eq!(listed(&space), items, "{space:?}"));
    assert!(Kind::ALL.iter().all(|&kind| vectors().any(|(space, _)| space.kind == kind)));
}

#[test]
fn listings_match_itertools() {
    for (n, k) in (0..7).cartesian_product(0..6) {
        let ours = |kind, args: &[usize]| listed(&Space { kind, args: args.to_vec() });
        assert_eq!(ours(Kind::Combinations, &[n, k]), (0..n).combinations(k).collect_vec());
        assert_eq!(ours(Kind::Permutations, &[n, k]), (0..n).permutations(k).collect_vec());
        assert_eq!(
            ours(Kind::CombinationsWithReplacement, &[n, k]),
            (0..n).combinations_with_replacement(k).collect_vec()
        );
        assert_eq!(
            ours(Kind::PermutationsWithReplacement, &[n, k]),
            vec![0..n; k].into_iter().multi_cartesian_product().collect_vec()
        );
        assert_eq!(
            ours(Kind::Product, &[n, 2, k]),
            [0..n, 0..2, 0..k].into_iter().multi_cartesian_product().collect_vec()
        );
        assert_eq!(ours(Kind::Powerset, &[n]), (0..n).powerset().collect_vec());
    }
}

#[test]
fn large_ranks_never_change() {
    for line in include_str!("../data/ranks.txt").lines() {
        let [space, total, rank, indices] = line.split(" : ").collect_array().unwrap();
        println!("{space} at {rank}");
        with_subject(&space.parse().unwrap(), &mut |mut subject| {
            assert_eq!(subject.total(), total.parse().ok());
            subject.seek_indices(&item(indices)).unwrap();
            assert_eq!(subject.rank(), rank.parse().ok());
            if let Ok(rank) = rank.parse() {
                subject.seek(rank);
                assert_eq!(subject.indices(), item(indices));
                // These count by tables, which are slow in a debug build.
                if !["integer", "distinct", "bounded", "strict"]
                    .iter()
                    .any(|slow| space.starts_with(slow))
                {
                    probe(&mut *subject, rank);
                }
            }
            #[cfg(feature = "bigint")]
            {
                let [rank, total] =
                    [rank, total].map(|number| number.parse::<combinate::BigUint>().unwrap());
                assert_eq!(subject.seek_big(&rank), (Some(rank.clone()), total.clone()));
                assert_eq!(subject.indices(), item(indices));
                assert_eq!(subject.remaining(), (&total - rank - 1u8).try_into().ok());
                assert_eq!(subject.seek_big(&total).0, None);
            }
        });
    }
}

#[test]
fn a_jump_beyond_u128_lands_on_the_right_item() {
    for line in include_str!("../data/leaps.txt").lines() {
        let [space, from, distance, to] = line.split(" : ").collect_array().unwrap();
        println!("{space} by {distance}");
        with_subject(&space.parse().unwrap(), &mut |mut subject| {
            subject.seek_indices(&item(from)).unwrap();
            assert!(subject.nth(distance.parse::<usize>().unwrap() - 1).is_some());
            assert_eq!(subject.indices(), item(to));
            let walked = (subject.next(), subject.prev(), subject.prev());
            subject.seek_indices(&item(to)).unwrap();
            assert_eq!(walked, (subject.next(), subject.prev(), subject.prev()));
        });
    }
}

#[cfg(feature = "bigint")]
#[test]
fn a_long_subset_has_the_rank_that_pascals_triangle_gives() {
    use combinate::{BigUint, lexicographic_subsets};

    let n = 600;
    let least = 40;
    let greatest = 300;
    let mut triangle = vec![vec![BigUint::from(1u8)]];
    for row in 0..n {
        let inner = triangle[row].iter().tuple_windows().map(|(left, right)| left + right);
        triangle.push(itertools::chain!([1u8.into()], inner, [1u8.into()]).collect());
    }
    // The items that start with a prefix of `len` indices, the last of which is `last`.
    let starting = |len: usize, last: usize| -> BigUint {
        let sizes = (least.max(len)..=greatest).map(|size| size - len);
        sizes.filter_map(|rest| triangle[n - 1 - last].get(rest)).sum()
    };
    let mut subsets = lexicographic_subsets(0..n, least..=greatest);
    for item in [(1..n).step_by(2).collect_vec(), (0..40).chain(450..500).collect()] {
        let mut rank = BigUint::from(item.len() - least);
        for (place, &index) in item.iter().enumerate() {
            let floor = place.checked_sub(1).map_or(0, |before| item[before] + 1);
            rank += (floor..index).map(|passed| starting(place + 1, passed)).sum::<BigUint>();
        }
        assert_eq!(subsets.seek_big(&rank), Some(&item[..]));
        assert_eq!(subsets.rank_big(), Some(rank));
    }
}
