//! The search for a sum over the pool in order of weight, and the prefixes that it cuts.

use super::{Frame, Pile, Slot};
use crate::listing::sums::reach::OpenReach;
use crate::listing::sums::target::{Key, Target, remainder};
use crate::listing::weight::Weight;
use crate::pool::Elements;
use crate::search::{Branch, Branches, Test};

/// The buffers of a [`Choices`](super::Choices). All but the slots have one length.
pub(super) struct ChoiceTree<'a, L: Elements, W: Weight, const REPEATS: bool> {
    pub(super) pile: Pile<'a, W, REPEATS>,
    pub(super) target: &'a Target<W::Sum>,
    pub(super) has_items: bool,
    pub(super) reach: OpenReach<'a>,
    pub(super) pool: L,
    pub(super) frames: &'a mut [Frame],
    pub(super) indices: &'a mut [usize],
    pub(super) items: &'a mut [L::Element],
}

impl<W: Weight, const REPEATS: bool> Pile<'_, W, REPEATS> {
    /// The least sum of `fewest..=most` more elements after the one in `slot`.
    #[inline(always)]
    fn least_rest(self, slot: usize, [fewest, most]: [usize; 2]) -> Key {
        if REPEATS {
            return self.slots[slot].key * if slot < self.negative { most } else { fewest } as Key;
        }
        let count = self.negative.saturating_sub(slot + 1).min(most).max(fewest);
        self.slots[slot + count].running.wrapping_sub(self.slots[slot].running)
    }

    /// The greatest sum of `fewest..=most` more elements after the one in `slot`.
    #[inline(always)]
    fn greatest_rest(self, slot: usize, [fewest, most]: [usize; 2]) -> Key {
        let last = self.slots.len() - 1;
        if REPEATS {
            return self.slots[last].key * if self.positive > 0 { most } else { fewest } as Key;
        }
        let count = self.positive.min(most).min(last - slot).max(fewest);
        self.slots[last].running.wrapping_sub(self.slots[last - count].running)
    }
}

impl<L: Elements, W: Weight, const REPEATS: bool> ChoiceTree<'_, L, W, REPEATS> {
    /// The first slot that `place` may take, and the sum before it.
    #[inline(always)]
    fn before(&self, place: usize) -> (usize, Key) {
        self.frames
            .get(place.wrapping_sub(1))
            .map_or((0, 0), |frame| (frame.slot + usize::from(!REPEATS), frame.sum))
    }

    #[inline(always)]
    fn set(&mut self, place: usize, slot: usize, sum: Key) {
        let position = self.pile.slots[slot].position;
        self.frames[place] = Frame { slot, sum };
        self.indices[place] = position;
        if let Some(element) = self.pool.element(position) {
            self.items[place] = element;
        }
    }
}

impl<L: Elements, W: Weight, const REPEATS: bool> Branches for ChoiceTree<'_, L, W, REPEATS> {
    type Element = L::Element;
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.has_items
    }

    /// What the table knows depends on how far the walk has come. So it cuts a value only after `test` has seen
    /// it, and a rule that answers `SkipRest` gives the same items however they are walked.
    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, mut test: impl Test<(), L::Element>) -> bool {
        if place >= self.frames.len() {
            return false;
        }
        let pile = self.pile;
        let slots = pile.slots;
        let (mut from, before) = self.before(place);
        let [floor, ceiling] =
            [self.target.window.floor - before, self.target.window.ceiling - before];
        let sizes @ [fewest, most] =
            [self.target.fewest.saturating_sub(place + 1), self.frames.len() - place - 1];
        if REPEATS && !is_filled && place > 0 && fewest == 0 && from >= pile.negative {
            // Most steps repeat the element before, which leaves the remainder by the grain as it was.
            let key = slots[from].key;
            if key > ceiling {
                return false;
            }
            if !self.reach.lists(from) && key + pile.greatest_rest(from, sizes) >= floor {
                self.set(place, from, before + key);
                match test(&(), &self.items[..=place], from) {
                    Branch::Skip => from += 1,
                    answer => return answer == Branch::Enter(()),
                }
            }
        }
        if is_filled {
            from = self.frames[place].slot + 1;
        } else if most == 0 {
            // The last element must bring the sum into the range by itself.
            from += slots[from..].partition_point(|slot| slot.key < floor);
        }
        // Where one more element is all that may follow, the search above is as quick as the table.
        let asks_table = most > 1;
        let mut may_be_spent = is_filled || !self.reach.lists(from);
        for slot in from..if REPEATS { slots.len() } else { slots.len().saturating_sub(fewest) } {
            let Slot { key, grain, .. } = slots[slot];
            let has_no_rest = fewest == 0 && slot >= pile.negative;
            if key + if has_no_rest { 0 } else { pile.least_rest(slot, sizes) } > ceiling {
                // A heavier element would be over too.
                return false;
            }
            if asks_table {
                self.reach.count_step(slot, move |slot| pile.term(slot));
                if may_be_spent && self.reach.lists(slot) {
                    if self.reach.rules_out(slot, [floor, ceiling], [fewest, most + 1]) {
                        return false;
                    }
                    may_be_spent = false;
                }
            }
            if key < floor {
                if key + pile.greatest_rest(slot, sizes) < floor {
                    if !REPEATS && key >= 0 && most >= slots.len() - slot {
                        // That was with all the later elements, so a later start has less.
                        return false;
                    }
                    continue;
                }
                if grain > ceiling - floor + 1
                    && ceiling >= key
                    && remainder(ceiling - key, grain) > ceiling - floor
                {
                    if REPEATS
                        || slots
                            .get(slot.wrapping_sub(1))
                            .is_some_and(|lighter| lighter.grain == grain)
                    {
                        // The grain divides this key too, so no later start does better.
                        return false;
                    }
                    continue;
                }
            }
            self.set(place, slot, before + key);
            match test(&(), &self.items[..=place], slot) {
                Branch::Enter(()) => {}
                Branch::Skip => {
                    may_be_spent = true;
                    continue;
                }
                Branch::SkipRest => return false,
            }
            if !asks_table
                || !self.reach.rules_out(
                    slot + usize::from(!REPEATS),
                    [floor - key, ceiling - key],
                    sizes,
                )
            {
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn vacate(&mut self, _: usize) {}

    #[inline(always)]
    fn item(&mut self, depth: usize) -> Option<(&(), &[L::Element])> {
        let frames = self.frames.get(..depth)?;
        let pile = self.pile;
        let is_item = self.target.is_met(depth, self.before(depth).1, move || pile.sum(frames));
        is_item.then(|| {
            self.reach.count_item(depth);
            (&(), &self.items[..depth])
        })
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.frames[place].slot
    }

    /// It takes any later element, whatever the cuts would say.
    fn seek(&mut self, place: usize, indices: &[usize]) -> bool {
        let (from, before) = self.before(place);
        let slots = self.pile.slots;
        let found = (from..slots.len()).find(|&slot| slots[slot].position == indices[place]);
        let Some(slot) = found.filter(|_| place < self.frames.len()) else { return false };
        self.set(place, slot, before + slots[slot].key);
        true
    }

    #[inline(always)]
    fn narrow(&mut self, places: usize) -> usize {
        let len = self.frames.len().min(self.indices.len()).min(self.items.len());
        self.frames = &mut core::mem::take(&mut self.frames)[..len];
        self.indices = &mut core::mem::take(&mut self.indices)[..len];
        self.items = &mut core::mem::take(&mut self.items)[..len];
        places.min(len)
    }
}
