//! Subsets kept at the back of the buffer.
//!
//! In the binary and Gray orders the low positions change most. A subset that grows towards the
//! front of its buffer makes those steps cost amortised constant time.

use core::ops::Range;

use super::{Desk, Spot, check};
use crate::error::Error;
use crate::pool::View;

/// A subset of `0..room`, ascending, in the last `len` places.
#[derive(Clone, Copy, Debug, Default)]
pub struct Suffix {
    pub(crate) len: usize,
}

impl Suffix {
    #[inline(always)]
    pub(crate) fn span(self, room: usize) -> Range<usize> {
        room - self.len..room
    }

    pub(crate) fn members<'a>(self, spot: Spot<'a, impl View>) -> &'a [usize] {
        &spot.at[self.span(spot.room())]
    }

    /// The member with `below` members under it.
    #[inline(always)]
    pub(crate) fn member(self, desk: &Desk<'_, impl View>, below: usize) -> Option<usize> {
        desk.at.get(desk.room() - self.len + below).copied()
    }

    /// Adds a member under all others.
    #[inline(always)]
    pub(crate) fn push(&mut self, desk: &mut Desk<'_, impl View>, position: usize) {
        self.len += 1;
        desk.set(desk.room() - self.len, position);
    }

    /// Whether each position is a member, from the highest down.
    pub(crate) fn bits(members: &[usize], n: usize) -> impl Iterator<Item = bool> {
        let mut members = members.iter().rev().peekable();
        (0..n).rev().map(move |position| members.next_if_eq(&&position).is_some())
    }

    /// Becomes the subset of the positions for which `member`, asked from 0 up, says yes.
    pub(crate) fn select(
        &mut self,
        desk: &mut Desk<'_, impl View>,
        mut member: impl FnMut() -> bool,
    ) {
        self.len = 0;
        for position in (0..desk.room()).filter(|_| member()) {
            desk.at[self.len] = position;
            self.len += 1;
        }
        desk.at.copy_within(..self.len, self.span(desk.room()).start);
    }

    /// Becomes `members`, in the order given.
    pub(crate) fn copy(&mut self, desk: &mut Desk<'_, impl View>, members: &[usize]) {
        self.len = members.len();
        let span = self.span(desk.room());
        desk.at[span].copy_from_slice(members);
    }

    pub(crate) fn adopt(
        &mut self,
        desk: &mut Desk<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, 0..=desk.room(), desk.room())?;
        check::rising(indices)?;
        self.copy(desk, indices);
        Ok(())
    }
}
