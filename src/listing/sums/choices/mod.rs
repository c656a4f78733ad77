//! The listing of the subsets and multisets with a sum.

mod plan;
mod tree;

use core::ops::{Range, RangeBounds};

use super::operations::{SealedSummed, Summed};
use super::reach::Reach;
use super::target::{Key, Target, Term, bits_of, ends};
use super::{sorted_len, tally};
use crate::bounds::inclusive;
use crate::error::Error;
use crate::listing::weight::Weight;
use crate::pool::{Elements, Pool, View};
use crate::search::{Branches, progress};
use crate::storage::{Buffer, Storage};
use crate::unranked::{Listing, Prunable, Resumable, SealedListing, SealedResumable, Unranked};
use tree::ChoiceTree;

/// An element, in order of weight.
#[derive(Clone, Copy, Default)]
pub(crate) struct Slot<W> {
    weight: W,
    position: usize,
    key: Key,
    /// The sum of the keys up to this one. It may wrap, since only differences are read.
    running: Key,
    /// The greatest number that divides every key that may follow this one.
    grain: Key,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    slot: usize,
    /// The sum of the keys up to this place.
    sum: Key,
}

/// The slots that an item may use, of which so many have negative keys, and so many positive ones.
#[derive(Clone, Copy)]
struct Pile<'a, W, const REPEATS: bool> {
    slots: &'a [Slot<W>],
    negative: usize,
    positive: usize,
    longest: usize,
}

impl<W: Weight, const REPEATS: bool> Pile<'_, W, REPEATS> {
    #[inline]
    fn term(self, slot: usize) -> Term {
        Term { key: self.slots[slot].key, least: 0, most: if REPEATS { self.longest } else { 1 } }
    }

    /// Adds up the weights in `frames`, from the first to the last.
    #[inline]
    fn sum(self, frames: &[Frame]) -> W::Sum {
        let weights = frames
            .iter()
            .filter_map(|frame| self.slots.get(frame.slot))
            .map(|slot| slot.weight.widen());
        weights.fold(W::Sum::default(), |sum, weight| sum + weight)
    }
}

/// The sorted pool.
#[derive(Clone)]
struct Sorted<W: Weight, S: Storage> {
    slots: S::WordBuffer<Slot<W>>,
    len: usize,
    usable: Range<usize>,
    negative: usize,
    positive: usize,
}

impl<W: Weight, S: Storage> Sorted<W, S> {
    #[inline(always)]
    fn pile<const REPEATS: bool>(&self, longest: usize) -> Pile<'_, W, REPEATS> {
        let slots =
            self.slots.head(self.len, self.len).get(self.usable.clone()).unwrap_or_default();
        let negative = if W::IS_SIGNED { self.negative } else { 0 };
        Pile { slots, negative, positive: self.positive, longest }
    }
}

