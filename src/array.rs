//! Items of a constant length, as std iterators of arrays.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::count::size_hint;
use crate::error::{Error, or_panic};
use crate::family::combinations::{CombinationOrder, Combinations};
use crate::family::combinations_with_replacement::CombinationsWithReplacement;
use crate::family::permutations::{PermutationOrder, Permutations};
use crate::family::product::ProductOrder;
use crate::generator::{Family, Generator, Lexicographic};
use crate::pool::{Elements, Pool, Pools, Source, View};
use crate::storage::Exactly;

/// The [`Iterator`] of `[T; K]` that the `array_*` functions return. It never touches the heap.
///
/// Its `fold` and `for_each` run the tuned path, its `nth` is a jump, and its `size_hint` is exact
/// where the count fits `usize`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Arrays<F: Family, P: Source, const K: usize> {
    generator: Generator<F, P, Exactly<K>>,
    /// The indices that the last place has yet to run over. The generator stands on the last.
    run: Range<usize>,
    /// An item of that run.
    item: Option<[P::Element; K]>,
}

/// An order of `Arrays`.
pub trait Rows: Lexicographic {
    /// Whether the last place runs over consecutive indices.
    const RUNS: bool = true;
}

impl<const STRICT: bool> Rows for CombinationOrder<STRICT> {}

impl Rows for ProductOrder<false> {}

impl Rows for PermutationOrder {
    const RUNS: bool = false;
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
#[inline]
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
#[inline]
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
#[inline]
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
#[inline]
pub fn array_product<const K: usize, P: Pool>(pools: [P; K]) -> ArrayProduct<P, K> {
    let pools = Pools(pools);
    let plan = pools.all_have_elements().then_some((ProductOrder, K));
    Arrays::new(Generator::build(pools, |_| plan, |_| {}))
}

impl<F: Rows, P: Source, const K: usize> Arrays<F, P, K> {
    #[track_caller]
    #[inline(always)]
    fn new(generator: Result<Generator<F, P, Exactly<K>>, Error>) -> Self {
        Self { generator: or_panic(generator), run: 0..0, item: None }
    }

    /// Puts the generator back on the last item that `next` gave.
    #[inline(always)]
    fn end_run(&mut self) {
        let run = core::mem::take(&mut self.run);
        if !run.is_empty() {
            self.generator.parts().1.set(K - 1, run.start - 1);
        }
    }
}

impl<F: Rows, P: Source, const K: usize> Iterator for Arrays<F, P, K> {
    type Item = [P::Element; K];

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if K == 0 || !F::RUNS {
            return self.generator.next()?.first_chunk().copied();
        }
        // In this shape, a `for` loop compiles to an inner loop over the run.
        if self.run.is_empty() {
            let (item, run) = self.generator.next_run()?;
            let item: &Self::Item = item.first_chunk()?;
            (self.item, self.run) = (Some(core::array::from_fn(|place| item[place])), run);
        }
        let index = self.run.start;
        self.run.start += 1;
        let mut item = self.item?;
        item[K - 1] = self.generator.pool().view().elements(K - 1).element(index)?;
        Some(item)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.end_run();
        self.generator.nth(n)?.first_chunk().copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint(
            self.generator.remaining().and_then(|rest| rest.checked_add(self.run.len() as u128)),
        )
    }

    #[inline]
    fn fold<A, G: FnMut(A, Self::Item) -> A>(mut self, init: A, mut f: G) -> A {
        self.end_run();
        self.generator.fold(init, move |acc, item| match item.first_chunk() {
            Some(&array) => f(acc, array),
            None => acc,
        })
    }
}

impl<F: Rows, P: Source, const K: usize> FusedIterator for Arrays<F, P, K> {}

impl<F: Family, P: Source + fmt::Debug, const K: usize> fmt::Debug for Arrays<F, P, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arrays")
            .field("generator", &self.generator)
            .field("run", &self.run)
            .finish_non_exhaustive()
    }
}
