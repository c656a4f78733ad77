//! Binomial coefficients.

use super::Count;

/// `C(n, k)`, for `k <= n`.
#[inline]
pub(crate) fn binomial<C: Count>(n: usize, k: usize) -> C {
    multisets(n - k, k)
}

/// How many weakly rising sequences of `len` values lie in `0..=top`: `C(top + len, len)`.
///
/// The orders count in this form because `top + len` need not fit `usize`.
#[inline]
pub(crate) fn multisets<C: Count>(top: usize, len: usize) -> C {
    let (long, short) = (top.max(len), top.min(len));
    // A microcontroller's flash is worth more than the speed of its jumps.
    if cfg!(not(target_os = "none")) && long < PASCAL.len() && short < PASCAL[0].len() {
        return C::wide(PASCAL[long][short].into());
    }
    multiply_out(long, short)
}

fn multiply_out<C: Count>(long: usize, short: usize) -> C {
    // C(132, 66) is the first central coefficient beyond `u128`.
    if let (66.., Some(overflow)) = (short, C::OVERFLOW) {
        return overflow;
    }
    // Each partial product is C(long + i, i), so it overflows only if the result does.
    super::fold_until_overflow(C::of(1), 1..=short, |count, i| {
        count.scaled(long as u128 + i as u128, i)
    })
}

/// `PASCAL[a][b]` is `C(a + b, b)`. A jump in a small pool bisects over these.
static PASCAL: [[u64; 16]; 64] = {
    let mut table = [[1; 16]; 64];
    let mut cell = 0;
    while cell < 63 * 15 {
        let (a, b) = (cell / 15 + 1, cell % 15 + 1);
        table[a][b] = table[a - 1][b] + table[a][b - 1];
        cell += 1;
    }
    table
};
