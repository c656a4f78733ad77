//! Words up to rotation and reflection, by Sawada's algorithm.
//!
//! It grows necklaces. A rotation of the reflection can be less only if it starts with as long a run of the
//! first letter as the word does, so the reflection is compared only where such a run ends.

use core::cmp::Ordering;
use core::ops::Range;

use super::necklaces::{divides, repeated};
use super::pattern::{Filled, Pattern, Patterned, Places, build, pool_size};
use crate::error::Error;
use crate::pool::{Elements, Pool};
use crate::search::alike;
use crate::storage::{Growable, Storage};
use crate::unranked::Unranked;

/// The items of [`necklaces`](crate::necklaces) that are also the least of their reflection's rotations.
///
/// ```
/// // Turned over, `acb` is `abc`.
/// assert!(combinate::necklaces(b"abc", 3).any(|ring| ring == b"acb"));
/// assert!(combinate::bracelets(b"abc", 3).all(|ring| ring != b"acb"));
/// ```
///
/// The result is a [`Bracelets`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`Bracelets::new_in`](Bracelets#method.new_in) returns an error, with its message.
#[doc(alias = "dihedral", alias = "turnover_necklaces")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn bracelets<P: Pool>(pool: P, k: usize) -> Bracelets<P> {
    crate::error::or_panic(Bracelets::new_in(pool, k, Growable))
}

/// The [`Unranked`] generator of `bracelets`.
pub type Bracelets<P, S = Growable> = Unranked<Patterned<LeastReflection, P, S>>;

/// # Building [`Bracelets`]
impl<P: Pool, S: Storage> Bracelets<P, S> {
    /// Builds the generator in the given storage.
    ///
    /// # Errors
    ///
    /// If an item does not fit the storage, if a range has more than `usize::MAX` elements, or if the
    /// allocator refuses.
    pub fn new_in(pool: P, k: usize, storage: S) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let n = pool_size(&pool)?;
        build(pool, 0, |_, _| Ok((n > 0 || k == 0).then_some((LeastReflection, k))))
    }
}

/// The rule of bracelets.
#[derive(Clone, Copy, Default)]
pub struct LeastReflection;

/// What is known of a prefix. No item has more than 2^24 elements.
#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    period: u32,
    /// How many of the first letter it starts with, and how many it ends with.
    leading: u32,
    trailing: u32,
    /// The length of its longest prefix that is a palindrome and ends such a run.
    palindrome: u32,
    /// Whether the reflection of what follows that palindrome is the lesser, as far as both are known.
    is_reflection_less: bool,
}

/// Compares `place` with its mirror image in what follows the palindrome, once that is before it.
#[inline(always)]
fn mirrored(mut frame: Frame, indices: &[usize], place: usize) -> Frame {
    let mirror = indices.len() - 1 - place + frame.palindrome as usize;
    if mirror < place && indices[place] != indices[mirror] {
        frame.is_reflection_less = indices[place] < indices[mirror];
    }
    frame
}

impl Pattern for LeastReflection {
    type Frame = Frame;
    type Slot = ();

    const TAKES_ANY_LATER: bool = true;

    #[inline(always)]
    fn enter(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let start = Frame { period: 1, ..Frame::default() };
        let mut frame = places.frames.get(place.wrapping_sub(1)).copied().unwrap_or(start);
        let index = repeated(places.indices, place, frame.period as usize);
        places.set(place, index);
        let is_first_letter = index == places.indices[0];
        frame.trailing = if is_first_letter { frame.trailing + 1 } else { 0 };
        frame.leading += u32::from(is_first_letter && frame.leading as usize == place);
        if frame.trailing == frame.leading {
            // A prefix that is one run is a palindrome, with nothing between its ends.
            let run = frame.leading as usize;
            let between =
                places.indices.get(run..(place + 1).saturating_sub(run)).unwrap_or_default();
            match between.iter().cmp(between.iter().rev()) {
                Ordering::Less => {}
                Ordering::Equal => {
                    frame =
                        Frame { palindrome: place as u32 + 1, is_reflection_less: false, ..frame }
                }
                Ordering::Greater => return self.turn_or_vacate(places, place),
            }
        }
        places.frames[place] = mirrored(frame, places.indices, place);
        true
    }

    #[inline(always)]
    fn turn_or_vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let index = places.indices[place] + 1;
        if index >= places.pool.size() {
            return false;
        }
        places.set(place, index);
        let frame = match places.frames.get(place.wrapping_sub(1)) {
            Some(&before) => Frame { period: place as u32 + 1, trailing: 0, ..before },
            None => Frame {
                period: 1,
                leading: 1,
                trailing: 1,
                palindrome: 1,
                is_reflection_less: false,
            },
        };
        places.frames[place] = mirrored(frame, places.indices, place);
        true
    }

    fn portion(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64> {
        let period =
            filled.frames.get(place.wrapping_sub(1)).map_or(1, |frame| frame.period as usize);
        let index = filled.indices[place];
        alike(index..index + 1, repeated(filled.indices, place, period)..filled.pool_size)
    }

    #[inline(always)]
    fn visit(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool {
        let is_least =
            |frame: &Frame| !frame.is_reflection_less && divides(frame.period as usize, depth);
        depth == places.frames.len() && places.frames.last().is_none_or(is_least)
    }
}
