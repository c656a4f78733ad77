//! The commonest call sites of itertools, in our form and in its cheapest. Each walks the pairs of every list.

#![expect(deprecated, reason = "`tuple_combinations` is the form that existing code uses")]

use std::hint::black_box;

use combinate::{Combinate, array_combinations, refs, tuple_product};
use itertools::{Itertools, iproduct};

/// One list of `len` numbers, or if that is 0, many lists of three to six.
pub fn lists(len: usize) -> Vec<Vec<u32>> {
    let lens = if len > 0 { vec![len as u64] } else { super::numbers(20_000, 3..7) };
    let list = |(seed, len): (u32, u64)| {
        (0..len as u32).map(|i| (seed ^ i << 16).wrapping_mul(0x9e37_79b9) >> 20).collect()
    };
    (1..).zip(lens).map(list).collect()
}

/// Our form, and that of itertools.
pub type Site = (fn(&[Vec<u32>]) -> u64, fn(&[Vec<u32>]) -> u64);

macro_rules! by_for {
    (|$list:ident| $pair:pat in $pairs:expr => $score:expr) => {
        |lists| {
            let mut sum = 0;
            for $list in black_box(lists) {
                for $pair in $pairs {
                    sum += u64::from($score);
                }
            }
            sum
        }
    };
}

macro_rules! by_collect {
    (|$list:ident| $pairs:expr) => {
        |lists| {
            black_box(lists)
                .iter()
                .map(|$list| black_box($pairs.collect::<Vec<_>>()).len() as u64)
                .sum()
        }
    };
}

/// The numbers as elements of 72 bytes.
fn large(list: &[u32]) -> &[[u32; 18]] {
    list.as_chunks().0
}

const PAIRS: Site = (
    by_for!(|list| [a, b] in array_combinations(&list[..]) => a.abs_diff(b)),
    by_for!(|list| (a, b) in list.iter().copied().tuple_combinations() => a.abs_diff(b)),
);
const REFERENCES: Site = (
    by_for!(|list| [a, b] in array_combinations(refs(list)) => a.abs_diff(*b)),
    by_for!(|list| (a, b) in list.iter().tuple_combinations() => a.abs_diff(*b)),
);
const LARGE: Site = (
    by_for!(|list| [a, b] in array_combinations(large(list)) => a[0].abs_diff(b[17])),
    by_for!(|list| (a, b) in large(list).iter().copied().tuple_combinations() => a[0].abs_diff(b[17])),
);
const CHAIN: Site = (
    by_for!(|list| (a, b) in list.iter().map(|n| n | 1).combinate().tuple_combinations() => a.abs_diff(b)),
    by_for!(|list| (a, b) in list.iter().map(|n| n | 1).tuple_combinations() => a.abs_diff(b)),
);
const GRID: Site = (
    by_for!(|list| (a, b) in tuple_product((&list[..], &list[1..])) => a.abs_diff(b)),
    by_for!(|list| (a, b) in iproduct!(list.iter().copied(), list[1..].iter().copied()) => a.abs_diff(b)),
);
const GRID_CHAIN: Site = (
    by_for!(|list| (a, b) in list.iter().combinate().cartesian_product(&list[1..]) => a.abs_diff(*b)),
    by_for!(|list| (a, b) in list.iter().cartesian_product(&list[1..]) => a.abs_diff(*b)),
);
const COLLECTED_PAIRS: Site = (
    by_collect!(|list| array_combinations::<2, _>(&list[..])),
    by_collect!(|list| list.iter().copied().tuple_combinations::<(_, _)>()),
);
const COLLECTED_GRID: Site = (
    by_collect!(|list| tuple_product((&list[..], &list[1..]))),
    by_collect!(|list| iproduct!(list.iter().copied(), list[1..].iter().copied())),
);
const COLLECTED_TRIPLES: Site = (
    by_collect!(|list| array_combinations::<3, _>(refs(list))),
    by_collect!(|list| list.iter().tuple_combinations::<(_, _, _)>()),
);
const FOUND: Site = (
    by_for!(|list| (a, b) in list.iter().map(|n| n | 1).combinate().tuple_combinations().find(|(a, b)| a + b > 9000).into_iter() => a + b),
    by_for!(|list| (a, b) in list.iter().map(|n| n | 1).tuple_combinations().find(|(a, b)| a + b > 9000).into_iter() => a + b),
);
const CLONES: Site = (
    by_for!(|list| [a, b] in list.iter().combinate().array_combinations() => a.abs_diff(*b)),
    by_for!(|list| (a, b) in list.iter().tuple_combinations() => a.abs_diff(*b)),
);

/// Lengths for [`lists`]. Of each two, the first is counted and the second is timed.
type Lengths = &'static [[usize; 2]];

const FEW: Lengths = &[[0, 0]];
const MANY: Lengths = &[[500, 2000]];
const BOTH: Lengths = &[FEW[0], MANY[0]];

pub const SITES: &[(&str, Site, Lengths)] = &[
    ("pairs, `for`", PAIRS, BOTH),
    ("pairs of references, `for`", REFERENCES, MANY),
    ("pairs of 72 bytes, `for`", LARGE, &[[18 * 300, 18 * 500]]),
    ("pairs by `combinate()`, `for`", CHAIN, FEW),
    ("arrays by `combinate()`, `for`", CLONES, MANY),
    ("pairs by `combinate()`, `find`", FOUND, MANY),
    ("a grid, `for`", GRID, BOTH),
    ("a grid by `combinate()`, `for`", GRID_CHAIN, FEW),
    ("pairs, `collect`", COLLECTED_PAIRS, MANY),
    ("triples of references, `collect`", COLLECTED_TRIPLES, FEW),
    ("a grid, `collect`", COLLECTED_GRID, MANY),
];

pub fn title(site: &str, len: usize) -> String {
    if len == 0 { format!("{site}, pools of 3 to 6") } else { format!("{site}, {len} numbers") }
}
