//! Every pair of a slice, and every split of it in two.

use core::convert::Infallible;

/// Calls `f` with each pair of elements, in the order of `combinations`, so that it can change both.
///
/// ```
/// let mut wins = [(7, 0), (9, 0), (4, 0)];
/// combinate::in_place::for_each_pair(&mut wins, |a, b| if a.0 > b.0 { a.1 += 1 } else { b.1 += 1 });
/// assert_eq!(wins, [(7, 1), (9, 2), (4, 0)]);
/// ```
#[doc(alias = "combinations_mut", alias = "n_body")]
#[inline]
pub fn for_each_pair<T>(slice: &mut [T], mut f: impl FnMut(&mut T, &mut T)) {
    let Ok(()) = try_for_each_pair(slice, move |a, b| {
        f(a, b);
        Ok::<(), Infallible>(())
    });
}

/// As [`for_each_pair`], until `f` fails.
///
/// # Errors
///
/// The first that `f` returns.
#[inline]
pub fn try_for_each_pair<T, E>(
    mut slice: &mut [T],
    mut f: impl FnMut(&mut T, &mut T) -> Result<(), E>,
) -> Result<(), E> {
    while let [first, later @ ..] = slice {
        for second in later.iter_mut() {
            f(first, second)?;
        }
        slice = later;
    }
    Ok(())
}

/// Calls `f` with each choice of `k` elements and with the rest, in the order of `combinations`.
///
/// ```
/// let mut splits = Vec::new();
/// let mut names = ["a", "b", "c"].map(String::from);
/// combinate::in_place::for_each_split(&mut names, 2, |chosen, rest| splits.push(chosen.concat() + "|" + &rest[0]));
/// assert_eq!(splits, ["ab|c", "ac|b", "bc|a"]);
/// ```
///
/// Both parts keep the elements' first order. With `k = 0` there is one split, and with `k` beyond the slice none.
#[doc(alias = "complement", alias = "for_each_combination")]
#[inline]
pub fn for_each_split<T>(slice: &mut [T], k: usize, mut f: impl FnMut(&[T], &[T])) {
    let Ok(()) = try_for_each_split(slice, k, move |chosen, rest| {
        f(chosen, rest);
        Ok::<(), Infallible>(())
    });
}

/// As [`for_each_split`], until `f` fails.
///
/// # Errors
///
/// The first that `f` returns. The slice then holds the chosen elements, and after them the rest.
#[inline]
pub fn try_for_each_split<T, E>(
    slice: &mut [T],
    k: usize,
    mut f: impl FnMut(&[T], &[T]) -> Result<(), E>,
) -> Result<(), E> {
    let Some((chosen, rest)) = slice.split_at_mut_checked(k) else { return Ok(()) };
    f(chosen, rest)?;
    later_splits(chosen, rest, 0, 0, &mut f)
}

/// Visits the later splits that keep the first `fixed` chosen elements, and then undoes them.
///
/// The first `passed` of the rest come before the other chosen elements, and the others after. It recurses once
/// for each gap in the choice, and the first choice with `d` gaps comes after at least 2^d others.
fn later_splits<T, E>(
    chosen: &mut [T],
    rest: &mut [T],
    fixed: usize,
    passed: usize,
    f: &mut impl FnMut(&[T], &[T]) -> Result<(), E>,
) -> Result<(), E> {
    for place in (fixed..chosen.len()).rev() {
        for next in passed..rest.len() {
            // The element at `place` joins the rest, and the next of the rest is chosen.
            for moving in chosen[place..].iter_mut().rev() {
                core::mem::swap(moving, &mut rest[next]);
            }
            f(chosen, rest)?;
            if place + 1 < chosen.len() && next + 1 < rest.len() {
                later_splits(chosen, rest, place + 1, next + 1, f)?;
            }
        }
        for returning in rest[passed..].iter_mut().rev() {
            chosen[place..].iter_mut().for_each(|moving| core::mem::swap(moving, returning));
        }
    }
    Ok(())
}
