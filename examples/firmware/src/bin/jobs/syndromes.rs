//! The flipped bits among 112, whose syndromes add up to that of a message.

use core::hint::black_box;

use combinate::{Combinate, Combinations, Fixed, Subsets};

/// The remainder of each bit by the polynomial of Mode S.
const SYNDROMES: [u32; 112] = {
    let (mut all, mut bit) = ([1; 112], 1);
    while bit < 112 {
        all[bit] = (all[bit - 1] << 1) ^ ((all[bit - 1] >> 23) * 0x1ff_f409);
        bit += 1;
    }
    all
};

#[inline(always)]
fn message() -> (&'static [u32], u32) {
    (black_box(&SYNDROMES), black_box(SYNDROMES[70] ^ SYNDROMES[101]))
}

pub fn two_by_hand() -> u32 {
    let (mut rest, wanted) = message();
    while let [first, later @ ..] = rest {
        if later.iter().any(|second| first ^ second == wanted) {
            return *first;
        }
        rest = later;
    }
    0
}

pub fn two<const N: usize>() -> u32 {
    let (all, wanted) = message();
    let Ok(mut pairs) = Combinations::new_in(all, 2, Fixed::<N>) else { return 0 };
    pairs.find(|pair| pair[0] ^ pair[1] == wanted).map_or(0, |pair| pair[0])
}

pub fn one_or_two_by_hand() -> u32 {
    let (all, wanted) = message();
    if all.contains(&wanted) { wanted } else { two_by_hand() }
}

pub fn one_or_two() -> u32 {
    let (all, wanted) = message();
    let Ok(mut flips) = Subsets::new_in(all, 1..=2, Fixed::<2>) else { return 0 };
    flips.find(|bits| bits.iter().fold(0, |sum, bit| sum ^ bit) == wanted).map_or(0, |bits| bits[0])
}

#[inline(always)]
fn bytes() -> &'static [u8] {
    black_box(&[3, 141, 59, 26, 53, 58, 97, 93])
}

/// How far the pairs of eight bytes differ in all.
pub fn bytes_by_hand() -> u32 {
    let (mut rest, mut sum) = (bytes(), 0);
    while let [first, later @ ..] = rest {
        later.iter().for_each(|&second| sum += u32::from(first.abs_diff(second)));
        rest = later;
    }
    sum
}

pub fn bytes_by_combinate() -> u32 {
    let mut sum = 0;
    for [first, &second] in bytes().iter().combinate().array_combinations() {
        sum += u32::from(first.abs_diff(second));
    }
    sum
}
