//! The search for how many of each element to take, and the prefixes that it cuts.

use super::{Frame, Kind, Later, add};
use crate::listing::buffers::Places;
use crate::listing::sums::reach::OpenReach;
use crate::listing::sums::target::{Mass, Target, Term, modulo};
use crate::listing::weight::Weight;
#[cfg(feature = "memo")]
use crate::order::part::{Part, Parts};
use crate::search::{Branch, Branches, Test};

/// The buffers of a [`Counts`](super::Counts), which have a place for each element.
pub(super) struct CountTree<'a, T, W: Weight> {
    pub(super) kinds: &'a [Kind<W>],
    pub(super) laters: &'a [Later],
    pub(super) target: &'a Target<W::Wide>,
    pub(super) reach: OpenReach<'a>,
    /// The indices are the counts.
    pub(super) places: Places<'a, (T, usize), Frame>,
}

impl<T, W: Weight> CountTree<'_, T, W> {
    #[inline(always)]
    fn before(&self, place: usize) -> Frame {
        self.places.frames.get(place.wrapping_sub(1)).copied().unwrap_or_default()
    }

    #[inline(always)]
    fn set(&mut self, place: usize, count: usize, bottom: usize) -> Frame {
        let before = self.before(place);
        let frame = Frame {
            sum: before.sum + self.kinds[place].term.mass * count as Mass,
            size: before.size + count,
            bottom,
        };
        self.places.frames[place] = frame;
        self.places.indices[place] = count;
        self.places.items[place].1 = count;
        frame
    }

    /// Works out the least count of `place` for a prefix that a seek made.
    fn find_bottom(&mut self, place: usize) {
        self.places.frames[place].bottom =
            self.range(place).map_or(usize::MAX, |[_, bottom]| bottom);
    }

    /// The greatest and the least count of `place` that the bounds on the later ones allow, if there are any.
    #[inline(always)]
    fn range(&self, place: usize) -> Option<[usize; 2]> {
        let (Term { mass, least, most }, later) = (self.kinds[place].term, self.laters[place]);
        let Target { band, fewest, most: longest, .. } = *self.target;
        let before = self.before(place);
        let room = longest.checked_sub(before.size)?;
        let mut top = most.min(room.checked_sub(later.fewest)?);
        let mut bottom = least.max(fewest.saturating_sub(before.size).saturating_sub(later.most));
        let farthest = later.largest.saturating_mul(room.try_into().unwrap_or(Mass::MAX));
        let low = band.ends[0] - before.sum - later.greatest.min(farthest);
        let high = band.ends[1] - before.sum - later.least.max(-farthest);
        let [low, high] = if W::IS_SIGNED && mass < 0 { [-high, -low] } else { [low, high] };
        let step = mass.abs();
        if high < 0 || step == 0 && low > 0 {
            return None;
        }
        if step * top as Mass > high {
            top = (high.unsigned_abs() / step.unsigned_abs()) as usize;
        }
        if (step * top as Mass) < low {
            return None;
        }
        if (step * bottom.min(top) as Mass) < low {
            bottom = ((low - 1).unsigned_abs() / step.unsigned_abs()) as usize + 1;
        }
        (bottom <= top).then_some([top, bottom])
    }
}

impl<T, W: Weight> Branches for CountTree<'_, T, W> {
    type Element = (T, usize);
    type State = ();

    #[inline(always)]
    fn restart(&mut self) -> bool {
        self.target.has_items
    }

    /// As in the other sums, the table cuts a count only after `test` has seen it.
    #[inline(always)]
    fn scan(&mut self, place: usize, is_filled: bool, mut test: impl Test<(), (T, usize)>) -> bool {
        let kinds = self.kinds;
        let (Some(&Kind { term, .. }), Some(&later)) = (kinds.get(place), self.laters.get(place))
        else {
            return false;
        };
        let range = if is_filled {
            self.places.indices[place]
                .checked_sub(1)
                .map(|top| [top, self.places.frames[place].bottom])
        } else {
            self.range(place)
        };
        let Some([top, bottom]) = range else { return false };
        let [floor, ceiling] = self.target.band.ends;
        let width = ceiling - floor;

        // The later masses must make up the rest, so one of their divisor's multiples must lie in the range. Before
        // the last place, that is the whole question. Each lower count adds to the remainder, with no division.
        let has_divisor = later.divisor > width + 1;
        let rest = ceiling - self.before(place).sum - term.mass * top as Mass;
        let mut remainder = if has_divisor { modulo(rest, later.divisor) } else { 0 };
        let step = if has_divisor { later.step } else { 0 };
        let asks_table = place + 2 < kinds.len();
        let mut counts = (bottom..top + 1).rev();
        loop {
            let found = counts.find(|_| {
                let fits = remainder <= width;
                remainder += step;
                remainder -= if remainder >= later.divisor { later.divisor } else { 0 };
                fits
            });
            let Some(count) = found else { return false };
            let Frame { sum, size, .. } = self.set(place, count, bottom);
            match test(&(), &self.places.items[..=place], term.most - count) {
                Branch::Enter(()) if !asks_table => return true,
                Branch::Enter(()) => {}
                Branch::Skip => continue,
                Branch::SkipRest => return false,
            }
            self.reach.count_step(place + 1);
            let sizes = [self.target.fewest.saturating_sub(size), self.target.most - size];
            if !self.reach.rules_out(place + 1, [floor - sum, ceiling - sum], sizes) {
                return true;
            }
        }
    }

    #[inline(always)]
    fn vacate(&mut self, _: usize) {}

    #[inline(always)]
    fn visit(&mut self, depth: usize) -> bool {
        let Frame { sum: masses, size, .. } = self.before(depth);
        depth >= self.kinds.len()
            && self.target.is_met(size, masses, || add(self.kinds, self.places.indices))
    }

    #[inline(always)]
    fn prefix(&self, depth: usize) -> (&(), &[(T, usize)]) {
        self.places.prefix(depth)
    }

    #[inline(always)]
    fn branch(&self, place: usize) -> usize {
        self.kinds[place].term.most - self.places.indices[place]
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn part(&self, depth: usize, parts: &mut Parts) -> Part {
        let Frame { sum: masses, size, .. } = self.before(depth);
        self.target.part(size, masses, || add(self.kinds, &self.places.indices[..depth]), parts)
    }

    #[cfg(feature = "memo")]
    #[inline(always)]
    fn index(&self, place: usize) -> usize {
        self.places.indices[place]
    }

    /// It takes any count that the stock and the greatest size allow, whatever the cuts would say.
    fn seek(&mut self, place: usize, counts: &[usize]) -> bool {
        let Some(Kind { term, .. }) = self.kinds.get(place) else { return false };
        let room = self.target.most - self.before(place).size;
        let is_allowed = (term.least..=term.most.min(room)).contains(&counts[place]);
        if is_allowed {
            self.set(place, counts[place], 0);
            self.find_bottom(place);
        }
        is_allowed
    }
}
