//! Which kinds of table a request gets, how large they are, and when they grow.

use alloc::vec::Vec;

use super::dense::Dense;
use super::lists::{Aim, Lists, Run};
use crate::listing::sums::target::{Mass, Target, Term, bits_of, common_unit, partial_sums};
use crate::storage::try_filled;

/// A tree of up to 2^16 prefixes is walked in a fraction of a millisecond, and has no table.
const SMALL_TREE_BITS: u32 = 16;

/// Where the range holds more sums than this, lists are short, since they join what lies so close.
const WIDEST_DENSE: Mass = 64;

/// The most bytes of the entries, of the runs, and of both.
const DENSE_BYTES: i128 = 246 << 20;
const LIST_BYTES: i128 = 60 << 20;
const MOST_BYTES: i128 = 252 << 20;

/// So few sums get their entries before lists could help.
const FEW_SUMS: i128 = 1 << 14;

/// The tables of one request. Dense sums have an entry each. Sparse ones have lists, and so have those whose sizes matter.
#[derive(Default)]
pub(super) struct Reachable {
    terms: Vec<Term>,
    dense: Option<Dense>,
    lists: Option<Lists>,
    /// The steps that the walk has taken, less those that each kind has waited for.
    steps_ahead: [isize; 2],
    /// All the steps that it has been told of.
    pub(super) steps: u64,
}

impl Reachable {
    /// Reserves what `target` can use, if anything. The lists join sums across a `gap`, where the range may shrink.
    pub(super) fn reserve<U>(
        target: &Target<U>,
        terms: impl ExactSizeIterator<Item = Term> + Clone,
        gap: Option<Mass>,
    ) -> Option<Self> {
        // Small requests are built by the million, and must not pay for the arithmetic below.
        let bits: u64 = terms.clone().map(|term| bits_of(term.most) as u64).sum();
        if bits <= SMALL_TREE_BITS.into() {
            return None;
        }
        let band = target.band.ends;
        let gap = gap.unwrap_or(band[1] - band[0]).max(0);
        let base: i128 = terms.clone().map(Term::base).sum();
        let [low, high] = partial_sums(terms.clone(), band.map(|end| i128::from(end) - base));
        // How many copies of each term an item may have beyond its least.
        let copies = |term: Term| {
            term.beyond_least().most.min(
                ((high - low) / i128::from(term.mass.abs().max(1)))
                    .try_into()
                    .unwrap_or(usize::MAX),
            )
        };
        let usable = terms.clone().filter(|&term| copies(term) > 0 || term.mass == 0);
        let bits = tree_bits(
            usable.clone().map(|term| if term.mass == 0 { term.most } else { copies(term) }),
            target.most,
        );
        // No sum can miss a range that is wider than every mass.
        if bits <= SMALL_TREE_BITS || usable.clone().all(|term| term.mass.abs() <= gap) {
            return None;
        }

        let unit = common_unit(terms.clone());
        let [low, high] = [low, high].map(|end| end / i128::from(unit));
        let sums = high - low + 1;
        // Lists meet in the middle, at about the square root of the number of choices.
        let runs = 1 << (bits / 2 + 5).min(32);
        let bytes = Dense::bytes(sums, terms.len());
        let is_dense = bytes <= DENSE_BYTES && sums <= 2 * runs && gap / unit < WIDEST_DENSE;
        let most = (target.sizes_matter && bits_of(target.most) < 32).then_some(target.most as u32);
        let runs = runs
            .min((sums / (i128::from(gap / unit) + 1) + 1).saturating_mul(terms.len() as i128 + 3));
        let terms = try_filled(terms).ok()?;
        let dense = is_dense.then(|| Dense::reserve(&terms, unit, [low, high])).flatten();
        // Many entries take a while to come, and until then the first few lists end most walks.
        let needs_lists = dense.is_none() || most.is_some() || sums > FEW_SUMS;
        let runs = if dense.is_some() && most.is_none() { runs.min(sums / 16) } else { runs };
        let room = LIST_BYTES.min(MOST_BYTES - dense.as_ref().map_or(0, |_| bytes));
        let runs = runs.min(room / size_of::<Run>() as i128);
        let lists = needs_lists
            .then(|| Lists::reserve(runs as usize, terms.len(), Aim { band, gap, most }))
            .flatten();
        Some(Self { terms, dense, lists, steps_ahead: [0; 2], steps: 0 })
    }

