//! Subsets as bit masks, for bitboards and subset dynamic programming.
//!
//! The two iterators of masks ascend, run from either end, jump in `nth`, and work right up to the full width
//! of `u8` to `u128`.

mod bits;
mod members;
mod rules;

use core::iter::FusedIterator;

use crate::count::{iterator_count, low_bits, size_hint};
use crate::error::Error;
pub use bits::Bits;
pub use members::{Members, members};
pub use rules::{MaskOrder, SameCount, Within};

/// Every mask with `k` of its low `n` bits set, ascending.
///
/// ```
/// let pairs = combinate::masks::combinations::<u8>(3, 2)?;
/// assert!(pairs.eq([0b011, 0b101, 0b110]));
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// There is one empty mask for `k = 0`, and none for `k > n`.
///
/// # Errors
///
/// If `W` has fewer than `n` bits.
#[doc(alias = "gosper")]
#[inline]
pub fn combinations<W: Bits>(n: usize, k: usize) -> Result<Combinations<W>, Error> {
    if n > W::BITS as usize {
        return Err(Error::MaskTooNarrow { n, bits: W::BITS });
    }
    let low = |count: usize| W::truncate(low_bits(count.min(n)));
    Ok(Masks {
        rule: SameCount,
        front: low(k),
        back: low(n) ^ low(n.saturating_sub(k)),
        done: k > n,
    })
}

/// Every mask that has no bit outside `mask`, ascending from 0 to `mask` itself.
///
/// ```
/// assert!(combinate::masks::submasks(0b101u8).eq([0b000, 0b001, 0b100, 0b101]));
/// assert_eq!(combinate::masks::submasks(0b101u8).rev().nth(1), Some(0b100));
/// ```
#[inline]
pub fn submasks<W: Bits>(mask: W) -> Submasks<W> {
    Masks { rule: Within(mask), front: W::ZERO, back: mask, done: false }
}

/// The iterator of [`combinations`].
pub type Combinations<W> = Masks<W, SameCount>;

/// The iterator of [`submasks`].
pub type Submasks<W> = Masks<W, Within<W>>;

/// An iterator of masks of type `W`. Name it as [`Combinations`] or [`Submasks`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Masks<W, R> {
    rule: R,
    /// The least and greatest mask yet to come, unless all are `done`.
    front: W,
    back: W,
    done: bool,
}

impl<W: Bits, R: MaskOrder<W>> Masks<W, R> {
    /// How many masks are left, unless that is 2^128.
    pub(crate) fn remaining(&self) -> Option<u128> {
        self.clone().ranks_beyond(0).map_or(Some(0), |(front, back)| (back - front).checked_add(1))
    }

    /// The ranks of `front` and `back`, if more than `n` masks are left. Otherwise it ends.
    fn ranks_beyond(&mut self, n: usize) -> Option<(u128, u128)> {
        let front = self.rule.rank(self.front);
        let back = self.rule.rank(self.back);
        self.done = self.done || back - front < n as u128;
        (!self.done).then_some((front, back))
    }
}

impl<W: Bits, R: MaskOrder<W>> Iterator for Masks<W, R> {
    type Item = W;

    #[inline]
    fn next(&mut self) -> Option<W> {
        if self.done {
            return None;
        }
        let mask = self.front;
        self.front = self.rule.after(mask);
        self.done = mask == self.back;
        Some(mask)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<W> {
        if n > 0 {
            let (front, _) = self.ranks_beyond(n)?;
            self.front = self.rule.unrank(front + n as u128, self.back);
        }
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        size_hint(self.remaining())
    }

    fn count(self) -> usize {
        iterator_count(self.remaining())
    }

    fn last(mut self) -> Option<W> {
        self.next_back()
    }
}

impl<W: Bits, R: MaskOrder<W>> DoubleEndedIterator for Masks<W, R> {
    #[inline]
    fn next_back(&mut self) -> Option<W> {
        if self.done {
            return None;
        }
        let mask = self.back;
        self.back = self.rule.before(mask);
        self.done = mask == self.front;
        Some(mask)
    }

    fn nth_back(&mut self, n: usize) -> Option<W> {
        let (_, back) = self.ranks_beyond(n)?;
        self.back = self.rule.unrank(back - n as u128, self.back);
        self.next_back()
    }
}

impl<W: Bits, R: MaskOrder<W>> FusedIterator for Masks<W, R> {}
