//! Stretches of a tree: how they are split, and how a generator moves to one.
//!
//! An *address* is the branch numbers of a prefix, so addresses sort in the order of a walk. No prefix need have an address.

use alloc::vec::Vec;

use crate::search::{Branches, Meter, Position, any_prefix, no_guard, pass, scan_from};

pub(super) type Address = Vec<usize>;

/// The address of the prefix of `depth` places that `tree` stands on.
#[inline(always)]
fn address_of(tree: &impl Branches, depth: usize) -> Address {
    let mut address = alloc::vec![0; depth];
    tree.write_address(&mut address);
    address
}

/// Where a stretch starts, and how many places its own generator has filled. That stands on an earlier prefix, which
/// shares all the places of the address but its last.
#[derive(Clone)]
pub(crate) struct Start {
    pub(super) address: Address,
    pub(crate) filled: usize,
}

impl Start {
    /// Just after `position`, which has been visited, and on which `tree` stands.
    #[inline(always)]
    pub(crate) fn after(tree: &impl Branches, Position { depth, refused, .. }: Position) -> Self {
        let mut address = address_of(tree, if refused > 0 { refused } else { depth });
        match address.last_mut() {
            Some(last) if refused > 0 => *last += 1,
            _ => address.push(0),
        }
        Self { address, filled: depth }
    }

    /// Moves `tree` to the first prefix at or after the start, if there is one. It never goes back, so a board keeps
    /// the lists of moves that the earlier stretches saw.
    #[inline(always)]
    pub(super) fn enter(&self, tree: &mut impl Branches, meter: impl Meter) -> Option<Position> {
        let (&least, parent) = self.address.split_last()?;
        let place = parent.len();
        (place + 1..self.filled).rev().for_each(|place| tree.vacate(place));
        let is_entered =
            scan_from(tree, (place, place < self.filled), least, meter, no_guard, any_prefix);
        Some(Position {
            depth: if is_entered { place + 1 } else { pass(tree, place)? },
            ..Position::ROOT
        })
    }
}

/// The prefixes from `start` up to the address `end`. They share all the places of `end` but its last.
pub(super) struct Stretch {
    pub(super) start: Start,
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
        let (place, first) = (floor..self.start.address.len()).find_map(|place| {
            let next = self.start.address[place].checked_add(1)?;
            let limit = if place == floor { self.end[floor] } else { usize::MAX };
            let kept = if limit == usize::MAX { next - 1 } else { limit.checked_sub(next)? / 2 };
            let first = next.saturating_add(kept.min(most));
            (first < limit).then_some((place, first))
        })?;
        let address = [&self.start.address[..place], &[first]].concat();
        let end = core::mem::replace(&mut self.end, address.clone());
        Some(Self { start: Start { address, filled: self.start.filled }, end })
    }
}
