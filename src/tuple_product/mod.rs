//! The product of pools whose elements differ in type.

mod odometer;

use core::convert::Infallible;
use core::fmt;
use core::iter::FusedIterator;

#[cfg(feature = "rayon")]
use rayon::iter::{IntoParallelIterator, ParallelIterator, plumbing::UnindexedConsumer};

use crate::count::{iterator_count, size_hint};
use crate::error::or_panic;
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};
use crate::pool::{Elements, Pool, View};
use odometer::Odometer;

/// Every way to take one element from each of two to six pools, as tuples. The last pool moves fastest.
///
/// ```
/// let mut grid = combinate::tuple_product(([false, true], ["tanh", "relu"], &[0.1, 0.5]));
/// assert_eq!(grid.nth(3), Some((false, "relu", 0.5)));
/// assert_eq!(grid.count(), 4);
/// ```
///
/// It never touches the heap, and runs from both ends. Its `nth` is a jump, and its `fold` and `find` are nested loops
/// in either direction.
///
/// # Panics
///
/// If a pool is a range of more than `usize::MAX` elements.
#[doc(alias = "iproduct", alias = "cartesian_product")]
#[track_caller]
#[inline(always)]
pub fn tuple_product<L: PoolTuple>(pools: L) -> TupleProduct<L> {
    TupleProduct { left: pools.odometer(), row: None, pools }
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
    /// An array of a position in each pool.
    type Positions: Copy + Ord + AsRef<[usize]> + AsMut<[usize]> + Send + Sync + fmt::Debug;

    fn odometer(&self) -> Odometer<Self::Positions>;

    /// Folds what is `left` by nested loops, from the front or the `BACK`, until `f` fails. The later items are then left.
    fn try_fold<const BACK: bool, A, E>(
        &self,
        left: &mut Odometer<Self::Positions>,
        init: A,
        f: impl FnMut(A, T) -> Result<A, E>,
    ) -> Result<A, E>;

    /// Where the last place ends, in the row of the front.
    fn row_end(left: &Odometer<Self::Positions>) -> usize;

    /// Takes the next tuple, if it differs from `item` only in the last place, which is below `end`.
    fn next_in_row(&self, left: &mut Odometer<Self::Positions>, item: T, end: usize) -> Option<T>;

    #[cfg(feature = "rayon")]
    fn pick(&self, positions: &[usize]) -> Option<T>;
}

/// Writes a loop for each of the `$place`s, inside those whose positions and elements are listed. The flags say whether those
/// positions are the ones of the front, and of the back.
macro_rules! nest {
    ($pools:ident $left:ident $acc:ident $f:ident $last:tt $flags:tt [$($at:ident $element:ident)*]) => {
        $acc = $f($acc, ($($element,)*)).inspect_err(|_| {
            let mut stop = [$($at),*];
            stop[$last] += usize::from(!BACK);
            *(if BACK { &mut $left.back } else { &mut $left.front }) = stop;
        })?
    };
    ($pools:ident $left:ident $acc:ident $f:ident $last:tt [$at_front:expr, $at_back:expr] [$($outer:tt)*] $place:tt $($inner:tt)*) => {{
        let (at_front, at_back) = ($at_front, $at_back);
        let end = $left.back[$place].wrapping_add(usize::from($place < $last));
        let mut positions = if at_front { $left.front[$place] } else { 0 }..if at_back { end } else { $left.sizes[$place] };
        while let Some(at) = if BACK { positions.next_back() } else { positions.next() } {
            let Some(element) = $pools.$place.element(at) else { break };
            nest!($pools $left $acc $f $last [at_front && at == $left.front[$place], at_back && at == $left.back[$place]] [$($outer)* at element] $($inner)*);
        }
    }};
}

