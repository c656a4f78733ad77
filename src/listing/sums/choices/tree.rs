//! The search for a sum over the pool in order of weight, and the prefixes that it cuts.

use super::{Frame, Pile, Slot};
use crate::listing::buffers::Places;
use crate::listing::sums::reach::OpenReach;
use crate::listing::sums::target::{Mass, Target, remainder};
use crate::listing::weight::Weight;
#[cfg(feature = "memo")]
use crate::order::part::{Part, Parts};
use crate::pool::Elements;
use crate::search::{Branch, Branches, Test};

/// The buffers of a [`Choices`](super::Choices).
pub(super) struct ChoiceTree<'a, L: Elements, W: Weight, const REPEATS: bool> {
    pub(super) pile: Pile<'a, W, REPEATS>,
    pub(super) target: &'a Target<W::Sum>,
    pub(super) reach: OpenReach<'a>,
    /// Where `scan_any_size` serves, the most mass that an item can leave out.
    pub(super) spare: Option<Mass>,
    pub(super) pool: L,
    pub(super) places: Places<'a, L::Element, Frame>,
}

impl<W: Weight, const REPEATS: bool> Pile<'_, W, REPEATS> {
    /// The least sum of `fewest..=most` more elements after the one in `slot`.
    #[inline(always)]
    fn least_rest(self, slot: usize, [fewest, most]: [usize; 2]) -> Mass {
        if REPEATS {
            return self.slots[slot].mass
                * if slot < self.negative { most } else { fewest } as Mass;
        }
        let count = self.negative.saturating_sub(slot + 1).min(most).max(fewest);
        self.slots[slot + count].running.wrapping_sub(self.slots[slot].running)
    }

    /// The greatest sum of `fewest..=most` more elements after the one in `slot`.
    #[inline(always)]
    fn greatest_rest(self, slot: usize, [fewest, most]: [usize; 2]) -> Mass {
        let last = self.slots.len() - 1;
        if REPEATS {
            return self.slots[last].mass * if self.positive > 0 { most } else { fewest } as Mass;
        }
        let count = self.positive.min(most).min(last - slot).max(fewest);
        self.slots[last].running.wrapping_sub(self.slots[last - count].running)
    }

    /// Whether the element in `slot` and the lightest rest exceed `ceiling`. So then does every later element.
    #[inline(always)]
    fn is_too_heavy(self, slot: usize, ceiling: Mass, sizes: [usize; 2]) -> bool {
        let has_no_rest = sizes[0] == 0 && slot >= self.negative;
        self.slots[slot].mass + if has_no_rest { 0 } else { self.least_rest(slot, sizes) } > ceiling
    }

    /// Cuts the element in `slot` if it stays below `floor` with the heaviest rest.
    #[inline(always)]
    fn cut_too_light(self, slot: usize, floor: Mass, sizes: [usize; 2]) -> Option<Branch<()>> {
        let mass = self.slots[slot].mass;
        // If that rest is all the later elements, a later start has less.
        let took_all = || !REPEATS && mass >= 0 && sizes[1] >= self.slots.len() - slot;
        (mass + self.greatest_rest(slot, sizes) < floor)
            .then(|| if took_all() { Branch::SkipRest } else { Branch::Skip })
    }

    /// Cuts the element in `slot` if no multiple of the later masses' common divisor brings it into the range.
    #[inline(always)]
    fn cut_by_divisor(self, slot: usize, [floor, ceiling]: [Mass; 2]) -> Option<Branch<()>> {
        let Slot { mass, divisor, .. } = self.slots[slot];
        let misses = divisor > ceiling - floor + 1
            && ceiling >= mass
            && remainder(ceiling - mass, divisor) > ceiling - floor;
        // If it divides this mass too, no later start does better.
        let divides = || {
            REPEATS
                || self
                    .slots
                    .get(slot.wrapping_sub(1))
                    .is_some_and(|lighter| lighter.divisor == divisor)
        };
        misses.then(|| if divides() { Branch::SkipRest } else { Branch::Skip })
    }
}

impl<L: Elements, W: Weight, const REPEATS: bool> ChoiceTree<'_, L, W, REPEATS> {
    /// The first slot that `place` may take, and the sum before it.
    #[inline(always)]
    fn before(&self, place: usize) -> (usize, Mass) {
        self.places
            .frames
            .get(place.wrapping_sub(1))
            .map_or((0, 0), |frame| (frame.slot + usize::from(!REPEATS), frame.sum))
    }

    #[inline(always)]
    fn set(&mut self, place: usize, slot: usize, sum: Mass) {
        self.places.frames[place] = Frame { slot, sum };
        self.places.set(place, self.pile.slots[slot].position, self.pool);
    }

    /// The scan of a subset whose size is free, with no negative mass and no table. It makes the same cuts as
    /// `scan`, in far fewer of a small chip's instructions.
    #[inline(always)]
    fn scan_any_size(
        &mut self,
        place: usize,
        is_filled: bool,
        spare: Mass,
        mut test: impl Test<(), L::Element>,
    ) -> bool {
        let (mut slot, before) = self.before(place);
        if is_filled {
            slot = self.places.frames[place].slot + 1;
        }
        while let Some(&Slot { mass, running, divisor, .. }) = self.pile.slots.get(slot) {
            let [floor, ceiling] = self.target.band.ends;
            let sum = before + mass;
            if sum > ceiling || running - sum > spare {
                return false;
            }
            let cut = if divisor > 1 && sum < floor {
                self.pile.cut_by_divisor(slot, [floor - before, ceiling - before])
            } else {
                None
            };
            let answer = cut.unwrap_or_else(
                #[inline(always)]
                || {
                    self.set(place, slot, sum);
                    test(&(), &self.places.items[..=place], slot)
                },
            );
            if answer != Branch::Skip {
                return answer == Branch::Enter(());
            }
            slot += 1;
        }
        false
    }
}

