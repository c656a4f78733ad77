//! What is left of a grid, as a position in each pool at either end.

use core::ops::Range;

/// The positions from `front` up to `back`, where `P` is an array. The last place of `back` is left out, so at either
/// end that place may equal its size.
#[derive(Clone, Debug)]
pub(crate) struct Odometer<P> {
    pub(super) sizes: P,
    pub(super) front: P,
    pub(super) back: P,
    /// If this is false, the positions mean nothing.
    pub(super) may_have_items: bool,
}

impl<P: Copy + Ord + AsRef<[usize]> + AsMut<[usize]>> Odometer<P> {
    /// How many items lie from one position up to another, or `None` beyond `u128`.
    #[inline]
    pub(super) fn between(&self, Range { start, end }: Range<&[usize]>) -> Option<u128> {
        let mut places = self.sizes.as_ref().iter().zip(start.iter().zip(end));
        places.try_fold(0u128, |rows, (&size, (&start, &end))| {
            Some(rows.checked_mul(size as u128)?.checked_add(end as u128)? - start as u128)
        })
    }

    #[inline]
    pub(super) fn len(&self) -> Option<u128> {
        if self.may_have_items {
            self.between(self.front.as_ref()..self.back.as_ref())
        } else {
            Some(0)
        }
    }

    /// Passes over `n` items at the front, or else at the `BACK`.
    #[inline]
    pub(super) fn skip<const BACK: bool>(&mut self, n: usize) {
        if n == 0 || !self.may_have_items {
            return;
        }
        let end = if BACK { &mut self.back } else { &mut self.front };
        // Counted from the back, a position is its mirror image.
        let (mut carry, mut left_out) = (n as u128, 1);
        for (position, &size) in end.as_mut().iter_mut().zip(self.sizes.as_ref()).rev() {
            let top = size - 1 + core::mem::take(&mut left_out);
            let turned = |position: usize| if BACK { top - position } else { position };
            let sum = turned(*position) as u128 + carry;
            (*position, carry) = (turned((sum % size as u128) as usize), sum / size as u128);
        }
        self.may_have_items = carry == 0 && self.front < self.back;
    }
}