macro_rules! pool_tuples {
    ($($last:tt: $($pool:ident $place:tt)*;)*) => {$(
        impl<$($pool: Pool),*> PoolTuple for ($($pool,)*) {
            type Item = ($($pool::Element,)*);
        }

        // A build for size would not unroll a loop over the places, and would keep the positions in memory.
        impl<$($pool: Pool),*> SealedPoolTuple<($($pool::Element,)*)> for ($($pool,)*) {
            type Positions = [usize; $last + 1];

            #[track_caller]
            #[inline(always)]
            fn odometer(&self) -> Odometer<Self::Positions> {
                $(or_panic(self.$place.check_len());)*
                let sizes = [$(self.$place.view().elements(0).size()),*];
                let back = [$(sizes[$place].wrapping_sub(usize::from($place < $last))),*];
                Odometer { sizes, front: [$(0 * $place),*], back, may_have_items: $(sizes[$place] > 0)&&* }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn try_fold<const BACK: bool, Acc, Error>(
                &self,
                left: &mut Odometer<Self::Positions>,
                mut acc: Acc,
                mut f: impl FnMut(Acc, ($($pool::Element,)*)) -> Result<Acc, Error>,
            ) -> Result<Acc, Error> {
                let pools = ($(self.$place.view().elements(0),)*);
                if left.may_have_items {
                    nest!(pools left acc f $last [true, true] [] $($place)*);
                }
                left.may_have_items = false;
                Ok(acc)
            }

            #[inline(always)]
            fn row_end(left: &Odometer<Self::Positions>) -> usize {
                let is_last_row = $(($place == $last || left.front[$place] == left.back[$place]))&&*;
                if is_last_row { left.back[$last] } else { left.sizes[$last] }
            }

            #[inline(always)]
            fn next_in_row(&self, left: &mut Odometer<Self::Positions>, mut item: ($($pool::Element,)*), end: usize) -> Option<($($pool::Element,)*)> {
                let (pool, at) = (self.$last.view().elements(0), left.front[$last]);
                item.$last = (at < end).then(|| pool.element(at))??;
                left.front[$last] = at + 1;
                Some(item)
            }

            #[cfg(feature = "rayon")]
            #[inline(always)]
            fn pick(&self, positions: &[usize]) -> Option<($($pool::Element,)*)> {
                Some(($(self.$place.view().elements(0).element(*positions.get($place)?)?,)*))
            }
        }
    )*};
}

pool_tuples! {
    1: A 0 B 1;
    2: A 0 B 1 C 2;
    3: A 0 B 1 C 2 D 3;
    4: A 0 B 1 C 2 D 3 E 4;
    5: A 0 B 1 C 2 D 3 E 4 F 5;
}

/// The iterator of [`tuple_product`].
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TupleProduct<L: PoolTuple> {
    pools: L,
    left: Odometer<L::Positions>,
    /// The tuple that `next` gave and where its row ends, unless another method has been called since.
    row: Option<(L::Item, usize)>,
}

impl<L: PoolTuple> TupleProduct<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<const BACK: bool, R>(
        &mut self,
        mut f: impl FnMut(L::Item) -> Option<R>,
    ) -> Option<R> {
        self.row = None;
        let found = self.pools.try_fold::<BACK, (), R>(
            &mut self.left,
            (),
            #[inline(always)]
            move |(), item| f(item).map_or(Ok(()), Err),
        );
        found.err()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, f: impl FnMut(L::Item) -> Option<R>) -> Option<R> {
        self.search::<false, R>(f)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn consume<const BACK: bool, A>(mut self, init: A, mut f: impl FnMut(A, L::Item) -> A) -> A {
        let Ok(acc) = self.pools.try_fold::<BACK, A, Infallible>(
            &mut self.left,
            init,
            #[inline(always)]
            move |acc, item| Ok(f(acc, item)),
        );
        acc
    }
}

impl<L: PoolTuple> Iterator for TupleProduct<L> {
    type Item = L::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<L::Item> {
        if let Some((item, end)) = self.row {
            if let same_row @ Some(_) = self.pools.next_in_row(&mut self.left, item, end) {
                return same_row;
            }
        }
        let item = self.first_mapped(Some)?;
        self.row = Some((item, L::row_end(&self.left)));
        Some(item)
    }

    fn nth(&mut self, n: usize) -> Option<L::Item> {
        self.left.skip::<false>(n);
        self.first_mapped(Some)
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint(self.left.len())
    }

    fn count(self) -> usize {
        iterator_count(self.left.len())
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();

    fn last(mut self) -> Option<L::Item> {
        self.next_back()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<A, G: FnMut(A, L::Item) -> A>(self, init: A, f: G) -> A {
        self.consume::<false, A>(init, f)
    }
}

impl<L: PoolTuple> DoubleEndedIterator for TupleProduct<L> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<L::Item> {
        self.search::<true, _>(Some)
    }

    fn nth_back(&mut self, n: usize) -> Option<L::Item> {
        self.left.skip::<true>(n);
        self.next_back()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rfind<G: FnMut(&L::Item) -> bool>(&mut self, mut test: G) -> Option<L::Item> {
        self.search::<true, _>(
            #[inline(always)]
            move |item| test(&item).then_some(item),
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rfold<A, G: FnMut(A, L::Item) -> A>(self, init: A, f: G) -> A {
        self.consume::<true, A>(init, f)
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
        let TupleProduct { pools, left, .. } = self.generator;
        let all =
            crate::family::product_of::product_of(left.sizes.as_ref().iter().map(|&size| 0..size));
        let passed = || left.between(&[0; 6]..left.front.as_ref()).unwrap_or(u128::MAX);
        let first = if left.may_have_items { passed() } else { 0 };
        let rest = match left.len().and_then(|len| len.checked_add(first)) {
            Some(end) => all.range(first..end),
            None => all.range(first..),
        };
        rest.into_par_iter()
            .filter_map(|positions| pools.pick(&positions))
            .drive_unindexed(consumer)
    }
}

impl<L: PoolTuple> FusedIterator for TupleProduct<L> {}

impl<L: PoolTuple + fmt::Debug> fmt::Debug for TupleProduct<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TupleProduct")
            .field("pools", &self.pools)
            .field("left", &self.left)
            .finish()
    }
}
