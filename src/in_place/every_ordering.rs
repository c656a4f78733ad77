//! Every ordering of a slice, one swap apart: Heap's algorithm.

use core::convert::Infallible;

/// How many places can ever move. The next would first do so after 35! orderings, which is beyond 2^128.
const MOVING: usize = 35;

/// Calls `f` with every ordering of `slice` by position, each one swap away from the one before.
///
/// ```
/// let mut words = Vec::new();
/// let mut letters = ["a", "b", "c"].map(String::from);
/// combinate::in_place::for_each_permutation(&mut letters, |all| words.push(all.concat()));
/// assert_eq!(words, ["abc", "bac", "cab", "acb", "bca", "cba"]);
/// assert_eq!(letters, ["a", "b", "c"]);
/// ```
///
/// Equal elements count as different. An empty slice has one ordering.
#[doc(alias = "heap_recursive")]
#[inline]
pub fn for_each_permutation<T>(slice: &mut [T], mut f: impl FnMut(&[T])) {
    let Ok(()) = try_for_each_permutation(slice, move |all| {
        f(all);
        Ok::<(), Infallible>(())
    });
}

/// As [`for_each_permutation`], until `f` fails.
///
/// # Errors
///
/// The first that `f` returns. The slice then stands as `f` last saw it.
#[inline]
pub fn try_for_each_permutation<T, E>(
    slice: &mut [T],
    mut f: impl FnMut(&[T]) -> Result<(), E>,
) -> Result<(), E> {
    let n = slice.len();
    if n < 3 {
        f(slice)?;
        if n == 2 {
            slice.swap(0, 1);
            f(slice)?;
            slice.swap(0, 1);
        }
        return Ok(());
    }
    // How often each place after the first three has had a new element, since a later one did.
    let mut turns = [0u8; MOVING - 3];
    'orderings: loop {
        f(slice)?;
        for other in [1, 2, 1, 2, 1] {
            slice.swap(0, other);
            f(slice)?;
        }
        for (place, turn) in (3..n).zip(&mut turns) {
            if usize::from(*turn) < place {
                slice.swap(if place % 2 == 0 { 0 } else { usize::from(*turn) }, place);
                *turn += 1;
                continue 'orderings;
            }
            *turn = 0;
        }
        break;
    }
    restore(slice);
    Ok(())
}

/// Undoes the whole algorithm. It leaves an odd number of elements with the ends swapped, and an even number
/// as the two before the last, those after the first, the last, and the first.
#[inline]
fn restore<T>(slice: &mut [T]) {
    let last = slice.len() - 1;
    if last % 2 == 0 {
        return slice.swap(0, last);
    }
    // For so few, swaps are faster than `rotate_right` and `rotate_left`.
    (0..last).rev().for_each(|place| slice.swap(place, place + 1));
    for _ in 0..2 {
        (1..last - 1).for_each(|place| slice.swap(place, place + 1));
    }
}
