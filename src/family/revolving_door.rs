//! Combinations in minimal-change order: Knuth's Algorithm 7.2.1.3 R.

use super::combinations::CombinationOrder;
use super::prelude::*;
use crate::kernel::low_pairs::FirstTwo;
use crate::order::rising::{Layout, Rising};

family! {
    /// Every choice of `k` elements, each one replacement away from the one before.
    ///
    /// ```
    /// let pairs = combinate::revolving_door(b"abc", 2).to_vecs()?;
    /// assert_eq!(pairs, [b"ab", b"bc", b"ac"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// The items are those of `combinations`, in the order of Knuth's Algorithm 7.2.1.3 R. A step
    /// takes constant time, and [`change`](crate::Generator::change) says what it replaced.
    fn revolving_door[P: Pool,](pool: P, k: usize) -> RevolvingDoor[P];
    order: RevolvingDoorOrder,
    source: P = pool,
    plan: |n| Plan::new(RevolvingDoorOrder::default(), k).only_if(k <= n),
    width: k,
}

default_is_empty!(RevolvingDoor, 0);

/// The last place rises slowest, the one before it falls, and so on by turns.
#[derive(Clone, Copy, Debug, Default)]
pub struct RevolvingDoorOrder {
    /// How many places hold their own number. All but the last of them cannot move.
    packed: usize,
    /// What the last step did.
    removed: usize,
    added: usize,
}

impl RevolvingDoorOrder {
    /// Counts the packed places, of which there are at least `known`.
    #[inline]
    fn repack(&mut self, state: State<'_, impl View>, known: usize) {
        self.packed = known;
        while state.indices.get(self.packed) == Some(&self.packed) {
            self.packed += 1;
        }
    }
}

/// The index that `place` stays under.
#[inline]
fn ceiling(state: State<'_, impl View>, place: usize) -> usize {
    state.indices.get(place + 1).copied().unwrap_or(state.n())
}

/// The way that `place` moves in a walk in `dir`.
#[inline]
fn motion(k: usize, place: usize, dir: Dir) -> Dir {
    if (k - place) % 2 == 1 { dir } else { dir.reverse() }
}

impl Order for RevolvingDoorOrder {
    type ScratchWords = [usize; 0];

    const MATCHING: Matching = Matching::Rising;

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        state
            .indices
            .last()
            .is_none_or(|&last| last + 1 == state.n() && self.packed + 1 >= state.width())
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        CombinationOrder::<true>.set_indices(state, indices)?;
        self.repack(state.as_ref(), 0);
        Ok(())
    }

    #[inline]
    fn last_change(&self) -> Option<Change> {
        Some(Change::Replaced { removed: self.removed, added: self.added })
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        CombinationOrder::<true>.draw::<S>(state, random);
        self.repack(state.as_ref(), 0);
    }
}

impl Counted for RevolvingDoorOrder {
    type Node<'t, C: Count> = Rising<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        Rising::new(state.n() - state.width(), state.width(), Layout::Downward { alternates: true })
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        _: Self::Node<'_, C>,
    ) {
        self.repack(state.as_ref(), 0);
    }
}

impl Steps for RevolvingDoorOrder {
    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        CombinationOrder::<true>.start(state, Dir::Forward);
        if dir == Dir::Backward && state.width() > 0 {
            state.set(state.width() - 1, state.n() - 1);
        }
        self.repack(state.as_ref(), 0);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        for place in self.packed.saturating_sub(1)..state.width() {
            let index = state.get(place);
            let before = place.saturating_sub(1);
            (self.removed, self.added) = match motion(state.width(), place, dir) {
                Dir::Forward if index + 1 < ceiling(state.as_ref(), place) => {
                    let removed = state.get(before);
                    state.set(before, index);
                    state.set(place, index + 1);
                    (removed, index + 1)
                }
                Dir::Backward if index > place => {
                    state.set(before, before);
                    state.set(place, index - 1);
                    (index, state.get(before))
                }
                _ => continue,
            };
            self.repack(state.as_ref(), self.packed.min(before));
            return true;
        }
        false
    }
}

impl Tuned for RevolvingDoorOrder {
    #[inline]
    fn follow_indices(&mut self, state: &mut StateMut<'_, impl View>) {
        self.repack(state.as_ref(), 0);
    }

    fold!(|S, walk, acc, visit| walk.by_blocks::<S, _, _, _>(FirstTwo::<true>, acc, visit));
}

impl FixedWidth for RevolvingDoorOrder {}
impl MinimalChange for RevolvingDoorOrder {}
