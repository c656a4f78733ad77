//! What happens when the allocator refuses. The limit is global, so this is one test in a program of its own.

use std::alloc::System;
use std::panic::{AssertUnwindSafe, catch_unwind};

use cap::Cap;
use combinate::*;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

/// Runs `work` with 4 KiB of the heap to spare.
fn starved<T>(work: impl FnOnce() -> T) -> std::thread::Result<T> {
    ALLOCATOR.set_limit(ALLOCATOR.allocated() + 4096).unwrap();
    let result = catch_unwind(AssertUnwindSafe(work));
    ALLOCATOR.set_limit(usize::MAX).unwrap();
    result
}

#[track_caller]
fn is_refused<T>(work: impl FnOnce() -> Result<T, Error>) {
    assert!(matches!(starved(work), Ok(Err(Error::OutOfMemory { .. }))));
}

#[track_caller]
fn panics<T>(work: impl FnOnce() -> T) {
    let message = starved(work).err().unwrap().downcast::<String>().unwrap();
    assert!(message.starts_with("could not allocate"), "{message}");
}

#[test]
fn a_refusal_is_an_error_or_the_documented_panic() {
    // Printing a backtrace would need the heap.
    std::panic::set_hook(Box::new(|panic| {
        ALLOCATOR.set_limit(usize::MAX).unwrap();
        eprintln!("{panic}");
    }));
    let long = combinations(0..2001, 2000);
    let sums = integer_partitions(1000);
    let some_sums = sums.clone().range(5..7);
    let mut short = combinations(0..9, 2);

    is_refused(|| Combinations::new_in(0..2001, 2000, Growable));
    is_refused(|| short.reset_with(0..2001, 2000));
    assert_eq!(short.total(), Some(36));
    // The list, an item, the copy of the generator, and a table.
    is_refused(|| combinations(0..99, 2).to_vecs());
    is_refused(|| combinations(0..101u128, 100).range(..1).to_vecs());
    is_refused(|| combinations(0..16u128, 14).to_vecs());
    is_refused(|| long.to_vecs());
    is_refused(|| some_sums.to_vecs());
    let copy = sums.clone();
    is_refused(|| copy.shard(0, 2));

    is_refused(|| CheapestSubsets::new(0..1000, .., |&n| n));
    is_refused(|| SubsetsWithSum::new_in(0..1000, .., ..9, |&n| n, Growable));
    let copy = long.clone();
    is_refused(|| copy.try_prune([0u8; 64], |state, _| Branch::Enter(*state)));
    #[cfg(feature = "memo")]
    {
        let words = || necklaces(0..3u8, 9);
        let number = |word: &[u8]| word.iter().fold(1u64, |key, &bead| 3 * key + u64::from(bead));
        is_refused(|| words().merged(usize::MAX, |(), word| number(word)));
        let few = starved(|| necklaces(0..3, 4).merged(3, |(), word| number(word)).err());
        assert!(matches!(few, Ok(Some(Error::TooManyKeys { most: 3, .. }))));
        let unseen =
            starved(|| words().skip_dead_ends(usize::MAX, |(), word| number(word)).count());
        assert_eq!(unseen.ok(), Some(2195));
    }
    // Both tables of a sum are optional.
    let halves = starved(|| subsets_with_sum(1..=20, .., 105..=105, |&n| n).total());
    assert_eq!(halves.ok(), Some(Some(15_272)));
    let mut cheapest = cheapest_subsets(0..30, .., |&n| n);
    panics(|| cheapest.nth(9999).is_some());

    panics(|| sums.total());
    let copy = sums.clone();
    panics(|| copy.range(5..7));
    let copy = long.clone();
    panics(|| copy.prune([0u8; 64], |state, _| Branch::Enter(*state)));
}
