//! Counting the endings under each key once.

use alloc::vec::Vec;
use core::hash::Hash;

use hashbrown::HashMap;

use super::Endings;
use crate::error::Error;
use crate::search::{Branch, Branches, any_prefix};
use crate::storage::try_reserve;

/// A debug build checks the first so many merged prefixes of each length, and then one in so many.
const FIRST_CHECKS: usize = 1024;
const CHECK_EVERY: usize = 64;

/// The endings of the prefixes, by the keys `K` that a closure `X` gives.
#[derive(Clone)]
pub(crate) struct Counts<K, X> {
    levels: Vec<Level<K>>,
    /// How many more keys it may keep, and how many in all.
    room: usize,
    most: usize,
    /// The prefixes that are being counted, from the shortest.
    open: Vec<Open<K>>,
    key: X,
}

/// What is known of the prefixes of one length.
#[derive(Clone)]
struct Level<K> {
    by_key: HashMap<K, Endings>,
    /// The prefixes on the edges of a range are merged with no other. They are kept by their branch numbers.
    on_edges: Vec<(Vec<usize>, Endings)>,
    merged: usize,
}

/// A prefix whose children are being added up.
#[derive(Clone)]
struct Open<K> {
    name: Name<K>,
    sum: Endings,
}

#[derive(Clone)]
enum Name<K> {
    Key(K),
    Edge(Vec<usize>),
    /// It was merged with a prefix that has so many endings, and is counted only as a check.
    Checked(Endings),
    Root,
}

/// Why a count failed.
pub(crate) enum Fault {
    Refused(Error),
    /// The prefix of `depth` places, on which the tree stands, has other endings than an earlier one with its key.
    Unlike {
        depth: usize,
        endings: u128,
        earlier: u128,
    },
}

impl<K> Level<K> {
    /// Whether to count the children of a merged prefix after all. The children of such a one are not checked.
    #[inline(always)]
    fn checks(&mut self, parent: &Name<K>) -> bool {
        if !cfg!(debug_assertions) || matches!(parent, Name::Checked(_)) {
            return false;
        }
        self.merged += 1;
        self.merged <= FIRST_CHECKS || self.merged % CHECK_EVERY == 0
    }
}

impl<K: Hash + Eq, X> Counts<K, X> {
    pub(crate) fn new(most: usize, key: X) -> Self {
        Self { levels: Vec::new(), room: most, most, open: Vec::new(), key }
    }

    /// Counts the whole tree.
    #[inline]
    pub(crate) fn count_all<B: Branches>(&mut self, mut tree: B) -> Result<Endings, Fault>
    where
        X: FnMut(&B::State, &[B::Element]) -> K,
    {
        tree.narrow(usize::MAX);
        if tree.restart() {
            self.count::<B, true>(&mut tree, 0, Name::Root)
        } else {
            Ok(Endings::NONE)
        }
    }

    /// The endings of the prefix of `depth` places, after `count_all`. That has seen every key, unless the children of
    /// merged prefixes differ in theirs. Those are counted now, and kept if there is room.
    #[inline]
    pub(super) fn endings<B: Branches>(&mut self, tree: &mut B, depth: usize) -> Endings
    where
        X: FnMut(&B::State, &[B::Element]) -> K,
    {
        self.find(tree, depth).unwrap_or_else(|name| {
            match self.count::<B, false>(tree, depth, name) {
                Ok(endings) => endings,
                Err(_) => panic!("could not allocate space to count {depth} places deep"),
            }
        })
    }

    /// The endings of the prefix of `depth` places, or else the name under which to keep them.
    #[inline(always)]
    fn find<B: Branches>(&mut self, tree: &B, depth: usize) -> Result<Endings, Name<K>>
    where
        X: FnMut(&B::State, &[B::Element]) -> K,
    {
        let level = self.levels.get(depth);
        if tree.is_on_edge(depth) {
            let address: Vec<_> = (0..depth).map(|place| tree.branch(place)).collect();
            let known =
                level.and_then(|level| level.on_edges.iter().find(|(own, _)| *own == address));
            return known.map(|(_, endings)| *endings).ok_or(Name::Edge(address));
        }
        let (state, prefix) = tree.prefix(depth);
        let key = (self.key)(state, prefix);
        level.and_then(|level| level.by_key.get(&key)).copied().ok_or(Name::Key(key))
    }

