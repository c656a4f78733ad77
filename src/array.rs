//! Items of a constant length, as std iterators of arrays.

use core::fmt;
use core::iter::FusedIterator;

use crate::adaptors::finding_methods;
use crate::error::{Error, or_panic};
use crate::family::combinations::{CombinationOrder, Combinations};
use crate::family::combinations_with_replacement::CombinationsWithReplacement;
use crate::family::permutations::{PermutationOrder, Permutations};
use crate::family::product::ProductOrder;
use crate::generator::{Family, Generator, IntoIter, Plan};
use crate::pool::{Pool, Pools, Source};
use crate::storage::Exactly;

/// The [`Iterator`] of `[T; K]` that the `array_*` functions return. It never touches the heap.
///
/// It runs from both ends. Its `fold` and `for_each` are as fast as a generator's, its `nth` is a jump, and
/// its `size_hint` is exact where the count fits `usize`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Arrays<F: Family, P: Source, const K: usize> {
    items: IntoIter<F, P, Exactly<K>>,
}

/// The iterator of [`array_combinations`].
pub type ArrayCombinations<P, const K: usize> = Arrays<CombinationOrder<true>, P, K>;

/// The iterator of [`array_combinations_with_replacement`].
pub type ArrayCombinationsWithReplacement<P, const K: usize> =
    Arrays<CombinationOrder<false>, P, K>;

/// The iterator of [`array_permutations`].
pub type ArrayPermutations<P, const K: usize> = Arrays<PermutationOrder, P, K>;

/// The iterator of [`array_product`].
pub type ArrayProduct<P, const K: usize> = Arrays<ProductOrder<false>, Pools<[P; K]>, K>;

/// The items of [`Combinations`], as arrays.
///
/// ```
/// let sums: Vec<_> = combinate::array_combinations(&[1, 2, 4]).map(|[a, b]| a + b).collect();
/// assert_eq!(sums, [3, 5, 6]);
/// ```
///
/// # Panics
///
/// If the pool is a range of more than `usize::MAX` elements, or `K` is above 2^24.
#[doc(alias = "tuple_combinations")]
#[track_caller]
#[inline(always)]
pub fn array_combinations<const K: usize, P: Pool>(pool: P) -> ArrayCombinations<P, K> {
    Arrays::new(Combinations::new_in(pool, K, Exactly))
}

/// The items of [`CombinationsWithReplacement`], as arrays.
///
/// ```
/// let pairs = combinate::array_combinations_with_replacement::<2, _>(0..2);
/// assert!(pairs.eq([[0, 0], [0, 1], [1, 1]]));
/// ```
///
/// # Panics
///
/// As [`array_combinations`].
#[track_caller]
#[inline(always)]
pub fn array_combinations_with_replacement<const K: usize, P: Pool>(
    pool: P,
) -> ArrayCombinationsWithReplacement<P, K> {
    Arrays::new(CombinationsWithReplacement::new_in(pool, K, Exactly))
}

/// The items of [`Permutations`], as arrays.
///
/// ```
/// assert_eq!(combinate::array_permutations(b"abc").nth(2), Some(*b"ba"));
/// ```
///
/// # Panics
///
/// As [`array_combinations`].
#[track_caller]
#[inline(always)]
pub fn array_permutations<const K: usize, P: Pool>(pool: P) -> ArrayPermutations<P, K> {
    Arrays::new(Permutations::new_in(pool, K, Exactly))
}

/// The items of [`Product`](crate::Product), as arrays. The iterator owns its list of pools.
///
/// ```
/// let cells = combinate::array_product([0..2, 5..7]);
/// assert!(cells.eq([[0, 5], [0, 6], [1, 5], [1, 6]]));
/// ```
///
/// # Panics
///
/// As [`array_combinations`].
#[doc(alias = "cartesian_product", alias = "iproduct")]
#[track_caller]
#[inline(always)]
pub fn array_product<const K: usize, P: Pool>(pools: [P; K]) -> ArrayProduct<P, K> {
    let pools = Pools(pools);
    let plan = Plan::new(ProductOrder, K).only_if(pools.all_have_elements());
    Arrays::new(Generator::build(pools, |_| plan))
}

impl<F: Family, P: Source, const K: usize> Arrays<F, P, K> {
    #[track_caller]
    #[inline(always)]
    fn new(generator: Result<Generator<F, P, Exactly<K>>, Error>) -> Self {
        Self { items: or_panic(generator).into_iter() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, mut f: impl FnMut([P::Element; K]) -> Option<R>) -> Option<R> {
        self.items.find_lent(
            #[inline(always)]
            move |item| f(*item.first_chunk()?),
        )
    }

    /// Whether no item has been taken.
    #[inline(always)]
    pub(crate) fn is_new(&self) -> bool {
        self.items.is_new()
    }
}

impl<F: Family, P: Source, const K: usize> Iterator for Arrays<F, P, K> {
    type Item = [P::Element; K];

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.items.next_as(
            #[inline(always)]
            |item| item.first_chunk().copied(),
        )?
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.items.nth_lent(n)?.first_chunk().copied()
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        // Only the hint of a long item is ever loose.
        if K <= F::LOOPS {
            self.items.size_hint()
        } else {
            crate::count::size_hint(self.items.remaining())
        }
    }

    fn count(self) -> usize {
        self.items.count()
    }

    finding_methods!();

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    #[inline(always)]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(mut self, init: A, mut f: G) -> A {
        self.items.fold_lent(
            init,
            #[inline(always)]
            move |acc, item| match item.first_chunk() {
                Some(&array) => f(acc, array),
                None => acc,
            },
        )
    }
}

impl<F: Family, P: Source, const K: usize> DoubleEndedIterator for Arrays<F, P, K> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.items.nth_back(n)?.first_chunk().copied()
    }
}

#[cfg(feature = "rayon")]
impl<F: Family, P: Source<Element: Send>, const K: usize> rayon::iter::IntoParallelIterator
    for Arrays<F, P, K>
where
    Generator<F, P, Exactly<K>>: Send + Sync,
{
    type Item = [P::Element; K];
    type Iter = crate::ParIter<Generator<F, P, Exactly<K>>, Self::Item>;

    fn into_par_iter(self) -> Self::Iter {
        crate::ParIter::new(self.items.into_generator())
    }
}

impl<F: Family, P: Source, const K: usize> FusedIterator for Arrays<F, P, K> {}

impl<F: Family, P: Source + fmt::Debug, const K: usize> fmt::Debug for Arrays<F, P, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arrays").field("items", &self.items).finish_non_exhaustive()
    }
}
