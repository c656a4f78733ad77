//! The product of pools whose elements differ in type.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

#[cfg(feature = "rayon")]
use rayon::iter::{IntoParallelIterator, ParallelIterator, plumbing::UnindexedConsumer};

use crate::array::{ArrayProduct, product_if};
use crate::error::or_panic;
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};
use crate::pool::{Elements, Pool, Pools, View};

/// Every way to take one element from each of two to six pools, as tuples. The last pool moves fastest.
///
/// ```
/// let mut grid = combinate::tuple_product(([false, true], ["tanh", "relu"], &[0.1, 0.5]));
/// assert_eq!(grid.nth(3), Some((false, "relu", 0.5)));
/// assert_eq!(grid.count(), 4);
/// ```
///
/// It never touches the heap, and runs from both ends. Its `nth` is a jump, and a `fold` from the start is nested loops.
///
/// # Panics
///
/// If a pool is a range of more than `usize::MAX` elements.
#[doc(alias = "iproduct", alias = "cartesian_product")]
#[track_caller]
#[inline(always)]
pub fn tuple_product<L: PoolTuple>(pools: L) -> TupleProduct<L> {
    TupleProduct { positions: pools.positions(), last: None, pools }
}

/// A tuple of two to six [`Pool`]s. The trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a tuple of two to six pools")]
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait PoolTuple: SealedPoolTuple<<Self as PoolTuple>::Item> {
    /// The tuple of an element of each.
    type Item: Copy;
}

/// The workings of a [`PoolTuple`] whose items are `T`.
pub(crate) trait SealedPoolTuple<T> {
    /// The product of the pools' positions.
    type Positions: DoubleEndedIterator + Clone + Send + Sync + fmt::Debug;

    fn positions(&self) -> Self::Positions;

    fn is_new(positions: &Self::Positions) -> bool;

    #[cfg(feature = "rayon")]
    fn par_tuples(&self, positions: Self::Positions) -> impl ParallelIterator<Item = T>
    where
        Self: Sync,
        T: Send;

    /// In a product of two pools, the tuple after `last` if it has the same first element.
    fn next_in_row(&self, positions: &mut Self::Positions, last: T) -> Option<T>;

    /// Gives the tuple at some positions.
    fn picker(&self) -> impl Fn(<Self::Positions as Iterator>::Item) -> Option<T>;
}

macro_rules! pool_tuples {
    ($($len:literal: $($pool:ident $place:tt)*;)*) => {$(
        impl<$($pool: Pool),*> PoolTuple for ($($pool,)*) {
            type Item = ($($pool::Element,)*);
        }

        impl<$($pool: Pool),*> SealedPoolTuple<($($pool::Element,)*)> for ($($pool,)*) {
            type Positions = ArrayProduct<Range<usize>, $len>;

            #[track_caller]
            #[inline(always)]
            fn positions(&self) -> Self::Positions {
                $(or_panic(self.$place.check_len());)*
                let sizes = [$(self.$place.view().elements(0).size()),*];
                // A build for size would not unroll a loop here, and would keep the ranges in memory.
                product_if(Pools([$(0..sizes[$place]),*]), $(sizes[$place] > 0)&&*)
            }

            #[inline(always)]
            fn is_new(positions: &Self::Positions) -> bool {
                positions.is_new()
            }

            #[cfg(feature = "rayon")]
            fn par_tuples(&self, positions: Self::Positions) -> impl ParallelIterator<Item = ($($pool::Element,)*)>
            where
                Self: Sync,
                ($($pool::Element,)*): Send,
            {
                positions.into_par_iter().filter_map(|positions| self.picker()(positions))
            }

            #[inline(always)]
            fn next_in_row(&self, positions: &mut Self::Positions, mut last: ($($pool::Element,)*)) -> Option<($($pool::Element,)*)> {
                let second = positions.next_in_row(self.1.view().elements(0));
                if $len == 2 && second.is_none() {
                    crate::kernel::cold_path();
                }
                last.1 = second?;
                Some(last)
            }

            #[inline(always)]
            fn picker(&self) -> impl Fn([usize; $len]) -> Option<($($pool::Element,)*)> {
                let pools = ($(self.$place.view().elements(0),)*);
                move |positions| Some(($(pools.$place.element(positions[$place])?,)*))
            }
        }
    )*};
}

