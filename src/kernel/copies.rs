//! The copies of a kernel's block: one for each short item length, and one for any length.
//!
//! With the length a constant, the item is a local array. The inlined closure sees how long it is, keeps it
//! in registers, and does its work on the unchanged places once for each block.

use super::{Kernel, Visit};
use crate::pool::View;
use crate::storage::Storage;

/// A copy of the block of the kernel `B`. It takes the row of the item, and counts the items that it lends.
pub(super) type BlockCopy<B, O, V, A, E, F> = fn(
    &mut B,
    &<B as Kernel<O, V>>::Block,
    &mut [<V as View>::Element],
    &mut u64,
    A,
    &mut F,
) -> Result<A, E>;

/// The copy for items of `len` elements. Where `len` is a constant, the others are dropped.
#[inline(always)]
pub(super) fn pick<S: Storage, B: Kernel<O, V>, O, V: View, A, E, F: Visit<V::Element, A, E>>(
    len: usize,
) -> BlockCopy<B, O, V, A, E, F> {
    macro_rules! by_length {
        ($($k:literal)*) => {
            match len {
                $($k if const { S::MIN_LEN <= $k && $k <= S::MAX_LEN && B::SHORTEST <= $k && $k <= B::LONGEST } => {
                    lend::<$k, B, O, V, A, E, F>
                })*
                _ => lend::<0, B, O, V, A, E, F>,
            }
        };
    }
    by_length!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32)
}

/// The copy for items of `K` elements, or if `K` is 0, of any length.
#[inline]
fn lend<const K: usize, B: Kernel<O, V>, O, V: View, A, E, F: Visit<V::Element, A, E>>(
    kernel: &mut B,
    block: &B::Block,
    row: &mut [V::Element],
    lent: &mut u64,
    acc: A,
    visit: &mut F,
) -> Result<A, E> {
    let mut local = None;
    let Some(item) = localise::<_, K>(row, &mut local) else { return Ok(acc) };
    let block = *block;
    let mut count = 0;
    let result = kernel.lend::<K, _, E>(
        block,
        item,
        acc,
        #[inline(always)]
        |acc, item| {
            count += 1;
            visit(acc, item, B::change(block, count - 1))
        },
    );
    *lent = count;
    result
}

/// A copy of `row` in `local`, or if `K` is 0, `row` itself.
#[inline(always)]
pub(crate) fn localise<'a, T: Copy, const K: usize>(
    row: &'a mut [T],
    local: &'a mut Option<[T; K]>,
) -> Option<&'a mut [T]> {
    if K == 0 { Some(row) } else { Some(local.insert(*row.first_chunk()?)) }
}
