//! Links only if building, stepping, folding and chaining the five core families, and searching them, cannot panic.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::task::Poll;

use combinate::*;

combinate_firmware::forbid_panics!();

/// Counts the items in each of ten ways.
#[inline(never)]
fn count<F: Lexicographic, P: Source + Clone>(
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
    let is_wanted = |item: &[P::Element]| black_box((item, true)).1;
    let len = |item: &[P::Element]| black_box(item).len();
    count += fresh().filter(is_wanted).map(len).fold(0, |count, len| count + len.min(1));
    let mut chain =
        fresh().skip_while(|item| !is_wanted(item)).take_while(is_wanted).take(black_box(999));
    while chain.next().is_some() {
        count += 1;
    }
    fresh().filter(is_wanted).max_by_key(len)?;
    fresh().filter_map(|item| black_box(item.first().copied())).find(|_| black_box(true))?;
    let pruned = fresh()
        .try_prune(0u8, |&state, prefix| black_box((Branch::Enter(state), prefix)).0)
        .ok()?;
    Some((count + count_twice(pruned)) / 10)
}

/// Counts the items in slices, and again by a fold.
#[inline(never)]
fn count_twice(mut items: Unranked<impl Resumable>) -> usize {
    let mut count = 0;
    loop {
        match black_box(&mut items).next_within(black_box(3)) {
            Poll::Pending => {}
            Poll::Ready(Some(item)) => count += black_box(item).len().min(1),
            Poll::Ready(None) => break,
        }
    }
    items.reset();
    black_box(items).fold(count, |count, item| count + black_box(item).len().min(1))
}

/// The ways up four stairs, by one or two at a time, counted twice.
fn climbs() -> Option<usize> {
    let last = |path: &[u8]| path.last().copied().unwrap_or(0);
    let steps = |path: &[u8]| last(path) + 1..(last(path) + 3).min(black_box(5));
    Some(count_twice(
        Paths::new_in(0, black_box(5), steps, |path| last(path) == 4, Fixed::<8>).ok()?,
    ))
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
        totals(&[1u8, 2, 3, 4, 5][..]) == expected
            && totals(-2..=2i64) == expected
            && climbs() == Some(10),
    )
}
