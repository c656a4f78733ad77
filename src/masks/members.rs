//! The members of one mask.

use core::iter::FusedIterator;

use super::Bits;

/// The positions of the bits that are set in `mask`, rising.
///
/// ```
/// assert!(combinate::masks::members(0b10110u8).eq([1, 2, 4]));
/// ```
#[doc(alias = "ones", alias = "set_bits")]
#[inline]
pub fn members<W: Bits>(mask: W) -> Members<W> {
    Members(mask)
}

/// The iterator of [`members`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Members<W>(W);

impl<W: Bits> Iterator for Members<W> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let mask = self.0;
        if mask == W::ZERO {
            return None;
        }
        self.0 = mask & mask.minus(W::ONE);
        Some(mask.lowest_position() as usize)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.0.ones() as usize;
        (len, Some(len))
    }
}

impl<W: Bits> ExactSizeIterator for Members<W> {}

impl<W: Bits> FusedIterator for Members<W> {}
