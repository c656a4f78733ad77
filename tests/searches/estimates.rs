//! The size of a search, from random descents.

use combinate::*;
use rand::SeedableRng;
use rand::rngs::StdRng;

use crate::paths::queens;

#[test]
fn twenty_queens_are_estimated_within_fifteen_percent() {
    let size = queens(20, Growable).estimate(100_000, &mut StdRng::seed_from_u64(1));
    assert!((size.items / 39_029_188_884.0 - 1.0).abs() < 0.15, "{size:?}");
}

#[test]
fn an_even_tree_is_estimated_exactly_and_the_walk_goes_on() {
    let mut words = permutations(0..5, 3).prune((), |(), _| Branch::Enter(()));
    words.nth(6);
    let size = words.estimate(3, &mut StdRng::seed_from_u64(1));
    assert_eq!((size.prefixes, size.items), (1.0 + 5.0 + 20.0 + 60.0, 60.0));
    assert_eq!((words.indices().to_vec(), words.into_iter().count()), (vec![0, 3, 1], 53));
}

#[test]
fn the_table_of_a_sum_leaves_the_items_unbiased() {
    let mut halves =
        subsets_with_sum((1..=20).map(|n| n * n).collect::<Vec<u32>>(), .., 400..=400, |&n| n);
    let total = halves.total().unwrap() as f64;
    let size = halves.estimate(200_000, &mut StdRng::seed_from_u64(1));
    assert!((size.items / total - 1.0).abs() < 0.2, "{size:?} against {total}");
}