impl<L: Elements, W: Weight, const REPEATS: bool> Branches for ChoiceTree<'_, L, W, REPEATS> {
    type Element = L::Element;
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.target.has_items
    }

    /// What the table knows depends on how far the walk has come. So it cuts a value only after `test` has seen
    /// it, and a rule that answers `SkipRest` gives the same items however they are walked.
    #[inline(always)]
    #[expect(clippy::needless_range_loop, reason = "every cut takes the slot's number")]
    fn scan(&mut self, place: usize, is_filled: bool, mut test: impl Test<(), L::Element>) -> bool {
        if place >= self.places.frames.len() {
            return false;
        }
        if let Some(spare) = self.spare {
            return self.scan_any_size(place, is_filled, spare, test);
        }
        let pile = self.pile;
        let slots = pile.slots;
        let (mut from, before) = self.before(place);
        let [floor, ceiling] = self.target.band.ends.map(|end| end - before);
        let sizes @ [fewest, most] =
            [self.target.fewest.saturating_sub(place + 1), self.places.frames.len() - place - 1];
        if REPEATS && !is_filled && place > 0 && fewest == 0 && from >= pile.negative {
            // Most steps repeat the element before, which leaves the remainder by the divisor as it was.
            let mass = slots[from].mass;
            if mass > ceiling {
                return false;
            }
            if !self.reach.lists(from) && mass + pile.greatest_rest(from, sizes) >= floor {
                self.set(place, from, before + mass);
                match test(&(), &self.places.items[..=place], from) {
                    Branch::Skip => from += 1,
                    answer => return answer == Branch::Enter(()),
                }
            }
        }
        if is_filled {
            from = self.places.frames[place].slot + 1;
        } else if most == 0 {
            // The last element must bring the sum into the range by itself.
            from += slots[from..].partition_point(|slot| slot.mass < floor);
        }
        // Where one more element is all that may follow, the search above is as quick as the table.
        let asks_table = most > 1;
        // One query says whether any of the later slots can reach the range. It is made unless the answer is known.
        let mut asks_if_any_is_left = is_filled || !self.reach.lists(from);
        for slot in from..if REPEATS { slots.len() } else { slots.len().saturating_sub(fewest) } {
            let mass = slots[slot].mass;
            if pile.is_too_heavy(slot, ceiling, sizes) {
                return false;
            }
            if asks_table {
                self.reach.count_step(slot);
                if asks_if_any_is_left && self.reach.lists(slot) {
                    if self.reach.rules_out(slot, [floor, ceiling], [fewest, most + 1]) {
                        return false;
                    }
                    asks_if_any_is_left = false;
                }
            }
            if mass < floor {
                match pile
                    .cut_too_light(slot, floor, sizes)
                    .or_else(|| pile.cut_by_divisor(slot, [floor, ceiling]))
                {
                    Some(Branch::Skip) => continue,
                    Some(_) => return false,
                    None => {}
                }
            }
            self.set(place, slot, before + mass);
            match test(&(), &self.places.items[..=place], slot) {
                Branch::Enter(()) => {}
                Branch::Skip => {
                    asks_if_any_is_left = true;
                    continue;
                }
                Branch::SkipRest => return false,
            }
            let (next, rest) = (slot + usize::from(!REPEATS), [floor - mass, ceiling - mass]);
            if !asks_table || !self.reach.rules_out(next, rest, sizes) {
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn vacate(&mut self, _: usize) {}

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        let Some(frames) = self.places.frames.get(..depth) else { return false };
        let pile = self.pile;
        let is_item = self.target.is_met(depth, self.before(depth).1, move || pile.add(frames));
        if is_item {
            self.reach.count_item(depth);
        }
        is_item
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&(), &[L::Element]) {
        self.places.prefix(depth)
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.places.frames[place].slot
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn part(&self, depth: usize, parts: &mut Parts) -> Part {
        let frames = &self.places.frames[..depth];
        let Frame { slot, sum } = frames[depth - 1];
        self.target.part(slot, sum, || self.pile.add(frames), parts)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn index(&self, place: usize) -> usize {
        self.places.indices[place]
    }

    /// It takes any later element, whatever the cuts would say.
    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let (from, before) = self.before(place);
        let slots = self.pile.slots;
        let found = (from..slots.len()).find(|&slot| slots[slot].position == indices[place]);
        let Some(slot) = found.filter(|_| place < self.places.frames.len()) else { return false };
        self.set(place, slot, before + slots[slot].mass);
        true
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        self.places.narrow(places)
    }
}
