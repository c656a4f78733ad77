//! Every family, for the tests that need its own type.

/// Calls `$check` with a closure that builds each family, with items of up to `$len` elements.
macro_rules! each_family {
    ($check:ident, $len:expr, $storage:expr) => {{
        let len = $len;
        let storage = $storage;
        let pools = vec![0..2; len];
        $check(|| Combinations::new_in(0..99, len, storage));
        $check(|| CombinationsWithReplacement::new_in(0..9, len, storage));
        $check(|| Permutations::new_in(0..99, len, storage));
        $check(|| PermutationsWithReplacement::new_in(0..3, len, storage));
        $check(|| Product::new_in(&pools, storage));
        $check(|| Powerset::new_in(0..len, storage));
        $check(|| Subsets::new_in(0..99, 2..=len, storage));
        $check(|| Subsequences::new_in(0..len, storage));
        $check(|| GraySubsets::new_in(0..len, storage));
        $check(|| PermutedSubsets::new_in(0..len, storage));
        $check(|| RevolvingDoor::new_in(0..99, len, storage));
        $check(|| PlainChanges::new_in(0..len, storage));
        $check(|| Derangements::new_in(0..len, storage));
        $check(|| DistinctCombinations::new_in(0..len, len / 2, storage));
        $check(|| DistinctPermutations::new_in(0..len, len, storage));
        $check(|| IntegerPartitions::new_in(len, storage));
        $check(|| Compositions::new_in(99, len, storage));
        $check(|| WeakCompositions::new_in(9, len, storage));
        $check(|| SetPartitions::new_in(len, storage));
        $check(|| ColexCombinations::new_in(0..99, len, storage));
        $check(|| GrayProduct::new_in(&pools, storage));
        $check(|| DistinctSubsets::new_in(0..len, 1.., storage));
        $check(|| BoundedPartitions::new_in(len + 20, ..=len, .., storage));
        let stairs = len * (len + 1) / 2;
        $check(|| StrictPartitions::new_in(stairs + 60, len..=len, .., storage));
        let dice = vec![1..=6; len];
        $check(|| BoundedCompositions::new_in(3 * len, &dice, storage));
        $check(|| BoundedSetPartitions::new_in(len, 2.., ..=4, storage));
        $check(|| DyckWords::new_in(len.div_ceil(2), storage));
        $check(|| MotzkinWords::new_in(len, storage));
        $check(|| LexicographicSubsets::new_in(0..99, 2..=len, storage));
        let sizes = [len / 3, len / 3, len - len / 3 * 2];
        $check(|| Groups::new_in(&sizes, storage));
    }};
}

pub(crate) use each_family;
