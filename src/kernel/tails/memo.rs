//! The lists of tails, by key. When they fill their space on the stack, all are forgotten.

use super::{Pace, Recurring, complete, next_tail};
use crate::inline::InlineVec;
use crate::order::StateMut;
use crate::pool::View;

/// How many slots the hash table has. At most three quarters are ever used.
const SLOTS: usize = 512;

/// The space for all the lists.
const LIST_BYTES: usize = 11 << 10;

/// A key, and where its tails are.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Slot {
    key: u64,
    start: u16,
    /// 0 if they are too many, or an index is above a byte.
    len: u16,
}

impl Slot {
    const FREE: Self = Self { key: 0, start: u16::MAX, len: 0 };

    #[inline]
    fn is_used(self) -> bool {
        self.start != u16::MAX
    }
}

pub(super) struct Memo<const L: usize> {
    slots: InlineVec<Slot, { SLOTS * size_of::<Slot>() }, SLOTS>,
    keys: usize,
    tails: InlineVec<[u8; L], LIST_BYTES, { u16::MAX as usize }>,
}

impl<const L: usize> Memo<L> {
    #[inline]
    pub(super) fn new() -> Self {
        Self { slots: InlineVec::new(), keys: 0, tails: InlineVec::new() }
    }

    /// The tails of the first `depth` places, or none if they cannot be listed.
    #[inline]
    pub(super) fn tails(
        &mut self,
        order: &mut impl Recurring<L>,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
        pace: &mut Pace,
    ) -> &[[u8; L]] {
        let Some(key) = order.key(state.as_ref(), depth) else { return &[] };
        let slot = match self.find(key) {
            Some(&mut slot) if slot.is_used() => slot,
            _ => {
                let slot = self.learn(key, order, state, depth);
                pace.count_listing(if slot.len == 0 { LIST_BYTES / L } else { slot.len.into() });
                slot
            }
        };
        self.tails
            .as_slice()
            .get(slot.start.into()..usize::from(slot.start) + usize::from(slot.len))
            .unwrap_or_default()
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
        order: &mut impl Recurring<L>,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
    ) -> Slot {
        if self.keys == 0 || self.keys == SLOTS / 4 * 3 {
            self.forget();
        }
        let mut start = self.tails.as_slice().len();
        if self.list(order, state, depth) == Listed::NoSpace && start > 0 {
            self.forget();
            start = 0;
            self.list(order, state, depth);
        }
        let slot =
            Slot { key, start: start as u16, len: (self.tails.as_slice().len() - start) as u16 };
        self.find(key).into_iter().for_each(|free| *free = slot);
        self.keys += 1;
        slot
    }

    /// Appends all the tails or none, and leaves the order as it was.
    fn list(
        &mut self,
        shared: &impl Recurring<L>,
        state: &mut StateMut<'_, impl View>,
        depth: usize,
    ) -> Listed {
        let (mut order, start) = (*shared, self.tails.as_slice().len());
        complete(&mut order, state, depth);
        loop {
            let indices: [usize; L] = core::array::from_fn(|offset| state.get(depth + offset));
            let fits_bytes = indices.iter().all(|&index| index <= u8::MAX.into());
            if !fits_bytes || !self.tails.push(indices.map(|index| index as u8)) {
                order.vacate_all(state, depth..depth + L);
                self.tails.truncate(start);
                return if fits_bytes { Listed::NoSpace } else { Listed::TooLarge };
            }
            if !next_tail(&mut order, state, depth) {
                return Listed::All;
            }
        }
    }
}

#[derive(PartialEq)]
enum Listed {
    All,
    NoSpace,
    TooLarge,
}
