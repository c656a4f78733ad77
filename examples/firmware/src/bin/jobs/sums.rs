//! The number of subsets of 16 weights that have a sum, and the subset that is nearest a sum.

use core::hint::black_box;

use combinate::{Fixed, SubsetsWithSum, Weight};

/// No two weights share a divisor, which would allow more cuts.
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

/// Ten capacitors, in picofarads, and the value to come near.
#[inline(always)]
fn bank() -> (&'static [u16], u16) {
    (black_box(&[10, 22, 47, 68, 100, 220, 330, 470, 680, 1000]), black_box(1234))
}

pub fn nearest_by_hand() -> u32 {
    fn miss(rest: &[u16], left: i32) -> u32 {
        match rest {
            [first, rest @ ..] if left > 0 => {
                miss(rest, left).min(miss(rest, left - i32::from(*first)))
            }
            _ => left.unsigned_abs(),
        }
    }
    let (capacitors, wanted) = bank();
    miss(capacitors, wanted.into())
}

pub fn nearest<W: Weight + From<u16>>() -> u32 {
    let (capacitors, wanted) = bank();
    let Ok(mut all) =
        SubsetsWithSum::new_in(capacitors, .., .., |&part| W::from(part), Fixed::<10>)
    else {
        return 0;
    };
    all.nearest(wanted.into()).map_or(0, |parts| parts.iter().sum::<u16>().abs_diff(wanted).into())
}
