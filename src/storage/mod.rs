//! Storage: where a generator's buffers and working tables live.

mod buffer;
#[cfg(feature = "alloc")]
mod growable;
mod item;
mod list;
mod stack;
mod table;

use crate::error::Error;
pub(crate) use buffer::{Buffer, shorten};
#[cfg(feature = "alloc")]
pub(crate) use growable::{try_filled, try_reserve, try_with_capacity};
pub(crate) use item::ItemBuffer;
pub(crate) use list::List;
pub(crate) use stack::Stack;
use table::Blank;
pub(crate) use table::{HeapTable, with_counts};

/// The longest item that any storage holds.
pub(crate) const LIMIT: usize = if usize::BITS > 24 { (1u32 << 24) as usize } else { usize::MAX };

/// Where a generator keeps its buffers: [`Fixed`] or `Growable`. The trait is sealed.
#[expect(private_bounds, reason = "it seals the trait, and hides its workings")]
pub trait Storage: SealedStorage + Copy + Default + Send + Sync + 'static {}

/// The workings of a [`Storage`].
pub(crate) trait SealedStorage {
    /// The least and the greatest length of the items that it holds. No code is compiled for any other.
    const MIN_LEN: usize;
    const MAX_LEN: usize;
    const EXACT_LEN: Option<usize> =
        if Self::MIN_LEN == Self::MAX_LEN { Some(Self::MAX_LEN) } else { None };

    /// Whether it may allocate.
    #[cfg(all(feature = "alloc", not(bare_metal)))]
    const HAS_HEAP: bool = false;

    /// Holds indices or scratch words, whose size is known to be small.
    type WordBuffer<T: Copy + Default>: Buffer<T>;

    /// Holds elements, which have any size and no default.
    type ElementBuffer<T: Copy>: Buffer<T>;

    /// Holds a copy of one item.
    type ItemBuffer<T: Copy>: ItemBuffer<T>;

    /// Holds a list of elements that grows as a walk goes.
    type List<T: Copy>: List<T>;

    /// Holds a value of any type for each place.
    type Stack<T>: AsRef<[Option<T>]> + AsMut<[Option<T>]>;

    /// Gets the memory for a stack of `len` places, at most `MAX_LEN`, and gives a closure that builds it.
    fn stack<T>(len: usize) -> Result<impl FnOnce() -> Self::Stack<T>, Error>;

    /// Calls `work` with a table of `len` blank values. Array storage puts the table on the stack, so `len`
    /// must not exceed both 4 and `ROWS * MAX_LEN`.
    fn with_table<const ROWS: usize, T: Blank, R>(
        len: usize,
        heap: &mut HeapTable<T>,
        work: &mut dyn FnMut(&mut [T]) -> R,
    ) -> Result<R, Error>;

    /// How many counts' space `with_counts` takes for `len` of them.
    fn counts_space(len: usize) -> usize {
        len
    }

    /// Calls `work` with a table of `len` counts, which may be longer than that. If it is too long, that is an error.
    fn with_counts<T: Blank, R>(
        len: usize,
        heap: &mut HeapTable<T>,
        work: &mut dyn FnMut(&mut [T]) -> R,
    ) -> Result<R, Error>;
}

/// Storage in plain arrays, for items of up to `N` elements. It never touches the heap.
///
/// ```
/// use combinate::{Combinations, Fixed};
///
/// let mut picks = Combinations::new_in(0..1000, 3, Fixed::<4>)?;
/// assert_eq!(picks.next(), Some(&[0, 1, 2][..]));
/// # Ok::<(), combinate::Error>(())
/// ```
///
/// `N` bounds the item, not the pool, except where the generator sorts that: in `distinct_*`,
/// `multiset_partitions` and `*_with_sum`. In `groups` it also bounds the number of groups.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fixed<const N: usize>;

/// Storage for items of exactly `N` elements, which makes every length a constant.
#[derive(Clone, Copy, Debug, Default)]
pub struct Exactly<const N: usize>;

macro_rules! array_storage {
    ($($storage:ident: $least:expr),*) => {$(
        impl<const N: usize> Storage for $storage<N> {}

        impl<const N: usize> SealedStorage for $storage<N> {
            const MAX_LEN: usize = if N < LIMIT { N } else { LIMIT };
            const MIN_LEN: usize = $least;

            type WordBuffer<T: Copy + Default> = [T; N];
            type ElementBuffer<T: Copy> = Option<[T; N]>;
            type ItemBuffer<T: Copy> = item::ArrayItem<T, N>;
            type List<T: Copy> = list::ArrayList<T, N>;
            type Stack<T> = [Option<T>; N];

            #[inline(always)]
            fn stack<T>(_: usize) -> Result<impl FnOnce() -> Self::Stack<T>, Error> {
                Ok(#[inline(always)] || {
                    // With a tag of its own, `None` is all zeros. As a constant, the array is then cleared in place.
                    if size_of::<Option<T>>() > size_of::<T>() { const { [const { None }; N] } } else { [const { None }; N] }
                })
            }

            #[inline]
            fn with_table<const ROWS: usize, T: Blank, R>(
                len: usize,
                _: &mut HeapTable<T>,
                work: &mut dyn FnMut(&mut [T]) -> R,
            ) -> Result<R, Error> {
                Ok(table::on_stack::<ROWS, N, T, R>(len, work))
            }

            fn counts_space(len: usize) -> usize {
                table::frame_len(len, 4 * Self::MAX_LEN)
            }

            #[inline]
            fn with_counts<T: Blank, R>(len: usize, _: &mut HeapTable<T>, work: &mut dyn FnMut(&mut [T]) -> R) -> Result<R, Error> {
                table::counts_on_stack::<N, T, R>(len, work)
            }
        }
    )*};
}

array_storage!(Fixed: 0, Exactly: N);

/// The default storage: inline for items of up to 16 elements and 1 KiB, on the heap up to 2^24.
///
/// ```
/// use combinate::{Combinations, Growable};
///
/// assert!(Combinations::new_in(0..100, 50, Growable).is_ok());
/// assert!(Combinations::new_in(0..u32::MAX, 1 << 25, Growable).is_err());
/// ```
///
/// A longer item's buffers are allocated when the generator is built or cloned, and when `reset_with`
/// needs more. Steps and folds never allocate. A search, and a count or jump in a family that counts by
/// a table, allocates for the length of the call if it needs more than a few kilobytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Growable;
