//! The solver's kit against loops written by hand. The first contender is measured against the second.

use std::hint::black_box;

use combinate::{
    Change, distinct_permutations, gray_subsets, integer_partitions, masks, set_partitions,
};
use permutohedron::LexicalPermutation;

use crate::add_up;
use crate::common::consumers::Mix;
use crate::common::race::Race;
use crate::common::walks::by_for_each;

pub fn races() -> Vec<Race> {
    let word = || black_box([0u32, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4]).to_vec();
    let weights = || black_box((0..26u64).map(|i| i * i + 7).collect::<Vec<_>>());
    vec![
        Race::new("a running sum over 2^26 `gray_subsets`", 1 << 26)
            .with("ours", move || gray_sums(&weights()))
            .with("a bare loop", move || bare_gray_sums(&weights())),
        Race::new("`masks::combinations`, 8 of 40", 76_904_685)
            .with("ours", || {
                masks::combinations(black_box(40), black_box(8))
                    .expect("40 bits fit")
                    .fold(0, u64::wrapping_add)
            })
            .with("Gosper's loop", || gosper(black_box(40), black_box(8))),
        Race::new("`distinct_permutations` of 14", 33_633_600)
            .with("ours", move || {
                by_for_each::<Mix, _, _, _>(distinct_permutations(word(), black_box(14)))
            })
            .with("permutohedron", move || {
                let mut word = word();
                add_up!(Mix, |visit| while (visit(&word), word.next_permutation()).1 {})
            }),
        Race::new("`integer_partitions` of 75", 8_118_264)
            .with("ours", || by_for_each::<Mix, _, _, _>(integer_partitions(black_box(75))))
            .with("Knuth's 7.2.1.4 P", || add_up!(Mix, |visit| partitions(black_box(75), visit))),
        Race::new("`set_partitions` of 12", 4_213_597)
            .with("ours", || by_for_each::<Mix, _, _, _>(set_partitions(black_box(12))))
            .with("Knuth's 7.2.1.5 H", || {
                add_up!(Mix, |visit| growth_strings(black_box(12), visit))
            }),
    ]
}

fn gray_sums(weights: &[u64]) -> u64 {
    let (_, answer) =
        gray_subsets(weights).fold_with_change((0, 0u64), |(sum, answer), _, change| {
            let sum = match change {
                Some(Change::Added(i)) => sum + weights[i],
                Some(Change::Removed(i)) => sum - weights[i],
                _ => sum,
            };
            (sum, answer.rotate_left(5) ^ sum)
        });
    answer
}

fn bare_gray_sums(weights: &[u64]) -> u64 {
    let mut mask = 0u64;
    let mut sum = 0;
    let mut answer = 0u64;
    for rank in 1..1u64 << weights.len() {
        let i = rank.trailing_zeros() as usize;
        mask ^= 1 << i;
        sum = if mask >> i & 1 == 1 { sum + weights[i] } else { sum - weights[i] };
        answer = answer.rotate_left(5) ^ sum;
    }
    answer
}

fn gosper(n: u32, k: u32) -> u64 {
    let mut mask = (1u64 << k) - 1;
    let mut sum = 0u64;
    while mask < 1 << n {
        sum = sum.wrapping_add(mask);
        let carried = mask + (mask & mask.wrapping_neg());
        mask = carried | (mask ^ carried) >> 2 >> mask.trailing_zeros();
    }
    sum
}

#[inline(always)]
fn partitions(mut rest: usize, mut visit: impl FnMut(&[usize])) {
    let mut parts = vec![0; rest + 1];
    let mut len = 1;
    loop {
        parts[len] = rest;
        let mut above_one = len - usize::from(rest == 1);
        visit(&parts[1..=len]);
        while parts[above_one] == 2 {
            (parts[above_one], parts[len + 1]) = (1, 1);
            (above_one, len) = (above_one - 1, len + 1);
            visit(&parts[1..=len]);
        }
        if above_one == 0 {
            return;
        }
        let part = parts[above_one] - 1;
        parts[above_one] = part;
        (rest, len) = (len - above_one + 1, above_one + 1);
        while rest > part {
            parts[len] = part;
            (rest, len) = (rest - part, len + 1);
        }
    }
}

#[inline(always)]
fn growth_strings(n: usize, mut visit: impl FnMut(&[usize])) {
    let mut blocks = vec![0; n];
    let mut bounds = vec![1; n];
    let mut most = 1;
    loop {
        visit(&blocks);
        if blocks[n - 1] < most {
            blocks[n - 1] += 1;
            continue;
        }
        let mut place = n - 2;
        while blocks[place] == bounds[place] {
            place -= 1;
        }
        if place == 0 {
            return;
        }
        blocks[place] += 1;
        most = bounds[place] + usize::from(blocks[place] == bounds[place]);
        for later in place + 1..n {
            (blocks[later], bounds[later]) = (0, most);
        }
    }
}
