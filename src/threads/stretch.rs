//! Stretches of a tree: how they are split, and how a thread's own generator moves to one.
//!
//! A *key* is the branch numbers of a prefix, so keys sort in the order of a walk. No prefix need have a key.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::search::{Branches, Landing, Position, descend, pass};

pub(super) type Key = Vec<usize>;

/// The prefixes from the key `start` up to the key `end`. They share all the places of `end` but its last.
pub(super) struct Stretch {
    pub(super) start: Key,
    pub(super) end: Key,
}

impl Stretch {
    /// Whether the prefix of `depth` places lies beyond the end, if the one before it did not.
    #[inline(always)]
    pub(super) fn ends_before(&self, tree: &impl Branches, depth: usize) -> bool {
        depth <= self.end.len()
            && depth > 0
            && (depth < self.end.len() || Some(&tree.branch(depth - 1)) >= self.end.last())
    }

    /// Gives away later values of the first place that may have any, or none if no place of `start` has.
    ///
    /// Where their number is known, that is half. Otherwise it keeps as many as have been passed, so a wide
    /// place is split within a few tries. It keeps at most `most`, since the taker must scan past them.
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

/// Where a thread's tree stands, if that is known: on the prefix with the last of these keys, which it has
/// not visited. No prefix has any of the others.
#[derive(Clone, Default)]
pub(crate) struct Stand(pub(super) Option<RangeInclusive<Key>>);

impl Stand {
    /// Moves `tree` to the first prefix at or after the key `start`, if there is one. It restarts only to go back.
    #[inline(always)]
    pub(super) fn move_to(&mut self, tree: &mut impl Branches, start: &Key) -> Option<Position> {
        let (from, is_filled) = match self.0.take() {
            Some(keys) if keys.contains(start) => {
                return Some(Position { depth: keys.end().len(), is_new: true });
            }
            Some(keys) if keys.end() < start => {
                let depth = keys.end().len();
                let shared = keys.end().iter().zip(start).take_while(|(a, b)| a == b).count();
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
