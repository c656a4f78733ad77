//! Counting the items with a sum by a table of the ways to make each sum, and each size if sizes matter.
//!
//! The table is a polynomial, and each term multiplies it by `1 + x + … + x^most`. That is done in one pass
//! or by doubling, with no subtraction, so a count that overflows spoils only the totals that it is part of.

use core::ops::Range;

use super::target::{Mass, Target, Term, bits_of, common_unit, extremes, partial_sums};
use crate::listing::weight::Total;
use crate::storage::{HeapTable, Storage};
use crate::unranked::Tally;

/// The most counts in a table. They take 256 MiB.
const MOST_CELLS: i128 = 1 << 24;

/// The table waits for one prefix of a walk for so many cells that it updates. So the walk takes about a quarter of the time.
const CELLS_PER_STEP: i128 = 96;

/// Counts the items by a table, if that takes no longer than a walk over `most_steps` prefixes.
pub(super) fn count<S: Storage, U: Total>(
    target: &Target<U>,
    terms: impl Iterator<Item = Term> + Clone,
    most_steps: u64,
) -> Tally {
    // On bare metal the table would lie on a small stack, and every `count` would link its code.
    let Some((request, terms)) = reduce(target, terms).filter(|_| !cfg!(bare_metal)) else {
        return Tally::NoTable;
    };
    let Some((extent, origin)) = request.extent(terms.clone()) else { return Tally::NoTable };
    let cells = extent.rows * extent.columns;
    let passes = terms.clone().map(|term| extent.passes(term));
    let space = cells << u8::from(passes.clone().any(|passes| passes > 1));
    let steps = (cells as i128 * passes.sum::<i128>() / CELLS_PER_STEP) as u64;
    if space as i128 > MOST_CELLS {
        return Tally::NoTable;
    }
    if steps > most_steps {
        return Tally::Takes(steps);
    }
    let counted = S::with_counts::<u128, _>(space, &mut HeapTable::default(), &mut |table| {
        let (cells, copy) = table.split_at_mut(cells);
        cells[origin] = 1;
        let mut table =
            Polynomial { cells, extent, used: origin..origin + 1, has_overflowed: false };
        terms.clone().for_each(|term| table.multiply(term.mass, term.most, copy));
        request.read(&table, origin)
    });
    counted.map_or(Tally::NoTable, Tally::Counted)
}

/// The sums and the sizes to count, less what every item takes.
struct Request {
    sums: [i128; 2],
    sizes: [usize; 2],
    has_sizes: bool,
}

/// Leaves out what every item takes, and counts in the greatest unit that divides every mass. It is `None` where sums round.
fn reduce<U: Total>(
    target: &Target<U>,
    terms: impl Iterator<Item = Term> + Clone,
) -> Option<(Request, impl Iterator<Item = Term> + Clone)> {
    // If every sum lies in the range, the weights might as well be zero.
    let ([least, greatest], sure) = (extremes(terms.clone()), target.band.sure.map(i128::from));
    let is_open = sure[0] <= least && greatest <= sure[1];
    (is_open || target.is_exact()).then_some(())?;
    let terms = terms.map(move |term| if is_open { Term { mass: 0, ..term } } else { term });
    let unit = common_unit(terms.clone());
    let terms = terms.map(move |term| Term { mass: term.mass / unit, ..term });
    let base: i128 = terms.clone().map(Term::base).sum();
    let taken: usize = terms.clone().map(|term| term.least).sum();
    let floor = -(-i128::from(target.band.ends[0])).div_euclid(unit.into()) - base;
    let ceiling = i128::from(target.band.ends[1]).div_euclid(unit.into()) - base;
    let sizes = [target.fewest.saturating_sub(taken), target.most - taken];
    let request = Request { sums: [floor, ceiling], sizes, has_sizes: target.sizes_matter };
    Some((request, terms.map(Term::beyond_least)))
}

impl Request {
    /// The extent of the table, and its column for the sum 0, unless it would be too large.
    fn extent(&self, terms: impl Iterator<Item = Term> + Clone) -> Option<(Extent, usize)> {
        let Self { sums, sizes: [_, most], has_sizes } = *self;
        let [low, high] = partial_sums(terms.clone(), sums);
        let widest =
            terms.map(|term| i128::from(term.mass).abs()).max().unwrap_or(0) * most as i128;
        let [low, high] = [low.max(-widest), high.min(widest)];
        let [rows, columns] = [if has_sizes { most as i128 + 1 } else { 1 }, high - low + 1];
        let extent = Extent { rows: rows as usize, columns: columns as usize, has_sizes };
        (rows.saturating_mul(columns) <= MOST_CELLS).then_some((extent, -low as usize))
    }

