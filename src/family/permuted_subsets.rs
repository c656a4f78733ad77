//! Every ordering of every subset: the Gray order composed with that of permutations.

mod counts;

use super::gray_subsets::GraySubsetOrder;
use super::prelude::*;
use crate::kernel::arrange::{FullOrderings, LastFive};
use crate::order::lehmer;
use crate::sort::sort;
use counts::SubsetOrderings;

family! {
    /// Every ordering of every subset: the subsets as `gray_subsets`, and each as `permutations`.
    ///
    /// ```
    /// let all = combinate::permuted_subsets(b"ab").to_vecs()?;
    /// assert_eq!(all, [&b""[..], b"a", b"ab", b"ba", b"b"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are 1, 2, 5, 16, 65, … for 0, 1, 2, 3, 4, … elements.
    #[doc(alias = "CombPerm")]
    fn permuted_subsets[P: Pool,](pool: P) -> PermutedSubsets[P];
    order: PermutedSubsetOrder,
    source: P = pool,
    plan: |n| Plan::new(PermutedSubsetOrder::default(), n),
}

default_is_empty!(PermutedSubsets);

/// The Gray order runs in the scratch, and the indices are an ordering of its subset.
#[derive(Clone, Copy, Debug, Default)]
pub struct PermutedSubsetOrder {
    gray: GraySubsetOrder,
}

fn subset_mut<'a, V: View>(state: &'a mut StateMut<'_, V>) -> StateMut<'a, V> {
    StateMut { indices: state.scratch, scratch: &mut [], items: &mut [], pool: state.pool }
}

fn subset<V: View>(state: State<'_, V>) -> State<'_, V> {
    State { indices: state.scratch, scratch: &[], pool: state.pool }
}

impl PermutedSubsetOrder {
    /// Takes the ordering of the subset that a walk in `dir` begins with.
    fn arrange(&self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        let Range { start, end } = self.span(state.width());
        for place in start..end {
            state.set(place, state.scratch_at(0, start + dir.passed(place - start, end - start)));
        }
    }

    /// Makes the subset that of the last `len` indices.
    fn sort_subset(&mut self, state: &mut StateMut<'_, impl View>, len: usize) {
        self.gray.suffix.len = len;
        state.scratch.copy_from_slice(state.indices);
        let span = self.span(state.width());
        sort(&mut state.scratch[span]);
    }
}

impl Order for PermutedSubsetOrder {
    type ScratchWords = [usize; 1];

    const MATCHING: Matching = Matching::Unused;
    const FILLS_WIDTH: bool = false;

    #[inline]
    fn span(&self, width: usize) -> Range<usize> {
        self.gray.span(width)
    }

    #[inline]
    fn is_last(&self, state: State<'_, impl View>) -> bool {
        self.gray.is_last(subset(state))
    }

    fn set_indices(
        &mut self,
        state: &mut StateMut<'_, impl View>,
        indices: &[usize],
    ) -> Result<(), Error> {
        check::positions(indices, state.width())?;
        let checked = check::unrepeated(indices, state.scratch);
        if checked.is_ok() {
            self.gray.suffix.copy(state, indices);
        }
        self.sort_subset(state, self.gray.suffix.len);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw<S: Storage>(&mut self, state: &mut StateMut<'_, impl View>, random: &mut Random<'_>) {
        let n = state.width();
        let len = random.weighted(0..=n, n, |len| ((n - len) as u128, 1));
        state.indices.iter_mut().zip(0..).for_each(|(index, position)| *index = position);
        random.shuffle(state.indices);
        self.sort_subset(state, len);
    }
}

impl Counted for PermutedSubsetOrder {
    type Node<'t, C: Count> = SubsetOrderings<C>;

    #[inline]
    fn root<'t, C: Count>(&self, state: State<'_, impl View>, _: &'t mut [C]) -> Self::Node<'t, C> {
        SubsetOrderings::new(state.width(), self.gray.suffix.len)
    }

    fn stand_on_leaf<C: Count>(
        &mut self,
        _: &mut StateMut<'_, impl View>,
        leaf: Self::Node<'_, C>,
    ) {
        self.gray.suffix.len = leaf.held;
    }
}

impl Steps for PermutedSubsetOrder {
    #[inline]
    fn start(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) {
        self.gray.start(&mut subset_mut(state), dir);
        self.arrange(state, dir);
    }

    #[inline(always)]
    fn step(&mut self, state: &mut StateMut<'_, impl View>, dir: Dir) -> bool {
        if lehmer::rearrange(state, self.span(state.width()).start, dir) {
            return true;
        }
        let moved = self.gray.step(&mut subset_mut(state), dir);
        if moved {
            self.arrange(state, dir);
        }
        moved
    }
}

impl FullOrderings for PermutedSubsetOrder {
    #[inline]
    fn pass(walk: &mut Walk<'_, Self, impl View>, depth: usize) -> bool {
        walk.state.indices[depth..].reverse();
        walk.state.reload();
        walk.step()
    }
}

impl Tuned for PermutedSubsetOrder {
    fold!(|S, walk, acc, visit| walk.by_blocks::<S, _, _, _>(LastFive, acc, visit));
}
