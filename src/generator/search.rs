//! Depth-first search with pruning.

use core::ops::ControlFlow;

use super::remaining::SavedIndices;
use super::{Family, Generator, Lexicographic, Phase};
use crate::error::{Error, or_panic};
use crate::order::Dir;
use crate::pool::Source;
use crate::search::{Branch, Branches, Edges, Layered, OrderTree, Position, Ruled, Start, explore};
use crate::storage::{HeapTable, Storage};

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
        or_panic(self.try_search(init, as_rule(extend), leaf))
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

    #[inline]
    fn try_search<T, B>(
        &mut self,
        root: T,
        mut extend: impl FnMut(&T, &[P::Element]) -> Branch<T>,
        mut leaf: impl FnMut(&T, &[P::Element]) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error>
    where
        F: Lexicographic,
    {
        if !self.has_next() {
            self.advance(Dir::Forward);
            return Ok(ControlFlow::Continue(()));
        }
        let last = self.last_indices()?;
        let last = last.as_ref().map(SavedIndices::as_slice);
        let result =
            S::with_table::<1, _, _>(self.longest(), &mut HeapTable::default(), &mut |states| {
                self.advance(Dir::Forward);
                let mut edges = Edges { filled: self.indices().len(), agreed: 0 };
                self.phase = Phase::Lost;
                let tree =
                    OrderTree::new(self.parts(), (&mut edges, Edges::step), Start::Nowhere, last);
                let tree = Layered(tree, Ruled { root: &root, states, extend: &mut extend });
                explore(tree, &mut { Position::ROOT }, (), |(), tree, depth| {
                    tree.visit_item(depth)
                        .and_then(|(state, item)| leaf(state, item).break_value())
                        .map_or(Ok(()), Err)
                })
            })?;
        let Err(value) = result else {
            self.seek_end();
            return Ok(ControlFlow::Continue(()));
        };
        self.check_window()?;
        self.phase = Phase::Landed;
        Ok(ControlFlow::Break(value))
    }
}

/// The rule of `prune` that cuts what a closure of `search` does.
#[inline(always)]
pub(super) fn as_rule<T, E>(
    mut extend: impl FnMut(&T, &[E]) -> Option<T>,
) -> impl FnMut(&T, &[E]) -> Branch<T> {
    #[inline(always)]
    move |parent, prefix| extend(parent, prefix).map_or(Branch::Skip, Branch::Enter)
}
