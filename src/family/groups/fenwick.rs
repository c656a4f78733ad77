//! A Fenwick tree: entry `i` holds the sum of the weights from `i & (i + 1)` up to `i`.

/// Adds `change` to the weight at `index`. It wraps, so that a weight can fall.
pub(super) fn add(tree: &mut [usize], mut index: usize, change: usize) {
    while let Some(sum) = tree.get_mut(index) {
        *sum = sum.wrapping_add(change);
        index |= index + 1;
    }
}

/// The first index at which the running sum of the weights exceeds `ticket`.
pub(super) fn find(tree: &[usize], mut ticket: usize) -> usize {
    let mut index = 0;
    for level in (0..=tree.len().ilog2()).rev() {
        let sum = tree.get(index + (1 << level) - 1);
        if let Some(rest) = sum.and_then(|&sum| ticket.checked_sub(sum)) {
            ticket = rest;
            index += 1 << level;
        }
    }
    index
}
