//! How near three resistors of the E24 series come to a value, when they are in series.

use core::hint::black_box;

use combinate::*;

const E24: [u16; 24] = [
    100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300, 330, 360, 390, 430, 470, 510, 560,
    620, 680, 750, 820, 910,
];

#[inline(always)]
fn request() -> (&'static [u16], impl Fn(u32, &[u16]) -> u32) {
    let wanted = black_box(1234);
    let nearer = move |least: u32, ohms: &[u16]| {
        least.min(ohms.iter().map(|&ohms| u32::from(ohms)).sum::<u32>().abs_diff(wanted))
    };
    (black_box(&E24), nearer)
}

/// Each loop starts `STEP` after the one around it.
pub fn by_hand<const STEP: usize>() -> u32 {
    let (series, nearer) = request();
    let mut least = u32::MAX;
    for a in 0..series.len() {
        for b in a + STEP..series.len() {
            for c in b + STEP..series.len() {
                least = nearer(least, &[series[a], series[b], series[c]]);
            }
        }
    }
    least
}

pub fn by_fold() -> u32 {
    let (series, nearer) = request();
    let Ok(all) = CombinationsWithReplacement::new_in(series, 3, Fixed::<3>) else { return 0 };
    all.fold(u32::MAX, nearer)
}

pub fn by_for() -> u32 {
    let (series, nearer) = request();
    let mut least = u32::MAX;
    for three in array_combinations_with_replacement::<3, _>(series) {
        least = nearer(least, &three);
    }
    least
}

pub fn by_next() -> u32 {
    let (series, nearer) = request();
    let Ok(mut all) = CombinationsWithReplacement::new_in(series, 3, Fixed::<3>) else { return 0 };
    let mut least = u32::MAX;
    while let Some(three) = all.next() {
        least = nearer(least, three);
    }
    least
}

pub fn by_run_time_k() -> u32 {
    let (series, nearer) = request();
    let Ok(all) = CombinationsWithReplacement::new_in(series, black_box(3), Fixed::<8>) else {
        return 0;
    };
    all.fold(u32::MAX, nearer)
}

pub fn different_by_fold() -> u32 {
    let (series, nearer) = request();
    array_combinations::<3, _>(series).fold(u32::MAX, |least, three| nearer(least, &three))
}

pub fn different_by_for() -> u32 {
    let (series, nearer) = request();
    let mut least = u32::MAX;
    for three in array_combinations::<3, _>(series) {
        least = nearer(least, &three);
    }
    least
}

pub fn different_by_masks() -> u32 {
    let (series, nearer) = request();
    let Ok(all) = masks::combinations::<u64>(series.len(), 3) else { return 0 };
    all.fold(u32::MAX, |least, mask| {
        let mut three = [0; 3];
        for (ohms, member) in three.iter_mut().zip(masks::members(mask)) {
            *ohms = series.get(member).copied().unwrap_or(0);
        }
        nearer(least, &three)
    })
}
