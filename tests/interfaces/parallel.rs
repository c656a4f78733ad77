//! What the harness cannot show of the parallel runs: vast spaces, early stops, balance and panics.

use std::collections::HashSet;
use std::panic::catch_unwind;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use combinate::*;
use rayon::prelude::*;

use crate::common::{on_threads, unwind};

#[test]
fn equals_the_serial_fold_on_any_number_of_threads() {
    let score = |item: &[u64]| item.iter().fold(0u64, |hash, card| hash.rotate_left(5) ^ card);
    let expected = combinations(0..30, 5).fold(0, |sum, item| sum + score(item));
    for threads in [1, 2, 5] {
        let sum = AtomicU64::new(0);
        on_threads(threads, || {
            combinations(0..30, 5).par_for_each(|item| _ = sum.fetch_add(score(item), Relaxed))
        });
        assert_eq!(sum.into_inner(), expected);
    }
}

/// The rule that cuts nothing.
fn enters<T>(_: &(), _: &[T]) -> Branch<()> {
    Branch::Enter(())
}

#[test]
fn works_at_ranks_beyond_u128() {
    let mut decks = permutations(0..52u8, 52);
    decks.seek_big(&(decks.total_big() - 1000u32));
    let rest = decks.to_vecs().unwrap();
    assert_eq!(decks.clone().par_fold(|| 0, |count, _| count + 1, |a, b| a + b), 999);
    assert_eq!(
        decks.clone().par_find_first(|deck| deck >= &rest[700][..]).as_ref(),
        Some(&rest[700])
    );
    let late = decks.prune((), enters).into_par_iter().find_first(|deck| deck[..] >= rest[700][..]);
    assert_eq!(late.unwrap(), rest[700]);
}

#[test]
fn shards_of_a_space_beyond_u128_join_up() {
    let whole = permutations(0..52u8, 52);
    let [mut first, mut second] = [0, 1].map(|index| whole.clone().shard(index, 53).unwrap());
    assert_eq!((first.total_big(), first.total()), (whole.total_big() / 53u8 + 1u8, None));
    first.seek_end();
    assert!(first.prev().is_some() && !first.has_next() && second.next().is_some());
    assert_eq!(first.rank_big().map(|rank| rank + 1u8), second.rank_big());
    let outside = first.indices().to_vec();
    assert!(
        second.seek_indices(&outside).is_err()
            && second.prev().is_none()
            && second.seek(7).is_none()
    );
    assert!(second.nth(1 << 40).is_some());
    assert_eq!(second.rank_big(), Some(first.total_big() + (1u64 << 40)));
}

#[test]
fn a_match_stops_a_search_that_would_never_end() {
    let target = permutations(0..52u8, 52).into_vecs().nth(50_000);
    assert_eq!(
        permutations(0..52u8, 52).par_find_first(|deck| Some(deck) >= target.as_deref()),
        target
    );
    let decks = permutations(0..52u8, 52).prune((), enters).into_par_iter();
    assert!(on_threads(3, || decks.any(|deck| Some(&deck[..]) == target.as_deref())));
}

#[test]
fn the_one_subtree_that_has_work_is_shared() {
    let threads = Mutex::new(HashSet::new());
    let is_shared = |_| {
        let mut threads = threads.lock().unwrap();
        threads.insert(rayon::current_thread_index());
        threads.len() == 2
    };
    let only_one = |(): &(), prefix: &[u8]| {
        if prefix.iter().zip([3, 1, 4]).all(|(&a, b)| a == b) {
            Branch::Enter(())
        } else {
            Branch::Skip
        }
    };
    assert!(on_threads(2, || permutations(0..14, 14)
        .prune((), only_one)
        .into_par_iter()
        .any(is_shared)));
}

