//! Depth-first search with pruning.

use core::ops::{ControlFlow, Range};

use super::{Family, Fence, Generator, Lexicographic, Phase};
use crate::kernel::search::{Asks, Halt, Hooks, explore};
use crate::order::Dir;
use crate::pool::Source;
use crate::storage::{Buffer, Storage};

/// # Pruning
impl<F: Family, P: Source, S: Storage> Generator<F, P, S> {
    /// Searches the remaining items depth first, and never visits those under a pruned prefix.
    ///
    /// ```
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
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
        if self.advance(Dir::Forward)
            && let Halt::Broke(value) =
                self.search_here(init, Hooks { extend, leaf, pause: || false })
        {
            return ControlFlow::Break(value);
        }
        ControlFlow::Continue(())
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
        if self.fence != Fence::Open && !self.mend_fence() {
            self.jump(&self.bounds.last.clone());
        }
    }

    /// Steps, and runs the last place on to its last value. Lends that item, with the indices that
    /// the place ran over. The items fill the width, and there is no fence.
    #[inline(always)]
    pub(crate) fn next_run(&mut self) -> Option<(&[P::Element], Range<usize>)>
    where
        F: Lexicographic,
    {
        self.advance(Dir::Forward).then_some(())?;
        let (order, mut state, _) = self.hot_parts()?;
        let (last, first) = (state.width().checked_sub(1)?, *state.indices.last()?);
        order.exhaust(&mut state, last);
        let run = first..state.get(last) + 1;
        Some((state.items, run))
    }

    /// Searches from the present item on.
    #[inline]
    pub(super) fn search_here<T, B>(
        &mut self,
        init: T,
        hooks: impl Asks<P::Element, T, B>,
    ) -> Halt<B>
    where
        F: Lexicographic,
    {
        let (width, last) = (self.width, self.last_indices());
        let last = last.as_ref().map_or(&[][..], |last| last.head(width));
        let mut ancestors = S::Buffer::temporary(width, || None);
        self.phase = Phase::Lost;
        let ControlFlow::Break(halt) = {
            let (order, state) = self.parts();
            explore(order, state, last, ancestors.head_mut(width), init, hooks)
        };
        self.phase = Phase::On;
        match halt {
            Halt::Done => self.seek_end(),
            _ if self.fence != Fence::Open => _ = self.mend_fence(),
            _ => {}
        }
        halt
    }

    /// The indices of the last item, if the fence is set.
    fn last_indices(&mut self) -> Option<S::Buffer<usize>> {
        let here = (self.fence != Fence::Open).then(|| self.locate())??;
        self.jump(&self.bounds.last.clone());
        let last = self.indices.duplicate();
        self.jump(&here);
        Some(last)
    }
}