    /// Counts under the prefix of `depth` places, and leaves the tree on it. In the `FIRST` count, a key that it
    /// cannot keep is an error.
    #[inline]
    fn count<B: Branches, const FIRST: bool>(
        &mut self,
        tree: &mut B,
        mut depth: usize,
        name: Name<K>,
    ) -> Result<Endings, Fault>
    where
        X: FnMut(&B::State, &[B::Element]) -> K,
    {
        let own = |is_item| if is_item { Endings::ONE } else { Endings::NONE };
        self.open.clear();
        let mut top = Open { name, sum: own(tree.visit(depth)) };
        let mut is_filled = false;
        loop {
            if let Some(name) = self.next_unknown::<B, FIRST>(tree, depth, is_filled, &mut top) {
                try_reserve(&mut self.open, 1).map_err(Fault::Refused)?;
                (depth, is_filled) = (depth + 1, false);
                self.open
                    .push(core::mem::replace(&mut top, Open { name, sum: own(tree.visit(depth)) }));
                continue;
            }
            let Open { name, sum } = top;
            match self.keep(name, depth, sum) {
                Err(fault) if FIRST => return Err(fault),
                _ => {}
            }
            let Some(parent) = self.open.pop() else { return Ok(sum) };
            top = Open { sum: parent.sum.plus(sum), ..parent };
            (depth, is_filled) = (depth - 1, true);
        }
    }

    /// Moves `place` to the next child of `parent` that has to be counted, and adds up the known ones on the way.
    #[inline(always)]
    fn next_unknown<B: Branches, const FIRST: bool>(
        &mut self,
        tree: &mut B,
        place: usize,
        is_filled: bool,
        parent: &mut Open<K>,
    ) -> Option<Name<K>>
    where
        X: FnMut(&B::State, &[B::Element]) -> K,
    {
        let mut unknown = None;
        let Self { levels, key, .. } = self;
        let mut level = levels.get_mut(place + 1);
        let Open { name, sum } = parent;
        // Only a prefix on an edge, or the root, can have a child on one. Those children are entered first.
        if matches!(name, Name::Edge(_) | Name::Root) {
            let mut is_filled = is_filled;
            while tree.scan(place, core::mem::replace(&mut is_filled, true), any_prefix) {
                match self.find(tree, place + 1) {
                    Ok(endings) if FIRST && self.levels[place + 1].checks(name) => {
                        return Some(Name::Checked(endings));
                    }
                    Ok(endings) => *sum = sum.plus(endings),
                    Err(unknown) => return Some(unknown),
                }
            }
            return None;
        }
        let is_entered = tree.scan(
            place,
            is_filled,
            #[inline(always)]
            |state: &B::State, prefix: &[B::Element], _| {
                let key = key(state, prefix);
                match level.as_mut().and_then(|level| Some((*level.by_key.get(&key)?, level))) {
                    Some((endings, level)) => {
                        if !(FIRST && level.checks(name)) {
                            *sum = sum.plus(endings);
                            return Branch::Skip;
                        }
                        unknown = Some(Name::Checked(endings));
                    }
                    None => unknown = Some(Name::Key(key)),
                }
                Branch::Enter(())
            },
        );
        unknown.filter(|_| is_entered)
    }

    #[inline(always)]
    fn keep(&mut self, name: Name<K>, depth: usize, sum: Endings) -> Result<(), Fault> {
        if self.levels.len() <= depth {
            self.add_levels(depth + 1).map_err(Fault::Refused)?;
        }
        let Level { by_key, on_edges, .. } = &mut self.levels[depth];
        match name {
            Name::Key(key) => {
                let full = Error::TooManyKeys { most: self.most };
                self.room = self.room.checked_sub(1).ok_or(Fault::Refused(full))?;
                let bytes = || 2 * (by_key.len() as u128 + 1) * size_of::<(K, Endings)>() as u128;
                let refusal = Error::OutOfMemory { bytes: bytes() };
                by_key.try_reserve(1).map_err(|_| Fault::Refused(refusal))?;
                by_key.insert(key, sum);
            }
            Name::Edge(address) => on_edges.push((address, sum)),
            Name::Checked(earlier) => match (sum.exact(), earlier.exact()) {
                (Some(endings), Some(earlier)) if endings != earlier => {
                    return Err(Fault::Unlike { depth, endings, earlier });
                }
                _ => {}
            },
            Name::Root => {}
        }
        Ok(())
    }

    #[cold]
    fn add_levels(&mut self, len: usize) -> Result<(), Error> {
        let more = len - self.levels.len();
        try_reserve(&mut self.levels, more)?;
        self.levels.resize_with(len, || Level {
            by_key: HashMap::new(),
            on_edges: Vec::new(),
            merged: 0,
        });
        Ok(())
    }
}
