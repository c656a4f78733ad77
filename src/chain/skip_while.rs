//! The items from the first that fails a test.

use super::{SealedLend, debug_items, lends_from_items};

/// The link that [`skip_while`](crate::Chain::skip_while) adds to a chain.
#[derive(Clone)]
pub struct SkipWhile<L, F> {
    pub(crate) items: L,
    /// It is `None` once an item has failed it.
    pub(crate) test: Option<F>,
}

debug_items!(SkipWhile);

impl<L: SealedLend, F: FnMut(&[L::Of]) -> bool> SealedLend for SkipWhile<L, F> {
    lends_from_items!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        mut acc: A,
        mut f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
    ) -> Result<A, E> {
        if self.test.is_some() {
            let Some(first) = self.lend_next() else { return Ok(acc) };
            acc = f(acc, first)?;
        }
        self.items.lend_until::<MAY_END_SOON, A, E>(acc, f)
    }

    #[inline]
    fn lend_next(&mut self) -> Option<&[L::Of]> {
        match self.test.take() {
            Some(mut test) => self.items.lend_first(move |item| !test(item)),
            None => self.items.lend_next(),
        }
    }

    #[inline]
    fn lend_nth(&mut self, mut n: usize) -> Option<&[L::Of]> {
        if self.test.is_some() {
            let Some(later) = n.checked_sub(1) else { return self.lend_next() };
            self.lend_next()?;
            n = later;
        }
        self.items.lend_nth(n)
    }

    #[inline]
    fn pass_all(&mut self) -> Option<u128> {
        let first = u128::from(self.lend_next().is_some());
        self.items.pass_all()?.checked_add(first)
    }
}
