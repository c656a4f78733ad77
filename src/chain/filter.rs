//! The items that pass a test.

use super::{SealedLend, debug_items, lends_from_items};

/// The link that [`filter`](crate::Chain::filter) adds to a chain.
#[derive(Clone)]
pub struct Filter<L, F> {
    pub(crate) items: L,
    pub(crate) test: F,
}

debug_items!(Filter);

impl<L: SealedLend, F: FnMut(&[L::Of]) -> bool> SealedLend for Filter<L, F> {
    lends_from_items!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        init: A,
        mut f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
    ) -> Result<A, E> {
        let test = &mut self.test;
        self.items.lend_until::<MAY_END_SOON, A, E>(
            init,
            #[inline(always)]
            move |acc, item| if test(item) { f(acc, item) } else { Ok(acc) },
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_all<A>(self, init: A, mut f: impl FnMut(A, &[L::Of]) -> A) -> A {
        let Self { items, mut test } = self;
        items.lend_all(
            init,
            #[inline(always)]
            move |acc, item| if test(item) { f(acc, item) } else { acc },
        )
    }

    /// A count with no branch can be vectorised.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass_all(&mut self) -> Option<u128> {
        let test = &mut self.test;
        let mut count = 0u64;
        self.items.lend_rest(
            (),
            #[inline(always)]
            |(), item| count += u64::from(test(item)),
        );
        Some(count.into())
    }
}
