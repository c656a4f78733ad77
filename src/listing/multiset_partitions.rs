//! Partitions of a pool with equal elements.

use core::ops::{Range, RangeBounds};

use super::pattern::{Filled, Pattern, Patterned, Places, build, pool_size, sort_by_value};
use crate::bounds::inclusive;
use crate::error::Error;
use crate::pool::{Elements, Numbers, Pool, View};
use crate::search::alike;
use crate::storage::{Growable, Storage};
use crate::unranked::{Resumes, Unranked};

/// Every different way to split the pool into a number of blocks in `blocks`, where equal elements are alike.
///
/// ```
/// // aab, aa|b, ab|a and a|a|b
/// let splits = combinate::multiset_partitions(b"aab", ..);
/// assert!(splits.into_iter().eq([[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 2]]));
/// ```
///
/// An item is a block number for each element of the pool as given, and blocks are numbered as they first
/// appear, as in `set_partitions`. Where the pool is sorted, the items come in lexicographic order. Otherwise
/// they are those of the sorted pool, in that order. An empty pool has one empty item, of no blocks.
///
/// The result is a [`MultisetPartitions`], with every operation of [`Unranked`].
///
/// # Panics
///
/// Where [`MultisetPartitions::new_in`](MultisetPartitions#method.new_in) returns an error, with its message.
#[doc(alias = "multipartitions", alias = "factorizations")]
#[cfg(feature = "alloc")]
#[track_caller]
pub fn multiset_partitions<P: Pool<Element: Ord>>(
    pool: P,
    blocks: impl RangeBounds<usize>,
) -> MultisetPartitions {
    crate::error::or_panic(MultisetPartitions::new_in(pool, blocks, Growable))
}

/// The [`Unranked`] generator of `multiset_partitions`.
pub type MultisetPartitions<S = Growable> = Unranked<Patterned<SortedBlocks, Numbers, S, Resumes>>;

/// # Building [`MultisetPartitions`]
impl<S: Storage> MultisetPartitions<S> {
    /// Builds the generator in the given storage. It may panic if the elements' `Ord` is no total order.
    ///
    /// # Errors
    ///
    /// If the pool does not fit the storage, if a range has more than `usize::MAX` elements, or if the
    /// allocator refuses.
    pub fn new_in<P: Pool<Element: Ord>>(
        pool: P,
        blocks: impl RangeBounds<usize>,
        storage: S,
    ) -> Result<Self, Error> {
        let _only_names_the_type = storage;
        let n = pool_size(&pool)?;
        let (fewest, most) = inclusive(blocks).into_inner();
        build(Numbers, n, |_, slots| {
            let is_sorted = sort(pool.view().elements(0), slots);
            let rule = SortedBlocks { fewest, most: most.min(n), is_sorted };
            Ok((fewest.max(n.min(1)) <= rule.most).then_some((rule, n)))
        })
    }
}

/// The rule of multiset partitions.
///
/// The elements take blocks in sorted order, and equal ones take rising blocks. A block is *tied* while it has
/// the same earlier values as the block before it, and may then not outgrow that block. So the blocks are
/// sorted by their contents, and each partition has one form.
#[derive(Clone, Copy, Default)]
pub struct SortedBlocks {
    fewest: usize,
    most: usize,
    /// Whether the pool is sorted. If so, the blocks are already numbered as they first appear.
    is_sorted: bool,
}

/// Stands for no slot and no block.
const NONE: usize = usize::MAX;

#[derive(Clone, Copy, Default)]
pub(crate) struct Slot {
    /// Of the sorted pool: the element's position, and how many equal ones follow it.
    position: usize,
    followers: usize,
    /// The slot of the position with this number.
    slot_of: usize,
    /// Of the block with this number: its size, its first slot, the slot from which it is no longer tied, and
    /// its number in the item.
    size: usize,
    first: usize,
    apart: usize,
    label: usize,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Frame {
    block: usize,
    /// How many blocks are in use, and how many elements of this value the block has.
    used: usize,
    copies: usize,
    value: Value,
}

/// How things stood when the first element of a value came.
#[derive(Clone, Copy, Default)]
struct Value {
    start: usize,
    /// The last block that may be used and is not tied. It can take any number.
    last_free: usize,
    /// No block up to this one is tied.
    settled: usize,
    used: usize,
}

/// Fills in what the slots say of the pool, and returns whether it was sorted.
fn sort(pool: impl Elements<Element: Ord>, slots: &mut [Slot]) -> bool {
    let is_equal = sort_by_value(pool, slots, |slot| &mut slot.position);
    for slot in (0..slots.len()).rev() {
        let position = slots[slot].position;
        let twin = slots.get(slot + 1).filter(|next| is_equal(position, next.position));
        slots[slot].followers = twin.map_or(0, |twin| twin.followers + 1);
        slots[position].slot_of = slot;
    }
    slots.iter().enumerate().all(|(slot, Slot { position, .. })| slot == *position)
}

impl SortedBlocks {
    /// Notes which blocks the value before `start` has set apart.
    #[inline(always)]
    fn begin_value(self, slots: &mut [Slot], start: usize, before: Frame) -> Value {
        let mut settled = before.value.settled;
        let mut last_free = settled;
        for block in settled + 1..(before.used + 1).min(self.most) {
            // Any other mark is left from a prefix that the walk has since given up.
            if block > before.value.used || slots[block].apart >= start {
                slots[block].apart =
                    if slots[block].size == slots[block - 1].size { NONE } else { start };
            }
            if slots[block].apart != NONE {
                settled += usize::from(block == settled + 1);
                last_free = block;
            }
        }
        Value { start, last_free, settled, used: before.used }
    }

