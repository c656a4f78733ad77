//! The orders whose ranks are numbers in a mixed radix. They need no counts, only their digits.

/// Adds `n` to the number with these `digits`, the most significant first. The sum fits.
pub(crate) fn add(digits: &mut [usize], radix: impl Fn(usize) -> usize, n: usize) {
    let mut carry = n as u128;
    for (place, digit) in digits.iter_mut().enumerate().rev() {
        if carry == 0 {
            break;
        }
        let (sum, radix) = (carry + *digit as u128, radix(place) as u128);
        (carry, *digit) = (sum / radix, (sum % radix) as usize);
    }
}
