//! Unranked generators on several threads: order, early stops and balance.

use std::panic::catch_unwind;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use combinate::*;
use rayon::prelude::*;

use crate::common::{on_threads, unwind};

#[test]
fn a_pruned_walk_keeps_its_order_and_its_cuts() {
    let erratic = |hash: &u32, prefix: &[u32]| match (hash ^ prefix[prefix.len() - 1])
        .wrapping_mul(0x9e37_79b9)
        .rotate_left(9)
    {
        hash if hash % 23 == 1 => Branch::SkipRest,
        hash if hash % 5 == 1 => Branch::Skip,
        hash => Branch::Enter(hash),
    };
    for seed in 0..12 {
        let mut subsets = lexicographic_subsets(0..17, ..).range(900..120_000).prune(seed, erratic);
        subsets.nth(seed as usize);
        let all: Vec<_> = on_threads(4, || subsets.clone().into_par_iter().collect());
        assert!(subsets.into_iter().eq(all));
        let orderings = permutations(0..8, 7).prune(seed, erratic);
        let all: Vec<_> = on_threads(4, || orderings.clone().into_par_iter().collect());
        assert!(orderings.into_iter().eq(all));
    }
}

#[test]
fn wide_and_deep_trees_fit_the_stack() {
    assert_eq!(on_threads(4, || necklaces(0..1_000_000, 1).into_par_iter().count()), 1_000_000);
    assert_eq!(
        on_threads(4, || multisets_with_sum([1, 2], .., 3000..=3000, |&n| n)
            .into_par_iter()
            .count()),
        1501
    );
}

#[test]
fn a_vast_tree_ends_at_a_match_or_a_panic() {
    let rings = || necklaces(0..9u8, 40).into_par_iter();
    assert_eq!(
        on_threads(4, || rings().find_first(|ring| ring[35] == 1)).unwrap()[35..],
        [1, 0, 0, 0, 1]
    );
    let failing = || {
        rings().for_each(|ring| {
            if ring[..35] == [0; 35] && ring[35] == 1 {
                unwind()
            }
        })
    };
    assert!(catch_unwind(|| on_threads(4, failing)).is_err());
}

/// Words of 80 letters. Only a 2 has children in the first `stem` places, so the others are dead ends.
fn under_a_stem(
    stem: usize,
) -> Unranked<impl Resumable<Element = u8, Storage = Growable> + Clone + Send> {
    permutations_with_replacement(0..3u8, 80).prune((), move |(), prefix| match prefix {
        [.., before, _] if prefix.len() <= stem && *before != 2 => Branch::Skip,
        _ => Branch::Enter(()),
    })
}

#[test]
fn a_match_under_a_long_stem_stops_every_thread() {
    for (stem, threads, rank) in [(40, 2, 10_000), (40, 16, 10_000), (70, 3, 100_000)] {
        let target = under_a_stem(stem).nth(rank).unwrap().to_vec();
        let found = on_threads(threads, || {
            under_a_stem(stem).into_par_iter().find_first(|word| *word == target)
        });
        assert_eq!(found.unwrap(), target);
    }
}

#[test]
fn a_predicate_that_waits_on_rayon_buries_no_early_item() {
    let target = necklaces(0..3u8, 40).nth(500).unwrap().to_vec();
    let is_target =
        |ring: &OwnedItem<u8>| rayon::join(|| *ring == target, std::thread::yield_now).0;
    let found = on_threads(16, || necklaces(0..3u8, 40).into_par_iter().find_first(is_target));
    assert_eq!(found.unwrap(), target);
}

#[test]
fn a_stem_with_side_branches_is_shared() {
    // After a 1 in the first 300 places, only zeros follow. Below the stem are 2^300 items.
    let words = permutations_with_replacement(0..2u8, 600).prune(false, |&is_aside, prefix| {
        match prefix[prefix.len() - 1] {
            1 if is_aside => Branch::Skip,
            letter => Branch::Enter(is_aside || letter == 1 && prefix.len() <= 300),
        }
    });
    let seen = [const { AtomicUsize::new(0) }; 2];
    let is_shared = |_| {
        seen[rayon::current_thread_index().unwrap()].fetch_add(1, Relaxed);
        seen.iter().all(|seen| seen.load(Relaxed) > 5000)
    };
    assert!(on_threads(2, || words.into_par_iter().take_any(5_000_000).any(is_shared)));
}

#[test]
fn a_copy_is_made_only_to_give_work_away() {
    struct Counted<'a>(&'a AtomicUsize);
    impl Clone for Counted<'_> {
        fn clone(&self) -> Self {
            self.0.fetch_add(1, Relaxed);
            Self(self.0)
        }
    }
    let copies = AtomicUsize::new(0);
    let counted = Counted(&copies);
    let pairs = combinations(0..1000, 2).prune((), move |(), _| {
        std::hint::black_box(&counted);
        Branch::Enter(())
    });
    assert_eq!(on_threads(4, || pairs.into_par_iter().count()), 499_500);
    assert!((1..20_000).contains(&copies.into_inner()));
}

#[test]
fn consumers_see_the_order_of_one_thread() {
    let rings = || necklaces(0..3u8, 11);
    let texts = || rings().into_iter().map(|ring| format!("{ring:?}"));
    let last = rings().into_iter().filter(|ring| ring[10] == 1).last();
    for threads in [1, 2, 16] {
        on_threads(threads, || {
            let joined: String = rings()
                .into_par_iter()
                .map(|ring| format!("{ring:?}"))
                .intersperse(";".into())
                .collect();
            assert!(joined == itertools::join(texts(), ";"));
            assert_eq!(rings().into_par_iter().find_last(|ring| ring[10] == 1), last);
        });
    }
}

#[test]
fn a_failure_stops_only_its_own_fold() {
    let fatal = necklaces(0..3, 12).nth(10).unwrap().to_vec();
    for threads in [1, 2, 16] {
        let counts = necklaces(0..3, 12)
            .into_par_iter()
            .try_fold(|| 0, |count, ring| (ring != fatal).then_some(count + 1));
        let kept: usize = on_threads(threads, || counts.flatten().sum());
        assert!((44_368 - 11..44_368).contains(&kept), "{kept} on {threads} threads");
    }
}
