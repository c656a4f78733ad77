//! The three dividers that bring a clock nearest a frequency. It runs at `CRYSTAL / m * n / p`.

use core::hint::black_box;
use core::ops::Range;

use combinate::tuple_product;

/// Both in kHz.
const CRYSTAL: u32 = 12_000;
const WANTED: u32 = 49_152;

/// An error in kHz, as a fraction, since this chip cannot divide.
type Miss = (u32, u32);

const WORST: Miss = (WANTED, 1);

#[inline(always)]
fn nearer(least: Miss, (m, n, p): (u32, u32, u8)) -> Miss {
    let divisor = m * u32::from(p);
    let error = (CRYSTAL * n).abs_diff(WANTED * divisor);
    if error * least.1 < least.0 * divisor { (error, divisor) } else { least }
}

#[inline(always)]
fn dividers() -> (Range<u32>, Range<u32>, &'static [u8]) {
    (black_box(2..16), black_box(50..200), black_box(&[2, 4, 6, 8]))
}

pub fn by_hand() -> u32 {
    let (ms, ns, ps) = dividers();
    let mut least = WORST;
    for m in ms {
        for n in ns.clone() {
            for &p in ps {
                least = nearer(least, (m, n, p));
            }
        }
    }
    least.0
}

pub fn by_fold() -> u32 {
    tuple_product(dividers()).fold(WORST, nearer).0
}

/// How far the dividers miss, times their product.
#[inline(always)]
fn miss(&(m, n, p): &(u32, u32, u8)) -> u32 {
    (CRYSTAL * n).abs_diff(WANTED * m * u32::from(p))
}

pub fn best_by_hand() -> u32 {
    let (ms, ns, ps) = dividers();
    let (mut least, mut best) = (u32::MAX, 0);
    for m in ms {
        for n in ns.clone() {
            for &p in ps {
                if miss(&(m, n, p)) < least {
                    (least, best) = (miss(&(m, n, p)), m + n + u32::from(p));
                }
            }
        }
    }
    best
}

pub fn best_by_key() -> u32 {
    tuple_product(dividers()).min_by_key(miss).map_or(0, |(m, n, p)| m + n + u32::from(p))
}
