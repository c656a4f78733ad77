//! What a chain needs of the generator, or the shorter chain, that it draws from.

use core::convert::Infallible;

use crate::owned_item::{OwnedItem, copy, overwrite};
use crate::storage::Storage;

/// What a [`Chain`](crate::Chain) draws its items from. Name it to return a chain, or to take any.
///
/// ```
/// use combinate::{Chain, Lend, combinations};
///
/// fn with_sum(sum: u32) -> Chain<impl Lend<Element = u32>> {
///     combinations(1..=6, 2).filter(move |pair| pair[0] + pair[1] == sum)
/// }
/// assert_eq!(with_sum(7).nth(1), Some(&[2, 5][..]));
/// ```
///
/// The trait is sealed.
pub trait Lend: SealedLend<Of = <Self as Lend>::Element, In = <Self as Lend>::Storage> {
    /// The type of an item's elements.
    type Element: Copy;

    /// Where the copies of items live.
    type Storage: Storage;
}

impl<L: SealedLend> Lend for L {
    type Element = L::Of;
    type Storage = L::In;
}

/// The workings of a [`Lend`]. Its names differ from those of the public methods, so that no message suggests it.
///
/// It is `pub` only so that `Lend` can take its types. Users cannot name it.
pub trait SealedLend: Sized {
    /// The element and the storage of [`Lend`].
    type Of: Copy;
    type In: Storage;

    /// The item that was lent last. It is asked for only straight after a move onto one.
    fn lent(&self) -> Option<&[Self::Of]>;

    /// As `try_fold`. If it `MAY_END_SOON`, a generator takes some steps before it pays for starting a kernel.
    fn lend_until<const MAY_END_SOON: bool, A, E>(
        &mut self,
        init: A,
        f: impl FnMut(A, &[Self::Of]) -> Result<A, E>,
    ) -> Result<A, E>;

    /// As `size_hint`. It is exact only if passing over the items calls no closure.
    #[inline(always)]
    fn lend_hint(&self) -> (usize, Option<usize>) {
        (0, None)
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&[Self::Of]> {
        self.lend_first(|_| true)
    }

    #[inline]
    fn lend_nth(&mut self, n: usize) -> Option<&[Self::Of]> {
        let mut passed = 0..n;
        self.lend_first(move |_| passed.next().is_none())
    }

    /// As `find`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_first(&mut self, mut test: impl FnMut(&[Self::Of]) -> bool) -> Option<&[Self::Of]> {
        self.lend_first_mapped(
            #[inline(always)]
            move |item| test(item).then_some(()),
        )?;
        Self::lent(self)
    }

    /// As `find_map`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_first_mapped<R>(&mut self, mut f: impl FnMut(&[Self::Of]) -> Option<R>) -> Option<R> {
        self.lend_until::<true, _, _>(
            (),
            #[inline(always)]
            move |(), item| f(item).map_or(Ok(()), Err),
        )
        .err()
    }

    /// As `fold`, but it borrows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_rest<A>(&mut self, init: A, mut f: impl FnMut(A, &[Self::Of]) -> A) -> A {
        let Ok(acc) = self.lend_until::<false, A, Infallible>(
            init,
            #[inline(always)]
            move |acc, item| Ok(f(acc, item)),
        );
        acc
    }

    /// As `fold`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_all<A>(mut self, init: A, f: impl FnMut(A, &[Self::Of]) -> A) -> A {
        self.lend_rest(init, f)
    }

    /// Passes over the remaining items, and gives their number, or `None` beyond `u128`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass_all(&mut self) -> Option<u128> {
        Some(self.lend_rest(0u64, |count, _| count + 1).into())
    }

    /// Passes over the remaining items, and gives a copy of the last.
    #[inline]
    fn pass_to_last(&mut self) -> Option<OwnedItem<Self::Of, Self::In>> {
        let mut last = None;
        match self.lend_hint() {
            (len @ 1.., Some(most)) if len == most => {
                last = self.lend_nth(len - 1).map(copy);
                self.lend_next();
            }
            _ => self.lend_rest((), |(), item| overwrite(&mut last, item)),
        }
        last
    }
}

/// Writes the methods of [`SealedLend`] for a type that leaves them all to `$inner`.
macro_rules! lend_through {
    ($this:ident => $inner:expr) => {
        type Of = L::Of;
        type In = L::In;

        #[inline(always)]
        fn lent(&$this) -> Option<&[L::Of]> {
            $inner.lent()
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn lend_until<const MAY_END_SOON: bool, A, E>(
            &mut $this,
            init: A,
            f: impl FnMut(A, &[L::Of]) -> Result<A, E>,
        ) -> Result<A, E> {
            $inner.lend_until::<MAY_END_SOON, A, E>(init, f)
        }

        #[inline(always)]
        fn lend_hint(&$this) -> (usize, Option<usize>) {
            $inner.lend_hint()
        }

        #[inline(always)]
        fn lend_next(&mut $this) -> Option<&[L::Of]> {
            $inner.lend_next()
        }

        #[inline]
        fn lend_nth(&mut $this, n: usize) -> Option<&[L::Of]> {
            $inner.lend_nth(n)
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn pass_all(&mut $this) -> Option<u128> {
            $inner.pass_all()
        }

        #[inline]
        fn pass_to_last(&mut $this) -> Option<OwnedItem<L::Of, L::In>> {
            $inner.pass_to_last()
        }
    };
}

impl<L: SealedLend> SealedLend for &mut L {
    lend_through!(self => (**self));
}

impl<L: SealedLend> SealedLend for super::Chain<L> {
    lend_through!(self => self.0);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lend_all<A>(self, init: A, f: impl FnMut(A, &[L::Of]) -> A) -> A {
        self.0.lend_all(init, f)
    }
}
