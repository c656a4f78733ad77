//! Running totals.

use core::ops::Add;

/// The running sums of `values`.
///
/// ```
/// assert!(combinate::sequence::accumulate([1, 2, 3]).eq([1, 3, 6]));
/// ```
///
/// It adds with the type's own `+`, as [`Iterator::sum`] does. Where integers may overflow, give
/// [`accumulate_with`] a checked or saturating addition.
#[doc(alias = "cumsum", alias = "scan")]
pub fn accumulate<T: Add<Output = T> + Clone>(
    values: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    accumulate_with(values, T::add)
}

/// The first of `values`, and then `f(total, value)` for each other.
///
/// ```
/// assert!(combinate::sequence::accumulate_with([2, 1, 5], i32::max).eq([2, 2, 5]));
/// ```
pub fn accumulate_with<T: Clone>(
    values: impl IntoIterator<Item = T>,
    mut f: impl FnMut(T, T) -> T,
) -> impl Iterator<Item = T> {
    let mut total = None;
    values.into_iter().map(move |value| {
        let next = match total.take() {
            Some(total) => f(total, value),
            None => value,
        };
        total.insert(next).clone()
    })
}

/// `initial`, and then `f(total, value)` for each of `values`.
///
/// ```
/// let lengths = combinate::sequence::accumulate_from(0, ["ab", "c"], |len, word| len + word.len());
/// assert!(lengths.eq([0, 2, 3]));
/// ```
pub fn accumulate_from<T: Clone, V>(
    initial: T,
    values: impl IntoIterator<Item = V>,
    mut f: impl FnMut(T, V) -> T,
) -> impl Iterator<Item = T> {
    let mut total = initial.clone();
    core::iter::once(initial).chain(values.into_iter().map(move |value| {
        total = f(total.clone(), value);
        total.clone()
    }))
}
