//! Chains on lent items, each with the same work in one `for_each`, and by itertools.

use std::hint::black_box;
use std::sync::LazyLock;

use combinate::{combinations, permutations, product};
use itertools::Itertools;

/// Does a job on a pool. All the forms of a job give the same answer.
pub type Form = fn(&[u32]) -> u64;

/// A name, and then our chain, what it is measured against, and the chain of itertools.
pub type Job = (&'static str, Form, Form, Form);

/// Reads every element, and scatters the bits of the result.
#[inline(always)]
fn score(item: &[u32]) -> u32 {
    item.iter().fold(0u32, |hash, element| hash.rotate_left(7) ^ element).wrapping_mul(0x9e37_79b9)
}

/// Whether the item is among about one in `SHARE`.
#[inline(always)]
fn passes<const SHARE: u32>(item: &[u32]) -> bool {
    score(item) <= u32::MAX / SHARE
}

#[inline(always)]
fn key(item: &[u32]) -> u32 {
    score(item).rotate_left(9)
}

fn digest(values: Vec<u32>) -> u64 {
    black_box(&values).len() as u64 + values.last().map_or(0, |&last| u64::from(last) << 32)
}

/// The jobs at which one item in `$share` passes.
macro_rules! shares {
    ($name:literal, |$pool:ident| $ours:expr, $theirs:expr, $($share:literal)*) => {[$(
        (
            concat!("filter, map, collect, 1 in ", $share, ", ", $name),
            |$pool| digest($ours.filter(passes::<$share>).map(key).collect()),
            |$pool| {
                let mut all = Vec::new();
                $ours.for_each(|item| if passes::<$share>(item) { all.push(key(item)) });
                digest(all)
            },
            |$pool| digest($theirs.filter(|item| passes::<$share>(item)).map(|item| key(&item)).collect()),
        ),
        (
            concat!("for over filter, 1 in ", $share, ", ", $name),
            |$pool| {
                let mut sum = 0;
                for item in $ours.filter(passes::<$share>) {
                    sum = black_box(sum + u64::from(key(&item)));
                }
                sum
            },
            |$pool| {
                let (mut items, mut sum) = ($ours, 0);
                while let Some(item) = items.next() {
                    if passes::<$share>(item) {
                        sum = black_box(sum + u64::from(key(item)));
                    }
                }
                sum
            },
            |$pool| $theirs.filter(|item| passes::<$share>(item)).fold(0, |sum, item| black_box(sum + u64::from(key(&item)))),
        ),
    )*]};
}

/// Every job, on the items that `$ours` and `$theirs` make of the `$pool`. They have `$len` elements.
macro_rules! jobs {
    ($name:literal, $len:literal, |$pool:ident| $ours:expr, $theirs:expr) => {{
        let shared: [Job; 6] = shares!($name, |$pool| $ours, $theirs, 2 64 4096);
        let others: [Job; 6] = [
            (
                concat!("filter, max_by_key, ", $name),
                |$pool| $ours.filter(passes::<2>).max_by_key(key).map_or(0, |best| score(&best).into()),
                |$pool| {
                    let (mut most, mut best) = (0, [0; $len]);
                    $ours.for_each(|item| {
                        if passes::<2>(item) && key(item) >= most {
                            most = key(item);
                            best.copy_from_slice(item);
                        }
                    });
                    score(&best).into()
                },
                |$pool| {
                    let best = $theirs.filter(|item| passes::<2>(item)).max_by_key(|item| key(item));
                    best.map_or(0, |best| score(&best).into())
                },
            ),
            (
                concat!("map, find, ", $name),
                |$pool| {
                    let absent = black_box(1);
                    $ours.map(score).find(|&score| score == absent).is_some().into()
                },
                |$pool| {
                    let absent = black_box(1);
                    $ours.try_for_each(|item| if score(item) == absent { Err(()) } else { Ok(()) }).is_err().into()
                },
                |$pool| {
                    let absent = black_box(1);
                    $theirs.map(|item| score(&item)).any(|score| score == absent).into()
                },
            ),
            (
                concat!("filter, count, ", $name),
                |$pool| $ours.filter(passes::<2>).count() as u64,
                |$pool| {
                    let mut count = 0;
                    $ours.for_each(|item| count += u64::from(passes::<2>(item)));
                    count
                },
                |$pool| $theirs.filter(|item| passes::<2>(item)).count() as u64,
            ),
            (
                concat!("map, sum, ", $name),
                |$pool| $ours.map(|item| u64::from(score(item))).sum(),
                |$pool| {
                    let mut sum = 0;
                    $ours.for_each(|item| sum += u64::from(score(item)));
                    sum
                },
                |$pool| $theirs.map(|item| u64::from(score(&item))).sum(),
            ),
            (
                concat!("filter_map, max, ", $name),
                |$pool| $ours.filter_map(|item| passes::<2>(item).then(|| key(item))).max().map_or(0, u64::from),
                |$pool| {
                    let mut most = 0;
                    $ours.for_each(|item| if passes::<2>(item) { most = most.max(key(item)) });
                    most.into()
                },
                |$pool| $theirs.filter_map(|item| passes::<2>(&item).then(|| key(&item))).max().map_or(0, u64::from),
            ),
            (
                concat!("into_iter, filter, map, collect, ", $name),
                |$pool| digest($ours.into_iter().filter(|item| passes::<2>(item)).map(|item| key(&item)).collect()),
                |$pool| {
                    let (mut items, mut all) = ($ours, Vec::new());
                    while let Some(item) = items.next() {
                        if passes::<2>(item) {
                            all.push(key(item));
                        }
                    }
                    digest(all)
                },
                shared[0].3,
            ),
        ];
        [others, shared].concat()
    }};
}

/// Each chain on three families, with a literal `k` and a run-time one. The pool has 8 elements or more.
pub fn jobs() -> Vec<Job> {
    static RACKS: LazyLock<[Vec<u32>; 4]> = LazyLock::new(|| [(); 4].map(|()| (0..20).collect()));
    fn crossed() -> impl Iterator<Item = Vec<u32>> {
        RACKS.iter().map(|rack| rack.iter().copied()).multi_cartesian_product()
    }
    [
        jobs!(
            "combinations",
            4,
            |pool| combinations(pool, 4),
            pool.iter().copied().combinations(4)
        ),
        jobs!(
            "combinations of a run-time k",
            4,
            |pool| combinations(pool, black_box(4)),
            pool.iter().copied().combinations(4)
        ),
        jobs!(
            "permutations",
            8,
            |pool| permutations(&pool[..8], 8),
            pool[..8].iter().copied().permutations(8)
        ),
        jobs!(
            "permutations of a run-time k",
            8,
            |pool| permutations(&pool[..8], black_box(8)),
            pool[..8].iter().copied().permutations(8)
        ),
        jobs!("a product", 4, |_pool| product(&*RACKS), crossed()),
        jobs!("a product of a run-time k", 4, |_pool| product(black_box(&RACKS[..])), crossed()),
    ]
    .concat()
}
