//! Bit masks, against filtering every value.

use combinate::masks::{combinations, submasks};

use crate::common::check_double_ended;

#[test]
fn every_u8_case_matches_a_filter() {
    for [n, k] in combinate::array_product([0..9, 0..10]) {
        let expected: Vec<u8> = (0..=255)
            .filter(|&mask| u32::from(mask) >> n == 0 && u8::count_ones(mask) as usize == k)
            .collect();
        check_double_ended(combinations::<u8>(n, k).unwrap(), &expected);
    }
    for mask in (0..=255u8).step_by(5) {
        check_double_ended(
            submasks(mask),
            &(0..=255).filter(|sub| sub & !mask == 0).collect::<Vec<_>>(),
        );
    }
}

macro_rules! full_width {
    ($($int:ty),*) => {$({
        let bits = <$int>::BITS as usize;
        let singles: Vec<$int> = (0..bits).map(|bit| 1 << bit).collect();
        check_double_ended(combinations::<$int>(bits, 1).unwrap(), &singles);
        assert!(combinations::<$int>(bits, bits - 1).unwrap().eq(singles.iter().rev().map(|single| !single)));
        assert!(combinations::<$int>(bits, bits).unwrap().eq([<$int>::MAX]));
        assert_eq!(combinations::<$int>(bits, usize::MAX).unwrap().next(), None);
        assert!(combinations::<$int>(bits + 1, 0).is_err());
        assert!(submasks(singles[bits - 1] | 1).eq([0, 1, singles[bits - 1], singles[bits - 1] | 1]));
        assert_eq!(submasks(<$int>::MAX).nth_back(9), Some(<$int>::MAX - 9));
    })*};
}

#[test]
fn every_type_works_at_its_full_width() {
    full_width!(u16, u32, u64, u128, usize);
    assert_eq!(submasks(u128::MAX).size_hint(), (usize::MAX, None));
    let mut halves = combinations::<u128>(128, 64).unwrap();
    assert_eq!(halves.nth_back(1), Some(!0 << 65 | 1 << 63));
}

#[test]
fn members_are_the_set_bits() {
    for mask in [0, 1, 0b1011_0000, 1 << 127, u128::MAX, u128::MAX / 7] {
        let expected: Vec<_> = (0..128).filter(|bit| mask >> bit & 1 == 1).collect();
        crate::common::check_iterator(combinate::masks::members(mask), &expected);
        let low = expected.into_iter().take_while(|&bit| bit < 8);
        assert!(combinate::masks::members(mask as u8).eq(low));
    }
}
