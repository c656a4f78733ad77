//! The number of subsets of 16 weights that have a sum.

use core::hint::black_box;

use combinate::{Fixed, SubsetsWithSum};

#[inline(always)]
fn request() -> (&'static [u16], u16) {
    let rising = &[12, 25, 33, 47, 56, 68, 75, 82, 91, 100, 120, 150, 180, 220, 270, 330];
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

pub fn ours() -> u32 {
    let (weights, sum) = request();
    let Ok(all) = SubsetsWithSum::new_in(weights, .., sum..=sum, |&weight| weight, Fixed::<16>)
    else {
        return 0;
    };
    all.fold(0, |ways, _| ways + 1)
}
