//! Subsets kept at the back of the buffer.
//!
//! In the binary and Gray orders the low positions change most. A subset that grows towards the
//! front of its buffer makes those steps cost amortised constant time.

use core::ops::Range;

use super::{Dir, State, StateMut, Steps, check};
use crate::count::low_bits;
use crate::error::Error;
use crate::pool::View;

/// A subset of `0..width`, ascending, in the last `len` places.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Suffix {
    pub(crate) len: usize,
}

impl Suffix {
    #[inline]
    pub(crate) fn span(self, width: usize) -> Range<usize> {
        width - self.len..width
    }

    pub(crate) fn members<'a>(self, state: State<'a, impl View>) -> &'a [usize] {
        &state.indices[self.span(state.width())]
    }

    /// The member with `below` members under it.
    #[inline]
    pub(crate) fn member(self, state: &StateMut<'_, impl View>, below: usize) -> Option<usize> {
        state.indices.get(state.width() - self.len + below).copied()
    }

    /// Adds a member under all others.
    #[inline]
    pub(crate) fn push(&mut self, state: &mut StateMut<'_, impl View>, position: usize) {
        self.len += 1;
        state.set(state.width() - self.len, position);
    }

    /// Whether each position is a member, from the highest down.
    pub(crate) fn bits(members: &[usize], n: usize) -> impl Iterator<Item = bool> {
        let mut members = members.iter().rev().peekable();
        (0..n).rev().map(move |position| members.next_if_eq(&&position).is_some())
    }

    /// Becomes the subset of the positions for which `member`, asked from 0 up, says yes.
    pub(crate) fn select(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        mut member: impl FnMut() -> bool,
    ) {
        self.len = 0;
        for position in (0..state.width()).filter(|_| member()) {
            state.indices[self.len] = position;
            self.len += 1;
        }
        state.indices.copy_within(..self.len, self.span(state.width()).start);
    }

    /// Becomes `members`, in the order given.
    pub(crate) fn copy(&mut self, state: &mut StateMut<'_, impl View>, members: &[usize]) {
        self.len = members.len();
        let span = self.span(state.width());
        state.indices[span].copy_from_slice(members);
    }

    pub(crate) fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, state.width())?;
        check::rising(indices)?;
        self.copy(state, indices);
        Ok(())
    }
}

/// An order of all subsets in which the low positions change fastest.
pub(crate) trait LowSubsets: Steps {
    const IS_GRAY: bool;

    fn suffix(&mut self) -> &mut Suffix;

    /// Steps through the subsets of the positions from `floor` up. No lower one is a member.
    fn step_above(&mut self, state: &mut StateMut<'_, impl View>, floor: usize, dir: Dir) -> bool;
}

/// Moves forwards by `n` items: adds to the low bits of the rank, and lets a step above them carry.
pub(crate) fn jump_ahead<O: LowSubsets>(
    order: &mut O,
    state: &mut StateMut<'_, impl View>,
    n: u128,
) {
    let bits = state.width().min(u128::BITS as usize);

    let mut rank = 0;
    let all = low_bits(bits);
    while let Some(member) = order.suffix().member(state, 0).filter(|&member| member < bits) {
        rank ^= if O::IS_GRAY { low_bits(member + 1) } else { 1 << member };
        order.suffix().len -= 1;
    }
    // In a Gray code, each higher member reflects the order of the low ones.
    let reflection =
        |order: &mut O| if O::IS_GRAY && order.suffix().len % 2 == 1 { all } else { 0 };
    let (sum, wrapped) = (rank ^ reflection(order)).overflowing_add(n);
    if wrapped || sum > all {
        order.step_above(state, bits, Dir::Forward);
    }
    let rank = sum & all ^ reflection(order);
    let members = if O::IS_GRAY { rank ^ rank >> 1 } else { rank };
    (0..bits)
        .rev()
        .filter(|bit| members >> bit & 1 == 1)
        .for_each(|bit| order.suffix().push(state, bit));
}
