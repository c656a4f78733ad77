//! Counting the ways to place `n` queens, as orderings of the columns.

use std::hint::black_box;

use combinate::{Branch, permutations};

/// The squares of the next row on each kind of attacked diagonal.
pub type Attacks = (u64, u64);

/// What the queens attack once one more stands in `column`, unless they attack that.
#[inline(always)]
pub fn place((left, right): Attacks, column: u32) -> Option<Attacks> {
    let queen = 1 << column;
    ((left | right) & queen == 0).then_some(((left | queen) << 1, (right | queen) >> 1))
}

#[inline(always)]
pub fn rule(&attacks: &Attacks, columns: &[u32]) -> Branch<Attacks> {
    place(attacks, columns[columns.len() - 1]).map_or(Branch::Skip, Branch::Enter)
}

pub fn by_prune(n: u32) -> u64 {
    permutations(0..n, black_box(n as usize)).prune((0, 0), rule).fold(0, |count, _| count + 1)
}

pub fn by_hand(n: u32) -> u64 {
    fn count(free: u64, attacks: Attacks) -> u64 {
        let mut solutions = u64::from(free == 0);
        let mut untried = free;
        while untried != 0 {
            let column = untried.trailing_zeros();
            untried &= untried - 1;
            if let Some(attacks) = place(attacks, column) {
                solutions += count(free ^ 1 << column, attacks);
            }
        }
        solutions
    }
    count(!(!0 << n), (0, 0))
}
