//! Seeks and counts beyond 32 bits, and makes a sequence of floats.

#![no_std]
#![no_main]

use combinate::*;
use combinate_firmware::finish;

combinate_firmware::print_panics!();

#[inline(never)]
fn beyond_32_bits() {
    let mut digits = PermutationsWithReplacement::new_in(0..100u8, 6, Fixed::<6>).unwrap();
    assert_eq!(digits.seek(123_456_789_012), Some(&[12, 34, 56, 78, 90, 12][..]));
    let mut triples = Combinations::new_in(0..4_000_000_000u32, 3, Fixed::<3>).unwrap();
    assert_eq!(triples.seek(7_999_999_994_000_000_001), Some(&[1, 2, 3][..]));
    let orderings = array_permutations::<13, _>(0..13u8);
    assert_eq!(orderings.size_hint(), (usize::MAX, None));
    let halves = Combinations::new_in(0..35u8, 17, Fixed::<17>).unwrap();
    let mut late = halves.skip(usize::MAX).map(|item| item[0]);
    assert_eq!((late.size_hint().1, late.next()), (None, Some(4)));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    beyond_32_bits();
    assert!(sequence::linspace(0.0..=1.0, 5).eq([0.0, 0.25, 0.5, 0.75, 1.0]));
    finish()
}