/// The [`Listing`] of the choices from a pool `P` with a sum of weights `W`. An element may occur again if it `REPEATS`.
#[derive(Clone)]
pub struct Choices<P: Pool, W: Weight, S: Storage, const REPEATS: bool> {
    pool: P,
    sorted: Sorted<W, S>,
    target: Target<W::Sum>,
    has_items: bool,
    reach: Reach,
    frames: S::WordBuffer<Frame>,
    indices: S::WordBuffer<usize>,
    items: S::ElementBuffer<P::Element>,
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Choices<P, W, S, REPEATS> {
    /// Builds the listing and its generator in one, so that the listing is never moved.
    #[inline(always)]
    pub(super) fn generator(
        pool: P,
        sizes: impl RangeBounds<usize>,
        sums: impl RangeBounds<W>,
        weight: impl FnMut(&P::Element) -> W,
    ) -> Result<Unranked<Self>, Error> {
        let len = sorted_len::<S>(&pool)?;
        let heap = S::WordBuffer::allocate(len, Some(Slot::<W>::default()))?;
        let mut buffer: S::WordBuffer<Slot<W>> = Buffer::new(heap);
        let slots = buffer.values_mut(len).unwrap_or_default();
        plan::sort::<_, W, S>(pool.view().elements(0), weight, slots)?;
        let sizes = inclusive(sizes);
        let sums = ends(sums, W::widen)?.filter(|_| !sizes.is_empty());
        let plan = sums.map(|sums| plan::plan::<W, S, REPEATS>(slots, sizes, sums)).transpose()?;
        let has_items = plan.as_ref().is_some_and(|(_, target)| target.fewest <= target.most);
        let (usable, target) = plan.filter(|_| has_items).unwrap_or_default();
        let keys = slots.get(usable.clone()).unwrap_or_default().iter().map(|slot| slot.key);
        let negative = keys.clone().filter(|&key| W::IS_SIGNED && key < 0).count();
        let positive = keys.filter(|&key| key > 0).count();
        // No buffer passes through a `Result`, since a small chip would pay for each copy in stack and flash.
        let any = pool.view().elements(0).element(0);
        let frames = S::WordBuffer::allocate(target.most, Some(Frame::default()))?;
        let indices = S::WordBuffer::allocate(target.most, Some(0usize))?;
        let mut items =
            S::ElementBuffer::<P::Element>::new(S::ElementBuffer::allocate(target.most, any)?);
        items.initialise(|| any);
        let mut choices = Self {
            frames: Buffer::new(frames),
            indices: Buffer::new(indices),
            items,
            reach: Reach::reserve::<S>(usable.len(), || Self::tree_bits(usable.len(), target.most)),
            sorted: Sorted { slots: buffer, len, usable, negative, positive },
            pool,
            target,
            has_items,
        };
        choices.aim_table(false);
        Ok(Unranked::of(choices))
    }

    /// About the logarithm of the number of choices of up to `most` of `n`. Pairs need no table, and give 0.
    fn tree_bits(n: usize, most: usize) -> u32 {
        if most <= 2 {
            return 0;
        }
        let (all, chosen) = if REPEATS { (n + most, most.min(n)) } else { (n, most.min(n / 2)) };
        let ways =
            (0..chosen.min(64)).fold(1.0, |ways, i| ways * (all - i) as f32 / (i + 1) as f32);
        bits_of(ways as usize) as u32
    }

    #[inline(always)]
    fn pile(&self) -> Pile<'_, W, REPEATS> {
        self.sorted.pile(self.target.most)
    }
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Listing for Choices<P, W, S, REPEATS> {
    type Element = P::Element;
    type Storage = S;
    type State = ();
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> SealedListing<P::Element, ()>
    for Choices<P, W, S, REPEATS>
{
    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        let width = self.target.most;
        ChoiceTree::<_, W, REPEATS> {
            pile: self.sorted.pile(width),
            target: &self.target,
            has_items: self.has_items,
            reach: self.reach.open(),
            pool: self.pool.view().elements(0),
            frames: self.frames.values_mut(width).unwrap_or_default(),
            indices: self.indices.values_mut(width).unwrap_or_default(),
            items: self.items.values_mut(width).unwrap_or_default(),
        }
    }

    #[inline]
    fn prefix(&self, depth: usize) -> (&[P::Element], &[usize]) {
        (self.items.head(self.target.most, depth), self.indices.head(self.target.most, depth))
    }

    fn count_by_table(&self, most_steps: u64) -> Result<Option<u128>, u64> {
        let pile = self.pile();
        let terms = (0..pile.slots.len()).map(|slot| pile.term(slot));
        tally::count::<S, _>(&self.target, terms, most_steps)
    }
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Resumable for Choices<P, W, S, REPEATS> {}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Prunable for Choices<P, W, S, REPEATS> {}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> SealedResumable
    for Choices<P, W, S, REPEATS>
{
    fn longest(&self) -> usize {
        self.target.most
    }

    /// Of the choices of `k` among some slots, about the `k`th power of a share lie within that share of them.
    fn progress(&self, depth: usize) -> f64 {
        let frames = self.frames.head(self.target.most, depth);
        let end = self.pile().slots.len();
        progress(frames.len(), |place| {
            let from = frames
                .get(place.wrapping_sub(1))
                .map_or(0, |frame| frame.slot + usize::from(!REPEATS));
            let k = (self.target.most - place).min((end - from).div_ceil(2)) as f64;
            let passed =
                |slot: usize| 1.0 - libm::pow((end - slot) as f64 / (end - from) as f64, k);
            passed(frames[place].slot)..passed(frames[place].slot + 1)
        })
    }

    #[cfg(feature = "rayon")]
    fn share(&mut self, steps: usize) {
        let pile = self.sorted.pile::<REPEATS>(self.target.most);
        self.reach.share(steps, &|slot| pile.term(slot));
    }
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Summed for Choices<P, W, S, REPEATS> {
    type Weight = W;
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> SealedSummed<W>
    for Choices<P, W, S, REPEATS>
{
    type Sum = W::Sum;

    fn widen(weight: W) -> W::Sum {
        weight.widen()
    }

    fn narrow(sum: W::Sum) -> Option<W> {
        W::narrow(sum)
    }

    #[inline]
    fn sum(&self, depth: usize) -> W::Sum {
        self.pile().sum(self.frames.head(self.target.most, depth))
    }

    fn target(&mut self) -> &mut Target<W::Sum> {
        &mut self.target
    }

    #[inline]
    fn aim_table(&mut self, may_narrow: bool) {
        let slots = self.pile().slots;
        let largest =
            slots.first().map_or(0, |slot| -slot.key).max(slots.last().map_or(0, |slot| slot.key));
        self.reach.aim(&self.target, largest, may_narrow);
    }

    fn fork(&self) -> impl Listing {
        Choices::<&P, W, S, REPEATS> {
            pool: &self.pool,
            sorted: self.sorted.clone(),
            target: self.target,
            has_items: self.has_items,
            reach: self.reach.clone(),
            frames: self.frames.clone(),
            indices: self.indices.clone(),
            items: self.items.clone(),
        }
    }
}
