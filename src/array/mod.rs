//! Items of a constant length, as std iterators of arrays.

mod pairs;

use core::convert::{Infallible, identity};
use core::fmt;
use core::iter::FusedIterator;

use crate::chain::SealedLend;
use crate::count::{iterator_count, size_hint};
use crate::error::{Error, or_panic};
use crate::family::combinations::{CombinationOrder, Combinations};
use crate::family::combinations_with_replacement::CombinationsWithReplacement;
use crate::family::permutations::{PermutationOrder, Permutations};
use crate::family::permutations_with_replacement::PermutationsWithReplacement;
use crate::family::product::ProductOrder;
use crate::generator::{Family, Generator, IntoIter, Plan};
use crate::overrides::{best_methods, collect_by_fold, finding_overrides};
use crate::pool::{Elements, Pool, Pools, Source, View};
use crate::storage::Exactly;
use pairs::Pairs;

/// The [`Iterator`] of `[T; K]` that the `array_*` functions return. It never touches the heap.
///
/// It runs from both ends. Its `fold` and `for_each` are as fast as a generator's, its `nth` is a jump, and
/// its `size_hint` is exact where the count fits `usize`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Arrays<F: Family, P: Source, const K: usize> {
    /// Where it has the cursor for `pairs`, this stays before its first item, and only holds the pool.
    items: IntoIter<F, P, Exactly<K>>,
    pairs: Pairs<F>,
    /// The first element of the present row of pairs, if `next` has read it.
    first: Option<P::Element>,
}

/// The iterator of [`array_combinations`].
pub type ArrayCombinations<P, const K: usize> = Arrays<CombinationOrder<true>, P, K>;

/// The iterator of [`array_combinations_with_replacement`].
pub type ArrayCombinationsWithReplacement<P, const K: usize> =
    Arrays<CombinationOrder<false>, P, K>;

/// The iterator of [`array_permutations`].
pub type ArrayPermutations<P, const K: usize> = Arrays<PermutationOrder, P, K>;

