//! Counting the solutions of a Sudoku, cell by cell in a fixed order. The size is the number of empty cells.

use combinate::{Branch, masks, paths, permutations_with_replacement};

/// The digits in each row, column and box.
type Used = [u16; 27];

/// The digits that are given, and the three units of each empty cell.
fn puzzle(empty: usize) -> (Used, Vec<[usize; 3]>) {
    let keys = super::numbers(81, 0..1 << 32);
    let mut used = [0; 27];
    let mut cells = Vec::new();
    for (cell, key) in keys.iter().enumerate() {
        let [row, column] = [cell / 9, cell % 9];
        let units = [row, 9 + column, 18 + row / 3 * 3 + column / 3];
        if keys.iter().filter(|other| *other < key).count() < empty {
            cells.push(units);
        } else {
            used = toggled(used, units, (row * 3 + row / 3 + column) % 9);
        }
    }
    (used, cells)
}

#[inline(always)]
fn toggled(mut used: Used, units: [usize; 3], digit: usize) -> Used {
    units.into_iter().for_each(|unit| used[unit] ^= 1 << digit);
    used
}

#[inline(always)]
fn free(used: &Used, [row, column, block]: [usize; 3]) -> u16 {
    0x1ff & !(used[row] | used[column] | used[block])
}

pub fn ours(empty: usize) -> u64 {
    let (given, cells) = &puzzle(empty);
    let fillings = paths(
        *given,
        empty + 1,
        |path| {
            let used = path[path.len() - 1];
            let units = cells[path.len() - 1];
            masks::members(free(&used, units)).map(move |digit| toggled(used, units, digit))
        },
        |path| path.len() > empty,
    );
    fillings.fold(0, |count, _| count + 1)
}

/// The same by a rule, which is too large for the compiler to inline of its own accord.
pub fn by_prune(empty: usize) -> u64 {
    let (given, cells) = &puzzle(empty);
    let fillings = permutations_with_replacement(0..9, empty).prune(*given, |used, digits| {
        let units = cells[digits.len() - 1];
        let digit = digits[digits.len() - 1];
        if free(used, units) >> digit & 1 == 1 {
            Branch::Enter(toggled(*used, units, digit))
        } else {
            Branch::Skip
        }
    });
    fillings.fold(0, |count, _| count + 1)
}

pub fn by_hand(empty: usize) -> u64 {
    fn count(used: &mut Used, cells: &[[usize; 3]]) -> u64 {
        let Some((&units, rest)) = cells.split_first() else { return 1 };
        let mut solutions = 0;
        for digit in masks::members(free(used, units)) {
            units.into_iter().for_each(|unit| used[unit] ^= 1 << digit);
            solutions += count(used, rest);
            units.into_iter().for_each(|unit| used[unit] ^= 1 << digit);
        }
        solutions
    }
    let (mut used, cells) = puzzle(empty);
    count(&mut used, &cells)
}
