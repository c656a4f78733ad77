//! The search for a sum over the pool in order of weight, and the prefixes that it cuts.

use core::cmp::Ordering;
use core::ops::{Bound, Range, RangeBounds, RangeInclusive};

use crate::error::Error;
use crate::listing::pattern::{Filled, Pattern, Places, Plan};
use crate::listing::weight::{Total, Weight};
use crate::pool::Elements;
use crate::search::alike;
use crate::storage::LIMIT;

/// An element, in order of weight.
#[derive(Clone, Copy, Default)]
pub(crate) struct Slot<T> {
    weight: T,
    position: usize,
    /// The sum of the weights up to this one.
    running: T,
    /// The greatest number that divides every weight from this one on, or 1 if that is not known.
    grain: u64,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Frame<T> {
    slot: usize,
    /// The sum of the weights up to this place.
    sum: T,
}

/// The rule of the items with a sum, in which an element may occur again if it `REPEATS`.
#[derive(Clone, Copy, Default)]
pub struct WithSum<W: Weight, const REPEATS: bool> {
    least: W::Sum,
    greatest: W::Sum,
    /// The same two, moved apart by the most that rounding can do to an estimate.
    floor: W::Sum,
    ceiling: W::Sum,
    /// The sizes.
    fewest: usize,
    most: usize,
    /// How many weights are below zero, and how many above.
    negative: usize,
    positive: usize,
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Fills in a slot for each element.
pub(super) fn sort<L: Elements, W: Weight>(
    pool: L,
    mut weight: impl FnMut(&L::Element) -> W,
    slots: &mut [Slot<W::Sum>],
) -> Result<(), Error> {
    for (position, element) in pool.run(0..slots.len()).enumerate() {
        slots[position] = Slot { weight: weight(&element).widen(), position, ..Slot::default() };
        if slots[position].weight.is_nan() {
            return Err(Error::InvalidWeight { position });
        }
    }
    let key = |slot: &Slot<W::Sum>| (slot.weight, slot.position);
    slots.sort_unstable_by(|a, b| key(a).partial_cmp(&key(b)).unwrap_or(Ordering::Equal));
    let mut running = W::Sum::default();
    for slot in slots.iter_mut() {
        running = running + slot.weight;
        slot.running = running;
    }
    let mut grain = 0;
    for slot in slots.iter_mut().rev() {
        grain = gcd(grain, slot.weight.magnitude().to_u64().unwrap_or(1));
        slot.grain = grain;
    }
    Ok(())
}

impl<W: Weight, const REPEATS: bool> WithSum<W, REPEATS> {
    pub(super) fn plan(
        slots: &[Slot<W::Sum>],
        sizes: RangeInclusive<usize>,
        sums: impl RangeBounds<W>,
    ) -> Result<Plan<Self>, Error> {
        // An infinity that is left out has nothing beyond it.
        let end = |bound: Bound<&W>, is_least: bool, none| match bound.map(|end| end.widen()) {
            Bound::Included(end) | Bound::Excluded(end) if end.is_nan() => Err(Error::InvalidSums),
            Bound::Included(end) => Ok(Some(end)),
            Bound::Excluded(end) => {
                Ok(Some(end.neighbour(is_least)).filter(|inside| *inside != end))
            }
            Bound::Unbounded => Ok(Some(none)),
        };
        let ends = end(sums.start_bound(), true, W::Sum::LEAST)?.zip(end(
            sums.end_bound(),
            false,
            W::Sum::GREATEST,
        )?);
        let Some((least, greatest)) =
            ends.filter(|(least, greatest)| least <= greatest && !sizes.is_empty())
        else {
            return Ok(None);
        };
        let zero = W::Sum::default();
        let mut rule = Self {
            least,
            greatest,
            floor: least,
            ceiling: greatest,
            fewest: *sizes.start(),
            most: *sizes.end(),
            negative: slots.partition_point(|slot| slot.weight < zero),
            positive: slots.len() - slots.partition_point(|slot| slot.weight <= zero),
        };
        rule.most = rule.longest(slots)?;
        if let Some((first, last)) = slots.first().zip(slots.last()) {
            let [low, high] = [first, last].map(|slot| slot.weight.magnitude());
            let error = if low < high { high } else { low }.error(rule.most.max(slots.len()));
            rule.floor = least - error;
            rule.ceiling = greatest + error;
        }
        Ok((rule.fewest <= rule.most).then_some((rule, rule.most)))
    }