/// The iterator of [`array_permutations_with_replacement`].
pub type ArrayPermutationsWithReplacement<P, const K: usize> = Arrays<ProductOrder<true>, P, K>;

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
// The compiler quotes the next line to someone who gives one generic argument.
#[rustfmt::skip]
pub fn array_combinations<const K: usize, P: Pool>(pool: P) -> ArrayCombinations<P, K> { // Write `::<K, _>`, or match `[a, b]`.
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
#[rustfmt::skip]
pub fn array_combinations_with_replacement<const K: usize, P: Pool>(pool: P) // Write `::<K, _>`, or match `[a, b]`.
    -> ArrayCombinationsWithReplacement<P, K> {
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
// The compiler quotes the next line to someone who gives one generic argument.
#[rustfmt::skip]
pub fn array_permutations<const K: usize, P: Pool>(pool: P) -> ArrayPermutations<P, K> { // Write `::<K, _>`, or match `[a, b]`.
    Arrays::new(Permutations::new_in(pool, K, Exactly))
}

/// The items of [`PermutationsWithReplacement`], as arrays.
///
/// ```
/// let words = combinate::array_permutations_with_replacement::<2, _>(0..2);
/// assert!(words.eq([[0, 0], [0, 1], [1, 0], [1, 1]]));
/// ```
///
/// # Panics
///
/// As [`array_combinations`].
#[track_caller]
#[inline(always)]
#[rustfmt::skip]
pub fn array_permutations_with_replacement<const K: usize, P: Pool>(pool: P) // Write `::<K, _>`, or match `[a, b]`.
    -> ArrayPermutationsWithReplacement<P, K> {
    Arrays::new(PermutationsWithReplacement::new_in(pool, K, Exactly))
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
    let has_items = pools.all_have_elements();
    Arrays::new(Generator::build(pools, |_| Plan::new(ProductOrder, K).only_if(has_items)))
}

impl<F: Family, P: Source, const K: usize> Arrays<F, P, K> {
    /// Whether the items are two plain loops, for which a cursor is quicker than a generator.
    const IS_PAIRS: bool = K == 2 && !F::SKIPS_TAKEN;

    #[track_caller]
    #[inline(always)]
    fn new(generator: Result<Generator<F, P, Exactly<K>>, Error>) -> Self {
        let items = or_panic(generator).into_iter();
        Self { pairs: Pairs::new(items.pool()), first: None, items }
    }

    /// The pair with these indices.
    #[inline(always)]
    fn pick(&self, [row, column]: [usize; 2]) -> Option<[P::Element; K]> {
        let pool = self.items.pool();
        [pool.elements(0).element(row)?, pool.elements(1).element(column)?].first_chunk().copied()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_mapped<R>(&mut self, mut f: impl FnMut([P::Element; K]) -> Option<R>) -> Option<R> {
        let mut f = identity(
            #[inline(always)]
            move |item: &[P::Element]| f(*item.first_chunk()?),
        );
        if Self::IS_PAIRS {
            self.first = None;
            return self
                .pairs
                .try_fold(self.items.pool(), (), |(), pair| f(&pair).map_or(Ok(()), Err))
                .err();
        }
        self.items.lend_first_mapped(f)
    }

    /// The same items of another pool, which is as long. No item has been taken.
    #[inline(always)]
    pub(crate) fn over<Q: Pool>(&self, pool: Q) -> Arrays<F, Q, K> {
        Arrays::new(Generator::build(pool, |_| self.items.plan()))
    }

    /// Whether no item has been taken.
    #[inline(always)]
    pub(crate) fn is_new(&self) -> bool {
        if Self::IS_PAIRS { self.pairs.is_new(self.items.pool()) } else { self.items.is_new() }
    }

    /// The number of pairs that are left.
    #[inline(always)]
    fn pairs_left(&self) -> Option<u128> {
        let ranks = self.pairs.ranks();
        Some(ranks.end - ranks.start)
    }
}

impl<F: Family, P: Source, const K: usize> Iterator for Arrays<F, P, K> {
    type Item = [P::Element; K];

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if Self::IS_PAIRS {
            let seconds = self.items.pool().elements(1);
            if let Some(pair) =
                self.first.and_then(|first| Some([first, self.pairs.next_in_row(seconds)?]))
            {
                return pair.first_chunk().copied();
            }
            let indices = self.pairs.next()?;
            let pair = self.pick(indices)?;
            self.first = pair.first().copied();
            return Some(pair);
        }
        self.items.next_as(
            #[inline(always)]
            |item| item.first_chunk().copied(),
        )?
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        if Self::IS_PAIRS {
            self.first = None;
            self.pairs.skip(n);
            return self.next();
        }
        self.items.lend_nth(n)?.first_chunk().copied()
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        // Only the hint of a long item is ever loose.
        match K {
            _ if Self::IS_PAIRS => size_hint(self.pairs_left()),
            _ if K <= F::LOOPS => self.items.size_hint(),
            _ => size_hint(self.items.remaining()),
        }
    }

    fn count(self) -> usize {
        if Self::IS_PAIRS { iterator_count(self.pairs_left()) } else { self.items.count() }
    }

    finding_overrides!();
    best_methods!();
    collect_by_fold!();

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    #[inline(always)]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(mut self, init: A, mut f: G) -> A {
        let mut f = identity(
            #[inline(always)]
            move |acc, item: &[P::Element]| match item.first_chunk() {
                Some(&array) => f(acc, array),
                None => acc,
            },
        );
        if Self::IS_PAIRS {
            let Ok(acc) =
                self.pairs.try_fold::<_, A, Infallible>(self.items.pool(), init, |acc, pair| {
                    Ok(f(acc, &pair))
                });
            return acc;
        }
        self.items.lend_rest(init, f)
    }
}

impl<F: Family, P: Source, const K: usize> DoubleEndedIterator for Arrays<F, P, K> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        if Self::IS_PAIRS {
            // The jump may carry the front to its next row.
            self.first = None;
            let indices = self.pairs.nth_back(n)?;
            return self.pick(indices);
        }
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
    type Iter = crate::threads::ParIter<Generator<F, P, Exactly<K>>, Self::Item>;

    fn into_par_iter(self) -> Self::Iter {
        let is_begun = Self::IS_PAIRS && !self.is_new();
        let all = self.items.into_generator();
        crate::threads::ParIter::new(if is_begun { all.range(self.pairs.ranks()) } else { all })
    }
}

impl<F: Family, P: Source, const K: usize> FusedIterator for Arrays<F, P, K> {}

impl<F: Family, P: Source + fmt::Debug, const K: usize> fmt::Debug for Arrays<F, P, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arrays").field("items", &self.items).finish_non_exhaustive()
    }
}
