//! Ranges after `step_by` or `rev`, as pools. std keeps their fields private, so a view asks a clone for its first two values.

use core::iter::{Rev, StepBy};
use core::ops::{Range, RangeInclusive};

use super::{Elements, Ordinal, Pool, SealedSource, Source};
use crate::error::Error;

/// `len` values that lie a `step` apart, which go `DOWN` or up.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stepping<T, const DOWN: bool> {
    start: T,
    step: usize,
    len: usize,
}

impl<T: Ordinal, const DOWN: bool> Elements for Stepping<T, DOWN> {
    type Element = T;

    #[inline(always)]
    fn size(self) -> usize {
        self.len
    }

    #[inline(always)]
    fn element(self, index: usize) -> Option<T> {
        let by = index.wrapping_mul(self.step);
        Some(if DOWN { self.start.back(by) } else { self.start.offset(by) })
    }
}

macro_rules! stepped_pools {
    ($($range:ident)*) => {$(
        stepped_pools!(StepBy<$range<T>>: false, Rev<$range<T>>: true, Rev<StepBy<$range<T>>>: true, StepBy<Rev<$range<T>>>: true);
    )*};
    ($($pool:ty: $is_down:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Ordinal> Pool for $pool where Self: Iterator<Item = T> {}

        #[diagnostic::do_not_recommend]
        impl<T: Ordinal> Source for $pool where Self: Iterator<Item = T> {
            type Element = T;
        }

        impl<T: Ordinal> SealedSource<T> for $pool where Self: Iterator<Item = T> {
            type PoolView<'a> = Stepping<T, $is_down>;

            #[inline(always)]
            fn view(&self) -> Stepping<T, $is_down> {
                let mut values = self.clone();
                let start = values.next().unwrap_or_default();
                let step = values.next().map_or(0, |second| start.distance(second) as usize);
                Stepping { start, step, len: self.size_hint().0 }
            }

            /// std counts the steps only where the range below fits `usize`.
            #[inline(always)]
            fn check_len(&self) -> Result<(), Error> {
                self.size_hint().1.map(drop).ok_or(Error::SpanTooLong)
            }
        }
    )*};
}

stepped_pools!(Range RangeInclusive);
