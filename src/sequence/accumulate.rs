//! Running totals.

use core::ops::Add;

use try_specialize::TrySpecialize;

/// The running sums of `values`.
///
/// ```
/// assert!(combinate::sequence::accumulate([1, 2, 3]).eq([1, 3, 6]));
/// ```
///
/// # Panics
///
/// If a sum of primitive integers overflows, in any build. To wrap or saturate, give [`accumulate_with`] that addition.
#[doc(alias = "cumsum", alias = "scan")]
pub fn accumulate<T: Add<Output = T> + Clone>(
    values: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    accumulate_with(values, |total, value| {
        macro_rules! check {
            ($($int:ty)*) => {$(
                if let Some((a, b)) = total.try_specialize_ref::<$int>().zip(value.try_specialize_ref::<$int>()) {
                    assert!(a.checked_add(*b).is_some(), "the sum {a} + {b} overflows `{}`", stringify!($int));
                }
            )*};
        }
        check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
        total + value
    })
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
