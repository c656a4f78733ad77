//! Depth-first search with pruning.

use core::ops::ControlFlow;

use super::{Family, Generator, Lexicographic, Phase};
use crate::error::{Error, or_panic};
use crate::kernel::search::{Asks, Halt, Hooks, explore};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::{Buffer, HeapTable, Storage};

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
    #[doc(alias = "backtrack", alias = "prune", alias = "branch_and_bound")]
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
        let hooks = Hooks { extend, leaf, pause: || false };
        match or_panic(self.search_rest(init, hooks)) {
            Halt::Broke(value) => ControlFlow::Break(value),
            Halt::Done | Halt::Paused => ControlFlow::Continue(()),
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
    /// The generator stands on the last of them. Off an item, or with a `len` of the whole item or
    /// more, nothing moves.
    #[inline]
    pub fn skip_prefix(&mut self, len: usize)
    where
        F: Lexicographic,
    {
        if len >= self.indices().len() {
            return;
        }
        {
            let (order, mut state) = self.parts();
            order.exhaust(&mut state, len);
        }
        match self.check_window() {
            Err(Error::OutsideRange { .. }) => self.enter_window(Dir::Backward),
            checked => or_panic(checked),
        }
    }

    /// Searches the remaining items.
    #[inline]
    pub(super) fn search_rest<T, B>(
        &mut self,
        init: T,
        hooks: impl Asks<P::Element, T, B>,
    ) -> Result<Halt<B>, Error>
    where
        F: Lexicographic,
    {
        if !self.has_next() {
            self.advance(Dir::Forward);
            return Ok(Halt::Done);
        }
        let width = self.width();
        let last = self.last_indices()?;
        let last = last.as_ref().and_then(|last| last.values(width)).unwrap_or_default();
        let depth = *self.buffers.order.lengths(width).end();
        let mut arguments = Some((init, hooks));
        let halt = S::with_table::<1, _, _>(depth, &mut HeapTable::default(), &mut |ancestors| {
            let (init, hooks) = arguments.take()?;
            self.advance(Dir::Forward);
            self.phase = Phase::Lost;
            let (order, state) = self.parts();
            explore(order, state, last, ancestors, init, hooks).break_value()
        })?;
        match halt {
            None | Some(Halt::Done) => self.seek_end(),
            Some(_) => {
                self.check_window()?;
                self.phase = Phase::Landed;
            }
        }
        Ok(halt.unwrap_or(Halt::Done))
    }

    /// The indices of the last item of any window.
    fn last_indices(&self) -> Result<Option<S::WordBuffer<usize>>, Error> {
        let Some(window) = &self.window else { return Ok(None) };
        let mut last = self.fork()?;
        last.jump(&window.bounds.last)?;
        Ok(Some(last.buffers.indices))
    }
}
