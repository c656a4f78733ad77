//! The number of subsets of 16 weights that have a sum. No two weights share a divisor, which would allow more cuts.

use core::hint::black_box;

use combinate::{Fixed, SubsetsWithSum};

#[inline(always)]
fn request() -> (&'static [u16], u16) {
    let rising = &[13, 23, 31, 47, 59, 67, 73, 83, 89, 101, 127, 149, 181, 223, 271, 331];
    (black_box(rising), black_box(600))
}

pub fn by_hand() -> u32 {
    fn count(weights: &[u16], left: u16) -> u32 {
        let mut ways = u32::from(left == 0);
        let mut rest = weights;
        while let [weight, heavier @ ..] = rest {
            let Some(left) = left.checked_sub(*weight) else { break };
            ways += count(heavier, left);
            rest = heavier;
        }
        ways
    }
    let (weights, sum) = request();
    count(weights, sum)
}

// The size that the manual gives.
const _: () = assert!(
    size_of::<SubsetsWithSum<&[u16], u16, Fixed<16>>>() <= 150 + 16 * (32 + size_of::<u16>())
        || usize::BITS > 32
);

pub fn ours() -> u32 {
    let (weights, sum) = request();
    let Ok(all) = SubsetsWithSum::new_in(weights, .., sum..=sum, |&weight| weight, Fixed::<16>)
    else {
        return 0;
    };
    all.fold(0, |ways, _| ways + 1)
}
