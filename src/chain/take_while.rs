//! The items before the first that fails a test.

use super::{SealedLend, debug_items, lends_from_items};

/// The link that [`take_while`](crate::Chain::take_while) adds to a chain.
#[derive(Clone)]
pub struct TakeWhile<L, F> {
    pub(crate) items: L,
    /// It is `None` once an item has failed it.
    pub(crate) test: Option<F>,
}

debug_items!(TakeWhile);

impl<L: SealedLend, F: FnMut(&[L::Of]) -> bool> SealedLend for TakeWhile<L, F> {
    lends_from_items!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
    ) -> Result<A, E> {
        let Some(test) = &mut self.test else { return Ok(init) };
        let folded = self.items.lend_until::<MAY_END_SOON, _, _>(
            init,
            #[inline(always)]
            move |acc, item| if test(item) { f(acc, item).map_err(Err) } else { Err(Ok(acc)) },
        );
        folded.or_else(|stop| stop.inspect(|_| self.test = None))
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[L::Of]> {
        let test = self.test.as_mut()?;
        let item = self.items.lend_next().filter(|item| test(item));
        if item.is_none() {
            self.test = None;
        }
        item
    }
}
