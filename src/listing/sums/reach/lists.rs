//! For each suffix of the terms, from the last back, the sums that it can reach, as sorted runs.
//!
//! Each list is the one after it, merged with shifted copies of itself. Where sums are sparse, this is
//! meeting in the middle. A list may hold sums that cannot be
//! reached, but lacks none that could end in the range.

use alloc::vec::Vec;

use crate::listing::sums::target::{Mass, Term, extremes};
use crate::storage::try_with_capacity;

/// The most lists, which take 2 MiB.
const MOST_LISTS: usize = 1 << 19;

/// A merge waits until the walk has taken so many steps for each run that it reads. So the lists
/// take a small part of the time.
const STEPS_PER_RUN: usize = 8;

/// About how many runs stay in the nearer caches.
const CACHED_RUNS: usize = 1 << 12;

/// How many runs a query reads in search of one with the right size.
const MOST_LOOKS: usize = 4;

/// Some consecutive sums, and the least and the greatest number of elements that make any of them.
#[derive(Clone, Copy)]
pub(super) struct Run {
    low: Mass,
    high: Mass,
    sizes: [u32; 2],
}

/// The sums and sizes that the lists are for.
#[derive(Clone, Copy)]
pub(crate) struct Aim {
    pub(crate) band: [Mass; 2],
    /// Runs are joined across a gap of at most so many sums, which the range could not fall into.
    pub(crate) gap: Mass,
    /// The greatest size, if sizes matter.
    pub(crate) most: Option<u32>,
}

pub(crate) struct Lists {
    runs: Vec<Run>,
    /// Where each list ends, the empty suffix first. Any runs after the last are a list in the making.
    ends: Vec<u32>,
    terms: usize,
    aim: Aim,
    /// How many copies of the next term the list in the making covers, beyond the least.
    copies: usize,
    /// The least and the greatest sum of the terms that have no list yet.
    before: [i128; 2],
}

impl Lists {
    /// Reserves space for so many `runs` over so many `terms`, unless the allocator refuses.
    pub(super) fn reserve(runs: usize, terms: usize, aim: Aim) -> Option<Self> {
        let runs = try_with_capacity(runs).ok()?;
        let ends = try_with_capacity((terms + 1).min(MOST_LISTS)).ok()?;
        Some(Self { runs, ends, terms, aim, copies: 0, before: [0; 2] })
    }

    /// A copy with as much space, unless the allocator refuses.
    pub(super) fn copy(&self) -> Option<Self> {
        let Self { mut runs, mut ends, .. } =
            Self::reserve(self.runs.capacity(), self.terms, self.aim)?;
        runs.extend_from_slice(&self.runs);
        ends.extend_from_slice(&self.ends);
        Some(Self { runs, ends, ..*self })
    }

    /// The first term that has a list.
    #[inline]
    pub(crate) fn first_listed(&self) -> usize {
        if self.ends.len() > 1 { self.terms + 1 - self.ends.len() } else { usize::MAX }
    }

    /// Whether the terms from `first` on may have a sum and a size within these ends. They must have a list.
    #[inline(always)]
    pub(crate) fn reaches(
        &self,
        first: usize,
        [low, high]: [Mass; 2],
        [fewest, most]: [usize; 2],
    ) -> bool {
        let list = self.terms - first;
        let start = self.ends.get(list.wrapping_sub(1)).map_or(0, |&end| end as usize);
        let runs = &self.runs[start..self.ends[list] as usize];
        let found = runs[first_reaching(runs, low)..].iter().take_while(|run| run.low <= high);
        found.enumerate().any(|(looks, run)| {
            looks == MOST_LOOKS
                || run.sizes[0] as usize <= most
                    && (fewest as u64 <= run.sizes[1].into() || self.aim.most.is_none())
        })
    }

    /// How many steps of the walk the next [`grow`](Self::grow) waits for, if there is a term and space for it.
    pub(super) fn wait(&self) -> Option<usize> {
        let source = self.source().len();
        let has_space = 2 * source < self.runs.capacity() - self.runs.len()
            && self.ends.len() < self.ends.capacity();
        let steps = if self.ends.is_empty() { self.terms } else { STEPS_PER_RUN * source };
        (has_space && self.ends.len() <= self.terms).then_some(steps)
    }

    /// The runs that the next merge reads: those in the making, or else the last list.
    fn source(&self) -> core::ops::Range<usize> {
        let end = |back| self.ends.iter().nth_back(back).map_or(0, |&end| end as usize);
        if self.copies > 0 { end(0)..self.runs.len() } else { end(1)..end(0) }
    }

