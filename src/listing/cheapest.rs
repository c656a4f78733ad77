//! Items by rising total weight.
//!
//! Every item but the first few is the *successor* of exactly one other that weighs no more. So a heap of the
//! successors of the items lent so far always holds the next.

mod frontier;
mod product;
mod subsets;

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::weight::{Total, Weight};
use crate::error::{Error, or_panic};
use crate::pool::Elements;
use crate::search::{Branches, Test};
use crate::storage::{Growable, LIMIT, try_filled, try_reserve};
use crate::unranked::{SealedListing, Unranked};
use frontier::Frontier;
pub use product::{CheapestProduct, cheapest_product};
pub use subsets::{CheapestSubsets, cheapest_subsets};

/// An element, with its weight and its position in its own pool.
#[derive(Clone, Copy)]
struct Entry<T, U> {
    weight: U,
    position: usize,
    element: T,
}

/// Appends an entry for each element of `pool`, by rising weight and with ties by position.
fn weigh<L: Elements, W: Weight>(
    pool: L,
    weight: &mut impl FnMut(&L::Element) -> W,
    entries: &mut Vec<Entry<L::Element, W::Sum>>,
) -> Result<(), Error> {
    let start = entries.len();
    if pool.size() > LIMIT - start {
        return Err(Error::PoolTooLong { len: pool.size().saturating_add(start), capacity: LIMIT });
    }
    try_reserve(entries, pool.size())?;
    for (position, element) in pool.run(0..pool.size()).enumerate() {
        let weight = weight(&element).to_sum();
        if weight.is_nan() {
            return Err(Error::InvalidWeight { position: start + position });
        }
        entries.push(Entry { weight, position, element });
    }
    entries[start..]
        .sort_unstable_by(|a, b| compare(a.weight, b.weight).then(a.position.cmp(&b.position)));
    Ok(())
}

fn compare<U: Total>(a: U, b: U) -> Ordering {
    a.partial_cmp(&b).unwrap_or(Ordering::Equal)
}

/// The listing of [`CheapestSubsets`], or if it is a `PRODUCT`, of [`CheapestProduct`].
#[derive(Clone)]
pub struct Cheapest<T, W: Weight, const PRODUCT: bool> {
    entries: Vec<Entry<T, W::Sum>>,
    /// The sizes of the subsets. A product has one size.
    sizes: core::ops::Range<usize>,
    /// The pools of a product.
    factors: Vec<product::Factor>,
    frontier: Frontier<W::Sum>,
    /// The present item.
    total: W::Sum,
    items: Vec<T>,
    indices: Vec<usize>,
    len: usize,
}

impl<T: Copy, W: Weight, const PRODUCT: bool> Cheapest<T, W, PRODUCT> {
    fn build(
        entries: Vec<Entry<T, W::Sum>>,
        sizes: core::ops::Range<usize>,
        factors: Vec<product::Factor>,
    ) -> Result<Unranked<Self>, Error> {
        let find = |infinity| entries.iter().position(|entry| entry.weight == infinity);
        if let Some((_, slot)) = find(W::Sum::LEAST).zip(find(W::Sum::GREATEST)) {
            let start =
                factors.iter().map(|factor| factor.start).filter(|&start| start <= slot).max();
            return Err(Error::InvalidWeight {
                position: start.unwrap_or(0) + entries[slot].position,
            });
        }
        let longest = sizes.clone().last().unwrap_or(0);
        Ok(Unranked::of(Self {
            items: try_filled(entries[..longest].iter().map(|entry| entry.element))?,
            indices: try_filled(0..longest)?,
            frontier: Frontier::with_capacity(sizes.len())?,
            total: W::Sum::default(),
            len: 0,
            entries,
            sizes,
            factors,
        }))
    }

    #[inline(always)]
    fn set(&mut self, place: usize, slot: usize) {
        self.items[place] = self.entries[slot].element;
        self.indices[place] = self.entries[slot].position;
    }

    /// Moves to the lightest candidate, and adds its successors.
    #[inline(always)]
    fn advance(&mut self) -> bool {
        or_panic(self.frontier.reserve());
        let Some(candidate) = self.frontier.lightest() else { return false };
        self.total = candidate.total;
        if PRODUCT {
            self.take_product(candidate)
        } else {
            self.take_subset(candidate)
        }
        true
    }
}

/// # The weight of a cheapest item
impl<T: Copy, W: Weight, const PRODUCT: bool> Unranked<Cheapest<T, W, PRODUCT>> {
    /// The total weight of the present item. It is `None` off an item, and where it does not fit `W`.
    ///
    /// ```
    /// let mut loads = combinate::cheapest_subsets([200u8, 100], 1.., |&weight| weight);
    /// let totals = [(); 3].map(|()| loads.next().is_some().then(|| loads.weight()));
    /// assert_eq!(totals, [Some(Some(100)), Some(Some(200)), Some(None)]);
    /// ```
    #[must_use]
    #[inline]
    pub fn weight(&self) -> Option<W> {
        W::from_sum(self.on_item()?.total)
    }
}

impl<T: Copy, W: Weight, const PRODUCT: bool> SealedListing for Cheapest<T, W, PRODUCT> {
    type Of = T;
    type In = Growable;
    type Kept = ();
    type Grade = ();

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = T, State = ()> {
        self
    }

    #[inline]
    fn prefix(&self, _: usize) -> (&[T], &[usize]) {
        (&self.items[..self.len], &self.indices[..self.len])
    }

    fn longest(&self) -> usize {
        self.items.len()
    }

    fn progress(&self, _: usize) -> f64 {
        0.0
    }
}

/// To a search, the items are the children of the root. No layer or thread ever works on this tree, so no
/// test refuses one, and nothing seeks one.
impl<T: Copy, W: Weight, const PRODUCT: bool> Branches for &mut Cheapest<T, W, PRODUCT> {
    type Element = T;
    type State = ();

    /// The first candidate of each size has the lightest elements.
    fn restart(&mut self) -> bool {
        self.frontier.clear();
        if PRODUCT {
            self.seed_product()
        } else {
            self.seed_subsets()
        }
        true
    }

    #[inline(always)]
    fn scan(&mut self, place: usize, _: bool, _: impl Test<(), T>) -> bool {
        place == 0 && self.advance()
    }

    fn vacate(&mut self, _: usize) {}

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        depth > 0
    }

    #[inline(always)]
    fn prefix(&self, _: usize) -> (&(), &[T]) {
        (&(), &self.items[..self.len])
    }

    fn branch(&self, _: usize) -> usize {
        0
    }

    fn seek(&mut self, _: usize, _: &[usize]) -> bool {
        false
    }
}