#[test]
fn a_panic_reaches_the_caller_and_stops_the_rest() {
    let calls = AtomicU64::new(0);
    let fails_once = || calls.fetch_add(1, Relaxed) == 77 && unwind();
    let decks = || (calls.store(0, Relaxed), permutations(0..52u8, 52)).1;
    assert!(catch_unwind(|| on_threads(2, || decks().par_for_each(|_| _ = fails_once()))).is_err());
    assert!(catch_unwind(|| on_threads(2, || decks().par_find_first(|_| fails_once()))).is_err());
    let rule = |(): &(), _: &[u8]| if fails_once() { Branch::Skip } else { Branch::Enter(()) };
    assert!(
        catch_unwind(|| on_threads(2, || decks().prune((), rule).into_par_iter().count())).is_err()
    );
}

#[test]
fn closures_may_use_rayon_in_the_same_pool() {
    let orderings = || permutations(0..30u8, 30);
    let target = orderings().into_vecs().nth(50);
    let uses: [fn(); 2] =
        [|| _ = rayon::yield_now(), || assert_eq!((0..64).into_par_iter().count(), 64)];
    for use_rayon in uses {
        let is_target = |item: &[u8]| (use_rayon(), Some(item) == target.as_deref()).1;
        on_threads(4, || {
            let found =
                orderings().prune((), enters).into_par_iter().find_first(|item| is_target(item));
            assert_eq!(found.map(Vec::from), target);
            assert_eq!(orderings().par_find_first(is_target), target);
            let count = |count, _: &[u8]| (use_rayon(), count + 1).1;
            assert_eq!(
                orderings().range(..999).par_fold(|| 0, count, |a, b| (use_rayon(), a + b).1),
                999
            );
        });
    }
}

#[test]
fn closures_may_wait_on_another_pool() {
    let other = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let calls = AtomicU64::new(0);
    on_threads(16, || {
        combinations(0..30, 4).par_for_each(|_| {
            if calls.fetch_add(1, Relaxed) % 8 == 0 {
                other.install(std::thread::yield_now);
            }
        });
    });
    assert_eq!(calls.into_inner(), 27_405);
    let waits = |item: &OwnedItem<i32>| item[3] % 8 != 0 || other.install(|| true);
    assert_eq!(
        on_threads(16, || combinations(0..30, 4).into_par_iter().filter(waits).count()),
        27_405
    );
}

#[test]
fn a_fold_during_unwinding_is_whole() {
    struct CountsOnDrop<'a>(&'a AtomicU64);
    impl Drop for CountsOnDrop<'_> {
        fn drop(&mut self) {
            self.0.store(
                combinations(0..20, 3).par_fold(|| 0, |count, _| count + 1, |a, b| a + b),
                Relaxed,
            );
        }
    }
    let count = AtomicU64::new(0);
    let unwinds = || {
        catch_unwind(|| {
            let _counts = CountsOnDrop(&count);
            unwind()
        })
        .is_err()
    };
    assert!(unwinds() && count.swap(0, Relaxed) == 1140);
    assert!(on_threads(2, unwinds) && count.swap(0, Relaxed) == 1140);
}

#[test]
fn every_kernel_stops_soon_after_a_panic() {
    fn stops<F: Family, P: Source>(generator: Generator<F, P, Growable>)
    where
        Generator<F, P, Growable>: Send + Sync,
    {
        let calls = AtomicU64::new(0);
        let visit = |_: &[P::Element]| match calls.fetch_add(1, Relaxed) {
            20_000 => unwind(),
            // The thread that panicked gets time to say so, however busy the machine is.
            20_001 => std::thread::sleep(std::time::Duration::from_millis(300)),
            _ => {}
        };
        let run = std::panic::AssertUnwindSafe(|| on_threads(2, || generator.par_for_each(visit)));
        assert!(catch_unwind(run).is_err());
        assert!(calls.load(Relaxed) < 25_000, "{calls:?} calls");
    }
    stops(permutations(0..13u8, 13));
    stops(permutations(0..15u8, 9));
    stops(combinations(0..40u8, 20));
    stops(combinations(0..u64::MAX, 2));
    stops(combinations(0..200u8, 195));
    stops(subsequences(0..40u8));
    stops(plain_changes(0..13u8));
}

