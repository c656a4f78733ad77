//! Depth-first search over the prefixes of a lexicographic order.

use core::ops::ControlFlow;

use crate::order::{Dir, StateMut, Tree};
use crate::pool::View;

/// The closures of a search. Once past the present item, it asks `pause` before each prefix.
pub(crate) struct Hooks<X, L, W> {
    pub(crate) extend: X,
    pub(crate) leaf: L,
    pub(crate) pause: W,
}

/// Why a search returned.
pub(crate) enum Halt<B> {
    Done,
    Broke(B),
    /// The order stands on the first item that the search has not dealt with.
    Paused,
}

/// What becomes of a prefix that is not pruned.
pub(crate) enum Verdict<T> {
    /// The search goes on under it, with this state.
    Enter(T),
    Pause,
}

/// What a search asks of its [`Hooks`], for elements `E`, states `T` and a result `B`.
pub(crate) trait Asks<E, T, B> {
    /// `None` prunes.
    fn test(&mut self, parent: &T, prefix: &[E], may_pause: bool) -> Option<Verdict<T>>;

    fn leaf(&mut self, node: &T, item: &[E]) -> ControlFlow<B>;
}

impl<E, T, B, X, L, W> Asks<E, T, B> for Hooks<X, L, W>
where
    X: FnMut(&T, &[E]) -> Option<T>,
    L: FnMut(&T, &[E]) -> ControlFlow<B>,
    W: FnMut() -> bool,
{
    #[inline(always)]
    fn test(&mut self, parent: &T, prefix: &[E], may_pause: bool) -> Option<Verdict<T>> {
        if may_pause && (self.pause)() {
            Some(Verdict::Pause)
        } else {
            (self.extend)(parent, prefix).map(Verdict::Enter)
        }
    }

    #[inline(always)]
    fn leaf(&mut self, node: &T, item: &[E]) -> ControlFlow<B> {
        (self.leaf)(node, item)
    }
}

/// The way down from the root.
struct Path<'a, T> {
    /// The node before each place above `place`.
    ancestors: &'a mut [Option<T>],
    /// The node before `place`.
    parent: T,
    place: usize,
    /// Whether `place` holds a value that has been dealt with.
    tried: bool,
}

impl<T> Path<'_, T> {
    /// Acts on a prefix that `test` did not prune.
    #[inline(always)]
    fn descend<V: View, B>(
        &mut self,
        found: Verdict<T>,
        order: &mut impl Tree,
        state: &mut StateMut<'_, V>,
        hooks: &mut impl Asks<V::Element, T, B>,
    ) -> ControlFlow<Halt<B>> {
        let depth = self.place + 1;
        let Verdict::Enter(node) = found else {
            order.complete(state, depth, Dir::Forward);
            return ControlFlow::Break(Halt::Paused);
        };
        self.tried = order.is_whole(state.width(), depth);
        if self.tried {
            return hooks.leaf(&node, state.item(0..depth)).map_break(Halt::Broke);
        }
        if let Some(ancestor) = self.ancestors.get_mut(self.place) {
            *ancestor = Some(core::mem::replace(&mut self.parent, node));
        }
        self.place = depth;
        ControlFlow::Continue(())
    }

    /// Goes up from a vacant place, unless it is the first.
    #[inline(always)]
    fn ascend<B>(&mut self) -> ControlFlow<Halt<B>> {
        let Some(node) = self.ancestors.get_mut(self.place.wrapping_sub(1)).and_then(Option::take)
        else {
            return ControlFlow::Break(Halt::Done);
        };
        self.parent = node;
        self.place -= 1;
        self.tried = true;
        ControlFlow::Continue(())
    }
}

/// Searches from the order's item up to the one with the indices `last`, or if that is empty, to the end.
///
/// This loop takes one prefix at a time along the two edges of the range, and leaves the whole
/// subtrees between them to [`sweep`].
#[inline]
pub(crate) fn explore<O: Tree, V: View, T, B>(
    order: &mut O,
    mut state: StateMut<'_, V>,
    last: &[usize],
    ancestors: &mut [Option<T>],
    init: T,
    mut hooks: impl Asks<V::Element, T, B>,
) -> ControlFlow<Halt<B>, core::convert::Infallible> {
    // The first descent follows places that are already filled.
    let mut filled = order.span(state.width()).end;
    if filled == 0 {
        hooks.leaf(&init, &[]).map_break(Halt::Broke)?;
        return ControlFlow::Break(Halt::Done);
    }
    // How many places agree with `last`. None of those may turn.
    let mut edge = 0;
    let mut path = Path { ancestors, parent: init, place: 0, tried: false };
    loop {
        let place = path.place;
        if path.tried && filled > 0 {
            order.vacate_all(&mut state, place + 1..core::mem::take(&mut filled));
        }
        if filled == 0 && place > edge && O::can_scan(state.n()) {
            path = sweep(order, &mut state, path, edge, &mut hooks)?;
        } else if path.tried && (edge > place || !order.turn(&mut state, place, Dir::Forward)) {
            order.vacate(&mut state, place);
            path.ascend()?;
        } else {
            if !path.tried && filled == 0 {
                order.enter(&mut state, place, Dir::Forward);
            }
            edge += usize::from(edge == place && last.get(place) == Some(&state.get(place)));
            path.tried = true;
            if let Some(found) = hooks.test(&path.parent, state.item(0..place + 1), filled == 0) {
                path.descend(found, order, &mut state, &mut hooks)?;
            }
        }
    }
}

/// Searches on until the path is back up at `floor`. As a function of its own, on copies of its
/// arguments, it has the registers to itself.
#[inline(never)]
fn sweep<'a, O: Tree, V: View, T, B>(
    shared: &mut O,
    state: &mut StateMut<'_, V>,
    path: Path<'a, T>,
    floor: usize,
    hooks: &mut impl Asks<V::Element, T, B>,
) -> ControlFlow<Halt<B>, Path<'a, T>> {
    let width = state.width();
    let mut order = *shared;
    let Some(items) = state.items.get_mut(..width) else {
        return ControlFlow::Break(Halt::Done);
    };
    let mut state =
        StateMut { indices: state.indices, scratch: state.scratch, items, pool: state.pool };
    let mut path = Path { ancestors: path.ancestors, ..path };
    let mut run = || {
        while path.place < width {
            match order.scan(&mut state, path.place, path.tried, |prefix| {
                hooks.test(&path.parent, prefix, true)
            }) {
                Some(found) => path.descend(found, &mut order, &mut state, hooks)?,
                None => {
                    path.ascend()?;
                    if path.place == floor {
                        break;
                    }
                }
            }
        }
        ControlFlow::Continue(())
    };
    let flow = run();
    *shared = order;
    flow.map_continue(|()| path)
}
