//! Counting the endings under each key once.

use alloc::vec::Vec;
use core::hash::Hash;

use super::{Memo, Name, part_of, siblings_of};
use crate::count::{Count, Rounded};
use crate::error::{Error, Excerpt};
use crate::order::part::Parts;
use crate::search::{Branch, Branches, Meter};
use crate::storage::try_reserve;

/// Clones share the table of the first count, so that a thread need not copy it.
#[cfg(target_has_atomic = "ptr")]
type Shared<T> = alloc::sync::Arc<T>;
#[cfg(not(target_has_atomic = "ptr"))]
type Shared<T> = alloc::boxed::Box<T>;

/// The endings of the prefixes, by the keys `K` that a closure `X` gives.
#[derive(Clone)]
pub(crate) struct Endings<K, X> {
    /// What the first count found. It has every key, unless the children of merged prefixes differ in theirs.
    first: Shared<Memo<K, Rounded>>,
    /// What has been counted since, and how many keys that may be.
    later: Memo<K, Rounded>,
    room: usize,
    parts: Parts,
    key: X,
}

/// A prefix whose children are being added up.
struct Open<K> {
    purpose: Purpose<K>,
    sum: Rounded,
}

/// Why a prefix is counted.
enum Purpose<K> {
    /// Its name is new. The last field says whether that takes up room, which a check and the edges of a range do not.
    Entry(Name<K>, bool),
    /// Its name has this hash and so many endings, which the count must confirm.
    Check(u64, Rounded),
    /// It is the root, or the table has no room for its part.
    Once,
}

impl<K: Hash + Eq, X> Endings<K, X> {
    /// Endings the whole tree, with at most `most` keys.
    #[inline]
    pub(crate) fn of<B: Branches>(
        mut tree: B,
        most: usize,
        key: X,
    ) -> Result<(Self, Rounded), Error>
    where
        X: Fn(&B::State, &[B::Element]) -> K,
    {
        let mut counts = Self {
            first: Shared::default(),
            later: Memo::default(),
            room: most,
            parts: Parts::default(),
            key,
        };
        tree.narrow(usize::MAX);
        let total = match tree.restart() {
            true => counts.count::<B, true>((&mut tree, ()), 0, Purpose::Once),
            false => Ok(Rounded::ZERO),
        };
        let total = total.map_err(|error| match error {
            Error::TooManyKeys { .. } => Error::TooManyKeys { most },
            error => error,
        })?;
        counts.first = Shared::new(core::mem::take(&mut counts.later));
        Ok((counts, total))
    }

    /// The endings of the prefix of `depth` places, which are all the filled ones.
    #[inline]
    pub(super) fn endings<B: Branches>(
        &mut self,
        tree: &mut B,
        meter: impl Meter,
        depth: usize,
    ) -> Rounded
    where
        X: Fn(&B::State, &[B::Element]) -> K,
    {
        self.find::<B, false>(tree, depth, false).unwrap_or_else(|purpose| {
            crate::error::or_panic(self.count::<B, false>((tree, meter), depth, purpose))
        })
    }

    /// The endings of the prefix of `depth` places, or else why it must be counted. Only the `FIRST` count checks keys.
    #[inline(always)]
    fn find<B: Branches, const FIRST: bool>(
        &mut self,
        tree: &B,
        depth: usize,
        is_in_check: bool,
    ) -> Result<Rounded, Purpose<K>>
    where
        X: Fn(&B::State, &[B::Element]) -> K,
    {
        let part = part_of(tree, depth, &mut self.parts);
        let (state, prefix) = tree.prefix(depth);
        let key = || (self.key)(state, prefix);
        if !FIRST {
            let name = self.first.known_name(part, &self.parts, key());
            if let Some(&endings) = name.and_then(|name| self.first.get(depth, &name)) {
                return Ok(endings);
            }
        }
        let most_parts = if FIRST || self.room > 0 { usize::MAX } else { 0 };
        let name = self.later.name(part, &self.parts, key(), most_parts).ok_or(Purpose::Once)?;
        match self.later.get_mut(depth, &name) {
            Some((&mut endings, witnesses)) => match FIRST && witnesses.wants_check(name.hash) {
                true => Err(Purpose::Check(name.hash, endings)),
                false => Ok(endings),
            },
            None => Err(Purpose::Entry(name, !is_in_check && !tree.is_on_edge(depth))),
        }
    }

