//! How many of each element to take for a sum.

mod plan;
mod tree;

use core::cmp::Ordering;
use core::ops::RangeBounds;

use super::operations::{SealedSummed, Summed};
use super::reach::Reach;
use super::target::{Key, Target, Term, bits_of, ends};
use super::{sorted_len, tally};
use crate::bounds::inclusive;
use crate::error::Error;
use crate::listing::weight::{Total, Weight};
use crate::pool::{Elements, Pool, View};
use crate::search::{Branches, alike, progress};
use crate::storage::{Buffer, Growable, Storage};
use crate::unranked::{Listing, Prunable, Resumable, SealedListing, SealedResumable, Unranked};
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
    crate::error::or_panic(CountsWithSum::new_in(pool, sizes, sums, terms, Growable))
}

/// The [`Unranked`] generator of `counts_with_sum`, for a pool `P` and weights `W`.
pub type CountsWithSum<P, W, S = Growable> = Unranked<Counts<P, W, S>>;

/// An element, in the order of an item.
#[derive(Clone, Copy, Default)]
pub(crate) struct Kind<W> {
    weight: W,
    position: usize,
    term: Term,
    later: Later,
}

/// What the elements after one can add to an item.
#[derive(Clone, Copy, Default)]
struct Later {
    sums: [Key; 2],
    sizes: [usize; 2],
    /// The greatest magnitude of their keys.
    largest: Key,
    /// The greatest number that divides their keys, and what it leaves of this element's key.
    grain: Key,
    step: Key,
}

/// The sums of the keys and of the counts up to a place.
#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    sum: Key,
    size: usize,
    /// The least count that is worth trying in this place.
    bottom: usize,
}

/// The true sum of so many of each kind.
fn sum<W: Weight>(kinds: &[Kind<W>], counts: &[usize]) -> W::Wide {
    kinds
        .iter()
        .zip(counts)
        .fold(W::Wide::default(), |sum, (kind, &count)| sum + kind.weight.to_wide().times(count))
}

/// The [`Listing`] of [`CountsWithSum`]. Its item holds the elements, so it keeps no pool.
pub struct Counts<P: Pool, W: Weight, S: Storage> {
    len: usize,
    kinds: S::WordBuffer<Kind<W>>,
    target: Target<W::Wide>,
    has_items: bool,
    reach: Reach,
    frames: S::WordBuffer<Frame>,
    counts: S::WordBuffer<usize>,
    items: S::ElementBuffer<(P::Element, usize)>,
}

/// # Building [`CountsWithSum`]
impl<P: Pool, W: Weight, S: Storage> CountsWithSum<P, W, S> {
    /// Builds the generator in the given storage, which must hold the pool. The counts may be far larger.
    ///
    /// # Errors
    ///
    /// If a weight or an end of `sums` is NaN; if nothing bounds a count; if the counts could add up to more than
    /// `usize::MAX`, or 128-bit weights to 2^160; if the pool does not fit the storage; or if the allocator refuses.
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
        let mut buffer: S::WordBuffer<Kind<W>> = Buffer::filled(len, Some(Kind::default()))?;
        let kinds = buffer.values_mut(len).unwrap_or_default();
        for (position, element) in pool.run(0..len).enumerate() {
            let (weight, counts) = terms(&element);
            if weight.widen().is_nan() {
                return Err(Error::InvalidWeight { position });
            }
            let (least, most) = inclusive(counts).into_inner();
            kinds[position] =
                Kind { weight, position, term: Term { key: 0, least, most }, ..Kind::default() };
        }
        let magnitude = |kind: &Kind<W>| kind.weight.widen().magnitude();
        kinds.sort_unstable_by(|a, b| {
            magnitude(b)
                .partial_cmp(&magnitude(a))
                .unwrap_or(Ordering::Equal)
                .then(a.position.cmp(&b.position))
        });
        let target = ends(sums, W::to_wide)?
            .map_or(Ok(None), |sums| plan::plan(kinds, inclusive(sizes), sums))?;

