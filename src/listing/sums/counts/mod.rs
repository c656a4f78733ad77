//! How many of each element to take for a sum.

mod plan;
mod tree;

use core::cmp::Ordering;
use core::ops::RangeBounds;

use super::operations::{SealedSummed, Summed, aimed_at_a_sum};
use super::reach::Reach;
use super::rounding::{Addition, Sums};
use super::sorted_len;
use super::target::{Mass, Target, Term};
use crate::bounds::inclusive;
use crate::error::{Error, or_panic};
use crate::listing::buffers::{Buffers, held_in_buffers};
use crate::listing::weight::{Total, Weight};
use crate::pool::{Elements, Pool, View};
use crate::search::{Branches, alike, progress};
use crate::sort::sort_by;
use crate::storage::{Buffer, Growable, Storage};
use crate::unranked::{Countable, SealedListing, TakesRules, Unranked};
use tree::CountTree;

/// Every way to say how many of each element to take, so that the weights add up to a value in `sums`.
///
/// ```
/// // Nine cents, from four 1s, three 2s and two 5s.
/// let purse = [(1, 4), (2, 3), (5, 2)];
/// let mut ways = combinate::counts_with_sum(purse, .., 9..=9, |&(coin, stock)| (coin, 0..=stock));
/// assert_eq!(ways.next(), Some(&[((5, 2), 1), ((2, 3), 2), ((1, 4), 0)][..]));
/// assert_eq!((ways.indices(), ways.total()), (&[1, 2, 0][..], Some(4)));
/// ```
///
/// `terms` gives an element's weight and the range of its count, and is called once for each. `sizes` bounds the
/// sum of the counts. An item pairs every element with its count, by falling magnitude of weight and with ties by
/// position. Greater counts come first, and the `indices` are the counts. Floats add `count × weight` in that order.
///
/// Each count must be bounded by its own range, by `sizes` or by `sums`.
///
/// The result is a [`CountsWithSum`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`CountsWithSum::new_in`](CountsWithSum#method.new_in) returns an error, with its message.
#[doc(alias = "bounded_knapsack", alias = "coin_change", alias = "mass_decomposition")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn counts_with_sum<P: Pool, W: Weight, R: RangeBounds<usize>>(
    pool: P,
    sizes: impl RangeBounds<usize>,
    sums: impl RangeBounds<W>,
    terms: impl FnMut(&P::Element) -> (W, R),
) -> CountsWithSum<P, W> {
    or_panic(CountsWithSum::new_in(pool, sizes, sums, terms, Growable))
}

/// The [`Unranked`] generator of `counts_with_sum`, for a pool `P` and weights `W`.
pub type CountsWithSum<P, W, S = Growable> = Unranked<Counts<P, W, S>>;

/// An element, in the order of an item.
#[derive(Clone, Copy, Default)]
pub(crate) struct Kind<W> {
    weight: W,
    position: usize,
    term: Term,
}

/// What the elements after one can add to an item.
#[derive(Clone, Copy)]
pub(crate) struct Later {
    /// The ends of their sums, and of their counts together.
    least: Mass,
    greatest: Mass,
    fewest: usize,
    most: usize,
    /// The greatest magnitude of their masses.
    largest: Mass,
    /// The greatest number that divides their masses, and what it leaves of this element's mass.
    divisor: Mass,
    step: Mass,
}

// Inlined early, it lets the compiler see that a buffer of these is all zeros.
impl Default for Later {
    #[inline(always)]
    fn default() -> Self {
        Self { least: 0, greatest: 0, fewest: 0, most: 0, largest: 0, divisor: 0, step: 0 }
    }
}

/// The sums of the masses and of the counts up to a place.
#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    sum: Mass,
    size: usize,
    /// The least count that is worth trying in this place.
    bottom: usize,
}

/// Adds up so many of each kind.
fn add<W: Weight>(kinds: &[Kind<W>], counts: &[usize]) -> Addition<W::Wide> {
    Addition::of(kinds.iter().zip(counts).map(|(kind, &count)| kind.weight.to_wide().times(count)))
}

/// The listing of [`CountsWithSum`]. Its item holds the elements, so it keeps no pool.
pub struct Counts<P: Pool, W: Weight, S: Storage> {
    kinds: S::WordBuffer<Kind<W>>,
    /// The first walk fills these in. Until then they are zeros, of which a small chip keeps no copies on its stack.
    laters: S::WordBuffer<Later>,
    has_laters: bool,
    target: Target<W::Wide>,
    reach: Reach,
    buffers: Buffers<(P::Element, usize), Frame, S>,
}

