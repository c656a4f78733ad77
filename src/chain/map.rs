//! The std iterator of a value for each item. It also makes the copies of `into_iter` and `into_vecs`.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::iter::FusedIterator;

use super::{Lend, debug_items};
use crate::count::iterator_count;
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};
use crate::owned_item::{OwnedItem, copy};

/// The std iterator that [`map`](crate::Chain::map) makes of the items `L` and a closure `F`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Map<L, F> {
    pub(crate) items: L,
    pub(crate) f: F,
}

debug_items!(Map);

/// The iterator of `for item in &mut generator`, which leaves the generator `G` where the loop broke off.
///
/// ```
/// let mut pairs = combinate::combinations(1..=4, 2);
/// for pair in &mut pairs {
///     if pair[0] == 2 {
///         break;
///     }
/// }
/// assert_eq!(pairs.current(), Some(&[2, 3][..]));
/// assert_eq!(pairs.next(), Some(&[2, 4][..]));
/// ```
pub type BorrowedIter<'g, G> = Map<&'g mut G, AsOwned>;

/// What a [`Map`] makes of each of the items `L`: a closure, [`AsOwned`] or `AsVec`.
pub trait Mapping<L: Lend> {
    /// What it makes.
    type Output;

    /// Whether it must be called for the items that are passed over, as a closure must.
    #[doc(hidden)]
    const HAS_EFFECTS: bool = false;

    #[doc(hidden)]
    fn apply(&mut self, item: &[L::Element]) -> Self::Output;
}

impl<L: Lend, R, F: FnMut(&[L::Element]) -> R> Mapping<L> for F {
    type Output = R;

    const HAS_EFFECTS: bool = true;

    #[inline(always)]
    fn apply(&mut self, item: &[L::Element]) -> R {
        self(item)
    }
}

/// The [`Mapping`] of `into_iter`, which copies an item into an [`OwnedItem`].
#[derive(Clone, Copy, Debug)]
pub struct AsOwned;

impl<L: Lend> Mapping<L> for AsOwned {
    type Output = OwnedItem<L::Element, L::Storage>;

    #[inline(always)]
    fn apply(&mut self, item: &[L::Element]) -> Self::Output {
        copy(item)
    }
}

/// The [`Mapping`] of `into_vecs`, which copies an item into a `Vec`.
#[cfg(feature = "alloc")]
#[derive(Clone, Copy, Debug)]
pub struct AsVec;

#[cfg(feature = "alloc")]
impl<L: Lend> Mapping<L> for AsVec {
    type Output = Vec<L::Element>;

    #[inline(always)]
    fn apply(&mut self, item: &[L::Element]) -> Self::Output {
        item.to_vec()
    }
}

impl<L: Lend, F: Mapping<L>> Map<L, F> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, mut then: impl FnMut(F::Output) -> Option<R>) -> Option<R> {
        let f = &mut self.f;
        self.items.lend_first_mapped(
            #[inline(always)]
            move |item| then(f.apply(item)),
        )
    }
}

impl<L: Lend, F: Mapping<L>> Iterator for Map<L, F> {
    type Item = F::Output;

    #[inline(always)]
    fn next(&mut self) -> Option<F::Output> {
        Some(self.f.apply(self.items.lend_next()?))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<F::Output> {
        if F::HAS_EFFECTS {
            let mut passed = 0..n;
            return self.find(move |_| passed.next().is_none());
        }
        Some(self.f.apply(self.items.lend_nth(n)?))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.lend_hint()
    }

    #[inline]
    fn count(mut self) -> usize {
        iterator_count(match F::HAS_EFFECTS {
            true => Some(self.fold(0u64, |count, _| count + 1).into()),
            false => self.items.pass_all(),
        })
    }

    #[inline]
    fn last(mut self) -> Option<F::Output> {
        if F::HAS_EFFECTS {
            return self.fold(None, |_, value| Some(value));
        }
        Some(self.f.apply(&self.items.pass_to_last()?))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<A, G: FnMut(A, F::Output) -> A>(self, init: A, mut combine: G) -> A {
        let Self { items, mut f } = self;
        items.lend_all(
            init,
            #[inline(always)]
            move |acc, item| combine(acc, f.apply(item)),
        )
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();
}

impl<L: Lend, F: Mapping<L>> FusedIterator for Map<L, F> {}
