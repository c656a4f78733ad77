//! Applies operations to a generator and to a cursor in the model's listing.

use std::ops::Range;

use combinate::{Branch, Change};
#[cfg(feature = "rand")]
use rand::{SeedableRng, rngs::StdRng};

use super::subject::Boxed;
use super::{Item, Kind, Op, Space};

/// A generator, and where the model says it stands.
pub struct Player<'a> {
    kind: Kind,
    subject: Boxed<'a>,
    indices: Vec<Item>,
    items: Vec<Item>,
    /// The ranks of the range or shard.
    window: Range<usize>,
    /// The rank of the item that `next` would lend: one above the window's end when past the last.
    ahead: usize,
    /// The rank that the last move stepped from.
    came_from: Option<usize>,
}

/// A test that is false of about one prefix in six, or of none.
pub fn keeps(seed: usize, prefix: &[usize]) -> bool {
    let hash = prefix
        .iter()
        .fold(seed, |hash, value| (hash ^ value).wrapping_mul(0x9e37_79b9).rotate_right(13));
    seed.is_multiple_of(4) || hash % 6 != 0
}

fn difference(kind: Kind, old: &[usize], new: &[usize]) -> Change {
    if kind == Kind::GrayProduct {
        let place = (0..old.len()).find(|&place| old[place] != new[place]).unwrap();
        return Change::Moved { place, from: old[place], to: new[place] };
    }
    let only = |a: &[usize], b: &[usize]| a.iter().copied().find(|index| !b.contains(index));
    match (only(old, new), only(new, old)) {
        (Some(removed), Some(added)) => Change::Replaced { removed, added },
        (Some(removed), None) => Change::Removed(removed),
        (None, Some(added)) => Change::Added(added),
        (None, None) => {
            let moved: Item = (0..old.len()).filter(|&place| old[place] != new[place]).collect();
            Change::Swapped(moved[0], moved[1])
        }
    }
}

impl<'a> Player<'a> {
    pub fn new(space: &Space, indices: Vec<Item>, subject: Boxed<'a>) -> Self {
        let shown = |item: &Item| {
            item.iter()
                .enumerate()
                .map(|(place, &index)| subject.shown(space.element(place, index)))
                .collect()
        };
        let items = indices.iter().map(shown).collect();
        let player = Self {
            kind: space.kind,
            window: 0..indices.len(),
            ahead: 0,
            came_from: None,
            subject,
            indices,
            items,
        };
        player.observe();
        player
    }

    pub fn play(&mut self, ops: impl IntoIterator<Item = Op>) {
        for op in ops {
            self.apply(op);
            self.observe();
        }
    }

    /// Applies `ops`, and then goes back to how things were.
    pub fn aside(&mut self, ops: impl IntoIterator<Item = Op>) {
        let saved = (self.subject.duplicate(), self.window.clone(), self.ahead, self.came_from);
        self.play(ops);
        (self.subject, self.window, self.ahead, self.came_from) = saved;
    }

    fn rank(&self) -> Option<usize> {
        self.ahead.checked_sub(1).filter(|rank| self.window.contains(rank))
    }

    fn item(&self) -> Option<Item> {
        self.rank().map(|rank| self.items[rank].clone())
    }

    fn rest(&self) -> Range<usize> {
        self.ahead.min(self.window.end)..self.window.end
    }

    fn observe(&self) {
        let subject = &self.subject;
        assert_eq!(subject.current(), self.item(), "at {:?} in {:?}", self.rank(), self.window);
        assert_eq!(subject.indices(), self.rank().map_or(&[][..], |rank| &self.indices[rank]));
        assert_eq!(subject.rank(), self.rank().map(|rank| rank as u128));
        assert_eq!(subject.total(), Some(self.window.len() as u128));
        assert_eq!(subject.remaining(), Some(self.rest().len() as u128));
        assert_eq!(subject.has_next(), !self.rest().is_empty());
        if let Some(change) = subject.change() {
            assert_eq!(
                change,
                self.came_from.zip(self.rank()).map(|(old, new)| difference(
                    self.kind,
                    &self.indices[old],
                    &self.indices[new]
                ))
            );
        }
    }

