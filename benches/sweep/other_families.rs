//! The families that only `next` competes in.

use std::hint::black_box;

use combinate::*;

use crate::common::consumers::Consumer;
use crate::common::walks::ours;
use crate::line_up::{ITEMS, POOL, line_up};

pub fn sweep<C: Consumer>() {
    macro_rules! families {
        ($serves:expr; $($family:ident |$n:ident, $k:pat_param| ($($argument:expr),*);)*) => {$(
            let make = move |$n: usize, $k: usize| $family($(black_box($argument)),*);
            let total = |n, k| if $serves(n, k) { make(n, k).total() } else { Some(0) };
            line_up::<C>(stringify!($family), &total, &|n, k| {
                ours::<C, _, _, _>(stringify!($family), ITEMS, move || make(n, k)).0
            });
        )*};
    }
    let pool: &[u32] = (0..POOL.into()).collect::<Vec<_>>().leak();
    let twins: &[u32] = pool.iter().map(|i| i / 2).collect::<Vec<_>>().leak();
    let pools: &[[&[u32]; 40]] =
        (0..=pool.len()).map(|n| [&pool[..n]; 40]).collect::<Vec<_>>().leak();
    let dice: &[_] = vec![1..=6; 40].leak();
    families! {
        |n, k| n == k;
        derangements |n, _| (&pool[..n]);
        plain_changes |n, _| (&pool[..n]);
        powerset |n, _| (&pool[..n]);
        subsequences |n, _| (&pool[..n]);
        gray_subsets |n, _| (&pool[..n]);
        permuted_subsets |n, _| (&pool[..n]);
        integer_partitions |n, _| (n);
        set_partitions |n, _| (n);
        dyck_words |n, _| (n);
        motzkin_words |n, _| (n);
    }
    families! {
        |_, _| true;
        colex_combinations |n, k| (&pool[..n], k);
        revolving_door |n, k| (&pool[..n], k);
        distinct_combinations |n, k| (&twins[..n], k);
        distinct_permutations |n, k| (&twins[..n], k);
        product |n, k| (&pools[n][..k]);
        gray_product |n, k| (&pools[n][..k]);
        lexicographic_subsets |n, k| (&pool[..n], ..=k);
        groups |n, k| (&[n, k]);
        subsets |n, k| (&pool[..n], ..=k);
        distinct_subsets |n, k| (&twins[..n], ..=k);
        bounded_partitions |n, k| (n, k..=k, ..);
        strict_partitions |n, k| (n, ..=k, ..);
        compositions |n, k| (n, k);
        weak_compositions |n, k| (n, k);
        bounded_compositions |n, k| (n, &dice[..k]);
        bounded_set_partitions |n, k| (n, .., ..=k);
    }
}