    /// A length that no item exceeds. Where the weights have one sign, the sums bound it.
    fn longest(self, slots: &[Slot<W::Sum>]) -> Result<usize, Error> {
        let n = slots.len();
        if !REPEATS || n == 0 {
            return Ok(self.most.min(n));
        }
        let lightest = if self.negative == n { n - 1 } else { self.negative.min(n - 1) };
        let is_bounded = self.positive == n && self.greatest < W::Sum::GREATEST
            || self.negative == n && self.least > W::Sum::LEAST;
        if !is_bounded {
            let endless = Error::EndlessItems { position: slots[lightest].position };
            return if self.most == usize::MAX { Err(endless) } else { Ok(self.most) };
        }
        let room = if self.positive == n { self.greatest } else { W::Sum::default() - self.least };
        let copies = room.quotient(slots[lightest].weight.magnitude()).min(self.most);
        if copies > LIMIT {
            return Ok(copies);
        }
        // Adding them up is exact for floats too, and costs no more than the buffers will.
        let mut sum = W::Sum::default();
        let fits = |_: &usize| {
            sum = sum + slots[lightest].weight;
            if self.positive == n { sum <= self.greatest } else { sum >= self.least }
        };
        Ok((0..self.most.min(LIMIT.saturating_add(1))).take_while(fits).count())
    }

    /// The least sum of `fewest..=most` more elements after the one in `slot`.
    #[inline(always)]
    fn least_rest(self, slots: &[Slot<W::Sum>], slot: usize, fewest: usize, most: usize) -> W::Sum {
        if REPEATS {
            return slots[slot].weight.times(if slot < self.negative { most } else { fewest });
        }
        let count = self.negative.saturating_sub(slot + 1).min(most).max(fewest);
        slots[slot + count].running - slots[slot].running
    }

    /// The greatest sum of `fewest..=most` more elements, of which there are so many.
    #[inline(always)]
    fn greatest_rest(self, slots: &[Slot<W::Sum>], fewest: usize, most: usize) -> W::Sum {
        let last = slots.len() - 1;
        if REPEATS {
            return slots[last].weight.times(if self.positive > 0 { most } else { fewest });
        }
        slots[last].running - slots[last - self.positive.min(most).max(fewest)].running
    }

    /// Whether the weights that may follow `slot` all have a divisor that keeps `sum` out of the range.
    #[inline(always)]
    fn is_off_grain(self, slots: &[Slot<W::Sum>], slot: usize, sum: W::Sum) -> bool {
        let grain = slots.get(slot + usize::from(!REPEATS)).map_or(1, |next| next.grain);
        grain > 1
            && sum < self.least
            && match [self.greatest - sum, self.greatest - self.least].map(Total::to_u64) {
                [Some(gap), Some(width)] => gap % grain > width,
                _ => false,
            }
    }

    /// Fills `place` with the first slot from `from` on that can still lead to an item.
    #[inline(always)]
    fn scan(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        from: usize,
        before: W::Sum,
    ) -> bool {
        let slots = &*places.slots;
        let fewest = self.fewest.saturating_sub(place + 1);
        let most = self.most - place - 1;
        for slot in from..if REPEATS { slots.len() } else { slots.len() - fewest } {
            let sum = before + slots[slot].weight;
            let is_over = sum > self.greatest && slot >= self.negative;
            if is_over || sum + self.least_rest(slots, slot, fewest, most) > self.ceiling {
                // A heavier element would be over too.
                return false;
            }
            if sum < self.least {
                let most = if REPEATS { most } else { most.min(slots.len() - slot - 1) };
                if sum + self.greatest_rest(slots, fewest, most) < self.floor
                    || self.is_off_grain(slots, slot, sum)
                {
                    continue;
                }
            }
            let position = slots[slot].position;
            places.frames[place] = Frame { slot, sum };
            places.set(place, position);
            return true;
        }
        false
    }
}

impl<W: Weight, const REPEATS: bool> Pattern for WithSum<W, REPEATS> {
    type Frame = Frame<W::Sum>;
    type Slot = Slot<W::Sum>;

    #[inline(always)]
    fn enter(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let (mut from, before) = match places.frames.get(place.wrapping_sub(1)) {
            Some(frame) => (frame.slot + usize::from(!REPEATS), frame.sum),
            None => (0, W::Sum::default()),
        };
        if place + 1 == self.most && before < self.least {
            // The last element must bring the sum into the range by itself.
            from += places.slots[from..].partition_point(|slot| before + slot.weight < self.least);
        }
        self.scan(places, place, from, before)
    }

    #[inline(always)]
    fn turn_or_vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let before =
            places.frames.get(place.wrapping_sub(1)).map_or(W::Sum::default(), |frame| frame.sum);
        self.scan(places, place, places.frames[place].slot + 1, before)
    }

    #[inline(always)]
    fn branch(self, places: &Places<'_, Self, impl Elements>, place: usize) -> usize {
        places.frames[place].slot
    }

    fn share(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64> {
        let from = filled.frames.get(place.wrapping_sub(1)).map_or(0, |frame| frame.slot);
        let slot = filled.frames[place].slot;
        alike(slot..slot + 1, from..filled.slots.len())
    }

    #[inline(always)]
    fn is_item(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool {
        let sum =
            places.frames.get(depth.wrapping_sub(1)).map_or(W::Sum::default(), |frame| frame.sum);
        depth >= self.fewest && self.least <= sum && sum <= self.greatest
    }
}
