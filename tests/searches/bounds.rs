//! Branch and bound.

use combinate::*;

#[test]
fn a_nan_never_wins_and_never_cuts() {
    let costs = [f64::NAN, 2.0, f64::NAN, 1.0, 1.0, f64::NAN];
    let search = || necklaces(0..6, 1).minimize(|(), ring| costs[ring[0]], |(), _| f64::NAN);
    assert!(search().into_iter().eq([[1], [3]]));
    assert_eq!(search().better_than(f64::NAN).best().unwrap().1, [3]);
    assert!(search().top(9).into_iter().map(|(_, ring)| ring[0]).eq([3, 4, 1]));
}

#[test]
fn a_bound_cuts_what_it_cannot_beat() {
    let mut asked = 0;
    let words = permutations_with_replacement(1..=9u32, 30)
        .prune(0, |sum, word| Branch::Enter(sum + word[word.len() - 1]));
    let bound = |&sum: &u32, word: &[u32]| {
        asked += 1;
        sum + 30 - word.len() as u32
    };
    assert_eq!(words.minimize(|&sum, _| sum, bound).best().unwrap().0, 30);
    // The first item is the best, and the check of the bound asks about its prefixes.
    assert_eq!(asked, 8 * 30 + 30);
}

#[test]
fn the_best_so_far_outlives_pauses_but_not_a_reset() {
    let mut search = necklaces(0..4, 3).maximize(|(), ring| ring[2] - ring[0], |(), _| 3);
    assert_eq!((search.score(), search.nth(3)), (None, Some(&[0, 0, 3][..])));
    assert!(search.seek_indices(&[0, 1, 3]).is_err() && search.current() == Some(&[0, 0, 3]));
    search.resume_after(&[1]).unwrap();
    assert_eq!(search.score(), Some(3));
    assert_eq!(search.clone().best().unwrap().1, [0, 0, 3]);
    assert_eq!(search.clone().better_than(3).best(), None);
    search.reset();
    assert_eq!((search.score(), search.next()), (None, Some(&[0, 0, 0][..])));
}

#[cfg(feature = "rayon")]
#[test]
fn any_number_of_threads_gives_a_stable_sort() {
    use rayon::prelude::*;

    let value = |order: &[usize]| {
        order.iter().enumerate().map(|(place, task)| place * task % 3).sum::<usize>()
    };
    let mut sorted: Vec<_> =
        permutations(0..8, 8).into_iter().map(|order| (value(&order), order)).collect();
    sorted.sort_by_key(|(value, _)| std::cmp::Reverse(*value));
    let search = permutations(0..8, 8)
        .prune((), |(), _| Branch::Enter(()))
        .maximize(|(), order| value(order), |(), order| value(order) + 2 * (8 - order.len()));
    for (threads, k) in itertools::iproduct!([1, 2, 16], [0, 7, 3000]) {
        crate::common::on_threads(threads, || {
            assert!(
                search.clone().top(k) == sorted[..k] && search.clone().par_top(k) == sorted[..k]
            );
            assert!(search.clone().best().as_ref() == sorted.first());
            assert!(search.clone().par_best().as_ref() == sorted.first());
            assert!(
                search.clone().into_iter().eq(search.clone().into_par_iter().collect::<Vec<_>>())
            );
        });
    }
}

#[test]
fn the_present_item_can_be_sought() {
    let mut search = necklaces(0..4, 3).maximize(|(), ring| ring[2] - ring[0], |(), _| 3);
    while let Some(item) = search.next().map(Vec::from) {
        let indices = search.indices().to_vec();
        assert_eq!(search.seek_indices(&indices), Ok(&item[..]));
    }
    assert_eq!(search.score(), Some(3));
}

#[test]
fn every_shortest_ring_comes_from_one_walk() {
    let rings = permutations(0..12u32, 12).prune(0, |&sum, ring| {
        Branch::Enter(sum + ring[ring.len() - 1].abs_diff(ring[ring.len().saturating_sub(2)]))
    });
    let closed = |&sum: &u32, ring: &[u32]| sum + ring[0].abs_diff(ring[ring.len() - 1]);
    let (least, all) = rings.minimize(closed, closed).all_best().unwrap();
    assert!((least, all.len()) == (22, 12_288) && all.is_sorted());
}

#[cfg(feature = "rayon")]
#[test]
fn threads_stop_when_they_are_told_to() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    for threads in [1, 2, 16] {
        let seen = AtomicUsize::new(0);
        let bound = |(): &(), _: &[i32]| (seen.fetch_add(1, Relaxed), 16).1;
        let rings = |len| necklaces(1..=4, len).maximize(|(), ring| ring[1] * ring[7] % 15, bound);
        crate::common::on_threads(threads, || {
            let outcome = rings(40).par_best_until(|| seen.load(Relaxed) > 50_000);
            assert!(!outcome.is_complete && outcome.best.is_some());
            assert!(seen.load(Relaxed) < 50_000 + 5000 * threads);
            let outcome = rings(8).par_best_until(|| false);
            assert_eq!((outcome.is_complete, outcome.best), (true, rings(8).best()));
            let outcome = rings(8).par_best_until(|| true);
            assert_eq!((outcome.is_complete, outcome.best), (false, None));
        });
    }
}