        let mut items: S::ElementBuffer<_> =
            Buffer::filled(len, pool.element(0).map(|any| (any, 0)))?;
        for (pair, kind) in items.values_mut(len).unwrap_or_default().iter_mut().zip(&*kinds) {
            pair.0 = pool.element(kind.position).unwrap_or(pair.0);
        }
        // The last count is found by division, so it adds no prefixes.
        let walked = &kinds[..target.map_or(0, |_| len.saturating_sub(1))];
        let bits =
            || walked.iter().map(|kind| bits_of(kind.term.most - kind.term.least) as u32).sum();
        let mut counts = Counts {
            reach: Reach::reserve::<S>(len, bits),
            frames: Buffer::filled(len, Some(Frame::default()))?,
            counts: Buffer::filled(len, Some(0))?,
            kinds: buffer,
            target: target.unwrap_or_default(),
            has_items: target.is_some(),
            len,
            items,
        };
        counts.aim_table(false);
        Ok(Self::of(counts))
    }
}

impl<P: Pool, W: Weight, S: Storage> Counts<P, W, S> {
    #[inline(always)]
    fn kinds(&self) -> &[Kind<W>] {
        self.kinds.head(self.len, self.len)
    }

    #[inline(always)]
    fn tree(&mut self) -> CountTree<'_, P::Element, W> {
        CountTree {
            kinds: self.kinds.head(self.len, self.len),
            target: &self.target,
            has_items: self.has_items,
            reach: self.reach.open(),
            frames: self.frames.values_mut(self.len).unwrap_or_default(),
            counts: self.counts.values_mut(self.len).unwrap_or_default(),
            items: self.items.values_mut(self.len).unwrap_or_default(),
        }
    }
}

impl<P: Pool, W: Weight, S: Storage> Clone for Counts<P, W, S> {
    fn clone(&self) -> Self {
        Self {
            kinds: self.kinds.clone(),
            reach: self.reach.clone(),
            frames: self.frames.clone(),
            counts: self.counts.clone(),
            items: self.items.clone(),
            ..*self
        }
    }
}

impl<P: Pool, W: Weight, S: Storage> Listing for Counts<P, W, S> {
    type Element = (P::Element, usize);
    type Storage = S;
    type State = ();
}

impl<P: Pool, W: Weight, S: Storage> SealedListing<(P::Element, usize), ()> for Counts<P, W, S> {
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = (P::Element, usize), State = ()> {
        self.tree()
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[(P::Element, usize)], &[usize]) {
        (self.items.head(self.len, depth), self.counts.head(self.len, depth))
    }

    fn count_by_table(&self, most_steps: u64) -> Result<Option<u128>, u64> {
        tally::count::<S, _>(&self.target, self.kinds().iter().map(|kind| kind.term), most_steps)
    }
}

impl<P: Pool, W: Weight, S: Storage> Resumable for Counts<P, W, S> {}

impl<P: Pool, W: Weight, S: Storage> Prunable for Counts<P, W, S> {}

impl<P: Pool, W: Weight, S: Storage> SealedResumable for Counts<P, W, S> {
    fn longest(&self) -> usize {
        self.len
    }

    fn progress(&self, depth: usize) -> f64 {
        let counts = self.counts.head(self.len, depth);
        progress(counts.len(), |place| {
            let Term { least, most, .. } = self.kinds()[place].term;
            let passed = most - counts[place];
            alike(passed..passed + 1, 0..most - least + 1)
        })
    }

    #[cfg(feature = "rayon")]
    fn share(&mut self, steps: usize) {
        let kinds = self.kinds.head(self.len, self.len);
        self.reach.share(steps, &|place| kinds[place].term);
    }
}

impl<P: Pool, W: Weight, S: Storage> Summed for Counts<P, W, S> {
    type Weight = W;
}

impl<P: Pool, W: Weight, S: Storage> SealedSummed<W> for Counts<P, W, S> {
    type Sum = W::Wide;

    fn widen(weight: W) -> W::Wide {
        weight.to_wide()
    }

    fn narrow(sum: W::Wide) -> Option<W> {
        W::from_wide(sum)
    }

    fn sum(&self, depth: usize) -> W::Wide {
        sum(self.kinds(), self.counts.head(self.len, depth))
    }

    fn target(&mut self) -> &mut Target<W::Wide> {
        &mut self.target
    }

    fn aim_table(&mut self, may_narrow: bool) {
        let largest = self.kinds().iter().map(|kind| kind.term.key.abs()).max().unwrap_or(0);
        self.reach.aim(&self.target, largest, may_narrow);
        (0..self.len).for_each(|place| self.tree().find_bottom(place));
    }

    fn fork(&self) -> impl Listing {
        self.clone()
    }
}