    /// Adds up the cells of the wanted sums and sizes.
    fn read(&self, table: &Polynomial<'_>, origin: usize) -> Option<u128> {
        let Self { sums: [floor, ceiling], sizes: [fewest, _], has_sizes } = *self;
        let columns = table.extent.columns;
        let column = |sum: i128| (sum + origin as i128).clamp(0, columns as i128) as usize;
        let rows = table.cells.chunks(columns).skip(if has_sizes { fewest } else { 0 });
        let mut cells =
            rows.flat_map(|row| row.get(column(floor)..column(ceiling + 1)).unwrap_or_default());
        // Where sizes do not matter, at most the one item that takes nothing more is too short.
        let short = !has_sizes && fewest > 0 && (floor..=ceiling).contains(&0);
        let total = cells.try_fold(0u128, |total, &ways| total.checked_add(ways))?;
        (total < u128::MAX || !table.has_overflowed).then(|| total - u128::from(short))
    }
}

/// A row for each size, or just one, and a column for each sum.
#[derive(Clone, Copy)]
struct Extent {
    rows: usize,
    columns: usize,
    has_sizes: bool,
}

impl Extent {
    /// Whether more than `most` copies of `mass` would lead out of the table.
    fn is_unlimited(self, mass: Mass, most: usize) -> bool {
        self.has_sizes && most >= self.rows - 1
            || i128::from(mass).abs() * (most as i128 + 1) >= self.columns as i128
    }

    /// About how often `multiply` passes over the table for a term. More than one pass needs a copy of it.
    fn passes(self, Term { mass, most, .. }: Term) -> i128 {
        if self.is_unlimited(mass, most) { 1 } else { bits_of(most).max(1).into() }
    }
}

struct Polynomial<'a> {
    /// A count that overflows stays at `u128::MAX`.
    cells: &'a mut [u128],
    has_overflowed: bool,
    extent: Extent,
    /// The columns that may have any count.
    used: Range<usize>,
}

impl Polynomial<'_> {
    /// Lets a mass be taken up to `most` times. `copy` is working space.
    fn multiply(&mut self, mass: Mass, most: usize, copy: &mut [u128]) {
        if self.extent.is_unlimited(mass, most) {
            return self.add_shifted::<true>(mass, 1, None);
        }
        if most <= 1 {
            return (0..most).for_each(|_| self.add_shifted::<false>(mass, 1, None));
        }
        copy.iter_mut().zip(&*self.cells).for_each(|(saved, cell)| *saved = *cell);
        let choices = most as u128 + 1;
        for bit in (0..choices.ilog2()).rev() {
            self.add_shifted::<false>(mass, (choices >> (bit + 1)) as usize, None);
            if choices >> bit & 1 == 1 {
                self.add_shifted::<false>(mass, 1, Some(copy));
            }
        }
    }

    /// Sets each cell to that of `base`, or else itself, plus the one from which so many `copies` of `mass` lead there.
    ///
    /// That other cell is read before it is written, or if the copies may be taken `AGAIN`, after.
    #[inline(always)]
    fn add_shifted<const AGAIN: bool>(&mut self, mass: Mass, copies: usize, base: Option<&[u128]>) {
        let Extent { rows, columns, has_sizes } = self.extent;
        let shift =
            (i128::from(mass) * copies as i128).clamp(-(columns as i128), columns as i128) as isize;
        let rise = if has_sizes { copies } else { 0 };
        let moved = |column: usize| {
            column
                .saturating_add_signed(if AGAIN { shift.saturating_mul(isize::MAX) } else { shift })
                .min(columns)
        };
        let (start, end) =
            (self.used.start.min(moved(self.used.start)), self.used.end.max(moved(self.used.end)));
        self.used = start..end;
        // Only these columns have another that leads to them.
        let reached = start + shift.max(0) as usize..end.saturating_add_signed(shift.min(0));
        let (cells, mut has_overflowed) = (&mut *self.cells, false);
        let back = (rise * columns) as isize + shift;
        for row in (0..rows).map(|turn| if AGAIN { turn } else { rows - 1 - turn }) {
            let first = row * columns;
            let sums = if row >= rise && !reached.is_empty() {
                first + reached.start..first + reached.end
            } else {
                first..first
            };
            let mut add = |cell: usize| {
                let (sum, overflows) = base.unwrap_or(cells)[cell]
                    .overflowing_add(cells[cell.wrapping_add_signed(-back)]);
                cells[cell] = if overflows { u128::MAX } else { sum };
                has_overflowed |= overflows;
            };
            if (shift < 0) != AGAIN {
                sums.clone().for_each(&mut add)
            } else {
                sums.clone().rev().for_each(&mut add)
            }
            if let Some(base) = base {
                for rest in [first..sums.start, sums.end..first + columns] {
                    cells[rest.clone()].copy_from_slice(&base[rest]);
                }
            }
        }
        self.has_overflowed |= has_overflowed;
    }
}
