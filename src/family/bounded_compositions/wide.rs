//! Integers modulo 2^640, for sums whose terms are far greater than their result. They need no heap.

use crate::count::{Capped, Count};

const WORDS: usize = 10;

/// The digits in base 2^64, from the lowest.
#[derive(Clone, Copy)]
pub(super) struct Wide([u64; WORDS]);

impl Wide {
    pub(super) fn new(value: u128) -> Self {
        let mut words = [0; WORDS];
        words[..2].copy_from_slice(&[value as u64, (value >> 64) as u64]);
        Self(words)
    }

    pub(super) fn to_u128(self) -> Option<u128> {
        let [low, high, rest @ ..] = self.0;
        (rest == [0; WORDS - 2]).then_some(u128::from(high) << 64 | u128::from(low))
    }

    /// Adds `other`, or if it is `negative`, its two's complement.
    pub(super) fn add(&mut self, other: Self, negative: bool) {
        let mut carry = u128::from(negative);
        for (word, other) in self.0.iter_mut().zip(other.0) {
            carry += u128::from(*word) + u128::from(if negative { !other } else { other });
            *word = carry as u64;
            carry >>= 64;
        }
    }

    pub(super) fn times(self, factor: u128) -> Self {
        let mut product = [0; WORDS];
        for (shift, half) in [factor as u64, (factor >> 64) as u64].into_iter().enumerate() {
            let mut carry = 0;
            for (word, own) in product[shift..].iter_mut().zip(self.0).take_while(|_| half > 0) {
                carry += u128::from(*word) + u128::from(own) * u128::from(half);
                *word = carry as u64;
                carry >>= 64;
            }
        }
        Self(product)
    }

    pub(super) fn over(mut self, divisor: usize) -> Self {
        let mut rest = 0;
        for word in self.0.iter_mut().rev() {
            let (quotient, left) =
                Capped::Exact(rest << 64 | u128::from(*word)).div_rem(&Capped::of(divisor));
            (*word, rest) = (quotient.to_u128().unwrap_or(0) as u64, left.to_u128().unwrap_or(0));
        }
        self
    }
}
