//! Depth-first search with pruning.

use core::ops::ControlFlow;

use super::detached::SavedIndices;
use super::{Family, Generator, Lexicographic, Phase};
use crate::error::{Error, or_panic};
use crate::order::Dir;
use crate::pool::Source;
use crate::search::pruning::{Branch, Edges, Pruning, state_at};
use crate::search::{Branches, Position, explore};
use crate::storage::{HeapTable, Storage};

/// Why a search stopped early.
pub(super) enum Halt<B> {
    Broke(B),
    /// The generator stands on the first item that the search has not dealt with.
    Paused,
}

/// # Pruning
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Searches the remaining items depth first, and never visits those under a pruned prefix.
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// // No value is negative, so a sum that is too large stays so.
    /// let found = combinate::combinations(&[3, 5, 8, 13, 21], 3).search(
    ///     0,
    ///     |sum, prefix| Some(sum + prefix[prefix.len() - 1]).filter(|sum| *sum <= 26),
    ///     |sum, pick| if *sum == 26 { Break(pick.to_vec()) } else { Continue(()) },
    /// );
    /// assert_eq!(found, Break(vec![5, 8, 13]));
    /// ```
    ///
    /// `extend` is called once for each prefix of a remaining item, whole items included, with the
    /// state of the prefix one shorter; `init` is that of the empty prefix. It returns the new
    /// state, or `None` to prune. `leaf` gets each item that survives, with its state.
    ///
    /// After a `Break` the generator stands on that item, and another call goes on from there.
    /// Otherwise it ends past its last item. The states of one item are kept in the storage `S`.
    ///
    /// # Panics
    ///
    /// If the states need the heap and the allocator refuses, with the message of
    /// [`Error::OutOfMemory`]. Nothing has moved then.
    #[doc(alias = "backtrack", alias = "branch_and_bound")]
    #[inline]
    pub fn search<T, B>(
        &mut self,
        init: T,
        extend: impl FnMut(&T, &[P::Element]) -> Option<T>,
        leaf: impl FnMut(&T, &[P::Element]) -> ControlFlow<B>,
    ) -> ControlFlow<B>
    where
        F: Lexicographic,
    {
        match or_panic(self.search_rest(init, extend, leaf, || false)) {
            Some(Halt::Broke(value)) => ControlFlow::Break(value),
            _ => ControlFlow::Continue(()),
        }
    }

    /// Passes over the remaining items whose first `len` elements are those of the present one.
    ///
    /// ```
    /// let mut words = combinate::permutations(b"abc", 3);
    /// assert_eq!(words.next(), Some(&b"abc"[..]));
    /// words.skip_prefix(1);
    /// assert_eq!(words.next(), Some(&b"bac"[..]));
    /// ```
    ///
    /// The generator stands on the last of them. Off an item, or with a `len` beyond the item, nothing
    /// moves.
    #[inline]
    pub fn skip_prefix(&mut self, len: usize)
    where
        F: Lexicographic,
    {
        if !self.phase.is_on_item() || len > self.indices().len() {
            return;
        }
        {
            let is_full_length = len == self.indices().len();
            let (order, mut state) = self.parts();
            if is_full_length && !order.can_extend(state.as_ref(), len) {
                return;
            }
            order.exhaust(&mut state, len);
        }
        match self.check_window() {
            Err(Error::OutsideRange { .. }) => self.jump_into_window(Dir::Backward),
            checked => or_panic(checked),
        }
    }

    /// Searches the remaining items. Once past the first, it asks `pause` at each prefix that it keeps.
    #[inline]
    pub(super) fn search_rest<T, B>(
        &mut self,
        root: T,
        mut extend: impl FnMut(&T, &[P::Element]) -> Option<T>,
        mut leaf: impl FnMut(&T, &[P::Element]) -> ControlFlow<B>,
        mut pause: impl FnMut() -> bool,
    ) -> Result<Option<Halt<B>>, Error>
    where
        F: Lexicographic,
    {
        if !self.has_next() {
            self.advance(Dir::Forward);
            return Ok(None);
        }
        let last = self.last_indices()?;
        let halt =
            S::with_table::<1, _, _>(self.longest(), &mut HeapTable::default(), &mut |states| {
                self.advance(Dir::Forward);
                let mut edges = Edges { filled: self.indices().len(), agreed: 0 };
                let extend = |parent: &T, prefix: &[P::Element]| {
                    extend(parent, prefix).map_or(Branch::Skip, Branch::Enter)
                };
                self.phase = Phase::Lost;
                let last = last.as_ref().map(SavedIndices::as_slice);
                let tree = Pruning::new(self.parts(), &mut edges, last, (&root, states), extend);
                let halted = explore(tree, &mut { Position::ROOT }, 0, (), |(), tree, depth| {
                    if tree.edges.filled == 0 && depth > 0 && pause() {
                        tree.order.complete(&mut tree.state, depth, Dir::Forward);
                        return Err(Halt::Paused);
                    }
                    if tree.item(depth).is_none() {
                        return Ok(());
                    }
                    match leaf(state_at(tree.root, tree.states, depth), tree.state.item(0..depth)) {
                        ControlFlow::Continue(()) => Ok(()),
                        ControlFlow::Break(value) => Err(Halt::Broke(value)),
                    }
                });
                halted.err()
            })?;
        if halt.is_some() {
            self.check_window()?;
            self.phase = Phase::Landed;
        } else {
            self.seek_end();
        }
        Ok(halt)
    }
}
