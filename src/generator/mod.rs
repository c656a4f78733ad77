//! The one generator type. Each file beside this one gives it a capability, for every family.

// The reference lists the operations in the order of these groups.
mod step;

mod buffers;
mod build;
mod family;
mod fold;
mod inline_step;
mod iter;
mod lend;
mod remaining;
mod run_kernel;

mod rank;
mod skip_prefix;

mod change;
mod fill;
#[cfg(feature = "rayon")]
mod parallel;
#[cfg(feature = "rand")]
mod random;

use core::fmt;

pub use family::{Family, FixedWidth, Lexicographic, MinimalChange};
#[cfg(feature = "alloc")]
pub use iter::IntoVecs;
pub use iter::{Generate, IntoIter};
#[cfg(feature = "rand")]
pub use random::{Shuffle, Shuffled, ShuffledIntoIter};

use crate::order::{State, StateMut};
use crate::pool::Source;
use crate::storage::Storage;
use buffers::Buffers;
pub(crate) use build::Plan;
use rank::{Bounds, Window};
pub(crate) use remaining::Remaining;

/// A walk over the items of a family `F`, drawn from a pool `P`, in buffers that live in `S`.
///
/// [`Combinations`](crate::Combinations), [`Permutations`](crate::Permutations) and the other
/// aliases name it for one family. It stands before its first item, on an item, or past its last,
/// and starts before the first.
///
/// ```
/// let mut pairs = combinate::combinations(b"abc", 2);
/// assert_eq!(pairs.next(), Some(&b"ab"[..]));
/// pairs.for_each(|pair| assert_eq!(pair[1], b'c'));
/// ```
///
/// # Operations
///
/// | To | Call |
/// |---|---|
/// | loop | `for`, [`into_iter`](Self::into_iter) |
/// | chain | [`filter`](Self::filter), [`map`](Self::map), [`skip`](Self::skip), [`take`](Self::take), [`max_by_key`](Self::max_by_key) and the rest of [`Chain`](crate::Chain) |
/// | step | [`next`](Self::next), [`prev`](Self::prev), [`first`](Self::first), [`has_next`](Self::has_next), [`reset`](Self::reset), [`seek_end`](Self::seek_end) |
/// | read the present item | [`current`](Self::current), [`indices`](Self::indices), [`visit`](Self::visit), [`change`](Self::change) |
/// | run at full speed | [`for_each`](Self::for_each), [`fold`](Self::fold), [`try_for_each`](Self::try_for_each), [`try_fold`](Self::try_fold), [`visit_all`](Self::visit_all), [`fold_with_change`](Self::fold_with_change), [`fill`](Self::fill) |
/// | stop early | [`any`](Self::any), [`all`](Self::all), [`find`](Self::find), [`find_map`](Self::find_map), [`position`](Self::position) |
/// | count | [`total`](Self::total), [`remaining`](Self::remaining), [`total_big`](#method.total_big) |
/// | jump | [`nth`](Self::nth), [`rank`](Self::rank), [`seek`](Self::seek), [`seek_indices`](Self::seek_indices), [`seek_item`](Self::seek_item) |
/// | split | [`range`](Self::range), [`shard`](Self::shard) |
/// | prune | [`prune`](Self::prune), [`skip_prefix`](Self::skip_prefix) |
/// | own the items | [`collect`](Self::collect), [`into_vecs`](#method.into_vecs), [`to_flat`](#method.to_flat), [`to_vecs`](#method.to_vecs) |
/// | pick at random | [`sample`](#method.sample), [`shuffled`](#method.shuffled) |
/// | use every core | `into_par_iter`, [`par_for_each`](#method.par_for_each), [`par_fold`](#method.par_fold), [`par_find_first`](#method.par_find_first) |
///
/// Each family's alias adds `new_in` and `reset_with`. The last two rows need the `rand` and `rayon` features.
///
/// # One item at a time
///
/// Every item is lent from the same buffer, so a generator is not an [`Iterator`], and a program
/// that keeps two items does not compile. A `for` loop and `into_iter` give copies, which can be kept.
///
/// ```compile_fail,E0499
/// let mut pairs = combinate::combinations(b"abc", 2);
/// let first = pairs.next();
/// let second = pairs.next();
/// assert_ne!(first, second);
/// ```
///
/// If a closure panics, the generator may lend nothing more until `reset` or a seek makes it whole.
#[must_use = "a generator does nothing until it is walked"]
// With the buffers last, the optimiser sees that a write to them leaves the other fields alone.
#[repr(C)]
// The compiler quotes the next line to someone who calls `zip` or `rev` on a generator.
#[rustfmt::skip]
pub struct Generator<F: Family, P: Source, S: Storage> { // For std's other adaptors, call `.into_iter()` first.
    /// `None` in a walk over the whole order.
    window: Option<Window<Self>>,
    /// How many places of the buffers are in use.
    width: usize,
    pool: P,
    phase: Phase,
    /// Whether a walk runs to the end of the order, with no range or far end to stop it.
    is_unconfined: bool,
    buffers: Buffers<F, P::Element, S>,
}

