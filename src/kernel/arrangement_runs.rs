//! The runs of permutations.

use core::ops::Range;

use super::{Runs, Tail};
use crate::order::State;
use crate::order::taken::{MASKED, Taken};
use crate::pool::View;

/// The 24 orderings of the bytes of a `u32`, as shifts, in lexicographic order. Blank rows spare a check.
const ORDERINGS: [[u8; 4]; 32] = {
    let (mut rows, mut row, mut digits) = ([[0; 4]; 32], 0, 0u32);
    while row < 24 {
        let [a, b, c, d] = [digits >> 6, digits >> 4 & 3, digits >> 2 & 3, digits & 3];
        if 1 << a | 1 << b | 1 << c | 1 << d == 0b1111 {
            rows[row] = [8 * a as u8, 8 * b as u8, 8 * c as u8, 8 * d as u8];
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
    /// The last four places, whose ascending indices are these bytes, follow [`ORDERINGS`].
    LastFour(u32),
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
    fn begin(order: &mut O, state: State<'_, impl View>) -> Range<usize> {
        let (taken, run) = order.parts();
        match *state.indices {
            [] => 0..0,
            [.., a, b, c, d] if state.width() == state.n() && state.n() <= 256 => {
                let below = |x, y| usize::from(x < y);
                let digits = [
                    below(b, a) + below(c, a) + below(d, a),
                    below(c, b) + below(d, b),
                    below(d, c),
                ];
                let row = 6 * digits[0] + 2 * digits[1] + digits[2];
                let [w, x, y, z] = ORDERINGS[row % 32];
                *run = Run::LastFour(
                    (a as u32) << w | (b as u32) << x | (c as u32) << y | (d as u32) << z,
                );
                row + 1..24
            }
            [.., last] if state.n() <= MASKED => {
                *run = Run::Masked;
                0..taken.free_above(last).count_ones() as usize
            }
            [.., last] => {
                let above = state.scratch.iter().rev().take_while(|&&index| index > last);
                let (above, end) =
                    above.fold((0usize, state.n()), |(count, _), &index| (count + 1, index));
                let Ok(above) = above.try_into() else { return 0..0 };
                *run = Run::Gap { above };
                last + 1..end
            }
        }
    }

    #[inline(always)]
    fn step(order: &mut O, mut tail: Tail<'_, impl View>, number: usize) {
        let (taken, run) = order.parts();
        match run {
            Run::LastFour(_) if number % 2 == 1 => tail.swap_last_two(),
            &mut Run::LastFour(indices) => {
                let [a, b, c, d] = ORDERINGS[number % 32]
                    .map(|shift| usize::from(indices.wrapping_shr(shift.into()) as u8));
                tail.set(3, a);
                tail.set(2, b);
                tail.set(1, c);
                tail.set(0, d);
            }
            Run::Masked => tail.set(0, taken.move_up(tail.last())),
            Run::Gap { above } => {
                super::set_from_end(tail.scratch, (*above).into(), number);
                tail.set(0, number);
            }
        }
    }
}
