//! Absurd sizes give a result or an error. `.ci/run` also runs these under a cap of 1 GB and 5 s.

use combinate::*;

use crate::harness::{Build, Kind, Space, Subject, probe, with_build, with_subject};

const BILLION: usize = 1_000_000_000;

fn try_everything<'a>(subject: &mut dyn Subject<'a>) {
    let total = subject.total();
    let some = total != Some(0);
    assert_eq!((subject.remaining(), subject.has_next()), (total, some));
    assert!(
        subject.range(0..2).to_vecs().is_ok()
            && (total.is_some_and(|total| total < 1 << 28) || subject.to_vecs().is_err())
    );
    assert_eq!(subject.try_count(&mut |_| false).is_err(), some);
    assert_eq!(
        subject.nth(usize::MAX).is_some(),
        total.is_none_or(|total| total > usize::MAX as u128 + 1)
    );
    [0, 1 << 70, u128::MAX].into_iter().for_each(|rank| probe(subject, rank));
    subject.seek_end();
    assert_eq!((subject.prev().is_some(), subject.remaining()), (some, Some(0)));
    assert_eq!(subject.rank(), total.and_then(|total| total.checked_sub(1)));
    if let Ok(mut shard) = subject.shard(usize::MAX - 1, usize::MAX) {
        assert_eq!(shard.next().is_some(), total.is_none_or(|total| total >= usize::MAX as u128));
    }
    subject.first();
    subject.skip_prefix(1);
    let len = subject.indices().len().max(9);
    assert!(subject.fill(len).is_none_or(|(rows, _)| rows <= 9));
    subject.reset();
    assert!(subject.first_pruned().is_none_or(|first| first.is_some() == some));
    #[cfg(feature = "rand")]
    assert_eq!(
        subject.sample(&mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1)).is_some(),
        some
    );
}

#[test]
fn every_family_takes_absurd_sizes() {
    // The harness numbers its elements from above 0, so its greatest pool is a little short of `usize::MAX`.
    let sizes = [0, 1, 3, BILLION, usize::MAX - 99];
    let mut refused = 0;
    for (kind, [n, k]) in itertools::iproduct!(Kind::ALL, array_product([sizes, sizes])) {
        let args = match kind {
            Kind::BoundedCompositions => vec![n, 0, k, 1, k, 0, n],
            Kind::BoundedPartitions | Kind::StrictPartitions | Kind::BoundedSetPartitions => {
                vec![n, k.min(2), k.min(3), 0, usize::MAX]
            }
            _ => vec![n, k, k],
        };
        let space = Space { kind, args };
        println!("{space:?}");
        refused += usize::from(!with_build(&space, Build::Range, &mut |mut subject| {
            try_everything(&mut *subject)
        }));
    }
    assert!((1..Kind::ALL.len() * 25 / 2).contains(&refused));
}

#[test]
fn the_very_ends_of_usize_do_not_overflow() {
    let all = 0..usize::MAX;
    let max = usize::MAX;
    fn last_two<F: Family, P: Source<Element = usize>>(
        mut generator: Generator<F, P, Growable>,
    ) -> Vec<Vec<usize>> {
        generator.seek_end();
        (0..3).for_each(|_| assert!(generator.prev().is_some()));
        generator.into_vecs().fold(Vec::new(), |items, item| [items, vec![item]].concat())
    }
    assert_eq!(last_two(combinations(all.clone(), 2)), [[max - 3, max - 1], [max - 2, max - 1]]);
    assert_eq!(
        last_two(combinations_with_replacement(all.clone(), 2)),
        [[max - 2, max - 1], [max - 1, max - 1]]
    );
    assert_eq!(last_two(permutations(all.clone(), 2)), [[max - 1, max - 3], [max - 1, max - 2]]);
    assert_eq!(last_two(permutations_with_replacement(all.clone(), 1)), [[max - 2], [max - 1]]);
    assert_eq!(last_two(subsets(all.clone(), ..2)), [[max - 2], [max - 1]]);
    assert_eq!(last_two(revolving_door(all.clone(), 2)), [[1, max - 1], [0, max - 1]]);
    assert_eq!(last_two(weak_compositions(max, 2)), [[max - 1, 1], [max, 0]]);
    assert_eq!(last_two(compositions(max, 2)), [[max - 2, 2], [max - 1, 1]]);
    assert!(
        DistinctPermutations::new_in(all, 2, Growable).is_err()
            && Combinations::new_in(0..=u64::MAX, 2, Growable).is_err()
    );
    assert!(gsl::Combination::new(max, BILLION).is_err());
    let mut pair = gsl::Combination::new(max, 2).unwrap();
    pair.init_last();
    assert!(!pair.next() && pair.prev());
}

