//! The tests that saved indices must pass.

use core::ops::RangeInclusive;

use crate::error::Error;
use crate::sort::sort;

/// There are as many indices as an item can have.
pub(crate) fn length<T>(indices: &[T], allowed: RangeInclusive<usize>) -> Result<(), Error> {
    if allowed.contains(&indices.len()) {
        return Ok(());
    }
    Err(Error::WrongLength { len: indices.len(), min: *allowed.start(), max: *allowed.end() })
}

/// Each index is among the values that `allowed` gives for its place.
pub(crate) fn within(
    indices: &[usize],
    mut allowed: impl FnMut(usize) -> RangeInclusive<usize>,
) -> Result<(), Error> {
    indices.iter().enumerate().try_for_each(|(place, &index)| {
        let (min, max) = allowed(place).into_inner();
        if index < min || index > max {
            return Err(Error::IndexOutOfRange { place, index, min, max });
        }
        Ok(())
    })
}

/// Each index is a position in a pool of `n`.
pub(crate) fn positions(indices: &[usize], n: usize) -> Result<(), Error> {
    within(indices, |_| 0..=n - 1)
}

/// `holds` is true of each place, in order.
pub(crate) fn each(
    indices: &[usize],
    rule: &'static str,
    mut holds: impl FnMut(usize) -> bool,
) -> Result<(), Error> {
    match (0..indices.len()).find(|&place| !holds(place)) {
        Some(place) => Err(Error::IndexMisplaced { place, index: indices[place], rule }),
        None => Ok(()),
    }
}

/// Each index is above the one before it.
pub(crate) fn rising(indices: &[usize]) -> Result<(), Error> {
    each(indices, "the indices must be in strictly increasing order", |place| {
        place == 0 || indices[place - 1] < indices[place]
    })
}

/// No part is above the one before it, nor if they are `strict`, equal to it.
pub(crate) fn falling(parts: &[usize], strict: bool) -> Result<(), Error> {
    let rule = if strict {
        "the parts must be in strictly decreasing order"
    } else {
        "the parts must be in non-increasing order"
    };
    each(parts, rule, |place| {
        place == 0 || parts[place - 1] > parts[place] || !strict && parts[place - 1] == parts[place]
    })
}

/// Each block number is in use before its place, or is the next.
pub(crate) fn restricted_growth(blocks: &[usize]) -> Result<(), Error> {
    let mut used = 0;
    within(blocks, |place| {
        let next = used.max(blocks[place].saturating_add(1));
        0..=core::mem::replace(&mut used, next)
    })
}

/// No index occurs twice. `scratch` is at least as long as `indices`.
pub(crate) fn unrepeated(indices: &[usize], scratch: &mut [usize]) -> Result<(), Error> {
    let sorted = &mut scratch[..indices.len()];
    sorted.copy_from_slice(indices);
    sort(sorted);
    let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) else {
        return Ok(());
    };
    let mut seen = false;
    each(indices, "an index must not be repeated", |place| {
        indices[place] != pair[0] || !core::mem::replace(&mut seen, true)
    })
}

/// The parts add up to `expected`.
pub(crate) fn sum(parts: &[usize], expected: usize) -> Result<(), Error> {
    match parts.iter().map(|&part| part as u128).sum() {
        sum if sum == expected as u128 => Ok(()),
        sum => Err(Error::WrongSum { sum, expected }),
    }
}
