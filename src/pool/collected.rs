//! A pool that owns the elements of any iterable.

use core::fmt;

use super::{Emptiable, Pool, SealedSource, Source};
use crate::inline::{Heap, InlineVec, Spilling};

/// The most elements that are collected with no heap.
pub(crate) const MOST_INLINE: usize = 32;

type Inline<T> = InlineVec<T, 1024, MOST_INLINE>;

/// Collects any finite iterable of `Copy` elements into a pool, which the generator then owns.
///
/// ```
/// use combinate::{combinations, pool};
///
/// let stock = std::collections::BTreeMap::from([("figs", 3), ("limes", 0), ("pears", 8)]);
/// assert_eq!(combinations(pool(stock.keys()), 2).total(), Some(3));
/// assert_eq!(combinations(pool("héé".chars()), 2).next(), Some(&['h', 'é'][..]));
/// ```
///
/// Up to 32 elements and 1 KiB need no heap. Slices, `Vec`s and ranges are pools already, and need no copy.
///
/// # Panics
///
/// Beyond 2^24 elements or 256 MiB, so that an endless iterator does not exhaust memory; collect a longer
/// one into a `Vec`. Without the `alloc` feature, beyond what needs no heap.
#[track_caller]
#[inline]
// The compiler quotes the next line to someone whose elements are not `Copy`.
#[rustfmt::skip]
pub fn pool<I: IntoIterator<Item: Copy>>(elements: I) -> Collected<I::Item> { // If not `Copy`: `pool(&items)` or `refs(&items)`.
    let mut pool = Collected::default();
    let mut elements = elements.into_iter();
    if let Some(extra) = elements.find(|&element| !pool.0.inline.push(element)) {
        let all = pool.0.inline.iter().copied().chain([extra]).chain(elements);
        pool.0.heap = spill(all, Inline::<I::Item>::CAPACITY);
    }
    pool
}

/// The pool that [`pool`] makes.
#[derive(Clone)]
pub struct Collected<T>(Spilling<T, Inline<T>>);

#[track_caller]
fn too_long(limit: usize) -> ! {
    panic!("`pool` holds at most {limit} of these elements, but the iterator has more")
}

/// Puts `all` the elements on the heap, since they are more than fit inline.
#[cfg(feature = "alloc")]
#[track_caller]
pub(crate) fn spill<T>(mut all: impl Iterator<Item = T>, _inline: usize) -> Heap<T> {
    let limit = (1u64 << 24).min((256 << 20) / size_of::<T>().max(1) as u64);
    let limit = usize::try_from(limit).unwrap_or(usize::MAX);
    if all.size_hint().0 > limit {
        too_long(limit);
    }
    let heap: alloc::boxed::Box<[T]> = all.by_ref().take(limit).collect();
    if heap.len() == limit && all.next().is_some() {
        too_long(limit);
    }
    Some(heap)
}

#[cfg(not(feature = "alloc"))]
#[track_caller]
pub(crate) fn spill<T>(_: impl Iterator<Item = T>, inline: usize) -> Heap<T> {
    too_long(inline)
}

impl<T: Copy> Default for Collected<T> {
    #[inline]
    fn default() -> Self {
        Self(Spilling::from_inline(Inline::new()))
    }
}

impl<T: Copy + fmt::Debug> fmt::Debug for Collected<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.view().fmt(f)
    }
}

impl<T: Copy> Emptiable for Collected<T> {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Pool for Collected<T> {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Source for Collected<T> {
    type Element = T;
}

impl<T: Copy> SealedSource<T> for Collected<T> {
    type PoolView<'a>
        = &'a [T]
    where
        T: 'a;

    #[inline]
    fn view(&self) -> &[T] {
        self.0.elements()
    }
}
