//! The listing of the subsets and multisets with a sum.

mod plan;
mod tree;

use core::ops::{Range, RangeBounds};

use super::operations::{SealedSummed, Summed, aimed_at_a_sum};
use super::reach::Reach;
use super::rounding::{Addition, Sums};
use super::sorted_len;
use super::target::{Mass, Target, Term};
use crate::bounds::inclusive;
use crate::error::Error;
use crate::listing::buffers::{Buffers, held_in_buffers};
use crate::listing::weight::Weight;
use crate::pool::{Elements, Pool, View};
use crate::search::{Branches, progress};
use crate::storage::{Buffer, Storage};
use crate::unranked::{Countable, SealedListing, TakesRules, Unranked};
use tree::ChoiceTree;

/// An element, in order of weight.
#[derive(Clone, Copy, Default)]
pub(crate) struct Slot<W> {
    weight: W,
    position: usize,
    mass: Mass,
    /// The sum of the masses up to this one. It may wrap, since only differences are read.
    running: Mass,
    /// The greatest number that divides every mass that may follow this one.
    divisor: Mass,
}

/// The element at a place.
#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    slot: usize,
    /// The sum of the masses up to this place.
    sum: Mass,
}

/// The *pile*: the slots that an item may use, of which so many have negative masses, and so many positive ones.
#[derive(Clone, Copy)]
struct Pile<'a, W, const REPEATS: bool> {
    slots: &'a [Slot<W>],
    negative: usize,
    positive: usize,
    longest: usize,
}

impl<W: Weight, const REPEATS: bool> Pile<'_, W, REPEATS> {
    #[inline]
    fn terms(self) -> impl ExactSizeIterator<Item = Term> + Clone {
        let most = if REPEATS { self.longest } else { 1 };
        self.slots.iter().map(move |slot| Term { mass: slot.mass, least: 0, most })
    }

    /// Adds up the weights in `frames`, from the first to the last.
    #[inline]
    fn add(self, frames: &[Frame]) -> Addition<W::Sum> {
        let slots = frames.iter().filter_map(|frame| self.slots.get(frame.slot));
        Addition::of(slots.map(|slot| slot.weight.to_sum()))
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

/// The listing of the choices from a pool `P` with a sum of weights `W`. An element may occur again if it `REPEATS`.
#[derive(Clone)]
pub struct Choices<P: Pool, W: Weight, S: Storage, const REPEATS: bool> {
    pool: P,
    sorted: Sorted<W, S>,
    target: Target<W::Sum>,
    buffers: Buffers<P::Element, Frame, S>,
    /// It is cloned last, since it can do without the memory.
    reach: Reach,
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
        plan::sort(pool.view().elements(0), weight, slots)?;
        let sizes = inclusive(sizes);
        let sums = Sums::new(sums, W::to_sum)?.filter(|_| !sizes.is_empty());
        let plan = sums.map(|sums| plan::plan::<W, S, REPEATS>(slots, sizes, sums)).transpose()?;
        let (usable, target) = plan.filter(|(_, target)| target.has_items).unwrap_or_default();
        let used = slots.get(usable.clone()).unwrap_or_default();
        let masses = used.iter().map(|slot| slot.mass);
        let negative = masses.clone().filter(|&mass| W::IS_SIGNED && mass < 0).count();
        let positive = masses.filter(|&mass| mass > 0).count();
        let buffers = Buffers::allocate(target.most, pool.view().elements(0).element(0))?;
        let pile = Pile::<W, REPEATS> { slots: used, negative, positive, longest: target.most };
        let reach = Reach::new::<S, _>(&target, pile.terms(), None);
        // Built in place, the sorted pool is not copied on a small chip's stack.
        Ok(Unranked::of(Self {
            buffers: buffers(),
            reach,
            sorted: Sorted { slots: buffer, len, usable, negative, positive },
            pool,
            target,
        }))
    }

    #[inline(always)]
    fn pile(&self) -> Pile<'_, W, REPEATS> {
        self.sorted.pile(self.target.most)
    }
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> SealedListing
    for Choices<P, W, S, REPEATS>
{
    type Of = P::Element;
    type In = S;
    type Kept = ();
    type Grade = TakesRules;

    #[inline(always)]
    fn branches(&mut self) -> impl Branches<Element = P::Element, State = ()> {
        let pile = self.sorted.pile(self.target.most);
        let Target { fewest, most, band, .. } = self.target;
        let is_any_size = cfg!(bare_metal)
            && !REPEATS
            && !W::IS_SIGNED
            && fewest <= 1
            && most >= pile.slots.len();
        ChoiceTree::<_, W, REPEATS> {
            spare: pile
                .slots
                .last()
                .filter(|_| is_any_size)
                .map(|last| last.running - band.ends[0]),
            pile,
            target: &self.target,
            reach: self.reach.open(),
            pool: self.pool.view().elements(0),
            places: self.buffers.places(),
        }
    }

    held_in_buffers!();
    aimed_at_a_sum!();

    /// Of the choices of `k` among some slots, about the `k`th power of a share lie within that share of them.
    fn progress(&self, depth: usize) -> f64 {
        let frames = self.buffers.frames(depth);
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
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Summed for Choices<P, W, S, REPEATS> {
    type Weight = W;
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> SealedSummed<W>
    for Choices<P, W, S, REPEATS>
{
    type Sum = W::Sum;

    const IS_NARROW: bool = plan::is_narrow::<W, S>();
    const TO_SUM: fn(W) -> W::Sum = W::to_sum;
    const FROM_SUM: fn(W::Sum) -> Option<W> = W::from_sum;

    #[inline]
    fn sum(&self, depth: usize) -> W::Sum {
        self.pile().add(self.buffers.frames(depth)).0
    }

    fn masses(&self, depth: usize) -> Mass {
        self.buffers.frames(depth).last().map_or(0, |frame| frame.sum)
    }

    fn goal(&mut self) -> (&mut Target<W::Sum>, &mut Reach) {
        (&mut self.target, &mut self.reach)
    }

    fn terms(&self) -> impl ExactSizeIterator<Item = Term> + Clone {
        self.pile().terms()
    }
}

impl<P: Pool, W: Weight, S: Storage, const REPEATS: bool> Countable for Choices<P, W, S, REPEATS> {
    fn count_all(&self, most_steps: u64) -> Result<Option<u128>, Error> {
        let copy = Choices::<&P, W, S, REPEATS> {
            pool: &self.pool,
            sorted: self.sorted.clone(),
            target: self.target,
            buffers: self.buffers.clone(),
            reach: self.reach.clone(),
        };
        Unranked::of(copy).count_rest(most_steps, |copy| copy.reach.steps())
    }
}
