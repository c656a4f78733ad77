//! `next` with a literal `k`, and against a peer that steps.

use std::hint::black_box;

use combinate::{combinations, permutations};
use itertools::Itertools;
use permutohedron::LexicalPermutation;

use crate::common::consumers::Mix;
use crate::common::race::Race;
use crate::common::walks::{by_next, by_vecs};
use crate::{add_up, pool};

pub fn races() -> Vec<Race> {
    macro_rules! literal {
        ($name:literal, $n:literal, $k:expr, $items:literal) => {
            Race::new($name, $items)
                .with("ours", || by_next::<Mix, _, _, _>(combinations(pool($n), $k)))
                .with("itertools", || by_vecs::<Mix, _>(pool($n).iter().copied().combinations($k)))
        };
    }
    vec![
        literal!("`next`, a literal 5 of 52", 52, 5, 2_598_960),
        literal!("`next`, a literal 3 of 300", 300, 3, 4_455_100),
        literal!("`next`, 18 of 24", 24, black_box(18), 134_596),
        Race::new("`next`, ordered 6 of 16", 5_765_760)
            .with("ours", || by_next::<Mix, _, _, _>(permutations(pool(16), black_box(6))))
            .with("itertools", || {
                by_vecs::<Mix, _>(pool(16).iter().copied().permutations(black_box(6)))
            }),
        Race::new("`next`, orderings of 10", 3_628_800)
            .with("ours", || by_next::<Mix, _, _, _>(permutations(pool(10), pool(10).len())))
            .with("permutohedron's `next_permutation`", || {
                let mut data = pool(10).to_vec();
                add_up!(Mix, |visit| while (visit(&data), data.next_permutation()).1 {})
            }),
    ]
}