/// # Building [`CountsWithSum`]
impl<P: Pool, W: Weight, S: Storage> CountsWithSum<P, W, S> {
    /// Builds the generator in the given storage, which must hold the pool. The counts may be far larger.
    ///
    /// # Errors
    ///
    /// If a weight or an end of `sums` is NaN; if nothing bounds a count; if the counts could add up to more than
    /// `usize::MAX`, or 128-bit weights to 2^160; if the pool does not fit the storage; or if the allocator refuses.
    #[cfg_attr(bare_metal, inline(always))]
    pub fn new_in<R: RangeBounds<usize>>(
        pool: P,
        sizes: impl RangeBounds<usize>,
        sums: impl RangeBounds<W>,
        mut terms: impl FnMut(&P::Element) -> (W, R),
        storage: S,
    ) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let len = sorted_len::<S>(&pool)?;
        let pool = pool.view().elements(0);
        let heap = S::WordBuffer::allocate(len, Some(Kind::<W>::default()))?;
        let mut buffer: S::WordBuffer<Kind<W>> = Buffer::new(heap);
        let kinds = buffer.values_mut(len).unwrap_or_default();
        for ((position, element), kind) in pool.run(0..len).enumerate().zip(&mut *kinds) {
            let (weight, counts) = terms(&element);
            if weight.to_sum().is_nan() {
                return Err(Error::InvalidWeight { position });
            }
            let (least, most) = inclusive(counts).into_inner();
            (kind.weight, kind.position, kind.term) =
                (weight, position, Term { mass: 0, least, most });
        }
        let magnitude = |kind: &Kind<W>| kind.weight.to_sum().magnitude();
        sort_by(kinds, |a, b| {
            magnitude(b)
                .partial_cmp(&magnitude(a))
                .unwrap_or(Ordering::Equal)
                .then(a.position.cmp(&b.position))
        });
        let target = Sums::new(sums, W::to_wide)?
            .map_or(Ok(None), |sums| plan::plan(kinds, inclusive(sizes), sums))?;

        let target = target.unwrap_or_default();
        let mut items = S::ElementBuffer::filled(len, pool.element(0).map(|any| (any, 0)))?;
        for (pair, kind) in items.values_mut(len).unwrap_or_default().iter_mut().zip(&*kinds) {
            pair.0 = pool.element(kind.position).unwrap_or(pair.0);
        }
        let buffers = Buffers::allocate_beside(len)?;
        let laters = S::WordBuffer::allocate(len, Some(Later::default()))?;
        let reach = Reach::new::<S, _>(&target, kinds.iter().map(|kind| kind.term), None);
        Ok(Self::of(Counts {
            kinds: buffer,
            laters: Buffer::new(laters),
            has_laters: false,
            target,
            reach,
            buffers: buffers(items),
        }))
    }
}

impl<P: Pool, W: Weight, S: Storage> Counts<P, W, S> {
    #[inline(always)]
    fn kinds(&self) -> &[Kind<W>] {
        self.kinds.head(self.buffers.width, self.buffers.width)
    }

    #[inline(always)]
    fn tree(&mut self) -> CountTree<'_, P::Element, W> {
        let kinds = self.kinds.head(self.buffers.width, self.buffers.width);
        let laters = self.laters.values_mut(kinds.len()).unwrap_or_default();
        if self.target.has_items && !core::mem::replace(&mut self.has_laters, true) {
            plan::fill_laters(kinds, laters);
        }
        CountTree {
            kinds,
            laters,
            target: &self.target,
            reach: self.reach.open(),
            places: self.buffers.places(),
        }
    }
}

impl<P: Pool, W: Weight, S: Storage> Clone for Counts<P, W, S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        let (kinds, laters) = (or_panic(self.kinds.try_clone()), or_panic(self.laters.try_clone()));
        Self { kinds, laters, buffers: self.buffers.clone(), reach: self.reach.clone(), ..*self }
    }
}

impl<P: Pool, W: Weight, S: Storage> SealedListing for Counts<P, W, S> {
    type Of = (P::Element, usize);
    type In = S;
    type Kept = ();
    type Grade = TakesRules;

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = (P::Element, usize), State = ()> {
        self.tree()
    }

    held_in_buffers!();
    aimed_at_a_sum!();

    fn progress(&self, depth: usize) -> f64 {
        let counts = self.buffers.prefix(depth).1;
        progress(counts.len(), |place| {
            let Term { least, most, .. } = self.kinds()[place].term;
            let passed = most - counts[place];
            alike(passed..passed + 1, 0..most - least + 1)
        })
    }
}

impl<P: Pool, W: Weight, S: Storage> Summed for Counts<P, W, S> {
    type Weight = W;
}

impl<P: Pool, W: Weight, S: Storage> SealedSummed<W> for Counts<P, W, S> {
    type Sum = W::Wide;

    const TO_SUM: fn(W) -> W::Wide = W::to_wide;
    const FROM_SUM: fn(W::Wide) -> Option<W> = W::from_wide;

    fn sum(&self, depth: usize) -> W::Wide {
        add(self.kinds(), self.buffers.prefix(depth).1).0
    }

    fn goal(&mut self) -> (&mut Target<W::Wide>, &mut Reach) {
        (&mut self.target, &mut self.reach)
    }

    fn terms(&self) -> impl ExactSizeIterator<Item = Term> + Clone {
        self.kinds().iter().map(|kind| kind.term)
    }

    fn masses(&self, depth: usize) -> Mass {
        self.buffers.frames(depth).last().map_or(0, |frame| frame.sum)
    }
}

impl<P: Pool, W: Weight, S: Storage> Countable for Counts<P, W, S> {
    fn count_all(&self, most_steps: u64) -> Result<Option<u128>, Error> {
        Unranked::of(self.clone()).count_rest(most_steps, |copy| copy.reach.steps())
    }
}