    /// Lists the empty suffix, or doubles the copies of the next term that are covered. The wait was its whole cost.
    pub(super) fn grow(&mut self, terms: &[Term]) -> usize {
        if self.ends.is_empty() {
            self.runs.push(Run { low: 0, high: 0, sizes: [0; 2] });
            self.ends.push(1);
            self.before = extremes(terms.iter().copied());
            return 0;
        }
        let (term, source) = (terms[self.terms - self.ends.len()], self.source());
        let base = if self.copies == 0 { term.least } else { 0 };
        let more = (self.copies + 1).min(term.most - term.least - self.copies);
        self.merge(source.clone(), term.mass, [base, base + more]);
        if self.copies > 0 {
            self.runs.drain(source);
        }
        self.copies += more;
        if self.copies == term.most - term.least {
            self.copies = 0;
            self.ends.push(self.runs.len() as u32);
            let [down, up] = term.extremes();
            self.before = [self.before[0] - down, self.before[1] - up];
        }
        0
    }

    /// Appends the union of the `source` runs with each of two numbers of `copies` of `mass` added.
    fn merge(&mut self, source: core::ops::Range<usize>, mass: Mass, copies: [usize; 2]) {
        let Aim { band, gap, most } = self.aim;
        let within = |end: Mass, before: i128| {
            (i128::from(end) - before).clamp((Mass::MIN / 4).into(), (Mass::MAX / 4).into()) as Mass
        };
        let [floor, ceiling] = [within(band[0], self.before[1]), within(band[1], self.before[0])];
        let shifts = copies.map(|copies| mass.wrapping_mul(copies as Mass));
        let sizes = copies.map(|copies| most.map_or(0, |_| copies.try_into().unwrap_or(u32::MAX)));

        // The part of each copy that can still end in the range.
        let [mut first, mut second] = shifts.map(|shift| {
            let runs = &self.runs[source.clone()];
            let start = runs.partition_point(|run| run.high + shift < floor);
            source.start + start
                ..source.start + runs.partition_point(|run| run.low + shift <= ceiling)
        });
        let mut open: Option<Run> = None;
        while !first.is_empty() || !second.is_empty() {
            let low = |rest: &core::ops::Range<usize>, shift| {
                if rest.is_empty() { Mass::MAX } else { self.runs[rest.start].low + shift }
            };
            let is_second = low(&second, shifts[1]) < low(&first, shifts[0]);
            let run = self.runs[if is_second { second.start } else { first.start }];
            first.start += usize::from(!is_second);
            second.start += usize::from(is_second);
            let copy = usize::from(is_second);
            let run = Run {
                low: (run.low + shifts[copy]).max(floor),
                high: (run.high + shifts[copy]).min(ceiling),
                sizes: run.sizes.map(|size| size.saturating_add(sizes[copy])),
            };
            match &mut open {
                _ if most.is_some_and(|most| run.sizes[0] > most) => {}
                // For an exact sum, neighbours of different sizes stay apart, since the sum often tells the size.
                Some(open)
                    if run.low <= open.high
                        || run.low - open.high <= gap + 1
                            && (gap > 0 || run.sizes == open.sizes) =>
                {
                    open.high = open.high.max(run.high);
                    open.sizes = [open.sizes[0].min(run.sizes[0]), open.sizes[1].max(run.sizes[1])];
                }
                _ => self.runs.extend(open.replace(run)),
            }
        }
        self.runs.extend(open);
    }
}

/// The position of the first run that ends at or above `low`.
#[inline(always)]
fn first_reaching(runs: &[Run], low: Mass) -> usize {
    if runs.len() > CACHED_RUNS {
        first_reaching_by_parts(runs, low)
    } else {
        runs.partition_point(|run| run.high < low)
    }
}

/// The same in a long list, where a binary search would wait for memory at each step. These probes all wait at once.
#[inline(never)]
fn first_reaching_by_parts(runs: &[Run], low: Mass) -> usize {
    const PARTS: usize = 8;
    let mut rest = 0..runs.len();
    while rest.len() > PARTS {
        let part = rest.len() / PARTS;
        let passed = (1..PARTS).filter(|i| runs[rest.start + i * part].high < low).count();
        let start = rest.start + passed * part;
        rest = start..if passed + 1 < PARTS { start + part } else { rest.end };
    }
    rest.start + runs[rest].partition_point(|run| run.high < low)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_is_searched_as_a_short_one_is() {
        for len in [0, 9, 4097, 5003] {
            let runs: Vec<_> =
                (0..len).map(|i| Run { low: 3 * i, high: 3 * i + 1, sizes: [0; 2] }).collect();
            for low in -1..3 * len + 2 {
                assert_eq!(first_reaching(&runs, low), runs.partition_point(|run| run.high < low));
            }
        }
    }
}
