//! The way to join four of six readings to four channels with the least error.

use core::hint::black_box;

use combinate::{Fixed, Permutations, array_permutations};

#[inline(always)]
fn request() -> (&'static [u16], [u16; 4]) {
    (black_box(&[330, 1210, 2480, 505, 1790, 3300]), black_box([1200, 3300, 500, 1800]))
}

#[inline(always)]
fn error(readings: [u16; 4], wanted: [u16; 4]) -> u32 {
    let miss = |channel: usize| u32::from(readings[channel].abs_diff(wanted[channel]));
    miss(0) + miss(1) + miss(2) + miss(3)
}

pub fn by_hand() -> u32 {
    let (readings, wanted) = request();
    let all = || readings.iter().copied().enumerate();
    let mut least = u32::MAX;
    for (i, a) in all() {
        for (j, b) in all().filter(|&(j, _)| j != i) {
            for (k, c) in all().filter(|&(k, _)| k != i && k != j) {
                for (_, d) in all().filter(|&(l, _)| l != i && l != j && l != k) {
                    least = least.min(error([a, b, c, d], wanted));
                }
            }
        }
    }
    least
}

pub fn by_fold() -> u32 {
    let (readings, wanted) = request();
    let Ok(all) = Permutations::new_in(readings, 4, Fixed::<4>) else { return 0 };
    all.fold(u32::MAX, |least, way| least.min(way.try_into().map_or(0, |way| error(way, wanted))))
}

pub fn by_arrays() -> u32 {
    let (readings, wanted) = request();
    array_permutations(readings).fold(u32::MAX, |least, way| least.min(error(way, wanted)))
}

pub fn by_skip() -> u32 {
    let (readings, wanted) = request();
    let Ok(all) = Permutations::new_in(readings, 4, Fixed::<4>) else { return 0 };
    let mut least = u32::MAX;
    for way in all.into_iter().skip(black_box(1)) {
        least = least.min(way[..].try_into().map_or(0, |way| error(way, wanted)));
    }
    least
}
