//! Every operation runs in a small stack. Unoptimised frames are larger, so `.ci/test` runs this in release.

#![cfg(not(debug_assertions))]

#[path = "common/each_family.rs"]
mod each_family;

use std::hint::black_box;

use combinate::*;
use each_family::each_family;

fn in_32_kib<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        std::thread::Builder::new()
            .stack_size(32 << 10)
            .spawn_scoped(scope, work)
            .unwrap()
            .join()
            .unwrap()
    })
}

fn every_operation<F: Family, P: Source, S: Storage>(
    build: impl Fn() -> Result<Generator<F, P, S>, Error> + Sync,
) {
    let folded = in_32_kib(|| {
        build().unwrap().range(..50_000).fold(0, |count, item| (count + 1, black_box(item)).0)
    });
    in_32_kib(|| {
        let mut generator = build().unwrap();
        assert_eq!(folded, generator.total().unwrap_or(u128::MAX).min(50_000));
        assert!(
            generator.next().is_some()
                && generator.nth(100).is_some()
                && generator.prev().is_some()
        );
        assert_eq!(generator.rank(), Some(100));
        #[cfg(feature = "rand")]
        assert!(generator.sample(&mut rand::rng()).is_some());
        assert_eq!(generator.range(3..5).to_vecs().unwrap().len(), 2);
    });
}

#[test]
fn every_family() {
    each_family!(every_operation, black_box(15), Growable);
    each_family!(every_operation, black_box(60), Growable);
}

#[test]
fn tables_of_tails_batches_and_searches() {
    let halves = || combinations(0..24u64, black_box(12));
    assert_eq!(
        in_32_kib(|| halves().fold(0, |count, item| count + black_box(item).len())),
        12 * 2_704_156
    );
    let rows = &mut vec![0; 8 << 16];
    assert_eq!(in_32_kib(|| combinations(0..24u32, 8).fill(rows)), 1 << 16);
    let rows = &mut vec![0; 8 << 16];
    assert_eq!(in_32_kib(|| combinations(0..24u64, 8).fill(rows)), 1 << 16);
    let pruned = || halves().range(1..9).prune(0, |depth, _| Branch::Enter(depth + 1));
    assert_eq!(in_32_kib(|| pruned().map(|item| item[11]).next()), Some(12));
}

#[test]
fn a_count_takes_only_the_table_that_it_needs() {
    let splits = Box::new(SetPartitions::new_in(black_box(3), Fixed::<1024>).unwrap());
    assert_eq!(in_32_kib(|| splits.total()), Some(5));
}

#[test]
fn iterator_chains() {
    let tens = || combinations(pool(0..24u32), black_box(10)).into_iter();
    let last = in_32_kib(|| tens().filter(|item| item[0] % 2 == 0).max().map(Vec::from));
    assert_eq!(last, Some((14..24).collect()));
    let first = in_32_kib(|| tens().skip(1).min_by_key(|item| item[9]).map(|item| item[9]));
    assert_eq!(first, Some(10));
    assert_eq!(in_32_kib(|| tens().rev().map(|item| item[0]).find(|&first| first < 14)), Some(13));
    let moved = || derangements(pool(0..black_box(9u64))).into_iter();
    assert_eq!(
        in_32_kib(|| moved().filter(|item| item[0] == 1).max().map(|item| item[1])),
        Some(8)
    );
}

#[test]
fn a_fixed_table_takes_at_most_half_as_much_again() {
    // 257 counts of 32 bytes, in a frame of 384.
    let sums = Box::new(IntegerPartitions::new_in(black_box(257), Fixed::<2000>).unwrap());
    assert_eq!(in_32_kib(|| sums.total()), Some(394723676655357));
    let budgets = BoundedCompositions::new_in(100_000, &vec![0..=20_000; 10], Fixed::<10>).unwrap();
    assert_eq!(in_32_kib(|| budgets.total()), Some(220473086056514201732236597278448145001));
}
