//! What allocates, by a counting allocator.

use std::hint::black_box;

use allocation_counter::measure;
use combinate::*;

use crate::common::each_family;

fn walk<F: Family, P: Source, S: Storage>(generator: &mut Generator<F, P, S>) {
    (0..20).for_each(|_| assert!(generator.next().is_some()));
    assert!(generator.prev().is_some() && generator.has_next());
    let _ = generator.try_fold(0, |seen, _| if seen < 5000 { Ok(seen + 1) } else { Err(()) });
    generator.reset();
}

fn never_allocates<F: Family, P: Source, S: Storage>(
    build: impl Fn() -> Result<Generator<F, P, S>, Error>,
) {
    let used = measure(|| {
        let mut generator = build().unwrap().range(1..150);
        walk(&mut generator);
        assert!(generator.seek(100).is_some());
        assert_eq!((generator.rank(), generator.remaining()), (Some(100), Some(49)));
        walk(&mut build().unwrap());
    });
    assert_eq!(used.count_total, 0);
}

fn allocates_only_when_built<F: Family, P: Source, S: Storage>(
    build: impl Fn() -> Result<Generator<F, P, S>, Error>,
) {
    let mut built = None;
    assert!((1..=3).contains(&measure(|| built = build().ok()).count_total));
    assert_eq!(measure(|| walk(built.as_mut().unwrap())).count_total, 0);
}

#[test]
fn short_items_never_allocate() {
    each_family!(never_allocates, 16, Growable);
}

#[test]
fn fixed_storage_never_allocates() {
    each_family!(never_allocates, 20, Fixed::<20>);
}

#[test]
fn long_items_allocate_only_when_built() {
    each_family!(allocates_only_when_built, 17, Growable);
}

#[test]
fn memory_does_not_depend_on_the_pool_or_the_number_of_items() {
    let used = measure(|| {
        assert_eq!(combinations(0..4_000_000_000u64, 3).next(), Some(&[0, 1, 2][..]));
        assert_eq!(permutations(0..4_000_000_000u64, 2).nth(1), Some(&[0, 2][..]));
        assert_eq!(product(&[0..u64::MAX, 7..u64::MAX]).next(), Some(&[0, 7][..]));
        assert_eq!(integer_partitions(16).total(), Some(231));
    });
    assert_eq!(used.count_total, 0);
    let [few, many] =
        [22, 25].map(|n| measure(|| combinations(0..n, 20).for_each(|item| _ = black_box(item))));
    assert_eq!(few.bytes_total, many.bytes_total);
}

#[test]
fn reset_with_reuses_the_buffers() {
    let mut gray = gray_subsets(0..200);
    let mut permuted = permuted_subsets(0..200);
    let used = measure(|| {
        for n in [0, 3, 200, 17, 200] {
            gray.reset_with(0..n).unwrap();
            permuted.reset_with(0..n).unwrap();
            assert_eq!(
                (gray.nth(2), permuted.nth(2)),
                [(None, None), (Some(&[0, 1][..]), Some(&[0, 1][..]))][n.min(1)]
            );
        }
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn refusals_and_hopeless_counts_allocate_nothing() {
    let orderings = permutations(0..14u8, 14);
    let partitions = integer_partitions(1_000_000);
    let used = measure(|| assert!(orderings.to_vecs().is_err() && partitions.total().is_none()));
    assert_eq!(used.count_total, 0);
}

#[test]
fn the_small_fronts_and_a_fixed_search_need_no_heap() {
    let used = measure(|| {
        assert_eq!(array_combinations::<18, _>(0..20).count(), 190);
        assert_eq!(subsequence_iters(&[1; 300]).nth(7).map(Iterator::sum), Some(3));
        let from_7 =
            |(): &(), prefix: &[i32]| if prefix[0] == 7 { Branch::Enter(()) } else { Branch::Skip };
        let orderings = Permutations::new_in(0..20, 20, Fixed::<20>).unwrap();
        assert_eq!(orderings.prune((), from_7).map(|item| item[1]).next(), Some(0));
    });
    assert_eq!(used.count_total, 0);
}

#[cfg(feature = "rand")]
fn seeded() -> rand::rngs::StdRng {
    rand::SeedableRng::seed_from_u64(1)
}

#[test]
#[cfg(feature = "rand")]
fn no_feature_adds_the_heap_to_a_hop_beyond_u128() {
    fn hops<F: Family, P: Source, S: Storage>(
        build: impl Fn() -> Result<Generator<F, P, S>, Error>,
    ) {
        let mut generator = build().unwrap();
        let mut rng = seeded();
        let used = measure(|| {
            assert!(generator.sample(&mut rng).is_some() && generator.nth(1000).is_some())
        });
        assert_eq!(used.count_total, 0);
    }
    each_family!(hops, 52, Fixed::<52>);
}

#[test]
#[cfg(feature = "rand")]
fn a_shuffle_allocates_nothing_per_item() {
    fn shuffles<F: Family, P: Source, S: Storage>(
        build: impl Fn() -> Result<Generator<F, P, S>, Error>,
    ) {
        let mut shuffled = build().unwrap().range(..1000).shuffled(&mut seeded()).unwrap();
        assert_eq!(
            measure(|| (0..3).for_each(|_| assert!(shuffled.next().is_some()))).count_total,
            0
        );
    }
    each_family!(shuffles, 30, Growable);
    shuffles(|| IntegerPartitions::new_in(300, Growable));
}

#[test]
fn a_search_keeps_a_state_for_each_place_of_the_item() {
    let pairs = distinct_combinations(0..100_000, 2);
    let used = measure(|| {
        let mut pruned = pairs.prune([0u8; 1024], |state, _| Branch::Enter(*state));
        assert_eq!(pruned.next(), Some(&[0, 1][..]));
    });
    assert!(used.bytes_total <= 2 * 1025, "{used:?}");
}
