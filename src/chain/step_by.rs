//! Items at an even distance.

use super::{SealedLend, lends_from_items};

/// The longest gap that a fold passes over item by item. Beyond it, a family jumps sooner.
const LONGEST_FOLDED_GAP: usize = 255;

/// The link that [`step_by`](crate::Chain::step_by) adds to a chain.
#[derive(Clone, Debug)]
pub struct StepBy<L> {
    pub(crate) items: L,
    /// How many items lie between two that it lends, and how many before the next.
    pub(crate) gap: usize,
    pub(crate) ahead: usize,
}

impl<L> StepBy<L> {
    /// How many of the next `len` items it lends.
    #[inline]
    fn among(&self, len: u128) -> u128 {
        len.saturating_sub(self.ahead as u128).div_ceil(self.gap as u128 + 1)
    }
}

impl<L: SealedLend> SealedLend for StepBy<L> {
    lends_from_items!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        mut acc: A,
        mut f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
    ) -> Result<A, E> {
        let gap = self.gap;
        if gap > LONGEST_FOLDED_GAP {
            while let Some(item) = self.lend_next() {
                acc = f(acc, item)?;
            }
            return Ok(acc);
        }
        let folded = self.items.lend_until::<MAY_END_SOON, _, _>(
            (acc, core::mem::replace(&mut self.ahead, gap)),
            #[inline(always)]
            move |(acc, ahead), item| {
                Ok(if ahead == 0 { (f(acc, item)?, gap) } else { (acc, ahead - 1) })
            },
        );
        folded.map(|(acc, _)| acc)
    }

    #[inline]
    fn lend_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.items.lend_hint();
        (self.among(least as u128) as usize, most.map(|most| self.among(most as u128) as usize))
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[L::Of]> {
        self.items.lend_nth(core::mem::replace(&mut self.ahead, self.gap))
    }

    fn lend_nth(&mut self, n: usize) -> Option<&[L::Of]> {
        let ahead = core::mem::replace(&mut self.ahead, self.gap);
        let mut unwanted = ahead as u128 + n as u128 * (self.gap as u128 + 1);
        while unwanted > usize::MAX as u128 {
            self.items.lend_nth(usize::MAX)?;
            unwanted -= usize::MAX as u128 + 1;
        }
        self.items.lend_nth(unwanted as usize)
    }

    #[inline]
    fn pass_all(&mut self) -> Option<u128> {
        let len = self.items.pass_all()?;
        Some(self.among(len))
    }
}
