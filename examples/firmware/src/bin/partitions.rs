//! Walks, counts and seeks each family that has no pool.

#![no_std]
#![no_main]

use combinate::*;
use combinate_firmware::{check, finish};

combinate_firmware::print_panics!();

#[inline(never)]
fn families() {
    check(IntegerPartitions::new_in(6, Fixed), 11, &[3, 2, 1]);
    check(Compositions::new_in(6, 3, Fixed), 10, &[2, 2, 2]);
    check(WeakCompositions::new_in(3, 3, Fixed), 10, &[1, 1, 1]);
    check(SetPartitions::new_in(4, Fixed), 15, &[0, 1, 0, 2]);
    check(BoundedPartitions::new_in(6, 2..=2, .., Fixed), 3, &[4, 2]);
    check(StrictPartitions::new_in(6, .., .., Fixed), 4, &[4, 2]);
    check(BoundedCompositions::new_in(4, &[0..=2, 1..=1, 0..=9], Fixed), 3, &[1, 1, 2]);
    check(BoundedSetPartitions::new_in(4, .., 2..=2, Fixed), 3, &[0, 1, 0, 1]);
    check(DyckWords::new_in(2, Fixed), 2, &[0, 1, 0, 1]);
    check(MotzkinWords::new_in(3, Fixed), 4, &[2, 0, 1]);
    check(Groups::new_in(&[1, 2, 1], Fixed), 6, &[1, 0, 1, 2]);
}

/// The table of this count would overflow the stack, so nothing may make it unasked.
#[inline(never)]
fn too_large_to_count() {
    let ranges = [0..=400, 0..=401, 0..=402, 0..=403];
    let shares = BoundedCompositions::new_in(800, &ranges, Fixed::<4>).unwrap();
    assert!(shares.table_bytes() > 16 << 10);
    let mut items = shares.into_iter();
    assert_eq!(items.size_hint(), (1, None));
    assert_eq!(items.next().as_deref(), Some(&[0, 0, 397, 403][..]));
    assert_eq!(items.size_hint(), (1, None));
    let stepped = items.clone().enumerate().find(|&(passed, _)| passed == 50_000);
    assert_eq!(items.step_by(50_000).nth(1), stepped.map(|(_, item)| item));
    assert_eq!(
        IntegerPartitions::new_in(8, Fixed::<8>).unwrap().into_iter().size_hint(),
        (22, Some(22))
    );
}

#[cortex_m_rt::entry]
fn main() -> ! {
    families();
    too_large_to_count();
    finish()
}
