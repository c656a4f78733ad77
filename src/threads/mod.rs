//! The workers, the scheduler for trees, and the type of the parallel iterators.

mod agenda;
mod results;
mod stretch;
mod workers;

use core::marker::PhantomData;

pub(crate) use agenda::{Stint, share_tree};
pub(crate) use results::Results;
pub(crate) use stretch::Start;
pub(crate) use workers::{lock, share_out};

/// The [`ParallelIterator`](rayon::iter::ParallelIterator) of a generator `G`, whose items are `T`.
///
/// ```
/// use rayon::prelude::*;
///
/// let sevens = combinate::combinations(1..=6, 2).into_par_iter().filter(|pair| pair[0] + pair[1] == 7);
/// assert_eq!(sevens.collect::<Vec<_>>(), [[1, 6], [2, 5], [3, 4]]);
/// ```
///
/// It keeps the order. An [`Unranked`](crate::Unranked) generator is split by its prefixes as the work goes
/// on. A family is split by rank, and each piece is a fold. It works through the
/// items in rounds that grow, so `find_first` and its kin end early in a space of any size.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ParIter<G, T> {
    pub(crate) generator: G,
    item: PhantomData<fn() -> T>,
}

impl<G, T> ParIter<G, T> {
    pub(crate) fn new(generator: G) -> Self {
        Self { generator, item: PhantomData }
    }
}