#[test]
fn the_parallel_iterator_keeps_the_order() {
    for (threads, n) in itertools::iproduct!([1, 3], [0, 4, 5, 30]) {
        let mut picks = combinations(0..n, 4);
        picks.next();
        let expected = picks.to_vecs().unwrap();
        on_threads(threads, || {
            assert_eq!(picks.clone().into_par_iter().collect::<Vec<_>>(), expected);
            assert_eq!(
                picks.clone().into_par_iter().find_last(|_| true).map(Vec::from),
                expected.last().cloned()
            );
            assert_eq!(
                picks.into_par_iter().chain(combinations(0..4, 4)).count(),
                expected.len() + 1
            );
            assert!(
                array_permutations::<3, _>(0..n)
                    .eq(array_permutations(0..n).into_par_iter().collect::<Vec<_>>())
            );
        });
    }
}

#[test]
fn the_parallel_iterator_ends_early_in_a_space_beyond_u128() {
    let decks = || permutations(0..52u8, 52).into_par_iter();
    let target = permutations(0..52u8, 52).into_iter().nth(40_000).unwrap();
    on_threads(4, || {
        assert_eq!(
            decks().find_first(|deck| (rayon::yield_now(), *deck >= target).1).as_ref(),
            Some(&target)
        );
        assert!(decks().any(|deck| deck == target && (0..64).into_par_iter().count() == 64));
        assert_eq!(
            decks().try_for_each(|deck| if deck == target { Err(7) } else { Ok(()) }),
            Err(7)
        );
        assert!(
            catch_unwind(|| decks().for_each(|deck| if deck[44] > 44 {
                unwind()
            }))
            .is_err()
        );
    });
}

#[test]
fn a_parallel_fold_keeps_a_few_accumulators_for_each_thread() {
    struct Counted<'a>(&'a AtomicU64);
    impl Drop for Counted<'_> {
        fn drop(&mut self) {
            self.0.fetch_sub(1, Relaxed);
        }
    }
    let alive = AtomicU64::new(0);
    let most = AtomicU64::new(0);
    let new = || {
        most.fetch_max(alive.fetch_add(1, Relaxed) + 1, Relaxed);
        Counted(&alive)
    };
    on_threads(2, || {
        combinations(0..40, 5).into_par_iter().fold(new, |kept, _| kept).reduce_with(|kept, _| kept)
    });
    assert!((1..=8).contains(&most.into_inner()));
}

#[test]
fn arrays_and_tuples_run_what_is_left_between_their_ends() {
    let all = itertools::iproduct!(0..3, ['a', 'b'], [0.5, 1.5]).collect::<Vec<_>>();
    for (ahead, behind) in itertools::iproduct!(0..=all.len(), 0..=all.len()) {
        let mut grid = tuple_product((0..3, ['a', 'b'], [0.5, 1.5]));
        grid.by_ref().take(ahead).for_each(drop);
        grid.by_ref().rev().take(behind).for_each(drop);
        let expected = all.get(ahead..all.len() - behind).unwrap_or_default();
        assert_eq!(grid.into_par_iter().collect::<Vec<_>>(), expected);
    }
    let mut vast = array_combinations::<3, _>(0..u64::MAX);
    vast.next_back();
    assert_eq!(vast.into_par_iter().find_first(|triple| triple[2] == 9), Some([0, 1, 9]));
}

#[test]
fn a_separator_stands_only_between_items() {
    fn joined<T: std::fmt::Debug>(items: impl IntoParallelIterator<Item = T>) -> String {
        items.into_par_iter().map(|item| format!("{item:?}")).intersperse(";".into()).collect()
    }
    for (threads, n) in itertools::iproduct!([1, 4], [0, 2, 3, 600]) {
        let pairs = || array_combinations::<2, _>(0..n);
        let expected = itertools::join(pairs().map(|pair| format!("{pair:?}")), ";");
        let grid = || tuple_product((0..n, ['x']));
        on_threads(threads, || {
            assert!(joined(combinations(0..n, 2)) == expected && joined(pairs()) == expected);
            assert_eq!(
                joined(grid()),
                itertools::join(grid().map(|cell| format!("{cell:?}")), ";")
            );
        });
    }
}
