//! Counting the items with a sum by a table of the ways to make each sum, and each size if sizes matter.
//!
//! The table is a polynomial, and each term multiplies it by `1 + x + … + x^most`. That is done in one pass
//! or by doubling, with no subtraction, so a count that overflows spoils only the totals that it is part of.

use super::target::{Key, Target, Term, bits_of, extremes, gcd};
use crate::count::{Capped, Count};
use crate::storage::{HeapTable, Storage, with_counts};

/// The most counts in a table. They take 256 MiB.
const MOST_CELLS: i128 = 1 << 23;

/// About how many cells are updated in the time of one step of a walk.
const CELLS_PER_STEP: i128 = 12;

/// The number of items, or `None` beyond `u128`, if a table gives that in the time of `most_steps`. Otherwise
/// the error is how many it would take, which is `u64::MAX` if there can be no table.
pub(super) fn count<S: Storage, U>(
    target: &Target<U>,
    terms: impl Iterator<Item = Term> + Clone,
    most_steps: u64,
) -> Result<Option<u128>, u64> {
    // On bare metal the table would lie on a small stack, and every `count` would link its code.
    if cfg!(bare_metal) {
        return Err(u64::MAX);
    }
    // If every sum lies in the range, the weights might as well be zero.
    let is_open = target.window.holds(extremes(terms.clone()));
    if !is_open && !target.scale.is_exact() {
        return Err(u64::MAX);
    }
    let terms = terms.map(move |term| if is_open { Term { key: 0, ..term } } else { term });
    // The table leaves out what every item takes, and counts in the greatest unit that divides every key.
    let unit = terms.clone().fold(0, |unit, term| gcd(term.key, unit)).max(1);
    let terms = terms.map(move |term| Term { key: term.key / unit, ..term });
    let base: i128 = terms.clone().map(|term| i128::from(term.key) * term.least as i128).sum();
    let taken: usize = terms.clone().map(|term| term.least).sum();
    let terms = terms.map(|term| Term { least: 0, most: term.most - term.least, ..term });
    let floor = -(-i128::from(target.window.floor)).div_euclid(unit.into()) - base;
    let ceiling = i128::from(target.window.ceiling).div_euclid(unit.into()) - base;
    let [down, up] = extremes(terms.clone());
    let widest = terms.clone().map(|term| i128::from(term.key).abs()).max().unwrap_or(0)
        * target.most as i128;
    let low = down.max(-widest).max(if up == 0 { floor.min(0) } else { i128::MIN });
    let high = up.min(widest).min(if down == 0 { ceiling.max(0) } else { i128::MAX });

    let rows = if target.sizes_matter { (target.most - taken) as i128 + 1 } else { 1 };
    let cells = rows.saturating_mul(high - low + 1);
    let shape = Shape {
        columns: (high - low + 1).min(MOST_CELLS) as usize,
        rows: rows.min(MOST_CELLS) as usize,
        has_sizes: target.sizes_matter,
    };
    let passes = terms.clone().map(|term| shape.passes(term));
    let has_copy = passes.clone().any(|passes| passes > 1);
    if cells > MOST_CELLS >> u8::from(has_copy) {
        return Err(u64::MAX);
    }
    let steps = (cells * passes.sum::<i128>() / CELLS_PER_STEP) as u64;
    if steps > most_steps {
        return Err(steps);
    }
    with_counts::<S, Capped, _>(
        (cells as usize) << u8::from(has_copy),
        &mut HeapTable::default(),
        |table| {
            let (cells, copy) = table.split_at_mut(cells as usize);
            cells[-low as usize] = Capped::of(1);
            let mut table = Table { cells, shape };
            terms.clone().for_each(|term| table.multiply(term.key, term.most, copy));
            // Where sizes do not matter, at most the one item that takes nothing more is too short.
            let fewest = target.fewest.saturating_sub(taken);
            let is_short = !target.sizes_matter && fewest > 0;
            let sums =
                (floor.max(low) - low) as usize..(ceiling.min(high) + 1 - low).max(0) as usize;
            let first_row = if target.sizes_matter { fewest } else { 0 };
            let rows = table.cells.chunks(shape.columns).skip(first_row);
            let total = rows
                .flat_map(|row| row.get(sums.clone()).unwrap_or_default())
                .fold(Capped::of(0), Count::plus);
            let short = u128::from(is_short && (floor..=ceiling).contains(&0));
            total.to_u128().map(|total| total - short)
        },
    )
    .map_err(|_| u64::MAX)
}

/// A row for each size, or just one, and a column for each sum.
#[derive(Clone, Copy)]
struct Shape {
    rows: usize,
    columns: usize,
    has_sizes: bool,
}

impl Shape {
    /// Whether more than `most` copies of `key` would lead out of the table.
    fn is_unlimited(self, key: Key, most: usize) -> bool {
        self.has_sizes && most >= self.rows - 1
            || i128::from(key).abs() * (most as i128 + 1) >= self.columns as i128
    }

    /// About how often `multiply` passes over the table for a term. More than one pass needs a copy of it.
    fn passes(self, Term { key, most, .. }: Term) -> i128 {
        if self.is_unlimited(key, most) { 1 } else { bits_of(most).max(1).into() }
    }
}

struct Table<'a> {
    cells: &'a mut [Capped],
    shape: Shape,
}

impl Table<'_> {
    /// Lets a key be taken up to `most` times. `copy` is working space.
    fn multiply(&mut self, key: Key, most: usize, copy: &mut [Capped]) {
        if self.shape.is_unlimited(key, most) {
            return self.add_shifted::<true>(key, 1, None);
        }
        if most <= 1 {
            return (0..most).for_each(|_| self.add_shifted::<false>(key, 1, None));
        }
        copy.iter_mut().zip(&*self.cells).for_each(|(saved, cell)| *saved = *cell);
        let choices = most as u128 + 1;
        for bit in (0..choices.ilog2()).rev() {
            self.add_shifted::<false>(key, (choices >> (bit + 1)) as usize, None);
            if choices >> bit & 1 == 1 {
                self.add_shifted::<false>(key, 1, Some(copy));
            }
        }
    }

    /// Sets each cell to that of `base`, or else itself, plus the one from which so many `copies` of `key` lead there.
    ///
    /// That other cell is read before it is written, or if the copies may be taken `AGAIN`, after.
    fn add_shifted<const AGAIN: bool>(&mut self, key: Key, copies: usize, base: Option<&[Capped]>) {
        let Shape { rows, columns, has_sizes } = self.shape;
        let shift =
            (i128::from(key) * copies as i128).clamp(-(columns as i128), columns as i128) as isize;
        let rise = if has_sizes { copies } else { 0 };
        // Only these columns have another that leads to them.
        let reached = shift.max(0) as usize..columns.saturating_add_signed(shift.min(0));
        for row in (0..rows).map(|turn| if AGAIN { turn } else { rows - 1 - turn }) {
            for turn in 0..columns {
                let column = if (shift < 0) != AGAIN { turn } else { columns - 1 - turn };
                let cell = row * columns + column;
                if row >= rise && reached.contains(&column) {
                    let more = self.cells[(cell - rise * columns).wrapping_add_signed(-shift)];
                    self.cells[cell] = base.unwrap_or(self.cells)[cell].plus(&more);
                } else if let Some(base) = base {
                    self.cells[cell] = base[cell];
                }
            }
        }
    }
}
