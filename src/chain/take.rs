//! The first few items.

use super::{SealedLend, lends_from_items};

/// The link that [`take`](crate::Chain::take) adds to a chain.
#[derive(Clone, Debug)]
pub struct Take<L> {
    pub(crate) items: L,
    /// How many more items it may lend.
    pub(crate) left: usize,
}

impl<L: SealedLend> SealedLend for Take<L> {
    lends_from_items!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
    ) -> Result<A, E> {
        if self.left == 0 {
            return Ok(init);
        }
        let folded = self.items.lend_until::<MAY_END_SOON, _, _>(
            (init, self.left),
            #[inline(always)]
            move |(acc, left), item| match f(acc, item) {
                Ok(acc) if left > 1 => Ok((acc, left - 1)),
                result => Err((result, left - 1)),
            },
        );
        let (result, left) = folded.map_or_else(|stop| stop, |(acc, _)| (Ok(acc), 0));
        self.left = left;
        result
    }

    #[inline]
    fn lend_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.items.lend_hint();
        (least.min(self.left), Some(most.map_or(self.left, |most| most.min(self.left))))
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[L::Of]> {
        self.left = self.left.checked_sub(1)?;
        self.items.lend_next()
    }

    #[inline]
    fn lend_nth(&mut self, n: usize) -> Option<&[L::Of]> {
        let last = self.left.checked_sub(1)?;
        self.left = last.saturating_sub(n);
        self.items.lend_nth(n.min(last)).filter(|_| n <= last)
    }

    #[inline]
    fn pass_all(&mut self) -> Option<u128> {
        match self.lend_hint() {
            (len, Some(most)) if len == most => {
                self.lend_nth(len);
                Some(len as u128)
            }
            _ => Some(self.lend_rest(0usize, |count, _| count + 1) as u128),
        }
    }
}
