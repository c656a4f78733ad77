//! Stretches of a tree: how they are split, and how a thread's own generator moves to one.
//!
//! An *address* is the branch numbers of a prefix, so addresses sort in the order of a walk. No prefix need have an address.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::search::{Branches, Landing, Position, descend, pass};

pub(super) type Address = Vec<usize>;

/// The address of the prefix of `depth` places that `tree` stands on.
#[inline(always)]
pub(crate) fn address_of(tree: &impl Branches, depth: usize) -> Address {
    let mut address = alloc::vec![0; depth];
    tree.write_address(&mut address);
    address
}

/// The prefixes from the address `start` up to the address `end`. They share all the places of `end` but its last.
pub(super) struct Stretch {
    pub(super) start: Address,
    pub(super) end: Address,
}

impl Stretch {
    /// Whether the prefix of `depth` places lies beyond the end, if the one before it did not.
    #[inline(always)]
    pub(super) fn ends_before(&self, tree: &impl Branches, depth: usize) -> bool {
        depth <= self.end.len()
            && depth > 0
            && (depth < self.end.len() || Some(&tree.branch(depth - 1)) >= self.end.last())
    }

    /// Splits off a later part for another thread, at the first place of `start` that may have later values.
    ///
    /// If the number of those values is known, it keeps half. Otherwise it keeps as many as it has passed, so a wide
    /// place is split within a few tries. It keeps at most `most`, since the other thread must scan past them.
    pub(super) fn split_off(&mut self, most: usize) -> Option<Self> {
        let floor = self.end.len() - 1;
        let (place, first) = (floor..self.start.len()).find_map(|place| {
            let next = self.start[place].checked_add(1)?;
            let limit = if place == floor { self.end[floor] } else { usize::MAX };
            let kept = if limit == usize::MAX { next - 1 } else { limit.checked_sub(next)? / 2 };
            let first = next.saturating_add(kept.min(most));
            (first < limit).then_some((place, first))
        })?;
        let start = [&self.start[..place], &[first]].concat();
        Some(Self { end: core::mem::replace(&mut self.end, start.clone()), start })
    }
}

/// Where a thread's tree stands, if that is known. It is on the prefix whose address ends this range, and no prefix
/// has an earlier address in the range. So a stretch that starts anywhere in it starts there.
#[derive(Clone, Default)]
pub(crate) struct Stand(pub(super) Option<RangeInclusive<Address>>);

impl Stand {
    pub(crate) fn on(address: Address) -> Self {
        Self(Some(address.clone()..=address))
    }

    /// Whether the tree gets to the address `start` with no restart, and so asks about no prefix again.
    pub(crate) fn leads_to(&self, start: &[usize]) -> bool {
        self.0.as_ref().is_some_and(|addresses| addresses.start()[..] <= *start)
    }

    /// Moves `tree` to the first prefix at or after the address `start`, if there is one. It restarts only to go back.
    #[inline(always)]
    pub(super) fn move_to(
        &mut self,
        tree: &mut impl Branches,
        start: &Address,
    ) -> Option<Position> {
        let (from, is_filled) = match self.0.take() {
            Some(addresses) if addresses.contains(start) => {
                return Some(Position { depth: addresses.end().len(), is_new: true });
            }
            Some(addresses) if addresses.end() < start => {
                let depth = addresses.end().len();
                let shared = addresses.end().iter().zip(start).take_while(|(a, b)| a == b).count();
                (shared + 1..depth).rev().for_each(|place| tree.vacate(place));
                (shared, shared < depth)
            }
            _ => tree.restart().then_some((0, false))?,
        };
        let depth = match descend(tree, start, from, is_filled) {
            Landing::Reached => start.len(),
            Landing::Beyond(depth) => depth,
            Landing::Under(depth) => pass(tree, depth)?,
        };
        Some(Position { depth, is_new: true })
    }
}
