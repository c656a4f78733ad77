//! Counting the ways to place `n` queens, by bit masks.

use combinate::{Growable, Prunable, Unranked, masks, paths};

/// The columns that are taken, and the squares of the next row on each kind of attacked diagonal.
pub type Board = (u32, u32, u32);

#[inline(always)]
pub fn moves(
    (columns, left, right): Board,
    all: u32,
) -> impl Iterator<Item = Board> + Clone + Send {
    masks::members(all & !(columns | left | right)).map(move |column| {
        let queen = 1 << column;
        (columns | queen, (left | queen) << 1, (right | queen) >> 1)
    })
}

#[inline(always)]
pub fn solutions(
    n: usize,
) -> Unranked<impl Prunable<Element = Board, Storage = Growable> + Clone + Send> {
    let all = !(!0 << n);
    paths(
        (0, 0, 0),
        n + 1,
        move |path| moves(path[path.len() - 1], all),
        move |path| path.len() > n,
    )
}

pub fn ours(n: usize) -> u64 {
    solutions(n).fold(0, |count, _| count + 1)
}

pub fn by_hand(n: usize) -> u64 {
    fn count(all: u32, columns: u32, left: u32, right: u32) -> u64 {
        let mut solutions = u64::from(columns == all);
        let mut free = all & !(columns | left | right);
        while free != 0 {
            let queen = free & free.wrapping_neg();
            free ^= queen;
            solutions += count(all, columns | queen, (left | queen) << 1, (right | queen) >> 1);
        }
        solutions
    }
    count(!(!0 << n), 0, 0, 0)
}
