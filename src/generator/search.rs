//! Depth-first search with pruning.

use core::ops::ControlFlow;

use super::{Family, Fence, Generator, Lexicographic, Phase};
use crate::order::{Desk, Dir, Tree};
use crate::pool::{Source, View};
use crate::storage::{Buffer, Storage};

/// The closures of a search. It asks `pause` before each prefix that is not a first child.
pub(super) struct Hooks<X, L, W> {
    pub(super) extend: X,
    pub(super) leaf: L,
    pub(super) pause: W,
}

/// Why a search returned.
pub(super) enum Halt<B> {
    Done,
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
            let (order, mut desk) = self.parts();
            order.exhaust(&mut desk, len);
        }
        if self.fence != Fence::Open && !self.mend_fence() {
            self.jump(&self.bounds.last.clone());
        }
    }

    /// Searches from the present item on.
    #[inline]
    pub(super) fn search_here<T, B>(
        &mut self,
        init: T,
        hooks: Hooks<
            impl FnMut(&T, &[P::Element]) -> Option<T>,
            impl FnMut(&T, &[P::Element]) -> ControlFlow<B>,
            impl FnMut() -> bool,
        >,
    ) -> Halt<B>
    where
        F: Lexicographic,
    {
        let (room, last) = (self.room, self.last_indices());
        let last = last.as_ref().map_or(&[][..], |last| last.head(room));
        let mut ancestors = S::Buffer::temporary(room, || None);
        self.phase = Phase::Lost;
        let halt = {
            let (order, desk) = self.parts();
            explore(order, desk, last, ancestors.head_mut(room), init, hooks)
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
        let last = self.at.duplicate();
        self.jump(&here);
        Some(last)
    }
}

/// Searches from the order's item up to the one with the indices `last`, or if that is empty, to the end.
#[inline(always)]
fn explore<O: Tree, V: View, T, B>(
    shared_order: &mut O,
    mut desk: Desk<'_, V>,
    last: &[usize],
    ancestors: &mut [Option<T>],
    mut parent: T,
    mut hooks: Hooks<
        impl FnMut(&T, &[V::Element]) -> Option<T>,
        impl FnMut(&T, &[V::Element]) -> ControlFlow<B>,
        impl FnMut() -> bool,
    >,
) -> Halt<B> {
    // A copy of the order can stay in registers.
    let (mut order, desk) = (*shared_order, &mut desk);
    // The first descent follows places that are already filled.
    let mut filled = order.span(desk.room()).end;
    if filled == 0 {
        return (hooks.leaf)(&parent, &[]).break_value().map_or(Halt::Done, Halt::Broke);
    }
    // How many places agree with `last`. None of those may turn.
    let (mut place, mut edge) = (0, 0);
    let halt = 'search: loop {
        if edge == place && last.get(place) == Some(&desk.get(place)) {
            edge += 1;
        }
        if let Some(state) = (hooks.extend)(&parent, desk.item(0..place + 1)) {
            if !order.is_whole(desk.room(), place + 1) {
                ancestors[place] = Some(core::mem::replace(&mut parent, state));
                place += 1;
                if place >= filled {
                    order.enter(desk, place, Dir::Forward);
                }
                continue;
            }
            if let ControlFlow::Break(value) = (hooks.leaf)(&state, desk.item(0..place + 1)) {
                break Halt::Broke(value);
            }
        }
        if filled > 0 {
            order.vacate_all(desk, place + 1..core::mem::take(&mut filled));
        }
        while edge > place || !order.turn(desk, place, Dir::Forward) {
            let Some(state) = ancestors.get_mut(place.wrapping_sub(1)).and_then(Option::take)
            else {
                break 'search Halt::Done;
            };
            order.vacate(desk, place);
            (parent, place) = (state, place - 1);
        }
        if (hooks.pause)() {
            order.complete(desk, place + 1, Dir::Forward);
            break Halt::Paused;
        }
    };
    *shared_order = order;
    halt
}
