//! The combination of the GNU Scientific Library, in pure Rust.
//!
//! With `std`, it exchanges binary and text files with libgsl.

#[cfg(feature = "std")]
mod field;
#[cfg(feature = "std")]
mod files;
#[cfg(feature = "std")]
mod text;

use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use crate::error::Error;
use crate::family::combinations::CombinationOrder;
use crate::order::{Dir, StateMut, Steps};
use crate::pool::SealedSource;
use crate::storage::{Growable, SealedStorage, try_with_capacity};

/// `k` ascending indices below `n`, which step in lexicographic order.
///
/// ```
/// let mut pair = combinate::gsl::Combination::new(3, 2)?;
/// assert_eq!(pair.as_slice(), [0, 1]);
/// while pair.next() {}
/// assert_eq!(pair.to_string(), "1 2");
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// Unlike a [`Generator`](crate::Generator), it always stands on an item.
#[doc(alias = "gsl_combination")]
#[derive(Clone)]
pub struct Combination {
    n: usize,
    indices: Vec<usize>,
    /// Whether the indices are known to be valid, so that a step need not check them.
    trusted: bool,
}

impl Combination {
    /// The first combination of `k` from `n`.
    ///
    /// # Errors
    ///
    /// If `k` is above `n` or 2^24, or the allocator refuses.
    #[doc(alias = "gsl_combination_alloc")]
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        if k > n {
            return Err(Error::SubsetTooLarge { n, k });
        }
        if k > Growable::MAX_LEN {
            return Err(Error::ItemTooLong { len: k, capacity: Growable::MAX_LEN });
        }
        let mut indices = try_with_capacity(k)?;
        indices.extend(0..k);
        Ok(Self { n, indices, trusted: true })
    }

    /// The same as [`new`](Self::new), which never leaves the indices undefined as libgsl's does.
    ///
    /// # Errors
    ///
    /// Those of `new`.
    #[doc(alias = "gsl_combination_calloc")]
    pub fn new_init_first(n: usize, k: usize) -> Result<Self, Error> {
        Self::new(n, k)
    }

    /// Becomes the first combination, `0` to `k − 1`.
    pub fn init_first(&mut self) {
        self.start(Dir::Forward);
    }

    /// Becomes the last combination, `n − k` to `n − 1`.
    pub fn init_last(&mut self) {
        self.start(Dir::Backward);
    }

    /// Steps forwards. If it is the last, or not valid, it stays and returns false.
    #[expect(clippy::should_implement_trait, reason = "the name is libgsl's")]
    #[inline]
    pub fn next(&mut self) -> bool {
        self.step(Dir::Forward)
    }

    /// Steps backwards. If it is the first, or not valid, it stays and returns false.
    #[inline]
    pub fn prev(&mut self) -> bool {
        self.step(Dir::Backward)
    }

    /// The index at place `i`, if that is below `k`.
    #[must_use]
    #[inline]
    pub fn get(&self, i: usize) -> Option<usize> {
        self.indices.get(i).copied()
    }

    /// The number of elements to choose from.
    #[must_use]
    #[inline]
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of elements chosen.
    #[must_use]
    #[inline]
    pub fn k(&self) -> usize {
        self.indices.len()
    }

    /// The indices.
    #[doc(alias = "gsl_combination_data")]
    #[must_use]
    #[inline]
    pub fn as_slice(&self) -> &[usize] {
        &self.indices
    }

    /// The indices, for writing. Whatever is written, no method panics.
    ///
    /// ```
    /// let mut pair = combinate::gsl::Combination::new(3, 2)?;
    /// pair.as_mut_slice()[0] = 7;
    /// assert!(!pair.is_valid() && !pair.next());
    /// # Ok::<(), combinate::Error>(())
    /// ```
    #[inline]
    pub fn as_mut_slice(&mut self) -> &mut [usize] {
        self.trusted = false;
        &mut self.indices
    }

    /// Whether the indices ascend strictly and lie below `n`.
    #[must_use]
    #[inline]
    pub fn is_valid(&self) -> bool {
        self.trusted || self.check().is_ok()
    }

    /// Copies the indices to `dest`.
    ///
    /// # Errors
    ///
    /// If `dest` differs in `n` or `k`. It is then unchanged.
    #[doc(alias = "gsl_combination_memcpy")]
    pub fn copy_to(&self, dest: &mut Self) -> Result<(), Error> {
        if (self.n, self.k()) != (dest.n, dest.k()) {
            return Err(Error::SizeMismatch {
                source: (self.n, self.k()),
                dest: (dest.n, dest.k()),
            });
        }
        dest.indices.copy_from_slice(&self.indices);
        dest.trusted = self.trusted;
        Ok(())
    }

    fn check(&self) -> Result<(), Error> {
        CombinationOrder::<true>::check(&self.indices, self.n)
    }

    fn start(&mut self, dir: Dir) {
        CombinationOrder::<true>
            .start(&mut StateMut::of_indices(&mut self.indices, (0..self.n).view()), dir);
        self.trusted = true;
    }

    #[inline(always)]
    fn step(&mut self, dir: Dir) -> bool {
        self.trusted = self.is_valid();
        self.trusted
            && CombinationOrder::<true>
                .step(&mut StateMut::of_indices(&mut self.indices, (0..self.n).view()), dir)
    }
}

impl AsRef<[usize]> for Combination {
    #[inline]
    fn as_ref(&self) -> &[usize] {
        &self.indices
    }
}

/// The one combination of none from none.
impl Default for Combination {
    fn default() -> Self {
        Self { n: 0, indices: Vec::new(), trusted: true }
    }
}

/// The indices, with a space between each two.
impl fmt::Display for Combination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.indices.iter().enumerate().try_for_each(|(place, index)| {
            f.write_str(if place == 0 { "" } else { " " })?;
            index.fmt(f)
        })
    }
}

impl fmt::Debug for Combination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Combination").field("n", &self.n).field("indices", &self.indices).finish()
    }
}

impl PartialEq for Combination {
    fn eq(&self, other: &Self) -> bool {
        (self.n, &self.indices) == (other.n, &other.indices)
    }
}

impl Eq for Combination {}

impl Hash for Combination {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.n, &self.indices).hash(state);
    }
}
