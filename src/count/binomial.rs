//! Binomial coefficients.

use super::{Count, bisect};

/// `C(n, k)`, for `k <= n`.
#[inline]
pub(crate) fn binomial<C: Count>(n: usize, k: usize) -> C {
    multisets(n - k, k)
}

/// The binomials of one `n`. It keeps the latest, and gets the next by a small product and quotient.
pub(crate) struct BinomialRow<C> {
    n: usize,
    k: usize,
    count: C,
}

impl<C: Count> BinomialRow<C> {
    #[inline]
    pub(crate) fn new(n: usize) -> Self {
        Self { n, k: 0, count: C::of(1) }
    }

    /// `C(n, k)`, for `k <= n`.
    pub(crate) fn at(&mut self, k: usize) -> C {
        if k == self.k + 1 && !self.count.overflowed() {
            self.count.update(|count| count.scaled((self.n - self.k) as u128, k as u128));
        } else if k != self.k {
            self.count = binomial(self.n, k);
        }
        self.k = k;
        self.count.clone()
    }
}

/// How many weakly rising sequences of `len` values lie in `0..=top`: `C(top + len, len)`.
///
/// The orders count in this form because `top + len` need not fit `usize`.
#[inline]
pub(crate) fn multisets<C: Count>(top: usize, len: usize) -> C {
    let long = top.max(len);
    let short = top.min(len);
    match table_row(short, long) {
        Some(row) => C::wide(row[long].into()),
        None => multiply_out(long, short),
    }
}

/// The least `t` with `multisets(t, len) >= count`, which `top` satisfies.
#[inline]
pub(crate) fn least_top<C: Count>(top: usize, len: usize, count: &C) -> usize {
    let falls_short = |t| multisets::<C>(t, len) < *count;
    // In a long sequence the answer is mostly `top`, so try that first.
    if top > 0 && !falls_short(top - 1) { bisect(0..top - 1, falls_short) } else { top }
}

/// Whether `multisets` is a look-up.
#[inline]
pub(crate) fn is_tabled(top: usize, len: usize) -> bool {
    table_row(top.min(len), top.max(len)).is_some()
}

/// `multisets(_, row)` for small tops, if `column` is one of them.
#[inline]
pub(crate) fn table_row(row: usize, column: usize) -> Option<&'static [u64; 64]> {
    // A microcontroller's flash is worth more than the speed of its jumps.
    PASCAL.get(row).filter(|row| cfg!(not(bare_metal)) && column < row.len())
}

fn multiply_out<C: Count>(long: usize, short: usize) -> C {
    // C(132, 66) is the first central coefficient beyond `u128`.
    if let (66.., Some(overflow)) = (short, C::OVERFLOW) {
        return overflow;
    }
    // Each partial product is C(long + i, i), so it overflows only if the result does.
    C::product_of_ratios((1..=short).map(|i| (long as u128 + i as u128, i as u128)))
}

/// `PASCAL[a][b]` is `C(a + b, b)`. A jump in a small pool bisects over these.
static PASCAL: [[u64; 64]; 16] = {
    let mut table = [[1; 64]; 16];
    let mut cell = 0;
    while cell < 63 * 15 {
        let a = cell / 63 + 1;
        let b = cell % 63 + 1;
        table[a][b] = table[a - 1][b] + table[a][b - 1];
        cell += 1;
    }
    table
};
