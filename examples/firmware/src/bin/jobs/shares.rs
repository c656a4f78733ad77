//! The first part of the thousandth way to share out 40 among four bounded parts.

use core::hint::black_box;

use combinate::{BoundedCompositions, Fixed};

#[inline(always)]
fn request() -> (usize, [usize; 4], usize) {
    black_box((40, [20, 21, 22, 23], 999))
}

pub fn by_hand() -> u32 {
    let (sum, most, mut skipped) = request();
    for a in 0..=most[0] {
        for b in 0..=most[1] {
            for c in 0..=most[2] {
                if sum.checked_sub(a + b + c).is_some_and(|d| d <= most[3]) {
                    let Some(less) = skipped.checked_sub(1) else { return a as u32 };
                    skipped = less;
                }
            }
        }
    }
    0
}

pub fn by_nth() -> u32 {
    let (sum, most, skipped) = request();
    let Ok(all) = BoundedCompositions::new_in(sum, &most.map(|most| 0..=most), Fixed::<4>) else {
        return 0;
    };
    let mut all = all.into_iter();
    black_box(all.size_hint());
    all.nth(skipped).map_or(0, |parts| parts[0] as u32)
}