    /// The model jumps to `rank`, or off the window on that side.
    fn jump(&mut self, rank: u128) {
        self.ahead =
            rank.saturating_add(1).clamp(self.window.start as u128, self.window.end as u128 + 1)
                as usize;
        self.came_from = None;
    }

    /// The model takes `steps` steps forwards.
    fn walk(&mut self, steps: usize) {
        if steps > 0 {
            self.jump((self.ahead as u128 + steps as u128) - 1);
            self.came_from = self.ahead.checked_sub(2).filter(|rank| self.window.contains(rank));
        }
    }

    fn restart(&mut self, window: Range<usize>) {
        self.ahead = window.start;
        self.came_from = None;
        self.window = window;
    }

    fn apply(&mut self, op: Op) {
        let Range { start, end } = self.window;
        let lent = match op {
            Op::Next => {
                self.walk(1);
                self.subject.next()
            }
            Op::Nth(n) => {
                self.walk(n.saturating_add(1));
                self.subject.nth(n)
            }
            Op::Seek(rank) => {
                self.jump(rank);
                self.subject.seek(rank)
            }
            Op::First => {
                self.jump(start as u128);
                self.subject.first()
            }
            Op::Prev => {
                self.came_from = self.rank();
                self.ahead = self.ahead.saturating_sub(1).max(start);
                self.subject.prev()
            }
            Op::Reset => {
                self.restart(start..end);
                return self.subject.reset();
            }
            Op::SeekEnd => {
                self.jump(u128::MAX);
                return self.subject.seek_end();
            }
            Op::Clone => return self.subject = self.subject.duplicate(),
            Op::Range(from, to) => {
                self.subject = self.subject.range(from..to);
                let from = from.clamp(start as u128, end as u128);
                return self.restart(from as usize..to.clamp(from, end as u128) as usize);
            }
            Op::Shard(index, of) => return self.shard(index, of),
            Op::SeekIndices(rank, edit) => return self.seek_indices(rank, edit),
            Op::Fold(passed) => return self.fold(passed),
            Op::Fill(len) => return self.fill(len),
            Op::SkipPrefix(len) => return self.skip_prefix(len),
            Op::Prune(seed) => return self.prune(seed),
            Op::Iterate(moves) => return self.subject.iterate(&self.items[self.rest()], &moves),
            Op::Chain(links) => return self.subject.chain(&self.items[self.rest()], &links),
            Op::Drain(seed) => return self.drain(seed),
            #[cfg(feature = "rand")]
            Op::Sample(seed) => {
                let lent = self.subject.sample(&mut StdRng::seed_from_u64(seed));
                assert_eq!(lent.is_some(), start < end);
                self.jump(self.subject.rank().unwrap_or_default());
                lent
            }
            #[cfg(feature = "rand")]
            Op::Shuffle(seed) => {
                let mut all = self.subject.shuffled(&mut StdRng::seed_from_u64(seed)).unwrap();
                all.sort_by_key(|(_, rank)| *rank);
                return assert!(
                    all.into_iter()
                        .eq((start..end).map(|rank| (self.items[rank].clone(), rank as u128)))
                );
            }
        };
        assert_eq!(lent, self.item());
    }

    fn shard(&mut self, index: usize, of: usize) {
        let shard = self.subject.shard(index, of);
        assert_eq!(shard.is_ok(), index < of);
        if let Ok(shard) = shard {
            let size = |i| self.window.len() / of + usize::from(i < self.window.len() % of);
            let start = self.window.start + (0..index).map(size).sum::<usize>();
            let window = start..start + size(index);
            self.subject = shard;
            self.restart(window);
        }
    }

    fn seek_indices(&mut self, rank: usize, edit: Option<(usize, usize)>) {
        let mut indices = self.indices.get(rank).cloned().unwrap_or_default();
        match edit {
            Some((place, index)) if place < indices.len() => indices[place] = index,
            Some((_, index)) if index % 2 == 0 => indices.push(index / 2),
            Some(_) => _ = indices.pop(),
            None => {}
        }
        let expected = self.window.clone().find(|&rank| self.indices[rank] == indices);
        assert_eq!(
            self.subject.seek_indices(&indices).ok(),
            expected.map(|rank| self.items[rank].clone()),
            "{indices:?}"
        );
        expected.into_iter().for_each(|rank| self.jump(rank as u128));
    }

