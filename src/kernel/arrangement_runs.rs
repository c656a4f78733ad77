//! The runs of permutations.

use super::{Runs, Tail};
use crate::order::State;
use crate::order::taken::{MASKED, Taken};
use crate::pool::View;

/// The orderings of four things, in lexicographic order.
const ORDERINGS: [[u8; 4]; 24] = {
    let (mut rows, mut row, mut digits) = ([[0; 4]; 24], 0, 0u32);
    while row < 24 {
        let [a, b, c, d] = [digits >> 6, digits >> 4 & 3, digits >> 2 & 3, digits & 3];
        if 1 << a | 1 << b | 1 << c | 1 << d == 0b1111 {
            rows[row] = [a as u8, b as u8, c as u8, d as u8];
            row += 1;
        }
        digits += 1;
    }
    rows
};

/// What the steps of the present run do.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Run {
    /// The last place takes each free index of a small pool.
    #[default]
    Masked,
    /// The last four places, which hold these ascending indices, follow [`ORDERINGS`] from `row`.
    LastFour { indices: [u8; 4], row: u8 },
    /// The last place counts up between two taken indices, of which so many are above it.
    Gap { above: u16 },
}

/// An order of distinct indices.
pub(crate) trait Arranged {
    fn parts(&mut self) -> (&mut Taken, &mut Run);
}

/// The [`Runs`] of an [`Arranged`] order.
pub(crate) struct Arrangements;

impl<O: Arranged> Runs<O> for Arrangements {
    #[inline]
    fn begin(order: &mut O, state: State<'_, impl View>) -> usize {
        let (taken, run) = order.parts();
        match *state.indices {
            [] => 0,
            [.., a, b, c, d] if state.width() == state.n() && state.n() <= 256 => {
                let below = |x: usize, others: &[usize]| others.iter().filter(|&&y| y < x).count();
                let mut indices = [0; 4];
                for index in [a, b, c, d] {
                    indices[below(index, &[a, b, c, d]) % 4] = index as u8;
                }
                let row = 6 * below(a, &[b, c, d]) + 2 * below(b, &[c, d]) + below(c, &[d]);
                *run = Run::LastFour { indices, row: row as u8 };
                23 - row
            }
            [.., last] if state.n() <= MASKED => {
                *run = Run::Masked;
                taken.free_above(last).count_ones() as usize
            }
            [.., last] => {
                let above = state.scratch.iter().rev().take_while(|&&index| index > last);
                let (above, end) =
                    above.fold((0usize, state.n()), |(count, _), &index| (count + 1, index));
                let Ok(above) = above.try_into() else { return 0 };
                *run = Run::Gap { above };
                end - last - 1
            }
        }
    }

    #[inline(always)]
    fn step(order: &mut O, mut tail: Tail<'_, impl View>) {
        let (taken, run) = order.parts();
        match run {
            Run::LastFour { indices, row } => {
                *row += 1;
                let [a, b, c, d] = ORDERINGS[usize::from(*row).min(23)];
                tail.set(3, indices[a as usize % 4].into());
                tail.set(2, indices[b as usize % 4].into());
                tail.set(1, indices[c as usize % 4].into());
                tail.set(0, indices[d as usize % 4].into());
            }
            Run::Masked => tail.set(0, taken.move_up(tail.last())),
            Run::Gap { above } => {
                let index = tail.last() + 1;
                super::set_from_end(tail.scratch, (*above).into(), index);
                tail.set(0, index);
            }
        }
    }
}
