//! Chains of adaptors on lent items. Each adaptor is written once, over [`SealedLend`], and `methods.rs` offers them
//! on every type that lends.

mod best;
#[cfg(feature = "alloc")]
mod copies;
mod filter;
mod filter_map;
mod lend;
mod map;
mod methods;
mod skip;
mod skip_while;
mod step_by;
mod take;
mod take_while;
mod traits;

pub(crate) use best::best;
#[cfg(feature = "alloc")]
pub(crate) use copies::{to_flat, to_vecs};
pub use filter::Filter;
pub use filter_map::FilterMap;
pub use lend::{Lend, SealedLend};
#[cfg(feature = "alloc")]
pub use map::AsVec;
pub use map::{AsOwned, BorrowedIter, Map, Mapping};
pub(crate) use methods::{chain_methods, finding_methods};
pub use skip::Skip;
pub use skip_while::SkipWhile;
pub use step_by::StepBy;
pub use take::Take;
pub use take_while::TakeWhile;
pub(crate) use traits::iterator_traits;

#[cfg(feature = "alloc")]
use {crate::error::Error, crate::flat::Flat, alloc::vec::Vec};

/// Some of the items of a generator, still lent from its buffer. `filter`, `skip`, `take` and their kin make it.
///
/// ```
/// let players = [(3, 7), (4, 9), (2, 2), (5, 8)];
/// let teams = combinate::combinations(&players, 2).filter(|team| team[0].0 + team[1].0 <= 7);
/// assert_eq!(teams.max_by_key(|team| team[0].1 + team[1].1).unwrap(), [(3, 7), (4, 9)]);
/// ```
///
/// Its methods mean what those of [`Iterator`] mean, and each closure gets the item as a `&[T]`. A method that
/// consumes it runs the generator's fold, and one that stops early leaves the generator on that item. Nothing is
/// copied or allocated, except an item that is handed out. For any other adaptor, call [`into_iter`](Self::into_iter).
#[derive(Clone, Debug)]
#[must_use = "a chain does nothing until it is walked"]
// The compiler quotes the next line to someone who calls `zip` or `rev` on a chain.
#[rustfmt::skip]
pub struct Chain<L>(pub(crate) L); // For std's other adaptors, call `.into_iter()` first.

/// # Stepping and folds
impl<L: Lend> Chain<L> {
    /// Moves to the next item and lends it. Past the last item it returns `None` again and again.
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<&[L::Element]> {
        self.0.lend_next()
    }

    /// Passes over `n` items, and lends the next. On a family it jumps, unless a closure must see those items.
    #[inline]
    pub fn nth(&mut self, n: usize) -> Option<&[L::Element]> {
        self.0.lend_nth(n)
    }

    /// Calls `f` with each remaining item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn for_each(self, mut f: impl FnMut(&[L::Element])) {
        self.0.lend_all(
            (),
            #[inline(always)]
            move |(), item| f(item),
        );
    }

    /// Folds the remaining items into one value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fold<A>(self, init: A, f: impl FnMut(A, &[L::Element]) -> A) -> A {
        self.0.lend_all(init, f)
    }

    /// Folds the remaining items until `f` fails.
    ///
    /// # Errors
    ///
    /// The first that `f` returns. The generator then stands on that item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_fold<A, E>(
        &mut self,
        init: A,
        f: impl FnMut(A, &[L::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        self.0.lend_until::<false, A, E>(init, f)
    }

    finding_methods!(L::Element);
}

/// # Chains
impl<L: Lend> Chain<L> {
    chain_methods!(L::Element, L::Storage);

    /// Makes a std [`Iterator`] of copies of the remaining items. A `for` loop calls it.
    #[expect(
        clippy::should_implement_trait,
        reason = "it does, but `LendingIterator` has the name too"
    )]
    #[inline(always)]
    pub fn into_iter(self) -> Map<L, AsOwned> {
        Map { items: self.0, f: AsOwned }
    }

    /// Makes a std [`Iterator`] that allocates a `Vec` for each remaining item.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn into_vecs(self) -> Map<L, AsVec> {
        Map { items: self.0, f: AsVec }
    }

    /// Copies the remaining items into one buffer.
    ///
    /// # Errors
    ///
    /// Once the items take more than 4 GiB, or if the allocator refuses.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn to_flat(self) -> Result<Flat<L::Element>, Error> {
        to_flat(self.0)
    }

    /// Copies the remaining items into vectors.
    ///
    /// # Errors
    ///
    /// As [`to_flat`](Self::to_flat).
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn to_vecs(self) -> Result<Vec<Vec<L::Element>>, Error> {
        to_vecs(self.0)
    }
}

iterator_traits!([L: Lend] Chain<L>, L::Element, L::Storage, Map<L, AsOwned>);

/// Writes `Debug` for an adaptor, without its closure.
macro_rules! debug_items {
    ($name:ident) => {
        impl<L: core::fmt::Debug, F> core::fmt::Debug for $name<L, F> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name))
                    .field("items", &self.items)
                    .finish_non_exhaustive()
            }
        }
    };
}
use debug_items;

/// Writes the part of [`SealedLend`] that is the same in every adaptor of the field `items: L`.
macro_rules! lends_from_items {
    () => {
        type Of = L::Of;
        type In = L::In;

        #[inline(always)]
        fn lent(&self) -> Option<&[L::Of]> {
            self.items.lent()
        }
    };
}
use lends_from_items;
