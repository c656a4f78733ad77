//! The lists of tails, by key. When they fill their space on the stack, all are forgotten.

use super::{Pace, Recurring, complete, next_tail};
use crate::inline::InlineVec;
use crate::order::StateMut;
use crate::pool::View;

/// How many slots the hash table has. At most seven eighths are ever used.
const SLOTS: usize = 256;

/// The space for all the lists. With the slots, it leaves room for the rest of a 32 KiB thread.
const LIST_BYTES: usize = 8 << 10;

/// Where the tails of a key lie.
#[derive(Clone, Copy)]
pub(super) struct List {
    start: u16,
    /// How many tails there are. It is 0 if they could not be listed: they are too many, or an index exceeds a byte.
    pub(super) len: u16,
}

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Slot {
    key: u64,
    list: List,
}

impl Slot {
    const FREE: Self = Self { key: 0, list: List { start: u16::MAX, len: 0 } };

    #[inline]
    fn is_used(self) -> bool {
        self.list.start != u16::MAX
    }
}

pub(super) struct TailLists<const L: usize> {
    slots: InlineVec<Slot, { SLOTS * size_of::<Slot>() }, SLOTS>,
    keys: usize,
    tails: InlineVec<[u8; L], LIST_BYTES, { u16::MAX as usize }>,
}

impl<const L: usize> TailLists<L> {
    #[inline]
    pub(super) fn new() -> Self {
        Self { slots: InlineVec::new(), keys: 0, tails: InlineVec::new() }
    }

    #[inline]
    pub(super) fn tails(&self, list: List) -> &[[u8; L]] {
        let start = usize::from(list.start);
        self.tails.as_slice().get(start..start + usize::from(list.len)).unwrap_or_default()
    }

    /// The tails of the first `depth` places, if they can be listed.
    #[inline(always)]
    pub(super) fn list(
        &mut self,
        order: &impl Recurring<L>,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
        pace: &mut Pace,
    ) -> Option<List> {
        let key = order.key(state.as_ref(), depth)?;
        let list = match self.find(key) {
            Some(&mut slot) if slot.is_used() => slot.list,
            _ => {
                let list = self.learn(key, order, state, depth);
                pace.count_listing(if list.len == 0 { LIST_BYTES / L } else { list.len.into() });
                list
            }
        };
        (list.len > 0).then_some(list)
    }

    /// The slot of `key`, or the free one that it would take.
    #[inline]
    fn find(&mut self, key: u64) -> Option<&mut Slot> {
        let slots = self.slots.as_mut_slice().first_chunk_mut::<SLOTS>()?;
        let mut index =
            (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOTS.ilog2())) as usize;
        while slots[index % SLOTS].is_used() && slots[index % SLOTS].key != key {
            index += 1;
        }
        Some(&mut slots[index % SLOTS])
    }

    fn forget(&mut self) {
        self.slots.fill(Slot::FREE);
        self.tails.truncate(0);
        self.keys = 0;
    }

    #[inline(never)]
    fn learn(
        &mut self,
        key: u64,
        order: &impl Recurring<L>,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
    ) -> List {
        if self.keys == 0 || self.keys == SLOTS / 8 * 7 {
            self.forget();
        }
        let mut start = self.tails.as_slice().len();
        if self.append(order, state, depth) == Appended::NoSpace && start > 0 {
            self.forget();
            start = 0;
            self.append(order, state, depth);
        }
        let list = List { start: start as u16, len: (self.tails.as_slice().len() - start) as u16 };
        if let Some(free) = self.find(key) {
            *free = Slot { key, list };
        }
        self.keys += 1;
        list
    }

    /// Appends all the tails or none, and leaves the order as it was.
    fn append(
        &mut self,
        shared: &impl Recurring<L>,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
    ) -> Appended {
        let mut order = *shared;
        let start = self.tails.as_slice().len();
        complete(&mut order, state, depth);
        loop {
            let indices: [usize; L] = core::array::from_fn(|offset| state.get(depth + offset));
            let fits_bytes = indices.iter().all(|&index| index <= u8::MAX.into());
            if !fits_bytes || !self.tails.push(indices.map(|index| index as u8)) {
                order.vacate_all(state, depth..depth + L);
                self.tails.truncate(start);
                return if fits_bytes { Appended::NoSpace } else { Appended::TooLarge };
            }
            if !next_tail(&mut order, state, depth) {
                return Appended::All;
            }
        }
    }
}

#[derive(PartialEq)]
enum Appended {
    All,
    NoSpace,
    TooLarge,
}