/// Where a generator stands. Only on an item do its buffers mean anything.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// On an item that it stepped to from another.
    Stepped,
    /// On an item that it jumped to, or walked in to from either end.
    Landed,
    /// Before the first item. With no items it stays so, and the order is never called.
    Start {
        has_items: bool,
    },
    After,
    /// A kernel has the buffers, or had them when a closure panicked.
    Lost,
}

impl Phase {
    const BEFORE: Self = Self::Start { has_items: true };
    const EMPTY: Self = Self::Start { has_items: false };

    #[inline(always)]
    fn is_on_item(self) -> bool {
        matches!(self, Self::Stepped | Self::Landed)
    }
}

impl fmt::Debug for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            Self::Stepped | Self::Landed => "On",
            Self::BEFORE => "Before",
            Self::After => "After",
            Self::EMPTY => "Empty",
            Self::Lost => "Lost",
        })
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    #[inline(always)]
    fn width(&self) -> usize {
        match S::EXACT_LEN {
            Some(len) => len,
            None => self.width,
        }
    }

    /// The elements of the order's item.
    #[inline]
    fn item(&self) -> &[P::Element] {
        self.buffers.item(self.width()).unwrap_or_default()
    }

    #[inline]
    fn state(&self) -> State<'_, P::PoolView<'_>> {
        self.buffers.state(self.width(), self.pool.view())
    }

    #[inline]
    fn parts(&mut self) -> (&mut F, StateMut<'_, P::PoolView<'_>>) {
        self.buffers.parts(self.width(), self.pool.view())
    }

    /// A copy that borrows the pool, unless the allocator refuses.
    fn fork(&self) -> Result<Generator<F, &P, S>, crate::Error> {
        let Self { width, phase, is_unconfined, .. } = *self;
        let window = self.window.as_ref().map(Window::like);
        Ok(Generator {
            window,
            width,
            pool: &self.pool,
            phase,
            is_unconfined,
            buffers: self.buffers.try_clone()?,
        })
    }
}

impl<F: Family, P: Source + Clone, S: Storage> Clone for Generator<F, P, S> {
    fn clone(&self) -> Self {
        let Self { width, phase, is_unconfined, .. } = *self;
        let window = self.window.clone();
        Self {
            window,
            width,
            pool: self.pool.clone(),
            phase,
            is_unconfined,
            buffers: self.buffers.clone(),
        }
    }
}

impl<F: Family, P: Source + fmt::Debug, S: Storage> fmt::Debug for Generator<F, P, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Generator")
            .field("pool", &self.pool)
            .field("phase", &self.phase)
            .field("indices", &self.indices())
            .finish_non_exhaustive()
    }
}
