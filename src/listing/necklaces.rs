//! Words up to rotation, by the algorithm of Fredricksen, Kessler and Maiorana.

use core::ops::Range;

use super::pattern::{Filled, Pattern, Patterned, Places, build, pool_size};
use crate::error::Error;
use crate::pool::{Elements, Pool};
use crate::search::alike;
use crate::storage::{Growable, Storage};
use crate::unranked::Unranked;

/// Every word of `k` elements that is the least of its rotations, in lexicographic order of positions.
///
/// ```
/// let rings = combinate::necklaces(b"ab", 4);
/// assert!(rings.into_iter().eq([b"aaaa", b"aaab", b"aabb", b"abab", b"abbb", b"bbbb"]));
/// ```
///
/// An element may repeat. There is one empty item for `k = 0`, and otherwise none for an empty pool.
///
/// The result is a [`Necklaces`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`Necklaces::new_in`](Necklaces#method.new_in) returns an error, with its message.
#[doc(alias = "rotations", alias = "lyndon", alias = "cyclic")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn necklaces<P: Pool>(pool: P, k: usize) -> Necklaces<P> {
    crate::error::or_panic(Necklaces::new_in(pool, k, Growable))
}

/// The [`Unranked`] generator of `necklaces`.
pub type Necklaces<P, S = Growable> = Unranked<Patterned<LeastRotation, P, S>>;

/// # Building [`Necklaces`]
impl<P: Pool, S: Storage> Necklaces<P, S> {
    /// Builds the generator in the given storage.
    ///
    /// # Errors
    ///
    /// If an item does not fit the storage, if a range has more than `usize::MAX` elements, or if the
    /// allocator refuses.
    pub fn new_in(pool: P, k: usize, storage: S) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let n = pool_size(&pool)?;
        build(pool, 0, |_, _| Ok((n > 0 || k == 0).then_some((LeastRotation, k))))
    }
}

/// The rule of necklaces. A place repeats the one a *period* before it, or else is greater, and makes the
/// whole prefix the period. A word is a necklace if its period divides its length.
#[derive(Clone, Copy, Default)]
pub struct LeastRotation;

impl Pattern for LeastRotation {
    /// The period of the prefix.
    type Frame = usize;
    type Slot = ();

    const TAKES_ANY_LATER: bool = true;

    #[inline(always)]
    fn enter(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let period = places.frames.get(place.wrapping_sub(1)).copied().unwrap_or(1);
        places.set(place, repeated(places.indices, place, period));
        places.frames[place] = period;
        true
    }

    #[inline(always)]
    fn turn_or_vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let index = places.indices[place] + 1;
        if index >= places.pool.size() {
            return false;
        }
        places.set(place, index);
        places.frames[place] = place + 1;
        true
    }

    fn portion(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64> {
        let period = filled.frames.get(place.wrapping_sub(1)).copied().unwrap_or(1);
        let index = filled.indices[place];
        alike(index..index + 1, repeated(filled.indices, place, period)..filled.pool_size)
    }

    #[inline(always)]
    fn visit(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool {
        depth == places.frames.len()
            && places.frames.last().is_none_or(|&period| divides(period, depth))
    }
}

/// The index a period before `place`, or 0 at the first place.
#[inline(always)]
pub(super) fn repeated(indices: &[usize], place: usize, period: usize) -> usize {
    indices.get(place.wrapping_sub(period)).copied().unwrap_or(0)
}

/// Most periods are the whole word or over half of it, and need no division.
#[inline(always)]
pub(super) fn divides(period: usize, len: usize) -> bool {
    period == len || 2 * period <= len && len % period == 0
}
