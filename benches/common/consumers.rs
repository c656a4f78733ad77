//! What a benchmark does with each item. The results are added up, so the order does not matter.

use std::hint::black_box;

/// An element that a consumer can read.
pub trait Word: Copy {
    fn word(self) -> u64;
}

macro_rules! words {
    ($($type:ty: |$this:ident| $word:expr;)*) => {$(
        impl Word for $type {
            #[inline(always)]
            fn word(self) -> u64 {
                let $this = self;
                $word
            }
        }
    )*};
}

words! {
    u8: |this| this.into();
    u32: |this| this.into();
    u64: |this| this;
    usize: |this| this as u64;
    &u64: |this| *this;
    [u64; 4]: |this| this[0] ^ this[3];
}

pub trait Consumer: 'static {
    fn score<T: Word>(item: &[T]) -> u64;
}

/// Folds every element, in order.
pub struct Mix;

impl Consumer for Mix {
    #[inline(always)]
    fn score<T: Word>(item: &[T]) -> u64 {
        item.iter().fold(0, |hash, element| hash.rotate_left(5) ^ element.word())
    }
}

/// A real scorer that is not inlined: the category of a poker hand.
pub struct Heavy;

impl Consumer for Heavy {
    #[inline(never)]
    fn score<T: Word>(item: &[T]) -> u64 {
        super::cards::category(item.iter().map(|card| card.word() as u8 % 64)) as u64
    }
}

/// Makes the item exist in memory.
pub struct Opaque;

impl Consumer for Opaque {
    #[inline(always)]
    fn score<T: Word>(item: &[T]) -> u64 {
        black_box(item).len() as u64
    }
}
