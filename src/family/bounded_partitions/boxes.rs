//! The partitions that fit a box: so many parts at most, and none above a size.

use crate::count::{Count, SURE_TABLE, Symmetric};

/// How many counts the method by carries takes, with or without a bound on the `slack`.
fn carry_cells(parts: usize, slack: bool) -> u128 {
    let parts = parts.min(1 << 15) as u128;
    (parts * (parts + 1) + 1) * (2 * parts + 3) * (1 + u128::from(slack))
}

/// How many counts serve every box of up to so many `parts`, and every sum up to `sum`.
pub(super) fn table_len<C: Count>(parts: usize, sum: usize) -> usize {
    if parts <= 3 {
        return 0;
    }
    let len = carry_cells(parts, true).min(sum as u128 + 1);
    // A box that needs more has more than `u128::MAX` partitions.
    len.min(C::OVERFLOW.map_or(usize::MAX, |_| SURE_TABLE) as u128) as usize
}

/// Whether the partitions of `sum`, which is at most half the box, are surely beyond `u128`. They are no
/// fewer than those at the middle of a smaller box, which are no fewer than its average.
pub(super) fn is_countless(parts: usize, size: usize, sum: usize) -> bool {
    let short = parts.min(size).clamp(1, 80);
    let long = (parts.max(size) as f64).min(libm::floor(2.0 * sum as f64 / short as f64));
    let bits = || (1..=short).map(|i| libm::log2(long / i as f64 + 1.0)).sum::<f64>();
    sum > 1000 && bits() - libm::log2(short as f64 * long + 1.0) > 128.5
}

/// The partitions of `sum` into at most three parts: the whole number nearest to `(sum + 3)² / 12`.
fn in_three(sum: usize) -> u128 {
    let sum = sum as u128;
    (sum / 2 * (sum + 6) + sum % 2 * (sum + 6) / 2) / 6 + 1
}

/// The partitions of `sum` into at most `parts` parts of at most `size`: a coefficient of a Gaussian binomial.
pub(crate) fn in_box<C: Count>(parts: usize, size: usize, sum: usize, table: &mut [C]) -> C {
    let Some(rest) = (parts as u128 * size as u128).checked_sub(sum as u128) else {
        return C::of(0);
    };
    let sum = rest.min(sum as u128) as usize;
    let (parts, size) = (parts.min(size).min(sum), parts.max(size).min(sum));
    match parts {
        0 | 1 => return C::of(1),
        2 => return C::of(sum / 2 + 1),
        // Below the middle, the numerator of the Gaussian binomial has only these terms.
        3 => {
            return C::wide(
                (1..=3)
                    .filter_map(|i| (sum - size).checked_sub(i))
                    .fold(in_three(sum), |ways, over| ways - in_three(over)),
            );
        }
        _ => {}
    }
    if let Some(overflow) = C::OVERFLOW.filter(|_| is_countless(parts, size, sum)) {
        return overflow;
    }
    let cells = carry_cells(parts, false);
    if sum >= table.len() || cells * u128::from(sum.ilog2()) < sum as u128 {
        return by_carries(parts, size, sum, None, table);
    }
    let mut ways = Symmetric::one(&mut table[..=sum]);
    for part in 1..=parts {
        ways.multiply(size as u128 + part as u128, part);
        if !ways.keeps(sum) {
            break;
        }
    }
    ways.get(sum as u128).filter(|_| ways.keeps(sum)).or(C::OVERFLOW).unwrap_or_default()
}

/// Whether [`by_carries`] can bound the slack in a table of `len`.
pub(super) fn can_bound_slack(parts: usize, len: usize) -> bool {
    carry_cells(parts, true) <= len as u128
}

/// The same count in a table that does not depend on the sum, and if `slack` is given, only of the
/// partitions whose greatest part is within that of `size`.
///
/// With `a[i]` columns of height `i`, the `i * a[i]` add up to `sum`, and the `a[i]` and the slack to
/// `size`. This counts the ways to do those two additions in binary, bit by bit, under each pair of carries.
pub(super) fn by_carries<C: Count>(
    parts: usize,
    size: usize,
    sum: usize,
    slack: Option<usize>,
    table: &mut [C],
) -> C {
    let rows = parts * (parts + 1) + 1;
    let columns = 2 * parts + 3;
    // Where the slack is bounded, a second plane holds the ways in which its low bits exceed the bound's.
    let plane = rows * columns;
    let planes = 1 + usize::from(slack.is_some());
    let table = &mut table[..plane * planes];
    table.fill(C::of(0));
    table[0] = C::of(1);
    let add = |table: &mut [C], to: usize, from: usize| {
        table[to] = core::mem::take(&mut table[to]).plus(&table[from])
    };
    for bit in 0..usize::BITS - (sum | size).leading_zeros() {
        for height in 1..=parts {
            let offset = height * columns + 1;
            for start in (0..planes).map(|which| which * plane) {
                (start + offset..start + plane)
                    .rev()
                    .for_each(|cell| add(table, cell, cell - offset));
            }
        }
        // The slack's bit is the one that makes `size` come out right.
        for cell in 0..plane {
            let row = cell / columns;
            let column = cell % columns;
            let taken = [0, 1].map(|which| {
                table.get_mut(which * plane + cell).map(core::mem::take).unwrap_or_default()
            });
            for (exceeded, ways) in taken.into_iter().enumerate() {
                let own = (column ^ size >> bit) & 1;
                if (row ^ sum >> bit) & 1 == 0 && !ways.is_zero() {
                    let exceeds = slack.map_or(0, |most| {
                        if own == most.min(size) >> bit & 1 { exceeded } else { own }
                    });
                    let to = row / 2 * columns + (column + own) / 2;
                    table[exceeds * plane + to].update(|count| count.plus(&ways));
                }
            }
        }
    }
    core::mem::take(&mut table[0])
}
