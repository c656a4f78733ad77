//! Walks every family with no heap, checks the results, and reports the stack that it took.

#![no_std]
#![no_main]

use core::ops::ControlFlow;

use combinate::*;
use combinate_firmware::exit;
use cortex_m_semihosting::hprintln;

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    hprintln!("{}", info);
    exit(false)
}

/// Checks the total, by counting and by both walks, and the item in the middle.
#[inline(never)]
fn check<F: Family, P: Source<Element: PartialEq>>(
    built: Result<Generator<F, P, Fixed<8>>, Error>,
    total: u128,
    middle: &[P::Element],
) {
    let mut generator = built.unwrap();
    let mut walked = 0;
    while let Some(item) = generator.next() {
        assert!((item == middle) == (walked == total / 2), "item {walked} of {total}");
        walked += 1;
    }
    assert_eq!((walked, generator.total()), (total, Some(total)));
    assert!(generator.seek(total / 2) == Some(middle));
    assert_eq!(generator.fold(total / 2 + 1, |count, _| count + 1), total);
}

fn families() {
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
    check(IntegerPartitions::new_in(6, Fixed), 11, &[3, 2, 1]);
    check(Compositions::new_in(6, 3, Fixed), 10, &[2, 2, 2]);
    check(WeakCompositions::new_in(3, 3, Fixed), 10, &[1, 1, 1]);
    check(SetPartitions::new_in(4, Fixed), 15, &[0, 1, 0, 2]);
}

#[inline(never)]
fn more_families() {
    check(ColexCombinations::new_in(b"abcd", 2, Fixed), 6, b"ad");
    check(GrayProduct::new_in(&[0..2, 0..3], Fixed), 6, &[1, 2]);
    check(DistinctSubsets::new_in(b"baa", .., Fixed), 6, b"aa");
    check(BoundedPartitions::new_in(6, 2..=2, .., Fixed), 3, &[4, 2]);
    check(StrictPartitions::new_in(6, .., .., Fixed), 4, &[4, 2]);
    check(BoundedCompositions::new_in(4, &[0..=2, 1..=1, 0..=9], Fixed), 3, &[1, 1, 2]);
    check(BoundedSetPartitions::new_in(4, .., 2..=2, Fixed), 3, &[0, 1, 0, 1]);
    check(DyckWords::new_in(2, Fixed), 2, &[0, 1, 0, 1]);
    check(MotzkinWords::new_in(3, Fixed), 4, &[2, 0, 1]);
    check(LexicographicSubsets::new_in(b"abc", .., Fixed), 8, b"ac");
    check(Groups::new_in(&[1, 2, 1], Fixed), 6, &[1, 0, 1, 2]);
}

#[inline(never)]
fn count(built: Result<Unranked<impl Listing>, Error>) -> usize {
    built.unwrap().into_iter().count()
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
    assert_eq!(count(Necklaces::new_in(0..3u8, 6, storage)), 130);
    assert_eq!(count(Bracelets::new_in(0..3u8, 6, storage)), 92);
    assert_eq!(count(DistinctDerangements::new_in(b"books", storage)), 12);
    assert_eq!(count(MultisetPartitions::new_in(b"aab", .., storage)), 4);
}

#[inline(never)]
fn beyond_32_bits() {
    let mut digits = PermutationsWithReplacement::new_in(0..100u8, 6, Fixed::<6>).unwrap();
    assert_eq!(digits.seek(123_456_789_012), Some(&[12, 34, 56, 78, 90, 12][..]));
    let mut triples = Combinations::new_in(0..4_000_000_000u32, 3, Fixed::<3>).unwrap();
    assert_eq!(triples.seek(7_999_999_994_000_000_001), Some(&[1, 2, 3][..]));
    let orderings = array_permutations::<13, _>(0..13u8);
    assert_eq!(orderings.size_hint(), (usize::MAX, None));
    let mut halves =
        Combinations::new_in(0..35u8, 17, Fixed::<17>).unwrap().map_into_iter(|item| item[0]);
    assert_eq!((halves.size_hint(), halves.nth(usize::MAX)), ((usize::MAX, None), Some(4)));
}

#[inline(never)]
fn eight_queens() {
    let mut solutions = 0;
    let is_safe = |&(): &(), columns: &[u8]| {
        let (last, above) = columns.split_last()?;
        above
            .iter()
            .rev()
            .zip(1..)
            .all(|(column, rows)| column.abs_diff(*last) != rows)
            .then_some(())
    };
    let _ = Permutations::new_in(0..8, 8, Fixed::<8>).unwrap().search((), is_safe, |(), _| {
        solutions += 1;
        ControlFlow::<()>::Continue(())
    });
    assert_eq!(solutions, 92);
}

/// The depth that the stack has reached. The run-time paints it at the start.
fn stack_used() -> usize {
    const TOP: usize = 0x2000_4000;
    // SAFETY: the addresses are aligned and lie in RAM, above the statics.
    let is_paint = |&address: &usize| unsafe { (address as *const u32).read_volatile() } == cortex_m_rt::STACK_PAINT_VALUE;
    TOP - (cortex_m_rt::heap_start() as usize..TOP)
        .step_by(4)
        .find(|address| !is_paint(address))
        .unwrap_or(TOP)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    families();
    more_families();
    beyond_32_bits();
    eight_queens();
    unranked();
    assert!(sequence::linspace(0.0..=1.0, 5).eq([0.0, 0.25, 0.5, 0.75, 1.0]));
    let stack = stack_used();
    hprintln!("all checks passed in {} bytes of stack", stack);
    hprintln!(
        "Combinations<&[u8], Fixed<8>> takes {} bytes",
        size_of::<Combinations<&[u8], Fixed<8>>>()
    );
    exit(true)
}
