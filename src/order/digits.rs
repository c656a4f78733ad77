//! The orders whose ranks are numbers in a mixed radix. They need no counts, only their digits.

use crate::count::Count;

/// The digits of `number` in these radices, the least significant first, until only zeros are left.
/// It takes as many at once as fit a word.
pub(crate) fn of<C: Count>(
    mut number: C,
    radices: impl Iterator<Item = usize> + Clone,
) -> impl Iterator<Item = usize> {
    let mut ahead = radices.clone().peekable();
    let mut word = 0;
    let mut in_word = 0;
    radices
        .map_while(move |radix| {
            if in_word == 0 {
                let mut product = 1usize;
                while let Some(more) = ahead.peek().and_then(|&radix| product.checked_mul(radix)) {
                    product = more;
                    in_word += 1;
                    ahead.next();
                }
                word = number.take_digit(product);
            }
            if word == 0 && number.is_zero() {
                return None;
            }
            let digit = word % radix;
            word /= radix;
            in_word -= 1;
            Some(digit)
        })
        .fuse()
}

/// Adds `carry` to the number with these `digits`, the most significant first. The sum fits.
pub(crate) fn add(digits: &mut [usize], radix: impl Fn(usize) -> usize, mut carry: u128) {
    for (place, digit) in digits.iter_mut().enumerate().rev() {
        if carry == 0 {
            break;
        }
        let radix = radix(place) as u128;
        let sum = carry % radix + *digit as u128;
        carry = carry / radix + sum / radix;
        *digit = (sum % radix) as usize;
    }
}