    /// A copy with as much space, less what the allocator refuses.
    pub(super) fn copy(&self) -> Self {
        let Ok(terms) = try_filled(self.terms.iter().copied()) else { return Self::default() };
        let (dense, lists) =
            (self.dense.as_ref().and_then(Dense::copy), self.lists.as_ref().and_then(Lists::copy));
        Self { terms, dense, lists, ..*self }
    }

    /// The first term from which either kind knows the sums.
    #[inline]
    pub(super) fn first_listed(&self) -> usize {
        let sparse = self.lists.as_ref().map_or(usize::MAX, Lists::first_listed);
        self.dense.as_ref().map_or(usize::MAX, Dense::first_listed).min(sparse)
    }

    /// Whether the terms from `first` on may have a sum and a size within these ends.
    #[inline(always)]
    pub(super) fn reaches(&self, first: usize, sums: [Mass; 2], sizes: [usize; 2]) -> bool {
        self.dense
            .as_ref()
            .is_none_or(|dense| first < dense.first_listed() || dense.reaches(first, sums))
            && self.lists.as_ref().is_none_or(|lists| {
                first < lists.first_listed() || lists.reaches(first, sums, sizes)
            })
    }

    /// Counts so many more `steps`, and does the work that waited for them. Returns how many more the next needs.
    #[inline(never)]
    pub(super) fn grow_by(&mut self, steps: usize) -> usize {
        self.steps = self.steps.saturating_add(steps as u64);
        let Self { terms, dense, lists, steps_ahead: [for_dense, for_lists], .. } = self;
        let dense = dense.as_mut().and_then(|dense| {
            catch_up(dense, for_dense, steps, Dense::wait, |dense| dense.grow(terms))
        });
        let lists = lists.as_mut().and_then(|lists| {
            catch_up(lists, for_lists, steps, Lists::wait, |lists| lists.grow(terms))
        });
        dense.into_iter().chain(lists).min().unwrap_or(usize::MAX)
    }
}

/// Grows `table` while the walk is far enough `ahead`. Gives the steps until it next does, if it ever will.
fn catch_up<T>(
    table: &mut T,
    ahead: &mut isize,
    steps: usize,
    wait: fn(&T) -> Option<usize>,
    grow: impl Fn(&mut T) -> usize,
) -> Option<usize> {
    /// What any growth costs, however small.
    const LEAST_WAIT: isize = 64;
    *ahead = ahead.saturating_add_unsigned(steps);
    loop {
        let needed = LEAST_WAIT.saturating_add_unsigned(wait(table)?);
        if *ahead < needed {
            return Some(needed.abs_diff(*ahead));
        }
        *ahead -= needed.saturating_add_unsigned(grow(table));
    }
}

/// About the logarithm of the number of prefixes, where the terms have so many `copies` and an item up to `most` elements.
/// A walk finds the last element with no search, so pairs give 0.
fn tree_bits(copies: impl Iterator<Item = usize> + Clone, most: usize) -> u32 {
    let bits = copies.clone().map(|copies| bits_of(copies) as u32);
    let by_stock = bits.clone().sum::<u32>() - bits.max().unwrap_or(0);
    let kinds = copies.count();
    let all = kinds as f32 + most as f32;
    let ways =
        (0..most.min(kinds).min(64)).fold(1.0, |ways, i| ways * (all - i as f32) / (i + 1) as f32);
    if most <= 2 { 0 } else { by_stock.min(bits_of(ways as usize) as u32) }
}
