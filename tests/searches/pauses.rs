//! Slices, progress and checkpoints.

use std::task::Poll;

use combinate::*;

use crate::paths::queens;
use crate::solvers::count;

#[test]
fn queens_are_counted_in_slices_that_each_have_a_new_generator() {
    let mut saved: Option<Vec<usize>> = None;
    let mut solutions = 0;
    let mut progress = 0.0;
    while progress < 1.0 {
        let mut search = queens(13, Growable);
        saved.iter().for_each(|saved| search.resume_after(saved).unwrap());
        for _ in 0..200 {
            solutions += u32::from(matches!(search.next_within(50), Poll::Ready(Some(_))));
        }
        assert!(search.progress() > progress);
        progress = search.progress();
        saved = search.checkpoint().map(Vec::from);
    }
    assert_eq!((solutions, saved), (73_712, None));
}

#[test]
fn a_necklace_takes_one_more_rule() {
    let seven_ones = |ones: &usize, beads: &[usize]| match ones + beads[beads.len() - 1] {
        ones if ones <= 7 && ones + 24 - beads.len() >= 7 => Branch::Enter(ones),
        _ => Branch::Skip,
    };
    assert_eq!(count(necklaces(0..2, 24).prune(0, seven_ones)), 14_421);
}

#[test]
fn a_checkpoint_that_the_rule_now_refuses_is_resumed() {
    let below = |limit: u8, refusal: Branch<u8>| {
        permutations([3, 2, 1], 2).prune(0, move |sum, prefix| {
            match sum + prefix[prefix.len() - 1] {
                sum if sum < limit => Branch::Enter(sum),
                _ => refusal,
            }
        })
    };
    let resumed = |mut search: Pruned<_, _, _>| {
        assert!(search.seek_indices(&[0, 1]).is_err() && search.resume_after(&[0, 0]).is_err());
        search.resume_after(&[0, 1]).unwrap();
        search.into_iter().map(Vec::from).collect::<Vec<_>>()
    };
    assert_eq!(resumed(below(5, Branch::Skip)), [[3, 1], [2, 1], [1, 3], [1, 2]]);
    assert_eq!(resumed(below(5, Branch::SkipRest)), [[1, 3], [1, 2]]);
    assert_eq!(resumed(below(3, Branch::Skip)), [[0; 2]; 0]);
}

#[test]
fn a_family_weighs_its_branches_by_their_items() {
    let mut subsets =
        lexicographic_subsets(0..10, ..).range(24..1024).prune((), |(), _| Branch::Enter(()));
    subsets.nth(250);
    assert_eq!(subsets.progress(), 0.25);
    let mut decks = permutations(0..52, 52).prune((), |(), _| Branch::Enter(()));
    decks.resume_after(&[13]).unwrap();
    assert!((decks.progress() - 0.25).abs() < 1e-12);
    let mut sums = bounded_partitions(1 << 30, 9..=9, ..).prune((), |(), _| Branch::Enter(()));
    let [early, late] = [10, 1000].map(|n| sums.nth(n).map(|_| ()).map(|()| sums.progress()));
    assert!(Some(0.0) < early && early < late && late < Some(0.01));
}

#[test]
fn progress_never_falls_where_a_bound_on_the_siblings_comes_late() {
    let mut walk = paths(0, 3, |_| (1..4).flat_map(|len| 0..len * len * len), |_| true);
    let shares: Vec<_> =
        std::iter::from_fn(|| walk.next().is_some().then(|| walk.progress())).collect();
    assert!(shares.is_sorted() && shares[shares.len() - 1] > 0.8);
}

#[test]
fn a_wrong_index_in_a_vast_pool_is_refused_at_once() {
    fn refuses<F: Lexicographic, P: Source>(family: Generator<F, P, Growable>, wrong: &[&[usize]]) {
        let mut search = family.prune((), |(), _| Branch::Enter(()));
        wrong.iter().for_each(|wrong| assert!(search.resume_after(wrong).is_err(), "{wrong:?}"));
    }
    const N: usize = usize::MAX >> 8;
    refuses(combinations(0..N, 2), &[&[5, 3], &[N / 2, 3], &[5, N], &[N - 1]]);
    refuses(combinations(0..N, 2).range(9..N as u128), &[&[0, 5], &[0, N], &[1, N / 2], &[N / 2]]);
    refuses(lexicographic_subsets(0..N, ..3), &[&[N / 2, 3], &[N]]);
    refuses(permutations_with_replacement(0..N, 2), &[&[N / 2, N]]);
    refuses(permutations(0..N, 3), &[&[5, 5], &[5, N]]);
    refuses(compositions(N, 3), &[&[5, 0], &[5, N]]);
    refuses(bounded_compositions(N, &[0..=N, 9..=N, 0..=N]), &[&[5, 3], &[5, N]]);
    refuses(bounded_partitions(N, 3..=3, ..), &[&[N], &[5]]);
}