pool_tuples! {
    2: A 0 B 1;
    3: A 0 B 1 C 2;
    4: A 0 B 1 C 2 D 3;
    5: A 0 B 1 C 2 D 3 E 4;
    6: A 0 B 1 C 2 D 3 E 4 F 5;
}

/// The iterator of [`tuple_product`].
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TupleProduct<L: PoolTuple> {
    pools: L,
    positions: L::Positions,
    /// The tuple that `next` gave, unless another method has been called since.
    last: Option<L::Item>,
}

impl<L: PoolTuple> TupleProduct<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, mut f: impl FnMut(L::Item) -> Option<R>) -> Option<R> {
        self.last = None;
        let pick = self.pools.picker();
        self.positions.find_map(
            #[inline(always)]
            move |positions| f(pick(positions)?),
        )
    }
}

impl<L: PoolTuple> Iterator for TupleProduct<L> {
    type Item = L::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<L::Item> {
        if let same_row @ Some(_) =
            self.last.and_then(|last| self.pools.next_in_row(&mut self.positions, last))
        {
            return same_row;
        }
        let item = self.pools.picker()(self.positions.next()?)?;
        self.last = Some(item);
        Some(item)
    }

    fn nth(&mut self, n: usize) -> Option<L::Item> {
        self.last = None;
        self.pools.picker()(self.positions.nth(n)?)
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    fn count(self) -> usize {
        self.positions.count()
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();

    fn last(self) -> Option<L::Item> {
        self.pools.picker()(self.positions.last()?)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<T, G: FnMut(T, L::Item) -> T>(self, init: T, mut f: G) -> T {
        let pick = self.pools.picker();
        let visit = |acc, positions| match pick(positions) {
            Some(item) => f(acc, item),
            None => acc,
        };
        // Made anew, the positions are seen to lie within the pools, and need no checks.
        if L::is_new(&self.positions) {
            self.pools.positions().fold(init, visit)
        } else {
            self.positions.fold(init, visit)
        }
    }
}

impl<L: PoolTuple> DoubleEndedIterator for TupleProduct<L> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<L::Item> {
        self.nth_back(0)
    }

    #[inline(always)]
    fn nth_back(&mut self, n: usize) -> Option<L::Item> {
        self.last = None;
        self.pools.picker()(self.positions.nth_back(n)?)
    }
}

#[cfg(feature = "rayon")]
impl<L: PoolTuple<Item: Send> + Send + Sync> IntoParallelIterator for TupleProduct<L> {
    type Item = L::Item;
    type Iter = crate::threads::ParIter<Self, L::Item>;

    fn into_par_iter(self) -> Self::Iter {
        crate::threads::ParIter::new(self)
    }
}

#[cfg(feature = "rayon")]
impl<L: PoolTuple<Item: Send> + Send + Sync> ParallelIterator
    for crate::threads::ParIter<TupleProduct<L>, L::Item>
{
    type Item = L::Item;

    fn drive_unindexed<C: UnindexedConsumer<L::Item>>(self, consumer: C) -> C::Result {
        let TupleProduct { pools, positions, .. } = self.generator;
        pools.par_tuples(positions).drive_unindexed(consumer)
    }
}

impl<L: PoolTuple> FusedIterator for TupleProduct<L> {}

impl<L: PoolTuple + fmt::Debug> fmt::Debug for TupleProduct<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TupleProduct")
            .field("pools", &self.pools)
            .field("positions", &self.positions)
            .finish()
    }
}
