//! The items after the first few.

use super::{SealedLend, lends_from_items};
use crate::owned_item::OwnedItem;

/// The link that [`skip`](crate::Chain::skip) adds to a chain.
#[derive(Clone, Debug)]
pub struct Skip<L> {
    pub(crate) items: L,
    /// How many items it has yet to pass over.
    pub(crate) unwanted: usize,
}

impl<L: SealedLend> Skip<L> {
    /// The items, once the unwanted ones lie behind.
    #[inline(always)]
    fn wanted(&mut self) -> &mut L {
        if self.unwanted > 0 {
            self.items.lend_nth(core::mem::take(&mut self.unwanted) - 1);
        }
        &mut self.items
    }
}

impl<L: SealedLend> SealedLend for Skip<L> {
    lends_from_items!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        init: A,
        f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
    ) -> Result<A, E> {
        self.wanted().lend_until::<MAY_END_SOON, A, E>(init, f)
    }

    #[inline]
    fn lend_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.items.lend_hint();
        (least.saturating_sub(self.unwanted), most.map(|most| most.saturating_sub(self.unwanted)))
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[L::Of]> {
        self.wanted().lend_next()
    }

    #[inline]
    fn lend_nth(&mut self, n: usize) -> Option<&[L::Of]> {
        self.wanted().lend_nth(n)
    }

    #[inline]
    fn pass_all(&mut self) -> Option<u128> {
        self.wanted().pass_all()
    }

    #[inline]
    fn pass_to_last(&mut self) -> Option<OwnedItem<L::Of, L::In>> {
        self.wanted().pass_to_last()
    }
}
