//! Pruned permutations, on each side of the sizes at which the taken values leave their mask.

use combinate::{Branch, permutations};
use itertools::Itertools;

const SIZES: [usize; 6] = [31, 32, 33, 64, 65, 70];

#[test]
fn a_rule_sees_each_free_value_of_a_large_pool() {
    for n in SIZES {
        let kept = |value: &usize| *value == 1 || *value == 31 || value + 4 >= n;
        let rule = |(): &(), prefix: &[usize]| {
            if kept(&prefix[prefix.len() - 1]) { Branch::Enter(()) } else { Branch::Skip }
        };
        let expected = (0..n).filter(kept).permutations(4);
        assert!(permutations(0..n, 4).prune((), rule).into_iter().eq(expected), "{n}");
    }
}

/// The steps before the search rearrange the places, so the values are not released in the order of their taking.
#[test]
fn a_search_goes_on_from_an_ordering_of_a_large_pool() {
    for (n, steps) in SIZES.into_iter().cartesian_product([1, 5, 100]) {
        let mut orderings = permutations(0..n, n);
        (0..steps).for_each(|_| _ = orderings.next());
        let rest = orderings.prune((), |(), _| Branch::Enter(())).into_iter();
        assert!(rest.take(200).eq((0..n).permutations(n).skip(steps).take(200)), "{n} {steps}");
    }
}

#[test]
fn the_progress_of_a_shard_is_measured_between_its_own_ends() {
    let shard = permutations(0..6, 6).shard(1, 3).unwrap();
    let mut walk = shard.prune((), |(), _| Branch::Enter(()));
    let shares: Vec<_> =
        std::iter::from_fn(|| walk.next().is_some().then(|| walk.progress())).collect();
    assert!(shares.is_sorted() && shares[0] == 0.0 && shares[239] > 0.9);
    assert!((shares[120] - 0.5).abs() < 0.05);
}
