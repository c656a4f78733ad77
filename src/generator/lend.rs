//! A generator as the start of a chain.

use super::{Family, Generator, Phase};
use crate::chain::{SealedLend, chain_methods};
use crate::kernel::is_tuned;
use crate::owned_item::{OwnedItem, copy};
use crate::pool::Source;
use crate::storage::Storage;

/// How many steps a search for one item takes before it starts a kernel, which costs as much as some tens of them.
/// So however far apart the matches are, it is little slower than steps alone.
const STEPS_BEFORE_A_KERNEL: u32 = 256;

/// # Chains
///
/// These mean what the methods of [`Iterator`] mean. See [`Chain`](crate::Chain).
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    chain_methods!(P::Element, S);
}

impl<F: Family, P: Source, S: Storage> SealedLend for Generator<F, P, S> {
    type Of = P::Element;
    type In = S;

    #[inline(always)]
    fn lent(&self) -> Option<&[P::Element]> {
        self.buffers.item(self.width())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        mut acc: A,
        mut f: impl FnMut(A, &[P::Element]) -> Result<A, E>,
    ) -> Result<A, E> {
        if const { MAY_END_SOON && is_tuned::<P::Element>() } && self.phase.is_on_item() {
            for _ in 0..STEPS_BEFORE_A_KERNEL {
                let Some(item) = self.next() else { return Ok(acc) };
                acc = f(acc, item)?;
            }
        }
        let shape = self.shape();
        let result = self.try_fold(acc, f);
        self.restate(shape);
        result
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_all<A>(self, init: A, f: impl FnMut(A, &[P::Element]) -> A) -> A {
        self.fold(init, f)
    }

    #[inline(always)]
    fn lend_hint(&self) -> (usize, Option<usize>) {
        self.size_hint()
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[P::Element]> {
        self.next()
    }

    #[inline]
    fn lend_nth(&mut self, n: usize) -> Option<&[P::Element]> {
        self.nth(n)
    }

    fn pass_all(&mut self) -> Option<u128> {
        let count = self.count_rest();
        self.pass_end();
        count
    }

    fn pass_to_last(&mut self) -> Option<OwnedItem<P::Element, S>> {
        let has_items = self.has_next();
        self.pass_end();
        let last = if has_items { self.prev().map(copy) } else { None };
        self.pass_end();
        last
    }
}

impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Stands where a walk would end, which after a panic is where it stands.
    pub(super) fn pass_end(&mut self) {
        if self.phase != Phase::Lost {
            self.seek_end();
        }
    }
}
