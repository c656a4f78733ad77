//! The prescaler and the period that bring a timer nearest a frequency. The key divides by the prescaler.

use core::hint::black_box;
use core::ops::Range;

use combinate::tuple_product;

#[inline(always)]
fn settings() -> (Range<u32>, Range<u32>) {
    (1..black_box(40), 1..black_box(256))
}

#[inline(always)]
fn miss(&(prescaler, period): &(u32, u32)) -> u32 {
    (16_000_000 / prescaler).abs_diff(4_409 * period)
}

pub fn by_hand() -> u32 {
    let (prescalers, periods) = settings();
    let (mut least, mut best) = (u32::MAX, 0);
    for prescaler in prescalers {
        for period in periods.clone() {
            let miss = miss(&(prescaler, period));
            if miss < least {
                (least, best) = (miss, prescaler << 8 | period);
            }
        }
    }
    best
}

pub fn by_key() -> u32 {
    tuple_product(settings())
        .min_by_key(miss)
        .map_or(0, |(prescaler, period)| prescaler << 8 | period)
}
