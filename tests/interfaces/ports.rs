//! The shapes in which public programs use itertools. Each changes by one expression, and gives the same result.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use combinate::*;
use itertools::{Itertools, iproduct};

/// Runs `$body` with each of the two expressions as `$items`. They must agree, on something.
macro_rules! ports {
    ($($name:ident: $theirs:expr => $ours:expr, |$items:ident| $body:expr;)*) => {$(
        #[test]
        fn $name() {
            let theirs = { let $items = $theirs; format!("{:?}", $body) };
            let ours = { let $items = $ours; format!("{:?}", $body) };
            assert_eq!(ours, theirs);
            assert!(!["0", "None", "[]", "false"].contains(&&*ours));
        }
    )*};
}

static WEIGHTS: [u32; 8] = [1, 2, 3, 5, 7, 8, 9, 11];
static OPERATORS: [fn(u32, u32) -> u32; 2] = [u32::wrapping_add, u32::wrapping_mul];

fn names() -> &'static [String] {
    ["ash", "elm", "oak", "yew"].map(String::from).to_vec().leak()
}

fn points() -> &'static BTreeSet<(i32, i32)> {
    Box::leak(Box::new(BTreeSet::from([(0, 4), (3, 1), (-2, 2), (5, 5)])))
}

fn routes() -> &'static BTreeMap<char, u32> {
    Box::leak(Box::new(BTreeMap::from([('a', 4), ('b', 9), ('c', 6), ('d', 1)])))
}

ports! {
    pairs_of_a_set_in_a_loop: points().iter().combinations(2) => combinations(pool(points()), 2), |pairs| {
        let mut widest = 0;
        for pair in pairs {
            widest = widest.max(pair[0].0.abs_diff(pair[1].0) + pair[0].1.abs_diff(pair[1].1));
        }
        widest
    };
    pairs_of_strings_joined: names().iter().combinations(2) => combinations(refs(names()), 2),
        |pairs| pairs.into_iter().map(|pair| pair.iter().join("-")).collect_vec();
    sizes_chained_by_flat_map: |k| WEIGHTS.iter().combinations(k) => |k| combinations(refs(&WEIGHTS), k),
        |of_size| (1..4).flat_map(of_size).map(|pick| pick.into_iter().copied().collect_vec()).collect_vec();
    one_loop_inside_another: |k| WEIGHTS.into_iter().combinations(k) => |k| combinations(WEIGHTS, k), |of_size| {
        let mut balanced = 0;
        for left in of_size(2) {
            for right in of_size(3) {
                balanced += u32::from(left.iter().sum::<u32>() == right.iter().sum());
            }
        }
        balanced
    };
    runs_by_windows: WEIGHTS.iter().combinations(3) => combinations(refs(&WEIGHTS), 3),
        |picks| picks.into_iter().filter(|pick| pick.windows(2).all(|step| step[1] - step[0] == 1)).count();
    least_product_of_a_given_sum: WEIGHTS.into_iter().combinations(3) => combinations(WEIGHTS, 3),
        |picks| picks.into_iter().filter(|pick| pick.iter().sum::<u32>() == 15).map(|pick| pick.into_iter().product::<u32>()).min();
    repeats_dropped_by_unique: "abab".chars().combinations(2) => combinations(pool("abab".chars()), 2),
        |pairs| pairs.into_iter().unique().collect_vec();
    pairs_of_a_filtered_iterator: (0..20).filter(|i| i % 3 == 0).combinations(2) => combinations(pool((0..20).filter(|i| i % 3 == 0)), 2),
        |pairs| pairs.into_iter().map(|pair| pair[1] - pair[0]).counts().into_iter().sorted().collect_vec();
    destructured_tuples: WEIGHTS.into_iter().array_combinations::<2>() => array_combinations::<2, _>(WEIGHTS),
        |pairs| pairs.filter(|[a, b]| b % a == 0).count();
    vectors_for_a_caller: (0..4i64).permutations(4) => permutations(0..4i64, 4).into_vecs(),
        |orders| orders.collect::<Vec<Vec<i64>>>();
    an_ordering_consumed_by_a_loop: [0, 1, 2].into_iter().permutations(3) => permutations([0, 1, 2], 3), |orders| {
        let mut log = String::new();
        for order in orders {
            for turn in order {
                log += &turn.to_string();
            }
        }
        log
    };
    tours_over_the_keys_of_a_map: routes().keys().permutations(4) => permutations(pool(routes().keys()), 4),
        |tours| tours.into_iter().map(|tour| tour.iter().tuple_windows().map(|(a, b)| routes()[a].abs_diff(routes()[b])).sum::<u32>()).minmax();
    a_puzzle_by_positions: ["red", "blue", "green"].into_iter().permutations(3) => permutations(["red", "blue", "green"], 3),
        |orders| orders.into_iter().find(|order| order.iter().position(|&ball| ball == "red") > Some(1));
    an_ordering_closed_into_a_cycle: (1..4).permutations(3) => permutations(1..4, 3).into_vecs(),
        |orders| orders.map(|mut order| (order.push(order[0]), order).1).collect_vec();
    an_ordering_changed_in_place: (1..4).permutations(2) => permutations(1..4, 2),
        |orders| orders.into_iter().map(|mut order| (order.sort(), order).1).collect::<HashSet<_>>().len();
    the_smallest_subset_that_works: WEIGHTS.iter().powerset() => powerset(refs(&WEIGHTS)),
        |subsets| subsets.into_iter().find(|subset| subset.iter().fold(0, |all, &&mask| all ^ mask) == 14).map(|subset| subset.len());
    subsets_printed: names().iter().powerset() => powerset(refs(names())),
        |subsets| subsets.into_iter().skip(1).enumerate().collect_vec();
    choices_from_nested_vectors: [vec![1, 2], vec![3], vec![4, 5]].into_iter().multi_cartesian_product() => product_of([vec![1, 2], vec![3], vec![4, 5]]),
        |choices| choices.into_iter().max_by_key(|choice| choice[0] * choice[2] % 7);
    operators_between_numbers: std::iter::repeat_n(OPERATORS, 3).multi_cartesian_product() => permutations_with_replacement(OPERATORS, 3),
        |choices| choices.into_iter().any(|operators| operators.iter().zip([3, 4, 5]).fold(2, |value, (apply, number)| apply(value, number)) == 50);
    choices_turned_into_arrays: (0..2).map(|_| ['x', 'y']).multi_cartesian_product() => product_of((0..2).map(|_| ['x', 'y'])),
        |choices| choices.into_iter().map(|modes| <[char; 2]>::try_from(modes).unwrap()).collect_vec();
    two_spaces_crossed: (1..4).permutations(2) => permutations(1..4, 2),
        |orders| orders.into_iter().cartesian_product(["+", "-"]).collect_vec();
    a_grid_of_settings: iproduct!([true, false], 1..3, names()) => tuple_product(([true, false], 1..3, refs(names()))),
        |grid| grid.step_by(3).collect_vec();
}