#[test]
fn long_items_do_not_recurse() {
    const LEN: usize = 30_000;
    for kind in Kind::ALL {
        let args = match kind {
            Kind::Product | Kind::GrayProduct => vec![2; LEN],
            Kind::DistinctSubsets => [LEN / 2, LEN].into_iter().chain(0..LEN).collect(),
            Kind::BoundedPartitions | Kind::BoundedSetPartitions => vec![LEN, 2, LEN, 1, LEN],
            Kind::StrictPartitions => vec![LEN * LEN, 2, LEN, 1, LEN * LEN],
            Kind::BoundedCompositions => [LEN].into_iter().chain([0, 2].repeat(LEN)).collect(),
            Kind::DistinctCombinations | Kind::DistinctPermutations => {
                [LEN / 2].into_iter().chain(0..LEN).collect()
            }
            _ => vec![LEN, LEN / 2, LEN],
        };
        with_subject(&Space { kind, args }, &mut |mut subject| {
            assert_eq!((subject.total(), subject.try_count(&mut |_| false)), (None, Err(0)));
            subject.seek_end();
            assert!(subject.prev().is_some() && !subject.has_next());
        });
    }
    let mut orderings = permutations(0..LEN, LEN).prune(0, |len, _| Branch::Enter(len + 1));
    assert!(orderings.next().is_some() && orderings.state() == Some(&LEN));
}

#[test]
fn each_kernel_runs_to_the_top_of_usize() {
    fn ends<F: Family, P: Source<Element = usize> + Clone>(
        mut generator: Generator<F, P, Growable>,
    ) {
        generator.seek_end();
        let mut expected = Vec::new();
        for _ in 0..4 {
            let item = generator.prev().unwrap().to_vec();
            let mut stepped = generator.clone();
            assert!(std::iter::from_fn(|| stepped.next().map(<[_]>::to_vec)).eq(expected.clone()));
            assert_eq!(
                generator.clone().fold(vec![], |all, item| [all, vec![item.to_vec()]].concat()),
                expected
            );
            expected.insert(0, item);
        }
    }
    let all = || 0..usize::MAX;
    let max = usize::MAX;
    for k in [1, 2, 3, 5, 17] {
        ends(combinations(all(), k));
        ends(combinations_with_replacement(all(), k));
        ends(permutations(all(), k));
        ends(permutations_with_replacement(all(), k));
        ends(product(&vec![all(); k]));
        ends(subsets(all(), ..=k));
        ends(revolving_door(all(), k));
        ends(compositions(max, k + 1));
        ends(weak_compositions(max, k + 1));
    }
    let mut singles = combinations(all(), 1);
    singles.seek(max as u128 - 4);
    assert_eq!(singles.fold(0, |sum, item| sum * 10 + (max - item[0])), 321);
}

#[test]
fn huge_elements_fit_a_default_thread() {
    let pool: Vec<[u8; 65536]> = (0..5).map(|i| [i; 65536]).collect();
    assert_eq!(combinations(&pool, 2).fold(0, |sum, pair| sum + pair[1][9] - pair[0][9]), 20);
    assert!(size_of::<Combinations<&[[u8; 65536]]>>() < 2048);
}

#[test]
fn a_size_hint_that_would_be_dear_is_loose() {
    let word: Vec<u8> = (0..100_000).map(|i| u8::from(i == 0)).collect();
    let orderings = distinct_permutations(&word, word.len()).into_vecs();
    assert_eq!(orderings.size_hint(), (1, None));
    let first: Vec<_> = orderings.take(3).collect();
    assert_eq!(first[2][99_997], 1);
}

#[test]
fn indices_are_refused_whatever_the_buffers_held_before() {
    macro_rules! refuses {
        ($family:ident $earlier:tt, then $later:tt, $indices:expr) => {
            let mut reused = combinate::$family $earlier;
            reused.seek_end();
            reused.prev();
            reused.reset_with $later.unwrap();
            for mut generator in [reused, combinate::$family $later] {
                assert!(generator.seek_indices(&$indices).is_err());
                assert!(generator.into_iter().eq(combinate::$family $later));
            }
        };
    }
    refuses!(plain_changes(0..12), then(0..6), [5, 4, 4, 4, 1, 0]);
    refuses!(permutations(0..900, 9), then(0..5, 3), [1, 1, 2]);
    refuses!(derangements(0..12), then(0..4), [1, 0, 0, 0]);
    refuses!(permuted_subsets(0..12), then(0..4), [1, 1]);
    refuses!(distinct_permutations(0..12, 12), then(0..4, 3), [1, 1, 2]);
    refuses!(bounded_set_partitions(12, .., ..), then(4, 2..=2, 2..=2), [0, 0, 0, 0]);
    refuses!(groups(&[1; 12]), then(&[2, 2]), [0, 0, 0, 0]);
}