    fn fold(&mut self, passed: usize) {
        let rest = &self.items[self.rest()];
        let mut seen = 0;
        let result = self.subject.try_count(&mut |item| {
            assert_eq!(Some(&item), rest.get(seen), "item {seen} of the fold");
            seen += 1;
            seen <= passed
        });
        assert_eq!(result, if passed < rest.len() { Err(passed) } else { Ok(rest.len()) });
        self.walk(passed.saturating_add(1));
    }

    fn fill(&mut self, len: usize) {
        let row_len = self.items.first().map_or(0, Vec::len);
        // A buffer that is too short panics, unless no item is left.
        let len = if self.rest().is_empty() { len } else { len.max(row_len) };
        let Some((rows, buffer)) = self.subject.fill(len) else { return };
        let fitting = len.checked_div(row_len).unwrap_or(1).max(1);
        let wanted = fitting.min(self.rest().len());
        let mut expected = self.items[self.rest()][..wanted].concat();
        expected.resize(len, self.subject.shown(0));
        assert!(
            (rows, &buffer) == (wanted, &expected),
            "{rows} of {wanted} rows from {}",
            self.ahead
        );
        self.walk(if wanted == 0 { fitting } else { wanted });
    }

    fn skip_prefix(&mut self, len: usize) {
        if let Some(((), rank)) = self.subject.skip_prefix(len).zip(self.rank())
            && let Some(prefix) = self.indices[rank].get(..len)
        {
            self.walk(
                self.indices[self.rest()]
                    .iter()
                    .take_while(|item| item.starts_with(prefix))
                    .count(),
            );
        }
    }

    fn prune(&mut self, seed: usize) {
        let ends_level = |prefix: &[usize]| !keeps(seed, prefix) && !keeps(seed ^ 5, &prefix[1..]);
        // Each prefix is asked about by the first item that has it. One that ends its level cuts off the later
        // items that are longer than its parent and start with that.
        let mut cut: Option<&[usize]> = None;
        let mut expected = Vec::new();
        for rank in self.rest() {
            let item = &self.items[rank];
            if cut.is_some_and(|parent| item.starts_with(parent)) {
                continue;
            }
            match (1..=item.len()).find(|&len| !keeps(seed, &item[..len])) {
                Some(len) => cut = ends_level(&item[..len]).then(|| &item[..len - 1]),
                None => expected.push((self.indices[rank].clone(), item.clone())),
            }
        }
        let rule = |parent: &Item, prefix: &[usize]| match keeps(seed, prefix) {
            _ if parent[..] != prefix[..prefix.len() - 1] => {
                panic!("{parent:?} is not the parent of {prefix:?}")
            }
            true => Branch::Enter(prefix.to_vec()),
            false if ends_level(prefix) => Branch::SkipRest,
            false => Branch::Skip,
        };
        self.subject.check_pruned(&rule, &expected);
        self.subject.check_tables(seed);
    }

    fn drain(&mut self, seed: usize) {
        let rest = &self.items[self.rest()];
        assert_eq!(self.subject.to_vecs().unwrap(), rest);
        if let Some(all) = self.subject.all_changes() {
            let change = |rank: usize| {
                (rank > self.window.start)
                    .then(|| difference(self.kind, &self.indices[rank - 1], &self.indices[rank]))
            };
            assert!(
                all.into_iter()
                    .eq(self.rest().map(|rank| (self.items[rank].clone(), change(rank))))
            );
        }
        let wanted = |item: &[usize]| !keeps(seed / 2, item) && !keeps(seed / 2 + 1, item);
        if let Some((all, found)) = self.subject.in_parallel(&wanted) {
            assert_eq!((&all[..], found.as_ref()), (rest, rest.iter().find(|item| wanted(item))));
        }
    }
}
