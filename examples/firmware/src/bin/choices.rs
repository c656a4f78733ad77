//! Walks, counts and seeks each family that draws from a pool.

#![no_std]
#![no_main]

use combinate::*;
use combinate_firmware::{check, finish};

combinate_firmware::print_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let pool = &b"abcde"[..];
    let word = &b"banana"[..];
    check(Combinations::new_in(pool, 3, Fixed), 10, b"ade");
    check(CombinationsWithReplacement::new_in(pool, 3, Fixed), 35, b"bbd");
    check(Permutations::new_in(pool, 3, Fixed), 60, b"cda");
    check(PermutationsWithReplacement::new_in(pool, 3, Fixed), 125, b"ccc");
    check(Product::new_in(&[pool, word], Fixed).map(|pairs| pairs.range(0..12)), 12, b"bb");
    check(Powerset::new_in(pool, Fixed), 32, b"abc");
    check(Subsets::new_in(pool, 1..=2, Fixed), 15, b"ad");
    check(Subsequences::new_in(pool, Fixed), 32, b"e");
    check(GraySubsets::new_in(pool, Fixed), 32, b"de");
    check(PermutedSubsets::new_in(&pool[..3], Fixed), 16, b"acb");
    check(RevolvingDoor::new_in(pool, 2, Fixed), 10, b"ad");
    check(PlainChanges::new_in(&pool[..3], Fixed), 6, b"cba");
    check(Derangements::new_in(&pool[..4], Fixed), 9, b"cdab");
    check(DistinctCombinations::new_in(word, 3, Fixed), 6, b"abn");
    check(DistinctPermutations::new_in(word, 6, Fixed), 60, b"baaann");
    check(ColexCombinations::new_in(b"abcd", 2, Fixed), 6, b"ad");
    check(GrayProduct::new_in(&[0..2, 0..3], Fixed), 6, &[1, 2]);
    check(DistinctSubsets::new_in(b"baa", .., Fixed), 6, b"aa");
    check(LexicographicSubsets::new_in(b"abc", .., Fixed), 8, b"ac");
    finish()
}
