//! The layer that remembers which prefixes had no item.

use alloc::vec::Vec;
use core::hash::Hash;

use super::check::probe;
use super::{Memo, Name, part_of, siblings_of};
use crate::order::part::Parts;
use crate::search::{Branch, Branches, Guard, Layer, Meter, Test, no_guard};
use crate::storage::try_reserve;

/// The prefixes that were walked whole and had no item, by the keys `K` that a closure `X` gives.
#[derive(Clone)]
pub struct DeadEnds<K, X> {
    memo: Memo<K, ()>,
    most: usize,
    /// A prefix of this length has no children, and needs no entry.
    longest: usize,
    /// It is off during a seek, which must find whatever prefix it is given.
    pub(crate) is_on: bool,
    /// The names of the last few prefixes on the way, under which nothing has been found or left out so far. The last
    /// has `depth` places.
    open: Vec<Name<K>>,
    depth: usize,
    /// What has become of the prefix that was entered last.
    last: Last,
    parts: Parts,
    key: X,
}

#[derive(Clone, Copy, PartialEq)]
enum Last {
    Entered,
    Visited,
    Cut,
}

impl<K, X> DeadEnds<K, X> {
    pub(crate) fn new(most: usize, longest: usize, key: X) -> Self {
        let (memo, open, parts) = Default::default();
        Self { memo, most, longest, is_on: true, open, depth: 0, last: Last::Visited, parts, key }
    }

    pub(crate) fn clear(&mut self) {
        self.memo = Memo::default();
    }
}

#[cold]
fn unlike([earlier, later]: [Vec<usize>; 2]) -> ! {
    panic!(
        "the key of `skip_dead_ends` leaves something out: the prefixes with the indices {earlier:?} and {later:?} \
         have one key, but only the second leads to an item"
    )
}

impl<B: Branches, K: Hash + Eq, X: Fn(&B::State, &[B::Element]) -> K, M: Meter> Layer<B>
    for (&mut DeadEnds<K, X>, M)
{
    type State = B::State;

    #[inline(always)]
    fn state<'a>(&'a self, below: &'a B::State, _: usize) -> &'a B::State {
        below
    }

    /// A prefix is dead once the scan of its children ends, if each of them was visited and scanned in turn.
    #[inline(always)]
    fn scan(
        &mut self,
        tree: &mut B,
        place: usize,
        is_filled: bool,
        mut guard: impl Guard<B::State, B::Element>,
        mut test: impl Test<B::State, B::Element>,
    ) -> bool {
        let table = &mut *self.0;
        match core::mem::replace(&mut table.last, Last::Visited) {
            Last::Cut if !is_filled => return false,
            Last::Entered => table.open.clear(),
            _ if table.depth != place => table.open.clear(),
            _ => {}
        }
        let (mut is_guarded, mut is_refused) = (false, false);
        let siblings = siblings_of(tree, place, is_filled).filter(|_| table.is_on);
        let is_entered = tree.scan_guarded(
            place,
            is_filled,
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element]| {
                let answer = guard(state, prefix);
                is_guarded |= answer != Branch::Enter(());
                answer
            },
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element], branch| {
                let answer = test(state, prefix, branch);
                is_refused |= answer != Branch::Enter(()) || self.1.has_stopped();
                let Some(siblings) = siblings.filter(|_| answer == Branch::Enter(())) else {
                    return answer;
                };
                match table.memo.peek(place + 1, siblings.part(branch), (table.key)(state, prefix))
                {
                    Some(()) => self.1.refuse(),
                    None => answer,
                }
            },
        );
        if is_guarded || is_refused {
            table.open.clear();
        }
        if is_entered {
            table.last = Last::Entered;
        } else if let Some(name) = table.open.pop() {
            table.depth -= 1;
            let id = name.hash;
            match (table.memo.len < table.most).then(|| table.memo.insert(place, name, ())) {
                Some(Ok(witnesses)) => {
                    if witnesses.wants_more() {
                        witnesses.note(id, tree, place, ());
                    }
                }
                _ => table.most = table.memo.len,
            }
        }
        is_entered
    }

    #[inline(always)]
    fn visit(&mut self, tree: &mut B, depth: usize) -> bool {
        let table = &mut *self.0;
        let is_new = core::mem::replace(&mut table.last, Last::Visited) == Last::Entered;
        let mut name = None;
        if is_new && table.is_on && depth < table.longest && !tree.is_on_edge(depth) {
            let part = part_of(tree, depth, &mut table.parts);
            let (state, prefix) = tree.prefix(depth);
            name = table.memo.name(part, &table.parts, (table.key)(state, prefix), table.most);
        }
        if let Some((name, (_, witnesses))) =
            name.as_ref().and_then(|name| Some((name, table.memo.get_mut(depth, name)?)))
        {
            let id = name.hash;
            if witnesses.wants_check(id) {
                let mut has_item = false;
                probe((tree, self.1), depth, &mut witnesses.checking, (no_guard, false), |_, _| {
                    has_item = true
                });
                if has_item {
                    unlike(witnesses.both(id, tree, depth));
                }
            }
            table.last = Last::Cut;
            return false;
        }
        let is_item = tree.visit(depth);
        match name.filter(|_| !is_item && try_reserve(&mut table.open, 1).is_ok()) {
            Some(name) => {
                table.open.push(name);
                table.depth = depth;
            }
            None if is_item || depth < table.longest => table.open.clear(),
            None => table.last = Last::Cut,
        }
        is_item
    }

    #[inline(always)]
    fn restart(&mut self) -> bool {
        Layer::<B>::follow(self, 0, None)
    }

    #[inline(always)]
    fn follow(&mut self, _: usize, _: Option<usize>) -> bool {
        self.0.open.clear();
        self.0.last = Last::Visited;
        true
    }
}
