//! Links only if building, stepping and folding the five core families cannot panic.

#![no_std]
#![no_main]

use core::hint::black_box;

use combinate::*;

combinate_firmware::forbid_panics!();

/// Counts the items in each of six ways.
#[inline(never)]
fn count<F: Family, P: Source + Clone>(
    built: Result<Generator<F, P, Fixed<8>>, Error>,
) -> Option<usize> {
    // The optimiser must not know where a generator stands.
    let built = built.ok()?;
    let fresh = || black_box(built.clone());
    let mut count = 0;
    let mut see = |item: &[P::Element]| count += black_box(item).len().min(1);
    let mut stepped = fresh();
    while let Some(item) = stepped.next() {
        see(item);
    }
    fresh().for_each(&mut see);
    fresh().visit_all(&mut see);
    fresh().fold((), |(), item| see(item));
    let mut see = |item: &[P::Element]| black_box(Ok(())).map(|()| see(item));
    fresh().try_for_each::<()>(&mut see).ok()?;
    fresh().try_fold((), |(), item| see(item)).ok()?;
    Some(count / 6)
}

fn totals<P: Pool + Clone>(pool: P) -> [Option<usize>; 5] {
    let pool = || black_box(pool.clone());
    let k = black_box(3);
    [
        count(Combinations::new_in(pool(), k, Fixed)),
        count(CombinationsWithReplacement::new_in(pool(), k, Fixed)),
        count(Permutations::new_in(pool(), k, Fixed)),
        count(PermutationsWithReplacement::new_in(pool(), k, Fixed)),
        count(Product::new_in(black_box(&[pool(), pool()]), Fixed)),
    ]
}

#[cfg_attr(target_os = "none", cortex_m_rt::entry)]
#[cfg_attr(not(target_os = "none"), unsafe(no_mangle))]
fn main() -> ! {
    let expected = [10, 35, 60, 125, 25].map(Some);
    combinate_firmware::exit(
        totals(&[1u8, 2, 3, 4, 5][..]) == expected && totals(-2..=2i64) == expected,
    )
}
