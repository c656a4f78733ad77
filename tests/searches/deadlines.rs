//! Searches that stop when they are told to, and deepening.

use std::cell::Cell;
use std::task::Poll;

use combinate::*;

/// Every successor of the start but the third is refused.
fn endless() -> Unranked<impl Prunable<Element = u64, State = (), Storage = Growable> + Clone + Send>
{
    let rule = |(): &(), path: &[u64]| {
        if matches!(path, [0] | [0, 2]) { Branch::Enter(()) } else { Branch::Skip }
    };
    paths(0, 2, |_| 0u64.., |path| path.len() == 2).prune((), rule)
}

#[test]
fn a_deadline_holds_among_endless_refusals() {
    let mut walk = endless();
    assert_eq!(walk.next_within(99), Poll::Ready(Some(&[0, 2][..])));
    assert_eq!(walk.next_within(99), Poll::Pending);
    assert_eq!(walk.checkpoint(), Some(&[0, 101][..]));
    let mut resumed = endless();
    resumed.resume_after(&[0, 101]).unwrap();
    assert_eq!(resumed.next_within(9), Poll::Pending);
    assert_eq!(resumed.checkpoint(), Some(&[0, 110][..]));

    let mut vast = combinations(0..u64::MAX >> 1, 2).prune((), |(), _| Branch::<()>::Skip);
    assert_eq!(vast.next_within(99), Poll::Pending);

    let cost = |(): &(), path: &[u64]| path[path.len() - 1];
    let by_bound = || paths(0, 2, |_| 5u64.., |path| path.len() == 2).minimize(cost, cost);
    let asked = Cell::new(0);
    let stop = || asked.replace(asked.get() + 1) % 20 == 19;
    assert_eq!(endless().minimize(cost, cost).best_until(stop).best.unwrap().0, 2);
    assert_eq!(by_bound().best_until(stop).best.unwrap().0, 5);
    #[cfg(feature = "rayon")]
    crate::common::on_threads(3, || {
        let asked = std::sync::atomic::AtomicU32::new(0);
        let stop = || asked.fetch_add(1, std::sync::atomic::Ordering::Relaxed) % 200 == 199;
        assert_eq!(endless().minimize(cost, cost).par_best_until(stop).best.unwrap().0, 2);
        assert_eq!(by_bound().par_best_until(stop).best.unwrap().0, 5);
    });
}

#[test]
fn short_runs_from_each_outcome_find_the_best() {
    let value = |(): &(), order: &[usize]| {
        order.iter().zip(1..).map(|(task, place)| task * place * place % 17).sum::<usize>()
    };
    let bound = |state: &(), order: &[usize]| value(state, order) + 16 * (9 - order.len());
    let search =
        || permutations(0..9, 9).prune((), |(), _| Branch::Enter(())).maximize(value, bound);
    let expected = permutations(0..9, 9).map(|order| value(&(), order)).max().unwrap();
    for is_parallel in [false, cfg!(feature = "rayon")] {
        let (mut best, mut checkpoint, mut runs) = (0, Some(Vec::new()), 0);
        while let Some(place) = checkpoint {
            let mut run = search().better_than(best);
            run.resume_after(&place).unwrap();
            let asked = std::sync::atomic::AtomicU32::new(0);
            let stop = || asked.fetch_add(1, std::sync::atomic::Ordering::Relaxed) >= 5;
            let outcome = match is_parallel {
                #[cfg(feature = "rayon")]
                true => crate::common::on_threads(3, || run.par_best_until(stop)),
                _ => run.best_until(stop),
            };
            assert_eq!(outcome.is_complete, outcome.checkpoint.is_none());
            (best, checkpoint, runs) =
                (outcome.best.map_or(best, |(value, _)| value), outcome.checkpoint, runs + 1);
        }
        assert!(best == expected && runs > 2, "{best} after {runs} runs");
    }
    let outcome = search().best_until(|| true);
    assert_eq!((outcome.best, outcome.is_complete, outcome.checkpoint), (None, false, None));
}

#[test]
fn deepening_ends_where_the_tree_does() {
    let trail = || crate::harness::Trail::new(&[1, 2], 9);
    let deepest = backtrack(trail(), 20).map(<[_]>::len).max().unwrap();
    for longest in 0..7 {
        let mut path = paths(3u8, longest, |path| path[path.len() - 1].checked_sub(1), |_| false);
        assert!(!path.reached_longest() && path.next().is_none());
        assert_eq!(path.reached_longest(), longest <= 4);
        path.reset();
        assert!(path.next_within(1).is_pending());
        assert_eq!(path.reached_longest(), longest <= 1);

        let mut board = backtrack(trail(), longest).prune((), |(), _| Branch::Enter(()));
        board.by_ref().count();
        assert_eq!(board.reached_longest(), longest <= deepest);

        #[cfg(feature = "memo")]
        {
            let mut merged = path.clone().merged(99, |(), _| ()).unwrap();
            let mut live = path.skip_dead_ends(99, |(), _| ());
            for _ in 0..2 {
                merged.reset();
                live.reset();
                assert!(merged.next().is_none() && live.next().is_none());
                assert_eq!([merged.reached_longest(), live.reached_longest()], [longest <= 4; 2]);
            }
        }
    }
}
