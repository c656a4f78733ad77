//! Sequences with no end of their own.

use core::iter::FusedIterator;

use crate::sealed::Sealed;

/// Counts from `start` by `step`.
///
/// ```
/// use combinate::sequence::counter;
///
/// assert!(counter(1.0, -0.5).take(3).eq([1.0, 0.5, 0.0]));
/// assert!(counter(250u8, 2).eq([250, 252, 254]));
/// ```
///
/// An integer never wraps: the counter ends with the last value that its type holds. `nth` is a jump.
#[doc(alias = "count")]
pub fn counter<T: Number>(start: T, step: T) -> Counter<T> {
    Counter { start, step, index: 0 }
}

/// The iterator of [`counter`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Counter<T> {
    start: T,
    step: T,
    index: u128,
}

impl<T: Number> Iterator for Counter<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        self.index += n as u128 + 1;
        self.start.after(self.index - 1, self.step)
    }
}

impl<T: Number> FusedIterator for Counter<T> {}

/// A primitive integer or float. The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Number: Copy + Sealed {
    /// `self + steps * step`, if the type holds it.
    #[doc(hidden)]
    fn after(self, steps: u128, step: Self) -> Option<Self>;
}

macro_rules! numbers {
    ($($int:ty)*; $($float:ty)*) => {
        $(impl Number for $int {
            #[inline]
            fn after(self, steps: u128, step: Self) -> Option<Self> {
                let headroom = self.abs_diff(if step > 0 { Self::MAX } else { Self::MIN }) as u128;
                let fits = steps.checked_mul(step.abs_diff(0) as u128)? <= headroom;
                // The true sum fits, so it is right modulo the type's width.
                fits.then_some(self.wrapping_add(step.wrapping_mul(steps as Self)))
            }
        })*

        $(impl Number for $float {
            #[inline]
            fn after(self, steps: u128, step: Self) -> Option<Self> {
                Some(if steps == 0 { self } else { (f64::from(self) + steps as f64 * f64::from(step)) as Self })
            }
        })*
    };
}

numbers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize; f32 f64);

/// The elements of a slice, again and again. A cycle of nothing is empty.
///
/// ```
/// assert!(combinate::sequence::cycle(&[1, 2]).take(5).eq([1, 2, 1, 2, 1]));
/// ```
///
/// `nth` is a jump, which that of [`Iterator::cycle`] is not.
pub fn cycle<T: Clone>(elements: &[T]) -> Cycle<'_, T> {
    Cycle { elements, position: 0 }
}

/// The iterator of [`cycle`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Cycle<'a, T> {
    elements: &'a [T],
    position: usize,
}

impl<T: Clone> Iterator for Cycle<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        let element = self.elements.get(self.position)?;
        self.position =
            if self.position + 1 == self.elements.len() { 0 } else { self.position + 1 };
        Some(element.clone())
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        self.position =
            (self.position as u128 + n as u128).checked_rem(self.elements.len() as u128)? as usize;
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        crate::count::size_hint(self.elements.is_empty().then_some(0))
    }
}

impl<T: Clone> FusedIterator for Cycle<'_, T> {}
