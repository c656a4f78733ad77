//! Every ordering of every subset: the Gray order composed with that of permutations.

use super::gray_subsets::GraySubsetOrder;
use super::prelude::*;
use crate::order::lehmer;
use crate::order::suffix::Suffix;

family! {
    /// Every ordering of every subset: the subsets as `gray_subsets`, and each as `permutations`.
    ///
    /// ```
    /// let all = combinate::permuted_subsets(b"ab").to_vecs()?;
    /// assert_eq!(all, [&b""[..], b"a", b"ab", b"ba", b"b"]);
    /// # Ok::<(), combinate::Error>(())
    /// ```
    ///
    /// There are 1, 2, 5, 16, 65, … for 0, 1, 2, 3, 4, … elements.
    #[doc(alias = "CombPerm")]
    fn permuted_subsets[P: Pool,](pool: P) -> PermutedSubsets[P];
    order: PermutedSubsetOrder,
    source: P = pool,
    plan: |n| Some((PermutedSubsetOrder::default(), n)),
}

default_is_empty!(PermutedSubsets);

/// The Gray order runs in the notes, and the indices are an ordering of its subset.
#[derive(Clone, Copy, Debug, Default)]
pub struct PermutedSubsetOrder {
    gray: GraySubsetOrder,
}

fn subset_desk<'a, V: View>(desk: &'a mut Desk<'_, V>) -> Desk<'a, V> {
    Desk { at: desk.notes, notes: &mut [], items: &mut [], pool: desk.pool }
}

fn subset_spot<V: View>(spot: Spot<'_, V>) -> Spot<'_, V> {
    Spot { at: spot.notes, notes: &[], pool: spot.pool }
}

impl PermutedSubsetOrder {
    /// Takes the ordering of the subset that a walk in `dir` begins with.
    fn arrange(&self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        let Range { start, end } = self.span(desk.room());
        for place in start..end {
            desk.set(place, desk.note(0, start + dir.passed(place - start, end - start)));
        }
    }

    /// Makes the subset that of the last `len` indices.
    fn sort_subset(&mut self, desk: &mut Desk<'_, impl View>, len: usize) {
        self.gray.suffix.len = len;
        desk.notes.copy_from_slice(desk.at);
        let span = self.span(desk.room());
        desk.notes[span].sort_unstable();
    }
}

/// The orderings of all the subsets that hold `held` elements, and any of `open` more.
fn count<C: Count>(open: usize, held: usize) -> C {
    // 35! is beyond `u128`.
    if let (35.., Some(overflow)) = (open + held, C::OVERFLOW) {
        return overflow;
    }
    let mut term = C::product_of(1..=held);
    C::sum_of((0..=open).map(|more| {
        let next = term.clone().scaled((open - more) as u128 * (held + more + 1) as u128, more + 1);
        core::mem::replace(&mut term, next)
    }))
}

impl Order for PermutedSubsetOrder {
    type Notes = [usize; 1];

    #[inline(always)]
    fn span(&self, room: usize) -> Range<usize> {
        self.gray.span(room)
    }

    #[inline]
    fn start(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) {
        self.gray.start(&mut subset_desk(desk), dir);
        self.arrange(desk, dir);
    }

    #[inline(always)]
    fn step<W: Widths>(&mut self, desk: &mut Desk<'_, impl View>, dir: Dir) -> bool {
        if lehmer::rearrange(desk, self.span(desk.room()).start, dir) {
            return true;
        }
        let moved = self.gray.step::<AnyWidth>(&mut subset_desk(desk), dir);
        if moved {
            self.arrange(desk, dir);
        }
        moved
    }

    #[inline]
    fn is_last(&self, spot: Spot<'_, impl View>) -> bool {
        self.gray.is_last(subset_spot(spot))
    }

    fn total<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>) -> C {
        count(spot.room(), 0)
    }

    fn rank<C: Count, S: Storage>(&self, spot: Spot<'_, impl View>, dir: Dir) -> C {
        let (members, item) =
            (self.gray.suffix.members(subset_spot(spot)), self.gray.suffix.members(spot));
        let mut held = 0;
        // Under an even number of members, the subsets without a position come first.
        let subsets =
            C::sum_of((0..spot.room()).rev().zip(Suffix::bits(members, spot.room())).filter_map(
                |(open, member)| {
                    let comes_first = member == (held % 2 == 1);
                    let other = held + usize::from(!member);
                    held += usize::from(member);
                    (comes_first == (dir == Dir::Backward)).then(|| count(open, other))
                },
            ));
        let value = |place| members.partition_point(|&member| member < item[place]);
        subsets.plus(&lehmer::rank(item.len(), item.len(), value, dir))
    }

    fn unrank<C: Count, S: Storage>(&mut self, desk: &mut Desk<'_, impl View>, mut rank: C) {
        let mut subset = Suffix::default();
        for open in (0..desk.room()).rev() {
            let first = subset.len % 2;
            if rank.take(&count(open, subset.len + first)) == (first == 0) {
                subset.push(&mut subset_desk(desk), open);
            }
        }
        self.gray.suffix = subset;
        let span = self.span(desk.room());
        let (item, members) = (&mut desk.at[span.clone()], &desk.notes[span]);
        lehmer::unrank(item.len(), item, rank);
        item.iter_mut().for_each(|index| *index = members[*index]);
    }

    fn adopt(&mut self, desk: &mut Desk<'_, impl View>, indices: &[usize]) -> Result<(), Error> {
        check::positions(indices, 0..=desk.room(), desk.room())?;
        let checked = check::unrepeated(indices, desk.notes);
        if checked.is_ok() {
            self.gray.suffix.copy(desk, indices);
        }
        self.sort_subset(desk, self.gray.suffix.len);
        checked
    }

    #[cfg(feature = "rand")]
    fn draw(&mut self, desk: &mut Desk<'_, impl View>, dice: &mut Dice<'_>) {
        let n = desk.room();
        let len = dice.weighted(0..=n, n, |len| ((n - len) as u128, 1));
        desk.at.iter_mut().zip(0..).for_each(|(index, position)| *index = position);
        dice.shuffle(desk.at);
        self.sort_subset(desk, len);
    }
}

impl Walk for PermutedSubsetOrder {}
