//! Runs `prune` and the unranked generators.

#![no_std]
#![no_main]

use combinate::*;
use combinate_firmware::finish;

combinate_firmware::print_panics!();

#[inline(never)]
fn count(built: Result<Unranked<impl Listing>, Error>) -> usize {
    built.unwrap().count()
}

#[inline(never)]
fn unranked() {
    let storage = Fixed::<8>;
    let within = |cost: &u8, prefix: &[u8]| match cost + prefix[prefix.len() - 1] {
        cost if cost <= 7 => Branch::Enter(cost),
        _ => Branch::SkipRest,
    };
    let baskets = LexicographicSubsets::new_in(1..=5, .., storage).unwrap();
    assert_eq!(count(baskets.try_prune(0, within)), 16);
    assert_eq!(count(SubsetsWithSum::new_in(1..=5u8, .., ..=7, |&n| n, storage)), 16);
    assert_eq!(count(MultisetsWithSum::new_in([1u8, 2, 5], .., 5..=5, |&n| n, storage)), 4);
    assert_eq!(count(CountsWithSum::new_in([1u8, 2, 5], .., 9..=9, |&n| (n, ..=4), storage)), 5);
    let wide =
        SubsetsWithSum::new_in([3u64 << 60, 1, 5 << 60, 2], .., (8 << 60) + 1.., |&n| n, storage);
    assert_eq!(count(wide), 3);
    let tenths = SubsetsWithSum::new_in([0.1f32, 0.2, 0.4, 0.7], .., 0.65..0.75, |&x| x, storage);
    assert_eq!(count(tenths), 2);
    assert_eq!(count(Necklaces::new_in(0..3u8, 6, storage)), 130);
    assert_eq!(count(Bracelets::new_in(0..3u8, 6, storage)), 92);
    assert_eq!(count(DistinctDerangements::new_in(b"books", storage)), 12);
    assert_eq!(count(MultisetPartitions::new_in(b"aab", .., storage)), 4);
}

#[inline(never)]
fn eight_queens() {
    let is_safe = |(): &(), columns: &[u8]| {
        let (last, above) = (columns[columns.len() - 1], &columns[..columns.len() - 1]);
        let is_safe =
            above.iter().rev().zip(1..).all(|(column, rows)| column.abs_diff(last) != rows);
        if is_safe { Branch::Enter(()) } else { Branch::Skip }
    };
    assert_eq!(
        count(Permutations::new_in(0..8, 8, Fixed::<8>).unwrap().try_prune((), is_safe)),
        92
    );
}

#[cortex_m_rt::entry]
fn main() -> ! {
    eight_queens();
    unranked();
    finish()
}