    /// Puts the element of `place` in the first block from `from` on that lets the item be completed.
    #[inline(always)]
    fn take(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        from: usize,
        value: Value,
    ) -> bool {
        let slots = &mut *places.slots;
        let before = places.frames.get(place.wrapping_sub(1)).copied().unwrap_or_default();
        let must_open = before.used + (slots.len() - place) == self.fewest;
        for block in
            if must_open { from.max(before.used) } else { from }..(before.used + 1).min(self.most)
        {
            let size = slots[block].size;
            let copies =
                if place > value.start && block == before.block { before.copies + 1 } else { 1 };
            if block > value.used || block > 0 && slots[block].apart > value.start {
                let Some(room) = slots[block - 1].size.checked_sub(size + 1) else { continue };
                // If every later block is tied too, each can take only as many as this one.
                let later = (self.most - block - 1).saturating_mul(room + copies);
                if block > value.last_free && slots[place].followers > later.saturating_add(room) {
                    continue;
                }
            }
            slots[block].size += 1;
            if size == 0 {
                slots[block].first = place;
            }
            places.frames[place] = Frame { block, used: before.used.max(block + 1), copies, value };
            if self.is_sorted {
                places.set(place, block);
            }
            return true;
        }
        false
    }
}

impl Pattern for SortedBlocks {
    type Frame = Frame;
    type Slot = Slot;

    fn restart(self, places: &mut Places<'_, Self, impl Elements>) {
        places.slots.iter_mut().for_each(|slot| slot.size = 0);
    }

    #[inline(always)]
    fn enter(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let Some(&before) = places.frames.get(place.wrapping_sub(1)) else {
            return self.take(places, place, 0, Value::default());
        };
        if places.slots[place - 1].followers > 0 {
            return self.take(places, place, before.block, before.value);
        }
        let value = self.begin_value(places.slots, place, before);
        self.take(places, place, 0, value)
    }

    #[inline(always)]
    fn turn_or_vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) -> bool {
        let Frame { block, value, .. } = places.frames[place];
        self.vacate(places, place);
        self.take(places, place, block + 1, value)
    }

    #[inline(always)]
    fn vacate(self, places: &mut Places<'_, Self, impl Elements>, place: usize) {
        places.slots[places.frames[place].block].size -= 1;
    }

    #[inline(always)]
    fn branch(self, places: &Places<'_, Self, impl Elements>, place: usize) -> usize {
        places.frames[place].block
    }

    fn portion(self, filled: &Filled<'_, Self>, place: usize) -> Range<f64> {
        let used = filled.frames.get(place.wrapping_sub(1)).map_or(0, |frame| frame.used);
        let block = filled.frames[place].block;
        alike(block..block + 1, 0..used + 1)
    }

    #[inline(always)]
    fn visit(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) -> bool {
        if depth < places.frames.len() {
            return false;
        }
        if let Some(last) = places.frames.last().filter(|_| !self.is_sorted) {
            places.slots[..last.used].iter_mut().for_each(|block| block.label = NONE);
            let mut labelled = 0;
            for position in 0..depth {
                let block = places.frames[places.slots[position].slot_of].block;
                let label = places.slots[block].label.min(labelled);
                places.slots[block].label = label;
                labelled = labelled.max(label + 1);
                places.set(position, label);
            }
        }
        true
    }

    /// A prefix that is no item is the blocks of the first elements in sorted order.
    fn write_prefix(self, places: &mut Places<'_, Self, impl Elements>, depth: usize) {
        if !self.visit(places, depth) {
            (0..depth).for_each(|place| places.set(place, places.frames[place].block));
        }
    }

    fn seek(
        self,
        places: &mut Places<'_, Self, impl Elements>,
        place: usize,
        indices: &[usize],
    ) -> bool {
        loop {
            let label = |slot: usize| indices.get(places.slots[slot].position);
            let block = places.frames[place].block;
            let is_item = indices.len() == places.frames.len();
            if if is_item {
                label(places.slots[block].first) == label(place)
            } else {
                block == indices[place]
            } {
                return true;
            }
            if !self.turn_or_vacate(places, place) {
                return false;
            }
        }
    }
}