    /// Endings under the prefix of `depth` places, and leaves the tree on it. In the `FIRST` count, a key that it
    /// cannot keep is an error.
    #[inline]
    fn count<B: Branches, const FIRST: bool>(
        &mut self,
        (tree, meter): (&mut B, impl Meter),
        mut depth: usize,
        purpose: Purpose<K>,
    ) -> Result<Rounded, Error>
    where
        X: Fn(&B::State, &[B::Element]) -> K,
    {
        let own = |is_item| if is_item { Rounded::wide(1) } else { Rounded::ZERO };
        let mut open = Vec::new();
        let mut top = Open { purpose, sum: own(tree.visit(depth)) };
        let mut is_filled = false;
        // How many of the open prefixes are checks, and how many children the counts have tried.
        let (mut checks, mut tries) = (0usize, 0usize);
        loop {
            let siblings = siblings_of(tree, depth, is_filled).filter(|_| FIRST && checks == 0);
            if tree.scan(
                depth,
                core::mem::replace(&mut is_filled, true),
                #[inline(always)]
                |state: &B::State, prefix: &[B::Element], branch| {
                    let Some(siblings) = siblings else { return Branch::Enter(()) };
                    match self.later.peek(
                        depth + 1,
                        siblings.part(branch),
                        (self.key)(state, prefix),
                    ) {
                        Some(endings) => top.sum = top.sum.plus(endings),
                        None => return Branch::Enter(()),
                    }
                    Branch::Skip
                },
            ) {
                if meter.has_stopped() {
                    meter.go_on();
                    continue;
                }
                tries += usize::from(checks > 0);
                match self.find::<B, FIRST>(tree, depth + 1, checks > 0) {
                    Ok(endings) => top.sum = top.sum.plus(&endings),
                    Err(purpose) => {
                        try_reserve(&mut open, 1)?;
                        checks += usize::from(matches!(purpose, Purpose::Check(..)));
                        (depth, is_filled) = (depth + 1, false);
                        open.push(core::mem::replace(
                            &mut top,
                            Open { purpose, sum: own(tree.visit(depth)) },
                        ));
                    }
                }
                continue;
            }
            meter.go_on();
            let Open { purpose, sum } = top;
            match purpose {
                Purpose::Entry(name, takes_room) => {
                    let kept = self.keep::<FIRST>(tree, depth, name, takes_room, sum);
                    if FIRST {
                        kept?;
                    }
                }
                Purpose::Check(hash, earlier) => {
                    checks -= 1;
                    let witnesses = &mut self.later.levels[depth].witnesses;
                    witnesses.checking.spend(core::mem::take(&mut tries));
                    if let Some((endings, earlier)) =
                        sum.to_u128().zip(earlier.to_u128()).filter(|(a, b)| a != b)
                    {
                        let prefixes =
                            witnesses.both(hash, tree, depth).map(|indices| Excerpt::of(&indices));
                        return Err(Error::UnlikePrefixes { prefixes, endings, earlier });
                    }
                }
                Purpose::Once => {}
            }
            let Some(parent) = open.pop() else { return Ok(sum) };
            top = Open { sum: parent.sum.plus(&sum), ..parent };
            (depth, is_filled) = (depth - 1, true);
        }
    }

    #[inline(always)]
    fn keep<const FIRST: bool>(
        &mut self,
        tree: &impl Branches,
        depth: usize,
        name: Name<K>,
        takes_room: bool,
        sum: Rounded,
    ) -> Result<(), Error> {
        self.room =
            self.room.checked_sub(takes_room.into()).ok_or(Error::TooManyKeys { most: 0 })?;
        let id = name.hash;
        let witnesses = self.later.insert(depth, name, sum)?;
        if FIRST && witnesses.wants_more() {
            witnesses.note(id, tree, depth, ());
        }
        Ok(())
    }
}
